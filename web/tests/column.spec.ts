// A lab on a small laptop: the column of cards, the ending, and that nothing is cut.
import type { Page } from "@playwright/test";

import { type App, expect, LABS, test } from "./app";
import { settled } from "./audit";

const PERCENTAGES = [8.2, 1.5, 2.8, 4.3, 12.7, 2.2, 2, 6.1, 7, 0.15, 0.77, 4, 2.4, 6.7, 7.5, 1.9, 0.095, 6, 6.3, 9.1, 2.8, 0.98, 2.4, 0.15, 2, 0.074];
const HOMEWORK = [
  { source: PERCENTAGES.map((share, index) => `${String.fromCharCode(97 + index)} ${share}%`).join(", ") },
  { text: "BILL GATES" },
  { source: "sun 0.49, cloud 0.26, rain 0.12, snow 0.04, hail 0.04, fog 0.03, wind 0.02" },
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

const SMALL_LAPTOP = { width: 1366, height: 650 };

test.use({ viewport: SMALL_LAPTOP, contextOptions: { reducedMotion: "reduce" } });

/** Goes to the first and last step of each phase, and says what is cut there. It runs in the page, which is much quicker. */
async function cutInEachPhase(unfolded: boolean): Promise<string[]> {
  const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
  const box = (element: Element) => element.getBoundingClientRect();
  const text = (element: Element) => {
    const range = document.createRange();
    range.selectNodeContents(element);
    return range.getBoundingClientRect();
  };
  const settle = async () => {
    for (let calmFrames = 0; calmFrames < 2; ) {
      await new Promise(requestAnimationFrame);
      const isBusy = (window as { shortTimers?: Set<number> }).shortTimers?.size || all("[aria-busy=true]").length;
      calmFrames = isBusy ? 0 : calmFrames + 1;
    }
  };
  const checks: Record<string, [string, (element: HTMLElement) => boolean]> = {
    "scrolls": ["html, .side", (it) => it.scrollHeight > it.clientHeight || it.scrollWidth > it.clientWidth],
    "is too low": [".stage", (it) => it.clientHeight < 240],
    "shows under two lines": [".folding > .scroller", (it) => it.clientHeight < Math.min(it.scrollHeight - 1, 50)],
    "is cut at the side": [".side :is(th, td, dt, dd, p, li)", (it) => text(it).right > box(it.closest(".scroller") ?? it).right + 1],
    "is cut at the side of its card": [".folding h2 button", (it) => it.scrollWidth > it.clientWidth],
    "is broken": [".side td:not(.long) :is(.chip, .digits)", (it) => text(it).height > 1.8 * parseFloat(getComputedStyle(it).fontSize)],
    "is out of sight": [".side :nth-child(1 of [aria-current])", (it) => box(it).top < box(it.closest(".scroller") ?? it).top || box(it).top + 12 > box(it.closest(".scroller") ?? it).bottom],
    "is not whole": [".phases .name", (it) => it.scrollWidth > it.clientWidth && (it.clientWidth > 0 || it.matches(".current *"))],
    "runs into the next name": [".phases .name", (it) => all(".phases .name").some((next) => box(next).width > 0 && box(it).left < box(next).left && box(it).right > box(next).left)],
    "is outside the theatre": [".caption, .takeaway, .player > *", (it) => box(it).bottom > box(all(".theatre")[0]).bottom || box(it).right > box(all(".theatre")[0]).right],
  };
  const faults = [];
  const phases = all(".phases > *").length;
  const keys = Array.from({ length: phases - 1 }, () => ["Shift+ArrowRight", "ArrowLeft", "ArrowRight"]).flat();
  for (const [index, key] of ["Home", ...keys, "End"].entries()) {
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: key.replace("Shift+", ""), shiftKey: key.includes("+"), bubbles: true }));
    await settle();
    if (index > 0 && key === "ArrowRight") continue;
    for (let folded; unfolded && ([folded] = all(".folded h2 button"), folded); await settle()) folded.click();
    for (const [fault, [selector, isAtFault]] of Object.entries(checks)) {
      faults.push(...all(selector).filter(isAtFault).map((it) => `${all(".count")[0].textContent}: “${it.innerText.slice(0, 40)}” ${it.className} ${fault}`));
    }
  }
  if (!all(".takeaway").length) faults.push("the walk did not reach the ending");
  return faults;
}

for (const lab of LABS) {
  test(`${lab}: nothing is cut on homework-sized input`, async ({ app, page }) => {
    test.slow();
    const inputs = [...(WITHOUT_SOURCE.includes(lab) ? [] : HOMEWORK), ...(OTHER_HOMEWORK[lab] ?? [])];
    for (const input of inputs) {
      await app.open(`${lab}?${input}`);
      await expect(app.step, input).not.toHaveAttribute("max", "0", { timeout: 30_000 });
      await expect(app.alert, input).toHaveCount(0);
      expect(await page.evaluate(cutInEachPhase, false), input).toEqual([]);
    }
    await page.setViewportSize({ width: 1280, height: 800 });
    expect(await page.evaluate(cutInEachPhase, true), "every card open").toEqual([]);
  });
}

