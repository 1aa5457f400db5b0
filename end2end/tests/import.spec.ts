import { LARKSPUR } from "../support/applications";
import { expect, test } from "../support/fixtures";
import { previewImport } from "../support/import";
import { signInAsNewAdmin } from "../support/login";
import { JONAS, NOOR } from "../support/members";
import { button, card, fact, follow, open, row, rows, submit } from "../support/page";
import { seedCompany } from "../support/registration";

test.beforeEach(({ page, mail, portal }) => signInAsNewAdmin(page, mail, portal));

test("a file is previewed, and imported only once confirmed", async ({ page, context }) => {
  await previewImport(page, [
    { ...JONAS, company: "Tidewater" },
    { ...NOOR, company: "Tidewater" },
  ]);
  await expect(fact(page, "New users")).toHaveText("2");
  await expect(fact(page, "New companies")).toHaveText("1");
  await expect(rows(page)).toHaveText([/jonas@/, /noor@/]);
  const users = await context.newPage();
  await open(users, "/admin/users");
  await expect(rows(users)).toHaveText([/admin@/]);

  await submit(page, "Import");
  await expect(card(page, "The import is complete")).toBeVisible();
  await follow(page, "See the users");
  await expect(row(page, "Tidewater")).toHaveText([/Active/, /Active/]);
});

test("a bad row is named by line and cause, and the file cannot be imported", async ({ page }) => {
  await previewImport(page, [
    { ...JONAS, company: "Tidewater" },
    { ...NOOR, email: "noor.example.com", company: "Tidewater" },
  ]);
  await expect(page.getByText("Nothing was imported: 1 problem needs mending.")).toBeVisible();
  await expect(page.getByRole("cell")).toHaveText([
    "Line 3",
    /single address.*“noor\.example\.com”/,
  ]);
  await expect(button(page, "Import")).toHaveCount(0);
});

test("a company that registered itself must be confirmed first", async ({ page, mail }) => {
  await seedCompany(page, mail, LARKSPUR);
  await previewImport(page, [{ ...NOOR, company: LARKSPUR.company_name }]);
  await button(page, "Import").click();
  await expect(page.getByText("Tick each of the listed companies to confirm it")).toBeVisible();

  await page.getByRole("checkbox", { name: LARKSPUR.company_name }).check();
  await submit(page, "Import");
  await expect(card(page, "The import is complete")).toBeVisible();
  await follow(page, "See the users");
  await expect(row(page, NOOR.email)).toContainText(LARKSPUR.company_name);
});
