// Try it and Practise, from start to finish, with no mouse.
import type { Locator } from "@playwright/test";

import { type App, expect, PHONE, test } from "./app";

/** How a student reaches a control and works it. */
type Press = (app: App, control: Locator) => Promise<void>;

const byKeyboard: Press = async (app, control) => {
  await app.tabTo(control);
  if ((await control.evaluate((element) => element.tagName)) !== "INPUT") await app.page.keyboard.press("Enter");
};
const byTouch: Press = (_, control) => control.tap();

class Student {
  readonly verdict: Locator;

  constructor(
    readonly app: App,
    readonly way: Press,
  ) {
    this.verdict = app.page.locator(".verdict");
  }

  async press(control: Locator): Promise<void> {
    await this.way(this.app, control);
    await this.app.idle();
  }

  async pick(...nodes: number[]): Promise<void> {
    await this.app.atRest();
    for (const node of nodes) await this.press(this.app.picture.locator(`[data-control="${node}"]`));
  }

  async write(...answers: string[]): Promise<void> {
    for (const [index, answer] of answers.entries()) {
      await this.press(this.app.page.locator(".answer input").nth(index));
      await this.app.page.keyboard.press("ControlOrMeta+A");
      await this.app.page.keyboard.type(answer);
    }
    await this.press(this.app.button("Check"));
  }

  async isAsked(question: string): Promise<void> {
    await expect(this.app.caption).toContainText(question);
    await this.app.expectNoSidewaysScrolling();
  }

  /** After a right answer, the worked solution is in the player. */
  async opensTheSolution(): Promise<void> {
    await expect(this.verdict).toContainText("Right.");
    await this.app.expectNoSidewaysScrolling();
    await this.press(this.app.link("Open the worked solution"));
    await expect(this.app.step).toBeVisible();
  }
}

for (const [name, way, device] of [
  ["by keyboard alone", byKeyboard, {}],
  ["by touch on a phone", byTouch, PHONE],
] as const) {
  test.describe(name, () => {
    test.use(device);

    test("a Huffman code is built and used", async ({ app }) => {
      const student = new Student(app, way);
      await app.open("huffman?source=a:0.5,b:0.3,c:0.2&mode=try");
      await student.pick(0, 2);
      await expect(app.alert).toContainText("0.3");
      await student.pick(1, 2);
      await expect(student.verdict).toContainText("Right.");
      await student.pick(0, 3);
      await student.isAsked("What is the codeword for c");
      await student.write("10");
      await expect(app.alert).toContainText("leaf to root");
      await student.write("01");
      for (const [leaf, left] of [[0, "10100"], [2, "0100"], [1, "00"]] as const) {
        await expect(app.picture).toHaveAccessibleName(new RegExp(`Left to decode: ${left}\\.`));
        await student.pick(leaf);
      }
      await student.isAsked("average length");
      await student.write("3/2");
      await student.isAsked("You built a Huffman code");
      await student.press(app.button("Watch your run"));
      await expect(app.step).toBeVisible();
    });

    test("a message is narrowed and a number of one's own is sent", async ({ app }) => {
      const student = new Student(app, way);
      await app.open("arithmetic?source=a:1/4,b:3/4&message=ab&mode=try");
      await student.pick(1);
      await expect(app.alert).toContainText("Part 2 belongs to b");
      await student.pick(0);
      await expect(app.page.getByLabel("Lower end")).toBeFocused();
      for (const part of [app.caption, app.picture]) await expect(part).toBeInViewport({ ratio: 0.99 });
      await student.write("0", "25%");
      await student.isAsked("Which part of [0, 1/4)");
      await student.press(app.button("Show me"));
      await student.isAsked("Where does the part for b");
      await student.press(app.button("Undo"));
      await student.isAsked("Which part of [0, 1/4)");
      await student.pick(1);
      await student.write("1/4", "1");
      await expect(app.alert).toContainText("Not scaling by the current width");
      await student.press(app.button("Hint"));
      await expect(student.verdict).toContainText("Hint.");
      await student.write("1/16", "0.25");
      await student.isAsked("as few digits as possible");
      await student.write("0.25");
      await expect(app.alert).toContainText("Taking the upper end as inside");
      await student.write("0.2");
      await student.isAsked("You have coded ab as 0.2");
      await student.press(app.button("Watch your run"));
      await expect(app.step).toBeVisible();
      await expect.poll(() => app.key("send")).toBe("2");
    });

    test("a Huffman problem is solved with a code that is not the model's", async ({ app }) => {
      const student = new Student(app, way);
      await app.open("huffman?mode=practise&skill=build&level=1&seed=1");
      await student.write("0", "01", "10", "11");
      await expect(app.alert).toContainText("Not yet");
      await student.write("010", "00", "011", "1");
      await student.opensTheSolution();
    });

    test("an arithmetic problem is solved after a named mistake", async ({ app }) => {
      const student = new Student(app, way);
      await app.open("arithmetic?mode=practise&skill=interval&level=1&seed=1");
      await student.write("0.7", "0.16");
      await expect(app.alert).toContainText("The width in place of the upper end");
      await student.write("7/10", "86%");
      await student.opensTheSolution();
    });
  });
}
