import type { Page } from "@playwright/test";
import { audit } from "../support/audit";
import { expect, test, withAndWithoutJavaScript } from "../support/fixtures";
import { completeLogin, signIn, signInAsNewAdmin } from "../support/login";
import { MAYA, seedMembers } from "../support/members";
import {
  arriveAt,
  button,
  card,
  clickThrough,
  field,
  follow,
  notice,
  open,
  reloadUntilShown,
  row,
  rows,
  submit,
} from "../support/page";

const HOTELS = "Meridian Hotel Group";
const REP = "rep@example.com";

async function search(page: Page, words: string): Promise<void> {
  const box = page.getByRole("searchbox", { name: "Find anything" });
  await box.fill(words);
  await box.press("Enter");
  await arriveAt(page, `Results for “${words}”`);
}

withAndWithoutJavaScript(() => {
  test("an owner invites a rep, gives them companies, and they view one as a buyer", async ({
    page,
    otherBrowser: rep,
    mail,
    portal,
    javaScriptEnabled,
  }) => {
    await portal.run("demo");
    await signInAsNewAdmin(page, mail, portal);
    await follow(page, "Staff");
    await follow(page, "Invite staff");
    await field(page, "email").fill(REP);
    await field(page, "role").selectOption("Sales rep");
    await submit(page, "Send invitation");
    await expect(row(page, REP)).toContainText("Invited");
    await open(rep, await mail.nextLink(REP, /invited to the team/));
    await clickThrough(rep.locator("main").getByRole("button"));
    await open(rep, "/admin/login");
    await completeLogin(rep, mail, REP);

    await open(page, "/admin/companies?q=meridian");
    await expect(button(page, "Assign rep")).toBeHidden();
    await page.getByLabel("Select all rows on this page").check();
    await submit(page, "Assign rep");
    await field(page, "rep").selectOption(REP);
    await submit(page, "Assign rep");
    await expect(notice(page)).toHaveText("Done for 1 row.");

    await open(page, "/admin/companies");
    const choose = field(page, "status").selectOption("Suspended");
    if (javaScriptEnabled) await Promise.all([page.waitForEvent("load"), choose]);
    else await choose.then(() => submit(page, "Apply"));
    await expect(rows(page)).toHaveText([/Suspended/]);

    await search(rep, "ls1 4ap");
    await expect(rows(rep)).toHaveText([new RegExp(HOTELS)]);
    await follow(rep, HOTELS);
    await field(rep, "text").fill("Called about the spring order.");
    await submit(rep, "Add note");
    await expect(card(rep, "Internal notes")).toContainText("Called about the spring order.");
    await clickThrough(button(rep, "View as").first());
    await expect(rep.getByRole("complementary")).toContainText("You are viewing as");
    await expect(rep.getByText("spring order")).toHaveCount(0);
    await submit(rep, "Stop viewing");
    await expect(card(rep, "Can they order?")).toBeVisible();
  });

  test("a hotel group invites many people to locations that it searches for", async ({
    page,
    mail,
    portal,
  }) => {
    await portal.run("demo");
    await signIn(page, mail, "alex@meridian.example");
    await follow(page, "Invite someone");
    await follow(page, "Invite many people at once");
    await field(page, "emails").fill("One <one@example.com>\ntwo@example.com");
    for (const [words, name] of [
      ["lyon", "Meridian Lyon 3"],
      ["seattle", "Meridian Seattle 7"],
    ] as const) {
      await page.getByLabel("Find a location").fill(words);
      await submit(page, "Find");
      await page.getByLabel(name).check();
    }
    await submit(page, "Send invitations");
    await expect(notice(page)).toHaveText("2 invitations are on their way.");
    await expect(row(page, "two@example.com")).toContainText("Meridian Lyon 3, Meridian Seattle 7");

    // Enter searches while the search holds words, and otherwise sends the form.
    await follow(page, "Invite someone");
    await field(page, "email").fill("three@example.com");
    await page.getByLabel("Find a location").fill("bremen");
    await page.getByLabel("Find a location").press("Enter");
    await expect(page).toHaveURL(/find_location=bremen/);
    await expect(field(page, "email")).toHaveValue("three@example.com");
    await follow(page, "Team");
    await follow(page, "Invite someone");
    await page.getByLabel("Meridian Lyon 3").check();
    await field(page, "email").fill("three@example.com");
    await field(page, "email").press("Enter");
    await expect(row(page, "three@example.com")).toContainText("Meridian Lyon 3");
  });

  test("the checklist leads an owner through mail, store and approval", async ({
    page,
    mail,
    portal,
    store,
  }) => {
    await store.addCompany("Harbour Specimen Trading", MAYA);
    await signInAsNewAdmin(page, mail, portal);
    await follow(page, "Decide");
    await page.getByLabel("New companies need approval").check();
    await submit(card(page, "Approval"), "Save");
    await expect(page.getByLabel("New companies need approval")).toBeChecked();
    await submit(page, "Send a test mail");
    await reloadUntilShown(page, page.getByText("The mail server accepted the test mail"));

    await follow(page, "Dashboard");
    await follow(page, "Connect");
    await follow(page, "Connect a store");
    await field(page, "store_url").fill(store.settings.ANTEROOM_SHOPIFY__URL!);
    await field(page, "client_id").fill(store.settings.ANTEROOM_SHOPIFY__CLIENT_ID!);
    await field(page, "client_secret").fill(store.settings.ANTEROOM_SHOPIFY__CLIENT_SECRET!);
    await submit(page, "Check and connect");
    await button(page, "Import companies").click();
    await expect(page.getByText("New companies: 1.")).toBeVisible({ timeout: 15_000 });
    await follow(page, "Dashboard");
    await expect(page.getByText("4 of 5 steps are done.")).toBeVisible();
  });
});

