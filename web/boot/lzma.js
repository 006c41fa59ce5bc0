// LZMA with lc = 3 and lp = pb = 0, decoded while it arrives. The names follow the LZMA SDK's specification.

/** Where each kind of decision keeps its probabilities. A kind has room for 16 states, or for its trees. */
const [IS_MATCH, IS_REP, IS_REP_0, IS_REP_1, IS_REP_2, IS_REP_0_LONG, ALIGN] = [0, 16, 32, 48, 64, 80, 96];
const [LOW_BITS, SLOT, LENGTH, REP_LENGTH, LITERAL] = [128, 256, 512, 1024, 1536];
const LITERAL_TREES = 0x300;

/** @param {Input} input @param {number} size @param {Uint8Array} known What the packer was told that we have. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Other scripts call it.
async function decodeLzma(input, size, known = new Uint8Array()) {
  const output = new Uint8Array(known.length + size);
  output.set(known);
  const chances = new Uint16Array(LITERAL + 8 * LITERAL_TREES).fill(1024);
  const reps = [0, 0, 0, 0];
  // As plain variables, numbers of 32 bits would each be allocated.
  const coder = Uint32Array.of(0xffffffff, 0);
  const [RANGE, CODE] = [0, 1];
  let [written, state] = [known.length, 0];

  function normalise() {
    if (coder[RANGE] >>> 24) return;
    coder[RANGE] <<= 8;
    coder[CODE] = (coder[CODE] << 8) | input.bytes[input.read++];
  }

  /** @param {number} place */
  function bit(place) {
    const chance = chances[place];
    const bound = Math.imul(coder[RANGE] >>> 11, chance) >>> 0;
    const isOne = coder[CODE] >= bound;
    if (isOne) {
      coder[RANGE] -= bound;
      coder[CODE] -= bound;
      chances[place] = chance - (chance >> 5);
    } else {
      coder[RANGE] = bound;
      chances[place] = chance + ((2048 - chance) >> 5);
    }
    normalise();
    return isOne ? 1 : 0;
  }

  function evenBit() {
    coder[RANGE] >>>= 1;
    const isOne = coder[CODE] >= coder[RANGE];
    if (isOne) coder[CODE] -= coder[RANGE];
    normalise();
    return isOne ? 1 : 0;
  }

  /** @param {number} place @param {number} bits */
  function tree(place, bits) {
    let node = 1;
    while (node >> bits === 0) node = 2 * node + bit(place + node);
    return node - (1 << bits);
  }

  /** @param {number} place @param {number} bits */
  function reverseTree(place, bits) {
    let value = 0;
    for (let node = 1, index = 0; index < bits; index++) {
      node = 2 * node + bit(place + node);
      value |= (node & 1) << index;
    }
    return value;
  }

  /** @param {number} place */
  function length(place) {
    if (!bit(place)) return 2 + tree(place + 8, 3);
    return bit(place + 1) ? 18 + tree(place + 256, 8) : 10 + tree(place + 16, 3);
  }

  /** @param {number} matchLength */
  function distance(matchLength) {
    const slot = tree(SLOT + 64 * Math.min(matchLength - 2, 3), 6);
    if (slot < 4) return slot;
    const bits = (slot >> 1) - 1;
    let found = (2 | (slot & 1)) << bits;
    if (slot < 14) return found + reverseTree(LOW_BITS + found - slot, bits);
    for (let index = bits - 1; index >= 4; index--) found |= evenBit() << index;
    return found + reverseTree(ALIGN, 4);
  }

  function literal() {
    const place = LITERAL + LITERAL_TREES * (output[written - 1] >> 5);
    let node = 1;
    // Just after a match, the byte that would have continued it is a guide for as long as the two agree.
    for (let guide = output[written - reps[0] - 1], agrees = state >= 7; agrees && node < 256; guide <<= 1) {
      const expected = (guide >> 7) & 1;
      node = 2 * node + bit(place + 256 * (1 + expected) + node);
      agrees = (node & 1) === expected;
    }
    while (node < 256) node = 2 * node + bit(place + node);
    output[written++] = node;
    state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
  }

  function match() {
    const isRep = bit(IS_REP + state);
    const reused = !isRep ? 3 : !bit(IS_REP_0 + state) ? 0 : !bit(IS_REP_1 + state) ? 1 : 2 + bit(IS_REP_2 + state);
    const isShort = reused === 0 && !bit(IS_REP_0_LONG + state);
    const count = isShort ? 1 : length(isRep ? REP_LENGTH : LENGTH);
    const back = isRep ? reps[reused] : distance(count);
    for (let index = reused; index > 0; index--) reps[index] = reps[index - 1];
    reps[0] = back;
    state = state >= 7 ? 10 + isRep : isShort ? 9 : 7 + isRep;
    for (const end = written + count; written < end; written++) output[written] = output[written - back - 1];
  }

  function decodeWhatHasCome() {
    while (written < output.length && input.read <= input.bytes.length && !input.isLow()) {
      if (bit(IS_MATCH + state)) match();
      else literal();
    }
  }

  // The range coder's first byte is always zero.
  coder[CODE] = new DataView(input.bytes.buffer).getUint32(input.read + 1);
  input.read += 5;
  do {
    await input.refill();
    decodeWhatHasCome();
  } while (input.isLow());
  // A sound stream leaves nothing in the range coder.
  if (coder[CODE] !== 0 || input.read !== input.bytes.length) throw new Error("the file is damaged or cut short");
  return output.subarray(known.length);
}
