// What holds of every lab.
import { expect, LABS, STUDY_LABS, test } from "./app";

for (const lab of LABS) {
  test(`${lab}: each example runs to its end inside a laptop's window`, async ({ app }) => {
    const links = await app.examples(lab);
    expect(links.length).toBeGreaterThan(2);
    for (const link of links) {
      await app.open(link);
      await expect(app.step).not.toHaveAttribute("max", "0", { timeout: 30_000 });
      await app.button("First step").click();
      await expect(app.step).toHaveValue("0");
      const first = await app.caption.innerText();
      await app.button("Last step").click();
      await expect(app.caption).not.toHaveText(first);
      await expect(app.alert).toHaveCount(0);
      await expect(app.picture.locator("text").first()).toBeAttached();
      for (const part of [app.picture, app.caption, app.button("Next step")]) {
        await expect(part).toBeInViewport({ ratio: 0.99 });
      }
    }
  });

  test(`${lab}: the Read page has typeset mathematics and opens an example`, async ({ app, page }) => {
    await app.open(lab);
    await app.link("Read").click();
    await expect(page.locator("article math").first()).toBeVisible();
    await page.locator(`article a[href^="#/${lab}?"]`).first().click();
    await expect(app.caption).not.toBeEmpty();
  });
}

for (const lab of STUDY_LABS) {
  test(`${lab}: Show me finishes Try it, and a problem leads to its solution`, async ({ app }) => {
    test.slow();
    await app.open(`${lab}?mode=try`);
    for (let moves = 0; moves < 200 && (await app.button("Show me").isEnabled()); moves++) {
      await app.button("Show me").dispatchEvent("click");
    }
    await app.button("Watch your run").click();
    await expect(app.step).toBeAttached();

    await app.link("Practise").click();
    await app.button("Show the answer").click();
    await app.link("Open the worked solution").click();
    await expect(app.step).toBeAttached();
    await expect(app.alert).toHaveCount(0);
  });
}
