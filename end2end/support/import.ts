import type { Page } from "@playwright/test";
import { csvOf, type Member } from "./members";
import { open, submit } from "./page";

/** Uploads a file of verified users, whose missing companies are to be created. */
export async function previewImport(page: Page, members: Member[]): Promise<void> {
  await open(page, "/admin/users/import");
  await page
    .getByLabel("CSV or xlsx file")
    .setInputFiles({
      name: "people.csv",
      mimeType: "text/csv",
      buffer: Buffer.from(csvOf(members)),
    });
  await page.getByLabel("Create missing companies").check();
  await page.getByLabel("Mark addresses as verified").check();
  await submit(page, "Preview");
}
