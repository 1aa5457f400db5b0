import {
  type Account,
  ACCOUNTS,
  addCatalogs,
  addRepsAndQuestion,
  answerQuestions,
  KIND_QUESTION,
  matchOwnColumns,
  TWIN,
  workbook,
} from "../support/customer-book";
import { expect, unstartedTest as test } from "../support/fixtures";
import { answer, column, expectFigures, runImport, uploadCompanies } from "../support/import";
import { ADMIN, completeLogin, signInAsNewAdmin } from "../support/login";
import { linkIn } from "../support/mail-server";
import { arriveAt, card, fact, field, follow, notice, open, rows, submit } from "../support/page";
import type { StoreCompany } from "../support/store";
import { FASTEST_PACE, recipientLists, reloadUntilState, startWelcome } from "../support/welcome";

const TEMPLATE = "gid://shopify/PaymentTermsTemplate";
const TERMS_IN_STORE = {
  NET30: `${TEMPLATE}/4`,
  Prepaid: null,
  "Net 60": `${TEMPLATE}/5`,
  "30 EOM": `${TEMPLATE}/8`,
};
const PEOPLE = ACCOUNTS.flatMap(({ contacts }) => contacts);
const SECOND_TWIN = ACCOUNTS.findLast(({ name }) => name === TWIN)!;

/** One rep's customers. The pace is capped, so welcoming everyone would only take longer. */
const WELCOMED = ACCOUNTS.filter(({ rep }) => rep === SECOND_TWIN.rep).flatMap((it) => it.contacts);

function importedName(account: Account): string {
  return account === SECOND_TWIN ? `${TWIN} (${account.shipping.city})` : account.name;
}

/** As much of the store's company as the workbook decides. */
function inStore(account: Account, catalog: string): object {
  const address = ({ street, city, stateCode, zip }: Account["shipping"]) => ({
    address1: street,
    city,
    zone_code: stateCode,
    zip,
    country_code: "US",
  });
  const location = {
    shipping: address(account.shipping),
    billing: address(account.billing),
    terms: TERMS_IN_STORE[account.terms],
    tax_id: account.taxId.replace("-", ""),
    catalogs: [catalog],
  };
  const contacts = account.contacts.map((customer, at) => ({
    customer,
    roles: [{ role: at === 0 ? "Location admin" : "Ordering only" }],
  }));
  return { locations: [location], contacts };
}

function isSent({ locations, contacts }: StoreCompany): boolean {
  const hasRoles = contacts.length > 0 && contacts.every(({ roles }) => roles.length > 0);
  return hasRoles && locations.some(({ catalogs }) => catalogs.length > 0);
}

