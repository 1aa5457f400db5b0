// An invented wholesaler's customer list, kept as such lists are.

import type { Page } from "@playwright/test";
import writeExcelFile from "write-excel-file/node";
import { designForm } from "./application-form";
import { answer, column } from "./import";
import { submit } from "./page";
import type { Portal } from "./portal";
import type { Store } from "./store";

interface Address {
  street: string;
  city: string;
  state: string;
  stateCode: string;
  zip: string;
}

export interface Account {
  number: string;
  name: string;
  shipping: Address;
  billing: Address;
  terms: (typeof TERMS)[number];
  taxId: string;
  priceLevel: "Trade" | "Gold";
  rep: (typeof REPS)[number];
  kind: (typeof KINDS)[number];
  contacts: { email: string; first_name: string; last_name: string }[];
}

export const TWIN = "Corner Cafe";
export const KIND_QUESTION = "What kind of business is it?";
export const REPS = [
  { email: "dana@example.com", name: "Dana Whitlock", inFile: "Dana Whitlock" },
  { email: "omar@example.com", name: "Omar Pell", inFile: "OP" },
] as const;
const TERMS = ["NET30", "Prepaid", "Net 60", "30 EOM"] as const;
const KINDS = ["Cafe", "Shop", "Hotel"] as const;
const TOWNS = [
  { city: "Boston", state: "MA", stateCode: "MA", zip: "02108" },
  { city: "Portland", state: "Oregon", stateCode: "OR", zip: "97205" },
  { city: "Hoboken", state: "New Jersey", stateCode: "NJ", zip: "07030" },
  { city: "Austin", state: "TX", stateCode: "TX", zip: "78701" },
  { city: "Burlington", state: "VT", stateCode: "VT", zip: "05401" },
];
const words = (text: string) => text.split(" ");
const TREES = words("Alder Birch Cedar Elm Hazel Juniper Larch Maple Rowan Willow");
const PLACES = words("Bay Bridge Creek Field Gate Hill Lane Mill Point Wharf");
const TRADES = words("Bakery Coffee Deli Grocers Inn Kitchen");
const FIRST_NAMES = words("Ada Bruno Carmen Dev Elif Femi Greta Hugo Inés Jun Kofi");
const LAST_NAMES = words("Abara Brandt Castillo Doyle Eze Fontaine Gill Haas Ito Joshi Kerr Lund");

function nth<Item>(items: readonly Item[], at: number): Item {
  return items[Math.floor(at) % items.length]!;
}

function account(at: number): Account {
  const number = `C-${1001 + at}`;
  const contact = (seed: number) => {
    const [first_name, last_name] = [nth(FIRST_NAMES, seed), nth(LAST_NAMES, seed)];
    return { first_name, last_name, email: `${last_name}@${number}.example`.toLowerCase() };
  };
  const isTwin = at === 6 || at === 402;
  return {
    number,
    name: isTwin ? TWIN : `${nth(TREES, at)} ${nth(PLACES, at / 10)} ${nth(TRADES, at + at / 100)}`,
    shipping: { street: `${at + 1} ${nth(TREES, at + 3)} Street`, ...nth(TOWNS, at) },
    billing: { street: `PO Box ${at + 100}`, ...nth(TOWNS, at + 2) },
    terms: nth(TERMS, at),
    taxId: `12-${3_450_000 + at}`,
    priceLevel: at % 7 ? "Trade" : "Gold",
    rep: nth(REPS, at / 3),
    kind: nth(KINDS, at),
    contacts: at % 4 ? [contact(at)] : [contact(at), contact(at + 5)],
  };
}

/** Two of them, in different towns, are called `TWIN`. */
export const ACCOUNTS = Array.from({ length: 600 }, (_, at) => account(at));

const fullName = (it?: Account["contacts"][number]) => it && `${it.first_name} ${it.last_name}`;

/** A ZIP code is a number here, so it has lost any leading zero. */
const COLUMNS: Record<string, (account: Account) => string | number | undefined> = {
  "Acct #": (it) => it.number,
  "Customer Name": (it) => it.name,
  "Ship To Address": (it) => it.shipping.street,
  "Ship To City": (it) => it.shipping.city,
  "Ship To State": (it) => it.shipping.state,
  "Ship To Zip": (it) => Number(it.shipping.zip),
  "Bill To Address": (it) => it.billing.street,
  "Bill To City": (it) => it.billing.city,
  "Bill To State": (it) => it.billing.state,
  "Bill To Zip": (it) => Number(it.billing.zip),
  Terms: (it) => it.terms,
  "Fed. Reg.": (it) => it.taxId,
  "Price Level": (it) => it.priceLevel,
  "Looked After By": (it) => it.rep.inFile,
  Channel: (it) => it.kind,
  "Customer Since": (it) => `03/${14 + (it.number.charCodeAt(5) % 10)}/2019`,
  "Contact 1 Name": (it) => fullName(it.contacts[0]),
  "Contact 1 Email": (it) => it.contacts[0]?.email,
  "Contact 2 Name": (it) => fullName(it.contacts[1]),
  "Contact 2 Email": (it) => it.contacts[1]?.email,
};

export function workbook(accounts = ACCOUNTS): Promise<Buffer> {
  const rows = accounts.map((it) => Object.values(COLUMNS).map((cell) => cell(it) ?? null));
  return writeExcelFile([Object.keys(COLUMNS), ...rows]).toBuffer();
}

/** Returns the ids of the catalogs that the price levels mean. */
export async function addCatalogs(store: Store): Promise<Record<Account["priceLevel"], string>> {
  return {
    Trade: await store.act("add_catalog", { title: "Trade" }),
    Gold: await store.act("add_catalog", { title: "Key accounts" }),
  };
}

export async function addRepsAndQuestion(page: Page, portal: Portal): Promise<void> {
  for (const { email, name } of REPS) {
    const [first, last] = words(name);
    const details = ["--role", "rep", "--first-name", first!, "--last-name", last!];
    await portal.run("admin", "create", email, ...details);
  }
  const question = { key: "kind", label: KIND_QUESTION, type: "choice", options: KINDS };
  await designForm(page, portal, { questions: [{ ...question, metafield: true }] });
}

/** Matches the headings that only this wholesaler uses. */
export async function matchOwnColumns(page: Page): Promise<void> {
  await column(page, "Fed. Reg.").selectOption("Tax ID");
  await column(page, "Looked After By").selectOption("Sales rep");
  await column(page, "Channel").selectOption(`“${KIND_QUESTION}”`);
}

export async function answerQuestions(page: Page): Promise<void> {
  await answer(page, "“30 EOM”", "Net 45");
  await answer(page, "“Gold”", "Key accounts");
  await answer(page, "“OP”", /Omar Pell/);
  await submit(page, "Continue");
}
