import { expect, type Locator, type Page, type Response } from "@playwright/test";
import { hydrated } from "./hydration";

export async function open(page: Page, url: string): Promise<Response | null> {
  const response = await page.goto(url);
  await hydrated(page);
  return response;
}

/** Waits for the page or step with this title, ready for use. */
export async function arriveAt(page: Page, title: string): Promise<void> {
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
  await hydrated(page);
}

export function field(page: Page, name: string): Locator {
  return page.locator(`main [name="${name}"]:not([type=hidden])`);
}

export function button(page: Page, name: string): Locator {
  return page.getByRole("button", { name, exact: true });
}

export function notice(page: Page): Locator {
  return page.getByRole("status").locator(".notice");
}

/** The lines beneath a label in a list of facts. */
export function fact(page: Page, label: string): Locator {
  return page.locator(`dt:text-is("${label}") + dd > div`);
}

export function rows(page: Page): Locator {
  return page.locator("tbody tr");
}

export async function expectError(control: Locator, message: string | RegExp): Promise<void> {
  await expect(control).toHaveAccessibleDescription(message);
  await expect(control).toHaveAttribute("aria-invalid", "true");
}
