import { DEPOT, LARKSPUR, LONG_NAMES, TIDEWATER } from "../support/applications";
import { audit } from "../support/audit";
import { expect, test as standaloneTest, withAndWithoutJavaScript } from "../support/fixtures";
import { signIn, signInAsNewAdmin } from "../support/login";
import { JONAS, MAYA, NOOR, seedMembers } from "../support/members";
import {
  button,
  card,
  expectError,
  fact,
  field,
  follow,
  notice,
  open,
  reloadUntilShown,
  row,
  rows,
  submit,
} from "../support/page";
import { ask, askAndConfirm } from "../support/question";
import { confirm, fill, seedCompany, submitRegistration } from "../support/registration";
import { awaitState } from "../support/store";

const COMPANY = LARKSPUR.company_name;
const OTHER_COMPANY = "Harbour Specimen Trading";
const NET_30 = "gid://shopify/PaymentTermsTemplate/4";
const NET_45 = "gid://shopify/PaymentTermsTemplate/8";
const FROZEN = { status: 402 };

/** The portal runs standalone until a test calls `connect`. */
const test = standaloneTest.extend<{ connect: () => Promise<void> }>({
  connect: ({ portal, mail, store }, use) =>
    use(() => portal.start({ ANTEROOM_SMTP_URL: mail.url, ...store.settings })),
});

test.describe.configure({ timeout: 180_000 });

test("a standalone portal says so, and sends its companies once it has a store", async ({
  page,
  mail,
  portal,
  store,
  connect,
}) => {
  await seedCompany(page, mail, LARKSPUR);
  await signInAsNewAdmin(page, mail, portal);
  await follow(page, "Shopify");
  await expect(card(page, "Connection")).toContainText("the portal runs standalone");
  await expect(row(page, COMPANY)).toContainText("Not connected");
  await expect(row(page, COMPANY).getByRole("button")).toHaveCount(0);
  await expect(button(page, "Check now")).toHaveCount(0);
  await audit(page, "standalone");

  await connect();
  await awaitState(page, COMPANY, "Synced");
  expect(await store.companies()).toMatchObject([{ name: COMPANY }]);
});

test("registration offers the store's terms, and refuses its contacts and company names", async ({
  page,
  store,
  connect,
}) => {
  await store.act("remove_terms", { template_id: NET_45 });
  await store.addCompany(COMPANY.toUpperCase(), MAYA);
  await connect();
  await open(page, "/app/register");
  await expect(field(page, "payment_terms_id").getByRole("option", { name: /^Net/ })).toHaveText([
    "Net 7",
    "Net 15",
    "Net 30",
    "Net 60",
    "Net 90",
  ]);

  const [name, email] = [field(page, "company_name"), field(page, "email")];
  await fill(page, LARKSPUR);
  await button(page, "Register").click();
  await expectError(name, /A company with this name already has an account in our store/);
  await expectError(email, /This address already belongs to a company in our store/);
  await audit(page, "registration refused by the store");

  await fill(page, { company_name: TIDEWATER.company_name, email: TIDEWATER.email });
  await submitRegistration(page);
});

test("a retail customer's registration reaches the store, and links to it", async ({
  page,
  mail,
  portal,
  store,
  connect,
}) => {
  const customer = await store.act("add_customer", MAYA);
  await connect();
  await open(page, "/app/register");
  await fill(page, LARKSPUR);
  await submitRegistration(page);
  await confirm(page, await mail.nextLink(LARKSPUR.email));

  await signInAsNewAdmin(page, mail, portal);
  const standing = await awaitState(page, COMPANY, "Synced");
  const company = await store.company(COMPANY);
  const address = { address1: "12 Sample Street", zone_code: "OR", zip: "97205" };
  expect(company).toMatchObject({
    locations: [{ name: "Main warehouse", shipping: address, billing: address, terms: NET_30 }],
    contacts: [{ customer: { id: customer }, is_main: true, roles: [{ role: "Location admin" }] }],
  });
  await expect(standing.getByRole("link", { name: "Open in Shopify" })).toHaveAttribute(
    "href",
    `${store.url}/admin/companies/${company.id.split("/").at(-1)}`,
  );
  await expect(fact(page, "Store")).toHaveText(["Test shop", store.url]);
  await expect(fact(page, "Status")).toHaveText("Connected");
  await expect(button(standing, "Resync")).toHaveCount(0);
  await audit(page, "synced");
  await open(page, "/admin/companies/larkspur-example-goods");
  await expect(button(card(page, "Shopify"), "Resync")).toBeVisible();
});