test("a workbook of 600 accounts becomes complete companies in the store, whose buyers are welcomed", async ({
  page,
  otherBrowser: buyer,
  portal,
  mail,
  store,
}) => {
  test.setTimeout(300_000);
  const catalogs = await addCatalogs(store);
  await portal.start({ ANTEROOM_SMTP_URL: mail.url, ...store.settings });
  await signInAsNewAdmin(page, mail, portal);
  await addRepsAndQuestion(page, portal);

  await test.step("the columns are matched", async () => {
    await uploadCompanies(page, await workbook(), "Customers.xlsx");
    await expect(page.getByText("Columns that will be read: 17 of 20.")).toBeVisible();
    await expect(column(page, "Acct #").locator(":checked")).toHaveText("Account number");
    await expect(column(page, "Channel")).toHaveAccessibleDescription("Cafe · Shop · Hotel");
    await matchOwnColumns(page);
    await submit(page, "Continue");
  });

  await test.step("only what is ambiguous is asked", async () => {
    await expect(card(page, "A few questions").getByRole("combobox")).toHaveCount(3);
    await answerQuestions(page);
  });

  await test.step("the preview says what will happen, and nothing has yet", async () => {
    await expectFigures(page, {
      "New companies": "600",
      "New locations": "600",
      "New users": "750",
      "Companies to send to Shopify": "600",
      "Contacts to send to Shopify": "750",
      "E-mails to send": "0",
    });
    await expect(card(page, "Problems").locator("summary")).toHaveText([/has the same name/]);
    await expect(rows(page).filter({ hasText: "C-1001" })).toContainText("02108");
    expect(await store.companies()).toEqual([]);
  });

  await test.step("the import mails nobody", async () => {
    await runImport(page);
    await expectFigures(page, { "New companies": "600", "E-mails queued": "0" });
    expect(mail.recipients).toEqual([ADMIN]);
  });

  await test.step("a welcome is written, tried and sent", async () => {
    await follow(page, "Write a welcome");
    await field(page, "subject").fill("{company} can now order online");
    await field(page, "body").fill(
      "Dear {first_name},\n\nYour terms and prices have moved with you.",
    );
    await page.getByText("Only some of them").click();
    await answer(page, "Sales rep", new RegExp(SECOND_TWIN.rep.name));
    await field(page, "per_hour").fill(FASTEST_PACE);
    await submit(page, "Save and preview");
    await expect(recipientLists(page)).toHaveText([`Waiting ${WELCOMED.length}`]);
    await submit(page, "Send me a test");
    await expect(notice(page)).toHaveText(`A test is on its way to ${ADMIN}.`);
    expect((await mail.next(ADMIN, /can now order online/)).mail.text).toContain("Dear Robin,");
    expect(mail.recipients).toEqual([ADMIN, ADMIN]);
    await startWelcome(page);
  });

  const { email, first_name } = SECOND_TWIN.contacts[0]!;
  await test.step("a buyer signs in with a code, and is asked for nothing else", async () => {
    await expect.poll(() => mail.recipients.includes(email), { timeout: 120_000 }).toBe(true);
    const welcome = await mail.next(email, /can now order online/);
    expect(welcome.mail.subject).toBe(`${importedName(SECOND_TWIN)} can now order online`);
    expect(welcome.mail.text).toContain(`Dear ${first_name},`);
    await open(buyer, linkIn(welcome));
    await completeLogin(buyer, mail, email);
    await arriveAt(buyer, importedName(SECOND_TWIN));
    await expect(buyer.locator("body")).not.toContainText(/verif/i);
  });

  await test.step("only the welcome has mailed anyone, and its page shows who has signed in", async () => {
    const everyMail = [ADMIN, ADMIN, email, ...WELCOMED.map((it) => it.email)].sort();
    await expect.poll(() => mail.recipients.length, { timeout: 120_000 }).toBe(everyMail.length);
    await reloadUntilState(page, "Finished");
    expect(mail.recipients.sort()).toEqual(everyMail);
    await expect(recipientLists(page)).toHaveText([
      "Waiting 0",
      `Sent, not signed in ${WELCOMED.length - 1}`,
      "Signed in 1",
      "Bounced 0",
      "Failed 0",
    ]);
    await follow(page, "Signed in 1");
    await expect(rows(page)).toContainText([email]);
  });

  await test.step("every company is complete in the store", async () => {
    const progress = async () => {
      const sent = (await store.companies()).filter(isSent);
      return [sent.length, sent.flatMap(({ contacts }) => contacts).length];
    };
    await expect.poll(progress, { timeout: 180_000 }).toEqual([ACCOUNTS.length, PEOPLE.length]);
    await expect(async () => {
      const companies = new Map((await store.companies()).map((it) => [it.name, it]));
      expect([...companies.keys()].sort()).toEqual(ACCOUNTS.map(importedName).sort());
      const found = ACCOUNTS.map((it) => companies.get(importedName(it))!);
      expect(found).toMatchObject(ACCOUNTS.map((it) => inStore(it, catalogs[it.priceLevel])));
      const answers = found.map(({ metafields }) => Object.values(metafields));
      expect(answers).toEqual(ACCOUNTS.map(({ kind }) => expect.arrayContaining([kind])));
    }).toPass({ timeout: 15_000 });
  });

  await test.step("the portal has the rest", async () => {
    await open(page, `/admin/companies?q=${SECOND_TWIN.number}`);
    await follow(page, importedName(SECOND_TWIN));
    await expect(fact(page, "Account number")).toHaveText(SECOND_TWIN.number);
    await expect(fact(page, "Sales rep")).toHaveText(SECOND_TWIN.rep.name);
    await expect(fact(page, KIND_QUESTION)).toHaveText(SECOND_TWIN.kind);
    await expect(fact(page, "Customer since")).toContainText("2019");
  });
});
