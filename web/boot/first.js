// Shows a page's first frame, which was drawn at build time, until the app has drawn its own.
// crates/bundle puts this at the top of the hosted page, so that the frame is asked for before any code.

/**
 * @typedef {{ width: number, height: number, picture: string, caption: string }} Frame
 * @typedef {{ page: string, frames: Frame[] }} FirstFrames
 */

/** @param {string} folder @param {string[]} labs */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- crates/bundle appends the call.
function showFirstFrames(folder, labs) {
  const first = Object.assign(document.createElement("div"), { id: "first" });
  const parsed = new Promise((done) => document.addEventListener("readystatechange", done, { once: true }));
  const changes = new MutationObserver(handOver);
  const listening = new AbortController();
  const { signal } = listening;
  /** @type {Frame[]} */
  let frames = [];

  /** A link with any input, step or mode has none. */
  function pageName() {
    const name = /^(?:#\/?(\w*)(?:\?(?:play=1)?)?)?$/.exec(location.hash);
    return name && (name[1] ? labs.find((lab) => lab === name[1]) : "home");
  }

  /** The app works out of sight until it has a picture, or a fault to report. A lab that is measuring has one step. */
  function handOver() {
    const app = document.getElementById("app");
    const hasDrawn = app?.querySelector(".stage svg > *") && !app.querySelector('.player [max="0"]');
    if (app && !hasDrawn && !app.querySelector("[role=alert]") && pageName()) return;
    const focused = first.querySelector("a:focus")?.getAttribute("href");
    first.remove();
    if (focused) /** @type {HTMLElement | null | undefined} */ (app?.querySelector(`a[href="${focused}"]`))?.focus();
    changes.disconnect();
    listening.abort();
  }

  /** @param {Frame} frame */
  function write({ caption }) {
    const old = first.querySelector("figcaption p");
    if (old) old.outerHTML = caption;
  }

  /** Shows the frame that was laid out for a stage most like this one. */
  function draw() {
    const stage = first.querySelector(".stage");
    if (!stage) return;
    // The caption takes its room first.
    write(frames[0]);
    /** @param {Frame} frame */
    const misfit = ({ width, height }) => 2 * Math.abs(Math.log(width / stage.clientWidth)) + Math.abs(Math.log(height / stage.clientHeight));
    const best = frames.reduce((one, other) => (misfit(other) < misfit(one) ? other : one));
    stage.innerHTML = best.picture;
    write(best);
  }

  async function show() {
    const name = pageName();
    first.remove();
    if (!name) return listening.abort();
    const response = await fetch(`${folder}${name}.json`, { priority: "high" });
    /** @type {unknown} */
    const body = await response.json();
    const file = /** @type {FirstFrames} */ (body);
    await parsed;
    if (signal.aborted || name !== pageName()) return;
    first.innerHTML = file.page;
    frames = file.frames;
    document.getElementById("app")?.after(first);
    draw();
    changes.observe(document.body, { subtree: true, childList: true, attributeFilter: ["role", "max"] });
    handOver();
  }

  // Without its first frame, the page says that it is loading.
  const tryToShow = () => void show().catch(() => first.remove());
  tryToShow();
  addEventListener("hashchange", tryToShow, { signal });
  addEventListener("resize", draw, { signal });
}
