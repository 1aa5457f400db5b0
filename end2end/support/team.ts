import { expect, type Page } from "@playwright/test";
import { field, follow, notice, submit } from "./page";

export const INVITATION_MAIL = /You are invited/;

/** Invites a buyer, from the overview or the team page of a company with one location. */
export async function invite(page: Page, email: string): Promise<void> {
  await follow(page, "Invite someone");
  await sendInvitation(page, email);
}

export async function sendInvitation(page: Page, email: string): Promise<void> {
  await field(page, "email").fill(email);
  await submit(page, "Send invitation");
  await expect(notice(page)).toHaveText(`We have sent an invitation to ${email}.`);
}
