// Writes the README's pictures. It runs under Playwright's runner to share the tests' fixtures.

import { fileURLToPath } from "node:url";
import type { Page } from "@playwright/test";
import { BILLING_IN_LONDON, LARKSPUR, TIDEWATER } from "../support/applications";
import { test } from "../support/fixtures";
import { requestCode, signIn, signInAsNewAdmin } from "../support/login";
import { arriveAt, field, open } from "../support/page";
import { fill, section, seedCompany, seedRegistration } from "../support/registration";

async function save(page: Page, name: string): Promise<void> {
  await page.mouse.move(0, 0);
  await page.evaluate(() => scrollTo(0, 0));
  const path = fileURLToPath(new URL(`../../docs/images/${name}.png`, import.meta.url));
  await page.screenshot({ path, animations: "disabled" });
}

test("registration.png", async ({ page }) => {
  await page.setViewportSize({ width: 1100, height: 940 });
  await open(page, "/app/register");
  await fill(
    page,
    Object.fromEntries(
      Object.entries(LARKSPUR).filter(([name]) => /^(company|location|shipping)_/.test(name)),
    ),
  );
  await section(page, "Location").locator("summary").click();
  await save(page, "registration");
});

test("login.png", async ({ page }) => {
  await open(page, "/app/login");
  await requestCode(page, LARKSPUR.email);
  await field(page, "code").fill("4071");
  await save(page, "login");
});

test("company.png", async ({ page, mail }) => {
  await seedCompany(page, mail, { ...LARKSPUR, ...BILLING_IN_LONDON });
  await signIn(page, mail, LARKSPUR.email);
  await arriveAt(page, LARKSPUR.company_name);
  await save(page, "company");
});

test("admin.png", async ({ page, mail, portal }) => {
  await seedCompany(page, mail, LARKSPUR);
  await seedCompany(page, mail, {
    ...LARKSPUR,
    company_name: "Placeholder Paper Co.",
    first_name: "Inês",
    last_name: "Duarte",
    email: "ines@example.com",
  });
  await seedRegistration(page, mail, TIDEWATER);
  await signInAsNewAdmin(page, mail, portal);
  await arriveAt(page, "Overview");
  await save(page, "admin");
});
