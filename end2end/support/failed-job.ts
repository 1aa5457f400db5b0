import { expect, type Page } from "@playwright/test";
import type { SMTPServerOptions } from "smtp-server";
import { field, open, row, submit } from "./page";

/** Makes a mail server answer 550 to whichever addresses are in the set at the time. */
export function refusing(addresses: ReadonlySet<string>): SMTPServerOptions {
  return {
    disabledCommands: ["AUTH", "STARTTLS"],
    onRcptTo: ({ address }, _session, done) =>
      done(addresses.has(address) ? new Error("No such mailbox") : undefined),
  };
}

/** Has an admin create a user whose mail is refused, and ends on the queue's failed jobs. */
export async function failMailTo(page: Page, email: string): Promise<void> {
  await open(page, "/admin/users/new");
  await field(page, "email").fill(email);
  await submit(page, "Create user");
  await expect(async () => {
    await open(page, "/admin/jobs?status=failed");
    expect(await row(page, email).count()).toBe(1);
  }).toPass({ timeout: 15_000 });
}
