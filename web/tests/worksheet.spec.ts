import type { Page } from "@playwright/test";

import { expect, PHONE, STUDY_LABS, test } from "./app";
import { crawl, stopCrawling } from "./crawl";

async function printedPages(page: Page, format = "A4"): Promise<number | undefined> {
  return (await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g)?.length;
}

test("choices go into the link, which makes the same sheets again", async ({ app, page }) => {
  await app.open("");
  await app.link("Worksheets").first().click();
  await app.button("None").click();
  await expect(app.alert).toHaveText("Choose at least one skill.");
  await page.locator(".picker").getByRole("checkbox").first().check();
  await page.locator(".picker").getByRole("checkbox").last().check();
  await page.getByRole("radio", { name: "Hard" }).check();
  await page.getByLabel("Variants").fill("3");
  await page.getByLabel("Seed").fill("42");
  await page.getByLabel("Title").fill("<b>Quiz</b> & 100%");

  const sheets = page.frameLocator("iframe");
  await expect(sheets.getByRole("heading", { name: "<b>Quiz</b> & 100%" })).toHaveCount(3);
  await expect(sheets.getByRole("listitem")).toHaveCount(6);
  await expect.poll(() => ["level", "variants", "seed", "title"].map((key) => app.key(key))).toEqual(["3", "3", "42", "<b>Quiz</b> & 100%"]);
  const saved = await app.download(app.button("Save as HTML"));
  await page.reload();
  expect(await app.download(app.button("Save as HTML"))).toBe(saved);

  await page.getByLabel("Seed").fill("43");
  await expect.poll(() => app.download(app.button("Save as HTML"))).not.toBe(saved);
  await page.goBack();
  await expect(page.getByLabel("Seed")).toHaveValue("42");
});

test("the key is separate, and Print prints what is on show", async ({ app, page }) => {
  await app.open("worksheet?skills=huffman.average&variants=2");
  const paper = page.frameLocator("iframe");
  await expect(paper.getByRole("listitem")).toHaveCount(2);
  await expect(paper.getByText("Answer", { exact: true })).toHaveCount(0);
  await app.link("Key").click();
  await expect(paper.getByText("Answer", { exact: true })).toHaveCount(2);

  await paper.locator("body").evaluate((body) => {
    window.print = () => {
      body.dataset["prints"] = `${body.dataset["prints"] ?? ""}+`;
    };
  });
  await app.button("Print").click();
  await page.keyboard.press("Control+p");
  await expect(paper.locator("body")).toHaveAttribute("data-prints", "++");
});

test("the browser's own menu prints the paper on show, and not the form", async ({ app, page }) => {
  await app.open("worksheet?skills=huffman.average&variants=3");
  await expect(app.button("Print")).toBeEnabled();
  expect(await printedPages(page)).toBe(6);
  await page.getByLabel("Allow for printing on both sides").uncheck();
  await expect(page.frameLocator("iframe").getByText("for your working")).toHaveCount(0);
  expect(await printedPages(page)).toBe(3);
  await expect(page.getByRole("heading", { name: "Source coding" })).toHaveCount(0);

  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("heading", { name: "Source coding" })).toHaveCount(3);
  await expect(page.getByLabel("Seed")).toBeHidden();
  await page.evaluate(() => (location.hash = "#/glossary"));
  await expect(page.getByRole("heading", { name: "Glossary" })).toBeVisible();
  await expect(page.getByRole("heading", { name: "Source coding" })).toHaveCount(0);
});

for (const [level, format] of [["1", "A4"], ["2", "Letter"], ["3", "A4"], ["3", "Letter"]]) {
  test(`at level ${level} on ${format}, no side overflows, so no two variants share a sheet`, async ({ app, page }) => {
    await app.open(`worksheet?skills=${STUDY_LABS.join(",")}&level=${level}&variants=2`);
    const sheets = await app.download(app.button("Save as HTML"));
    await page.goto("about:blank");
    await page.setContent(sheets);
    const sides = await page.locator(".sheet").evaluateAll((all) => all.map((sheet) => sheet.querySelectorAll(".side").length));
    expect(sides.map((count) => count % 2)).toEqual([0, 0]);
    expect(await printedPages(page, format)).toBe(sides[0] + sides[1]);
  });
}

test("the key's links show their address, and open it", async ({ app, page, baseURL }) => {
  await app.open("worksheet?skills=huffman.average&show=key");
  const link = page.frameLocator("iframe").getByRole("link").last();
  await expect(link).toContainText(`${baseURL}#/huffman?`);
  const [opened] = await Promise.all([page.context().waitForEvent("page"), link.click()]);
  await expect(opened.getByRole("slider", { name: "Step", exact: true })).toBeVisible();
});

test("a long worksheet shows progress, and can be cancelled and started again", async ({ app, page }) => {
  await app.open("worksheet?skills=huffman.average");
  await crawl(page);
  await page.getByLabel("Variants").fill("100");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await expect(app.button("Print")).toBeDisabled();
  await app.button("Cancel").click();
  await expect(page.locator("iframe")).toHaveCount(0);
  await stopCrawling(page);
  await app.button("Start again").click();
  await expect(page.frameLocator("iframe").locator(".sheet")).toHaveCount(100);

  await crawl(page);
  await app.button("Save as Moodle XML").click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await Promise.all([page.waitForEvent("download"), stopCrawling(page)]);
  await expect(page.getByRole("status")).toContainText("Questions saved: 100.");
});

test("Moodle gets the questions with a single answer, and the page names the rest", async ({ app, page }) => {
  await app.open("worksheet?skills=huffman.build,huffman.decode,huffman.average");
  const xml = await app.download(app.button("Save as Moodle XML"));
  const types = await page.evaluate((text) => {
    const quiz = new DOMParser().parseFromString(text, "application/xml");
    return [...quiz.querySelectorAll("quiz > question")].map((question) => question.getAttribute("type"));
  }, xml);
  expect(types).toEqual(["category", "shortanswer", "category", "cloze"]);
  await expect(page.getByRole("status")).toContainText("many right answers");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a bad choice is named and kept, and the page fits", async ({ app, page }) => {
    await app.open("worksheet?variants=500");
    await expect(app.alert).toContainText("from 1 to 100");
    await expect(page.getByLabel("Variants")).toHaveValue("500");
    await page.getByLabel("Variants").fill("2");
    await expect(page.frameLocator("iframe").getByText("Variant 2")).toBeAttached();
    await app.expectNoSidewaysScrolling();
  });
});
