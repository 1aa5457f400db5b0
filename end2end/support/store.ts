import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { createInterface } from "node:readline";
import { expect, type Locator, type Page } from "@playwright/test";
import type { Person } from "./members";
import { open, rows } from "./page";
import type { Portal, Settings } from "./portal";

interface Greeting {
  url: string;
  client_id: string;
  client_secret: string;
}

interface StoreAddress {
  address1: string | null;
  city: string | null;
  zone_code: string | null;
  zip: string | null;
  country_code: string | null;
}

interface StoreLocation {
  id: string;
  name: string;
  shipping: StoreAddress | null;
  billing: StoreAddress | null;
  terms: string | null;
  catalogs: string[];
  tax_id: string | null;
  exemptions: string[];
  checkout_to_draft: boolean;
  deposit: number | null;
}

export interface StoreCompany {
  id: string;
  name: string;
  locations: StoreLocation[];
  metafields: Record<string, string>;
  contacts: { id: string; customer: Person; roles: { role: string }[] }[];
}

/** As in `crates/store-double/src/orders.rs`: amounts in cents, and times in milliseconds. */
export interface StoreOrder {
  location_id?: string;
  contact_id?: string;
  po_number?: string;
  lines?: { name: string; variant?: number; price: number; quantity: number }[];
  currency?: string;
  paid?: number;
  /** When each part falls due, and how large it is. `null` is all the rest. */
  schedules?: [number, number | null][];
  is_cancelled?: boolean;
  tracking?: [carrier: string, number: string, url: string];
  placed_at?: number;
}

/** What the merchant or Shopify can do, as in `crates/store-double/src/control.rs`. */
interface Actions {
  add_company: { name: string };
  add_catalog: { title: string };
  make_development_store: Record<string, never>;
  rename_company: { id: string; name: string };
  delete_location: { id: string };
  add_customer: Person;
  add_contact: { company_id: string; customer_id: string };
  remove_contact: { contact_id: string };
  check_out: StoreOrder;
  edit_order: StoreOrder & { id: string; topic: string };
  complete_draft: { id: string };
  set_scopes: { scopes: string[] };
  refuse_zip: { zip: string };
  remove_terms: { template_id: string };
  fail_all: { fault: { status: number } | null };
}

/** A stand-in for Shopify, in a process of its own. */
export class Store {
  private constructor(
    private readonly process: ChildProcess,
    private readonly closed: Promise<unknown>,
    private readonly greeting: Greeting,
  ) {}

  static async start(): Promise<Store> {
    const process = spawn(binary(), { stdio: ["pipe", "pipe", "inherit"] });
    await once(process, "spawn");
    const closed = once(process, "close");
    for await (const line of createInterface(process.stdout))
      return new Store(process, closed, JSON.parse(line));
    throw new Error("The store exited without giving its address.");
  }

  get url(): string {
    return this.greeting.url;
  }

  /** What connects a portal to this store. */
  get settings(): Settings {
    return {
      ANTEROOM_SHOPIFY__URL: this.url,
      ANTEROOM_SHOPIFY__CLIENT_ID: this.greeting.client_id,
      ANTEROOM_SHOPIFY__CLIENT_SECRET: this.greeting.client_secret,
    };
  }

  async stop(): Promise<void> {
    this.process.stdin?.end();
    await this.closed;
  }

  /** Returns the id of what was added, if anything. The portal hears of it only by webhook. */
  async act<Name extends keyof Actions>(action: Name, details: Actions[Name]): Promise<string> {
    return (await this.call<{ id: string | null }>("act", { action, ...details })).id ?? "";
  }

  /** Adds a company that the portal does not know, and returns the id of its one contact. */
  async addCompany(name: string, { email, first_name, last_name }: Person): Promise<string> {
    const company_id = await this.act("add_company", { name });
    const customer_id = await this.act("add_customer", { email, first_name, last_name });
    return this.act("add_contact", { company_id, customer_id });
  }

  companies(): Promise<StoreCompany[]> {
    return this.call("companies");
  }

  /** The only company of this name. */
  async company(name: string): Promise<StoreCompany> {
    const found = (await this.companies()).filter((company) => company.name === name);
    expect(found, `companies named ${name} in the store`).toHaveLength(1);
    return found[0]!;
  }

  /** Posts every event since the last delivery, and expects the portal to take each. */
  async deliverWebhooks(portal: Portal): Promise<void> {
    const { delivered } = await this.call<{ delivered: { status: number }[] }>("webhooks", {
      url: `${portal.url}/webhooks/shopify`,
    });
    expect(new Set(delivered.map(({ status }) => status))).toEqual(new Set([200]));
  }

  private async call<Answer>(route: string, body?: object): Promise<Answer> {
    const post = body && {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    };
    const response = await fetch(`${this.url}/double/${route}`, post);
    if (!response.ok) throw new Error(`The store refuses ${route}: ${await response.text()}`);
    return response.json();
  }
}

/** Reloads the admin's Shopify page until the company is in this state, and returns its row. */
export async function awaitState(page: Page, company: string, state: string): Promise<Locator> {
  const standing = rows(page).filter({ has: page.getByRole("link", { name: company }) });
  await expect(async () => {
    await open(page, "/admin/shopify");
    expect(await standing.locator(".badge").allTextContents()).toEqual([state]);
  }).toPass({ timeout: 15_000 });
  return standing;
}

function binary(): string {
  if (!process.env.STORE_BIN)
    throw new Error("Set STORE_BIN to the store-double binary, or use ./dev browser.");
  return resolve(process.env.STORE_BIN);
}
