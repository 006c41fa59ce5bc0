//! The scene's palette, as the page names it. The test writes `web/styles/palette.css` from it.

use fewerbits_scene::{Paint, SYMBOL_COLOURS, Theme};

pub(crate) fn css(paint: Paint) -> String {
    paint.name().map_or_else(|| paint.hex(Theme::Light), |name| format!("var(--{name})"))
}

/// The class that gives an element its symbol's colours.
pub(crate) fn tint(symbol: usize) -> String {
    format!("tint{}", symbol % SYMBOL_COLOURS)
}

#[cfg(test)]
mod tests {
    use super::*;
    use fewerbits_scene::{MONO_FONTS, SANS_FONTS};
    use std::fs;

    fn variables(theme: Theme) -> String {
        let variable = |paint: Paint| Some(format!("  --{}: {};\n", paint.name()?, paint.hex(theme)));
        Paint::palette().filter_map(variable).collect()
    }

    fn stylesheet() -> String {
        let tint_rule = |symbol| {
            let [strong, soft] = [Paint::Symbol(symbol), Paint::SymbolSoft(symbol)].map(css);
            format!(".{} {{ --tint: {strong}; --tint-soft: {soft}; }}\n", tint(symbol))
        };
        format!(
            "/* Written from crates/scene/src/paint.rs by `cargo test -p fewerbits-bundle`. Make changes there. */\n\
             :root {{\n  --sans: {SANS_FONTS};\n  --mono: {MONO_FONTS};\n{}}}\n\
             @media screen and (prefers-color-scheme: dark) {{ :root {{\n{}}} }}\n{}",
            variables(Theme::Light),
            variables(Theme::Dark),
            (0..SYMBOL_COLOURS).map(tint_rule).collect::<String>(),
        )
    }

    /// It is kept in the repository because Trunk needs it too, and runs no bundler.
    #[test]
    fn the_stylesheet_is_up_to_date() {
        let (file, wanted) =
            (concat!(env!("CARGO_MANIFEST_DIR"), "/../../web/styles/palette.css"), stylesheet());
        if !fs::read_to_string(file).is_ok_and(|kept| kept.lines().eq(wanted.lines())) {
            fs::write(file, wanted).unwrap();
            panic!("web/styles/palette.css was out of date, and has been written again: commit it");
        }
    }
}