/** The cards from top to bottom, with brackets round those that are folded. */
function cards(page: Page): Promise<string[]> {
  return page.locator(".folding").evaluateAll((all) =>
    all.map((card) => {
      const title = card.querySelector("button")?.firstChild?.textContent;
      return card.children.length > 1 ? `${title}` : `(${title})`;
    }),
  );
}

const stageWidth = (app: App) => app.page.locator(".stage").evaluate((stage) => stage.clientWidth);

test("the card that a phase is about comes first, and stays there", async ({ app, page }) => {
  await app.open("duel?step=16");
  await expect.poll(async () => (await cards(page)).slice(0, 2)).toEqual(["The two codes", "Score"]);
  for (let step = 17; step <= 18; step++) {
    await app.button("Next step").click();
    await expect(app.step).toHaveValue(String(step));
    await expect.poll(async () => (await cards(page))[0]).toBe("Leads and their bounds");
  }
});

test("the reader's folding lasts through the run", async ({ app, page }) => {
  await app.open("huffman?step=3");
  await app.button("Go to").click();
  await app.button("Code so far").click();
  await app.button("Last step").click();
  await expect.poll(() => cards(page)).toEqual(expect.arrayContaining(["(Code)", "Go to"]));
  await expect(page.getByRole("table")).toHaveCount(0);
});

test("a long table scrolls inside its card, with a sign until its end", async ({ app, page }) => {
  await app.open(`huffman?${HOMEWORK[0]}`);
  await settled(page);
  const table = page.getByRole("group", { name: "Code so far" });
  // The sign is part of the box. The rows, and the patch that hides the sign, are parts of the table.
  const atFoot = () =>
    table.evaluate((box) => {
      const { x, width, bottom } = box.getBoundingClientRect();
      return document.elementFromPoint(x + width / 2, bottom - 6) === box ? "sign" : "table";
    });
  expect(await atFoot()).toBe("sign");
  await table.evaluate((box) => box.scrollTo(0, box.scrollHeight));
  expect(await atFoot()).toBe("table");
  await expect(table.getByRole("row").last()).toBeInViewport({ ratio: 1 });
});

test("the column is widened by keys and by dragging, and keeps that width in the next lab", async ({ app, page }) => {
  await app.open("huffman?step=3");
  await settled(page);
  const [separator, usual] = [page.getByRole("separator", { name: "Width of the tables" }), await stageWidth(app)];
  await separator.press("ArrowLeft");
  await expect.poll(() => stageWidth(app)).toBeLessThan(usual - 20);
  await expect(app.step).toHaveValue("3");
  await separator.press("Enter");
  await expect.poll(() => stageWidth(app)).toBe(usual);
  await separator.hover();
  await page.mouse.down();
  await page.mouse.move(0, 300);
  await page.mouse.up();
  await expect(separator).toHaveAttribute("aria-valuenow", "50");
  await app.open("mismatch");
  expect(await stageWidth(app)).toBeLessThan(SMALL_LAPTOP.width / 2);
  expect(await page.evaluate(cutInEachPhase, false)).toEqual([]);
});

test("a column that is put away leaves the picture its room, in Try it and after a reload too", async ({ app, page }) => {
  await app.open("huffman");
  const usual = await stageWidth(app);
  await app.button("Hide the tables").click();
  await expect(app.button("Tables")).toBeFocused();
  await app.open("fano?mode=try");
  await page.reload();
  await expect.poll(() => stageWidth(app)).toBeGreaterThan(usual + 250);
  await expect(page.locator(".side")).toHaveCount(0);
  await app.button("Tables").click();
  await expect(page.getByRole("table")).toBeVisible();
});

test("the takeaway ends the run, and leads on only outside a frame", async ({ app, page }) => {
  const takeaway = page.locator(".theatre .takeaway");
  await app.open("kraft?step=last");
  await expect(takeaway.getByRole("link", { name: /^Next: Huffman/ })).toBeInViewport({ ratio: 1 });
  await app.button("Previous step").click();
  await expect(takeaway).toHaveCount(0);
  for (const frame of ["present", "embed"]) {
    await app.open(`kraft?step=last&${frame}=1`);
    if (frame === "present") await app.button("Takeaway").click();
    await expect(takeaway).toBeInViewport({ ratio: 1 });
    await expect(takeaway.getByRole("link")).toHaveCount(0);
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
