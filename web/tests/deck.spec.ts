import { readFileSync } from "node:fs";
import path from "node:path";

import { App, expect, PHONE, root, test } from "./app";
import { axeFaults, settled } from "./audit";

const FIXTURE = path.join(root, "crates/labs/tests/fixtures/deck-v1.json");
const FILE = readFileSync(FIXTURE, "utf8");
const LINK = readFileSync(FIXTURE.replace(".json", ".link"), "utf8").trim();

const field = (app: App, name: string) => app.page.getByLabel(name, { exact: true });
const bar = (app: App) => app.page.getByRole("region", { name: "Deck", exact: true });
const exported = (app: App) => app.download(app.button("Export"));
const stored = (app: App) => app.page.evaluate(() => Object.values({ ...localStorage }) as string[]);

async function titles(app: App) {
  return (JSON.parse(await exported(app)) as { slides: { title: string }[] }).slides.map(({ title }) => title);
}

async function add(app: App, link: string, title: string, ending?: string) {
  await app.open(link);
  await app.button("Add to deck").click();
  await field(app, "Title").fill(title);
  await app.page.getByRole("textbox", { name: "Notes" }).fill(`About ${title}`);
  if (ending) await app.page.getByLabel("The slide starts").selectOption({ label: ending });
  await app.button("Add the slide").click();
  await app.button("Back to the lab").click();
}

async function imported(app: App) {
  await app.open("deck");
  await field(app, "Import").setInputFiles(FIXTURE);
  await expect(field(app, "Title of slide 1")).toBeVisible();
  await app.idle();
}

