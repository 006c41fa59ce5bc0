// What every browser test needs: the parts of a page by the names that assistive technology knows them by.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

import { test as base, expect, type Locator, type Page } from "@playwright/test";

export const root = path.resolve(import.meta.dirname, "../..");
export const dist = path.resolve(root, process.env.FEWERBITS_DIST || "dist");
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** A lab is a folder of the course, so a new one is tested without being listed here. */
export const LABS = readdirSync(path.join(root, "crates/labs/src/course"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);
export const STUDY_LABS = LABS.filter((lab) => !["files", "jpeg"].includes(lab));

export class App {
  readonly caption: Locator;
  readonly picture: Locator;
  /** It covers the picture during a move. */
  readonly canvas: Locator;
  readonly alert: Locator;
  readonly source: Locator;
  readonly step: Locator;

  constructor(readonly page: Page) {
    this.caption = page.locator("main").getByRole("status").first();
    this.picture = page.locator("main figure svg").first();
    this.canvas = page.locator("main .stage canvas");
    this.alert = page.getByRole("alert");
    this.source = page.getByRole("textbox", { name: "Source", exact: true });
    this.step = page.getByRole("slider", { name: "Step", exact: true });
  }

  async open(link: string): Promise<void> {
    await this.page.goto(`./#/${link}`);
    await expect(this.page.locator("main")).toBeVisible();
    // A key pressed before a lab's code has come would be lost.
    await expect(this.page.locator(".awaited[aria-busy=true]")).toHaveCount(0);
    await this.idle();
  }

  /** Yew finishes a slow render, and the focus moves, on a short timer. A test is quick enough to get in before it. */
  async idle(): Promise<void> {
    await this.page.waitForFunction(() => !(window as { shortTimers?: Set<number> }).shortTimers?.size);
  }

  /** During a move the SVG is covered, and for the first few frames it is still the last step's. */
  async atRest(): Promise<void> {
    await this.idle();
    await expect(this.page.locator("[data-moving]")).toHaveCount(0);
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  link(name: string | RegExp): Locator {
    return this.page.getByRole("link", { name, exact: true });
  }

  /** The links in a lab's Examples menu. */
  async examples(lab: string): Promise<string[]> {
    await this.open(lab);
    await this.button("Examples").click();
    const items = this.page.locator(".menu-panel a");
    await expect(items.first()).toBeVisible();
    const links = await items.evaluateAll((all) => all.map((a) => a.getAttribute("href")));
    await this.page.keyboard.press("Escape");
    return links.map((link) => String(link).slice(2));
  }

  /** A key of the link in the address bar. */
  key(name: string): string | null {
    return new URLSearchParams(new URL(this.page.url()).hash.split("?")[1]).get(name);
  }

  /** The text of the file that `press` downloads. */
  async download(press: Locator): Promise<string> {
    const [file] = await Promise.all([this.page.waitForEvent("download"), press.click()]);
    return readFileSync(await file.path(), "utf8");
  }

  /** What `fewerbits show --format json` would print, worked out in the browser. */
  async report(): Promise<{ notices: string[]; result: Record<string, unknown> }> {
    await this.button("Export").click();
    return JSON.parse(await this.download(this.button("Results as JSON"))) as ReturnType<App["report"]>;
  }

  /** Moves the focus with the Tab key alone, and Shift where the target comes earlier. */
  async tabTo(target: Locator): Promise<void> {
    await expect(target).toBeAttached();
    for (let presses = 0; presses < 150; presses++) {
      const key = await target.evaluate((element) => {
        const place = document.activeElement?.compareDocumentPosition(element) ?? Node.DOCUMENT_POSITION_FOLLOWING;
        return place === 0 ? null : place & Node.DOCUMENT_POSITION_PRECEDING ? "Shift+Tab" : "Tab";
      });
      if (key === null) return;
      await this.page.keyboard.press(key);
    }
    throw new Error(`The Tab key does not reach ${target.toString()}`);
  }

  async expectNoSidewaysScrolling(): Promise<void> {
    const width = await this.page.evaluate(() => document.documentElement.scrollWidth);
    expect(width, this.page.url()).toBeLessThanOrEqual(this.page.viewportSize()?.width ?? 0);
  }
}

const COUNT_SHORT_TIMERS = `{
  const [set, clear] = [setTimeout, clearTimeout];
  const pending = (window.shortTimers = new Set());
  window.setTimeout = (run, delay = 0, ...rest) => {
    const id = set(() => (pending.delete(id), run(...rest)), delay);
    if (delay < 100) pending.add(id);
    return id;
  };
  window.clearTimeout = (id) => (pending.delete(id), clear(id));
}`;

/** Any test fails if the page throws, or asks another origin for anything. */
export const test = base.extend<{ app: App }>({
  app: async ({ page, baseURL }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(`${page.url()}: ${error.message}`));
    page.on("request", (request) => {
      if (/^https?:/.test(request.url()) && !request.url().startsWith(baseURL ?? "")) faults.push(request.url());
    });
    await page.addInitScript(COUNT_SHORT_TIMERS);
    await use(new App(page));
    expect(faults).toEqual([]);
  },
});

export { expect };
