import { expect, type Locator, type Page } from "@playwright/test";
import { button, submit } from "./page";

/** Opens the question that a destructive button asks. */
export async function ask(within: Page | Locator, action: string): Promise<Locator> {
  const trigger = button(within, action);
  await trigger.click();
  const question = trigger.page().getByRole("alertdialog", { name: action });
  await expect(question).toBeVisible();
  return question;
}

export async function askAndConfirm(within: Page | Locator, action: string): Promise<void> {
  await submit(await ask(within, action), action);
}
