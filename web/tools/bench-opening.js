// Times a first visit on a slow line, for `bench.js`.

/** Runs in the page. Gives the milliseconds until any picture is in sight, and until the app's own is. */
async function watchPictures() {
  /** @param {string} selector */
  async function seen(selector) {
    const isSeen = () => [...document.querySelectorAll(selector)].some((shape) => shape.checkVisibility({ visibilityProperty: true }));
    while (!isSeen()) await new Promise(requestAnimationFrame);
    // By the next frame, this one has been painted.
    await new Promise(requestAnimationFrame);
    return performance.now();
  }
  const [picture, usable] = await Promise.all([seen(".stage > svg"), seen("#app .stage > svg")]);
  const app = /** @type {PerformanceResourceTiming[]} */ (performance.getEntriesByType("resource")).find(({ name }) => name.endsWith("/app.wasm"));
  return [picture, app?.responseEnd, usable];
}

/**
 * The milliseconds until the first picture, until the app's module has come, and until the page can be used.
 * @param {import("@playwright/test").Page} page One that has fetched nothing yet.
 * @param {string} address
 * @param {{ bitsPerSecond: number, latency: number }} line
 */
export async function timeOpening(page, address, { bitsPerSecond, latency }) {
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  const throughput = bitsPerSecond / 8;
  await session.send("Network.emulateNetworkConditions", { offline: false, latency, downloadThroughput: throughput, uploadThroughput: throughput });
  await page.addInitScript(`window.opening = (${String(watchPictures)})()`);
  await page.goto(address, { waitUntil: "commit" });
  /** @type {unknown} */
  const times = await (await page.waitForFunction("window.opening", null, { timeout: 60_000 })).jsonValue();
  return times;
}
