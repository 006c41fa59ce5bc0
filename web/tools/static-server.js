// Serves SITE_FOLDER at SITE_URL for the browser tests, as a plain static host would:
// anything outside the sub-path or the folder is a 404. With SITE_GZIP it compresses, for timing a slow line.

import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";
import { gzipSync } from "node:zlib";

const types = new Map([
  [".css", "text/css; charset=utf-8"],
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".json", "application/json"],
  [".png", "image/png"],
  [".svg", "image/svg+xml"],
  [".txt", "text/plain; charset=utf-8"],
  [".wasm", "application/wasm"],
  [".webmanifest", "application/manifest+json"],
]);

const folder = path.resolve(process.env.SITE_FOLDER ?? "");
const site = new URL(process.env.SITE_URL ?? "");
const caching = process.env.SITE_CACHING ? { "Cache-Control": process.env.SITE_CACHING } : {};
const encoding = process.env.SITE_GZIP ? { "Content-Encoding": "gzip" } : undefined;

/** @param {string} address */
async function load(address) {
  const { pathname } = new URL(address, site);
  const name = decodeURIComponent(pathname.slice(site.pathname.length));
  const file = path.join(folder, name, pathname.endsWith("/") ? "index.html" : "");
  if (!pathname.startsWith(site.pathname) || !file.startsWith(folder + path.sep)) {
    throw new Error("outside the site");
  }
  return { body: await readFile(file), type: types.get(path.extname(file)) ?? "application/octet-stream" };
}

if (!existsSync(path.join(folder, "index.html"))) {
  console.error(`${folder} holds no site: run \`cargo xtask dist\` first`);
  process.exit(1);
}

createServer((request, response) => {
  load(request.url ?? "/").then(
    ({ body, type }) => response.writeHead(200, { "Content-Type": type, ...caching, ...encoding }).end(encoding ? gzipSync(body) : body),
    () => response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found"),
  );
}).listen(Number(site.port), "127.0.0.1");
