// Yew pauses a slow render once the page is drawn, before any effect has run. Nothing done in that gap may be lost.
import type { Page } from "@playwright/test";

import { expect, test } from "./app";

test.beforeEach(async ({ page }) => {
  // Yew reads this clock, and pauses whenever a render seems to have taken 16 ms.
  await page.addInitScript("{ const real = Date.now; let lag = 0; Date.now = () => real() + (lag += 20); }");
});

/** Runs `script` once, as soon as `selector` is drawn and before any timer. */
function onceDrawn(page: Page, selector: string, script: string) {
  return page.addInitScript(`new MutationObserver((_, observer) => {
    if (!document.querySelector("${selector}")) return;
    observer.disconnect();
    ${script};
  }).observe(document, { childList: true, subtree: true })`);
}

const press = (key: string) =>
  `document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "${key}", bubbles: true, cancelable: true }))`;

test("a clicker pressed as the player appears steps it", async ({ app, page }) => {
  await onceDrawn(page, "#app .player", press("PageDown"));
  await app.open("huffman");
  await expect(app.step).toHaveValue("1");
});

test("a clicker pressed as the screen goes blank brings it back, and does not step", async ({ app, page }) => {
  await onceDrawn(page, ".blank", `${press("PageDown")}; window.hasPressed = true`);
  await app.open("huffman?present=1");
  await page.keyboard.press("b");
  await page.waitForFunction("window.hasPressed");
  await expect(page.locator(".blank")).toHaveCount(0);
  await expect(app.step).toHaveValue("0");
});

test("a link followed as the app appears is opened", async ({ app, page }) => {
  await onceDrawn(page, "#app .page", `history.pushState(null, "", "#/huffman?step=3"); dispatchEvent(new Event("hashchange"))`);
  await app.open("glossary");
  await expect(app.step).toHaveValue("3");
});

test("a file dropped as the files lab appears is measured", async ({ app, page }) => {
  const drop = `const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["aaaabbcd"], "dropped.txt"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }))`;
  await onceDrawn(page, "#app .file-tools", drop);
  await app.open("files");
  await expect(app.caption).toContainText("has 8 bytes");
});

test("the focus moves on to the next question", async ({ app, page }) => {
  await app.open("arithmetic?source=a:1/4,b:3/4&message=ab&mode=try");
  await app.picture.getByRole("button", { name: "Part 1" }).press("Enter");
  await expect(page.getByLabel("Lower end")).toBeFocused();
});
