import type { Portal } from "./portal";

export interface Person {
  email: string;
  first_name: string;
  last_name: string;
}

/** A row of an import. Without a role, a new company's first row is its admin. */
export interface Member extends Person {
  company: string;
  role?: "company admin" | "location admin" | "buyer" | "finance";
  location?: string;
}

export const MAYA: Person = { email: "maya@example.com", first_name: "Maya", last_name: "Okafor" };
export const NOOR: Person = { email: "noor@example.com", first_name: "Noor", last_name: "Haddad" };
export const JONAS: Person = {
  email: "jonas@example.com",
  first_name: "Jonas",
  last_name: "Lindqvist",
};

const COLUMNS = ["email", "first_name", "last_name", "company", "role", "location"] as const;

export function csvOf(members: Member[]): string {
  const cells = members.map((member) => COLUMNS.map((column) => member[column] ?? ""));
  return [COLUMNS, ...cells].map((line) => `${line.join()}\n`).join("");
}

/** Makes verified users and their companies, without mail. */
export async function seedMembers(
  portal: Portal,
  members: Member[],
  ...options: string[]
): Promise<void> {
  const file = await portal.write("members.csv", csvOf(members));
  await portal.run("user", "import", file, "--verified", "--create-companies", ...options);
}
