import { expect, type Page } from "@playwright/test";
import type { Portal } from "./portal";

export const PDF = Buffer.from("%PDF-1.7\nA resale certificate\n%%EOF");

/** Replaces the registration form through the API. */
export async function designForm(page: Page, portal: Portal, form: object): Promise<void> {
  const key = await portal.run("api-key", "create", "Designer", "--role", "owner");
  const headers = { authorization: `Bearer ${key.trim()}` };
  const response = await page.request.put("/api/v1/application-form", { headers, data: form });
  expect(response.status(), await response.text()).toBe(200);
}

export function chooseFile(
  page: Page,
  label: string | RegExp,
  name: string,
  buffer = PDF,
): Promise<void> {
  return page.getByLabel(label).setInputFiles({ name, mimeType: "application/pdf", buffer });
}
