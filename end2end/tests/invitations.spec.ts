import { expect, test, withAndWithoutJavaScript } from "../support/fixtures";
import { completeLogin, signIn, userMenuButton } from "../support/login";
import { JONAS, MAYA, NOOR, seedMembers } from "../support/members";
import { arriveAt, button, field, follow, notice, open, row, rows, submit } from "../support/page";
import { askAndConfirm } from "../support/question";
import { fill } from "../support/registration";
import { switcherButton, switchTo } from "../support/switcher";
import { INVITATION_MAIL, invite, sendInvitation } from "../support/team";

test.beforeEach(async ({ page, mail, portal }) => {
  await seedMembers(portal, [
    { ...MAYA, company: "Larkspur" },
    { ...JONAS, company: "Tidewater" },
  ]);
  await signIn(page, mail, MAYA.email);
});

withAndWithoutJavaScript(() => {
  test("someone with no account signs in on the way and joins", async ({
    page,
    otherBrowser: guest,
    mail,
  }) => {
    await invite(page, NOOR.email);

    await open(guest, await mail.nextLink(NOOR.email, INVITATION_MAIL));
    await arriveAt(guest, "Sign in");
    await completeLogin(guest, mail, NOOR.email);
    await arriveAt(guest, "Join Larkspur");
    await fill(guest, { first_name: NOOR.first_name, last_name: NOOR.last_name });
    await submit(guest, "Accept invitation");
    await expect(guest).toHaveURL("/app/larkspur");
    await expect(notice(guest)).toHaveText("You have joined the company.");

    await page.reload();
    await expect(row(page, NOOR.email)).toHaveText([/Noor Haddad.*Buyer/]);
    await expect(page.getByRole("heading", { name: "Invitations" })).toBeHidden();
  });

  test("the wrong account is offered a switch that returns to the invitation", async ({
    page,
    mail,
  }) => {
    await invite(page, JONAS.email);
    await open(page, await mail.nextLink(JONAS.email, INVITATION_MAIL));
    await arriveAt(page, "This invitation is for another address");
    await expect(button(page, "Accept invitation")).toBeHidden();

    await submit(page, "Switch account");
    await completeLogin(page, mail, JONAS.email);
    await submit(page, "Accept invitation");
    await arriveAt(page, "Larkspur");
    await expect(userMenuButton(page)).toHaveAccessibleName("Account menu for Jonas Lindqvist");
  });

  test("after accepting and switching, two tabs each write to their own company", async ({
    page,
    otherBrowser: firstTab,
    mail,
  }) => {
    await follow(page, "Invite someone");
    await field(page, "role").selectOption({ label: "Company admin" });
    await sendInvitation(page, JONAS.email);
    await signIn(firstTab, mail, JONAS.email);
    await follow(firstTab, "Invite someone");

    const secondTab = await firstTab.context().newPage();
    await open(secondTab, await mail.nextLink(JONAS.email, INVITATION_MAIL));
    await submit(secondTab, "Accept invitation");
    await switchTo(secondTab, "Tidewater");
    await arriveAt(secondTab, "Tidewater");
    await switchTo(secondTab, "Larkspur");
    await follow(secondTab, "Invite someone");

    // Each form is posted after the other tab has visited the other company.
    await sendInvitation(firstTab, "for-tidewater@example.com");
    await sendInvitation(secondTab, "for-larkspur@example.com");

    for (const [tab, company, invited] of [
      [firstTab, "Tidewater", /^for-tidewater@/],
      [secondTab, "Larkspur", /^for-larkspur@/],
    ] as const) {
      await tab.reload();
      await expect(switcherButton(tab)).toHaveText(company);
      await expect(row(tab, "for-")).toHaveText([invited]);
    }
  });
});

test("an invitation is resent, then revoked, and its link closes", async ({
  page,
  otherBrowser: guest,
  mail,
}) => {
  await invite(page, JONAS.email);
  await mail.next(JONAS.email, INVITATION_MAIL);
  await signIn(guest, mail, JONAS.email);
  await submit(row(page, JONAS.email), "Resend");
  await open(guest, await mail.nextLink(JONAS.email, INVITATION_MAIL));
  await arriveAt(guest, "Join Larkspur");

  await askAndConfirm(row(page, JONAS.email), "Revoke");
  await expect(rows(page)).toHaveText([/maya@/]);
  await guest.reload();
  await arriveAt(guest, "This invitation is no longer open");
});

test("an invitation is found among one's companies and declined", async ({
  page,
  otherBrowser: guest,
  mail,
}) => {
  await invite(page, JONAS.email);
  await signIn(guest, mail, JONAS.email);
  await open(guest, "/app/companies");
  await follow(guest, "View invitation");
  await askAndConfirm(guest, "Decline");

  await expect(notice(guest)).toHaveText("You have declined the invitation.");
  await expect(guest.getByRole("main").getByRole("listitem")).toHaveText([/Tidewater/]);
});
