import type { Locator, Page } from "@playwright/test";
import { TIDEWATER } from "../support/applications";
import { expect, test, withAndWithoutJavaScript } from "../support/fixtures";
import { signInAsNewAdmin } from "../support/login";
import { MAYA, NOOR, seedMembers } from "../support/members";
import { button, card, follow, open, row } from "../support/page";
import { ask } from "../support/question";
import { seedRegistration } from "../support/registration";

async function expectHarmlessCancel(
  page: Page,
  within: Page | Locator,
  action: string,
  wording: RegExp,
): Promise<void> {
  const before = await page.getByRole("main").innerText();
  const question = await ask(within, action);
  await expect(question).toHaveAccessibleDescription(wording);
  await expect(button(question, "Cancel")).toBeFocused();
  await button(question, "Cancel").click();
  await expect(question).toBeHidden();
  await page.reload();
  expect(await page.getByRole("main").innerText()).toBe(before);
}

withAndWithoutJavaScript(() => {
  test("destructive actions ask first, and Cancel changes nothing", async ({
    page,
    mail,
    portal,
  }) => {
    await seedMembers(portal, [
      { ...MAYA, company: "Larkspur", location: "Office" },
      { ...NOOR, company: "Larkspur", location: "Depot" },
    ]);
    await seedRegistration(page, mail, TIDEWATER);
    await signInAsNewAdmin(page, mail, portal);

    await open(page, "/admin/companies/larkspur");
    await expectHarmlessCancel(page, page, "Archive", /^Archive Larkspur\?/);
    await follow(page, "Locations");
    await expectHarmlessCancel(page, card(page, "Depot"), "Remove", /^Remove Depot\?/);
    await follow(page, "Team");
    await expectHarmlessCancel(page, row(page, NOOR.email), "Remove", /Noor Haddad from Larkspur/);
    await follow(page, "Noor Haddad");
    await expectHarmlessCancel(page, page, "Disable", /^Disable Noor Haddad\?/);
    await expectHarmlessCancel(page, page, "Delete", /^Delete Noor Haddad\?/);
    await expectHarmlessCancel(page, page, "Erase personal data", /cannot be undone/);
    await follow(page, "Registrations");
    await follow(page, TIDEWATER.company_name);
    await expectHarmlessCancel(page, page, "Delete", /registration of Tidewater/);
  });
});
