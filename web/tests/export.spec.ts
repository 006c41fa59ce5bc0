import { readFileSync } from "node:fs";

import { type App, expect, PHONE, test } from "./app";
import { crawl, stopCrawling } from "./crawl";

const SYMBOLS = ["<b>", "&", "%", "\\", "_", '"', "=1+1"];
const SOURCE = SYMBOLS.map((symbol, index) => `${JSON.stringify(symbol)}:${index + 1}`).join(",");

async function exported(app: App, name: string | RegExp): Promise<string> {
  await app.button("Export").click();
  return app.download(app.button(name).first());
}

test("the picture is saved at the step on show, and its SVG opens alone", async ({ app, page }) => {
  await app.open("huffman?source=a:1/2,b:1/4,c:1/4");
  const first = await exported(app, "Picture as SVG");
  await app.button("Last step").click();
  const last = await exported(app, "Picture as SVG");
  expect(last).not.toBe(first);
  expect(await exported(app, "Picture as TikZ")).toContain("\\begin{tikzpicture}");

  await page.goto(`data:image/svg+xml,${encodeURIComponent(last)}`);
  await expect(page.locator("parsererror")).toHaveCount(0);
  await expect(page.locator("text", { hasText: /^c$/ }).first()).toBeVisible();
});

test("the PNG is the picture at twice its size", async ({ app, page }) => {
  await app.open("huffman?step=3");
  await app.button("Export").click();
  const [file] = await Promise.all([page.waitForEvent("download"), app.button("Picture as PNG").click()]);
  expect(file.suggestedFilename()).toBe("huffman-step-4.png");
  const seen = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context?.drawImage(image, 0, 0);
    const pixels = new Uint32Array(context?.getImageData(0, 0, image.width, image.height).data.buffer ?? new ArrayBuffer(0));
    return { size: [image.width, image.height], corner: pixels[0], colours: new Set(pixels).size };
  }, [...readFileSync(await file.path())]);
  expect(seen).toMatchObject({ size: [1980, 980], corner: 0xffffffff });
  expect(seen.colours).toBeGreaterThan(100);
});

test("a browser that will not draw a PNG says so", async ({ app, page }) => {
  await page.addInitScript(() => {
    HTMLCanvasElement.prototype.toBlob = (done) => {
      done(null);
    };
  });
  await app.open("huffman");
  await app.button("Export").click();
  await app.button("Picture as PNG").click();
  await expect(app.alert).toContainText("as SVG instead");
});

test("symbols stay text in tables, slides and the handout", async ({ app, page }) => {
  await app.open(`huffman?source=${encodeURIComponent(SOURCE)}&step=last`);
  const csv = await exported(app, / as CSV$/);
  for (const cell of ["<b>", '""""', "'=1+1"]) expect(csv).toContain(`\r\n${cell},`);
  expect(await exported(app, / as Markdown$/)).toContain("| &lt;b&gt; |");
  for (const name of [/ as LaTeX$/, "Every step as Beamer"]) {
    expect(await exported(app, name)).toContain("{\\textless{}b\\textgreater{}}");
  }

  const steps = Number(await app.step.getAttribute("max")) + 1;
  const handout = await exported(app, "Every step as Handout");
  await page.goto("about:blank");
  await page.setContent(handout);
  await expect(page.locator("figure")).toHaveCount(steps);
  for (const symbol of SYMBOLS) await expect(page.getByRole("cell", { name: symbol, exact: true }).first()).toBeVisible();
});

test("a menu that is opened before an image is measured gains its tables", async ({ app, page }) => {
  let release: (() => void) | undefined;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.context().route(/worker.*\.wasm/, async (route) => {
    await released;
    await route.continue();
  });
  // The bare link would show its first frame until then.
  await app.open("jpeg?step=0");
  await app.button("Export").click();
  await expect(app.button("Picture as SVG")).toBeVisible();
  await expect(app.button(/ as CSV$/)).toHaveCount(0);
  release?.();
  expect(await app.download(app.button("Grey levels as CSV"))).toContain("\r\n");
});

for (const format of ["Handout", "Beamer"]) {
  test(`a long ${format} export shows progress, can be cancelled, and otherwise gives the same file`, async ({ app, page }) => {
    await app.open(`huffman?source=a:2,b:1,c:1&message=${"abc".repeat(50)}`);
    const quick = await exported(app, `Every step as ${format}`);
    let downloads = 0;
    page.on("download", () => downloads++);
    const progress = page.getByRole("dialog", { name: "Exporting" }).getByRole("progressbar");
    const start = async () => {
      await crawl(page);
      await app.button("Export").click();
      await app.button(`Every step as ${format}`).click();
      await expect(progress).toHaveAttribute("value", /^0\.\d/);
    };

    for (const cancel of [() => app.button("Cancel").click(), () => page.keyboard.press("Escape")]) {
      await start();
      await cancel();
      await expect(progress).toBeHidden();
      await stopCrawling(page);
      await expect(app.button("Export")).toBeFocused();
    }
    await start();
    const [file] = await Promise.all([page.waitForEvent("download"), stopCrawling(page)]);
    expect(readFileSync(await file.path(), "utf8")).toBe(quick);
    await expect(progress).toBeHidden();
    expect(downloads).toBe(1);
  });
}

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the whole menu is in view", async ({ app }) => {
    await app.open("huffman?step=last");
    await app.button("Tools").click();
    await app.button("Export").click();
    await expect(app.page.locator(".export .menu-panel")).toBeInViewport({ ratio: 1 });
    await app.expectNoSidewaysScrolling();
  });
});
