import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";

import { type Page, expect as promptly } from "@playwright/test";

import { unpacked } from "../tools/downloads.js";
import { dist, root, test } from "./app";
import { axeFaults } from "./audit";

// A worker must start and finish before most things here show, which is slow in an unoptimised build.
const expect = promptly.configure({ timeout: 30_000 });
test.describe.configure({ timeout: 120_000 });

const CODERS = ["huffman", "adaptive-huffman", "range", "order0", "order1", "order2"];

/** The same bytes on every run. */
const noise = (length: number) => createHash("shake256", { outputLength: length }).digest();

const caption = (page: Page) => page.locator("main [role=status]").first();
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

/** By its whole name, as a progress bar may be called "unpacking". */
const picker = (page: Page, name: string) => page.getByLabel(`${name}…`, { exact: true });

async function give(page: Page, label: string, name: string, buffer: Buffer) {
  await picker(page, label).setInputFiles({ name, mimeType: "application/octet-stream", buffer });
}

async function downloaded(page: Page, action: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

const packed = (page: Page) => downloaded(page, () => button(page, "Download packed").click());

/** A PNG that is black but for a white block of 8×8 pixels in its bottom right corner. */
async function png(page: Page, width: number, height: number) {
  const address = await page.evaluate(
    (size) => {
      const canvas = Object.assign(document.createElement("canvas"), size);
      const pen = canvas.getContext("2d")!;
      pen.fillRect(0, 0, size.width, size.height);
      pen.fillStyle = "white";
      pen.fillRect(size.width - 8, size.height - 8, 8, 8);
      return canvas.toDataURL();
    },
    { width, height },
  );
  return Buffer.from(address.slice(address.indexOf(",") + 1), "base64");
}

const originals: [string, Buffer, string][] = [
  ["an empty file", Buffer.alloc(0), "The file is empty"],
  ["one byte", Buffer.from("x"), "has 1 byte "],
  ["one repeated byte", Buffer.alloc(5000, 7), "has 5,000 bytes"],
  ["random bytes", noise(70_000), "has 70,000 bytes"],
  ["text", Buffer.from("Fewer bits, naïvely. ".repeat(100)), "has 2,200 bytes"],
];

/** The entropy and optimal Huffman bits of three files of the Canterbury corpus. */
const KNOWN: Record<string, [number, number] | undefined> = {
  "alice29.txt": [4.56768, 701_502],
  "kennedy.xls": [3.573471, 3_700_256],
  ptt5: [1.210176, 852_407],
};
if (process.env.FEWERBITS_CORPUS) {
  const folder = path.resolve(root, process.env.FEWERBITS_CORPUS);
  for (const { name } of readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile())) {
    const bytes = readFileSync(path.join(folder, name));
    originals.push([name, bytes, bytes.length ? `has ${bytes.length.toLocaleString("en")} byte` : "The file is empty"]);
  }
}

for (const [kind, original, count] of originals) {
  test(`every coder gives back ${kind}`, async ({ app, page }) => {
    await page.goto("./#/files");
    await give(page, "Choose a file", "mine.bin", original);
    for (const [index, coder] of CODERS.entries()) {
      await expect(caption(page)).toContainText(count);
      await page.getByLabel("Coder", { exact: true }).selectOption(coder);
      await app.idle();
      const { name, bytes } = await packed(page);
      expect([name, bytes[5]]).toEqual(["mine.bin.fwb", index + 1]);
      const restored = await downloaded(page, () => give(page, "Unpack", name, bytes));
      expect([restored.name, restored.bytes.equals(original)]).toEqual(["mine.bin", true]);
      await expect(page.getByText("Restored mine.bin")).toBeVisible();
      await button(page, "Close").click();
    }
    const known = KNOWN[kind];
    if (known) {
      await expect(caption(page)).toContainText(count);
      const { result } = await app.report();
      expect(result).toMatchObject({ entropy: expect.closeTo(known[0], 6), huffman_bits: known[1] });
    }
  });
}

test("the page and the command line share one format", async ({ page }) => {
  const fixture = (name: string) => readFile(new URL(`../../crates/pack/tests/fixtures/${name}`, import.meta.url));
  const text = await fixture("original.txt");
  await page.goto("./#/files");
  for (const coder of CODERS) {
    const stored = await fixture(`v1-${coder}.fwb`);
    const { bytes } = await downloaded(page, () => give(page, "Unpack", "old.fwb", stored));
    expect(bytes.equals(Buffer.concat([text, Buffer.alloc(2500, "-"), text]))).toBe(true);
  }
});

test("a sample has the size here that it has natively, and the download has that size", async ({ page }) => {
  await page.goto("./#/files?sample=text&step=9");
  await expect(caption(page)).toContainText("15,507 bytes");
  const { name, bytes } = await packed(page);
  expect([name, bytes.length]).toEqual(["text.fwb", 15_507]);
});

