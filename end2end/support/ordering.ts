import type { Locator, Page } from "@playwright/test";
import { expect, unstartedTest } from "./fixtures";
import { JONAS, MAYA, type Member, NOOR, type Person, seedMembers } from "./members";
import { open } from "./page";
import type { Portal, Settings } from "./portal";
import { MANY_MAILS } from "./security";
import type { Store, StoreOrder } from "./store";

export const DAY = 24 * 60 * 60 * 1000;
export const COMPANY = "Larkspur";
export const HOME = "/app/larkspur";
export const [PORTLAND, SEATTLE] = ["Portland", "Seattle"];
export const INES: Person = { email: "ines@example.com", first_name: "Ines", last_name: "Duarte" };

/** Maya runs the company, Noor buys for Portland and Jonas for Seattle, and Ines pays. */
export const TEAM: Member[] = [
  { ...MAYA, company: COMPANY, role: "company admin", location: PORTLAND },
  { ...NOOR, company: COMPANY, role: "buyer", location: PORTLAND },
  { ...JONAS, company: COMPANY, role: "buyer", location: SEATTLE },
  { ...INES, company: COMPANY, role: "finance" },
];

const CUSTOMER_SCOPES = ["read_customers", "write_customers"];
export const ORDER_SCOPES = [
  "read_orders",
  "read_all_orders",
  "read_payment_terms",
  "read_draft_orders",
  "read_products",
];

interface Opening {
  members?: Member[];
  scopes?: string[];
  settings?: Settings;
  /** A member whom the store will not take. */
  refused?: Person;
}

/** A portal with a store, whose storefront uses the portal's sign-in. */
export class Shop {
  constructor(
    private readonly portal: Portal,
    private readonly store: Store,
    private readonly settings: Settings,
    private readonly register: () => Promise<void>,
  ) {}

  /** Starts the portal, and waits until the store has the members who can order. */
  async open({ members = TEAM, scopes = ORDER_SCOPES, settings = {}, refused }: Opening = {}) {
    await this.grant(scopes);
    if (members.length) await seedMembers(this.portal, members);
    await this.portal.start({ ...this.settings, ...settings });
    await this.register();
    const buyers = members
      .filter(({ role, email }) => role !== "finance" && email !== refused?.email)
      .map(({ email }) => email);
    await expect
      .poll(async () =>
        (await this.store.companies())
          .flatMap(({ contacts }) => contacts.filter(({ roles }) => roles.length))
          .map(({ customer }) => customer.email),
      )
      .toEqual(expect.arrayContaining(buyers));
  }

  async grant(scopes: string[]): Promise<void> {
    await this.store.act("set_scopes", { scopes: [...CUSTOMER_SCOPES, ...scopes] });
  }

  /** The location as the store has it. */
  async location(name: string) {
    const all = (await this.store.companies()).flatMap(({ locations }) => locations);
    const location = all.find((it) => it.name === name);
    if (!location) throw new Error(`The store has no location ${name}.`);
    return { ...location, number: location.id.split("/").at(-1)! };
  }

  /** Places an order in the store, tells the portal, and returns the order's id. */
  async checkOut(buyer: Person, location: string, order: StoreOrder): Promise<string> {
    const contacts = (await this.store.companies()).flatMap(({ contacts }) => contacts);
    const id = await this.store.act("check_out", {
      location_id: (await this.location(location)).id,
      contact_id: contacts.find(({ customer }) => customer.email === buyer.email)?.id,
      ...order,
    });
    await this.store.deliverWebhooks(this.portal);
    return id;
  }

  async pay(id: string, dollars: number): Promise<void> {
    await this.store.act("edit_order", { id, topic: "orders/updated", paid: dollars * 100 });
    await this.store.deliverWebhooks(this.portal);
  }

  /** Waits until the store does, or does not, turn the location's orders into drafts. */
  async expectReview(location: string, isReviewed: boolean): Promise<void> {
    await expect
      .poll(async () => (await this.location(location)).checkout_to_draft)
      .toBe(isReviewed);
  }
}

/** The portal is not running until a test calls `shop.open`. */
export const test = unstartedTest.extend<{ shop: Shop }>({
  shop: ({ portal, mail, store, storefront }, use) => {
    const settings = {
      ANTEROOM_SMTP_URL: mail.url,
      ANTEROOM_SHOP_URL: storefront.url,
      ...MANY_MAILS,
      ...store.settings,
    };
    return use(new Shop(portal, store, settings, () => storefront.register(portal)));
  },
});

/** An order of one line that is due in this many days. */
export function costing(dollars: number, dueInDays = 30): StoreOrder {
  return {
    lines: [{ name: "Stoneware mug", variant: 11, price: dollars * 100, quantity: 1 }],
    schedules: [[Date.now() + dueInDays * DAY, null]],
  };
}

/** The page's own "Order now", which the menu repeats. */
export function orderNow(page: Page): Locator {
  return page.getByRole("main").getByRole("link", { name: "Order now" });
}

/** Opens the page until the portal has caught up with the store, and shows this text. */
export async function openUntil(page: Page, url: string, text: string): Promise<void> {
  await expect(async () => {
    await open(page, url);
    await expect(page.getByRole("main")).toContainText(text, { timeout: 100 });
  }).toPass({ timeout: 15_000, intervals: [100, 250] });
}
