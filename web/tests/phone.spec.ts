// Phones: every lab on one screen, the sheets, and what a finger may move.
import type { Page } from "@playwright/test";

import { type App, expect, LABS, PHONE, STUDY_LABS, test } from "./app";
import { axeFaults, settled } from "./audit";
import { screenFaults } from "./screen";

const TALL = { width: 390, height: 720 };
const SMALL = { width: 375, height: 553 };
const SIDEWAYS = { width: 844, height: 340 };

test.use({ ...PHONE, viewport: SMALL, contextOptions: { reducedMotion: "reduce" } });

/** Gives the picture's size on each screen. It ends on the small one. */
async function expectOneScreen({ page }: App, state: string): Promise<number[][]> {
  const sizes = [];
  for (const screen of [TALL, SIDEWAYS, SMALL]) {
    await page.setViewportSize(screen);
    expect.soft(await screenFaults(page), `${state} at ${screen.width}×${screen.height}`).toEqual([]);
    sizes.push(await page.locator(".stage").evaluate((stage) => [stage.clientWidth, stage.clientHeight]));
  }
  return sizes;
}

function stepOfLongestCaption({ step }: App): Promise<number> {
  return step.evaluate(async (slider: HTMLInputElement) => {
    const lengths = [];
    for (let step = 0; step <= Number(slider.max); step++) {
      slider.value = String(step);
      slider.dispatchEvent(new Event("input", { bubbles: true }));
      while (!slider.ariaValueText!.startsWith(`${step + 1} `)) await new Promise((resume) => setTimeout(resume));
      lengths.push(document.querySelector(".caption")!.textContent.length);
    }
    return lengths.indexOf(Math.max(...lengths));
  });
}

for (const lab of LABS) {
  test(`${lab} is watched and played on one screen, and its picture keeps its size`, async ({ app, page }) => {
    await app.open(lab);
    await expect(app.step).toHaveAttribute("max", /^[1-9]/, { timeout: 60_000 });
    const longest = await stepOfLongestCaption(app);
    const sizes = await expectOneScreen(app, "the last step");
    expect.soft(Math.min(...sizes.flat())).toBeGreaterThanOrEqual(280);
    for (const step of [longest, 0]) {
      await app.step.fill(String(step));
      expect.soft(await expectOneScreen(app, `step ${step}`)).toEqual(sizes);
    }
    await page.getByLabel("Speed").selectOption("0.5×");
    await app.button("Play").tap();
    await expect(app.button("Pause")).toBeVisible();
    expect.soft(await expectOneScreen(app, "playing")).toEqual(sizes);
  });
}

test("a caption of 260 characters fits beside the camera's buttons", async ({ app }) => {
  await app.open("huffman?text=the+quick+brown+fox+jumps+over+a+lazy+dog&step=20");
  await expect(app.button("Zoom in")).toBeVisible();
  const sizes = await expectOneScreen(app, "its own caption");
  // The longest of each size of type.
  for (const length of [200, 260]) {
    await app.caption.evaluate((caption, length) => {
      const more = " Every codeword ends at a leaf, so there was only one way to read the digits.";
      caption.append(more.repeat(2).slice(0, length - caption.textContent.length));
      caption.classList.toggle("long", length > 200);
    }, length);
    expect(await app.caption.textContent()).toHaveLength(length);
    expect(await expectOneScreen(app, `${length} characters`)).toEqual(sizes);
  }
});

/** Guesses until an answer is wrong. Some moves have no wrong answer, so it goes on after a few guesses. */
async function answerWrongly(app: App): Promise<void> {
  const { page } = app;
  const [blanks, choices] = [page.locator(".answer input"), page.locator(".options button, .picture [role=button]")];
  for (let tries = 0; !(await page.locator(".verdict.wrong").count()); tries++) {
    expect(tries, "a wrong answer is found").toBeLessThan(40);
    let press = app.button("Show me");
    if (await press.isDisabled()) {
      press = app.button("Start again");
    } else if (tries % 4 < 3) {
      for (const blank of await blanks.all()) await blank.fill(["1", "0", "0.01"][tries % 4]);
      press = (await blanks.count()) ? app.button("Check") : choices.nth(tries % (await choices.count()));
    }
    await press.dispatchEvent("click");
    await settled(page);
  }
}

/** Twenty questions refuses no question, but says what a poor one costs. */
async function askPoorly(app: App): Promise<void> {
  await app.open("questions?mode=try");
  await app.picture.locator('[data-control="4"]').tap();
  await app.picture.getByRole("button", { name: "Ask", exact: true }).tap();
  await expect(app.page.locator(".verdict")).toContainText("bit");
}

/** Has every move made, and gives how many come before the one whose question and controls need most room. */
function movesToFullest({ page }: App): Promise<number> {
  return page.evaluate(async () => {
    const showMe = [...document.querySelectorAll("button")].find((button) => button.textContent === "Show me")!;
    const heights = [];
    while (!showMe.disabled) {
      heights.push(document.querySelector(".caption")!.textContent.length / 3 + document.querySelector(".move")!.clientHeight);
      showMe.click();
      await new Promise(requestAnimationFrame);
    }
    return heights.indexOf(Math.max(...heights));
  });
}

for (const lab of STUDY_LABS) {
  test(`${lab} is tried on one screen`, async ({ app }) => {
    await app.open(`${lab}?mode=try`);
    await expectOneScreen(app, "the first move");
    const fullest = await movesToFullest(app);
    await expect(app.button("Watch your run")).toBeVisible();
    await expectOneScreen(app, "finished");
    await app.button("Start again").tap();
    for (let move = 0; move < fullest; move++) await app.button("Show me").dispatchEvent("click");
    await app.button("Hint").tap();
    await expect(app.page.locator(".verdict.hint")).toBeVisible();
    await expectOneScreen(app, `a hint for move ${fullest}`);
    await (lab === "questions" ? askPoorly(app) : answerWrongly(app));
    await expectOneScreen(app, "a verdict");
  });
}

