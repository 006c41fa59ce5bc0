// Starts the app and fetches its parts when it asks for them. crates/bundle puts this in the page, before
// wasm-bindgen's script.

/** Lets the open lab have the network first. */
const OFFLINE_DELAY_MS = 1500;

/** @typedef {WebAssembly.Exports & { __indirect_function_table: { get(slot: number): (...values: unknown[]) => void } }} App */
/** @type {Promise<App>} */
let app;
/** @type {Map<string, Promise<boolean>>} By the file. A part that came in the file of another is here too. */
const loads = new Map();

/** A part imports the app's memory and table, and its functions by their slots. @param {string} file */
async function startPart(file) {
  const bytes = await bytesOf(file);
  const exports = await app;
  const slots = new Proxy({}, { get: (_, slot) => exports.__indirect_function_table.get(Number(slot)) });
  const { module } = await WebAssembly.instantiate(bytes, { __wasm_split: exports, slots });
  for (const other of WebAssembly.Module.customSections(module, "part")) {
    loads.set(`${new TextDecoder().decode(other)}.wasm`, Promise.resolve(true));
  }
}

/** The single file and the offline copy have every part in one. @param {string} part */
function fileOf(part) {
  // A page with no origin is not allowed to ask.
  const keeper = folder && origin !== "null" && navigator.serviceWorker?.controller;
  const isKept = keeper && keeper.scriptURL === new URL("offline.js", location.href).href;
  return folder && !isKept ? `${part}.wasm` : "parts.wasm";
}

/** Whether it came. A failure is forgotten, so that the app can ask again. @param {string} part */
function load(part) {
  const file = loads.has(`${part}.wasm`) ? `${part}.wasm` : fileOf(part);
  const loading = loads.get(file) ?? startPart(file).then(() => true, () => !loads.delete(file));
  loads.set(file, loading);
  return loading;
}

/** The app imports `__wasm_split_load_PART`, and gives it the place in its table of a function to call back. */
export const loaders = new Proxy(
  {},
  {
    get: (_, name) => async (/** @type {number} */ callback, /** @type {number} */ context) => {
      const hasLoaded = await load(String(name).replace("__wasm_split_load_", ""));
      (await app).__indirect_function_table.get(callback)(context, hasLoaded);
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

/** The part that the link is sure to need, if any, so that it can come beside the app. @param {string[]} labs */
function firstPart(labs) {
  const [page, query] = location.hash.replace(/^#\/?/, "").split("?");
  const hasStage = ["watch", "try"].includes(new URLSearchParams(query).get("mode") ?? "watch");
  return page ? labs.find((lab) => lab === page && hasStage) : "home";
}

/**
 * @param {() => WebAssembly.Imports} imports From wasm-bindgen's script, as `run` is.
 * @param {(instance: WebAssembly.Instance) => App} run
 * @param {string[]} labs
 */
export async function start(imports, run, labs) {
  app = bytesOf("app.wasm").then(async (bytes) => run((await WebAssembly.instantiate(bytes, imports())).instance));
  const part = firstPart(labs);
  if (part) void load(part);
  try {
    await app;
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
