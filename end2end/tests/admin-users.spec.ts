import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { expect, test, withAndWithoutJavaScript } from "../support/fixtures";
import { enterCode, otherThan, requestCode, signIn, signInAsNewAdmin } from "../support/login";
import { JONAS, MAYA, NOOR, seedMembers } from "../support/members";
import {
  arriveAt,
  card,
  fact,
  field,
  follow,
  notice,
  open,
  row,
  rows,
  submit,
} from "../support/page";
import { askAndConfirm } from "../support/question";
import { expectFilled, fill } from "../support/registration";

const NO_OBSTACLE = "Nothing stands in the way of signing in.";

const verdict = (page: Page) => card(page, "Can they sign in?").locator(".notice");

async function openUser(page: Page, name: string): Promise<void> {
  await open(page, "/admin/users");
  await follow(page, name);
}

test.use({ settings: { ANTEROOM_LIMITS__SENDS_PER_ADDRESS_PER_MINUTE: "10" } });

test.beforeEach(async ({ page, mail, portal }) => {
  await seedMembers(portal, [
    { ...MAYA, company: "Larkspur" },
    { ...NOOR, company: "Larkspur" },
  ]);
  await signInAsNewAdmin(page, mail, portal);
});

withAndWithoutJavaScript(() => {
  test("search, filter, sort and page live in the URL", async ({ page, portal }) => {
    const emails = Array.from({ length: 30 }, (_, index) => `clerk${index + 10}@example.com`);
    // No order of creation is the order of the addresses.
    const shuffled = [...emails.slice(10), ...emails.slice(0, 10)];
    await seedMembers(
      portal,
      shuffled.map((email) => ({ ...JONAS, email, company: "Tidewater" })),
    );
    const listed = () => rows(page).getByText(/@/).allInnerTexts();

    await follow(page.getByRole("navigation"), "Users");
    await fill(page, { type: "admin" });
    await submit(page, "Apply");
    await expect(rows(page)).toHaveText([/admin@/]);

    const filters = { q: "clerk", type: "company", status: "active", sort: "email" };
    await fill(page, filters);
    await submit(page, "Apply");
    const firstPage = await listed();
    await follow(page, "Next");
    const [query, unset] = [new URL(page.url()).searchParams, { company: "", from: "", to: "" }];
    expect(Object.fromEntries(query)).toEqual({ ...filters, ...unset, page: "2" });
    await open(page, page.url());
    await expectFilled(page, filters);
    expect([...firstPage, ...(await listed())]).toEqual(emails);

    await fill(page, { q: "nobody" });
    await submit(page, "Apply");
    await expect(page.getByText("Nothing matches.")).toBeVisible();
  });

  test("the export holds the filtered list, with a formula kept as text", async ({
    page,
    portal,
  }) => {
    await seedMembers(portal, [{ ...JONAS, last_name: "=1+1", company: "Tidewater" }]);
    await open(page, "/admin/users?q=jonas");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name: "Export CSV" }).click(),
    ]);

    expect(download.suggestedFilename()).toBe("users.csv");
    expect((await readFile(await download.path(), "utf8")).trim().split("\n")).toEqual([
      expect.stringMatching(/^id,email,first_name,last_name,/),
      expect.stringContaining(`,${JONAS.email},Jonas,'=1+1,`),
    ]);
  });

  test("a user is created, edited and added to a company, and verifies", async ({
    page,
    otherBrowser: user,
    mail,
  }) => {
    await open(page, "/admin/users");
    await follow(page, "New user");
    await fill(page, { ...JONAS });
    await submit(page, "Create user");
    await expect(verdict(page)).toHaveText([/not verified/, /belong to no active company/]);

    await follow(page, "Edit user");
    await fill(page, { last_name: "Sample" });
    await submit(page, "Save");
    await arriveAt(page, "Jonas Sample");

    await field(page, "company_name").fill("larkspur");
    await submit(page, "Choose role and locations");
    await field(page, "role").selectOption({ label: "Location admin" });
    await submit(page, "Add existing user");
    await expect(row(page, JONAS.email)).toContainText("Location admin");

    await open(user, await mail.nextLink(JONAS.email));
    await submit(user, "Confirm address");
    await signIn(user, mail, JONAS.email);
    await arriveAt(user, "Larkspur");
    await follow(page, "Jonas Sample");
    await expect(verdict(page)).toHaveText([NO_OBSTACLE]);
  });

  test("signing out everywhere and disabling each end an open login", async ({
    page,
    otherBrowser: user,
    mail,
  }) => {
    await signIn(user, mail, NOOR.email);
    await openUser(page, "Noor Haddad");
    await expect(fact(page, "Open logins and tokens")).toHaveText("1");
    await askAndConfirm(page, "Sign out everywhere");
    await expect(fact(page, "Open logins and tokens")).toHaveText("0");
    await follow(user, "Team");
    await arriveAt(user, "Sign in");

    await signIn(user, mail, NOOR.email);
    await askAndConfirm(page, "Disable");
    await expect(verdict(page)).toHaveText([/The account is disabled/]);
    await follow(user, "Team");
    await arriveAt(user, "Sign in");

    await submit(page, "Enable");
    await expect(verdict(page)).toHaveText([NO_OBSTACLE]);
  });

  test("a user is deleted, restored and erased", async ({ page }) => {
    await openUser(page, "Noor Haddad");
    await askAndConfirm(page, "Delete");
    await open(page, "/admin/users?type=company");
    await expect(rows(page)).toHaveText([/maya@/]);

    await fill(page, { status: "deleted" });
    await submit(page, "Apply");
    await follow(page, "Noor Haddad");
    await submit(page, "Restore");
    await expect(verdict(page)).toHaveText([NO_OBSTACLE]);
    await expect(row(page, "Larkspur")).toContainText("Buyer");

    await askAndConfirm(page, "Erase personal data");
    await expect(verdict(page)).toHaveText(["This person's data was erased."]);
    await expect(page.getByRole("main")).not.toContainText(/noor|haddad/i);
    await follow(page, "Audit log");
    await expect(rows(page).first()).toContainText("User erased");
    await expect(page.getByRole("main")).not.toContainText(/noor|haddad/i);
  });

  test("a lock shows on the user's page and is lifted there", async ({
    page,
    otherBrowser: user,
    mail,
  }) => {
    await open(user, "/app/login");
    await requestCode(user, NOOR.email);
    const wrongCode = otherThan(await mail.nextCode(NOOR.email));
    for (const left of ["4 attempts", "3 attempts", "2 attempts", "1 attempt", "no attempts"]) {
      await field(user, "code").clear();
      await enterCode(user, wrongCode);
      await expect(user.getByRole("main")).toContainText(left);
    }

    await openUser(page, "Noor Haddad");
    await expect(verdict(page)).toHaveText([/locked after wrong codes/]);
    await expect(fact(page, "Wrong codes in a row")).toHaveText("5");
    await submit(page, "Unlock");
    await expect(notice(page)).toHaveText("Locks and send limits are cleared.");
    await expect(verdict(page)).toHaveText([NO_OBSTACLE]);

    await user.context().clearCookies();
    await signIn(user, mail, NOOR.email);
    await arriveAt(user, "Larkspur");
  });
});
