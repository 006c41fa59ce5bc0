import type { Page } from "@playwright/test";

import { expect, LABS, STUDY_LABS, test } from "./app";

const RUN = "huffman?source=a:0.25,b:0.2,c:0.15,d:0.15,e:0.15,f:0.1";

const isFullScreen = (page: Page) => page.evaluate(() => document.fullscreenElement !== null);

/** Each text that reaches the screen smaller than `least` pixels, after every scaling. */
function textsUnder(page: Page, least: number): Promise<string[]> {
  return page.evaluate((least) => {
    const found = [];
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      const [text, element] = [texts.currentNode.textContent?.trim(), texts.currentNode.parentElement];
      if (!text || !element?.checkVisibility() || element.closest(".unseen")) continue;
      const scale = element instanceof SVGGraphicsElement ? (element.getScreenCTM()?.a ?? 0) : 1;
      const size = scale * parseFloat(getComputedStyle(element).fontSize);
      if (size < least) found.push(`“${text}” at ${size.toFixed(1)} px`);
    }
    return found;
  }, least);
}

test("F presents in full screen, and Escape or leaving full screen stops it at the same step", async ({ app, page }) => {
  await app.open(`${RUN}&step=8`);
  for (const stop of [() => page.keyboard.press("Escape"), () => page.evaluate(() => document.exitFullscreen())]) {
    await page.keyboard.press("f");
    await expect.poll(() => isFullScreen(page)).toBe(true);
    await expect(page.locator("header, .side")).toHaveCount(0);
    await expect(app.source).toBeHidden();
    await expect.poll(() => app.key("present")).toBe("1");
    await stop();
    await expect(app.source).toBeVisible();
    await expect.poll(() => isFullScreen(page)).toBe(false);
    await expect(app.step).toHaveValue("8");
  }
});

test("every kind of clicker steps it, and blanks the screen", async ({ app, page }) => {
  await app.open(`${RUN}&present=1`);
  const keys = ["PageDown", "ArrowRight", "ArrowDown", "PageDown", "ArrowUp", "ArrowLeft", "PageUp"];
  for (const [index, step] of ["1", "2", "3", "4", "3", "2", "1"].entries()) {
    await page.keyboard.press(keys[index]);
    await expect(app.step, keys[index]).toHaveValue(step);
  }
  const blank = page.getByRole("img", { name: "The screen is blank" });
  await page.keyboard.press(".");
  await expect(blank).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(blank).toBeHidden();
  await expect(app.step).toHaveValue("1");
});

test("Ask the class holds each move back until the next press", async ({ app, page }) => {
  await app.open(`${RUN}&step=4&present=1`);
  await app.button("Ask the class").click();
  for (const step of [4, 5]) {
    await expect(app.caption).toHaveText("What happens next, and why?");
    await expect(app.step).toHaveValue(String(step));
    await page.keyboard.press("PageDown");
    await expect(app.step).toHaveValue(String(step + 1));
    await expect(app.caption).not.toContainText("What happens next");
    await page.keyboard.press("PageDown");
  }
  await page.keyboard.press("a");
  await expect(app.caption).not.toContainText("What happens next");
  await page.keyboard.press("PageDown");
  await expect(app.step).toHaveValue("7");
});

test("the input is changed, broken and mended without leaving", async ({ app, page }) => {
  await app.open(`${RUN}&present=1`);
  await app.button("Change the input").click();
  await app.source.fill("fab:3, x:");
  await expect(app.alert).toBeVisible();
  await app.source.press("1");
  await expect(app.picture.getByText("fab").first()).toBeVisible();
  await app.source.press("PageDown");
  await expect(app.step).toHaveValue("1");
  await app.button("Examples").click();
  await app.link("Counted from a text").click();
  await app.button("Change the input").click();
  await expect(page.getByRole("group", { name: "Input" })).toBeHidden();
  await expect.poll(() => [app.key("text"), app.key("present")]).toEqual(["abracadabra", "1"]);
});

