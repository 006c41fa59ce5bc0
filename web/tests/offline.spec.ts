// The site as it ships: one file, a service worker and a policy. A `--dev` build has none of them.
import { spawn } from "node:child_process";
import { cpSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import path from "node:path";
import { pathToFileURL } from "node:url";

import type { Page } from "@playwright/test";

import { buildIn } from "../tools/downloads.js";
import { App, dist, expect, LABS, root, test } from "./app";

/** Only a lab that has its code, and its measurements if it needs any, has more than one step. */
async function expectRunning(app: App) {
  await expect(app.step).toHaveAttribute("max", /^[1-9]/, { timeout: 30_000 });
}

test("a frame that allows only scripts runs the course from the single file", async ({ page, baseURL }) => {
  await page.route("**/lecture.html", (route) =>
    route.fulfill({ contentType: "text/html", body: `<iframe sandbox="allow-scripts" width="1200" height="700" src="${baseURL}#/huffman?source=5,3,1&step=2"></iframe>` }),
  );
  await page.goto("./lecture.html");
  await expect(page.frameLocator("iframe").getByRole("slider", { name: "Step", exact: true })).toHaveValue("2");
});

test("the site's own page, opened from a disk, runs the single file", async ({ app, page }) => {
  await page.goto(`${pathToFileURL(path.join(dist, "index.html")).href}#/fano`);
  await expectRunning(app);
});

test("a single file that does not come says so, and nothing else is saved in its name", async ({ app, page }) => {
  let downloads = 0;
  page.on("download", () => downloads++);
  for (const answer of [undefined, { status: 404 }, { body: "Sign in to use this network" }]) {
    await page.route("**/fewerbits.html", (route) => (answer ? route.fulfill(answer) : route.abort()));
    await page.goto("about:blank");
    await app.open("");
    await app.link("download the course as one file").click();
    await expect(app.alert).toContainText("did not download");
  }
  expect(downloads).toBe(0);
});

test("a loading state shows at once, and a part that fails can be tried again", async ({ app, page }) => {
  await page.route("**/app.wasm", () => undefined);
  await page.goto("./#/fano?source=1,2,3", { waitUntil: "commit" });
  await expect(page.getByText("Loading the course…")).toBeVisible();
  await page.unrouteAll();
  await page.goto("about:blank");

  await page.route("**/fano.wasm", (route) => route.abort());
  await app.open("fano?source=1,2,3");
  await expect(app.alert).toContainText("did not load");
  await page.unrouteAll();
  await app.button("Try again").click();
  await expectRunning(app);
});

test("a table of several lines waits for its reader, and nothing typed is lost if that fails", async ({ app, page }) => {
  const table = "symbol,count\nwren,3\nrook,1";
  await page.route("**/table_editor.wasm", (route) => route.abort());
  await app.open("huffman");
  const source = page.getByRole("textbox", { name: "Source" });
  await source.fill(table);
  const failure = page.locator(".messages");
  await expect(failure.getByRole("alert")).toContainText("did not load");
  await expect(source).toHaveValue(table);
  await page.unrouteAll();
  await failure.getByRole("button", { name: "Try again" }).click();
  await expect(page.locator("main figure svg").first()).toContainText("wren");
  await page.reload();
  await expect(page.locator("main figure svg").first()).toContainText("wren");
});

test("a link to arithmetic coding in floats fetches their view and opens", async ({ app, page }) => {
  await app.open("arithmetic?view=floats");
  await expectRunning(app);
  await expect(page.locator("main figure svg").first()).toContainText("floats");
});

test("the policy stops a script that is not ours", async ({ app, page }) => {
  await app.open("huffman");
  await expect(page.addScriptTag({ content: "document.title = 'ran'" })).rejects.toThrow(/Content Security Policy/);
});

test("the single file that the site offers runs the whole course with no request", async ({ app, page }, info) => {
  test.slow();
  await app.open("");
  const file = info.outputPath("course.html");
  writeFileSync(file, await app.download(app.link("download the course as one file")));
  await page.goto("about:blank");
  const requests: string[] = [];
  page.on("request", (request) => void (/^(blob|data):/.test(request.url()) || requests.push(request.url())));
  const address = pathToFileURL(file).href;
  for (const lab of LABS) {
    await page.goto(`${address}#/${lab}`);
    await expectRunning(app);
  }
  await page.goto(`${address}#/huffman?mode=read`);
  await expect(page.locator("math").first()).toBeVisible();
  expect(requests).toEqual([address]);
});

test.describe("after one visit", () => {
  test.use({ serviceWorkers: "allow" });

  /** A host of our own, which the test can change and switch off. */
  async function host(folder: string, caching = "") {
    const probe = createServer();
    await new Promise<void>((ready) => probe.listen(0, "127.0.0.1", ready));
    const url = `http://127.0.0.1:${(probe.address() as AddressInfo).port}/notes/coding/`;
    await new Promise((closed) => probe.close(closed));
    const server = spawn(process.execPath, [path.join(root, "web/tools/static-server.js")], {
      env: { SITE_FOLDER: folder, SITE_URL: url, SITE_CACHING: caching },
    });
    await expect(() => fetch(url)).toPass();
    return { url, stop: () => new Promise((stopped) => (server.kill() ? server.on("exit", stopped) : stopped(0))) };
  }

  const buildOf = (page: Page) => page.locator("meta[name=files]").getAttribute("content");

  /** As a deployment does: the old build's files are gone. */
  function release(folder: string, build: string) {
    const old = path.basename(buildIn(folder));
    renameSync(path.join(folder, old), path.join(folder, build));
    for (const file of ["index.html", "offline.js"].map((name) => path.join(folder, name))) {
      writeFileSync(file, readFileSync(file, "utf8").replaceAll(old, build));
    }
  }

  test("the home page says whether the offline copy is ready", async ({ context }, info) => {
    const folder = info.outputPath("site");
    cpSync(dist, folder, { recursive: true });
    const part = path.join(buildIn(folder), "parts.wasm");
    renameSync(part, `${part}.away`);
    const { url, stop } = await host(folder);
    try {
      const page = await context.newPage();
      await page.goto(url);
      await expect(page.getByText("The offline copy could not be saved")).toBeVisible();
      renameSync(`${part}.away`, part);
      await page.evaluate(() => dispatchEvent(new Event("online")));
      await expect(page.getByText("The offline copy is ready")).toBeVisible();
      await stop();
      await page.reload();
      await expect(page.getByText("The offline copy is ready")).toBeVisible();
      await expect(page.locator(".thumbnail svg").first()).toBeVisible();
    } finally {
      await stop();
    }
  });

  test("a host that says no-store is asked first, so the copy hides no later site", async ({ context }, info) => {
    const folder = info.outputPath("site");
    cpSync(dist, folder, { recursive: true });
    const { url, stop } = await host(folder, "no-store");
    try {
      const page = await context.newPage();
      await page.goto(url);
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      rmSync(path.join(folder, "offline.js"));
      writeFileSync(path.join(folder, "index.html"), "<title>Another project</title>");
      await page.reload();
      await expect(page).toHaveTitle("Another project");
      await stop();
      await page.reload();
      await expect(page.getByText("The offline copy is ready")).toBeVisible();
    } finally {
      await stop();
    }
  });

  test("the site works with its host gone, and moves whole to a new version", async ({ context }, info) => {
    test.slow();
    const folder = info.outputPath("site");
    cpSync(dist, folder, { recursive: true });
    const { url, stop } = await host(folder);
    try {
      const old = new App(await context.newPage());
      await old.page.goto(`${url}#/huffman`);
      await old.page.waitForFunction(() => navigator.serviceWorker.controller);
      const first = await buildOf(old.page);
      const update = () =>
        old.page.evaluate(async () => {
          const { installing } = await (await navigator.serviceWorker.ready).update();
          while (installing && !["activated", "redundant"].includes(installing.state)) {
            await new Promise((changed) => installing.addEventListener("statechange", changed, { once: true }));
          }
          return installing?.state;
        });

      release(folder, "build-half");
      rmSync(path.join(folder, "build-half/parts.wasm"));
      expect(await update()).toBe("redundant");
      await old.page.reload();
      expect(await buildOf(old.page)).toBe(first);

      cpSync(path.join(dist, first ?? "", "parts.wasm"), path.join(folder, "build-half/parts.wasm"));
      release(folder, "build-next");
      const fresh = new App(await context.newPage());
      await expect(async () => {
        await fresh.page.goto(url);
        expect(await buildOf(fresh.page)).toBe("build-next/");
        // The browser looks for a new version only once a page has stayed open for a moment.
      }).toPass({ intervals: [5000] });
      await stop();

      for (const app of [old, fresh]) {
        await app.page.evaluate(() => (location.hash = "#/files"));
        await expectRunning(app);
      }
      expect(await buildOf(old.page)).toBe(first);
      await old.page.reload();
      await expectRunning(old);
      expect(await buildOf(old.page)).toBe("build-next/");
    } finally {
      await stop();
    }
  });
});
