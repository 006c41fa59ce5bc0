// Looks at the page on show for what would shut someone out. Each check gives its faults as lines of text.
import type { Page } from "@playwright/test";
import axe from "axe-core";

const TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
/** The rules whose verdict can change with the theme or the window, which are much quicker to run than all. */
const VISUAL_RULES = ["color-contrast", "link-in-text-block", "target-size", "scrollable-region-focusable", "button-name"];

const LAPTOP = { width: 1366, height: 768 };
const NARROW = { width: 360, height: 740 };
/** The laptop at 200% zoom. */
const ZOOMED = { width: 683, height: 384 };

/** Waits for parts to load, and for the picture to be laid out for its stage. */
export async function settled(page: Page): Promise<void> {
  await page.evaluate(async () => {
    for (let calmFrames = 0; calmFrames < 3; ) {
      await new Promise(requestAnimationFrame);
      calmFrames = document.querySelector("main") && !document.querySelector("[aria-busy=true], [data-moving]") ? calmFrames + 1 : 0;
    }
  });
}

export async function axeFaults(page: Page, runOnly = TAGS): Promise<string[]> {
  // Evaluated, since the site's policy blocks a script element; and once, since it is large.
  if (await page.evaluate(() => !("axe" in window))) await page.evaluate(axe.source);
  return page.evaluate(async (runOnly) => {
    const options = { runOnly, resultTypes: ["violations" as const], iframes: false, preload: false };
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run(options);
    return violations.map(({ id, nodes }) => `${id} (${nodes.length}): ${nodes[0].html.slice(0, 160)} ${nodes[0].failureSummary}`);
  }, runOnly);
}

/** Sideways scrolling, a crushed picture, and controls that are off the screen or covered when they have the focus. */
function layoutFaults(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const faults = [];
    const { scrollWidth, clientWidth } = document.documentElement;
    if (scrollWidth > clientWidth) faults.push(`scrolls sideways, to ${scrollWidth} px`);
    const stageHeight = document.querySelector(".stage")?.clientHeight ?? Infinity;
    if (stageHeight < 200) faults.push(`the picture is ${stageHeight} px high`);

    const focused = document.activeElement as HTMLElement;
    const layer = document.querySelector("dialog[open], .menu-panel") ?? document;
    for (const control of layer.querySelectorAll<HTMLElement>(":is(a[href], button, input, select, textarea):not(:disabled)")) {
      if (!control.checkVisibility()) continue;
      control.focus();
      // A hidden input is seen as what wraps it.
      const face = control.closest("label, .scrubber") ?? control;
      const isSeen = [...face.getClientRects()].some(({ x, y, width, height }) =>
        [0.1, 0.5, 0.9].some((part) => face.contains(document.elementFromPoint(x + part * width, y + part * height))),
      );
      if (!isSeen) faults.push(`hidden while it has the focus: ${control.outerHTML.slice(0, 120)}`);
    }
    (document.activeElement as HTMLElement).blur();
    focused.focus();
    scrollTo(0, 0);
    return faults;
  });
}

/** The page as it stands, in both themes and three windows. It ends light, on the laptop. */
export async function audit(page: Page): Promise<string[]> {
  const views = [
    ["zoomed", ZOOMED, "light", () => layoutFaults(page)],
    ["narrow and dark", NARROW, "dark", async () => [...(await axeFaults(page, VISUAL_RULES)), ...(await layoutFaults(page))]],
    ["laptop", LAPTOP, "light", () => axeFaults(page)],
  ] as const;
  const faults = [];
  for (const [name, size, colorScheme, check] of views) {
    await Promise.all([page.setViewportSize(size), page.emulateMedia({ colorScheme })]);
    await settled(page);
    faults.push(...(await check()).map((fault) => `${name}: ${fault.replace(/\s+/g, " ")}`));
  }
  return faults;
}
