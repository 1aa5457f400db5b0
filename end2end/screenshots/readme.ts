// Writes the manual's pictures. It runs under Playwright's runner to share the tests' fixtures.
// It needs pngquant, which more than halves the size of the files.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Page } from "@playwright/test";
import { DEPOT, LARKSPUR, TIDEWATER } from "../support/applications";
import {
  addCatalogs,
  addRepsAndQuestion,
  answerQuestions,
  matchOwnColumns,
  workbook,
} from "../support/customer-book";
import { test } from "../support/fixtures";
import { runImport, uploadCompanies } from "../support/import";
import { ADMIN, requestCode, signIn, signInAsNewAdmin } from "../support/login";
import { JONAS, MAYA, NOOR, seedMembers } from "../support/members";
import { arriveAt, field, follow, open, reloadUntilShown, submit } from "../support/page";
import { addPasskey, test as testWithPasskeys } from "../support/passkeys";
import { fill, section, seedCompany } from "../support/registration";
import { MANY_MAILS, PASSWORD, SECURITY, typeNewPassword } from "../support/security";
import { awaitState } from "../support/store";
import { invite } from "../support/team";
import { confirmRegistration } from "../support/visitor";
import { startWelcome } from "../support/welcome";

async function save(page: Page, name: string): Promise<void> {
  await page.mouse.move(0, 0);
  await page.evaluate(() => scrollTo(0, 0));
  const path = fileURLToPath(new URL(`../../docs/images/${name}.png`, import.meta.url));
  await page.screenshot({ path, animations: "disabled" });
  execFileSync("pngquant", ["--force", "--strip", "--nofs", "--output", path, path]);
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

test("company.png, orders.png and budget.png", async ({ page, mail, portal }) => {
  const [email] = (await portal.run("demo")).match(/\S+@\S+\.example/)!;
  await page.setViewportSize({ width: 1280, height: 1100 });
  await signIn(page, mail, email);
  await save(page, "company");
  await page.setViewportSize({ width: 1280, height: 900 });
  await follow(page, "Orders");
  await save(page, "orders");
  // The chart starts with the quarter, so it is nearly empty in the first weeks of one.
  await follow(page, "Budgets");
  await follow(page, "Head office");
  await page.setViewportSize({ width: 1280, height: 1280 });
  await save(page, "budget");
});

test("team.png", async ({ page, mail, portal }) => {
  await seedCompany(page, mail, LARKSPUR);
  const { company_name: company, location_name: location } = LARKSPUR;
  await seedMembers(
    portal,
    [
      { ...NOOR, company, location, role: "location admin" },
      { ...JONAS, company, location, role: "buyer" },
    ],
    "--confirm-company",
    company,
  );
  await signIn(page, mail, LARKSPUR.email);
  await invite(page, "ines@example.com");
  await open(page, page.url());
  await arriveAt(page, "Team");
  await save(page, "team");
});

testWithPasskeys.describe(() => {
  testWithPasskeys.use({ settings: MANY_MAILS });

  testWithPasskeys("security.png", async ({ page, device, otherBrowser, mail, portal }) => {
    await page.setViewportSize({ width: 1100, height: 1600 });
    await seedMembers(portal, [{ ...MAYA, company: LARKSPUR.company_name }]);
    await signIn(otherBrowser, mail, MAYA.email);
    await signIn(page, mail, MAYA.email);
    await open(page, SECURITY);
    await addPasskey(page, device);
    await open(page, SECURITY);
    await typeNewPassword(page, PASSWORD, "");
    await page.getByText("Good", { exact: true }).waitFor();
    await save(page, "security");
  });
});

test("brand.png", async ({ page, mail, portal }) => {
  await page.setViewportSize({ width: 1280, height: 1100 });
  await signInAsNewAdmin(page, mail, portal);
  await open(page, "/admin/brand");
  await fill(page, {
    brand_name: "Quince Demo Wholesale",
    accent: "#5b21b6",
    support: "help@example.com",
    terms_url: "https://example.com/terms",
  });
  await submit(page, "Update the preview");
  await save(page, "brand");
});

test("the back office", async ({ page, mail, portal }) => {
  await page.setViewportSize({ width: 1280, height: 1100 });
  await portal.run("demo");
  await signInAsNewAdmin(page, mail, portal);
  await arriveAt(page, "Dashboard");
  await submit(page, "Hide this list");
  await open(page, "/admin");
  await save(page, "admin");
  for (const [name, path] of Object.entries({
    companies: "companies",
    "company-page": "companies/meridian-hotel-group",
    settings: "settings",
    staff: "staff",
    reports: "reports",
  })) {
    await open(page, `/admin/${path}`);
    await save(page, name);
  }
});

test("shopify.png", async ({ page, mail, portal, store }) => {
  await page.setViewportSize({ width: 1280, height: 1100 });
  const juniper = {
    ...LARKSPUR,
    ...DEPOT,
    company_name: "Juniper Demo Foods",
    email: "ines@example.com",
  };
  for (const company of [juniper, TIDEWATER, LARKSPUR]) await seedCompany(page, mail, company);
  await store.act("refuse_zip", { zip: juniper.shipping_postal_code });
  await store.addCompany("Harbour Specimen Trading", JONAS);
  await portal.start({ ANTEROOM_SMTP_URL: mail.url, ...store.settings });
  await signInAsNewAdmin(page, mail, portal);
  await awaitState(page, juniper.company_name, "Failed");
  await awaitState(page, TIDEWATER.company_name, "Conflict");
  await awaitState(page, LARKSPUR.company_name, "Synced");
  await page.setViewportSize({ width: 1280, height: 1650 });
  await save(page, "shopify");
});

test("moving in", async ({ page, mail, portal, store }) => {
  await page.setViewportSize({ width: 1280, height: 1100 });
  await addCatalogs(store);
  await portal.start({ ANTEROOM_SMTP_URL: mail.url, ...store.settings });
  await signInAsNewAdmin(page, mail, portal);
  await addRepsAndQuestion(page, portal);
  await uploadCompanies(page, await workbook(), "Customers.xlsx");
  await save(page, "import-columns");
  await matchOwnColumns(page);
  await submit(page, "Continue");
  await answerQuestions(page);
  await save(page, "import-preview");
  await runImport(page);
  await follow(page, "Write a welcome");
  await submit(page, "Save and preview");
  await startWelcome(page);
  await reloadUntilShown(page, page.getByRole("link", { name: "Sent, not signed in 1" }));
  await save(page, "welcome");
});

test.describe(() => {
  test.use({ settings: { ANTEROOM_REQUIRE_APPROVAL: "true" } });

  test("registration-form.png and application.png", async ({ page, mail, portal }) => {
    await signInAsNewAdmin(page, mail, portal);
    const key = await portal.run("api-key", "create", "Pictures", "--role", "owner");
    const headers = { authorization: `Bearer ${key.trim()}` };
    const questions = [
      {
        key: "kind",
        label: "What kind of business is it?",
        type: "choice",
        options: ["Shop", "Café"],
      },
      { key: "resells", label: "Do you resell?", type: "yes_no", required: true },
      {
        key: "resale",
        label: "Resale certificate",
        type: "file",
        certificate: true,
        show_if: { field: "resells", equals: true },
      },
    ];
    await page.request.put("/api/v1/application-form", {
      headers,
      data: { questions, tax_id: "required" },
    });
    const preset = { name: "Reseller", payment_terms_id: "net-30", exempt_by_certificate: true };
    await page.request.post("/api/v1/approval-presets", { headers, data: preset });
    await page.setViewportSize({ width: 1280, height: 1100 });
    await open(page, "/admin/application-form");
    await save(page, "registration-form");

    const upload = await page.request.post("/api/v1/uploads?name=resale.pdf", { data: "%PDF-1.7" });
    const resale = { ...(await upload.json()), state: "US-CA", expires_on: "2099-01-31" };
    const data = {
      ...LARKSPUR,
      tax_id: "12-3456789",
      answers: { kind: "Shop", resells: true, resale },
    };
    await page.request.post("/api/v1/registrations", { data });
    await confirmRegistration(portal, await mail.nextLink(LARKSPUR.email));
    await page.setViewportSize({ width: 1280, height: 1340 });
    await open(page, await mail.nextLink(ADMIN, /waits for approval/));
    await save(page, "application");
  });
});
