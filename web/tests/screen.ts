// Whether a lab is all on one screen, by geometry.
import type { Page } from "@playwright/test";

import { settled } from "./audit";

const SMALLEST_TEXT = 9.9;

/** What must be scrolled to, or is cut, covered or shrunk past reading. */
export async function screenFaults(page: Page): Promise<string[]> {
  await settled(page);
  return page.evaluate((smallest) => {
    const faults = [];
    const { scrollWidth, scrollHeight } = document.documentElement;
    const { width, height } = visualViewport!;
    if (scrollWidth > width || scrollHeight > height) faults.push(`the page is ${scrollWidth}×${scrollHeight}`);

    const selector = ":is(.top, .inputs, .theatre) :is(button, a, select, textarea, input), .picture, .caption, .verdict, .notices";
    const parts = [...document.querySelectorAll(selector)]
      .filter((part) => part.checkVisibility() && !part.matches(".skip, .caption *, :empty:not(input, textarea)"))
      .map((part) => {
        // A caption's words flow round the camera's buttons.
        const words = document.createRange();
        words.selectNodeContents(part);
        const boxes = [...(part.matches(".caption") ? words : part).getClientRects()];
        return { part, boxes, name: `${part.localName} “${(part.ariaLabel ?? part.textContent).slice(0, 30)}”` };
      });
    const overlap = (a: DOMRect, b: DOMRect) =>
      Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
    for (const [index, { part, boxes, name }] of parts.entries()) {
      if (boxes.some((box) => box.left < -1 || box.top < -1 || box.right > width + 1 || box.bottom > height + 1)) faults.push(`${name} is off the screen`);
      const isCut = part.scrollWidth > part.clientWidth + 1 || part.scrollHeight > part.clientHeight + 2;
      if (isCut && part.matches("p, button, a")) faults.push(`${name} is cut`);
      for (const other of parts.slice(index + 1).filter((other) => !part.contains(other.part))) {
        if (boxes.some((box) => other.boxes.some((its) => overlap(box, its)))) faults.push(`${name} overlaps ${other.name}`);
      }
    }

    const picture = document.querySelector<SVGSVGElement>("figure svg")!;
    const sizes = [...picture.querySelectorAll("text")].map((text) => parseFloat(getComputedStyle(text).fontSize));
    const least = Math.min(...sizes) * picture.getScreenCTM()!.a;
    if (least < smallest) faults.push(`the picture is ${picture.clientHeight} px high, with text of ${least.toFixed(1)} px`);
    return faults;
  }, SMALLEST_TEXT);
}
