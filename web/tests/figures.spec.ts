// What is on show is true: a stale run says so, and a coder's output can be had whole.
import { expect, test } from "./app";

test("the run of an earlier input is greyed, and cannot be shared, exported or added to a deck", async ({ app, page }) => {
  await app.open("optimal?source=2,1,1&code=0,10,11&step=last");
  await page.getByRole("textbox", { name: /code/i }).first().fill("0,10,1?");
  await expect(page.getByText("belongs to your earlier input")).toBeVisible();
  await expect(page.locator(".run")).toHaveCSS("filter", "grayscale(1)");
  for (const tool of ["Share", "Add to deck"]) {
    await app.button(tool).click();
    await expect(page.getByRole("dialog")).toContainText("cannot be read yet");
    await expect(page.getByRole("dialog").getByRole("textbox")).toHaveCount(0);
    await page.keyboard.press("Escape");
  }
  await app.button("Export").click();
  await expect(page.getByText("nothing to export")).toBeVisible();
  await page.getByRole("textbox", { name: /code/i }).first().fill("1,00,01");
  await expect(page.locator(".run")).toHaveCSS("filter", "none");
  await app.button("Share").click();
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(/code=1,00,01/);
});

test("a sentence's bits are copied whole, and decode to the sentence", async ({ app, page, context }) => {
  const sentence = "the quick brown fox jumps over the lazy dog";
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open(`adaptive?message=${sentence.replaceAll(" ", "+")}&step=last`);
  await app.button("Copy: Encoded").click();
  await expect(page.getByText("Copied.")).toBeVisible();
  await app.open(`adaptive?decode=${await page.evaluate(() => navigator.clipboard.readText())}&step=last`);
  await expect(page.getByRole("textbox", { name: "Encoded" })).toHaveCount(0);
  await expect(page.getByRole("textbox", { name: "Decoded" })).toHaveValue(sentence);
});
