//! `cargo xtask`: every command first gets what it needs, and says what it installs.
//!
//! Messages go to standard error, so that the output of `env` can be given to a shell.

mod args;
mod checks;
mod paths;
mod server;
mod setup;
mod shell;
mod site;
mod tex;
mod version;

use std::process::ExitCode;

use anyhow::Result;

use crate::args::Task;

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Result<()> {
    let words: Vec<_> = std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned()).collect();
    match args::parse(&words)? {
        Task::Help => print!("{}", args::USAGE),
        Task::Serve { profile, port, reuse_site } => site::serve(profile, port, reuse_site)?,
        Task::Dist { profile, out } => site::dist(profile, &out.unwrap_or_else(paths::dist))?,
        Task::Test(plan) => checks::run(&plan)?,
        Task::Tex => tex::run()?,
        Task::Bench { reuse_site, args } => checks::bench(reuse_site, &args)?,
        Task::Env => print!("{}", setup::site_shell()?.exports(shell::Dialect::NATIVE)),
    }
    Ok(())
}
