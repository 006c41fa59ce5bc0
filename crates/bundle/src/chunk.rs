//! A module that the splitter wrote, taken apart. Chunks call each other, and the app, through slots in one table.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use anyhow::{Context, Result, bail};
use wasmparser::{
    ConstExpr, DataKind, DataSectionReader, ElementItems, ElementKind, ExternalKind, FunctionBody, Import,
    KnownCustom, Name, Operator, Parser, Payload, TypeRef,
};

pub(crate) struct Body<'a> {
    pub(crate) bytes: &'a [u8],
    /// Where each call is in the bytes, and the function that it calls.
    pub(crate) calls: Vec<(Range<usize>, u32)>,
}

pub(crate) enum Code<'a> {
    Here(Body<'a>),
    /// Another module puts it in this slot.
    InSlot(u32),
}

#[derive(Clone, Copy)]
pub(crate) struct Segment<'a> {
    pub(crate) address: u32,
    pub(crate) bytes: &'a [u8],
}

#[derive(Default)]
pub(crate) struct Chunk<'a> {
    /// The type section's contents.
    pub(crate) types: &'a [u8],
    /// The app's memory, table and stack pointer.
    pub(crate) shared: Vec<Import<'a>>,
    /// Each with the number of its type.
    pub(crate) functions: Vec<(u32, Code<'a>)>,
    /// The slots that it fills, each with its function.
    pub(crate) slots: Vec<(u32, u32)>,
    exported: Vec<u32>,
    function_names: HashMap<u32, &'a str>,
    segments: Vec<Segment<'a>>,
    segment_names: HashMap<u32, &'a str>,
}

impl<'a> Chunk<'a> {
    pub(crate) fn read(module: &'a [u8]) -> Result<Self> {
        let (mut chunk, mut types) = (Self::default(), Vec::new().into_iter());
        for payload in Parser::new(0).parse_all(module) {
            match payload? {
                Payload::TypeSection(section) => {
                    chunk.types = &module[section.range().start as usize..section.range().end as usize];
                }
                Payload::ImportSection(section) => {
                    for import in section.into_imports() {
                        match import? {
                            Import { ty: TypeRef::Func(kind), name, .. } => {
                                chunk.functions.push((kind, Code::InSlot(name.parse()?)));
                            }
                            import => chunk.shared.push(import),
                        }
                    }
                }
                Payload::FunctionSection(section) => {
                    types = section.into_iter().collect::<Result<Vec<_>, _>>()?.into_iter();
                }
                Payload::CodeSectionEntry(body) => {
                    let kind = types.next().context("a function has no type")?;
                    chunk.functions.push((kind, code(kind, &body)?));
                }
                payload => chunk.note(payload)?,
            }
        }
        Ok(chunk)
    }

    /// The names of the functions in the linker's output that anything but a direct call can reach.
    pub(crate) fn pointed_to(linked: &'a [u8]) -> Result<HashSet<&'a str>> {
        let mut whole = Self::default();
        Parser::new(0).parse_all(linked).try_for_each(|payload| whole.note(payload?))?;
        let functions = whole.slots.iter().map(|(_, function)| function).chain(&whole.exported);
        Ok(functions.filter_map(|function| whole.function_names.get(function).copied()).collect())
    }

    /// Leaves out the slots that only carry calls between chunks.
    pub(crate) fn slots_of(&self, pointed_to: &HashSet<&str>) -> impl Iterator<Item = u32> {
        let is_wanted =
            |function| self.function_names.get(function).is_none_or(|name| pointed_to.contains(name));
        self.slots.iter().filter(move |(_, function)| is_wanted(function)).map(|&(slot, _)| slot)
    }

    /// Data that never changes, and so may be loaded any number of times.
    pub(crate) fn constants(&self) -> impl Iterator<Item = Segment<'a>> {
        self.segments_where(|name| name == Some(&".rodata"))
    }

