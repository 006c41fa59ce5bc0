//! A Fluent pattern as the compact template that `kit::text::message` renders.
//!
//! Control characters are its instructions. An argument is named by its position, as a character from `0`.

use crate::arguments::{Argument, Kind};
use fluent_syntax::ast::{
    Entry, Expression, InlineExpression as Inline, Pattern, PatternElement, Variant, VariantKey,
};
use fluent_syntax::unicode::unescape_unicode_to_string;

/// Followed by the argument and its form.
const INSERT: char = '\u{1}';
const STRONG: &str = "\u{2}";
const DIGITS: &str = "\u{3}";
/// Followed by the argument. Each variant has its key, and the default comes last.
const SELECT: char = '\u{4}';
const VARIANT: char = '\u{5}';
const END: char = '\u{6}';
const DEEPEST_REFERENCE: usize = 8;

type Compiled = Result<String, String>;

pub(crate) struct Compiler<'a> {
    entries: &'a [Entry<&'a str>],
    arguments: &'a [Argument<'a>],
    used: Vec<&'a str>,
    /// The messages that were written into this one.
    pub referenced: Vec<&'a str>,
    depth: usize,
}

impl<'a> Compiler<'a> {
    pub(crate) fn new(entries: &'a [Entry<&'a str>], arguments: &'a [Argument<'a>]) -> Self {
        Self { entries, arguments, used: Vec::new(), referenced: Vec::new(), depth: 0 }
    }

    pub(crate) fn unused(&self) -> Option<&'a str> {
        self.arguments.iter().map(|argument| argument.name).find(|name| !self.used.contains(name))
    }

    pub(crate) fn pattern(&mut self, pattern: &'a Pattern<&'a str>) -> Compiled {
        let element = |element: &'a PatternElement<&'a str>| match element {
            // A line break in the file only wraps it.
            PatternElement::TextElement { value } => {
                Ok(value.replace('\n', " ").replace("**", STRONG).replace('`', DIGITS))
            }
            PatternElement::Placeable { expression } => self.expression(expression),
        };
        let template: String = pattern.elements.iter().map(element).collect::<Compiled>()?;
        let is_open = [STRONG, DIGITS].iter().any(|mark| template.matches(mark).count() % 2 == 1);
        if is_open { Err("a ** or ` is not closed".to_owned()) } else { Ok(template) }
    }

    fn expression(&mut self, expression: &'a Expression<&'a str>) -> Compiled {
        match expression {
            Expression::Inline(inline) => self.inline(inline),
            Expression::Select { selector, variants } => {
                let (argument, kind) =
                    self.variable(selector, &[Kind::Number, Kind::Unit, Kind::Flag, Kind::Values])?;
                let (default, keyed): (Vec<_>, Vec<_>) = variants.iter().partition(|variant| variant.default);
                let mut template = format!("{SELECT}{argument}");
                for Variant { key, value, default } in keyed.into_iter().chain(default) {
                    let key = variant_key(key, kind)?;
                    template +=
                        &format!("{VARIANT}{}{}", if *default { '*' } else { key }, self.pattern(value)?);
                }
                Ok(format!("{template}{END}"))
            }
        }
    }

    fn inline(&mut self, inline: &'a Inline<&'a str>) -> Compiled {
        match inline {
            Inline::StringLiteral { value } => Ok(unescape_unicode_to_string(value).into_owned()),
            Inline::NumberLiteral { value } => Ok((*value).to_owned()),
            Inline::Placeable { expression } => self.expression(expression),
            Inline::VariableReference { .. } => {
                let shown =
                    [Kind::Number, Kind::Unit, Kind::Symbol, Kind::Codeword, Kind::Text, Kind::Phrase];
                self.insert(inline, &shown, ' ')
            }
            Inline::FunctionReference { id, arguments } => self.function(id.name, &arguments.positional),
            Inline::MessageReference { id, attribute: None } => self.reference(id.name),
            _ => Err("terms, and references to attributes, are not supported".to_owned()),
        }
    }

    fn function(&mut self, name: &str, arguments: &'a [Inline<&'a str>]) -> Compiled {
        match (name, arguments) {
            ("EQUALS", [number]) => self.insert(number, &[Kind::Number], '='),
            ("PLURAL", [unit]) => self.insert(unit, &[Kind::Unit], 's'),
            ("COUNT", [number, ..]) => Ok(format!(
                "{} {}",
                self.insert(number, &[Kind::Number], ' ')?,
                self.function("AGREE", arguments)?
            )),
            ("AGREE", [number, forms @ ..]) => {
                let (one, other) = match forms {
                    [unit] => (self.inline(unit)?, self.function("PLURAL", forms)?),
                    [one, other] => (self.inline(one)?, self.inline(other)?),
                    _ => return Err("COUNT and AGREE take a number, then a unit or two forms".to_owned()),
                };
                let (argument, _) = self.variable(number, &[Kind::Number])?;
                Ok(format!("{SELECT}{argument}{VARIANT}1{one}{VARIANT}*{other}{END}"))
            }
            ("IF", [flag, yes, no @ ..]) if no.len() <= 1 => {
                let (argument, _) = self.variable(flag, &[Kind::Flag])?;
                let (yes, no) =
                    (self.inline(yes)?, no.iter().map(|no| self.inline(no)).collect::<Compiled>()?);
                Ok(format!("{SELECT}{argument}{VARIANT}1{yes}{VARIANT}*{no}{END}"))
            }
            _ => Err(format!("there is no function {name} of {} arguments", arguments.len())),
        }
    }

    fn reference(&mut self, name: &'a str) -> Compiled {
        let value = self.entries.iter().find_map(|entry| match entry {
            Entry::Message(message) if message.id.name == name => message.value.as_ref(),
            _ => None,
        });
        if self.depth == DEEPEST_REFERENCE {
            return Err(format!("{name} refers to itself"));
        }
        self.referenced.push(name);
        self.depth += 1;
        let template = self.pattern(value.ok_or_else(|| format!("this file has no message {name}"))?);
        self.depth -= 1;
        template
    }

    fn insert(&mut self, variable: &'a Inline<&'a str>, kinds: &[Kind], form: char) -> Compiled {
        Ok(format!("{INSERT}{}{form}", self.variable(variable, kinds)?.0))
    }

    fn variable(&mut self, inline: &'a Inline<&'a str>, kinds: &[Kind]) -> Result<(char, Kind), String> {
        let Inline::VariableReference { id } = inline else { return Err("a variable is needed".to_owned()) };
        let found = ('0'..).zip(self.arguments).find(|(_, argument)| argument.name == id.name);
        let (position, Argument { name, kind }) =
            found.ok_or_else(|| format!("${} is not declared", id.name))?;
        self.used.push(name);
        if kinds.contains(kind) {
            Ok((position, *kind))
        } else {
            Err(format!("${name} is a {kind:?}, but one of {kinds:?} is needed"))
        }
    }
}

/// The character that an argument of this kind gives when the variant applies.
fn variant_key(key: &VariantKey<&str>, kind: Kind) -> Result<char, String> {
    let (VariantKey::Identifier { name } | VariantKey::NumberLiteral { value: name }) = key;
    match (kind, *name, name.as_bytes()) {
        (Kind::Number, "one", _) | (Kind::Flag, "yes", _) => Ok('1'),
        (Kind::Flag, "no", _) => Ok('0'),
        (Kind::Number, _, &[digit @ b'0'..=b'9']) => Ok(digit.into()),
        (Kind::Unit, "bit" | "trit" | "digit" | "nat", &[initial, ..])
        | (Kind::Values, "weights" | "codewords" | "lengths", &[initial, ..]) => Ok(initial.into()),
        (Kind::Number | Kind::Unit, "other", _) => Ok('*'),
        _ => Err(format!("a {kind:?} has no variant [{name}]")),
    }
}
