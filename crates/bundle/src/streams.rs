//! Sorts a module's code into streams, so that like code matches whatever locals, offsets and addresses it uses.
//! `web/boot/unpack.js` puts it together again.
//!
//! Two things are left out. A function's size follows from its last `end`. An alignment is only a hint, and comes
//! back as "not aligned", which is always true enough.

use anyhow::Result;
use wasm_encoder::Encode;
use wasmparser::{FunctionBody, Parser, Payload};

/// The pieces of a sorted file, in order.
#[derive(Clone, Copy)]
enum Stream {
    /// All that comes before the first function.
    Before,
    /// For each opcode, the stream that has its operand. `Before` stands for no operand.
    Routes,
    Opcodes,
    /// Anything that is not one number, after its length: a function's locals, floats, tables of labels.
    Others,
    Labels,
    Calls,
    Gets,
    Sets,
    Loads,
    Stores,
    Constants,
    Addresses,
    After,
}

const STREAMS: usize = Stream::After as usize + 1;
const I32_CONST: u8 = 0x41;
/// No instruction has this opcode. It stands for an `i32.const` of four bytes, which is nearly always an address.
const ADDRESS: u8 = 0xff;

fn route(opcode: u8) -> Stream {
    match opcode {
        // unreachable, nop, else, end, return, drop, select, arithmetic, ref.is_null
        0x00 | 0x01 | 0x05 | 0x0b | 0x0f | 0x1a | 0x1b | 0x45..=0xc4 | 0xd1 => Stream::Before,
        // block, loop, if, global.get, global.set
        0x02..=0x04 | 0x23 | 0x24 => Stream::Opcodes,
        0x0c | 0x0d => Stream::Labels,
        0x10 => Stream::Calls,
        0x20 => Stream::Gets,
        0x21 | 0x22 => Stream::Sets,
        0x28..=0x35 => Stream::Loads,
        0x36..=0x3e => Stream::Stores,
        I32_CONST | 0x42 => Stream::Constants,
        ADDRESS => Stream::Addresses,
        _ => Stream::Others,
    }
}

/// A file that is not a module is all in the first stream.
pub(crate) fn streams(file: &[u8]) -> Result<[Vec<u8>; STREAMS]> {
    let mut streams = <[Vec<u8>; STREAMS]>::default();
    let (mut start, mut end) = (file.len(), file.len());
    for payload in Parser::new(0).parse_all(file).map_while(Result::ok) {
        match payload {
            Payload::CodeSectionStart { range, size, .. } => {
                (start, end) = (range.end as usize - size as usize, range.end as usize);
            }
            Payload::CodeSectionEntry(body) => sort(&body, &mut streams)?,
            _ => {}
        }
    }
    streams[Stream::Before as usize] = file[..start].to_vec();
    streams[Stream::Routes as usize] = (0..=u8::MAX).map(|opcode| route(opcode) as u8).collect();
    streams[Stream::After as usize] = file[end..].to_vec();
    Ok(streams)
}

fn sort(body: &FunctionBody<'_>, streams: &mut [Vec<u8>; STREAMS]) -> Result<()> {
    let place = |position| (position - body.range().start) as usize;
    let mut reader = body.get_operators_reader()?;
    body.as_bytes()[..place(reader.original_position())].encode(&mut streams[Stream::Others as usize]);
    while !reader.eof() {
        let start = place(reader.read_with_offset()?.1);
        let operand = &body.as_bytes()[start + 1..place(reader.original_position())];
        let opcode = match body.as_bytes()[start] {
            I32_CONST if operand.len() == 4 => ADDRESS,
            opcode => opcode,
        };
        streams[Stream::Opcodes as usize].push(opcode);
        let stream = &mut streams[route(opcode) as usize];
        match route(opcode) {
            Stream::Others => operand.encode(stream),
            Stream::Loads | Stream::Stores => stream.extend(&operand[1..]),
            _ => stream.extend(operand),
        }
    }
    Ok(())
}

#[test]
fn each_operand_goes_to_its_stream() {
    use wasm_encoder::{CodeSection, Function, FunctionSection, MemArg, Module, ValType};

    let mut function = Function::new([(2, ValType::I32)]);
    let place = MemArg { offset: 129, align: 2, memory_index: 0 };
    function.instructions().local_get(1).i32_load(place).i32_const(5).i32_const(1 << 20).memory_fill(0).end();
    let mut module = Module::new();
    module.section(FunctionSection::new().function(0)).section(CodeSection::new().function(&function));
    let streams = streams(module.as_slice()).unwrap();
    for (stream, bytes) in [
        (Stream::Opcodes, &[0x20, 0x28, I32_CONST, ADDRESS, 0xfc, 0x0b][..]),
        (Stream::Others, &[3, 1, 2, 0x7f, 2, 0x0b, 0]),
        (Stream::Gets, &[1]),
        (Stream::Loads, &[0x81, 1]),
        (Stream::Constants, &[5]),
        (Stream::Addresses, &[0x80, 0x80, 0xc0, 0]),
        (Stream::After, &[]),
    ] {
        assert_eq!(streams[stream as usize], bytes);
    }
}
