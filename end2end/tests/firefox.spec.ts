import type { Browser } from "puppeteer-core";
import { LARKSPUR, LARKSPUR_ADDRESS } from "../support/applications";
import { launchFirefox } from "../support/firefox";
import { FirefoxTab } from "../support/firefox-tab";
import { test as base, expect } from "../support/fixtures";
import { ADMIN, otherThan } from "../support/login";
import type { MailServer } from "../support/mail-server";
import { MAYA, NOOR, seedMembers } from "../support/members";
import { INVITATION_MAIL } from "../support/team";

const NOTICE = "[role=status] .notice";
const ROWS = "tbody tr";

const test = base.extend<{ newTab: () => Promise<FirefoxTab> }, { firefox: Browser }>({
  firefox: [
    async ({}, use) => {
      const browser = await launchFirefox();
      await use(browser);
      await browser.close();
    },
    { scope: "worker", timeout: 90_000 },
  ],
  newTab: async ({ firefox, portal }, use) => {
    const tabs: FirefoxTab[] = [];
    await use(async () => {
      tabs.push(await FirefoxTab.create(firefox, portal.url));
      return tabs.at(-1)!;
    });
    for (const { page } of tabs) await page.browserContext().close();
    const faults = tabs.flatMap((tab) => tab.faults);
    expect(faults, "faults in the browser").toEqual([]);
  },
});

// In one worker, so that Firefox starts once.
test.describe.configure({ mode: "default" });

async function requestCode(tab: FirefoxTab, mail: MailServer, email: string): Promise<string> {
  await tab.fill({ email });
  await tab.click("Send code");
  await tab.arriveAt("Check your e-mail");
  return mail.nextCode(email);
}

/** Nothing presses the button, so this works only in a hydrated form. */
async function completeLogin(tab: FirefoxTab, mail: MailServer, email: string): Promise<void> {
  await tab.fill({ code: await requestCode(tab, mail, email) });
}

test("a company registers, verifies, signs in, sees its page and signs out", async ({
  newTab,
  mail,
}) => {
  const tab = await newTab();
  await tab.open("/");
  await tab.expectToFit("home");
  await tab.clickThrough("Register your company");
  await tab.arriveAt("Register your company");
  const { company_name, location_name, shipping_country_code, ...rest } = LARKSPUR;
  await tab.fill({ company_name, location_name, shipping_country_code });
  // Only the wasm makes the form follow the country.
  await tab.expectTexts("label[for=shipping_postal_code]", [/^ZIP code/]);
  await tab.fill(rest);
  await tab.expectToFit("registration");
  await tab.click("Register");
  await tab.arriveAt("Sign in");
  await tab.expectTexts(NOTICE, [/we have sent an e-mail to maya@example\.com/]);

  await tab.open(await mail.nextLink(LARKSPUR.email));
  await tab.expectToFit("confirmation");
  await tab.clickThrough("Confirm and activate");
  await tab.expectTexts(NOTICE, [`Your e-mail address is verified and ${company_name} is ready.`]);
  await tab.expectToFit("login");

  const code = await requestCode(tab, mail, LARKSPUR.email);
  await tab.fill({ code: otherThan(code) });
  await tab.page.waitForSelector("[name=code][aria-invalid=true]");
  await tab.expectToFit("wrong code");
  await tab.fill({ code });
  await tab.arriveAt(company_name);
  await tab.expectTexts("main", [new RegExp(`${location_name}.*${LARKSPUR_ADDRESS.join(" ")}`)]);
  await tab.expectToFit("company");

  await tab.click("Account menu for Maya Okafor");
  await tab.expectToFit("user menu");
  await tab.clickThrough("Sign out");
  await tab.expectTexts(NOTICE, ["You are signed out."]);
  await tab.open("/app/larkspur-example-goods");
  await tab.arriveAt("Sign in");
});

test("a company admin invites a buyer, changes their role and removes them", async ({
  newTab,
  mail,
  portal,
}) => {
  await seedMembers(portal, [{ ...MAYA, company: "Larkspur" }]);
  const [admin, guest] = [await newTab(), await newTab()];
  await admin.open("/app/login");
  await completeLogin(admin, mail, MAYA.email);
  await admin.arriveAt("Larkspur");
  await admin.clickThrough("Invite someone");
  await admin.fill({ email: NOOR.email });
  await admin.expectToFit("invitation");
  await admin.clickThrough("Send invitation");
  await admin.expectTexts(NOTICE, [`We have sent an invitation to ${NOOR.email}.`]);

  await guest.open(await mail.nextLink(NOOR.email, INVITATION_MAIL));
  await completeLogin(guest, mail, NOOR.email);
  await guest.arriveAt("Join Larkspur");
  await guest.fill({ first_name: NOOR.first_name, last_name: NOOR.last_name });
  await guest.clickThrough("Accept invitation");
  await guest.expectTexts(NOTICE, ["You have joined the company."]);

  await admin.clickThrough("Team");
  await admin.expectTexts(ROWS, [/Maya Okafor.*Company admin/, /Noor Haddad.*Buyer/]);
  await admin.expectToFit("team");
  await admin.clickThrough("Change", `${ROWS}:last-child`);
  await admin.fill({ role: "company_admin" });
  await admin.clickThrough("Save");
  await admin.expectTexts(ROWS, [/Maya Okafor/, /Noor Haddad.*Company admin/]);
  await admin.click("Remove", ROWS);
  await admin.expectToFit("question");
  await admin.clickThrough("Remove", "[role=alertdialog]");
  await admin.expectTexts(ROWS, [/Maya Okafor/]);

  await guest.open("/app/larkspur");
  await guest.arriveAt("Page not found");
});

test("an admin signs in and sees the lists", async ({ newTab, mail, portal }) => {
  await seedMembers(portal, [{ ...MAYA, company: "Larkspur" }]);
  await portal.run("admin", "create", ADMIN);
  const tab = await newTab();
  await tab.open("/admin");
  await tab.arriveAt("Admin sign-in");
  await completeLogin(tab, mail, ADMIN);
  await tab.arriveAt("Dashboard");
  await tab.expectToFit("dashboard");

  await tab.clickThrough("Users", "nav");
  await tab.expectTexts(ROWS, [/admin@.*Owner.*Active/, /maya@.*Active/]);
  await tab.expectToFit("users");
  await tab.clickThrough("Companies", "nav");
  await tab.expectToFit("companies");
  await tab.clickThrough("Larkspur", ROWS);
  await tab.arriveAt("Larkspur");
  await tab.expectToFit("a company");
  await tab.clickThrough("Audit log", "nav");
  await tab.expectTexts(`${ROWS}:first-child`, [/Sign-in.*admin@.*Succeeded/]);
  await tab.expectToFit("audit log");
});

test("each kind of fault in a page is noticed", async ({ newTab }) => {
  const tab = await newTab();
  await tab.open("/app/login");
  await tab.page.evaluate(() => {
    console.error("logged");
    setTimeout(() => {
      throw new Error("thrown");
    });
    document.head.append(Object.assign(document.createElement("script"), { text: "0" }));
    void fetch("/assets/missing.js");
  });
  const expected = [/error: logged/, /status 404/, /Content-Security-Policy/, /uncaught.*thrown/];
  await expect
    .poll(() => tab.faults.toSorted())
    .toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  tab.faults.length = 0;
});
