import { LONG_NAMES } from "../support/applications";
import { audit } from "../support/audit";
import { expect, test } from "../support/fixtures";
import { enterCode, requestCode, signInAsNewAdmin } from "../support/login";
import { arriveAt, follow, open, submit } from "../support/page";
import { fill } from "../support/registration";
import { SECURITY } from "../support/security";
import { arriveAtStore } from "../support/storefront";

const { email, company_name: name } = LONG_NAMES;

test.describe("accessible and within 360 px, in light and dark", () => {
  test.describe.configure({ timeout: 180_000 });

  test("a customer's pages of the one login", async ({ page, portal, mail, storefront }) => {
    await storefront.register(portal, ["--admit-anyone"]);
    await open(page, storefront.loginUrl());
    await audit(page, "login for a store");
    await requestCode(page, email);
    await audit(page, "code for a store");
    // Without its refresh, the page that leads out of the portal stays.
    await page.route("**/oidc/continue?*", async (route) => {
      const response = await route.fetch({ headers: await route.request().allHeaders() });
      const { refresh: _, ...headers } = response.headers();
      await route.fulfill({ response, headers });
    });
    await enterCode(page, await mail.nextCode(email));
    await arriveAt(page, "Continue");
    await audit(page, "on the way to the store");
    await page.unrouteAll();
    await follow(page, "Continue");
    await arriveAtStore(page, email);
    await follow(page, "Back to the portal");
    await audit(page, "a retail customer's home");
    await open(page, SECURITY);
    await audit(page, "connected applications");

    await storefront.register(portal);
    await open(page, storefront.loginUrl());
    await expect(page.getByText("does not belong to an approved company")).toBeVisible();
    await audit(page, "refused without a company");
    await open(page, "/oidc/continue?request=stale");
    await expect(page.getByText("It has expired.")).toBeVisible();
    await audit(page, "expired request");
    await open(page, "/oidc/logout?id_token_hint=stale");
    await arriveAt(page, "Sign out?");
    await audit(page, "unverified logout");
    await submit(page, "Sign out");
    await audit(page, "signed out");
  });

  test("the owner's pages of the one login", async ({ page, portal, mail, storefront }) => {
    await signInAsNewAdmin(page, mail, portal);
    await follow(page, "Single sign-on");
    await audit(page, "no applications");
    await follow(page, "Shopify");
    await follow(page, "Set up one login");
    await audit(page, "new application");
    await fill(page, { name, redirect_uris: storefront.callbackUrl });
    await submit(page, "Add application");
    await audit(page, "application with its secret");
    await follow(page, "Single sign-on");
    await audit(page, "applications");
    await follow(page, "Shopify");
    await audit(page, "Shopify page with one login");
  });
});
