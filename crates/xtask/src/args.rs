//! The command line. Parsed by hand, because every user waits for this crate to compile.

use std::ffi::OsString;
use std::path::PathBuf;

use anyhow::{Context, Result, bail};

use crate::checks::{Part, Plan};
use crate::site::Profile;

pub(crate) const USAGE: &str = "\
Usage: cargo xtask COMMAND

  serve [--port N] [--dev] [--no-build]
                              Build the site into dist/ and serve it on 127.0.0.1
  dist [--out DIR] [--dev]    Write the static site to dist/
  test [format|lint|rust|browser]... [--dev] [--no-build] [-- PLAYWRIGHT ARGUMENTS]
                              Run the named checks, or all of them
  tex                         Compile every lab's TikZ, LaTeX and Beamer exports with pdflatex
  bench [coders|wasm|scale|download|opening|steps|long|drops]... [--corpus DIR] [--against DIR] [--no-build]
                              Measure the named parts, or all of them, against their targets
  env                         Print the settings with which cargo and trunk build for wasm32

  --dev         Use Trunk's quick, unoptimised build, which `serve` redoes on each change
  --against     The built site of an earlier release, to compare dropped frames with
  --no-build    Use the site that is already built

Each command installs what it lacks. See docs/building.md.
";

#[derive(Debug, PartialEq)]
pub(crate) enum Task {
    Help,
    Serve {
        profile: Profile,
        port: Option<u16>,
        reuse_site: bool,
    },
    Dist {
        profile: Profile,
        out: Option<PathBuf>,
    },
    Test(Plan),
    Tex,
    /// `args` are for `crates/bench`.
    Bench {
        reuse_site: bool,
        args: Vec<OsString>,
    },
    Env,
}

pub(crate) fn parse(words: &[String]) -> Result<Task> {
    let mut words = words.iter().map(String::as_str);
    let command = words.next().unwrap_or("help");
    let mut task = match command {
        "help" | "--help" | "-h" => return Ok(Task::Help),
        "serve" => Task::Serve { profile: Profile::Site, port: None, reuse_site: false },
        "dist" => Task::Dist { profile: Profile::Site, out: None },
        "test" => Task::Test(Plan::default()),
        "tex" => Task::Tex,
        "bench" => Task::Bench { reuse_site: false, args: Vec::new() },
        "env" => Task::Env,
        _ => bail!("there is no command `{command}`\n\n{USAGE}"),
    };
    while let Some(word) = words.next() {
        let (name, attached) = word.split_once('=').map_or((word, None), |(name, value)| (name, Some(value)));
        let mut value = || {
            let value = attached.or_else(|| words.next());
            value
                .filter(|value| !value.is_empty() && !value.starts_with("--"))
                .with_context(|| format!("`{name}` needs a value"))
        };
        match (&mut task, word) {
            (_, "--help" | "-h") => return Ok(Task::Help),
            (Task::Serve { profile, .. } | Task::Dist { profile, .. }, "--dev") => *profile = Profile::Dev,
            (Task::Serve { port, .. }, _) if name == "--port" => *port = Some(parse_port(value()?)?),
            (Task::Dist { out, .. }, _) if name == "--out" => *out = Some(std::path::absolute(value()?)?),
            (Task::Test(plan), "--dev") => plan.profile = Profile::Dev,
            (Task::Test(plan), "--no-build") => plan.reuse_site = true,
            (Task::Test(plan), "--") => plan.playwright_args.extend(words.by_ref().map(String::from)),
            (Task::Test(plan), _) if let Some(part) = Part::named(word) => plan.parts.push(part),
            (Task::Serve { reuse_site, .. } | Task::Bench { reuse_site, .. }, "--no-build") => {
                *reuse_site = true
            }
            (Task::Bench { args, .. }, _) if name == "--corpus" || name == "--against" => {
                args.extend([name.into(), std::path::absolute(value()?)?.into()]);
            }
            (
                Task::Bench { args, .. },
                "coders" | "wasm" | "scale" | "download" | "opening" | "steps" | "long" | "drops",
            ) => args.push(word.into()),
            _ => bail!("`cargo xtask {command}` does not take `{word}`\n\n{USAGE}"),
        }
    }
    Ok(task)
}

pub(crate) fn parse_port(text: &str) -> Result<u16> {
    let port = text.parse().ok().filter(|&port| port != 0);
    port.with_context(|| format!("`{text}` is not a port: give a number from 1 to 65535"))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse_line(line: &str) -> Result<Task> {
        parse(&line.split_whitespace().map(String::from).collect::<Vec<_>>())
    }

    #[test]
    fn a_value_follows_a_space_or_an_equals_sign() {
        for line in ["serve --port 9000 --dev", "serve --dev --port=9000"] {
            assert_eq!(
                parse_line(line).unwrap(),
                Task::Serve { profile: Profile::Dev, port: Some(9000), reuse_site: false }
            );
        }
    }

    #[test]
    fn everything_after_two_dashes_is_for_playwright() {
        let plan = Plan {
            parts: vec![Part::Browser, Part::Lint],
            playwright_args: vec!["--help".into(), "rust".into()],
            ..Plan::default()
        };
        assert_eq!(parse_line("test browser lint -- --help rust").unwrap(), Task::Test(plan));
    }

    #[test]
    fn mistakes_are_named() {
        for (line, message) in [
            ("build", "no command `build`"),
            ("serve --port", "`--port` needs a value"),
            ("serve --port 70000", "`70000` is not a port"),
            ("serve --port 0", "`0` is not a port"),
            ("dist --out --dev", "`--out` needs a value"),
            ("dist --port 80", "does not take `--port`"),
            ("bench --corpus", "`--corpus` needs a value"),
            ("bench --dev", "does not take `--dev`"),
            ("test lints", "does not take `lints`"),
        ] {
            let error = parse_line(line).unwrap_err().to_string();
            assert!(error.contains(message), "{line}: {error}");
        }
    }
}
