//! Joins chunks into one module, in which they call each other directly.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, HashMap};

use anyhow::{Context, Result};
use wasm_encoder::{
    CodeSection, ConstExpr, DataSection, ElementSection, Elements, EntityType, FunctionSection,
    ImportSection, InstructionSink, Module, RawSection, SectionId,
};

use crate::chunk::{Body, Chunk, Code, Segment};
use crate::likeness;

/// The module from which a part imports a function of the app, under the number of its slot.
const SLOTS: &str = "slots";

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Function {
    Imported { slot: u32, kind: u32 },
    Defined { chunk: usize, index: u32 },
}

pub(crate) struct Linker<'a> {
    /// All have the same types, as the splitter copies them.
    chunks: &'a [Chunk<'a>],
    in_slot: HashMap<u32, Function>,
}

impl<'a> Linker<'a> {
    pub(crate) fn new(chunks: &'a [Chunk<'a>]) -> Self {
        let mut in_slot = HashMap::new();
        for (chunk, Chunk { slots, .. }) in chunks.iter().enumerate() {
            in_slot.extend(slots.iter().map(|&(slot, index)| (slot, Function::Defined { chunk, index })));
        }
        Self { chunks, in_slot }
    }

    /// A module that fills `slots` and loads `data`. It holds only the functions that those slots can reach.
    pub(crate) fn module(&self, slots: &BTreeSet<u32>, data: &[Segment<'_>]) -> Result<Vec<u8>> {
        let filling = |&slot| Ok((slot, self.resolved(*self.in_slot.get(&slot).context("a slot was lost")?)));
        let slots: Vec<(u32, Function)> = slots.iter().map(filling).collect::<Result<_>>()?;
        let functions = self.in_order(self.reached(slots.iter().map(|&(_, function)| function).collect()));
        let numbers: HashMap<Function, u32> = functions.iter().copied().zip(0..).collect();

        let mut imports = ImportSection::new();
        let shared = self.chunks.iter().flat_map(|chunk| &chunk.shared);
        for import in shared.map(|import| (import.name, import)).collect::<BTreeMap<_, _>>().values() {
            imports.import(import.module, import.name, EntityType::try_from(import.ty)?);
        }
        let (mut declared, mut code) = (FunctionSection::new(), CodeSection::new());
        for &function in &functions {
            if let Function::Imported { slot, kind } = function {
                imports.import(SLOTS, &slot.to_string(), EntityType::Function(kind));
            } else if let Some((kind, body)) = self.body(function) {
                let (mut bytes, mut copied) = (Vec::new(), 0);
                for ((call, _), callee) in body.calls.iter().zip(self.callees(function)) {
                    bytes.extend(&body.bytes[copied..call.start]);
                    InstructionSink::new(&mut bytes).call(numbers[&callee]);
                    copied = call.end;
                }
                bytes.extend(&body.bytes[copied..]);
                declared.function(kind);
                code.raw(&bytes);
            }
        }
        let mut elements = ElementSection::new();
        for run in slots.chunk_by(|(one, _), (next, _)| one + 1 == *next) {
            let members: Cow<[u32]> = run.iter().map(|(_, function)| numbers[function]).collect();
            elements.active(
                None,
                &ConstExpr::i32_const(run[0].0.cast_signed()),
                Elements::Functions(members),
            );
        }
        // What lies between may be another part's.
        let segments = data_section(data.to_vec(), 0);

        let types = RawSection { id: SectionId::Type.into(), data: self.chunks[0].types };
        let mut module = Module::new();
        module.section(&types).section(&imports).section(&declared).section(&elements);
        module.section(&code).section(&segments);
        Ok(module.finish())
    }

    /// Looks through stand-ins for the function itself.
    fn resolved(&self, function: Function) -> Function {
        let Function::Defined { chunk, index } = function else { return function };
        match self.chunks[chunk].functions[index as usize] {
            (kind, Code::InSlot(slot)) => self
                .in_slot
                .get(&slot)
                .map_or(Function::Imported { slot, kind }, |&found| self.resolved(found)),
            (_, Code::Here(_)) => function,
        }
    }

    fn body(&self, function: Function) -> Option<(u32, &'a Body<'a>)> {
        let Function::Defined { chunk, index } = function else { return None };
        let (kind, Code::Here(body)) = &self.chunks[chunk].functions[index as usize] else { return None };
        Some((*kind, body))
    }

    fn callees(&self, caller: Function) -> Vec<Function> {
        let (Function::Defined { chunk, .. }, Some((_, body))) = (caller, self.body(caller)) else {
            return Vec::new();
        };
        body.calls.iter().map(|&(_, index)| self.resolved(Function::Defined { chunk, index })).collect()
    }

    /// Imports must come first. Of the rest, like ones lie together.
    fn in_order(&self, functions: BTreeSet<Function>) -> Vec<Function> {
        let (defined, imported): (Vec<_>, Vec<_>) =
            functions.into_iter().partition(|&function| self.body(function).is_some());
        let bodies: Vec<_> =
            defined.iter().filter_map(|&function| Some(self.body(function)?.1.bytes)).collect();
        imported.into_iter().chain(likeness::order(&bodies).into_iter().map(|place| defined[place])).collect()
    }

    fn reached(&self, mut waiting: Vec<Function>) -> BTreeSet<Function> {
        let mut reached = BTreeSet::new();
        while let Some(function) = waiting.pop() {
            if reached.insert(function) {
                waiting.extend(self.callees(function));
            }
        }
        reached
    }
}

