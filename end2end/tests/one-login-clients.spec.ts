import * as oidc from "openid-client";
import { expect, test } from "../support/fixtures";
import { enterCode, requestCode, signIn, signInAsNewAdmin, signOut } from "../support/login";
import { MAYA, seedMembers } from "../support/members";
import { GuardedApp } from "../support/oauth2-proxy";
import {
  arriveAt,
  card,
  expectError,
  fact,
  field,
  follow,
  notice,
  open,
  submit,
} from "../support/page";
import { askAndConfirm } from "../support/question";
import { fill } from "../support/registration";
import { MANY_MAILS } from "../support/security";
import { arriveAtStore } from "../support/storefront";

const { email } = MAYA;
const MEMBERS = [{ ...MAYA, company: "Larkspur" }];

test.use({ settings: MANY_MAILS });

test("the owner sets the store up from the Shopify page, and changes its secret and key", async ({
  page,
  otherBrowser: buyer,
  portal,
  mail,
  storefront,
}) => {
  const paste = async () => {
    const shown = (label: string) => fact(page, label).innerText();
    await storefront.connect(await shown("Well-known or discovery endpoint URL"), {
      client_id: await shown("Client ID"),
      client_secret: await shown("Client secret"),
    });
  };
  const keyOfNextSignIn = async () => {
    await open(buyer, storefront.loginUrl());
    await arriveAtStore(buyer, email);
    const [header] = storefront.lastSignIn.id_token!.split(".");
    return JSON.parse(Buffer.from(header!, "base64url").toString()).kid;
  };
  await seedMembers(portal, MEMBERS);
  await signInAsNewAdmin(page, mail, portal);
  await follow(page, "Shopify");
  await follow(page, "Set up one login");
  await fill(page, {
    redirect_uris: "http://shop.example.com/back",
    logout_uris: storefront.logoutUrl,
  });
  await submit(page, "Add application");
  await expectError(field(page, "redirect_uris"), /must be a whole https address/);
  await fill(page, { redirect_uris: storefront.callbackUrl });
  await page.route("**/oidc/add", async (route) => {
    await route.fetch({ maxRedirects: 0, headers: await route.request().allHeaders() });
    await route.continue();
  });
  await submit(page, "Add application");
  await expect(card(page, "Paste these into Shopify")).toContainText("Copy the client secret now.");
  await paste();
  await follow(page, "Shopify");
  await expect(fact(page, "Client ID")).toHaveText(storefront.client.clientMetadata().client_id);
  await expect(fact(page, "Client secret")).toContainText("It was shown once.");

  await signIn(buyer, mail, email);
  // The store's own settings let a live session answer this.
  storefront.parameters = { prompt: "login" };
  const firstKey = await keyOfNextSignIn();

  await follow(page, "Single sign-on");
  await expect(page.locator("tbody tr")).toHaveText([/Anteroom store.*Anyone/]);
  await askAndConfirm(page, "Replace the key now");
  await expect(notice(page)).toHaveText("Tokens are now signed with a new key.");
  await follow(page, "Anteroom store");
  await askAndConfirm(page, "Replace the secret");
  const { client, lastSignIn } = storefront;
  await expect(oidc.refreshTokenGrant(client, lastSignIn.refresh_token!)).rejects.toMatchObject({
    status: 401,
  });
  await paste();
  await buyer.reload();
  await arriveAtStore(buyer, email);
  expect(await keyOfNextSignIn()).not.toBe(firstKey);

  await askAndConfirm(page, "Remove");
  await expect(notice(page)).toHaveText("The application is removed.");
});

test("oauth2-proxy signs a member in, follows a new key, and notices a sign-out", ({
  page,
  portal,
  mail,
}) =>
  new GuardedApp().serve(portal, async (app) => {
    await seedMembers(portal, MEMBERS);
    await open(page, `${app.url}/sales?region=north`);
    await requestCode(page, email);
    await enterCode(page, await mail.nextCode(email));
    await arriveAt(page, "Reports");
    await expect(page).toHaveURL(`${app.url}/sales?region=north`);
    expect(app.last.headers["x-forwarded-email"]).toBe(email);

    await portal.run("oidc", "rotate-key", "--delete-former");
    const session = async () => (await page.context().cookies(app.url))[0]?.value;
    const before = await session();
    await expect(async () => {
      await page.reload();
      expect(await session()).not.toBe(before);
    }).toPass({ timeout: 15_000 });
    await arriveAt(page, "Reports");
    expect(app.output.match(/\[AuthSuccess\]/g), app.output).toHaveLength(1);
    expect(app.output).not.toMatch(/unable to refresh/i);

    await open(page, "/app");
    await signOut(page);
    await expect(async () => {
      await open(page, app.url);
      expect(page.url()).toContain("/app/login");
    }).toPass({ timeout: 15_000 });
  }));