test("a damaged, cut or foreign file gets its own error and no download", async ({ page }) => {
  await page.goto("./#/files");
  const { bytes } = await packed(page);
  const downloads: unknown[] = [];
  page.on("download", (download) => downloads.push(download));
  const flipped = Buffer.from(bytes.map((byte, at) => (at === 99 ? byte ^ 1 : byte)));
  const cases: [Buffer, string][] = [
    [flipped, "is damaged"],
    [bytes.subarray(0, 500), "cut short"],
    [Buffer.concat([bytes, bytes]), "extra data"],
    [Buffer.alloc(0), "not a packed file"],
  ];
  for (const [buffer, message] of cases) {
    await give(page, "Unpack", "<b>.fwb", buffer);
    await expect(page.getByRole("alert")).toContainText(new RegExp(`^<b>\\.fwb: .*${message}`));
  }
  expect(downloads).toEqual([]);
});

test("cancelling ends the worker, and the lab goes on", async ({ page }) => {
  await page.goto("./#/files");
  await expect(caption(page)).toContainText("65,773 bytes");
  const large = test.info().outputPath("large.bin");
  await writeFile(large, noise(100_000_000));
  await picker(page, "Choose a file").setInputFiles(large);
  await expect(page.getByRole("progressbar", { name: /packing/ })).toBeVisible();
  await button(page, "Cancel").click();
  await rm(large);
  await expect(button(page, "Try again")).toBeFocused();
  await expect.poll(() => page.workers().length).toBe(0);
  await give(page, "Choose a file", "small.txt", Buffer.from("abracadabra"));
  await expect(caption(page)).toContainText("has 11 bytes");
});

test("a dropped file is measured, and outlasts a visit to its Huffman tree", async ({ page }) => {
  await page.goto("./#/files?sample=own&step=1");
  await expect(caption(page)).toContainText("Choose your file");
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["aaaabbcd"], "dropped.txt"));
    return data;
  });
  await expect(picker(page, "Choose a file")).toBeAttached();
  await page.dispatchEvent("main figure", "drop", { dataTransfer });
  await expect(page.getByText("dropped.txt")).toBeVisible();
  await expect(caption(page)).toContainText("H₀ = 1.75 bits");
  await button(page, "Build its Huffman tree").click();
  await expect(page.getByLabel("Source", { exact: true })).toHaveValue("a:4, b:2, c:1, d:1");
  await page.goBack();
  await expect(caption(page)).toContainText("H₀ = 1.75 bits");
});

test("an image wider than a tile is read to its last block", async ({ page }) => {
  await page.goto("./#/jpeg");
  await expect(caption(page)).toContainText("768 blocks");
  await give(page, "Choose an image", "wide.png", await png(page, 2056, 16));
  await expect(caption(page)).toContainText("514 blocks of 8×8 pixels. The one in column 0, row 0 has grey levels from 0 to 0");
  await expect(page.locator("main figure image").first()).toHaveAttribute("href", /^data:image\/png/);
  await page.goto("./#/jpeg?sample=own&block=256,1");
  await expect(caption(page)).toContainText("column 256, row 1 has grey levels from 255 to 255");
});

test("a sample image takes the bits here that it takes natively", async ({ page }) => {
  await page.goto("./#/jpeg?step=last");
  await expect(caption(page)).toContainText("4,463 bits");
  await page.getByLabel("Bits", { exact: true }).selectOption("7");
  await expect(caption(page)).toContainText("29,127 bits");
});

test("the sliders move the block and the stretch, and keep the focus", async ({ page }) => {
  await page.goto("./#/jpeg?block=3,4");
  const column = page.getByRole("slider", { name: "The block’s column" });
  await column.press("ArrowRight");
  // Not the caption, which can be a moment ahead of the picture.
  await expect(column).toHaveAttribute("aria-valuetext", "column 4");
  await page.keyboard.press("ArrowRight");
  await expect(caption(page)).toContainText("column 5, row 4");
  await page.goto("./#/files?step=last");
  await page.getByRole("slider", { name: "Place in the file" }).press("Home");
  await expect(caption(page)).toContainText("From byte 0,");
});

test("what is not an image, or is too large a one, is refused", async ({ page }) => {
  await page.goto("./#/jpeg");
  await give(page, "Choose an image", "notes.txt", Buffer.from("words"));
  await expect(page.getByRole("alert")).toContainText("notes.txt: The browser cannot read it as an image");
  expect(await axeFaults(page)).toEqual([]);
  await give(page, "Choose an image", "huge.png", await png(page, 5001, 5000));
  await expect(page.getByRole("alert")).toContainText("25 megapixels");
});

test("the coders and samples load only when a lab needs them", async ({ page }) => {
  const modules: Promise<Buffer>[] = [];
  page.on("response", (response) => {
    if (response.url().endsWith(".wasm")) modules.push(unpacked(dist, path.basename(response.url())));
  });
  await page.goto("./#/huffman");
  await expect(caption(page)).toBeVisible();
  const holdSample = async () => (await Promise.all(modules)).filter((wasm) => wasm.includes("hectopascals")).length;
  expect(await holdSample()).toBe(0);
  await page.goto("./#/files");
  await expect(caption(page)).toContainText("65,773 bytes");
  expect(await holdSample()).toBe(1);
});

test("a worker that does not load says so, and can be tried again", async ({ page }) => {
  await page.route("**/fewerbits-worker*", (route) => route.abort());
  await page.goto("./#/files");
  await expect(page.getByRole("alert")).toContainText("did not load");
  await page.unrouteAll();
  await button(page, "Try again").click();
  await expect(caption(page)).toContainText("65,773 bytes");
});
