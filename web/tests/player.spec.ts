import { expect, test } from "./app";

const RUN = "huffman?source=a:0.25,b:0.2,c:0.15,d:0.15,e:0.15,f:0.1";

test("the home page lists the course and runs an example in one click", async ({ app, page }) => {
  await app.open("");
  const film = page.locator(".hero figcaption p");
  await expect(film).not.toHaveText(await film.innerText());
  await expect(page.getByRole("heading", { name: "Symbol codes" })).toBeVisible();
  await app.link("Watch a Huffman code grow").click();
  await expect(app.button("Pause")).toBeVisible();
  await expect(app.step).not.toHaveValue("0", { timeout: 10_000 });
});

test("buttons, keys and the scrubber move through the run", async ({ app, page }) => {
  await app.open(RUN);
  const last = String(await app.step.getAttribute("max"));
  for (const [name, step] of [["Next step", "1"], ["Last step", last], ["First step", "0"], ["Previous step", "0"]]) {
    await app.button(name).click();
    await expect(app.step).toHaveValue(step);
  }
  const keys = [["ArrowRight", "1"], ["PageDown", "2"], ["ArrowLeft", "1"], ["PageUp", "0"], ["End", last], ["Home", "0"]];
  for (const [key, step] of [...keys, ["Shift+ArrowRight", "2"]]) {
    await page.keyboard.press(key);
    await expect(app.step, key).toHaveValue(step);
  }
  await page.locator(".phases").getByText("Decode").click();
  await expect(app.step).toHaveAttribute("aria-valuetext", /Decode/);
  await app.step.fill("8");
  await expect(app.caption).toContainText("0.45");
  await expect(page.locator(".algorithm [aria-current]")).toContainText("two lightest");
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keys" })).toContainText("Play or pause");
});

test("space plays, and playing stops at the end", async ({ app, page }) => {
  await app.open("huffman?source=1,1");
  await page.getByLabel("Speed").selectOption("8×");
  await app.caption.click({ position: { x: 2, y: 2 } });
  await page.keyboard.press("Space");
  await expect(app.step).toHaveValue(String(await app.step.getAttribute("max")), { timeout: 25_000 });
  await expect(app.button("Play")).toBeVisible();
});

test("no press is lost during a move, and the address catches up", async ({ app }) => {
  await app.open(RUN);
  await app.button("Next step").evaluate((button: HTMLElement) => {
    for (let press = 0; press < 30; press++) button.click();
  });
  await expect(app.step).toHaveValue("30");
  await expect.poll(() => app.key("step")).toBe("30");
});

test("reload keeps the step, and Back undoes a choice at a tie", async ({ app, page }) => {
  await app.open(RUN);
  await app.step.fill("8");
  await expect(app.button("Merge it instead")).toBeVisible();
  const caption = await app.caption.innerText();
  await page.reload();
  await expect(app.caption).toHaveText(caption);
  await app.button("Merge it instead").click();
  await expect(app.caption).not.toHaveText(caption);
  const other = await app.caption.innerText();
  await page.reload();
  await expect(app.caption).toHaveText(other);
  await page.goBack();
  await expect(app.caption).toHaveText(caption);
});

test("pointing at a symbol lights it in the picture and the table", async ({ app, page }) => {
  await app.open(`${RUN}&step=last`);
  const [leaf, chip] = [app.picture.locator("rect[data-symbol='1']").first(), page.locator("td .chip[data-symbol='1']")];
  await expect(leaf).toHaveCSS("filter", "none");
  await chip.hover();
  await expect(leaf).toHaveCSS("filter", /drop-shadow/);
  await app.caption.hover({ position: { x: 2, y: 2 } });
  await expect(chip).toHaveCSS("outline-style", "none");
  await leaf.hover({ position: { x: 4, y: 12 } });
  await expect(chip).toHaveCSS("outline-style", "solid");
});

test("a large tree pans by drag and by button, and zooms out to show it all", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open(`huffman?source=${Array.from({ length: 80 }, (_, index) => index + 1).join()}&step=last`);
  const view = async () => String(await app.picture.locator("[data-pane]").first().getAttribute("viewBox")).split(" ").map(Number);
  const [, , opening] = await view();
  await app.button("Zoom in").click();
  await expect.poll(async () => (await view())[2]).toBeLessThan(opening);
  const [start] = await view();
  await app.button("Look right").click();
  await expect.poll(async () => (await view())[0]).toBeGreaterThan(start);
  const [pressed, , width] = await view();
  await page.mouse.move(400, 250);
  await page.mouse.down();
  await page.mouse.move(500, 250, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await view())[0]).toBeLessThan(pressed);
  await app.button("Show the whole picture").click();
  await expect.poll(async () => (await view())[2]).toBeGreaterThan(1.5 * width);
});

test("a link that cannot open says why", async ({ app, page }) => {
  await app.open("hufman");
  await expect(app.alert).toContainText("no lab called “hufman”");
  await app.open("huffman?text=caf%C3");
  await expect(app.alert).toContainText("cut short");
  await app.open("huffman?colour=red");
  await expect(page.locator(".notices")).toContainText("no key “colour”");
});
