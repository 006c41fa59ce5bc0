// A move is painted on a canvas, over the SVG. Nobody should see the one give way to the other.
import { type App, expect, test } from "./app";

const SIX = "huffman?source=a:0.25,b:0.2,c:0.15,d:0.15,e:0.15,f:0.1";
const EIGHTY = `huffman?source=${Array.from({ length: 80 }, (_, index) => index + 1).join()}`;

/** Stops the page's clock and its frames. Gives a function that runs some frames, or all until the picture is at rest. */
async function holdTime({ page }: App) {
  const clock = await page.evaluateHandle(async () => {
    await new Promise(requestAnimationFrame);
    const waiting = new Map<number, FrameRequestCallback>();
    let [now, requests] = [performance.now() + 5000, 1_000_000];
    const cancel = cancelAnimationFrame.bind(window);
    performance.now = () => now;
    window.requestAnimationFrame = (draw) => (waiting.set(++requests, draw), requests);
    window.cancelAnimationFrame = (request) => waiting.delete(request) || cancel(request);
    return (stride: number, frames: number) => {
      for (let left = frames; left > 0 && waiting.size > 0; left--) {
        now += stride;
        for (const [request, draw] of [...waiting]) if (waiting.delete(request)) draw(now);
      }
    };
  });
  return (stride: number, frames = Infinity) => clock.evaluate((run, [stride, frames]) => run(stride, frames), [stride, frames]);
}

/** Compares the last painted frame with the SVG. */
async function expectSamePicture(app: App): Promise<void> {
  const shots = [];
  for (const isPainted of [true, false]) {
    await app.canvas.evaluate((canvas, isPainted) => canvas.classList.toggle("painted", isPainted), isPainted);
    const shot = await app.page.screenshot({ clip: (await app.picture.boundingBox())! });
    shots.push(shot.toString("base64"));
  }
  const strays = await app.page.evaluate(async (shots) => {
    const read = async (shot: string) => {
      const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(shot), (byte) => byte.charCodeAt(0))]));
      const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d")!;
      context.drawImage(bitmap, 0, 0);
      return context.getImageData(0, 0, bitmap.width, bitmap.height);
    };
    const [painted, drawn] = await Promise.all(shots.map(read));
    const row = 4 * drawn.width;
    const around = [-row, 0, row].flatMap((down) => [down - 4, down, down + 4]);
    // Edges may be smoothed differently, so a level strays only by how far it is outside those around it.
    const stray = ({ data: one }: ImageData, { data: other }: ImageData, at: number) => {
      const levels = around.map((offset) => other[at + offset] ?? one[at]);
      return Math.max(Math.min(...levels) - one[at], one[at] - Math.max(...levels));
    };
    const strays = { faint: 0, plain: 0 };
    for (let at = 0; at < drawn.data.length; at++) {
      if (painted.data[at] === drawn.data[at]) continue;
      const by = Math.max(stray(painted, drawn, at), stray(drawn, painted, at));
      if (by > 12) strays[by > 80 ? "plain" : "faint"]++;
    }
    return strays;
  }, shots);
  expect(strays.plain).toBe(0);
  // Glyphs are placed to a quarter of a pixel, and a few round the other way. One pale box has thousands of levels.
  expect(strays.faint).toBeLessThan(600);
}

for (const [button, from] of [["Next step", 6], ["Previous step", 7]] as const) {
  for (const reducedMotion of ["no-preference", "reduce"] as const) {
    test(`${button} ${reducedMotion === "reduce" ? "does not glide if motion is reduced" : "glides"}`, async ({ app, page }) => {
      await page.emulateMedia({ reducedMotion });
      await app.open(`${SIX}&step=${from}`);
      await app.atRest();
      const [before, run] = [await app.picture.innerHTML(), await holdTime(app)];
      await app.button(button).dispatchEvent("click");
      await app.idle();
      const pictures = new Set();
      for (let tenths = 0; tenths < 5; tenths++) {
        await run(10, 10);
        if (await app.canvas.isVisible()) pictures.add(await app.canvas.evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL()));
      }
      expect(pictures.size).toBe(reducedMotion === "reduce" ? 0 : 5);
      expect(await app.picture.innerHTML()).not.toBe(before);
    });
  }
}

const CASES = [
  { name: "a tree, with halos and arrows", link: `${SIX}&step=17`, has: ".halo" },
  { name: "a tree that its window cuts", link: `${EIGHTY}&step=200`, has: "text" },
  { name: "underlined digits", link: "arithmetic?source=a:1/4,b:3/4&message=abaabaababaabaab&output=binary&step=20", has: ".mark" },
  { name: "dashes", link: "arithmetic?step=3", has: ".dashed" },
  { name: "bitmaps", link: "jpeg?step=1", has: "image" },
  { name: "a projected picture", link: `${SIX}&step=8&present=1`, has: "path" },
  { name: "a dense dark screen", link: `${SIX}&step=16`, has: "text", use: { colorScheme: "dark", deviceScaleFactor: 2 } },
  { name: "forced colours", link: `${SIX}&step=8`, has: "text", use: { contextOptions: { forcedColors: "active" } } },
] as const;

for (const { name, link, has, ...rest } of CASES) {
  test.describe(() => {
    test.use("use" in rest ? rest.use : {});
    test(`a move ends as the SVG looks: ${name}`, async ({ app }) => {
      await app.open(link);
      await expect(app.picture.locator(has).first()).toBeAttached();
      await app.atRest();
      const runToRest = await holdTime(app);
      // The second step is hurried, and so is short enough to be shown in very small strides.
      for (let presses = 0; presses < 2; presses++) {
        await app.button("Next step").dispatchEvent("click");
        await app.idle();
      }
      await expect(app.canvas).toBeVisible();
      await runToRest(0.2);
      await expect(app.canvas).toBeHidden();
      await expect(app.picture.locator(has).first()).toBeAttached();
      await expectSamePicture(app);
    });
  });
}

test("a picked button and the focus are painted too", async ({ app, page }) => {
  await app.open(`${SIX}&mode=try`);
  await app.picture.getByRole("button").first().press("Enter");
  await page.keyboard.press("Tab");
  await expect(app.picture.locator("[aria-pressed=true]")).toHaveCount(1);
  const runToRest = await holdTime(app);
  await page.setViewportSize({ width: 1366, height: 700 });
  await expect(app.canvas).toBeVisible();
  await runToRest(2);
  await expect(app.picture.locator(":focus-visible")).toHaveCount(1);
  await expectSamePicture(app);
});

test("in mid-move, a click presses the button that is seen there", async ({ app, page }) => {
  await app.open("huffman?source=a:5,b:4,c:3,d:3&mode=try");
  await app.atRest();
  const second = app.picture.locator("[data-control='1']");
  const before = (await second.boundingBox())!;
  await holdTime(app);
  await app.button("Show me").dispatchEvent("click");
  // The SVG already has the button where the move will leave it.
  await expect.poll(async () => (await second.boundingBox())?.y).toBeLessThan(before.y - 10);
  await page.mouse.click(before.x + before.width / 2, before.y + before.height - 3);
  await expect(second).toHaveAttribute("aria-pressed", "true");
});
