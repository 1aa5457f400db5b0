import { LONG_NAMES } from "../support/applications";
import { audit } from "../support/audit";
import { expect, test as standaloneTest } from "../support/fixtures";
import { footer, speaking } from "../support/languages";
import { signIn, signInAsNewAdmin } from "../support/login";
import { MAYA, NOOR } from "../support/members";
import { COMPANY, costing, HOME, ORDER_SCOPES, openUntil, test } from "../support/ordering";
import { clickThrough, follow, open, rows, submit } from "../support/page";
import { fill } from "../support/registration";

const { location_name: location, last_name, company_name: longWord } = LONG_NAMES;

test.describe.configure({ timeout: 180_000 });

test("the pages of orders are accessible and within 360 px, in light and dark", async ({
  page,
  otherBrowser: staff,
  portal,
  mail,
  shop,
}) => {
  await shop.open({
    members: [
      { ...MAYA, last_name, company: COMPANY, role: "company admin", location },
      { ...NOOR, company: COMPANY, role: "buyer", location: "Depot" },
    ],
    scopes: ORDER_SCOPES.filter((scope) => scope !== "read_products"),
  });
  await shop.checkOut(NOOR, "Depot", { ...costing(80), currency: "EUR" });
  await shop.checkOut(MAYA, location, {
    ...costing(0, -9),
    po_number: longWord,
    lines: [{ name: longWord, price: 123_456_789, quantity: 10 }],
    tracking: ["Example Freight", "1Z".padEnd(40, "0"), "https://freight.example/1Z"],
  });

  await signInAsNewAdmin(staff, mail, portal);
  await openUntil(staff, "/admin/shopify", "2 orders are here.");
  await audit(staff, "Shopify page with orders");
  await open(staff, "/admin/companies/larkspur/credit-limit");
  await fill(staff, { amount: "10000000" });
  await submit(staff, "Save");
  await audit(staff, "company page with orders");
  await follow(staff, "Change the limit");
  await audit(staff, "credit limit");

  await signIn(page, mail, MAYA.email);
  await follow(page, "Budgets");
  await follow(page.getByRole("listitem").filter({ hasText: location }), "Set a budget");
  await fill(page, { amount: "9000000", hold_orders: true });
  await submit(page, "Save");
  await audit(page, "budget");
  for (const section of ["", "order", "budgets", "balance", "balance/statement", "orders"]) {
    await open(page, section ? `${HOME}/${section}` : HOME);
    await audit(page, section.replace("/", " ") || "overview");
  }
  await follow(page, "#1002");
  await audit(page, "an order");
});

standaloneTest("the demo's orders fit in German and in Persian", async ({ page, portal, mail }) => {
  const [email] = (await portal.run("demo")).match(/\S+@\S+\.example/)!;
  await signIn(page, mail, email);
  const home = page.url();
  for (const [language, name] of [
    ["de", "Deutsch"],
    ["fa", "فارسی"],
  ] as const) {
    await open(page, home);
    await submit(footer(page), name);
    await expect(rows(page)).toHaveCount(5);
    await audit(page, `overview in ${language}`, ["light"]);
    await clickThrough(rows(page).last().getByRole("link"));
    await audit(page, `an order in ${language}`, ["light"]);
    await follow(page, speaking(language)("order-again"));
    await expect(page.getByText(speaking(language)("order-demo"))).toBeVisible();
  }
});
