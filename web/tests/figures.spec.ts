// What is on show is true: no cell is cut, a stale run says so, and a coder's output can be had whole.
import type { Page } from "@playwright/test";

import { expect, LABS, test } from "./app";

const PERCENTAGES = [8.2, 1.5, 2.8, 4.3, 12.7, 2.2, 2, 6.1, 7, 0.15, 0.77, 4, 2.4, 6.7, 7.5, 1.9, 0.095, 6, 6.3, 9.1, 2.8, 0.98, 2.4, 0.15, 2, 0.074];
const HOMEWORK = [
  { source: PERCENTAGES.map((share, index) => `${String.fromCharCode(97 + index)} ${share}%`).join(", ") },
  { text: "BILL GATES" },
  { source: "temperature_sensor_1 0.49, temperature_sensor_2 0.26, temperature_sensor_3 0.13, relative_humidity_outdoors 0.12" },
].map((input) => new URLSearchParams(input as unknown as Record<string, string>).toString());

const OTHER_HOMEWORK: Record<string, string[]> = {
  adaptive: ["message=BILL+GATES", "message=the+quick+brown+fox+jumps+over+the+lazy+dog&method=vitter"],
  arithmetic: ["text=BILL+GATES&model=adaptive"],
  codes: ["code=temperature_sensor_1:0010010011,temperature_sensor_2:00100,relative_humidity_outdoors:10011"],
  files: ["sample=tiny"],
  jpeg: [""],
  kraft: ["lengths=temperature_sensor_1:1,temperature_sensor_2:3,relative_humidity_outdoors:24"],
  shannon: ["source=0.49,0.26,0.12,0.04,0.04,0.03,0.02"],
};
const WITHOUT_SOURCE = ["adaptive", "codes", "files", "jpeg", "kraft"];

/** Each cell or figure whose text reaches past the side of the box that shows it. */
function cutCells(page: Page): Promise<string[]> {
  return page.locator(".side :is(th, td, dt, dd)").evaluateAll((cells) =>
    cells.flatMap((cell) => {
      const box = cell.closest(".table-box, .card") as Element;
      const text = document.createRange();
      text.selectNodeContents(cell);
      const edge = Math.min(box.getBoundingClientRect().left + box.clientLeft + box.clientWidth, innerWidth);
      return text.getBoundingClientRect().right > edge + 1 ? [cell.textContent ?? ""] : [];
    }),
  );
}

test.describe("at 1280 wide", () => {
  test.use({ viewport: { width: 1280, height: 800 }, contextOptions: { reducedMotion: "reduce" } });

  for (const lab of LABS) {
    test(`${lab}: no cell is cut on homework-sized input`, async ({ app, page }) => {
      test.slow();
      for (const input of [...(WITHOUT_SOURCE.includes(lab) ? [] : HOMEWORK), ...(OTHER_HOMEWORK[lab] ?? [])]) {
        await app.open(`${lab}?${input}`);
        await expect(app.step, input).not.toHaveAttribute("max", "0", { timeout: 30_000 });
        await expect(app.alert, input).toHaveCount(0);
        // The first and last step of each phase.
        const phases = await page.locator(".phases > *").count();
        for (const key of Array.from({ length: phases }, () => ["Shift+ArrowRight", "ArrowLeft", "ArrowRight"]).flat()) {
          await page.keyboard.press(key);
          await app.idle();
          expect(await cutCells(page), page.url()).toEqual([]);
        }
      }
    });
  }
});

test("on a phone, a table that cannot fit says that it scrolls", async ({ app, page }) => {
  await page.setViewportSize({ width: 375, height: 553 });
  const mark = () => page.getByRole("group", { name: "Four codes" }).evaluate((box) => getComputedStyle(box, "::before").content);
  await app.open("shannon?source=0.49,0.26,0.12,0.04,0.04,0.03,0.001&step=last");
  await app.button("Tables").click();
  await expect.poll(mark).toContain("Scroll sideways");
  await app.button("Close").click();
  await app.source.fill("2,1,1");
  await app.button("Tables").click();
  await expect.poll(mark).toBe("none");
});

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
