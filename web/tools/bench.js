// The browser's half of `cargo xtask bench`. crates/bench decides what to measure, and asks for it on standard input.
// A question is a line of JSON with a function's name and its argument. The answer is a line of JSON too.

import { randomBytes } from "node:crypto";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";

import { chromium } from "@playwright/test";

import { countFrames, loadCoder, markMoves, watchMemory } from "./bench-in-page.js";
import { timeOpening } from "./bench-opening.js";
import { buildIn, codeSize, offlineSizes, openingSizes, total, unpacked } from "./downloads.js";

const folder = (process.env.SITE_FOLDER = process.env.FEWERBITS_DIST ?? "dist");
const site = (process.env.SITE_URL = `http://127.0.0.1:${process.env.FEWERBITS_PORT ?? "8181"}/course/`);
process.env.SITE_GZIP = "1";
await import("./static-server.js");
const script = await readFile(path.join(buildIn(folder), "fewerbits-worker.js"), "utf8");

const browser = await chromium.launch({
  executablePath: process.env.FEWERBITS_CHROMIUM,
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
});
let page = await browser.newPage();
/** @type {import("@playwright/test").JSHandle<Awaited<ReturnType<typeof loadCoder>>>} */
let coder;

/** @param {"block" | "allow"} serviceWorkers */
async function freshPage(serviceWorkers = "block") {
  await page.close();
  page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers });
}

/**
 * Opens a lab afresh, and gives the number of steps in each phase.
 * @param {string} link
 * @param {string | null} earlier The folder of another site, to open in place of this one.
 */
async function openLab(link, earlier = null) {
  await freshPage();
  if (earlier) {
    await page.route(`${site}**`, (route) =>
      route.fulfill({ path: path.join(earlier, route.request().url().slice(site.length) || "index.html") }),
    );
  }
  await page.goto(`${site}#/${link}`);
  const [phases, refusal] = [page.locator("main .phases"), page.getByRole("alert")];
  await phases.or(refusal).first().waitFor();
  if (await refusal.count()) throw new Error(`${link.slice(0, 60)}: ${await refusal.innerText()}`);
  const columns = (await phases.getAttribute("style")) ?? "";
  return [...columns.matchAll(/(\d+)fr/g)].map(([, steps]) => Number(steps));
}

const answers = {
  /** Readies the site's worker module for `time`, and gives the packed file. @param {{ bytes: number[], coder: string }} job */
  async load(job) {
    await freshPage();
    // Only an isolated page gets a fine clock.
    const headers = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };
    await page.route(site, (route) => route.fulfill({ contentType: "text/html", body: "<title>Coders</title>", headers }));
    await page.goto(site);
    const wasm = (await unpacked(folder, "fewerbits-worker_bg.wasm")).toString("base64");
    coder = await page.evaluateHandle(loadCoder, { script, wasm, key: job.coder, file: Buffer.from(job.bytes).toString("base64") });
    return [...Buffer.from(await coder.evaluate(({ packedText }) => packedText), "base64")];
  },

  /** @param {"pack" | "unpack"} action */
  time: (action) => coder.evaluate((coder, action) => coder.seconds(action), action),

  /** The seconds that the files lab takes over this much noise, and its worker's peak bytes. @param {number} length */
  async survey(length) {
    const scratch = await mkdtemp(path.join(tmpdir(), "fewerbits-"));
    try {
      await writeFile(path.join(scratch, "noise"), randomBytes(length));
      await freshPage();
      await page.route("**/fewerbits-worker.js", (route) => route.fulfill({ body: `(${String(watchMemory)})();${script}` }));
      await page.goto(`${site}#/files?sample=own`);
      await page.getByLabel("Choose a file").setInputFiles(path.join(scratch, "noise"));
      const start = performance.now();
      const [text, timeout] = [`${length.toLocaleString("en")} bytes`, 1_800_000];
      await page.waitForFunction((text) => document.querySelector("main [role=status]")?.textContent.includes(text), text, { timeout, polling: 50 });
      return [(performance.now() - start) / 1000, Number(await page.workers()[0].evaluate("memory.buffer.byteLength"))];
    } finally {
      await rm(scratch, { recursive: true });
    }
  },

  /** The bytes that opening a link fetches. @param {string} link */
  async weigh(link) {
    await freshPage();
    return total(await openingSizes(page, folder, `${site}#/${link}`));
  },

  /** The bytes of the offline copy, and of the code in it. */
  async weighOffline() {
    await freshPage("allow");
    return [total(await offlineSizes(page, folder, site)), codeSize(folder)];
  },

  open: openLab,

  /** @param {{ link: string, bitsPerSecond: number, latency: number }} job */
  async visit({ link, ...line }) {
    await freshPage();
    return timeOpening(page, `${site}#/${link}`, line);
  },

  /**
   * The milliseconds of each move's dearest frame, by the clock of the page's thread, which stands while it waits.
   * @param {[number, number][]} moves
   */
  async move(moves) {
    await browser.startTracing(page, { categories: ["-*", "blink.user_timing"] });
    await page.evaluate(markMoves, moves);
    /** @type {unknown} */
    const trace = JSON.parse(String(await browser.stopTracing()));
    const { traceEvents } = /** @type {{ traceEvents: { name: string, ts: number, tts: number }[] }} */ (trace);
    /** @type {number[]} */
    const times = [];
    let started = NaN;
    for (const { name, tts } of traceEvents.sort((a, b) => a.ts - b.ts)) {
      if (name === "move") times.push(0);
      if (name === "frame") times.push(Math.max(times.pop() ?? NaN, (tts - started) / 1000));
      if (name === "move" || name === "frame") started = tts;
    }
    if (times.length < moves.length || !times.every((time) => time > 0)) throw new Error("The trace lacks some moves");
    return times;
  },

  /**
   * The share of its frames that each of a few moves drops on a slowed processor. One more goes first, to warm up.
   * @param {{ link: string, earlier: string | null, moves: number, slowdown: number }} job
   */
  async drop({ link, earlier, moves, slowdown }) {
    await openLab(link, earlier);
    await page.waitForTimeout(500);
    await page.evaluate(countFrames);
    const session = await page.context().newCDPSession(page);
    await session.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
    const shares = [];
    while (shares.length < moves) {
      const { drawn, due } = await page.evaluate(countFrames);
      shares.push(Math.max(0, 1 - drawn / due));
    }
    return shares;
  },
};

try {
  for await (const line of createInterface({ input: process.stdin })) {
    /** @type {unknown} */
    const question = JSON.parse(line);
    const [name, argument] = /** @type {[keyof typeof answers, never]} */ (question);
    console.log(JSON.stringify(await answers[name](argument)));
  }
} finally {
  await browser.close();
}
process.exit();
