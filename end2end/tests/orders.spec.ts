import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { expect, test as standaloneTest, withAndWithoutJavaScript } from "../support/fixtures";
import { signIn, signInAsNewAdmin } from "../support/login";
import { JONAS, MAYA, NOOR, seedMembers } from "../support/members";
import {
  COMPANY,
  costing,
  DAY,
  HOME,
  INES,
  ORDER_SCOPES,
  openUntil,
  PORTLAND,
  SEATTLE,
  test,
} from "../support/ordering";
import {
  arriveAt,
  button,
  card,
  expectError,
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
import { fill } from "../support/registration";
import { arriveAtStore } from "../support/storefront";

const STAFF_PAGE = "/admin/companies/larkspur";
const CANNOT_STOP = "It cannot stop the one that crosses the line.";

/** Open, overdue and due next, for each currency. */
function figures(page: Page) {
  return page.locator(".key-figures dd");
}

withAndWithoutJavaScript(() => {
  test("a buyer finds an order, tracks it, pays it and orders it again", async ({
    page,
    mail,
    shop,
    storefront,
  }) => {
    await shop.open();
    await shop.checkOut(JONAS, SEATTLE, costing(70));
    await shop.checkOut(NOOR, PORTLAND, {
      ...costing(40),
      paid: 4000,
      placed_at: Date.now() - DAY,
    });
    await shop.checkOut(NOOR, PORTLAND, {
      ...costing(0, -3),
      po_number: "4471-B",
      lines: [
        { name: "Stoneware mug", variant: 11, price: 640, quantity: 12 },
        { name: "Linen towel", variant: 12, price: 1150, quantity: 3 },
      ],
      tracking: ["Example Freight", "EX0047", "https://freight.example/EX0047"],
    });
    await signIn(page, mail, NOOR.email);
    await openUntil(page, `${HOME}/orders`, "2 results");
    await expect(rows(page)).toHaveText([/^#1003PO 4471-B.*USD\s111\.30Overdue/, /^#1002.*Paid/]);
    await expect(page.getByRole("link", { name: "Balance" })).toHaveCount(0);
    await field(page, "q").fill("4471");
    await submit(page, "Apply");
    await expect(rows(page)).toHaveText([/^#1003/]);

    await follow(page, "#1003");
    await arriveAt(page, "Order #1003");
    await expect(fact(page, "Left to pay")).toHaveText("USD 111.30");
    await expect(rows(page).locator("td")).toHaveText([
      ...["Stoneware mugSKU-11", "12", "USD 6.40", "USD 76.80"],
      ...["Linen towelSKU-12", "3", "USD 11.50", "USD 34.50"],
    ]);
    const link = (name: string) => page.getByRole("link", { name, exact: true });
    await expect(link("Example Freight EX0047")).toHaveAttribute("href", /freight\.example/);
    // The order's page is at Shopify, where no test may go.
    const pay = await page.request.get((await link("Pay").getAttribute("href"))!, {
      maxRedirects: 0,
    });
    expect(pay.headers().location).toMatch(/\/orders\/1003\?key=/);

    const pages: string[] = [];
    page.on("framenavigated", (frame) => pages.push(frame.url()));
    await follow(page, "Order again");
    await arriveAtStore(page, NOOR.email);
    await expect(fact(page, "Cart")).toHaveText("11:12,12:3");
    await expect(fact(page, "Location")).toHaveText((await shop.location(PORTLAND)).number);
    expect(pages).toEqual([`${storefront.url}/cart`]);
  });

  test("a budget warns, holds the next order for review, and releases it", async ({
    page,
    context,
    portal,
    mail,
    shop,
    store,
  }) => {
    await shop.open();
    await signIn(page, mail, MAYA.email);
    await openUntil(page, HOME, "Nothing is owed.");
    await follow(page, "Set a budget");
    await follow(page.getByRole("listitem").filter({ hasText: PORTLAND }), "Set a budget");
    await expect(page.getByText(CANNOT_STOP)).toBeVisible();
    await fill(page, { period: "yearly", amount: "plenty", hold_orders: true });
    await button(page, "Save").click();
    await expectError(field(page, "amount"), /^Amount must be an amount/);
    await fill(page, { amount: "1,000" });
    await submit(page, "Save");
    await expect(notice(page)).toHaveText("The budget is saved.");
    const budget = page.url();

    await shop.checkOut(NOOR, PORTLAND, costing(850));
    expect(await mail.nextLink(MAYA.email, /Portland has spent 80%/)).toBe(budget);
    await shop.checkOut(NOOR, PORTLAND, costing(250));
    await mail.next(MAYA.email, /Portland has spent all/);
    await shop.expectReview(PORTLAND, true);
    await shop.expectReview(SEATTLE, false);
    await open(page, budget);
    await expect(page.getByText("Over budget: Portland.")).toBeVisible();
    await expect(card(page, "Budget")).toContainText(
      "USD 1,100.00 of USD 1,000.00 USD 100.00 over",
    );
    await expect(card(page, "Budget").getByRole("img")).toHaveAccessibleName(
      /Spent 1,000, Over budget 100/,
    );

    const draft = await shop.checkOut(NOOR, PORTLAND, costing(60));
    await openUntil(page, `${HOME}/orders`, "#D1003");
    await expect(row(page, "#D1003")).toContainText("Awaiting review");
    await follow(page, "#D1003");
    await expect(page.getByText("waiting for the seller's review")).toBeVisible();
    await expect(page.getByRole("link", { name: "Pay" })).toHaveCount(0);
    await store.act("complete_draft", { id: draft });
    await store.deliverWebhooks(portal);
    await openUntil(page, budget, "USD 160.00 over");

    const tab = await context.newPage();
    await open(tab, budget);
    await fill(page, { amount: "2000" });
    await submit(page, "Save");
    await expect(page.getByText("Over budget: Portland.")).toBeHidden();
    await shop.expectReview(PORTLAND, false);

    await button(tab, "Save").click();
    await expect(tab.getByRole("alert")).toContainText("Budget: now “USD 2,000.00, Yearly");
    await askAndConfirm(page, "Remove the budget");
    await expect(notice(page)).toHaveText("The budget is removed.");
    await askAndConfirm(tab, "Remove the budget");
    await expect(notice(tab)).toContainText("Nothing was changed, because this no longer exists.");
  });
});

test("finance sees what is owed in each currency, and prints and exports it", async ({
  page,
  mail,
  shop,
}) => {
  await shop.open();
  const late = await shop.checkOut(NOOR, PORTLAND, { ...costing(100, -5), po_number: "PO-7" });
  await shop.checkOut(NOOR, PORTLAND, costing(250, 10));
  await shop.checkOut(JONAS, SEATTLE, { ...costing(80, 20), currency: "EUR" });
  await signIn(page, mail, INES.email);
  await openUntil(page, `${HOME}/orders`, "3 results");
  await follow(page, "#1001");
  await expect(page.getByRole("link", { name: "Pay" })).toBeVisible();
  await expect(page.getByRole("link", { name: /^Order (again|now)/ })).toHaveCount(0);

  await follow(page, "Balance");
  const euros = ["EUR 80.00", "EUR 0.00", "EUR 80.00"];
  await expect(figures(page)).toHaveText([...euros, "USD 350.00", "USD 100.00", "USD 250.00"]);
  await follow(row(page, PORTLAND), "Statement");
  await expect(fact(page, "Location")).toHaveText(PORTLAND);
  await expect(rows(page)).toHaveText([/^#1001PO-7.*Overdue/, /^#1002/]);

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Export CSV" }).click(),
  ]);
  expect((await readFile(await download.path(), "utf8")).trim().split(/\r?\n/)).toEqual([
    expect.stringMatching(/^order,po_number,location,/),
    expect.stringMatching(/^#1001,PO-7,Portland,[\d-]+,[\d-]+,5,USD,100\.00,100\.00$/),
    expect.stringMatching(/^#1002,,Portland,[\d-]+,[\d-]+,0,USD,250\.00,250\.00$/),
  ]);

  await page.evaluate(() => addEventListener("beforeprint", () => (document.title = "Printed")));
  await expect(async () => {
    await button(page, "Print").click();
    expect(await page.title()).toBe("Printed");
  }).toPass({ timeout: 15_000 });
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(":is(nav, button, header, footer):visible")).toHaveCount(0);
  await expect(rows(page).first()).toBeVisible();
  await page.emulateMedia({ media: "screen" });

  await shop.pay(late, 100);
  await openUntil(page, HOME, "OpenUSD 250.00OverdueUSD 0.00");
});

test("staff set a credit limit, which holds every location until a payment", async ({
  page,
  otherBrowser: buyer,
  portal,
  mail,
  shop,
}) => {
  await shop.open();
  const order = await shop.checkOut(NOOR, PORTLAND, costing(600));
  await signInAsNewAdmin(page, mail, portal);
  await openUntil(page, STAFF_PAGE, "OpenUSD 600.00");
  await follow(page, "Set a credit limit");
  await expect(page.getByText(CANNOT_STOP)).toBeVisible();
  await fill(page, { amount: "500" });
  await button(page, "Save").dblclick();
  await arriveAt(page, COMPANY);
  await expect(notice(page)).toHaveText("The credit limit is saved.");
  await expect(card(page, "Balance")).toContainText("USD 100.00 over");
  await expect(row(page, "Credit limit set")).toHaveCount(1);
  for (const location of [PORTLAND, SEATTLE]) await shop.expectReview(location, true);

  await signIn(buyer, mail, JONAS.email);
  const hold = buyer.getByText("above the credit limit, so new orders go to the seller");
  await expect(hold).toBeVisible();
  await expect(buyer.getByRole("main")).not.toContainText("USD");

  await shop.pay(order, 200);
  for (const location of [PORTLAND, SEATTLE]) await shop.expectReview(location, false);
  await buyer.reload();
  await expect(hold).toBeHidden();

  await follow(page, "Change the limit");
  await askAndConfirm(page, "Remove the limit");
  await expect(notice(page)).toHaveText("The credit limit is removed.");
  await follow(page, "#1001");
  await expect(page.getByRole("link", { name: /^(Pay|Order again)$/ })).toHaveCount(0);
});

test("the Shopify page names missing scopes, without which there is no balance", async ({
  page,
  otherBrowser: admin,
  portal,
  mail,
  shop,
}) => {
  await shop.open({ scopes: [] });
  await shop.checkOut(NOOR, PORTLAND, costing(90));
  await signInAsNewAdmin(page, mail, portal);
  await follow(page, "Shopify");
  const scopes = card(page, "Orders").locator("code");
  await expect(card(page, "Orders")).toContainText("Buyers see no orders");
  await expect(scopes).toHaveText(ORDER_SCOPES);
  await signIn(admin, mail, MAYA.email);
  await expect(admin.getByRole("link", { name: /^(Orders|Balance|Budgets)$/ })).toHaveCount(0);

  await shop.grant(ORDER_SCOPES.filter((scope) => scope !== "read_all_orders"));
  await submit(page, "Check now");
  await openUntil(page, "/admin/shopify", "1 order is here.");
  await expect(scopes).toHaveText(["read_all_orders"]);
  await openUntil(admin, HOME, "#1001");
  await expect(card(admin, "Balance")).toContainText("only its last 60 days of orders");
  await expect(figures(admin)).toHaveCount(0);

  await shop.grant(ORDER_SCOPES);
  await submit(page, "Check now");
  await openUntil(admin, HOME, "OpenUSD 90.00");
});

standaloneTest("without a store, orders stay out of the way", async ({ page, portal, mail }) => {
  await seedMembers(portal, [{ ...MAYA, company: COMPANY }]);
  await signIn(page, mail, MAYA.email);
  await expect(page.locator("body")).not.toContainText(/order|balance|budget/i);
  await open(page, `${HOME}/orders`);
  await expect(page.getByText("No store is connected")).toBeVisible();
});
