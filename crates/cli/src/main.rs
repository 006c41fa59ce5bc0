//! `fewerbits`: the labs on the command line.

mod measure;
mod packing;
mod progress;
mod show;
mod text;
mod worksheet;

use clap::{Parser, Subcommand};
use std::io::{ErrorKind, Write};
use std::process::ExitCode;

/// The Fewer Bits labs on the command line.
#[derive(Parser)]
#[command(name = "fewerbits", version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Run a link and print its steps, its result or its picture
    Show(show::Options),
    /// Make printable problem sheets, their key, or a Moodle quiz
    Worksheet(worksheet::Options),
    /// Compress a file with one of six coders
    Pack(packing::PackOptions),
    /// Restore a packed file
    Unpack(packing::UnpackOptions),
}

fn print(write: impl FnOnce(&mut dyn Write) -> std::io::Result<()>) -> anyhow::Result<()> {
    match write(&mut std::io::stdout().lock()) {
        // The reader has seen enough, as `head` does.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        outcome => Ok(outcome?),
    }
}

fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::Show(options) => show::run(&options),
        Command::Worksheet(options) => worksheet::run(&options),
        Command::Pack(options) => packing::pack(&options),
        Command::Unpack(options) => packing::unpack(&options),
    };
    match outcome.and_then(|text| print(|out| out.write_all(text.as_bytes()))) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("fewerbits: {error:#}");
            ExitCode::from(2)
        }
    }
}
