import { expect, type Locator, type Page } from "@playwright/test";
import type { Application, Entries } from "./applications";
import type { MailServer } from "./mail-server";
import { arriveAt, button, field, notice, open } from "./page";

export function section(page: Page, title: string): Locator {
  return page
    .locator("details")
    .filter({ has: page.getByRole("heading", { name: title, exact: true }) });
}

export async function fill(page: Page, entries: Entries): Promise<void> {
  for (const [name, value] of Object.entries(entries)) {
    const control = field(page, name);
    if (typeof value === "boolean") await control.setChecked(value);
    else if (await control.evaluate((element) => element.tagName === "SELECT"))
      await control.selectOption(value);
    else await control.fill(value);
    if (name.endsWith("country_code"))
      await countryFollowed(page, name.replace("country_code", "postal_code"));
  }
}

export async function expectFilled(page: Page, entries: Entries): Promise<void> {
  for (const [name, value] of Object.entries(entries)) {
    if (typeof value === "boolean") await expect(field(page, name)).toBeChecked({ checked: value });
    else await expect(field(page, name)).toHaveValue(value);
  }
}

export async function submitRegistration(page: Page): Promise<void> {
  await button(page, "Register").click();
  await arriveAt(page, "Sign in");
  await expect(notice(page)).toContainText("Thank you for registering");
}

/** Registers without the form, for tests of what comes after it. Returns the mailed link. */
export async function seedRegistration(
  page: Page,
  mail: MailServer,
  application: Application,
): Promise<string> {
  const response = await page.request.post("/api/v1/registrations", { data: application });
  expect(response.status(), await response.text()).toBe(201);
  return mail.nextLink(application.email);
}

/** Registers and confirms, leaving the browser as it was. */
export async function seedCompany(
  page: Page,
  mail: MailServer,
  application: Application,
): Promise<void> {
  const link = new URL(await seedRegistration(page, mail, application));
  const response = await fetch(new URL("/forms/verification/confirm", link), {
    method: "POST",
    headers: { origin: link.origin, "content-type": "application/x-www-form-urlencoded" },
    body: link.searchParams,
  });
  expect(await response.text()).toContain("is ready");
}

export async function confirm(page: Page, link: string): Promise<void> {
  await open(page, link);
  await button(page, "Confirm and activate").click();
  await arriveAt(page, "Sign in");
}

/** A hydrated form replaces the province control when its first country's rules arrive. */
async function countryFollowed(page: Page, postalCodeName: string): Promise<void> {
  const isHydrated = await page
    .locator("main form")
    .evaluate((form) => window.hydratedForms?.has(form));
  if (isHydrated)
    await expect(page.locator(`#${postalCodeName}-help`)).not.toHaveText(
      "If your country uses one.",
    );
}
