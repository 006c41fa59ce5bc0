// Makes any export a long one, however fast the machine is.
import type { Page } from "@playwright/test";

interface Crawling {
  stopCrawling?: () => void;
}

/** The clock runs so fast that each slice of work is one piece, and the next slice is slow to start. */
export async function crawl(page: Page): Promise<void> {
  await page.evaluate(() => {
    const [now, later] = [performance.now.bind(performance), window.setTimeout.bind(window)];
    let ahead = 0;
    performance.now = () => now() + (ahead += 25);
    window.setTimeout = ((run: () => void, delay = 0) => later(run, Math.max(delay, 100))) as typeof setTimeout;
    (window as Crawling).stopCrawling = () => {
      performance.now = () => now() + ahead;
      window.setTimeout = later;
    };
  });
}

export async function stopCrawling(page: Page): Promise<void> {
  await page.evaluate(() => (window as Crawling).stopCrawling?.());
}
