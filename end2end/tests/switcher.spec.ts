import { expect, test } from "../support/fixtures";
import { signIn } from "../support/login";
import { JONAS, MAYA, seedMembers } from "../support/members";
import { arriveAt, follow } from "../support/page";
import { openSwitcher, switchTo } from "../support/switcher";

const mayaIn = (...companies: string[]) => companies.map((company) => ({ ...MAYA, company }));

test("switching keeps the section, where the role allows it", async ({ page, mail, portal }) => {
  await seedMembers(portal, [
    { ...JONAS, company: "Willow" },
    ...mayaIn("Larkspur", "Tidewater", "Willow"),
  ]);
  await signIn(page, mail, MAYA.email);

  await follow(page, "Locations");
  await switchTo(page, "Tidewater");
  await expect(page).toHaveURL("/app/tidewater/locations");
  await follow(page, "Activity");
  await switchTo(page, "Larkspur");
  await expect(page).toHaveURL("/app/larkspur/activity");
  await switchTo(page, "Willow");
  await expect(page).toHaveURL("/app/willow");
});

test("a login opens the company last used", async ({ page, otherBrowser, mail, portal }) => {
  await seedMembers(portal, mayaIn("Larkspur", "Tidewater"));
  await signIn(page, mail, MAYA.email);
  await arriveAt(page, "Larkspur");
  await switchTo(page, "Tidewater");

  await signIn(otherBrowser, mail, MAYA.email);
  await arriveAt(otherBrowser, "Tidewater");
});

test("a long list is searched from the keyboard", async ({ page, mail, portal }) => {
  await seedMembers(portal, mayaIn("Alder", "Birch", "Café Élan", "Elm", "Fir", "Hazel", "Oak"));
  await signIn(page, mail, MAYA.email);
  await follow(page, "Team");
  const menu = await openSwitcher(page);
  const search = menu.getByRole("searchbox");
  await expect(menu.getByRole("listitem")).toHaveCount(7);
  await expect(search).toBeFocused();

  await search.fill("willow");
  await expect(menu.getByRole("status")).toHaveText("No company matches.");
  await search.fill("ELAN");
  await expect(menu.getByRole("listitem")).toHaveText(["Café Élan"]);
  await search.press("Enter");
  await expect(page).toHaveURL("/app/cafe-elan/team");
});
