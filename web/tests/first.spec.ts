// The first frame, which is drawn at build time and shown before any wasm arrives. A `--dev` build has none.
import path from "node:path";
import { pathToFileURL } from "node:url";

import type { Locator, Page } from "@playwright/test";

import { dist, expect, LABS, test } from "./app";
import { axeFaults } from "./audit";

const SCREENS = [
  { width: 1366, height: 768 },
  { width: 390, height: 720 },
  { width: 844, height: 340 },
];
/** How far a side of the picture or the caption may move when the app takes over, in pixels. */
const JUMP = 12;

/** Holds back the files that match, until the function that it gives is called. */
async function holdBack(page: Page, files = "**/*.wasm", ending: "continue" | "abort" = "continue") {
  let release = () => {};
  const released = new Promise<void>((done) => (release = done));
  await page.route(files, (route) => released.then(() => route[ending]()));
  return release;
}

const parts = (within: Locator) => ({ picture: within.locator(".stage > svg"), caption: within.locator("figcaption p") });

async function places(page: Page, within: Locator) {
  const found = [];
  for (const screen of SCREENS) {
    await page.setViewportSize(screen);
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    for (const [name, part] of Object.entries(parts(within))) {
      const { x = NaN, y = NaN, width = NaN, height = NaN } = (await part.boundingBox()) ?? {};
      found.push({ name: `${name} at ${screen.width}×${screen.height}`, sides: [x, y, x + width, y + height] });
    }
  }
  await page.setViewportSize(SCREENS[0]);
  return found;
}

/** Everything that is painted, with its colours and its centre on the stage. */
function shapes(picture: Locator) {
  return picture.evaluate((svg) => {
    const stage = svg.getBoundingClientRect();
    const scale = (svg as SVGSVGElement).getScreenCTM()?.a ?? 1;
    return [...svg.querySelectorAll("rect, path, text, image")].flatMap((shape) => {
      const [{ fill, stroke, fontWeight }, { x, y, width, height }] = [getComputedStyle(shape), shape.getBoundingClientRect()];
      const look = shape.tagName === "image" ? "image" : [shape.tagName, shape.textContent, fill, stroke, fontWeight].join(" ");
      const centre = [x + width / 2 - (stage.x + stage.width / 2), y + height / 2 - (stage.y + stage.height / 2)];
      return look.includes("none none") ? [] : [{ look, centre: centre.map((along) => along / scale) }];
    });
  });
}

const farthest = (one: number[], other: number[]) => Math.max(...one.map((value, index) => Math.abs(value - other[index])));

test.describe("before any wasm arrives", () => {
  test.use({ reducedMotion: "reduce" });

  for (const [index, link] of ["", ...LABS].entries()) {
    test(`${link || "home"} shows what the app will, where it will`, async ({ app, page }) => {
      await page.emulateMedia({ colorScheme: index % 2 ? "dark" : "light" });
      const [first, live] = [page.locator("#first"), page.locator("#app")];
      const release = await holdBack(page);
      await page.goto(`./#/${link}`, { waitUntil: "commit" });
      await expect(parts(first).picture).toBeVisible();
      await expect(first.getByText(/loading…/i)).toBeVisible();
      await expect(page.getByRole("button", { disabled: false }).or(app.caption).or(app.picture)).toHaveCount(0);
      const [caption, drawn] = [await parts(first).caption.innerText(), await shapes(parts(first).picture)];
      const [description, view] = await Promise.all(["aria-label", "viewBox"].map((name) => parts(first).picture.getAttribute(name)));
      const before = await places(page, first);

      release();
      await expect(first).toHaveCount(0);
      for (const [place, { name, sides }] of (await places(page, live)).entries()) {
        expect.soft(farthest(sides, before[place].sides), `${name}: ${before[place].sides.join()} became ${sides.join()}`).toBeLessThanOrEqual(JUMP);
      }

      // On a stage of the very same size, the two must agree shape for shape.
      const [, , width, height] = String(view).split(" ").map(Number);
      await page.addStyleTag({ content: `.stage { flex: none !important; width: ${width}px; height: ${height}px !important; }` });
      await expect(parts(live).picture).toHaveAttribute("viewBox", new RegExp(` ${width}(\\.0+)? ${height}(\\.0+)?$`));
      await expect(parts(live).caption).toHaveText(caption);
      await expect(parts(live).picture).toHaveAttribute("aria-label", String(description));
      await expect(async () => {
        const now = await shapes(parts(live).picture);
        expect(drawn.map(({ look }) => look)).toEqual(now.map(({ look }) => look));
        expect(Math.max(...now.map(({ centre }, shape) => farthest(centre, drawn[shape].centre)))).toBeLessThan(2);
      }).toPass({ timeout: 10_000 });
    });
  }

  test("the page passes the access audit", async ({ page }) => {
    await holdBack(page);
    for (const link of ["", "huffman", "files"]) {
      await page.goto("about:blank");
      await page.goto(`./#/${link}`, { waitUntil: "domcontentloaded" });
      await expect(parts(page.locator("#first")).picture).toHaveAccessibleName(/\w/);
      expect(await axeFaults(page), link).toEqual([]);
    }
  });

  test("home has its picture and caption on a phone's first screen", async ({ page }) => {
    await page.setViewportSize(SCREENS[1]);
    await holdBack(page);
    await page.goto("./", { waitUntil: "commit" });
    for (const part of Object.values(parts(page.locator("#first")))) await expect(part).toBeInViewport({ ratio: 1 });
  });

  test("a link with its own input, step or mode shows no picture", async ({ page }) => {
    await holdBack(page);
    const asked: string[] = [];
    page.on("request", (request) => void (request.url().endsWith(".json") && asked.push(request.url())));
    for (const link of ["huffman?source=5,3,1", "huffman?step=3", "huffman?mode=try", "huffman?present=1", "glossary", "home"]) {
      await page.goto("about:blank");
      await page.goto(`./#/${link}`, { waitUntil: "domcontentloaded" });
      await expect(page.getByText("Loading the course…")).toBeVisible();
    }
    expect(asked).toEqual([]);
  });

  test("the picture follows the link", async ({ app, page }) => {
    await holdBack(page);
    await page.goto("./", { waitUntil: "commit" });
    await app.link("Start from the beginning").click();
    await expect(page.getByRole("heading", { name: /entropy/i })).toBeAttached();
    await page.evaluate(() => (location.hash = "#/entropy?source=9,1"));
    await expect(page.locator("svg")).toHaveCount(0);
    await expect(page.getByText("Loading the course…")).toBeVisible();
  });
});

