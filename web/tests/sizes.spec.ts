// What the site costs to fetch, and the packing that keeps that small. A `--dev` build is neither split nor packed.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

import { buildIn, codeSize, offlineSizes, openingSizes, total, unpacked, unpackerOf } from "../tools/downloads.js";
import { dist, expect, LABS, test } from "./app";

const BUDGET_BYTES = 300_000;

const OPENINGS: [name: string, link: string, ready?: string][] = [
  // A lab that is still measuring its file has one step.
  ...LABS.map((lab): [string, string, string] => [lab, lab, '#app .player [max]:not([max="0"])']),
  ["the home page", ""],
  ["a Read page, with its font,", "huffman?mode=read", "math"],
];

for (const [name, link, ready] of OPENINGS) {
  test(`${name} opens within the download budget`, async ({ page }) => {
    const sizes = await openingSizes(page, dist, `./#/${link}`, ready);
    expect(Object.keys(sizes).filter((file) => file.endsWith(".wasm")).length).toBeGreaterThanOrEqual(2);
    expect(total(sizes), JSON.stringify(sizes)).toBeLessThanOrEqual(BUDGET_BYTES);
  });
}

test.describe("the offline copy", () => {
  test.use({ serviceWorkers: "allow" });

  test("holds the code once", async ({ page }) => {
    const sizes = await offlineSizes(page, dist, "./");
    expect(total(sizes)).toBeGreaterThan(codeSize(dist));
    // The target is 1.4 times the unsplit module, and a tenth is allowed for `codeSize` standing in for it.
    expect(total(sizes), JSON.stringify(sizes)).toBeLessThanOrEqual((1.4 / 1.1) * codeSize(dist));
  });
});

test.describe("a packed file", () => {
  const stored = (name: string) => readFileSync(path.join(buildIn(dist), name));
  const readerWith = (keys: BodyInit) =>
    unpackerOf((name) => Promise.resolve(new Response(name === "keys.wasm" ? keys : stored(name))));

  test("unpacks to a valid module that has code", async () => {
    const bytesOf = readerWith(stored("keys.wasm"));
    const names = readdirSync(buildIn(dist)).filter((name) => name.endsWith(".wasm") && name !== "thumbnails.wasm");
    expect(names.length).toBeGreaterThan(2 * LABS.length);
    for (const name of names) {
      expect(WebAssembly.Module.imports(new WebAssembly.Module(await bytesOf(name))), name).not.toEqual([]);
    }
  });

  test("unpacks the same when it arrives a byte at a time", async () => {
    const bytes = [...stored("keys.wasm")];
    const trickle = new ReadableStream({
      pull: (stream) => (bytes.length ? stream.enqueue(Uint8Array.from(bytes.splice(0, 1))) : stream.close()),
    });
    expect(Buffer.from(await readerWith(trickle)("keys.wasm"))).toEqual(await unpacked(dist, "keys.wasm"));
  });

  for (const [fault, spoil] of Object.entries<(file: Buffer) => Buffer>({
    "cut short": (file) => file.subarray(0, -1),
    "cut in half": (file) => file.subarray(0, file.length / 2),
    "changed in one bit": (file) => file.fill(file[file.length - 99] ^ 1, file.length - 99, file.length - 98),
    "a network's sign-in page": () => Buffer.from("<h1>Sign in to use this network</h1>"),
  })) {
    test(`that is ${fault} is reported, and a part can be tried again`, async ({ app, page }) => {
      for (const name of ["app.wasm", "fano.wasm"]) {
        await page.route(`**/${name}`, (route) => route.fulfill({ body: spoil(stored(name)) }));
        await page.goto("about:blank");
        await page.goto("./#/fano?source=1,2,3");
        await expect(page.getByRole("alert")).toContainText("did not load");
        await page.unrouteAll();
      }
      await app.button("Try again").click();
      await expect(app.step).toHaveAttribute("max", /^[1-9]/);
    });
  }
});
