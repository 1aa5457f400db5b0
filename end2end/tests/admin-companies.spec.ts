import { DEPOT } from "../support/applications";
import { expect, test } from "../support/fixtures";
import { signIn, signInAsNewAdmin } from "../support/login";
import { MAYA, seedMembers } from "../support/members";
import { arriveAt, card, follow, open, rows, submit } from "../support/page";
import { fill } from "../support/registration";

test.beforeEach(({ page, mail, portal }) => signInAsNewAdmin(page, mail, portal));

test("a suspension shuts members out until the company is restored", async ({
  page,
  otherBrowser: member,
  mail,
  portal,
}) => {
  await seedMembers(portal, [{ ...MAYA, company: "Larkspur" }]);
  await signIn(member, mail, MAYA.email);
  await open(page, "/admin/companies");
  await follow(page, "Larkspur");

  await follow(page, "Suspend");
  await submit(page, "Suspend");
  await expect(card(page, "Can they order?")).toContainText("No. The company is suspended");
  await follow(member, "Team");
  await expect(member.getByText("This company is suspended.")).toBeVisible();

  await submit(page, "Restore");
  await member.reload();
  await arriveAt(member, "Team");
});

test("a company made by an admin is flagged for having no admin of its own", async ({ page }) => {
  await open(page, "/admin/companies");
  await follow(page, "New company");
  await fill(page, { company_name: "Tidewater", ...DEPOT, payment_terms_id: "net-30" });
  await submit(page, "Create company");
  await expect(card(page, "Payment terms").getByRole("listitem")).toHaveText("Net 301 location");

  await follow(page, "Dashboard");
  await follow(page, "1 company has no active admin");
  await expect(rows(page)).toHaveText([/Tidewater.*No active admin/]);
});