test("a refused address is shown to the company's admin, who corrects it", async ({
  page,
  otherBrowser: buyer,
  mail,
  portal,
  store,
  connect,
}) => {
  const { company_name: company, location_name: location } = LONG_NAMES;
  await store.act("refuse_zip", { zip: LONG_NAMES.shipping_postal_code });
  await connect();
  await seedCompany(page, mail, LONG_NAMES);
  await signInAsNewAdmin(page, mail, portal);
  await expect(await awaitState(page, company, "Failed")).toContainText(
    `Shopify refuses the shipping address of ${location}: Zip is invalid.`,
  );
  await audit(page, "failed");

  await signIn(buyer, mail, LONG_NAMES.email);
  const warnings = buyer.getByText("Our store could not accept");
  const shipping = warnings.filter({ hasText: `the shipping address of ${location}` });
  await expect(shipping).toContainText("Zip is invalid.");
  await expect(warnings).toHaveCount(1);
  await audit(buyer, "overview with a refused address");
  await follow(shipping, "Correct the address");
  await expect(shipping).toBeVisible();
  await audit(buyer, "form of a refused address");
  await fill(buyer, { shipping_postal_code: "97209" });
  await submit(buyer, "Save");

  await awaitState(page, company, "Synced");
  const corrected = { zip: "97209" };
  expect((await store.company(company)).locations).toMatchObject([
    { shipping: corrected, billing: corrected },
  ]);
  await follow(buyer, "Locations");
  await expect(card(buyer, location)).toContainText("97209");
  await expect(warnings).toHaveCount(0);
});

test("another company's contact is a conflict, and only the merchant learns whose", async ({
  page,
  otherBrowser: buyer,
  mail,
  portal,
  store,
  connect,
}) => {
  const { company_name: company, location_name: location } = LONG_NAMES;
  await seedCompany(page, mail, LONG_NAMES);
  await seedMembers(
    portal,
    [{ ...NOOR, company, location, role: "buyer" }],
    "--confirm-company",
    company,
  );
  await store.addCompany(OTHER_COMPANY, NOOR);
  await connect();
  await signInAsNewAdmin(page, mail, portal);
  const reason = `${NOOR.email} is a contact of ${OTHER_COMPANY} in Shopify`;
  await awaitState(page, company, "Conflict");
  expect((await store.company(company)).contacts).toMatchObject([
    { customer: { email: LONG_NAMES.email } },
  ]);

  await follow(page, "Dashboard");
  await follow(page, "1 company has a conflict with Shopify");
  await expect(rows(page)).toContainText([reason]);
  await audit(page, "conflict");
  await ask(page, "Resync");
  await audit(page, "question before a resync");
  await open(page, `/admin/companies/${company.toLowerCase()}`);
  await expect(card(page, "Shopify")).toContainText(reason);
  await audit(page, "company details with a conflict");

  await signIn(buyer, mail, LONG_NAMES.email);
  await follow(buyer, "Team");
  await expect(row(buyer, "Cannot order")).toContainText(NOOR.email);
  await expect(buyer.locator("main")).not.toContainText(OTHER_COMPANY);
  await audit(buyer, "team with a conflict");
});

withAndWithoutJavaScript(() => {
  test("a retry ends a mended conflict, and a resync creates a company beside its namesake", async ({
    page,
    mail,
    portal,
    store,
    connect,
  }) => {
    for (const company of [LARKSPUR, TIDEWATER]) await seedCompany(page, mail, company);
    const contact_id = await store.addCompany(COMPANY, JONAS);
    await connect();
    await signInAsNewAdmin(page, mail, portal);

    const tidewater = await awaitState(page, TIDEWATER.company_name, "Conflict");
    await store.act("remove_contact", { contact_id });
    await submit(tidewater, "Retry");
    await expect(notice(page)).toHaveText("The company is queued for syncing.");
    await awaitState(page, TIDEWATER.company_name, "Synced");
    expect((await store.company(TIDEWATER.company_name)).contacts).toMatchObject([
      { customer: JONAS },
    ]);

    const larkspur = await awaitState(page, COMPANY, "Conflict");
    await expect(larkspur).toContainText("Shopify already has another company of this name");
    await askAndConfirm(larkspur, "Resync");
    await expect(notice(page)).toHaveText("The company is queued for syncing.");
    await awaitState(page, COMPANY, "Synced");
    expect((await store.companies()).filter(({ name }) => name === COMPANY)).toMatchObject([
      { contacts: [] },
      { contacts: [{ customer: MAYA }] },
    ]);
  });
});

