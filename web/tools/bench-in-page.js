// What bench.js runs inside the browser. Each function is sent as text, so none can use another.

/**
 * @typedef {{ bytes: Uint8Array, madeAt: number }} Result
 * @typedef {{ pack(coder: string): Result }} Subject
 * @typedef {((options: { module_or_path: Uint8Array }) => Promise<unknown>) & {
 *   unpack(packed: Uint8Array): Result,
 *   Subject: { ofFile(bytes: Uint8Array): Subject },
 * }} Module
 */

/**
 * Starts the worker's module on a file. Both come in base64.
 * @param {{ script: string, wasm: string, file: string, key: string }} job
 */
export async function loadCoder({ script, wasm, file, key }) {
  const decode = (/** @type {string} */ text) => Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0));
  /** @type {unknown} */
  const bindings = (0, eval)(`${script}\nwasm_bindgen`);
  const module = /** @type {Module} */ (bindings);
  // As natively, the clock stops once the output is in the coder's memory.
  const keepResult = (/** @type {Uint8Array} */ bytes) => ({ madeAt: performance.now(), bytes: bytes.slice() });
  Object.assign(self, { reportProgress() {}, keepResult });
  await module({ module_or_path: decode(wasm) });
  const original = decode(file);
  const subject = module.Subject.ofFile(original);
  const packed = subject.pack(key).bytes;
  return {
    packedText: btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join("")),
    /** The best of five runs. @param {"pack" | "unpack"} action */
    seconds(action) {
      const expected = action === "pack" ? packed : original;
      const run = () => {
        const start = performance.now();
        const { bytes, madeAt } = action === "pack" ? subject.pack(key) : module.unpack(packed);
        if (indexedDB.cmp(bytes, expected) !== 0) throw new Error(`${key} gave the wrong output`);
        return (madeAt - start) / 1000;
      };
      return Math.min(...Array.from({ length: 5 }, run));
    },
  };
}

/** Makes a worker's WebAssembly memory a global, `memory`. It never shrinks, so its size is its peak. */
export function watchMemory() {
  const instantiate = WebAssembly.instantiate;
  /** @param {BufferSource} bytes @param {WebAssembly.Imports} imports */
  const watched = async (bytes, imports) => {
    const made = await instantiate(bytes, imports);
    Object.assign(self, { memory: made.instance.exports.memory });
    return made;
  };
  Object.assign(WebAssembly, { instantiate: watched });
}

/**
 * Moves the scrubber. A mark named "move" begins each move, and one named "frame" ends each of its frames.
 * Two moves in three are followed until they are at rest. The next step cuts the third short.
 * @param {[number, number][]} moves Each is from one step to another.
 */
export async function markMoves(moves) {
  const slider = /** @type {HTMLInputElement} */ (document.querySelector("input[aria-label=Step]"));
  const isMoving = () => document.querySelector("[data-moving]") !== null;
  // A move is shown in a few long strides, which saves waiting and gives each frame more to paint.
  let clock = performance.now();
  performance.now = () => clock;
  // Yew puts off the rest of a render once this clock has moved 16 ms. Stopping it keeps all of a step in its own frame.
  Date.now = () => 0;

  /** @param {number} step @param {{ counts: boolean, toRest: boolean }} how */
  const go = async (step, { counts, toRest }) => {
    if (counts) performance.mark("move");
    slider.value = String(step);
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    for (let frames = 0; frames < 2 || (isMoving() && (toRest || frames < 5)); frames++) {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      if (counts) performance.mark("frame");
      if (!slider.ariaValueText?.replaceAll(",", "").startsWith(`${step + 1} of`)) throw new Error(`Step ${step} was not shown in time`);
      clock += counts ? 300 : 3000;
    }
  };

  for (const [index, [from, to]] of moves.entries()) {
    if (slider.valueAsNumber !== from) await go(from, { counts: false, toRest: true });
    await go(to, { counts: true, toRest: index % 3 !== 2 });
  }
}

/**
 * Presses Next, and gives the frames drawn and the frames due until the picture is at rest, which is when the app
 * stops asking for frames. That holds in every release, however it draws.
 */
export async function countFrames() {
  const onFrame = requestAnimationFrame.bind(window);
  const nextFrame = () => new Promise((/** @type {FrameRequestCallback} */ resolve) => onFrame(resolve));
  let requests = 0;
  window.requestAnimationFrame = (draw) => (requests++, onFrame(draw));

  const start = await nextFrame();
  await new Promise((resolve) => setTimeout(resolve));
  /** @type {HTMLElement} */ (document.querySelector("[aria-label='Next step']")).click();
  const count = { drawn: 0, due: 0 };
  // Yew may put off the start of a move, so a few calm frames do not end it.
  for (let drawn = 1, calm = 0; calm < 12; drawn++) {
    const time = await nextFrame();
    [calm, requests] = [requests > 0 ? 0 : calm + 1, 0];
    // The last frame asks for no other, and the start of the one after it tells how long it took.
    if (calm <= 2) Object.assign(count, { drawn, due: Math.round(((time - start) * 60) / 1000) });
  }
  window.requestAnimationFrame = onFrame;
  if (count.drawn <= 2) throw new Error("Nothing moved");
  return count;
}
