//! Compiles the messages of the first frames, which borrow most of their words from the app.

use std::error::Error;
use std::path::{Path, PathBuf};

fn main() -> Result<(), Box<dyn Error>> {
    let out = PathBuf::from(std::env::var("OUT_DIR")?);
    for (source, name) in [("src", "bundle"), ("../../web/src", "web")] {
        println!("cargo::rerun-if-changed={source}");
        fewerbits_messages::compile_folder(Path::new(source), &out.join(name))?;
    }
    Ok(())
}
