// A student's input, choices, moves, problem and place outlast tabs, Back, a reload and the way to the next lab.
import type { Page } from "@playwright/test";

import { type App, expect, STUDY_LABS, test } from "./app";

const BOOK = "A 0.35, B 0.1, C 0.2, D 0.2, _ 0.15";

const tab = (app: App, name: string) => app.page.getByRole("navigation", { name: "Mode" }).getByRole("link", { name });
const scrolled = (page: Page) => page.evaluate(() => Math.round(scrollY));

async function visit(app: App, name: string) {
  await tab(app, name).click();
  await expect(tab(app, name)).toHaveAttribute("aria-current", "page");
  await expect(app.page.locator(".awaited")).toHaveCount(0);
}

test("a branch flipped to match the book stays flipped, and the book's digits decode", async ({ app, page }) => {
  await app.open("huffman");
  await app.source.fill(BOOK);
  await app.button("More").click();
  await page.getByLabel("Digit 0").selectOption("lower");
  await page.keyboard.press("Escape");
  await app.step.fill("17");
  await app.button("Flip the branches of [CD]").click();
  await expect.poll(() => app.key("flip")).toBe("2");
  await app.button("More").click();
  await page.getByLabel("Digits to decode").fill("10011011011101");
  await page.getByLabel("View").selectOption("forest");
  await page.keyboard.press("Escape");
  await app.button("Last step").click();
  await expect(page.getByRole("textbox", { name: "Decoded" })).toHaveValue("BAD_AD");
});

test("a choice goes with its source, under a notice, and comes back with it", async ({ app, page }) => {
  const notice = page.getByText("cleared your flipped branches");
  await app.open("huffman?source=5,3,2&flip=1");
  await app.source.fill("5,3,");
  await app.source.fill("5,3,1");
  await expect(notice).toBeVisible();
  await app.source.fill("5, 3, 2");
  await expect(notice).toBeHidden();
  await expect.poll(() => app.key("flip")).toBe("1");
  await page.getByLabel("Radix").selectOption("3");
  await app.button("Undo the change").click();
  await expect.poll(() => [app.key("flip"), app.key("radix")]).toEqual(["1", null]);
});

for (const lab of STUDY_LABS) {
  test(`${lab}: moves and a problem outlast the other tabs`, async ({ app, page }) => {
    await app.open(`${lab}?mode=try&seed=7`);
    await app.button("Show me").click();
    await expect(app.button("Undo")).toBeEnabled();
    const asked = await app.caption.textContent();
    await visit(app, "Practise");
    await app.link("Hard").click();
    await page.locator(".practice .side li a").last().click();
    await expect.poll(() => app.key("skill")).not.toBeNull();
    await expect(page.locator(".problem h2")).toContainText(`Hard · problem ${app.key("seed")}`);
    await app.button("Show the answer").click();
    await expect(page.locator(".problem .working")).toBeVisible();
    const problem = await page.locator(".problem").textContent();
    await visit(app, "Read");
    await page.reload();
    await visit(app, "Try it");
    await expect(app.caption).toHaveText(String(asked));
    expect(app.key("seed")).toBe("7");
    await visit(app, "Practise");
    await expect(page.locator(".problem")).toHaveText(String(problem));
  });
}

test("Back from a worked solution finds the review's problem, its answer and its verdict", async ({ app, page }) => {
  await app.open("review");
  await expect.poll(() => app.key("lab")).not.toBeNull();
  await app.open("review?lab=arithmetic&skill=interval&level=1&seed=1");
  await page.getByLabel("Lower end").fill("0.7");
  await page.getByLabel("Upper end").fill("0.16");
  await app.button("Check").click();
  await app.link("Open the worked solution").click();
  await expect(app.step).toBeVisible();
  await page.goBack();
  await expect(page.getByLabel("Upper end")).toHaveValue("0.16");
  await expect(app.alert).toContainText("The width in place of the upper end");
});

test("Practise gives its hints in stages, and says when a problem no longer counts", async ({ app, page, context }) => {
  await app.open("huffman?mode=practise&skill=encode&level=3&seed=12");
  await app.button("Hint").click();
  await app.button("Another hint").click();
  await expect(page.locator(".problem .hint")).toHaveCount(2);
  await app.button("Show the answer").click();
  await expect(page.getByText("will not count again")).toBeHidden();
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(other.getByText("will not count again")).toBeVisible();
});

test("Try it gives no answer away in the form, and leads on to the same problem as the tab", async ({ app, page }) => {
  await app.open("codes?code=0,10,11");
  const decode = page.getByRole("textbox", { name: /decode/i });
  await expect(decode).toHaveAttribute("placeholder", /^[01]+$/);
  await visit(app, "Try it");
  await expect(decode).not.toHaveAttribute("placeholder", /^[01]+$/);
  while (await app.button("Show me").isEnabled()) {
    await app.button("Show me").click();
    await app.idle();
  }
  await expect(app.link("Go on to problems")).toHaveAttribute("href", /seed=\d+/);
  await expect(app.link("Go on to problems")).toHaveAttribute("href", String(await tab(app, "Practise").getAttribute("href")));
});

test("the next lab takes the student's source, even past labs that have none", async ({ app }) => {
  await app.open("entropy?source=x:7,y:2,z:1&step=last");
  for (const lab of ["codes", "kraft", "huffman", "optimal", "shannon"]) {
    await app.link(/^Next: /).click();
    await expect(app.page).toHaveURL(new RegExp(`#/${lab}`));
    await app.button("Last step").click();
  }
  await expect(app.source).toHaveValue("x:7,y:2,z:1");
});

test("typing stops the playing, and Back undoes all that was typed", async ({ app, page }) => {
  await app.open("huffman?source=5,3,2");
  await app.button("Play").click();
  await app.source.press("End");
  await app.source.pressSequentially(",1,1");
  await expect(app.button("Play")).toBeVisible();
  await page.goBack();
  await expect(app.source).toHaveValue("5,3,2");
});

test("a reload keeps the steps that the address had yet to take", async ({ app, page }) => {
  await app.open("arithmetic?text=the+quick+brown+fox+jumps+over+the+lazy+dog");
  for (let step = 0; step < 45; step++) await page.keyboard.press("ArrowRight");
  await expect(app.step).toHaveValue("45");
  await page.reload();
  await expect(app.step).toHaveValue("45");
});

test("a reload keeps them too if the address catches up just after the reload has read it", async ({ app, page }) => {
  await app.open("arithmetic?text=the+quick+brown+fox+jumps+over+the+lazy+dog");
  const lagging = await app.step.evaluate((slider: HTMLInputElement) => {
    for (let step = 1; step <= 45; step++) {
      slider.value = String(step);
      slider.dispatchEvent(new Event("input", { bubbles: true }));
    }
    return location.hash;
  });
  expect(lagging).not.toContain("step=45");
  await expect.poll(() => app.key("step")).toBe("45");
  await page.evaluate((hash) => history.replaceState(true, "", hash), lagging);
  await page.reload();
  await expect(app.step).toHaveValue("45");
});

for (const start of ["", "huffman?mode=read"]) {
  test(`Back and a reload return to the place on “${start}”`, async ({ app, page }) => {
    await app.open(start);
    const link = page.locator("main a[href^='#/']").last();
    await link.scrollIntoViewIfNeeded();
    const place = await scrolled(page);
    expect(place).toBeGreaterThan(300);
    await link.click();
    await expect.poll(() => scrolled(page)).toBe(0);
    await page.goBack();
    await expect.poll(() => scrolled(page)).toBe(place);
    await page.reload();
    await expect.poll(() => scrolled(page)).toBe(place);
  });
}
