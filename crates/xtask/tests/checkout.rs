//! What a clone needs from the files at the top of the repository.

use std::path::Path;

fn read(name: &str) -> String {
    std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(name)).unwrap()
}

#[test]
fn the_pages_workflow_pins_the_rust_that_the_workspace_names() {
    let workflow = read(".github/workflows/pages.yml");
    for command in ["toolchain install", "default"] {
        assert!(workflow.contains(&format!("rustup {command} {}.", env!("CARGO_PKG_RUST_VERSION"))));
    }
}

#[test]
fn text_is_checked_out_with_line_feeds_alone() {
    assert!(read(".gitattributes").lines().any(|line| line == "* text=auto eol=lf"));
    assert!(!read("README.md").contains('\r'), "clone it again, so that .gitattributes takes effect");
}
