import { LONG_NAMES } from "../support/applications";
import { audit } from "../support/audit";
import { expect, test } from "../support/fixtures";
import { answer, runImport, uploadCompanies } from "../support/import";
import { signInAsNewAdmin } from "../support/login";
import { NOOR, seedMembers } from "../support/members";
import { card, follow, open, submit } from "../support/page";
import { ask } from "../support/question";
import { seedCompany } from "../support/registration";
import { draftWelcome, FASTEST_PACE, reloadUntilState, startWelcome } from "../support/welcome";

const { company_name: COMPANY, email: EMAIL, first_name, last_name } = LONG_NAMES;

test.describe.configure({ timeout: 180_000 });

test.describe("moving in is accessible and within 360 px, in light and dark", () => {
  test("the company import", async ({ page, mail, portal }) => {
    await seedCompany(page, mail, LONG_NAMES);
    await seedMembers(portal, [{ ...NOOR, company: "Alder Deli" }]);
    await signInAsNewAdmin(page, mail, portal);
    const file = [
      `Company,Address,City,State,ZIP,Country,Terms,Email,Last name,${COMPANY}`,
      `${COMPANY},1 Elm Street,Austin,TX,78701,US,30 EOM,guest.of.${EMAIL},${last_name},${EMAIL}`,
      `Alder Deli,2 Oak Street,Boston,MA,2108,US,Net 30,${NOOR.email},Haddad-Lund,`,
      `Birch Inn,3 Fir Street,Boston,MA,2108,US,Net 30,${EMAIL.replace("@", ".")},,`,
    ];
    await uploadCompanies(page, file.join("\n"), `${COMPANY}.csv`);
    await expect(card(page, "Match the columns")).toBeVisible();
    await audit(page, "columns");
    await submit(page, "Continue");
    await answer(page, "“30 EOM”", "Net 30");
    await audit(page, "questions");
    await submit(page, "Continue");
    await expect(card(page, "Problems")).toBeVisible();
    await audit(page, "problems");
    await submit(page, "Leave out the companies with problems");
    await expect(card(page, "Changes to existing records")).toBeVisible();
    await page.getByRole("checkbox", { name: COMPANY }).check();
    await audit(page, "preview");
    await runImport(page);
    await audit(page, "ended");
    await open(page, "/admin/import");
    await audit(page, "recent files");
  });

  test("the welcome", async ({ page, mail, portal }) => {
    await seedMembers(portal, [{ email: EMAIL, first_name, last_name, company: COMPANY }]);
    await signInAsNewAdmin(page, mail, portal);
    await follow(page, "Welcome mails");
    await audit(page, "no welcomes");
    await follow(page, "Write a welcome");
    await page.getByText("Only some of them").click();
    await audit(page, "form");
    await draftWelcome(page, { subject: "Welcome, {company}", per_hour: FASTEST_PACE });
    await audit(page, "draft");
    await ask(page, "Start sending");
    await audit(page, "question");
    await page.keyboard.press("Escape");
    await startWelcome(page);
    await reloadUntilState(page, "Finished");
    await audit(page, "finished");
    await follow(page, "Welcome mails");
    await audit(page, "welcomes");
  });
});