    /// The first values of statics. Memory starts as zeros.
    pub(crate) fn variables(&self) -> impl Iterator<Item = Segment<'a>> {
        self.segments_where(|name| name != Some(&".rodata"))
    }

    fn segments_where(&self, is_wanted: fn(Option<&&str>) -> bool) -> impl Iterator<Item = Segment<'a>> {
        let named =
            (0..).zip(&self.segments).filter(move |(index, _)| is_wanted(self.segment_names.get(index)));
        named.map(|(_, segment)| *segment).filter(|segment| segment.bytes.iter().any(|&byte| byte != 0))
    }

    fn note(&mut self, payload: Payload<'a>) -> Result<()> {
        match payload {
            Payload::ExportSection(section) => {
                for export in section {
                    let export = export?;
                    self.exported.extend((export.kind == ExternalKind::Func).then_some(export.index));
                }
            }
            Payload::ElementSection(section) => {
                for element in section {
                    let element = element?;
                    let (ElementKind::Active { offset_expr, .. }, ElementItems::Functions(functions)) =
                        (element.kind, element.items)
                    else {
                        bail!("a chunk fills the table in a way that the bundler does not know");
                    };
                    for (slot, function) in (constant(&offset_expr)?..).zip(functions) {
                        self.slots.push((slot, function?));
                    }
                }
            }
            Payload::DataSection(section) => self.segments = segments(section)?,
            Payload::CustomSection(section) => {
                let KnownCustom::Name(lists) = section.as_known() else { return Ok(()) };
                for list in lists {
                    let (names, list) = match list? {
                        Name::Function(list) => (&mut self.function_names, list),
                        Name::Data(list) => (&mut self.segment_names, list),
                        _ => continue,
                    };
                    for naming in list {
                        let naming = naming?;
                        names.insert(naming.index, naming.name);
                    }
                }
            }
            _ => {}
        }
        Ok(())
    }
}

pub(crate) fn segments(section: DataSectionReader<'_>) -> Result<Vec<Segment<'_>>> {
    let mut segments = Vec::new();
    for data in section {
        let data = data?;
        let DataKind::Active { offset_expr, .. } = data.kind else {
            bail!("a module has data with no address")
        };
        segments.push(Segment { address: constant(&offset_expr)?, bytes: data.data });
    }
    Ok(segments)
}

fn constant(expression: &ConstExpr<'_>) -> Result<u32> {
    match expression.get_operators_reader().read()? {
        Operator::I32Const { value } => Ok(value.cast_unsigned()),
        other => bail!("expected an address, but found {other:?}"),
    }
}

fn code<'a>(kind: u32, body: &FunctionBody<'a>) -> Result<Code<'a>> {
    let mut reader = body.get_operators_reader()?;
    let place = |position| (position - body.range().start) as usize;
    let (mut calls, mut passed_on, mut rest) = (Vec::new(), 0, Vec::new());
    while !reader.eof() {
        let (operator, start) = reader.read_with_offset()?;
        match operator {
            Operator::Call { function_index } => {
                calls.push((place(start)..place(reader.original_position()), function_index));
            }
            Operator::RefFunc { .. } | Operator::ReturnCall { .. } => {
                bail!("the bundler cannot follow {operator:?}")
            }
            Operator::LocalGet { local_index } if rest.is_empty() && local_index == passed_on => {
                passed_on += 1;
                continue;
            }
            _ => {}
        }
        if rest.len() < 4 {
            rest.push(operator);
        }
    }
    // The splitter stands in for a function of another module with one that passes its arguments to a slot.
    Ok(match rest[..] {
        [Operator::I32Const { value }, Operator::CallIndirect { type_index, .. }, Operator::End]
            if type_index == kind =>
        {
            Code::InSlot(value.cast_unsigned())
        }
        _ => Code::Here(Body { bytes: body.as_bytes(), calls }),
    })
}
