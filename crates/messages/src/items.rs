//! The Rust item that each message becomes. The module that includes them supplies `message`.

use crate::arguments::{Argument, declared};
use crate::template::Compiler;
use fluent_syntax::ast::{Entry, Message};

/// In a file that starts with this comment, messages give strings in place of rich text.
const PLAIN: &str = "Plain text";
/// Starts the comment that makes a message a known mistake. Its key follows.
const MISTAKE: &str = "Mistake: ";

pub(crate) fn compile(source: &str) -> Result<String, String> {
    let resource = fluent_syntax::parser::parse(source).map_err(|(_, errors)| {
        let line = |offset: usize| source.bytes().take(offset).filter(|&byte| byte == b'\n').count() + 1;
        errors.iter().map(|error| format!("line {}: {error}. ", line(error.pos.start))).collect::<String>()
    })?;
    let entries = &resource.body[..];
    let is_plain =
        matches!(entries, [Entry::ResourceComment(comment), ..] if comment.content.contains(&PLAIN));
    let (mut items, mut referenced) = (Vec::new(), Vec::new());
    for entry in entries {
        let Entry::Message(message) = entry else { continue };
        let name = message.id.name;
        let item = item(entries, message, is_plain, &mut referenced);
        items.push((name, item.map_err(|fault| format!("{name}: {fault}"))?));
    }
    // Rust reports a message that nothing uses, but cannot see one message use another.
    let written = |(name, item): (&str, String)| {
        let is_used = referenced.iter().any(|other| other == name);
        format!("{}{item}\n", if is_used { "#[allow(dead_code)] " } else { "" })
    };
    Ok(items.into_iter().map(written).collect())
}

fn item(
    entries: &[Entry<&str>],
    message: &Message<&str>,
    is_plain: bool,
    referenced: &mut Vec<String>,
) -> Result<String, String> {
    let comment = message.comment.as_ref().map_or(&[][..], |comment| &comment.content);
    let arguments = declared(comment)?;
    let mut compiler = Compiler::new(entries, &arguments);
    let patterns = message.value.iter().chain(message.attributes.iter().map(|attribute| &attribute.value));
    let templates = patterns.map(|pattern| compiler.pattern(pattern)).collect::<Result<Vec<_>, _>>()?;
    if let Some(unused) = compiler.unused() {
        return Err(format!("${unused} is not used"));
    }
    referenced.extend(compiler.referenced.iter().map(|&name| name.to_owned()));
    let (name, is_list) = (message.id.name.replace('-', "_"), !message.attributes.is_empty());
    let is_literal = !templates.concat().contains(char::is_control);
    if name.contains(char::is_lowercase) {
        return Ok(function(&name, &arguments, &templates, is_list, is_plain, is_literal));
    }
    match &templates[..] {
        _ if !is_literal => Err("a constant can have no arguments, ** or `".to_owned()),
        [title, advice] if let Some(key) = comment.iter().find_map(|line| line.strip_prefix(MISTAKE)) => {
            Ok(format!(
                "pub(crate) static {name}: message::Mistake = \
             message::Mistake {{ key: {key:?}, name: {title:?}, advice: {advice:?} }};"
            ))
        }
        [text] if !is_list => Ok(format!("pub(crate) const {name}: &str = {text:?};")),
        texts => Ok(format!("pub(crate) const {name}: [&str; {}] = {texts:?};", texts.len())),
    }
}

fn function(
    name: &str,
    arguments: &[Argument<'_>],
    templates: &[String],
    is_list: bool,
    is_plain: bool,
    is_literal: bool,
) -> String {
    let parameter = |Argument { name, kind }: &Argument<'_>| {
        format!("r#{}: impl message::Is<message::kind::{kind:?}>, ", name.replace('-', "_"))
    };
    let parameters: String = arguments.iter().map(parameter).collect();
    let values: String =
        arguments.iter().map(|argument| format!("&r#{}, ", argument.name.replace('-', "_"))).collect();
    let (kind, call) = match (is_plain, is_literal) {
        (true, true) => ("&'static str", "localised"),
        (true, false) => ("String", "plain"),
        (false, true) => ("message::Rich", "fixed"),
        (false, false) => ("message::Rich", "render"),
    };
    let values = if is_literal { String::new() } else { format!(", &[{values}]") };
    let calls: Vec<String> =
        templates.iter().map(|text| format!("message::{call}({text:?}{values})")).collect();
    let (kind, body) = match is_list {
        true => (format!("[{kind}; {}]", calls.len()), format!("[{}]", calls.join(", "))),
        false => (kind.to_owned(), calls.concat()),
    };
    format!(
        "#[allow(clippy::too_many_arguments)] pub(crate) fn r#{name}({parameters}) -> {kind} {{ {body} }}"
    )
}
