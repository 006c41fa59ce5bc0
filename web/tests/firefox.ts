// The stock Firefox, driven by Puppeteer over WebDriver BiDi. Playwright needs a patched build of its own.
import { type Browser, type ElementHandle, launch } from "puppeteer-core";

import type { Driver } from "./tab";

export const FIREFOX = process.env.FEWERBITS_FIREFOX;

/** Services that Firefox would call by itself, some of which Puppeteer points at a made-up host. */
const SERVICES = [
  "browser.region.network.url",
  "captivedetect.canonicalURL",
  "datareporting.healthreport.documentServerURI",
  "dom.push.serverURL",
  "extensions.systemAddon.update.url",
  "extensions.webservice.discoverURL",
  "media.gmp-manager.url",
  "network.sntp.pools",
  "toolkit.telemetry.server",
];

function start(): Promise<Browser> {
  return launch({
    browser: "firefox",
    executablePath: FIREFOX,
    timeout: 0,
    // Without this variable, a released Firefox ignores `services.settings.server`.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" },
    extraPrefsFirefox: {
      ...Object.fromEntries(SERVICES.map((service) => [service, ""])),
      "services.settings.server": "data:,#remote-settings-dummy/v1",
      "network.captive-portal-service.enabled": false,
      // With no name look-up and no proxy, a service that is not listed reaches nobody either.
      "network.dns.disabled": true,
      "network.trr.mode": 5,
      "network.proxy.type": 0,
      "dom.serviceWorkers.enabled": false,
      // Puppeteer relaxes this, but the single file must run as it would for a student.
      "security.fileuri.strict_origin_policy": true,
    },
  });
}

export async function launchFirefox(): Promise<Driver> {
  const firefox = await start();
  const [page, faults] = [await firefox.newPage(), [] as string[]];
  page.on("pageerror", (error) => faults.push(String(error)));
  return {
    goto: (url) => page.goto(url),
    evaluate: (run, argument = "") => page.evaluate(run, argument),
    async drag(from, to) {
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y);
      await page.mouse.up();
    },
    key: (key) => page.keyboard.press(key),
    type: (text) => page.keyboard.type(text),
    upload: async (selector, file) => ((await page.$(selector)) as ElementHandle<HTMLInputElement>).uploadFile(file),
    resize: (width, height) => page.setViewport({ width, height }),
    faults: () => Promise.resolve(faults.splice(0)),
    close: () => firefox.close(),
  };
}
