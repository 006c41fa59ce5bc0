// Starts the app and fetches its parts when it asks for them. crates/bundle puts this in the page, before
// wasm-bindgen's script.

/** Lets the open lab have the network first. */
const OFFLINE_DELAY_MS = 1500;

/** @type {WebAssembly.Exports} */
let appExports = {};
/** @type {Map<string, Promise<unknown>>} Parts share chunks, and each must start only once. */
const startedChunks = new Map();

/** @param {ArrayBuffer[]} pieces */
function joined(pieces) {
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.byteLength, 0));
  let end = 0;
  for (const piece of pieces) {
    whole.set(new Uint8Array(piece), end);
    end += piece.byteLength;
  }
  return whole;
}

/** @param {string} file */
async function startChunks(file) {
  const part = await WebAssembly.compile(await bytesOf(file));
  const [names, ...kinds] = ["chunk", "head", "code", "tail"].map((kind) => WebAssembly.Module.customSections(part, kind));
  const starts = names.map((encoded, index) => {
    const name = new TextDecoder().decode(encoded);
    const started =
      startedChunks.get(name) ??
      WebAssembly.instantiate(joined(kinds.map((pieces) => pieces[index])), { __wasm_split: appExports });
    startedChunks.set(name, started);
    return started;
  });
  await Promise.all(starts);
}

/** @type {Map<string, Promise<boolean>>} */
const loads = new Map();

/** Whether it came. A failure is forgotten, so that the app can ask again. @param {string} file */
function load(file) {
  const loading = loads.get(file) ?? startChunks(file).then(() => true, () => !loads.delete(file));
  loads.set(file, loading);
  return loading;
}

/** The app imports `__wasm_split_load_PART`, and gives it the place in its table of a function to call back. */
export const loaders = new Proxy(
  {},
  {
    get: (_, name) => async (/** @type {number} */ callback, /** @type {number} */ context) => {
      const part = String(name).replace("__wasm_split_load_", "");
      const hasLoaded = await load(folder ? `${part}.wasm` : "parts.wasm");
      const table = /** @type {{ get(place: number): (context: number, hasLoaded: boolean) => void }} */ (
        appExports.__indirect_function_table
      );
      table.get(callback)(context, hasLoaded);
    },
  },
);

/** The home page shows it. @param {"saving" | "ready" | "failed"} state */
function reportOffline(state) {
  const { dataset } = document.documentElement;
  // A new version that fails leaves the kept one as it was.
  if (dataset.offline !== "ready") dataset.offline = state;
  dispatchEvent(new Event("fewerbits-offline"));
}

/** Where it is refused, as in some private windows, the site still works online. */
async function saveOffline() {
  const kept = await navigator.serviceWorker.register("offline.js").catch(() => null);
  const worker = kept?.installing;
  if (!kept) reportOffline("failed");
  worker?.addEventListener("statechange", () => worker.state === "redundant" && reportOffline("failed"));
  await kept?.update().catch(() => null);
}

/** @param {(options: { module_or_path: ArrayBuffer }) => Promise<WebAssembly.Exports>} init */
export async function start(init) {
  try {
    appExports = await init({ module_or_path: await bytesOf("app.wasm") });
  } catch (error) {
    const message = document.querySelector(".loading p");
    // The app had started, so this is a crash.
    if (!message) throw error;
    // A page with no origin, in a sandboxed frame or opened from a disk, may not read its own files. The single file needs none.
    if (folder && origin === "null") return location.replace(`fewerbits.html${location.hash}`);
    message.setAttribute("role", "alert");
    message.replaceChildren(`The course did not load. Check the connection and reload the page. (${String(error)})`);
    return;
  }
  // A picture embedded in another page should not fetch the whole course.
  if (folder && window.top === window && "serviceWorker" in navigator) {
    reportOffline("saving");
    // A worker becomes active only once it has kept a whole build.
    void navigator.serviceWorker.ready.then(() => reportOffline("ready"));
    setTimeout(() => void saveOffline(), OFFLINE_DELAY_MS);
    addEventListener("online", () => void saveOffline());
  }
}
