//! What a visit fetches from a host that gzips. The browser tests hold every lab to the same limits.

use crate::browser::Browser;
use crate::table::{Target, compare};
use anyhow::Result;
use serde_json::json;

const BUDGET_KB: f64 = 300.0;
/// The aim is 1.4 times the unsplit module, and a tenth is allowed for the split code standing in for it.
const OFFLINE_RATIO: f64 = 1.27;

pub(crate) fn report(browser: &Browser) -> Result<()> {
    for (name, link) in [("Home", ""), ("Huffman", "huffman"), ("Arithmetic", "arithmetic")] {
        let bytes: f64 = browser.ask("weigh", json!(link))?;
        let sizes = [[bytes / 1000.0], [BUDGET_KB]];
        compare("Fetched until the network is quiet", name, sizes, " KB", Target::AtMost(1.0));
    }
    let bytes: [f64; 2] = browser.ask("weighOffline", json!(null))?;
    let sizes = bytes.map(|bytes| [bytes / 1000.0]);
    compare("The offline copy, against the code", "every lab", sizes, " KB", Target::AtMost(OFFLINE_RATIO));
    Ok(())
}
