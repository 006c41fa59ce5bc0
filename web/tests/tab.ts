// A page in a browser that Playwright cannot drive. Each engine gives a few plain actions, and the rest is built on them.
import { expect as promptly } from "@playwright/test";

export const expect = promptly.configure({ timeout: 30_000 });

export type Key = "ArrowRight" | "Enter";
export type Point = { x: number; y: number };

export interface Driver {
  goto(url: string): Promise<unknown>;
  /** `run` is sent as text, so it can use nothing from around it. */
  evaluate<Result>(run: (argument: string) => Result, argument?: string): Promise<Awaited<Result>>;
  /** Presses the mouse at one point, and lets go at the other. */
  drag(from: Point, to: Point): Promise<unknown>;
  key(key: Key): Promise<unknown>;
  type(text: string): Promise<unknown>;
  upload(selector: string, file: string): Promise<unknown>;
  resize(width: number, height: number): Promise<unknown>;
  /** What the page has thrown since this was last asked. */
  faults(): Promise<string[]>;
  close(): Promise<unknown>;
}

/** The middle of what `target` selects, or of the button or link of that name, once it is still and uncovered. */
async function middleOf(target: string): Promise<Point | null> {
  const named = [...document.querySelectorAll("button, a")].filter((control) => (control.ariaLabel ?? control.textContent.trim()) === target);
  for (const element of named.length ? named : document.querySelectorAll(target)) {
    element.scrollIntoView({ block: "nearest" });
    const before = element.getBoundingClientRect();
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    const { x, y, width, height } = element.getBoundingClientRect();
    const middle = { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
    if (x === before.x && y === before.y && element.contains(document.elementFromPoint(middle.x, middle.y))) return middle;
  }
  return null;
}

export class Tab {
  constructor(
    readonly driver: Driver,
    readonly site: string,
  ) {}

  open(link: string, site = this.site) {
    return this.driver.goto(`${site}#/${link}`);
  }

  /** `target` is a selector, or the name of a button or link. */
  async find(target: string): Promise<Point> {
    let middle: Point | null = null;
    const look = async () => (middle = await this.driver.evaluate(middleOf, target));
    await expect.poll(look, { message: `${target} is in view`, intervals: [50] }).not.toBeNull();
    return middle ?? { x: NaN, y: NaN };
  }

  async press(target: string) {
    const middle = await this.find(target);
    await this.driver.drag(middle, middle);
  }

  async focus(selector: string) {
    await this.driver.evaluate((selector) => document.querySelector<HTMLElement>(selector)?.focus(), selector);
  }

  /** Types over what the field holds. */
  async type(selector: string, text: string) {
    await this.press(selector);
    await this.driver.evaluate((selector) => document.querySelector<HTMLInputElement>(selector)?.select(), selector);
    await this.driver.type(text);
  }

  expectText(selector: string, text: string) {
    const read = () => this.driver.evaluate((selector) => document.querySelector(selector)?.textContent ?? "", selector);
    return expect.poll(read, { message: selector, intervals: [50] }).toContain(text);
  }

  step() {
    return this.driver.evaluate(() => document.querySelector<HTMLInputElement>(".scrubber input")?.valueAsNumber);
  }

  expectStep(step: number) {
    return expect.poll(() => this.step(), { intervals: [50] }).toBe(step);
  }

  width(selector: string) {
    return this.driver.evaluate((selector) => document.querySelector(selector)?.clientWidth ?? 0, selector);
  }
}
