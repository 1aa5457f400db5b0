import { LARKSPUR } from "../support/applications";
import { expect, test } from "../support/fixtures";
import { signIn, signInAsNewAdmin } from "../support/login";
import { arriveAt, button, expectError, field, follow, notice, submit } from "../support/page";
import { confirm, seedRegistration } from "../support/registration";

test.use({ settings: { ANTEROOM_REQUIRE_APPROVAL: "true" } });

test.beforeEach(async ({ page, otherBrowser: applicant, mail, portal }) => {
  await confirm(applicant, await seedRegistration(applicant, mail, LARKSPUR));
  await expect(notice(applicant)).toContainText("now awaits approval");
  await signInAsNewAdmin(page, mail, portal);
  await follow(page, "1 registration awaits approval");
  await follow(page, LARKSPUR.company_name);
});

test("approval opens the company to its applicant", async ({
  page,
  otherBrowser: applicant,
  mail,
}) => {
  await signIn(applicant, mail, LARKSPUR.email);
  await expect(applicant.getByRole("listitem")).toHaveText([/Larkspur.*Awaiting approval/]);

  await submit(page, "Approve");
  await mail.next(LARKSPUR.email, /is approved/);
  await applicant.reload();
  await arriveAt(applicant, LARKSPUR.company_name);
});

test("a rejection needs a reason, which the applicant is told", async ({
  page,
  otherBrowser: applicant,
  mail,
}) => {
  const reason = "We do not deliver to Oregon.";
  await button(page, "Reject").click();
  await expectError(field(page, "reason"), "Reason is required.");
  await field(page, "reason").fill(reason);
  await submit(page, "Reject");

  expect((await mail.next(LARKSPUR.email, /^Your registration/)).mail.text).toContain(reason);
  await signIn(applicant, mail, LARKSPUR.email);
  await expect(applicant.getByRole("listitem")).toHaveText([
    `${LARKSPUR.company_name}${reason}Rejected`,
  ]);
});
