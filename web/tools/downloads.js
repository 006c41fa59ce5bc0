// What the site costs to fetch, in bytes on the wire from a host that gzips. The tests hold these figures, and
// `cargo xtask bench` prints them.

import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { runInThisContext } from "node:vm";
import { gzipSync } from "node:zlib";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {Record<string, number>} Sizes By the name of the file. */

/** @param {Sizes} sizes */
export const total = (sizes) => Object.values(sizes).reduce((sum, size) => sum + size, 0);

/** @param {string} site The site's folder. */
export const buildIn = (site) => path.join(site, readdirSync(site).find((name) => name.startsWith("build-")) ?? "");

/** Reads the files of a build as the page does, with its own scripts. @param {(name: string) => Promise<Response>} responseOf */
export function unpackerOf(responseOf) {
  const scripts = ["lzma", "unpack"].map((name) => readFileSync(new URL(`../boot/${name}.js`, import.meta.url), "utf8"));
  /** @type {unknown} */
  const made = runInThisContext(`(() => {${scripts.join("\n")}\nreturn unpacking;})()`);
  return /** @type {typeof unpacking} */ (made)(responseOf);
}

/** A file of the build, unpacked. @param {string} site @param {string} name */
export async function unpacked(site, name) {
  const bytesOf = unpackerOf((name) => Promise.resolve(new Response(readFileSync(path.join(buildIn(site), name)))));
  return Buffer.from(await bytesOf(name));
}

/** A file that is fetched twice counts twice. @param {string} site @param {string[]} addresses */
function sizesOf(site, addresses) {
  /** @type {Sizes} */
  const sizes = {};
  for (const address of addresses) {
    const name = new URL(address).pathname.replace(/.*?\/(build-[^/]+\/)?([^/]*)$/, "$1$2") || "index.html";
    sizes[name] = (sizes[name] ?? 0) + gzipSync(readFileSync(path.join(site, name))).length;
  }
  return sizes;
}

/**
 * Opens an address, and gives all that is fetched until `ready` shows and the network is quiet. The page must be
 * new, and its service workers blocked.
 * @param {Page} page @param {string} site @param {string} address @param {string} ready A selector.
 */
export async function openingSizes(page, site, address, ready = "#app .stage svg > *") {
  /** @type {string[]} */
  const fetched = [];
  page.on("request", (request) => request.url().startsWith("http") && fetched.push(request.url()));
  await page.goto(address);
  await page.locator(ready).first().waitFor();
  // Playwright's own "networkidle" comes only once, which may be before the app has started.
  for (let seen = 0; seen < fetched.length; ) {
    seen = fetched.length;
    await page.waitForTimeout(500);
  }
  return sizesOf(site, fetched);
}

/**
 * Opens an address, and gives what the service worker keeps, with its own script.
 * @param {Page} page @param {string} site @param {string} address
 */
export async function offlineSizes(page, site, address) {
  await page.goto(address);
  const kept = await page.evaluate(async () => {
    const { active } = await navigator.serviceWorker.ready;
    const cache = await caches.open((await caches.keys())[0]);
    return [active?.scriptURL ?? "", ...(await cache.keys()).map((request) => request.url)];
  });
  return sizesOf(site, kept);
}

/** The app and its parts with each function once, packed. It stands in for the unsplit module. @param {string} site */
export const codeSize = (site) => total(sizesOf(buildIn(site), ["file:///app.wasm", "file:///parts.wasm"]));