test("a deck collected from several labs plays with the clicker, and keeps its place", async ({ app, page }) => {
  await add(app, "huffman?source=2,1,1&step=2", "<b>One</b>", "At once: this step alone");
  await add(app, "entropy?source=3,1&mode=try", "Two");
  await add(app, "entropy?source=3,1&step=1", "Three");
  await app.open("deck");
  await field(app, "to step in slide 1").fill("4");
  await app.button("Present My deck").click();
  const press = async (key: string, slide: string, step?: string) => {
    await page.keyboard.press(key);
    await expect(bar(app), key).toContainText(slide);
    await (step ? expect(app.step).toHaveValue(step) : expect(app.button("Hint")).toBeAttached());
  };
  await expect(app.step).toHaveValue("2");
  await press("PageUp", "1 of 3 <b>One</b>", "2");
  await press("PageDown", "1 of 3", "3");
  await press("PageDown", "2 of 3");
  await press("PageDown", "3 of 3", "1");
  await press("PageDown", "3 of 3", "2");
  expect(await page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await page.reload();
  await expect(app.step).toHaveValue("2");
  await expect(bar(app)).not.toContainText("About Three");
  await press("n", "About Three", "2");
  await press("Shift+PageUp", "2 of 3");
  await press("PageUp", "1 of 3", "3");
  await press("Escape", "About <b>One</b>", "3");
  await app.link("All slides").click();
  await expect(field(app, "Title of slide 3")).toHaveValue("Three");
});

test("a deck goes by file and by link to a browser that has never seen it", async ({ app, page, browser, baseURL }) => {
  await imported(app);
  await page.reload();
  expect(await exported(app)).toBe(FILE);
  await app.button("Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();

  const other = new App(await browser.newPage({ baseURL }));
  await other.page.goto(link);
  await expect(other.page.getByRole("heading", { level: 1 })).toHaveText("Week 3: <b>codes</b> & “trees”");
  await other.link("The first merges").click();
  await other.button("Next slide").click();
  await other.page.reload();
  await expect(bar(other)).toContainText("3 of 4");
  expect(await stored(other)).toEqual([]);
  await other.link("All slides").click();
  await other.button("Edit a copy").click();
  expect(await stored(other)).toEqual([FILE]);
  await other.page.goto(page.url());
  await expect(other.alert).toContainText("not in this browser");
  await other.page.close();
});

test("slides are renamed, moved and removed, and every removal can be undone", async ({ app, page }) => {
  await imported(app);
  for (const number of [1, 2, 3, 4]) await field(app, `Title of slide ${number}`).fill("ABCD"[number - 1]);
  await app.button("Move slide 1 down").press("Enter");
  await expect(app.button("Move slide 2 down")).toBeFocused();
  await page.keyboard.press("Enter");
  expect(await titles(app)).toEqual(["B", "C", "A", "D"]);
  await app.button("Remove slide 2").click();
  await app.button("Remove slide 3").click();
  expect(await titles(app)).toEqual(["B", "A"]);
  await app.button("Delete the deck").click();
  expect(await stored(app)).toEqual([]);
  for (let undone = 0; undone < 3; undone++) await app.button("Undo").click();
  await page.reload();
  expect(await titles(app)).toEqual(["B", "C", "A", "D"]);
});

test("a slide takes a new input when asked, and says so when it is left without", async ({ app, page }) => {
  await add(app, "huffman?source=2,1,1&step=2", "One");
  await add(app, "entropy?source=3,1", "Two");
  await app.open("deck");
  await app.link("Open slide 1").click();
  await expect(app.source).toHaveValue("2,1,1");
  await expect(app.button("Update this slide")).toBeHidden();
  await app.source.fill("4,3,2,1");
  await app.button("Next slide").click();
  await expect(bar(app)).toContainText("Your change to slide 1 is not in the deck");
  await app.link("Go back to it").click();
  await app.button("Update this slide").click();
  await expect(bar(app)).toContainText("Slide 1 has been updated");
  await app.button("Next slide").click();
  await page.reload();
  await app.button("Previous slide").click();
  await expect(app.source).toHaveValue("4,3,2,1");
});

test("steps outside the run, a repeated title and a picture for a deck are all caught", async ({ app, page }) => {
  await add(app, "huffman?step=19", "One");
  await app.open("deck");
  for (const [label, typed, cause, kept] of [["to step", "10", "start at step 20 and end at step 10", ""], ["From step", "500", "no step 500", "20"]]) {
    await field(app, `${label} in slide 1`).fill(typed);
    await page.keyboard.press("Enter");
    await expect(app.alert).toContainText(cause);
    await expect(field(app, `${label} in slide 1`)).toHaveValue(kept);
  }
  for (const title of ["My deck (2)", "My deck (3)"]) {
    await app.button("Duplicate").click();
    await expect(field(app, "Title of the deck")).toHaveValue(title);
  }
  await field(app, "Import").setInputFiles({ name: "tree.png", mimeType: "image/png", buffer: await page.screenshot() });
  await expect(app.alert).toContainText("tree.png is not a Fewer Bits deck");
});

test("a page of reading opens at its top, even after a reload", async ({ app, page }) => {
  await add(app, "huffman?mode=read", "One");
  await add(app, "entropy?source=3,1", "Two");
  await app.open("deck");
  await app.link("Open slide 1").click();
  await app.link("glossary").scrollIntoViewIfNeeded();
  await page.keyboard.press("Shift+PageDown");
  await expect.poll(() => app.key("slide")).toBe("2");
  await page.reload();
  await app.button("Previous slide").click();
  await expect(app.link("glossary")).toBeAttached();
  await app.idle();
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test("removing a slide leaves the page where it is", async ({ app, page }) => {
  await app.open("deck");
  await page.getByRole("navigation", { name: "Decks" }).getByRole("link").first().click();
  await app.button("Edit a copy").click();
  await app.idle();
  await app.button("Remove slide 4").evaluate((button) => button.scrollIntoView({ block: "center" }));
  const place = await page.evaluate(() => scrollY);
  await app.button("Remove slide 4").click();
  await expect(app.button("Undo")).toBeFocused();
  await expect(app.button("Undo")).toBeInViewport();
  expect(await page.evaluate(() => scrollY)).toBe(place);
});

test("a cut or newer file or link is refused, and changes nothing", async ({ app }) => {
  await imported(app);
  for (const [text, cause] of [[FILE.slice(0, 99), "cut short"], [FILE.replace('"version": 1', '"version": 2'), "newer"]]) {
    await field(app, "Import").setInputFiles({ name: "bad.json", mimeType: "text/plain", buffer: Buffer.from(text) });
    await expect(app.alert).toContainText(cause);
  }
  await app.page.reload();
  for (const [link, cause] of [[LINK.slice(0, -20), "cut short"], [LINK.replace("=1.", "=2."), "newer"]]) {
    await app.open(link);
    await expect(app.alert).toContainText(cause);
  }
  expect(await stored(app)).toEqual([FILE]);
});

test("two tabs keep each other's edits", async ({ app, context }) => {
  await imported(app);
  const other = new App(await context.newPage());
  await add(other, "huffman", "From the other tab");
  await expect(field(app, "Title of slide 5")).toHaveValue("From the other tab");
  await field(app, "Title of slide 1").fill("From this tab");
  await other.open("deck");
  await expect(field(other, "Title of slide 1")).toHaveValue("From this tab");
  expect(await titles(other)).toHaveLength(5);
});

for (const [kind, record] of [
  ["damaged", '{"format":"fewerbits-de'],
  ["newer", '{"format":"fewerbits-deck","version":99}'],
]) {
  test(`a ${kind} stored deck is never overwritten`, async ({ app, page }) => {
    await imported(app);
    await page.evaluate((text) => Object.keys(localStorage).forEach((key) => localStorage.setItem(key, text)), record);
    await field(app, "Title of the deck").fill("Typed over it");
    await add(app, "huffman", "Beside it");
    await app.open("deck");
    await expect(page.getByRole("note")).toContainText(kind);
    expect(await titles(app)).toEqual(["Beside it"]);
    expect(await stored(app)).toContain(record);
  });
}

test("with storage full a deck lasts in the page, and is later saved beside another tab's edit", async ({ app, page, context }) => {
  await imported(app);
  const full = await page.evaluateHandle(() => {
    const real = Object.getOwnPropertyDescriptor(Storage.prototype, "setItem") ?? {};
    Storage.prototype.setItem = () => {
      throw new DOMException("full");
    };
    return { end: () => void Object.defineProperty(Storage.prototype, "setItem", real) };
  });
  await field(app, "Title of slide 1").fill("Unsaved here");
  await expect(page.getByRole("note")).toContainText("not saved");
  expect((await titles(app))[0]).toBe("Unsaved here");

  const other = new App(await context.newPage());
  await other.open("deck");
  await field(other, "Title of slide 1").fill("Saved there");
  await expect(field(app, "Title of slide 1")).toHaveValue("Saved there");
  await full.evaluate((storage) => storage.end());
  await field(app, "Title of the deck").fill("Room again");
  expect((await stored(app)).join()).toMatch(/Unsaved here[^]*Saved there|Saved there[^]*Unsaved here/);
});

test("the home page presents each lecture, and its slides turn to the end", async ({ app, page }) => {
  test.slow();
  for (const index of [0, 1, 2]) {
    await app.open("");
    await app.button(/^Present /).nth(index).click();
    const count = Number(/1 of (\d+)/.exec(await bar(app).innerText())?.[1]);
    expect(count).toBeGreaterThan(5);
    for (let slide = 1; slide <= count; slide++) {
      await expect(bar(app)).toContainText(`${slide} of ${count}`);
      await expect(page.locator(".caption, .statement").first()).not.toBeEmpty();
      await page.keyboard.press("Shift+PageDown");
    }
  }
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the editor, a slide and the dialogs fit, and pass axe", async ({ app, page }) => {
    test.slow();
    await imported(app);
    for (const next of [app.link("Open slide 1"), app.button("Tools"), app.button("Add to deck"), app.button("Close"), app.button("Share"), null]) {
      await settled(page);
      await app.expectNoSidewaysScrolling();
      expect(await axeFaults(page)).toEqual([]);
      await next?.click();
    }
  });
});