test("a new input starts from its first step, and then the clicker has the keys again", async ({ app, page }) => {
  await app.open(`${RUN}&step=21&present=1`);
  await app.button("Change the input").click();
  await page.getByLabel("Radix").focus();
  await page.keyboard.press("ArrowRight");
  await expect(app.step).toHaveValue("22");
  await page.getByLabel("Radix").selectOption("3");
  await expect(page.locator("main")).toBeFocused();
  await page.keyboard.press("End");
  await app.source.fill("x:5, y:3, z:1");
  await app.source.press("Enter");
  await expect(app.source).toBeHidden();
  await expect(app.step).toHaveValue("0");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("b");
  await expect(page.getByRole("img", { name: "The screen is blank" })).toBeVisible();
  await expect.poll(() => ["source", "radix", "step"].map((key) => app.key(key))).toEqual(["x:5, y:3, z:1", "3", "1"]);
});

test("Enter after a text to count adds nothing to it", async ({ app }) => {
  await app.open("huffman?text=abc&present=1");
  await app.button("Change the input").click();
  await app.source.fill("banana");
  await app.source.press("Enter");
  await expect(app.source).toBeHidden();
  await expect.poll(() => app.key("text")).toBe("banana");
});

test("a problem is presented as it stands", async ({ app, page }) => {
  await app.open("arithmetic?mode=practise&skill=interval&level=3&seed=5");
  await page.getByLabel("Lower end").fill("0.25");
  const statement = await app.caption.textContent();
  await app.button("Present").click();
  await expect(app.button("Stop presenting")).toBeVisible();
  await expect(app.caption).toHaveText(String(statement));
  await expect(page.getByLabel("Lower end")).toHaveValue("0.25");
});

test("the controls fade while the pointer rests, and come back when it moves", async ({ app, page }) => {
  await page.clock.install();
  await app.open(`${RUN}&present=1`);
  await expect(app.caption).not.toBeEmpty();
  await page.clock.fastForward(4000);
  await expect(page.locator(".transport")).toHaveCSS("opacity", "0");
  await page.mouse.move(200, 200);
  await expect(page.locator(".transport")).toHaveCSS("opacity", "1");
});

test.describe("on a projector", () => {
  test.use({ viewport: { width: 1920, height: 1080 }, contextOptions: { reducedMotion: "reduce" } });

  for (const lab of LABS) {
    test(`${lab}: at 1080p no text of any phase of any example is under 20 px`, async ({ app, page }) => {
      test.slow();
      for (const example of await app.examples(lab)) {
        await app.open(`${example}&present=1`);
        await expect(app.step).not.toHaveAttribute("max", "0", { timeout: 30_000 });
        await page.keyboard.press("Home");
        for (let phases = await page.locator(".phases > *").count(); phases >= 0; phases--) {
          // A label that is on its way out may pass through any size.
          await expect.poll(() => textsUnder(page, 20), { message: example }).toEqual([]);
          await page.keyboard.press("Shift+ArrowRight");
        }
      }
      if (STUDY_LABS.includes(lab)) {
        await app.open(`${lab}?mode=try&present=1`);
        await app.button("Hint").click();
        await expect.poll(() => textsUnder(page, 20)).toEqual([]);
      }
    });
  }

  test("at 1024×768 the picture, the caption and the controls of every lab fit", async ({ app, page }) => {
    test.slow();
    await page.setViewportSize({ width: 1024, height: 768 });
    for (const lab of LABS) {
      await app.open(`${lab}?step=last&present=1`);
      for (const part of [app.picture, app.caption, app.button("Ask the class"), app.button("Stop presenting")]) {
        await expect(part, lab).toBeInViewport({ ratio: 0.99 });
      }
      await expect.poll(() => textsUnder(page, 15), { message: lab }).toEqual([]);
    }
  });
});
