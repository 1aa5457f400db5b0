import { expect, test } from "../support/fixtures";
import { signIn } from "../support/login";
import { MAYA, NOOR, seedMembers } from "../support/members";
import { arriveAt, field, follow, notice, open, row, rows, submit } from "../support/page";
import { askAndConfirm } from "../support/question";

test.beforeEach(async ({ page, mail, portal }) => {
  await seedMembers(portal, [
    { ...MAYA, company: "Larkspur" },
    { ...NOOR, company: "Larkspur" },
  ]);
  await signIn(page, mail, MAYA.email);
  await follow(page, "Team");
});

test("a removal takes effect on the open tab's next request", async ({
  page,
  otherBrowser: buyer,
  mail,
}) => {
  await signIn(buyer, mail, NOOR.email);
  await arriveAt(buyer, "Larkspur");

  await askAndConfirm(row(page, NOOR.email), "Remove");
  await expect(rows(page)).toHaveText([/maya@/]);
  await follow(buyer, "Team");
  await arriveAt(buyer, "Page not found");
  await open(buyer, "/app");
  await expect(buyer.getByText("You have no company to work in yet.")).toBeVisible();

  await follow(page, "Activity");
  await expect(rows(page).first()).toHaveText(/Member removed.*noor@/);
});

test("the only admin can leave once someone else is an admin", async ({ page }) => {
  await askAndConfirm(page, "Leave");
  await expect(page.getByText("A company needs at least one active company admin.")).toBeVisible();

  await follow(row(page, NOOR.email), "Change");
  await field(page, "role").selectOption({ label: "Company admin" });
  await submit(page, "Save");
  await expect(row(page, NOOR.email)).toContainText("Company admin");
  await askAndConfirm(page, "Leave");
  await arriveAt(page, "Your companies");
  await expect(notice(page)).toHaveText("You have left the company.");
});
