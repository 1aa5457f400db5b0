import type { Page } from "@playwright/test";
import { LONG_NAMES } from "../support/applications";
import { audit } from "../support/audit";
import { failMailTo, refusing } from "../support/failed-job";
import { expect, test } from "../support/fixtures";
import { previewImport } from "../support/import";
import { signIn, signInAsNewAdmin, userMenuButton } from "../support/login";
import { NOOR, seedMembers } from "../support/members";
import { arriveAt, button, card, field, follow, open, submit } from "../support/page";
import { ask, askAndConfirm } from "../support/question";
import { confirm, seedCompany, seedRegistration } from "../support/registration";
import { openSwitcher } from "../support/switcher";
import { INVITATION_MAIL, invite } from "../support/team";

const { company_name: COMPANY, email: EMAIL, first_name, last_name } = LONG_NAMES;
const SLUG = COMPANY.toLowerCase();
const FULL_NAME = `${first_name} ${last_name}`;
const GUEST = `guest.of.${EMAIL}`;

async function auditPages(page: Page, titleByPath: Record<string, string>): Promise<void> {
  for (const [path, title] of Object.entries(titleByPath)) {
    await open(page, path);
    await auditTitled(page, title);
  }
}

async function auditTitled(page: Page, title: string): Promise<void> {
  await arriveAt(page, title);
  await audit(page, title);
}

test.describe.configure({ timeout: 180_000 });

test.describe("the company panel is accessible and within 360 px, in light and dark", () => {
  test.beforeEach(async ({ page, mail }) => {
    await seedCompany(page, mail, LONG_NAMES);
    await signIn(page, mail, EMAIL);
  });

  test("a company's pages", async ({ page }) => {
    await auditPages(page, {
      [`/app/${SLUG}`]: COMPANY,
      [`/app/${SLUG}/details`]: "Company details",
      [`/app/${SLUG}/activity`]: "Activity",
      [`/app/${SLUG}/locations/new`]: "Add location",
      [`/app/${SLUG}/locations`]: "Locations",
    });
    await follow(page, "Edit");
    await auditTitled(page, LONG_NAMES.location_name);
  });

  test("the team and an invitation", async ({ page, otherBrowser: guest, mail }) => {
    await invite(page, GUEST);
    await auditTitled(page, "Team");
    await ask(page, "Revoke");
    await audit(page, "open question");
    await page.keyboard.press("Escape");
    await follow(page, "Change");
    await auditTitled(page, FULL_NAME);

    const link = await mail.nextLink(GUEST, INVITATION_MAIL);
    await auditPages(page, {
      [`/app/${SLUG}/team/invite`]: "Invite someone",
      [link]: "This invitation is for another address",
    });
    await signIn(guest, mail, GUEST);
    await auditPages(guest, { "/app/companies": "Your companies", [link]: `Join ${COMPANY}` });
    await askAndConfirm(guest, "Decline");
    await auditPages(guest, { [link]: "This invitation is no longer open" });
  });

  test("the menus, the profile and the 403 page", async ({ page, mail, portal }) => {
    const companies = ["Alder", "Birch", "Elm", "Fir", "Hazel", "Oak"];
    await seedMembers(
      portal,
      companies.map((company) => ({ email: EMAIL, first_name, last_name, company })),
    );
    await open(page, `/app/${SLUG}`);
    await expect((await openSwitcher(page)).getByRole("searchbox")).toBeVisible();
    await audit(page, "open switcher");
    await userMenuButton(page).click();
    await expect(button(page, "Sign out")).toBeVisible();
    await audit(page, "user menu");

    await follow(page, "Your profile");
    await field(page, "email").fill(GUEST);
    await submit(page, "Send confirmation link");
    await auditTitled(page, "Your profile");
    await auditPages(page, {
      [await mail.nextLink(GUEST, /Confirm your new/)]: "Confirm your e-mail address",
      "/app/register": "Register your company",
      "/admin": "No access",
    });
  });
});

test.describe("the admin panel is accessible and within 360 px, in light and dark", () => {
  test("the dashboard and the limits", async ({ page, mail, portal }) => {
    await portal.run("demo");
    await signInAsNewAdmin(page, mail, portal);
    await auditPages(page, { "/admin": "Dashboard", "/admin/limits": "Limits" });
  });

  test("a failed job", async ({ page, portal, startMailServer }) => {
    const mail = await startMailServer(refusing(new Set([EMAIL])));
    await portal.start({ ANTEROOM_SMTP_URL: mail.url });
    await signInAsNewAdmin(page, mail, portal);
    await failMailTo(page, EMAIL);
    await auditTitled(page, "Job queue");
  });

  test("users and their traces", async ({ page, mail, portal }) => {
    await seedCompany(page, mail, LONG_NAMES);
    await signInAsNewAdmin(page, mail, portal);
    await auditPages(page, {
      "/admin/activity": "Audit log",
      "/admin/mail": "Mail log",
      "/admin/users/new": "New user",
      "/admin/users": "Users",
    });
    await follow(page, FULL_NAME);
    await auditTitled(page, FULL_NAME);
    await follow(page, "Edit user");
    await auditTitled(page, "Edit user");
  });

  test("companies and the import", async ({ page, mail, portal }) => {
    await seedCompany(page, mail, LONG_NAMES);
    await signInAsNewAdmin(page, mail, portal);
    await auditPages(page, {
      "/admin/companies": "Companies",
      "/admin/companies/new": "New company",
      [`/admin/companies/${SLUG}/details`]: "Company details",
      [`/admin/companies/${SLUG}/team/add`]: "Add existing user",
      "/admin/users/import": "Import users",
    });

    await previewImport(page, [{ ...NOOR, email: GUEST.replace("@", "."), company: COMPANY }]);
    await expect(page.getByText("Nothing was imported")).toBeVisible();
    await audit(page, "refused import");
    await previewImport(page, [{ ...NOOR, email: GUEST, company: COMPANY }]);
    await page.getByRole("checkbox", { name: COMPANY }).check();
    await audit(page, "import preview");
    await submit(page, "Import");
    await expect(card(page, "The import is complete")).toBeVisible();
    await audit(page, "complete import");
  });

  test.describe("with approval", () => {
    test.use({ settings: { ANTEROOM_REQUIRE_APPROVAL: "true" } });

    test("registrations", async ({ page, mail, portal }) => {
      await confirm(page, await seedRegistration(page, mail, LONG_NAMES));
      await signInAsNewAdmin(page, mail, portal);
      await auditPages(page, { "/admin/registrations": "Registrations" });
      await follow(page, COMPANY);
      await auditTitled(page, COMPANY);
    });
  });
});
