import { readFileSync } from "node:fs";
import path from "node:path";

import { App, expect, root, test } from "./app";

async function miss(app: App, skill: string, seed = 1) {
  await app.open(`huffman?mode=practise&skill=${skill}&seed=${seed}`);
  await app.button("Show the answer").click();
}

async function exported(app: App) {
  await app.open("progress");
  return (JSON.parse(await app.download(app.button("Export"))) as { answers: { skill: string }[] }).answers;
}

test("a miss shows on the home page and comes back in the review", async ({ app, page }) => {
  await miss(app, "decode");
  await page.reload();
  await app.open("");
  await expect(page.getByRole("img", { name: "Missed last time" })).toHaveCount(1);
  await app.link("Mixed review").click();
  await expect(page.locator(".problem h2")).toContainText("Decode with a tree");
});

test("an answer that cannot be read costs no attempt", async ({ app, page }) => {
  await app.open("huffman?mode=practise&skill=build&seed=1");
  for (const blank of await page.locator(".answer input").all()) await blank.fill("?");
  await app.button("Check").click();
  await expect(app.alert).toContainText("Not marked");
  expect(await exported(app)).toEqual([]);
});

test("progress is imported, exported whole and reset", async ({ app, page }) => {
  const fixture = (version: number) => path.join(root, `crates/labs/tests/fixtures/progress-v${version}.json`);
  await app.open("progress");
  for (const file of [fixture(1), fixture(1)]) await page.getByLabel("Import").setInputFiles(file);
  await expect(app.caption).toContainText("have been added");
  await page.getByLabel("Import").setInputFiles({ name: "cut.json", mimeType: "text/plain", buffer: Buffer.from("{") });
  await expect(app.alert).toContainText("Nothing was changed");
  await page.reload();
  expect(JSON.parse(await app.download(app.button("Export")))).toEqual(JSON.parse(readFileSync(fixture(2), "utf8")));
  await app.button("Reset").click();
  await app.button("Delete all answers").click();
  expect(await exported(app)).toEqual([]);
});

test("two tabs keep each other's work", async ({ app, context }) => {
  const other = new App(await context.newPage());
  await app.open("");
  await other.open("");
  await miss(app, "build");
  await miss(other, "decode");
  await miss(app, "encode");
  await expect(other.page.getByRole("img", { name: "Missed last time" })).toHaveCount(3);
  expect((await exported(other)).map(({ skill }) => skill)).toEqual(["build", "decode", "encode"]);
});

for (const [kind, record] of [
  ["damaged", '{"format":"fewerbits-prog'],
  ["newer", '{"format":"fewerbits-progress","version":99}'],
]) {
  test(`a ${kind} record is never overwritten`, async ({ app, page }) => {
    await miss(app, "build");
    await page.evaluate((text) => Object.keys(localStorage).forEach((key) => localStorage.setItem(key, text)), record);
    await miss(app, "decode");
    await expect(page.getByRole("note")).toContainText(kind);
    expect(await exported(app)).toHaveLength(1);
    await app.button("Reset").click();
    await app.button("Delete all answers").click();
    expect(await page.evaluate(() => Object.values({ ...localStorage }) as string[])).toEqual([record]);
  });
}

const refuse = "() => { throw new DOMException('refused'); }";
for (const [kind, script] of [
  ["blocks", `Object.defineProperty(window, "localStorage", { get: ${refuse} })`],
  ["full", `Storage.prototype.setItem = ${refuse}`],
]) {
  test(`the app works, and says so, when storage refuses (${kind})`, async ({ app, page }) => {
    await page.addInitScript(script);
    await miss(app, "build");
    await expect(page.getByRole("note")).toContainText(kind);
    expect(await exported(app)).toHaveLength(1);
  });
}
