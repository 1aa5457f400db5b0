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

/** For what the server brings about in its own time. */
export async function reloadUntilShown(page: Page, awaited: Locator): Promise<void> {
  await expect(async () => {
    await open(page, page.url());
    expect(await awaited.count()).toBe(1);
  }).toPass({ timeout: 15_000 });
}

/** Clicks what leads to another page, which may look like this one, and waits for it. */
export async function clickThrough(control: Locator): Promise<void> {
  const page = control.page();
  await Promise.all([page.waitForEvent("load"), control.click()]);
  await hydrated(page);
}

export function follow(within: Page | Locator, name: string): Promise<void> {
  return clickThrough(within.getByRole("link", { name, exact: true }));
}

/** For a form that is expected to be accepted. */
export function submit(within: Page | Locator, name: string): Promise<void> {
  return clickThrough(button(within, name));
}

export function field(page: Page, name: string): Locator {
  return page.locator(`main [name="${name}"]:not([type=hidden])`);
}

export function button(within: Page | Locator, name: string): Locator {
  return within.getByRole("button", { name, exact: true });
}

export function notice(page: Page): Locator {
  return page.getByRole("status").locator(".notice");
}

/** The lines beneath a label in a list of facts. */
export function fact(page: Page, label: string): Locator {
  return page.locator(`dt:text-is("${label}") + dd > *`);
}

export function rows(page: Page): Locator {
  return page.locator("tbody tr");
}

export function row(page: Page, text: string): Locator {
  return rows(page).filter({ hasText: text });
}

export function card(page: Page, title: string): Locator {
  return page.locator(".card", { has: page.getByRole("heading", { name: title, exact: true }) });
}

export async function expectError(control: Locator, message: string | RegExp): Promise<void> {
  await expect(control).toHaveAccessibleDescription(message);
  await expect(control).toHaveAttribute("aria-invalid", "true");
}
