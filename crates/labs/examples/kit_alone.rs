//! The kit with no course round it. This stops compiling if the kit comes to use a lab, the registry or a shell.

#![allow(dead_code, unused_imports, unused_macros, unreachable_pub)]

#[macro_use]
#[path = "../src/kit/mod.rs"]
mod kit;
