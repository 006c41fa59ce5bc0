// The main flows in the two other browser engines, with motion on.
import { statSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";

import { test } from "@playwright/test";

import { dist, root } from "./app";
import { FIREFOX, launchFirefox } from "./firefox";
import { type Driver, expect, Tab } from "./tab";
import { launchWebKit, WEBKIT } from "./webkit";

const CAPTION = "main [role=status]";
const SINGLE_FILE = pathToFileURL(path.join(dist, "fewerbits.html")).href;
const ENGINES = [
  { name: "Firefox", program: FIREFOX, launch: launchFirefox },
  { name: "WebKit", program: WEBKIT, launch: launchWebKit },
];

async function expectFileMeasured(tab: Tab) {
  const file = path.join(root, "Cargo.lock");
  await tab.find("main label:has(input[type=file])");
  await tab.driver.upload("main input[type=file]", file);
  await tab.expectText(CAPTION, `has ${statSync(file).size.toLocaleString("en")} bytes`);
}

async function expectNoScrolling(tab: Tab) {
  const excess = () => [document.documentElement.scrollWidth - innerWidth, document.documentElement.scrollHeight - innerHeight];
  await expect.poll(() => tab.driver.evaluate(excess)).toEqual([0, 0]);
}

for (const { name, program, launch } of ENGINES) {
  test.describe(name, () => {
    test.skip(!program, `FEWERBITS_${name.toUpperCase()} is not set`);
    // In order, so that the browser starts only once.
    test.describe.configure({ mode: "default" });

    let driver: Driver;
    let tab: Tab;
    test.beforeAll(async () => {
      driver = await launch();
    });
    test.afterAll(() => driver?.close());
    test.beforeEach(async ({ baseURL }) => {
      tab = new Tab(driver, baseURL ?? "");
      await driver.resize(1366, 650);
    });
    // As in Chromium, a test fails if the page throws.
    test.afterEach(async () => {
      const faults = await driver.faults();
      await driver.evaluate(() => location.protocol === "http:" && sessionStorage.clear());
      await driver.goto("about:blank");
      expect(faults).toEqual([]);
    });

    test("a typed source is stepped through, scrubbed and played to its ending", async () => {
      await tab.open("");
      // By the keyboard, as the cards may still move under a pointer while the page loads.
      const card = "#app .lab-card h3 a[href='#/huffman']";
      await tab.find(card);
      await tab.focus(card);
      await driver.key("Enter");
      await tab.type(".form textarea", "x:5, y:3, zed:2");
      await tab.expectText(".picture", "zed");
      await tab.press("Next step");
      await tab.expectStep(1);
      await tab.focus(".scrubber input");
      await driver.key("ArrowRight");
      await tab.expectStep(2);
      await tab.press("Play");
      await expect.poll(() => tab.step()).toBeGreaterThanOrEqual(4);
      await tab.press("Last step");
      await tab.expectText(".side", "1.5");
      await tab.expectText(".picture", "Decoded");
      await expectNoScrolling(tab);
      await tab.press(".takeaway a");
      await tab.expectText("main h1", "Check my code");
    });

    test("the column is dragged wider, and put away", async () => {
      await tab.open("huffman?step=8");
      const grip = await tab.find("[role=separator]");
      const usual = await tab.width(".stage");
      await driver.drag(grip, { ...grip, x: grip.x - 200 });
      await expect.poll(() => tab.width(".stage")).toBeLessThan(usual - 180);
      await tab.press("Hide the tables");
      await expect.poll(() => tab.width(".stage")).toBeGreaterThan(usual + 250);
      await tab.press("Tables");
      await tab.find("tr[aria-current]");
    });

    test("Try it judges moves made by pointer and by keyboard", async () => {
      await tab.open("huffman?source=a:0.5,b:0.3,c:0.2&mode=try");
      for (const node of [0, 2]) await tab.press(`[data-control="${node}"]`);
      await tab.expectText("main [role=alert]", "0.3");
      for (const node of [1, 2]) {
        await tab.focus(`rect[data-control="${node}"]`);
        await driver.key("Enter");
      }
      await tab.expectText(".verdict", "Right.");
    });

    test("a problem is marked, and leads to its solution", async () => {
      await tab.open("entropy?mode=practise&seed=1");
      await tab.type(".answer input", "999");
      await tab.press("Check");
      await tab.find(".verdict.wrong");
      await tab.press("Show the answer");
      await tab.press("Open the worked solution");
      await tab.find(".scrubber");
    });

    test("a Read page lays its mathematics out", async () => {
      await tab.open("entropy?mode=read");
      await tab.find("mfrac");
      const [above, below] = await driver.evaluate(() => [...document.querySelectorAll("mfrac > *")].map((part) => part.getBoundingClientRect().y));
      expect(above).toBeLessThan(below);
    });

    test("the worker measures a file", async () => {
      await tab.open("files");
      await expectFileMeasured(tab);
    });

    test("the worker transforms an image", async () => {
      await tab.open("jpeg");
      await tab.expectText(".side", "Grey levels");
    });

    test("the single file runs from a disk, worker and all", async () => {
      await tab.open("jpeg", SINGLE_FILE);
      await tab.expectText(".side", "Grey levels");
      await tab.press("Read");
      await tab.find("math");
    });

    test("the single file measures a chosen file", async () => {
      test.fixme(name === "WebKit", "WebKit lets no worker read a Blob when the page was opened from a disk");
      await tab.open("files", SINGLE_FILE);
      await expectFileMeasured(tab);
    });

    for (const [width, height] of [[375, 553], [844, 340]]) {
      test(`at ${width}×${height} a lab fits the window, and the rest opens as sheets`, async () => {
        await driver.resize(width, height);
        await tab.open("huffman");
        await tab.press("Edit");
        await tab.type("dialog textarea", "x:5, y:3, zed:2");
        await tab.press("Close");
        await tab.press("Next step");
        await tab.expectStep(1);
        for (const part of [".stage", CAPTION]) await tab.find(part);
        await expectNoScrolling(tab);
        await tab.press("Tables");
        await tab.expectText("dialog table", "zed");
        const beside = { x: 10, y: 10 };
        await driver.drag(beside, beside);
        await tab.find("Next step");
        await tab.open("huffman?step=last");
        await tab.press("Takeaway");
        await tab.press("dialog .takeaway a");
        await tab.expectText("main h1", "Check my code");
      });
    }
  });
}
