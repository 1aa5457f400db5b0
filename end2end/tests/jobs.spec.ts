import { failMailTo, refusing } from "../support/failed-job";
import { expect, unstartedTest as test } from "../support/fixtures";
import { signInAsNewAdmin } from "../support/login";
import { JONAS, NOOR } from "../support/members";
import { notice, row, submit } from "../support/page";
import { askAndConfirm } from "../support/question";

test("refused mail waits in the queue, to be retried or discarded", async ({
  page,
  portal,
  startMailServer,
}) => {
  const refused = new Set([JONAS.email, NOOR.email]);
  const mail = await startMailServer(refusing(refused));
  await portal.start({ ANTEROOM_SMTP_URL: mail.url });
  await signInAsNewAdmin(page, mail, portal);
  for (const email of refused) await failMailTo(page, email);
  await expect(row(page, NOOR.email)).toContainText("No such mailbox");

  refused.clear();
  await submit(row(page, NOOR.email), "Retry");
  await mail.next(NOOR.email, /Verify your e-mail/);

  await askAndConfirm(row(page, JONAS.email), "Discard");
  await expect(notice(page)).toHaveText("The job is discarded.");
  await expect(row(page, JONAS.email)).toHaveCount(0);
});
