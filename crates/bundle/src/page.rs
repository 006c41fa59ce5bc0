//! The finished page: `index.html` with its styles and script inside, under a Content-Security-Policy.

use anyhow::{Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use fewerbits_labs::Lab;
use sha2::{Digest, Sha256};

use crate::modules::LOADERS;
use crate::read_text;

/// Trunk gives all but the last an element of its own. Here all join one script, which the policy allows.
const BOOT_SCRIPTS: [&str; 5] =
    ["web/boot/crash.js", "web/boot/lzma.js", "web/boot/unpack.js", "web/boot/files.js", "web/boot/start.js"];

/// It runs before the rest of the hosted page has come.
const EARLY_SCRIPT: &str = "web/boot/first.js";

pub(crate) struct Page {
    markup: String,
    script: String,
}

impl Page {
    pub(crate) fn new(app_script: &str) -> Result<Self> {
        let markup = read_text("index.html")?.lines().map(without_trunk).collect::<Result<_>>()?;
        let boot = BOOT_SCRIPTS.into_iter().map(read_text).collect::<Result<Vec<_>>>()?.join("\n");
        let whole =
            format!("{boot}\n{app_script}\nstart(__wbg_get_imports, __wbg_finalize_init, {:?});", lab_keys());
        let script: String = code_lines(&whole).map(with_our_loaders).collect();
        ensure!(!script.contains("</script") && !script.contains("<!--"), "the script would end its element");
        Ok(Self { markup, script })
    }

    /// The page of the site, whose other files are in `folder`.
    pub(crate) fn hosted(&self, folder: &str) -> Result<String> {
        let early = code_lines(&read_text(EARLY_SCRIPT)?).collect::<Vec<_>>().join("\n");
        let early = format!("{early}\nshowFirstFrames(\"{folder}/\", {:?});", lab_keys());
        let head = format!(
            r#"<meta name="files" content="{folder}/" /><script>{early}</script><link rel="preload" href="{folder}/app.wasm" as="fetch" crossorigin />"#
        );
        self.finish(Some(&early), "connect-src 'self'; worker-src 'self' blob:", &head, "")
    }

    /// The page that holds its files, each under the id by which it is looked up.
    pub(crate) fn standalone(&self, files: &[(&str, Vec<u8>)]) -> Result<String> {
        let element = |(id, bytes): &(&str, Vec<u8>)| {
            format!(r#"<script type="text/plain" id="{id}">{}</script>"#, BASE64_STANDARD.encode(bytes))
        };
        self.finish(None, "worker-src blob:", "", &files.iter().map(element).collect::<String>())
    }

    fn finish(&self, early_script: Option<&str>, allowed: &str, head: &str, data: &str) -> Result<String> {
        let digest = |script| format!("'sha256-{}' ", BASE64_STANDARD.encode(Sha256::digest(script)));
        let digests: String = early_script.into_iter().chain([self.script.as_str()]).map(digest).collect();
        // Pictures set their styles in attributes.
        let policy = format!(
            "default-src 'none'; script-src {digests}'wasm-unsafe-eval'; style-src 'unsafe-inline'; \
             img-src data: blob:; base-uri 'none'; form-action 'none'; {allowed}"
        );
        let head = format!(r#"<meta http-equiv="Content-Security-Policy" content="{policy}" />{head}"#);
        let body = format!(r#"{data}<script type="module">{}</script>"#, self.script);
        insert_before("<title>", &head, &insert_before("</body>", &body, &self.markup)?)
    }
}

fn lab_keys() -> Vec<&'static str> {
    Lab::all().map(|lab| lab.key).collect()
}

fn insert_before(mark: &str, addition: &str, page: &str) -> Result<String> {
    ensure!(page.contains(mark), "index.html has no {mark}");
    Ok(page.replacen(mark, &format!("{addition}\n{mark}"), 1))
}

/// Does Trunk's work on a line of `index.html`.
fn without_trunk(line: &str) -> Result<String> {
    let line = line.trim();
    let inlined =
        line.strip_prefix(r#"<link data-trunk rel="inline" href=""#).and_then(|rest| rest.split('"').next());
    Ok(match inlined {
        Some(file) if BOOT_SCRIPTS.contains(&file) => String::new(),
        Some(file) => {
            format!("<style>{}</style>\n", short_styles(&read_text(file)?))
        }
        None if line.starts_with(r#"<link data-trunk rel="rust""#) => String::new(),
        None => {
            ensure!(
                !line.contains("data-trunk"),
                "`cargo xtask dist` does not know this line of index.html: {line}"
            );
            format!("{line}\n")
        }
    })
}

/// Leaves out indentation, and comments that start a line.
pub(crate) fn code_lines(source: &str) -> impl Iterator<Item = &str> {
    let mut is_in_comment = false;
    source.lines().map(str::trim).filter_map(move |line| {
        let was_in_comment = is_in_comment || line.starts_with("/*");
        let after =
            if was_in_comment { line.split_once("*/").map(|(_, after)| after.trim()) } else { Some(line) };
        is_in_comment = after.is_none();
        after.filter(|code| !code.is_empty() && !code.starts_with("//"))
    })
}

/// Leaves out the spaces beside punctuation, but not inside quotes.
fn short_styles(source: &str) -> String {
    let gaps = [
        (" {", "{"),
        ("{ ", "{"),
        (" }", "}"),
        ("} ", "}"),
        ("; ", ";"),
        (";}", "}"),
        (": ", ":"),
        (", ", ","),
    ];
    let shorten = |(index, text): (usize, &str)| {
        let gaps = gaps.iter().filter(|_| index % 2 == 0);
        gaps.fold(text.to_owned(), |text, (long, short)| text.replace(long, short))
    };
    code_lines(source).collect::<Vec<_>>().join(" ").split_inclusive('"').enumerate().map(shorten).collect()
}

/// The bindings import the loaders from a module, but `start.js` shares their script.
fn with_our_loaders(line: &str) -> String {
    let import = line.strip_prefix("import * as ").filter(|rest| rest.contains(LOADERS));
    match import.and_then(|rest| rest.split(' ').next()) {
        Some(name) => format!("const {name} = loaders;\n"),
        None => format!("{line}\n"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn styles_keep_the_spaces_that_mean_something() {
        let source = "a :is(b, c) {\n  content: \"x, y\";\n  width: calc(1px + 2%);\n}\nd { top: 0; }";
        assert_eq!(short_styles(source), "a :is(b,c){content:\"x, y\";width:calc(1px + 2%)}d{top:0}");
    }

    #[test]
    fn code_beside_a_comment_is_kept() {
        let source = "  /* a */\n// b\n/* c */ d /* e */\n/*\n f */\n\n  g";
        assert_eq!(code_lines(source).collect::<Vec<_>>(), ["d /* e */", "g"]);
    }

    #[test]
    fn an_asset_that_only_trunk_would_ship_is_refused() {
        let refusal = without_trunk(r#"  <link data-trunk rel="copy-file" href="logo.png" />"#).unwrap_err();
        assert!(refusal.to_string().contains("logo.png"));
    }
}
