//! The arguments that a message declares in the comment above it: `# $symbol: Symbol, $count: Number`.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Number,
    Unit,
    Symbol,
    Codeword,
    Text,
    Phrase,
    Flag,
    Values,
}

pub(crate) struct Argument<'a> {
    pub name: &'a str,
    pub kind: Kind,
}

impl Kind {
    const ALL: [Self; 8] = [
        Self::Number,
        Self::Unit,
        Self::Symbol,
        Self::Codeword,
        Self::Text,
        Self::Phrase,
        Self::Flag,
        Self::Values,
    ];
}

/// Lines that do not start with `$` are notes for a translator.
pub(crate) fn declared<'a>(comment: &[&'a str]) -> Result<Vec<Argument<'a>>, String> {
    let lines = comment.iter().filter(|line| line.starts_with('$'));
    lines.flat_map(|line| line.split(',')).map(str::trim).filter(|part| !part.is_empty()).map(read).collect()
}

fn read(declaration: &str) -> Result<Argument<'_>, String> {
    let parts = declaration.strip_prefix('$').and_then(|rest| rest.split_once(": "));
    let (name, kind) = parts.ok_or_else(|| format!("“{declaration}” is not of the form “$name: Kind”"))?;
    let known = Kind::ALL.into_iter().find(|known| format!("{known:?}") == kind);
    Ok(Argument { name, kind: known.ok_or_else(|| format!("{kind} is not one of {:?}", Kind::ALL))? })
}
