import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, type Page, test } from "@playwright/test";
import type Axe from "axe-core";

declare global {
  interface Window {
    axe: typeof Axe;
  }
}

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
/** A theme changes only colours, and these are the rules that look at them. */
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

export const PHONE = { width: 360, height: 740 };
export const DESKTOP = { width: 1280, height: 800 };

/**
 * Checks the page as it stands, in both themes and at both widths, and goes on after a fault.
 * With `AUDIT_SCREENSHOTS` set, it also leaves a picture of each view in `test-results`.
 */
export async function audit(
  page: Page,
  state: string,
  schemes: ("dark" | "light")[] = ["dark", "light"],
): Promise<void> {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(`${AXE};0`);
  for (const viewport of [PHONE, DESKTOP]) {
    await page.setViewportSize(viewport);
    const overflow = await page
      .locator("html")
      .evaluate((root) => root.scrollWidth - root.clientWidth);
    expect.soft(overflow, `horizontal overflow of ${state} at ${viewport.width} px`).toBe(0);
    const squeezed = await page
      .locator(".two-lines")
      .evaluateAll((all) =>
        all
          .filter((it) => it.clientWidth < 100 && it.clientHeight > 100)
          .map((it) => it.textContent),
      );
    expect.soft(squeezed, `squeezed text in ${state} at ${viewport.width} px`).toEqual([]);

    for (const colorScheme of schemes) {
      await page.emulateMedia({ colorScheme });
      const view = `${state}, ${colorScheme}, ${viewport.width} px`;
      const rules = colorScheme === schemes[0] ? {} : { runOnly: COLOUR_RULES };
      expect.soft(await page.evaluate(violations, rules), `axe on ${view}`).toEqual([]);
      if (process.env.AUDIT_SCREENSHOTS) {
        await page.screenshot({ path: test.info().outputPath(`${view}.png`), fullPage: true });
      }
    }
  }
}

/** Runs in the page, since axe's whole report is slow to carry out of it. */
async function violations(rules: { runOnly?: string[] }): Promise<string[]> {
  // axe passes over text on a gradient, so it is shown the colour beneath.
  const { style } = document.querySelector("main")!;
  style.setProperty("background-image", "none");
  const results = await window.axe.run({ ...rules, resultTypes: ["violations"] });
  style.removeProperty("background-image");
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target.join(" ")}: ${failureSummary}`),
  );
}