/// Segments that are at most `gap` bytes apart become one, with zeros between them.
pub(crate) fn data_section(mut segments: Vec<Segment<'_>>, gap: usize) -> DataSection {
    segments.sort_by_key(|segment| segment.address);
    let end = |segment: &Segment<'_>| segment.address as usize + segment.bytes.len();
    let mut section = DataSection::new();
    for run in segments.chunk_by(|one, next| (end(one)..=end(one) + gap).contains(&(next.address as usize))) {
        let mut bytes = Vec::new();
        for segment in run {
            bytes.resize((segment.address - run[0].address) as usize, 0);
            bytes.extend(segment.bytes);
        }
        section.active(0, &ConstExpr::i32_const(run[0].address.cast_signed()), bytes);
    }
    section
}

#[cfg(test)]
mod tests {
    use wasm_encoder::{Function, TypeSection};

    use super::*;

    /// A chunk that fills `slot` with a function that calls each of `callees` through a stand-in.
    fn chunk(slot: i32, callees: &[i32]) -> Vec<u8> {
        let (mut types, mut declared) = (TypeSection::new(), FunctionSection::new());
        let (mut elements, mut code) = (ElementSection::new(), CodeSection::new());
        types.ty().function([], []);
        let mut functions = vec![Function::new([]); 1 + callees.len()];
        for (index, &callee) in (1..).zip(callees) {
            functions[0].instructions().call(index);
            functions[index as usize].instructions().i32_const(callee).call_indirect(0, 0);
        }
        for function in &mut functions {
            function.instructions().end();
            declared.function(0);
            code.function(function);
        }
        elements.active(None, &ConstExpr::i32_const(slot), Elements::Functions(vec![0].into()));
        let mut module = Module::new();
        module.section(&types).section(&declared).section(&elements).section(&code);
        module.finish()
    }

    #[test]
    fn only_data_within_the_gap_is_joined() {
        let segments =
            [(13, b"c"), (10, b"a"), (11, b"b")].map(|(address, bytes)| Segment { address, bytes });
        let joined = |gap| {
            let mut module = Module::new();
            module.section(&data_section(segments.to_vec(), gap));
            let chunk = Chunk::read(module.as_slice()).unwrap();
            chunk.variables().map(|segment| (segment.address, segment.bytes.to_vec())).collect::<Vec<_>>()
        };
        assert_eq!(joined(0), [(10, b"ab".to_vec()), (13, b"c".to_vec())]);
        assert_eq!(joined(1), [(10, b"ab\0c".to_vec())]);
    }

    #[test]
    fn calls_between_chunks_become_direct_and_what_no_slot_reaches_is_left_out() {
        let files = [chunk(10, &[11, 3]), chunk(11, &[]), chunk(12, &[4])];
        let chunks = files.each_ref().map(|file| Chunk::read(file).unwrap());
        let linked = Linker::new(&chunks).module(&[10].into(), &[]).unwrap();
        let linked = Chunk::read(&linked).unwrap();
        let described: Vec<String> = (linked.functions.iter())
            .map(|(_, code)| match code {
                Code::InSlot(slot) => format!("slot {slot}"),
                Code::Here(body) => {
                    format!("calls {:?}", Vec::from_iter(body.calls.iter().map(|call| call.1)))
                }
            })
            .collect();
        assert_eq!(described, ["slot 3", "calls [2, 0]", "calls []"]);
        assert_eq!(linked.slots, [(10, 1)]);
    }
}
