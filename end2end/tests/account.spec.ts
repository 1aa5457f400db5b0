import { DEPOT } from "../support/applications";
import { expect, test } from "../support/fixtures";
import { signIn, userMenuButton } from "../support/login";
import { MAYA, seedMembers } from "../support/members";
import {
  arriveAt,
  button,
  expectError,
  field,
  follow,
  notice,
  open,
  submit,
} from "../support/page";
import { fill } from "../support/registration";
import { openSwitcher } from "../support/switcher";

test.beforeEach(async ({ page, mail, portal }) => {
  await seedMembers(portal, [{ ...MAYA, company: "Larkspur" }]);
  await signIn(page, mail, MAYA.email);
});

test("the profile changes a name and a mobile number", async ({ page }) => {
  await userMenuButton(page).click();
  await follow(page, "Your profile");
  await fill(page, { last_name: "Sample", mobile_number: "12" });
  await button(page, "Save").click();
  await expectError(field(page, "mobile_number"), /is not a valid number/);

  await fill(page, { mobile_number: "+1 503 555 0142" });
  await submit(page, "Save");
  await expect(userMenuButton(page)).toHaveAccessibleName("Account menu for Maya Sample");
  await expect(field(page, "mobile_number")).toHaveValue("+15035550142");
});

test("an e-mail change is confirmed at the new address and announced to the old", async ({
  page,
  otherBrowser,
  mail,
}) => {
  const newAddress = "maya.okafor@example.org";
  await open(page, "/app/profile");
  await field(page, "email").fill(newAddress);
  await submit(page, "Send confirmation link");
  await expect(page.getByText(`The address is ${MAYA.email} now.`)).toBeVisible();

  await open(page, await mail.nextLink(newAddress, /Confirm your new e-mail address/));
  await submit(page, "Confirm address");
  await expect(notice(page)).toHaveText(`${newAddress} is confirmed.`);
  const announcement = await mail.next(MAYA.email, /address was changed/);
  expect(announcement.mail.text).toContain(newAddress);

  await signIn(otherBrowser, mail, newAddress);
  await arriveAt(otherBrowser, "Larkspur");
});

test("a signed-in user registers a further company", async ({ page }) => {
  await follow(await openSwitcher(page), "Register a company");
  await expect(page.getByText(`You will be its admin, as ${MAYA.email}.`)).toBeVisible();
  await expect(field(page, "first_name")).toHaveValue(MAYA.first_name);
  await fill(page, { company_name: "Tidewater", ...DEPOT, payment_terms_id: "net-30" });
  await submit(page, "Register");

  await arriveAt(page, "Tidewater");
  const menu = await openSwitcher(page);
  await expect(menu.getByRole("listitem")).toHaveText(["Larkspur", "Tidewater"]);
});