test("the settings open as a sheet, which keeps what is typed and shows why it is refused", async ({ app, page }) => {
  const sheet = page.getByRole("dialog", { name: "Input and settings" });
  await app.open("huffman?source=a:1,b:1");
  await app.source.fill("a:1, b:1, c:2");
  await app.button("Edit").tap();
  await expect(sheet.getByRole("textbox", { name: "Source" })).toHaveValue("a:1, b:1, c:2");
  await page.getByLabel("Digits to decode").pressSequentially("0121");
  await expect(app.alert).toContainText("not a digit");
  await expect(app.alert).toBeInViewport({ ratio: 0.9 });
  expect(await axeFaults(page)).toEqual([]);
  await page.keyboard.press("Escape");
  await expect(sheet).toHaveCount(0);
  await expect(app.button("Edit")).toBeFocused();
  await expect(app.alert).toBeInViewport({ ratio: 1 });
  await app.button("Use radix 3").tap();
  await expect(app.alert).toHaveCount(0);

  await app.button("Edit").tap();
  await expect(page.getByLabel("Digits to decode")).toHaveValue("0121");
  await app.button("Table").tap();
  await page.getByLabel("Weight 3").fill("5");
  await page.keyboard.press("Escape");
  await expect(app.source).toHaveValue("a:1, b:1, c:5");
  await app.source.fill("a:1, b:1, c:5, d:0");
  await expect(sheet.locator(".notices li")).toBeInViewport({ ratio: 1 });
  await app.button("Close").tap();
  await expect(sheet).toHaveCount(0);
  await expect(page.locator(".notices li")).toBeInViewport({ ratio: 1 });

  await app.button("Edit").tap();
  await app.link("Six symbols").tap();
  await expect(sheet).toHaveCount(0);
  await expect(app.source).toHaveValue(/^a:0.25/);
});

test("a file is chosen in the sheet", async ({ app, page }) => {
  await app.open("files");
  await app.button("Edit").tap();
  const file = { name: "notes.txt", mimeType: "text/plain", buffer: Buffer.from("abracadabra ".repeat(50)) };
  await page.getByRole("dialog").getByLabel(/^Choose/).setInputFiles(file);
  await expect(page.getByRole("dialog")).toContainText("notes.txt");
  await app.button("Close").tap();
  await expect(app.caption).toContainText("600");
});

test("the tables are made only while their sheet is open", async ({ app, page }) => {
  for (const link of ["huffman?step=last", "huffman?mode=try"]) {
    await app.open(link);
    await expect(page.locator(".side")).toHaveCount(0);
    await app.button("Tables").tap();
    await expect(page.getByRole("dialog").locator(".side .card").first()).toBeInViewport();
    await app.button("Close").tap();
    await expect(page.locator(".side")).toHaveCount(0);
    await expect(app.button("Tables")).toBeFocused();
  }
});

test("the header's menus reach the modes, the tools and the home page", async ({ app, page }) => {
  await app.open("huffman");
  await app.button("Tools").tap();
  await app.button("Share").tap();
  await expect(page.getByRole("dialog")).toBeInViewport({ ratio: 0.99 });
  await page.keyboard.press("Escape");
  await expect(app.button("Share")).toBeFocused();
  await app.button("Watch").tap();
  await expect(app.button("Share")).toBeHidden();
  await app.link("Try it").tap();
  await expect(app.button("Show me")).toBeVisible();
  await expect(app.link("Practise")).toBeHidden();
  await app.button("Huffman coding").tap();
  await app.link(/home$/).tap();
  await expect(page).toHaveURL(/#\/$/);
});

test("with text twice as large, the page scrolls and the picture keeps room", async ({ app, page }) => {
  await app.open("huffman?step=5");
  await page.locator(".caption").evaluate((caption) => caption.style.setProperty("font-size", "29px"));
  const [picture, caption, next] = await Promise.all([app.picture, app.caption, app.button("Next step")].map((part) => part.boundingBox()));
  expect(picture!.height).toBeGreaterThanOrEqual(200);
  expect(caption!.y + caption!.height).toBeLessThanOrEqual(next!.y);
  await app.button("Next step").tap();
  await expect(app.step).toHaveValue("6");
});

async function swipe(page: Page, x: number, y: number, right: number, down: number): Promise<void> {
  const session = await page.context().newCDPSession(page);
  for (let part = 0; part <= 6; part++) {
    const touchPoints = [{ x: x + (right * part) / 6, y: y + (down * part) / 6 }];
    await session.send("Input.dispatchTouchEvent", { type: part ? "touchMove" : "touchStart", touchPoints });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await settled(page);
}

test("only a handle takes a finger's drag", async ({ app, page }) => {
  await page.setViewportSize(TALL);
  await app.open("entropy?source=a:8,b:1,c:1");
  await settled(page);
  const handle = (await app.picture.getByRole("slider").first().boundingBox())!;
  const [x, y] = [handle.x + handle.width / 2, handle.y + handle.height / 2];
  await swipe(page, x, y + 50, 0, -70);
  await swipe(page, x - 30, y + 45, 200, 0);
  await swipe(page, x, y, 200, 20);
  await page.touchscreen.tap(x, y + 50);
  await page.touchscreen.tap(x, y + 8);
  await settled(page);
  await expect(app.source).toHaveValue("a:8,b:1,c:1");
  // Beside the handle as it is drawn, but within a finger of it.
  await swipe(page, x + 18, y, 0, 50);
  await expect(app.source).toHaveValue(/^a:0\.[1-6]/);
});
