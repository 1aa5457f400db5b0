import { refusing } from "../support/failed-job";
import { expect, test, withAndWithoutJavaScript } from "../support/fixtures";
import { signIn, signInAsNewAdmin } from "../support/login";
import { JONAS, MAYA, NOOR, seedMembers } from "../support/members";
import { button, expectError, field, follow, notice, open, rows, submit } from "../support/page";
import { askAndConfirm } from "../support/question";
import {
  draftWelcome,
  FASTEST_PACE,
  recipientLists,
  reloadUntilState,
  startWelcome,
} from "../support/welcome";

const MEMBERS = [MAYA, NOOR, JONAS].map((it) => ({ ...it, company: `${it.last_name} Foods` }));
const WELCOME = /^Your wholesale account/;

withAndWithoutJavaScript(() => {
  test("a welcome is paused and resumed, and those who have not signed in are reminded", async ({
    page,
    otherBrowser: buyer,
    portal,
    startMailServer,
  }) => {
    const mail = await startMailServer(refusing(new Set([JONAS.email])));
    await portal.start({ ANTEROOM_SMTP_URL: mail.url });
    await seedMembers(portal, MEMBERS);
    await signInAsNewAdmin(page, mail, portal);
    await draftWelcome(page, { per_hour: "1" });
    await startWelcome(page);
    await mail.next(MAYA.email, WELCOME);
    await submit(page, "Pause");
    await expect(recipientLists(page).first()).toHaveText("Waiting 2");

    await follow(page, "Edit");
    await field(page, "per_hour").fill(FASTEST_PACE);
    await submit(page, "Save and preview");
    await submit(page, "Go on sending");
    await reloadUntilState(page, "Finished");
    await signIn(buyer, mail, MAYA.email);
    await follow(page, "Bounced 1");
    await expect(rows(page)).toContainText([JONAS.email]);

    await submit(page, "Remind those who have not signed in");
    await submit(page, "Save and preview");
    await expect(rows(page)).toContainText([NOOR.email]);
    await startWelcome(page);
    await reloadUntilState(page, "Finished");
    const reminders = mail.deliveries.filter((it) => it.mail.subject?.startsWith("Reminder: "));
    expect(reminders.map((it) => it.recipients)).toEqual([[NOOR.email]]);
  });
});

test("a draft is corrected, narrowed and deleted, and an old tab cannot send it", async ({
  page,
  context,
  mail,
  portal,
}) => {
  await seedMembers(portal, MEMBERS);
  await signInAsNewAdmin(page, mail, portal);
  await draftWelcome(page, { body: "Hello {frist_name}" });
  await expectError(field(page, "body"), /\{frist_name\} is not a placeholder/);
  await field(page, "body").fill("Hello {first_name} of {company}");
  await submit(page, "Save and preview");
  const oldTab = await context.newPage();
  await open(oldTab, page.url());

  await follow(page, "Edit");
  await page.getByText("Only some of them").click();
  await field(page, "company").fill("Haddad");
  await submit(page, "Save and preview");
  await expect(page.getByText("Hello Noor of Haddad Foods")).toBeVisible();
  await expect(rows(page)).toHaveText([/noor@/]);
  await askAndConfirm(oldTab, "Start sending");
  await expect(oldTab.getByText("something has changed since this page was loaded")).toBeVisible();
  await expect(button(oldTab, "Pause")).toHaveCount(0);

  await askAndConfirm(page, "Delete");
  await expect(notice(page)).toHaveText("The draft is deleted.");
  await expect(page.getByText("No welcome has been written yet.")).toBeVisible();
});