test("a test mail to the local inbox does not vouch for a mail server", async ({
  page,
  mail,
  portal,
}) => {
  await signInAsNewAdmin(page, mail, portal);
  await portal.start();
  await open(page, "/admin/settings");
  await submit(page, "Send a test mail");
  await reloadUntilShown(page, page.getByText("The test mail was put in the local inbox"));

  await portal.start({ ANTEROOM_SMTP_URL: mail.url });
  await open(page, "/admin/settings");
  await expect(button(page, "Send a test mail")).toBeVisible();
  await expect(page.getByText("The mail server accepted")).toHaveCount(0);
  await follow(page, "Dashboard");
  await expect(page.getByText("0 of 5 steps are done.")).toBeVisible();
});

test("a key is shown once and works until it is revoked", async ({
  page,
  mail,
  portal,
  request,
}) => {
  await seedMembers(portal, [{ ...MAYA, company: "Larkspur" }]);
  await signInAsNewAdmin(page, mail, portal);
  await follow(page, "API keys");
  await follow(page, "New API key");
  await field(page, "name").fill("ERP");
  await submit(page, "Create key");
  const headers = { authorization: `Bearer ${await page.locator("code.secret").innerText()}` };
  await audit(page, "a new key");
  await open(page, page.url());
  await expect(page.locator("code.secret")).toHaveCount(0);
  expect((await request.get("/api/v1/companies", { headers })).status()).toBe(200);
  await portal.run("api-key", "revoke", "ERP");
  expect((await request.get("/api/v1/companies", { headers })).status()).toBe(401);
});

test.describe(() => {
  test.use({ settings: { ANTEROOM_REQUIRE_APPROVAL: "true" } });

  test("the back office is accessible and fits a phone", async ({ page, mail, portal }) => {
    test.setTimeout(240_000);
    await portal.run("demo");
    await signInAsNewAdmin(page, mail, portal);
    await open(page, "/admin/settings");
    await expect(page.getByLabel("New companies need approval")).toBeDisabled();
    const hotels = "companies/meridian-hotel-group";
    for (const path of [
      ...["settings", "staff", "staff/invite", "api-keys/new", "shopify/connect"],
      ...["reports", "reports?by=country", "search?q=leeds", "companies"],
      ...[hotels, `${hotels}/team/invite-many`],
    ]) {
      await open(page, `/admin/${path}`);
      await audit(page, path.replace(/\W/g, " "));
    }

    await page.setViewportSize({ width: 360, height: 740 });
    expect((await page.locator(".side-nav").boundingBox())!.height).toBeLessThan(64);
    await page.getByRole("button", { name: "Menu 1 waiting" }).click();
    await follow(page, "Reports");
    await open(page, `/admin/${hotels}`);
    await clickThrough(button(page, "View as").first());
    await audit(page, "viewing as a buyer");
  });
});
