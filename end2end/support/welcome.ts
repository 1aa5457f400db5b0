import { expect, type Locator, type Page } from "@playwright/test";
import { field, notice, open, submit } from "./page";
import { askAndConfirm } from "./question";

export const FASTEST_PACE = "100000";

/** Saves the suggested text with these changes, and ends on the welcome's page. */
export async function draftWelcome(page: Page, changes: Record<string, string>): Promise<void> {
  await open(page, "/admin/welcomes/new");
  for (const [name, value] of Object.entries(changes)) await field(page, name).fill(value);
  await submit(page, "Save and preview");
}

export async function startWelcome(page: Page): Promise<void> {
  await askAndConfirm(page, "Start sending");
  await expect(notice(page)).toHaveText("Sending has started.");
}

/** The lists of recipients, each with its count. */
export function recipientLists(page: Page): Locator {
  return page.getByRole("navigation", { name: "Recipients" }).getByRole("link");
}

export async function reloadUntilState(page: Page, state: string): Promise<void> {
  await expect(async () => {
    await open(page, page.url());
    expect(await page.locator("main .badge").allTextContents()).toEqual([state]);
  }).toPass({ timeout: 30_000, intervals: [500] });
}
