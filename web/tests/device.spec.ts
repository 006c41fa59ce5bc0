// What the course may not take for granted on a device: a font for mathematics, and storage that lasts.
import { expect, test } from "./app";

test("brackets stretch in the font that the course brings", async ({ app, page }) => {
  await app.open("integer?mode=read");
  const bracket = page.locator("math[display=block] mo", { hasText: "⌊" }).first();
  await expect(bracket).toBeVisible();
  await page.evaluate(() => document.fonts.ready);
  const session = await page.context().newCDPSession(page);
  const { root } = await session.send("DOM.getDocument");
  await session.send("CSS.enable");
  const { nodeId } = await session.send("DOM.querySelector", { nodeId: root.nodeId, selector: "math[display=block] mo" });
  expect((await session.send("CSS.getPlatformFontsForNode", { nodeId })).fonts).toMatchObject([{ isCustomFont: true }]);
  const fraction = page.locator("math[display=block] mfrac").first();
  const [outer, inner] = await Promise.all([bracket, fraction].map(async (part) => (await part.boundingBox())?.height ?? 0));
  expect(outer).toBeGreaterThan(0.9 * inner);
});

for (const answer of ["Promise.resolve(true)", "Promise.reject(new TypeError())"]) {
  test(`the browser is asked to keep storage once there is work in it, and may answer ${answer}`, async ({ app, page }) => {
    await page.addInitScript(`window.asked = 0; navigator.storage.persist = () => (window.asked++, ${answer});`);
    for (const [seed, before] of [[1, 0], [2, 1]]) {
      await app.open(`huffman?mode=practise&skill=decode&seed=${seed}`);
      expect(await page.evaluate("asked")).toBe(before);
      await app.button("Show the answer").click();
      await expect.poll(() => page.evaluate("asked")).toBe(1);
    }
  });
}
