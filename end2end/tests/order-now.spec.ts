import type { Page } from "@playwright/test";
import { LARKSPUR } from "../support/applications";
import { expect, withAndWithoutJavaScript } from "../support/fixtures";
import { enterCode, requestCode, signIn, signInAsNewAdmin, signOut } from "../support/login";
import { linkIn, type MailServer } from "../support/mail-server";
import { JONAS, MAYA, NOOR } from "../support/members";
import {
  COMPANY,
  HOME,
  INES,
  openUntil,
  orderNow,
  PORTLAND,
  SEATTLE,
  test,
} from "../support/ordering";
import { arriveAt, button, fact, follow, notice, open, submit } from "../support/page";
import { askAndConfirm } from "../support/question";
import { confirm, seedRegistration } from "../support/registration";
import { arriveAtStore } from "../support/storefront";
import { INVITATION_MAIL, invite } from "../support/team";

/** Collects the pages that the browser shows from now on, which leaves out redirects. */
function pagesShown(page: Page): string[] {
  const urls: string[] = [];
  page.on("framenavigated", (frame) => urls.push(frame.url()));
  return urls;
}

async function followMailSignedOut(page: Page, mail: MailServer, email: string, subject: RegExp) {
  const delivery = await mail.next(email, subject);
  expect(delivery.mail.html).toMatch(/>\s*Order now\s*</);
  await open(page, linkIn(delivery));
  await arriveAt(page, "Sign in");
  await requestCode(page, email);
  await enterCode(page, await mail.nextCode(email));
  return linkIn(delivery);
}

withAndWithoutJavaScript(() => {
  test("one sign-in leads from the portal to the store and back", async ({
    page,
    mail,
    shop,
    storefront,
  }) => {
    await shop.open();
    await signIn(page, mail, NOOR.email);
    await openUntil(page, HOME, "Order now");
    await expect(page.locator(".button.primary")).toHaveText("Order now");

    const shown = pagesShown(page);
    await orderNow(page).click();
    await arriveAtStore(page, NOOR.email);
    await expect(fact(page, "Location")).toHaveText((await shop.location(PORTLAND)).number);
    expect(shown).toEqual([`${storefront.url}/`]);

    await follow(page, "Back to the portal");
    await arriveAt(page, COMPANY);
    await follow(page, "Locations");
    await page.setViewportSize({ width: 360, height: 740 });
    shown.length = 0;
    await follow(page.getByRole("navigation"), "Order now");
    await arriveAtStore(page, NOOR.email);
    expect(shown).toEqual([`${storefront.url}/`]);
    expect(storefront.errors).toEqual([]);
    expect(mail.recipients).toEqual([NOOR.email]);
  });

  test("the invitation's Order now signs in, joins and opens the store", async ({
    page,
    otherBrowser: guest,
    mail,
    shop,
    storefront,
  }) => {
    await shop.open({ members: [{ ...MAYA, company: COMPANY }] });
    await signIn(page, mail, MAYA.email);
    await invite(page, NOOR.email);
    const link = await followMailSignedOut(guest, mail, NOOR.email, INVITATION_MAIL);
    await arriveAt(guest, "Join Larkspur");
    await button(guest, "Accept invitation").click();
    await arriveAtStore(guest, NOOR.email);
    await follow(guest, "Back to the portal");
    await expect(notice(guest)).toHaveCount(0);

    const shown = pagesShown(guest);
    await open(guest, link);
    await arriveAtStore(guest, NOOR.email);
    expect(shown).toEqual([`${storefront.url}/`]);
    expect(storefront.errors).toEqual([]);
  });
});

test("the approval's Order now opens the store after one sign-in", async ({
  page,
  otherBrowser: applicant,
  portal,
  mail,
  shop,
  storefront,
}) => {
  await shop.open({ members: [], settings: { ANTEROOM_REQUIRE_APPROVAL: "true" } });
  await confirm(applicant, await seedRegistration(applicant, mail, LARKSPUR));
  await signInAsNewAdmin(page, mail, portal);
  await follow(page, "1 registration awaits approval");
  await follow(page, LARKSPUR.company_name);
  await submit(page, "Approve");

  await followMailSignedOut(applicant, mail, LARKSPUR.email, /is approved/);
  await arriveAtStore(applicant, LARKSPUR.email);
  const { number } = await shop.location(LARKSPUR.location_name);
  await expect(fact(applicant, "Location")).toHaveText(number);
  expect(storefront.errors).toEqual([]);
});

test("an admin chooses a location, but not one that was removed meanwhile", async ({
  page,
  context,
  mail,
  shop,
  storefront,
}) => {
  await shop.open();
  await signIn(page, mail, MAYA.email);
  await openUntil(page, HOME, "Order now");
  await follow(page.getByRole("main"), "Order now");
  const choices = page.getByRole("main").getByRole("listitem");
  await expect(choices).toHaveText([/^Portland/, /^Seattle/]);
  const shown = pagesShown(page);
  await follow(page, `Order for ${SEATTLE}`);
  await arriveAtStore(page, MAYA.email);
  await expect(fact(page, "Location")).toHaveText((await shop.location(SEATTLE)).number);
  expect(shown).toEqual([`${storefront.url}/`]);

  await open(page, `${HOME}/order`);
  const tab = await context.newPage();
  await open(tab, `${HOME}/locations`);
  await askAndConfirm(tab.locator(".card", { hasText: SEATTLE }), "Remove");
  await follow(page, `Order for ${SEATTLE}`);
  await arriveAt(page, "Order now");
  await expect(page.getByText("You cannot order for that location")).toBeVisible();
  await expect(choices).toHaveText([/^Portland/]);
});

test("someone who cannot order is told why", async ({
  page,
  otherBrowser: other,
  portal,
  mail,
  shop,
  store,
}) => {
  await store.addCompany("Harbour Specimen Trading", JONAS);
  await shop.open({ refused: JONAS });
  await signIn(page, mail, JONAS.email);
  const reason = "your e-mail address belongs to another company";
  await openUntil(page, HOME, reason);
  await expect(orderNow(page)).toHaveCount(0);
  await follow(page, "Order now");
  await arriveAt(page, "Order now");
  await expect(page.getByText(reason)).toBeVisible();

  await signIn(other, mail, INES.email);
  await expect(other.getByRole("link", { name: "Order now" })).toHaveCount(0);
  await open(other, `${HOME}/order`);
  await expect(other.getByText("Your role at Larkspur is Finance.")).toBeVisible();

  await signOut(other);
  await signInAsNewAdmin(other, mail, portal);
  await open(other, "/admin/companies/larkspur/suspend");
  await submit(other, "Suspend");
  await follow(page, "Order now");
  await expect(page.getByText("This company is suspended.")).toBeVisible();
});
