// Undoes crates/bundle/src/pack.rs, which describes a packed file. The page and the service worker both use it.

/** An empty module, and then the size and name of its custom section. */
// eslint-disable-next-line no-control-regex -- It matches bytes.
const PACKED_HEAD = /^\0asm\x01\0\0\0\0[\x80-\xff]*[\0-\x7f]\x04lzma/;
/** A file's head is shorter, and so is any one literal or match. */
const LOOKAHEAD = 128;
/** Places in the list of crates/bundle/src/streams.rs. */
const [BEFORE, ROUTES, OPCODES, OTHERS, STREAMS] = [0, 1, 2, 3, 13];

/** A file while it arrives. */
class Input {
  bytes = new Uint8Array();
  read = 0;
  hasEnded = false;

  /** @param {Response} response */
  constructor(response) {
    this.reader = response.body?.getReader();
  }

  isLow() {
    return !this.hasEnded && this.bytes.length - this.read < LOOKAHEAD;
  }

  /** Waits until this many bytes are unread, or the file has ended. */
  async refill(wanted = LOOKAHEAD) {
    const pieces = [this.bytes.subarray(this.read)];
    let length = pieces[0].length;
    while (!this.hasEnded && length < wanted) {
      const piece = (await this.reader?.read())?.value;
      this.hasEnded = !piece;
      if (piece) pieces.push(piece);
      length += piece?.length ?? 0;
    }
    [this.bytes, this.read] = [new Uint8Array(length), 0];
    pieces.reduce((end, piece) => (this.bytes.set(piece, end), end + piece.length), 0);
  }
}

/** @param {Uint8Array} sorted @param {number} size The file's. @param {number[]} lengths The streams'. */
function unsorted(sorted, size, lengths) {
  const file = new Uint8Array(size);
  let end = 0;
  const ends = lengths.map((length) => (end += length));
  const places = ends.map((end, stream) => end - lengths[stream]);
  const routes = sorted.subarray(places[ROUTES]);
  file.set(sorted.subarray(0, ends[BEFORE]));
  let written = ends[BEFORE];

  function copyOther() {
    let [length, scale, byte] = [0, 1, 0x80];
    for (; byte >= 0x80; scale *= 0x80) length += scale * ((byte = sorted[places[OTHERS]++]) & 0x7f);
    for (; length > 0 && written < size; length--) file[written++] = sorted[places[OTHERS]++];
  }

  function copyFunction() {
    copyOther();
    for (let depth = 1; depth > 0 && written < size; ) {
      const opcode = sorted[places[OPCODES]++];
      const stream = routes[opcode];
      file[written++] = opcode === 0xff ? 0x41 : opcode;
      // A block, loop or if starts, or one ends. A load or store has an alignment.
      if (opcode >= 0x02 && opcode <= 0x04) depth++;
      else if (opcode === 0x0b) depth--;
      else if (opcode >= 0x28 && opcode <= 0x3e) file[written++] = 0;
      if (stream === OTHERS) copyOther();
      else if (stream !== BEFORE) while ((file[written++] = sorted[places[stream]++]) >= 0x80);
    }
  }

  while (places[OPCODES] < ends[OPCODES] && written < size) {
    const start = written;
    copyFunction();
    const head = [];
    for (let left = written - start; left > 0; left >>= 7) head.push(left > 0x7f ? left | 0x80 : left);
    file.copyWithin(start + head.length, start, written).set(head, start);
    written += head.length;
  }
  if (written + lengths[STREAMS - 1] !== size) throw new Error("the file is damaged");
  file.set(sorted.subarray(places[STREAMS - 1]), written);
  return file.buffer;
}

/**
 * Gives a function that reads any file of a build, packed or not.
 * @param {(name: string) => Promise<Response>} responseOf
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Other scripts call it.
function unpacking(responseOf) {
  /** @typedef {{ file: ArrayBuffer, sorted?: Uint8Array }} Opened */
  /** @type {Promise<Opened> | undefined} */
  let app;
  const openApp = () => (app ??= open("app.wasm"));

  /** @param {string} name @returns {Promise<Opened>} */
  async function open(name) {
    const response = await responseOf(name);
    if (!response.ok) throw new Error(`${name}: status ${response.status}`);
    const input = new Input(response);
    await input.refill();
    const head = PACKED_HEAD.exec(String.fromCharCode(...input.bytes.subarray(0, LOOKAHEAD)))?.[0].length;
    if (!head) {
      await input.refill(Infinity);
      return { file: input.bytes.buffer };
    }
    const view = new DataView(input.bytes.buffer, head);
    const [size, ...lengths] = Array.from({ length: 1 + STREAMS }, (_, index) => view.getUint32(4 * index));
    input.read = head + 4 * (1 + STREAMS);
    const known = name === "app.wasm" ? undefined : (await openApp()).sorted;
    const sorted = await decodeLzma(input, lengths.reduce((sum, length) => sum + length), known);
    return { file: unsorted(sorted, size, lengths), sorted };
  }

  return async (/** @type {string} */ name) => (await (name === "app.wasm" ? openApp() : open(name))).file;
}
