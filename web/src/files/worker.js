// The worker's side of worker.rs. It runs after the script that wasm-bindgen writes for crates/worker.
// The first message is the module's bytes. Each later one is a job, answered by progress and then one result.

/**
 * @typedef {{ paste(left: number, top: number, width: number, rgba: Uint8ClampedArray): void }} Pixels
 * @typedef {{ digest(request: Uint8Array): Bytes, pack(coder: string): Blob, free(): void }} Subject
 * @typedef {Uint8Array<ArrayBuffer>} Bytes
 * @typedef {((options: { module_or_path: Bytes }) => Promise<unknown>) & {
 *   checkLength(length: number): void,
 *   checkPacked(start: Bytes, length: number): void,
 *   unpack(packed: Bytes): Blob,
 *   Pixels: { blank(width: number, height: number): Pixels },
 *   Subject: { ofFile(bytes: Bytes): Subject, ofImage(pixels: Pixels): Subject, ofSample(request: Bytes): Subject },
 * }} Module
 * @typedef {{ action: "digest" | "pack", request: Bytes, file?: File, isImage?: boolean, coder?: string }} SurveyJob
 * @typedef {SurveyJob | { action: "unpack", file: File }} Job
 */

/** Small enough for the canvas of any phone. */
const TILE = 2048;
/** More than a packed file's header. */
const START_BYTES = 256;

/** Its message is the kind of fault, which worker.rs puts into words. */
class BadFile extends Error {}

/** @param {Module} wasm */
function serve(wasm) {
  /** @type {Promise<unknown> | undefined} */
  let ready;
  /** @type {Subject | undefined} A worker only ever sees one file. */
  let own;

  /** @param {Blob} blob */
  const read = async (blob) => {
    const buffer = await blob.arrayBuffer().catch(() => {
      throw new BadFile("unreadable");
    });
    return new Uint8Array(buffer);
  };

  /** @param {File} file */
  const decode = async (file) => {
    const bitmap = await createImageBitmap(file).catch(() => {
      throw new BadFile("not-an-image");
    });
    const pixels = wasm.Pixels.blank(bitmap.width, bitmap.height);
    const [width, height] = [Math.min(TILE, bitmap.width), Math.min(TILE, bitmap.height)];
    const canvas = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
    if (!canvas) throw new RangeError();
    for (let top = 0; top < bitmap.height; top += height) {
      for (let left = 0; left < bitmap.width; left += width) {
        canvas.clearRect(0, 0, width, height);
        canvas.drawImage(bitmap, -left, -top);
        pixels.paste(left, top, width, canvas.getImageData(0, 0, width, height).data);
      }
    }
    bitmap.close();
    return pixels;
  };

  /** @param {SurveyJob} job */
  const subjectOf = async ({ request, file, isImage }) => {
    if (!file) return wasm.Subject.ofSample(request);
    wasm.checkLength(file.size);
    own ??= isImage ? wasm.Subject.ofImage(await decode(file)) : wasm.Subject.ofFile(await read(file));
    return own;
  };

  /** @param {Job} job */
  const run = async (job) => {
    await ready;
    if (job.action === "unpack") {
      wasm.checkPacked(await read(job.file.slice(0, START_BYTES)), job.file.size);
      return wasm.unpack(await read(job.file));
    }
    const subject = await subjectOf(job);
    const result = job.action === "pack" ? subject.pack(job.coder ?? "") : subject.digest(job.request);
    if (subject !== own) subject.free();
    return result;
  };

  /** @param {unknown} error */
  const explain = (error) => {
    if (error instanceof BadFile) return { error: "", kind: error.message };
    if (error instanceof Error && error.name === "Error") return { error: error.message };
    return { error: String(error), kind: "stopped" };
  };

  /** @param {string} label @param {number} done */
  const reportProgress = (label, done) => self.postMessage({ label, done });
  /** @param {Bytes} bytes */
  const keepResult = (bytes) => new Blob([bytes]);
  Object.assign(self, { reportProgress, keepResult });

  /** @param {MessageEvent<Bytes | Job>} message */
  self.onmessage = ({ data }) => {
    if (data instanceof Uint8Array) {
      ready = wasm({ module_or_path: data });
      return;
    }
    run(data).then(
      (result) => self.postMessage({ result }),
      (/** @type {unknown} */ error) => self.postMessage(explain(error)),
    );
  };
}

// @ts-expect-error The script before this one declares it.
const bindings = /** @type {unknown} */ (wasm_bindgen);
serve(/** @type {Module} */ (bindings));
