//! Compiles the messages.

use std::error::Error;
use std::path::Path;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=src");
    fewerbits_messages::compile_folder(Path::new("src"), Path::new(&std::env::var("OUT_DIR")?))
}
