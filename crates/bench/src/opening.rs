//! A first visit on a slow line: when the first picture shows, and when the page can be used.

use crate::browser::Browser;
use crate::table::{Target, compare, figures, row_ending};
use anyhow::Result;
use serde_json::json;

const BITS_PER_SECOND: u32 = 1_600_000;
const LATENCY_MS: u32 = 150;
const VISITS: usize = 5;
/// Each page's name and link.
const PAGES: [(&str, &str); 3] = [("Home", ""), ("Huffman", "huffman"), ("Arithmetic", "arithmetic")];

pub(crate) fn report(browser: &Browser) -> Result<()> {
    let line = format!("at {} Mbit/s and {LATENCY_MS} ms", f64::from(BITS_PER_SECOND) / 1e6);
    for (name, link) in PAGES {
        let job = json!({ "link": link, "bitsPerSecond": BITS_PER_SECOND, "latency": LATENCY_MS });
        let visits: Vec<[f64; 3]> =
            (0..VISITS).map(|_| browser.ask("visit", job.clone())).collect::<Result<_>>()?;
        let [picture, code, usable] = std::array::from_fn(|moment| {
            let mut times: Vec<f64> = visits.iter().map(|visit| visit[moment] / 1000.0).collect();
            times.sort_by(f64::total_cmp);
            times[VISITS / 2]
        });
        let what = format!("First picture {line}, against the app's arrival");
        compare(&what, name, [[picture], [code]], " s", Target::AtMost(1.0));
        row_ending([&format!("Ready to use {line}"), name, &figures(&[usable], " s"), "", ""], "");
    }
    Ok(())
}
