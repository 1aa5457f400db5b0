import { expect, type Locator, type Page } from "@playwright/test";
import { csvOf, type Member } from "./members";
import { card, fact, open, submit } from "./page";

export function chooseSpreadsheet(
  page: Page,
  name: string,
  content: string | Buffer,
): Promise<void> {
  const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
  return page.getByLabel("Spreadsheet (xlsx, xls, ods or CSV)").setInputFiles(file);
}

/** Uploads a file of verified users, whose missing companies are to be created. */
export async function previewImport(page: Page, members: Member[]): Promise<void> {
  await open(page, "/admin/users/import");
  await chooseSpreadsheet(page, "people.csv", csvOf(members));
  await page.getByLabel("Create missing companies").check();
  await page.getByLabel("Mark addresses as verified").check();
  await submit(page, "Preview");
}

/** Ends on the page of its columns, unless the file cannot be read yet. */
export async function uploadCompanies(
  page: Page,
  content: string | Buffer,
  name = "customers.csv",
): Promise<void> {
  await open(page, "/admin/import");
  await chooseSpreadsheet(page, name, content);
  await submit(page, "Continue");
}

/** For a file whose columns are recognised, and which leaves nothing to ask. */
export async function previewCompanies(page: Page, content: string | Buffer): Promise<void> {
  await uploadCompanies(page, content);
  await submit(page, "Continue");
}

/** What the column with this heading is read as. */
export function column(page: Page, heading: string): Locator {
  return page.getByRole("combobox", { name: heading, exact: true });
}

/** Picks the answer to the question that quotes or mentions `about`. */
export async function answer(page: Page, about: string, label: string | RegExp): Promise<void> {
  const question = page.getByRole("combobox", { name: about });
  const choice = question.getByRole("option", { name: label, exact: true });
  await question.selectOption(await choice.getAttribute("value"));
}

export async function expectFigures(page: Page, figures: Record<string, string>): Promise<void> {
  for (const [label, count] of Object.entries(figures))
    await expect(fact(page, label), label).toHaveText(count);
}

/** From the preview to the end. */
export async function runImport(page: Page): Promise<void> {
  await submit(page, "Import");
  await expect(card(page, "The import is complete")).toBeVisible({ timeout: 60_000 });
}
