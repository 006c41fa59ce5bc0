//! Writes a module again so that it packs well: like functions together, short import names, nothing unused.

use std::collections::HashMap;
use std::convert::Infallible;

use anyhow::Result;
use wasm_encoder::reencode::{Error, Reencode, utils};
use wasm_encoder::{CodeSection, DataSection, ElementSection, FunctionSection, ImportSection, Module};
use wasmparser::{
    CodeSectionReader, ConstExpr, CustomSectionReader, DataSectionReader, Element, ElementItems,
    FunctionSectionReader, ImportSectionReader, Operator, Parser, Payload, TypeRef,
};

use crate::chunk::{Segment, segments};
use crate::{likeness, link};

/// wasm-bindgen's imports, whose names end in a hash that cannot be compressed.
const BINDING: &str = "__wbg_";
/// A run of zeros this long costs less than a new segment. The app loads first, so they overwrite nothing.
const DATA_GAP: usize = 64;

#[derive(Default)]
struct Rewriter {
    data: DataSection,
    /// Imported functions come first in the numbering, and stay where they are.
    imported: u32,
    /// The old place of each defined function, in the new order.
    order: Vec<usize>,
    new_places: Vec<u32>,
    new_names: HashMap<String, String>,
}

pub(crate) struct Compact {
    pub(crate) module: Vec<u8>,
    new_names: HashMap<String, String>,
}

impl Compact {
    /// `variables` are those of the parts, which must be set only once.
    pub(crate) fn of(module: &[u8], variables: &[Segment<'_>]) -> Result<Self> {
        let (mut bodies, mut data) = (Vec::new(), variables.to_vec());
        for payload in Parser::new(0).parse_all(module) {
            match payload? {
                Payload::CodeSectionEntry(body) => bodies.push(body.as_bytes()),
                Payload::DataSection(section) => data.extend(segments(section)?),
                _ => {}
            }
        }
        let data = link::data_section(data, DATA_GAP);
        let order = likeness::order(&bodies);
        let mut new_places = vec![0; order.len()];
        (0..).zip(&order).for_each(|(new, &old)| new_places[old] = new);
        let (mut rewriter, mut written) =
            (Rewriter { data, order, new_places, ..Rewriter::default() }, Module::new());
        rewriter.parse_core_module(&mut written, Parser::new(0), module)?;
        Ok(Self { module: written.finish(), new_names: rewriter.new_names })
    }

    /// The module's bindings, with the new names of its imports. They end before wasm-bindgen's ways of fetching it.
    pub(crate) fn script(&self, script: &str) -> String {
        let script = script.split("async function __wbg_load").next().unwrap_or(script);
        let script = script.replace(": function(", "(");
        let ends_name = |letter: char| !letter.is_ascii_alphanumeric() && letter != '_';
        let rename = |piece: &str| {
            let name = piece.trim_end_matches(ends_name);
            format!("{}{}", self.new_names.get(name).map_or(name, String::as_str), &piece[name.len()..])
        };
        script.split_inclusive(ends_name).map(rename).collect()
    }
}

impl Reencode for Rewriter {
    type Error = Infallible;

    fn function_index(&mut self, old: u32) -> Result<u32, Error> {
        Ok(old
            .checked_sub(self.imported)
            .map_or(old, |defined| self.imported + self.new_places[defined as usize]))
    }

    fn parse_import_section(
        &mut self,
        written: &mut ImportSection,
        section: ImportSectionReader<'_>,
    ) -> Result<(), Error> {
        for import in section.into_imports() {
            let import = import?;
            self.imported += u32::from(matches!(import.ty, TypeRef::Func(_)));
            let (kind, mut name) = (self.entity_type(import.ty)?, import.name);
            if name.starts_with(BINDING) {
                let short = format!("${}", self.new_names.len());
                name = self.new_names.entry(name.to_owned()).or_insert(short);
            }
            written.import(import.module, name, kind);
        }
        Ok(())
    }

    fn parse_function_section(
        &mut self,
        written: &mut FunctionSection,
        section: FunctionSectionReader<'_>,
    ) -> Result<(), Error> {
        let types: Vec<u32> = section.into_iter().collect::<Result<_, _>>()?;
        for &old in &self.order {
            written.function(types[old]);
        }
        Ok(())
    }

    fn parse_code_section(
        &mut self,
        written: &mut CodeSection,
        section: CodeSectionReader<'_>,
    ) -> Result<(), Error> {
        let bodies: Vec<_> = section.into_iter().collect::<Result<_, _>>()?;
        self.order
            .clone()
            .into_iter()
            .try_for_each(|old| self.parse_function_body(written, bodies[old].clone()))
    }

    /// The splitter fills the parts' slots with nulls, only to keep wasm-bindgen out of them.
    fn parse_element(&mut self, written: &mut ElementSection, element: Element<'_>) -> Result<(), Error> {
        let is_null =
            |item: ConstExpr<'_>| matches!(item.get_operators_reader().read(), Ok(Operator::RefNull { .. }));
        if let ElementItems::Expressions(_, items) = element.items.clone()
            && items.into_iter().all(|item| item.is_ok_and(is_null))
        {
            return Ok(());
        }
        utils::parse_element(self, written, element)
    }

    fn data_count(&mut self, _: u32) -> Result<u32, Error> {
        Ok(self.data.len())
    }

    fn parse_data_section(
        &mut self,
        written: &mut DataSection,
        _: DataSectionReader<'_>,
    ) -> Result<(), Error> {
        written.clone_from(&self.data);
        Ok(())
    }

    fn parse_custom_section(&mut self, _: &mut Module, _: CustomSectionReader<'_>) -> Result<(), Error> {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use wasm_encoder::{EntityType, ExportKind, ExportSection, Function, TypeSection};

    use super::*;

    /// A module of one import, and of functions that each drop a number and call another.
    fn module(import: &str, functions: [(i64, u32); 3], exported: u32) -> Vec<u8> {
        let (mut types, mut imports, mut exports) =
            (TypeSection::new(), ImportSection::new(), ExportSection::new());
        let (mut declared, mut code) = (FunctionSection::new(), CodeSection::new());
        types.ty().function([], []);
        imports.import("app", import, EntityType::Function(0));
        exports.export("start", ExportKind::Func, exported);
        for (number, callee) in functions {
            let mut function = Function::new([]);
            function.instructions().i64_const(number).drop().call(callee).end();
            declared.function(0);
            code.function(&function);
        }
        let mut module = Module::new();
        module.section(&types).section(&imports).section(&declared).section(&exports).section(&code);
        module.finish()
    }

    #[test]
    fn calls_exports_and_the_script_follow_what_is_moved_and_renamed() {
        let before = module("__wbg_get_a1", [(i64::MAX, 2), (7, 3), (i64::MAX, 0)], 3);
        let compact = Compact::of(&before, &[]).unwrap();
        assert_eq!(compact.module, module("$0", [(i64::MAX, 3), (i64::MAX, 0), (7, 2)], 2));
        assert_eq!(compact.script("{ __wbg_get_a1: é, __wbg_get_a12: 2 }"), "{ $0: é, __wbg_get_a12: 2 }");
    }
}
