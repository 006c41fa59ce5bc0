// Undoes crates/bundle/src/pack.rs, which describes a packed file. The page and the service worker both use it.

/** An empty module, and then the size and name of its custom section. */
// eslint-disable-next-line no-control-regex -- It matches bytes.
const PACKED_HEAD = /^\0asm\x01\0\0\0\0[\x80-\xff]*[\0-\x7f]\x04lzma/;
/** A file's head is shorter, and so is any one literal or match. */
const LOOKAHEAD = 64;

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

/** @param {Uint8Array} sorted @param {number[]} marks */
function unsorted(sorted, marks) {
  const [MAIN, LOCALS, OFFSETS, LABELS] = [0, 1, 2, 3];
  const [file, places, end] = [sorted.slice(), marks.slice(0, 4), marks[4]];
  let written = marks[0];
  /** @param {number} stream */
  function operand(stream) {
    while (written < end && (file[written++] = sorted[places[stream]++]) >= 0x80);
  }
  while (written < end) {
    const opcode = (file[written++] = sorted[places[MAIN]++]);
    if (opcode === 0x0c || opcode === 0x0d) operand(LABELS);
    else if (opcode >= 0x20 && opcode <= 0x22) operand(LOCALS);
    else if (opcode >= 0x28 && opcode <= 0x3e) {
      operand(MAIN);
      operand(OFFSETS);
    } else if ((opcode >= 0x02 && opcode <= 0x04) || opcode === 0x10 || opcode === 0x23 || opcode === 0x24 || opcode === 0x41 || opcode === 0x42) {
      operand(MAIN);
    }
  }
  if (places.some((place, stream) => place !== marks[stream + 1])) throw new Error("the file is damaged");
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
    const marks = Array.from({ length: 6 }, (_, index) => new DataView(input.bytes.buffer).getUint32(head + 4 * index));
    input.read = head + 4 * marks.length;
    const known = name === "app.wasm" ? undefined : (await openApp()).sorted;
    const sorted = await decodeLzma(input, marks[5], known);
    if (marks[4] > marks[5]) throw new Error("the file is damaged");
    return { file: unsorted(sorted, marks), sorted };
  }

  return async (/** @type {string} */ name) => (await (name === "app.wasm" ? openApp() : open(name))).file;
}