for (const [link, last] of [["", "home.wasm"], ["fano", "fano.wasm"], ["files", "fewerbits-worker_bg.wasm"]]) {
  test(`the first frame of ${link || "home"} stays until ${last} has come and the app has drawn`, async ({ app, page }) => {
    const release = await holdBack(page, `**/${last}`);
    await page.goto(`./#/${link}`, { waitUntil: "commit" });
    await expect(page.locator(link === "files" ? "#app .measuring" : "#app .awaited")).toBeAttached();
    await expect(parts(page.locator("#first")).picture).toBeVisible();
    await expect(page.locator("main")).toBeHidden();
    await app.link("Fewer Bits").focus();
    const watcher = await page.evaluateHandle(() => {
      const painted = new Set<number>();
      (function count() {
        painted.add([...document.querySelectorAll(".stage > svg:has(*)")].filter((svg) => svg.checkVisibility({ visibilityProperty: true })).length);
        requestAnimationFrame(count);
      })();
      return painted;
    });
    release();
    await expect(app.picture).toBeVisible();
    await expect(page.locator("#first")).toHaveCount(0);
    expect(await watcher.evaluate((painted) => [...painted]), "pictures in sight, frame by frame").toEqual([1]);
    await expect(app.link("Fewer Bits")).toBeFocused();
  });
}

for (const file of ["app.wasm", "fano.wasm"]) {
  test(`when ${file} fails, the error takes the first frame's place`, async ({ app, page }) => {
    const fail = await holdBack(page, `**/${file}`, "abort");
    await page.goto("./#/fano", { waitUntil: "commit" });
    await expect(page.locator("#first svg").first()).toBeVisible();
    fail();
    await expect(app.alert).toContainText("did not load");
    await expect(page.locator("#first")).toHaveCount(0);
  });
}

for (const [site, address] of [["the site", "./"], ["the single file", pathToFileURL(path.join(dist, "fewerbits.html")).href]]) {
  test(`${site} has a thumbnail of each lab, in the reader's theme`, async ({ page }) => {
    await page.goto(address);
    await expect(page.locator(".thumbnail > svg")).toHaveCount(LABS.length);
    const label = page.locator(".lab-card:has(a[href='#/questions']) text", { hasText: "Is X" }).first();
    const light = await label.evaluate((text) => getComputedStyle(text).fill);
    await page.emulateMedia({ colorScheme: "dark" });
    await expect(label).not.toHaveCSS("fill", light);
  });
}

test("the course opens without its first frames and thumbnails", async ({ app, page }) => {
  await page.route(/(\.json|thumbnails\.wasm)$/, (route) => route.fulfill({ contentType: "text/html", body: "Sign in to use this network" }));
  await app.open("");
  await expect(app.picture).toBeVisible();
  await expect(page.locator(".thumbnail")).toHaveCount(0);
});
