import type { Locator, Page } from "@playwright/test";
import { follow } from "./page";

export function switcherButton(page: Page): Locator {
  return page.getByRole("button", { name: /^Switch company/ });
}

export async function openSwitcher(page: Page): Promise<Locator> {
  await switcherButton(page).click();
  return page.locator("#company-menu");
}

export async function switchTo(page: Page, company: string): Promise<void> {
  await follow(await openSwitcher(page), company);
}