test("a frozen store pauses syncing, with the reason, until a check finds it open", async ({
  page,
  mail,
  portal,
  store,
  connect,
}) => {
  await connect();
  await signInAsNewAdmin(page, mail, portal);
  const paused = page.getByRole("link", { name: "Syncing with Shopify is paused" });
  await store.act("fail_all", { fault: FROZEN });
  await seedCompany(page, mail, LARKSPUR);
  await reloadUntilShown(page, paused);
  await audit(page, "dashboard while paused");

  await follow(page, "Syncing with Shopify is paused");
  await submit(page, "Check now");
  await expect(card(page, "Connection")).toContainText("The store is frozen");
  await expect(fact(page, "Status")).toHaveText("Paused");
  await expect(row(page, COMPANY)).toContainText("Waiting");
  await audit(page, "paused");

  await store.act("fail_all", { fault: null });
  await submit(page, "Check now");
  await expect(notice(page)).toHaveText("The store answers, and the app has the access it needs.");
  await expect(fact(page, "Status")).toHaveText("Connected");
  await awaitState(page, COMPANY, "Synced");
  await follow(page, "Dashboard");
  await expect(paused).toHaveCount(0);
});

test.describe("in the store", () => {
  test.beforeEach(async ({ page, otherBrowser: merchant, mail, portal, connect }) => {
    await connect();
    await seedCompany(page, mail, LARKSPUR);
    await signIn(page, mail, LARKSPUR.email);
    await signInAsNewAdmin(merchant, mail, portal);
    await awaitState(merchant, COMPANY, "Synced");
  });

  test("a new name and a new contact arrive by webhook", async ({ page, portal, store }) => {
    const { id } = await store.company(COMPANY);
    const customer_id = await store.act("add_customer", NOOR);
    await store.act("add_contact", { company_id: id, customer_id });
    await store.act("rename_company", { id, name: "Larkspur Example Group" });
    await store.deliverWebhooks(portal);

    await reloadUntilShown(page, page.getByRole("heading", { name: "Larkspur Example Group" }));
    await follow(page, "Team");
    await expect(row(page, NOOR.email)).toContainText("Noor Haddad");
  });

  test("a suspension revokes the roles, and the panel says so while it has not", async ({
    otherBrowser: merchant,
    store,
  }) => {
    const overview = "/admin/companies/larkspur-example-goods";
    const roles = async () => (await store.company(COMPANY)).contacts[0]!.roles;
    await store.act("fail_all", { fault: FROZEN });
    await open(merchant, overview);
    await follow(merchant, "Suspend");
    await submit(merchant, "Suspend");
    await expect(card(merchant, "Shopify")).toContainText("not yet revoked in Shopify");

    await follow(merchant, "Dashboard");
    await follow(merchant, "1 company has roles that are not yet revoked in Shopify");
    await expect(row(merchant, COMPANY)).toContainText("may still be able to order");
    await audit(merchant, "revocation pending");
    await store.act("fail_all", { fault: null });
    await submit(merchant, "Check now");
    await expect.poll(roles).toEqual([]);

    await open(merchant, overview);
    await submit(merchant, "Restore");
    await expect.poll(roles).toMatchObject([{ role: "Location admin" }]);
  });

  test("a deleted location is archived, and restoring it creates it again", async ({
    page,
    otherBrowser: merchant,
    portal,
    store,
  }) => {
    await follow(page, "Locations");
    await follow(page, "Add location");
    await fill(page, DEPOT);
    await submit(page, "Add location");
    await awaitState(merchant, COMPANY, "Synced");
    const locations = async () => (await store.company(COMPANY)).locations;
    const both = [
      { name: LARKSPUR.location_name },
      { name: DEPOT.location_name, shipping: { zip: DEPOT.shipping_postal_code } },
    ];
    expect(await locations()).toMatchObject(both);

    await store.act("delete_location", { id: (await locations())[1]!.id });
    await store.deliverWebhooks(portal);
    const archive = card(page, "Archived locations");
    await reloadUntilShown(page, archive);
    await expect(archive).toContainText(DEPOT.location_name);
    await expect(card(page, DEPOT.location_name)).toHaveCount(0);
    await audit(page, "archived location");

    await submit(archive, "Restore");
    await expect(notice(page)).toHaveText("The location is restored.");
    await expect(card(page, DEPOT.location_name)).toContainText("Seattle, Washington 98101");
    await expect(archive).toHaveCount(0);
    await expect.poll(locations).toMatchObject(both);
  });
});
