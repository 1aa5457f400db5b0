import type { Page } from "@playwright/test";
import * as oidc from "openid-client";
import { LARKSPUR } from "../support/applications";
import { enrolApp, passFirstFactor, trySecondFactor } from "../support/authenticator";
import { expect, test, withAndWithoutJavaScript } from "../support/fixtures";
import type { Gateway } from "../support/gateway";
import { enterCode, requestCode, signIn, signInAsNewAdmin, signOut } from "../support/login";
import type { MailServer } from "../support/mail-server";
import { JONAS, MAYA, NOOR, seedMembers } from "../support/members";
import {
  chooseMobile,
  confirmNumber,
  IN_IRAN,
  NUMBER,
  offerEmail,
  requestText,
} from "../support/mobile";
import { arriveAt, button, card, fact, field, follow, notice, open, submit } from "../support/page";
import { addPasskey, pressPasskeyButton, test as passkeyTest } from "../support/passkeys";
import { askAndConfirm } from "../support/question";
import { fill } from "../support/registration";
import {
  choosePassword,
  entries,
  MANY_MAILS,
  PASSWORD,
  SECURITY,
  tryPassword,
  typeNewPassword,
} from "../support/security";
import { arriveAtStore, type Storefront } from "../support/storefront";

const { email } = MAYA;
const CONNECTED = "Connected applications";
const DENIED = "You cannot sign in to Shopify";
const MEMBERS = [
  { ...MAYA, company: "Larkspur" },
  { ...NOOR, company: "Larkspur" },
];

async function startAtStore(page: Page, storefront: Storefront): Promise<void> {
  await open(page, storefront.loginUrl());
  await arriveAt(page, "Sign in");
  await expect(page.getByText("Sign in to continue to Shopify.")).toBeVisible();
}

function signupSettings(mail: MailServer, gateway: Gateway): Record<string, string> {
  return {
    ANTEROOM_SMTP_URL: mail.url,
    ...gateway.settings,
    ...IN_IRAN,
    ANTEROOM_SMS__SIGNUP: "true",
  };
}

async function signUpByText(page: Page, gateway: Gateway): Promise<void> {
  await chooseMobile(page);
  await requestText(page, NUMBER);
  await enterCode(page, await gateway.nextCode(NUMBER));
  await arriveAt(page, "Complete your profile");
  await field(page, "first_name").fill(JONAS.first_name);
  await button(page, "Continue").click();
}

async function signOutAtStore(page: Page): Promise<void> {
  await page.getByRole("link", { name: "Sign out" }).click();
  await arriveAtStore(page, "None");
}

test.use({ settings: MANY_MAILS });

test.describe("for members", () => {
  test.beforeEach(async ({ portal, storefront }) => {
    await seedMembers(portal, MEMBERS);
    await storefront.register(portal);
  });

  withAndWithoutJavaScript(() => {
    test("a code and a mailed link lead to the store, and signing out there ends both", async ({
      page,
      mail,
      storefront,
    }) => {
      const return_to = "/company_location/update?location_id=7&return_to=/cart/11:2,12:1";
      await open(page, storefront.loginUrl({ login_hint: email, return_to }));
      expect(storefront.errors).toEqual(["login_required"]);
      await expect(field(page, "email")).toHaveValue(email);
      await requestCode(page, email);
      await enterCode(page, await mail.nextCode(email));
      await arriveAtStore(page, email);
      await expect(fact(page, "Location")).toHaveText("7");
      await expect(fact(page, "Cart")).toHaveText("11:2,12:1");
      await follow(page, "Back to the portal");
      await arriveAt(page, "Larkspur");

      await open(page, storefront.loginUrl({ login_hint: email }));
      await arriveAtStore(page, email);
      expect([storefront.signIns.length, storefront.errors.length]).toEqual([2, 1]);
      await signOutAtStore(page);
      await follow(page, "Back to the portal");
      await arriveAt(page, "Sign in");
      await expect(page.getByText("continue to Shopify")).toBeHidden();

      await startAtStore(page, storefront);
      await requestCode(page, email);
      const tab = await page.context().newPage();
      await open(tab, await mail.nextLink(email, /sign-in code/));
      await button(tab, "Sign in").click();
      await arriveAtStore(tab, email);
    });

    test("a reset, a password and a demand to sign in again lead to the store", async ({
      page,
      mail,
      storefront,
    }) => {
      const resetPassword = async (password: string) => {
        await choosePassword(page);
        await follow(page, "Forgot your password?");
        await requestCode(page, email);
        await enterCode(page, await mail.nextCode(email, /password reset code/), "Continue");
        await arriveAt(page, "Choose a new password");
        await typeNewPassword(page, password);
        await submit(page, "Save password");
        await expect(page.getByText("Sign in to continue to Shopify.")).toBeVisible();
        await tryPassword(page, email, password);
        await arriveAtStore(page, email);
      };
      await startAtStore(page, storefront);
      await resetPassword(PASSWORD);

      storefront.parameters = { prompt: "login" };
      await startAtStore(page, storefront);
      await expect(notice(page)).toHaveText("Confirm that it is you by signing in again.");
      await requestCode(page, email);
      await enterCode(page, await mail.nextCode(email));
      await arriveAtStore(page, email);

      await startAtStore(page, storefront);
      await resetPassword(`${PASSWORD} again`);
      expect(storefront.signIns).toHaveLength(3);
    });

    test("a company's second factor is set up, and then asked for, on the way", async ({
      page,
      otherBrowser: admin,
      mail,
      storefront,
    }) => {
      await signIn(admin, mail, email);
      await follow(admin, "Company details");
      await askAndConfirm(admin, "Require it of all members");

      await startAtStore(page, storefront);
      await requestCode(page, NOOR.email);
      await enterCode(page, await mail.nextCode(NOOR.email));
      await arriveAt(page, "Protect your account");
      const app = await enrolApp(page);
      await arriveAtStore(page, NOOR.email);
      await signOutAtStore(page);

      await startAtStore(page, storefront);
      await passFirstFactor(page, mail, NOOR.email);
      await open(page, storefront.loginUrl({ login_hint: NOOR.email }));
      await arriveAt(page, "One more step");
      expect([storefront.signIns.length, storefront.errors]).toEqual([1, ["interaction_required"]]);
      await trySecondFactor(page, app.nextCode());
      await arriveAtStore(page, NOOR.email);

      storefront.parameters = { prompt: "login" };
      await startAtStore(page, storefront);
      await passFirstFactor(page, mail, NOOR.email);
      await follow(page, "Use a recovery code");
      await trySecondFactor(page, app.recoveryCodes[0]!);
      await arriveAtStore(page, NOOR.email);
    });

    test("a texted code leads to the store", async ({
      page,
      portal,
      mail,
      gateway,
      storefront,
    }) => {
      await portal.start({
        ANTEROOM_SMTP_URL: mail.url,
        ...MANY_MAILS,
        ...gateway.settings,
        ...IN_IRAN,
      });
      await signIn(page, mail, email);
      await confirmNumber(page, gateway);
      await signOut(page);
      await startAtStore(page, storefront);
      await chooseMobile(page);
      await requestText(page, NUMBER);
      await enterCode(page, await gateway.nextCode(NUMBER));
      await arriveAtStore(page, email);
    });

    test("staff are turned away, and can go back or switch accounts", async ({
      page,
      portal,
      mail,
      storefront,
    }) => {
      await signInAsNewAdmin(page, mail, portal);
      await open(page, storefront.loginUrl());
      await arriveAt(page, DENIED);
      await follow(page, "Back to Shopify");
      await expect(fact(page, "Error")).toHaveText("access_denied");

      await follow(page, "Sign in");
      await submit(page, "Switch account");
      await requestCode(page, email);
      await enterCode(page, await mail.nextCode(email));
      await arriveAtStore(page, email);

      await open(page, storefront.loginUrl({ login_hint: NOOR.email }));
      await expect(page.getByText(`This browser is signed in as ${email}.`)).toBeVisible();
      await expect(field(page, "email")).toHaveValue(NOOR.email);
      await requestCode(page, NOOR.email);
      await enterCode(page, await mail.nextCode(NOOR.email));
      await arriveAtStore(page, NOOR.email);
    });

    test("a double click, a second tab and the Back button all end at the store", async ({
      page,
      context,
      mail,
      storefront,
    }) => {
      const tab = await context.newPage();
      await startAtStore(page, storefront);
      await startAtStore(tab, storefront);
      await page.route("**/login/verify", async (route) => {
        await route.fetch({ maxRedirects: 0, headers: await route.request().allHeaders() });
        await route.continue();
      });
      await requestCode(page, email);
      await enterCode(page, await mail.nextCode(email));
      await arriveAtStore(page, email);
      await page.goBack();
      await arriveAtStore(page, email);
      await tab.reload();
      await arriveAtStore(tab, email);
      expect(storefront.signIns).toHaveLength(2);
    });
  });

  for (const secretMethod of [oidc.ClientSecretBasic, oidc.ClientSecretPost]) {
    test(`with ${secretMethod.name}, tokens are refreshed, read and revoked`, async ({
      page,
      portal,
      mail,
      storefront,
    }) => {
      storefront.secretMethod = secretMethod;
      await storefront.register(portal);
      await signIn(page, mail, email);
      await open(page, storefront.loginUrl());
      const { client, lastSignIn: first } = storefront;
      const { sub, auth_time } = first.claims()!;
      const claims = {
        sub,
        email,
        email_verified: true,
        given_name: "Maya",
        family_name: "Okafor",
      };
      expect(first.claims()).toMatchObject(claims);

      const renewed = await oidc.refreshTokenGrant(client, first.refresh_token!);
      expect(renewed.claims()).toMatchObject({ ...claims, auth_time });
      expect(await oidc.fetchUserInfo(client, renewed.access_token, sub)).toMatchObject(claims);

      await oidc.tokenRevocation(client, first.refresh_token!);
      await expect(oidc.fetchUserInfo(client, renewed.access_token, sub)).rejects.toMatchObject({
        status: 401,
      });
      await page.reload();
      await arriveAtStore(page, "None");
    });
  }

  test("the store is disconnected on the security page, and by signing out", async ({
    page,
    context,
    mail,
    storefront,
  }) => {
    await signIn(page, mail, email);
    const [store, tab] = [await context.newPage(), await context.newPage()];
    await open(store, storefront.loginUrl());
    await arriveAtStore(store, email);
    for (const each of [page, tab]) await open(each, SECURITY);
    await expect(entries(page, CONNECTED)).toHaveText([/Shopify/]);
    await submit(page, "Disconnect");
    await expect(notice(page)).toHaveText("Shopify is disconnected.");
    await expect(card(page, CONNECTED)).toHaveCount(0);
    await submit(tab, "Disconnect");
    await arriveAt(tab, "Security");
    await expect(tab.getByText("Shopify is disconnected.")).toBeHidden();
    await store.reload();
    await arriveAtStore(store, "None");

    await follow(store, "Sign in");
    await arriveAtStore(store, email);
    await open(page, "/oidc/logout");
    await arriveAt(page, "Sign out?");
    await store.reload();
    await arriveAtStore(store, email);
    await submit(page, "Sign out");
    await arriveAt(page, "You are signed out");
    await store.reload();
    await arriveAtStore(store, "None");
  });

  test("a name that is given on the way leaves no notice for later", async ({
    page,
    portal,
    mail,
    gateway,
    storefront,
  }) => {
    await portal.start(signupSettings(mail, gateway));
    await storefront.register(portal, ["--admit-anyone"]);
    storefront.parameters = { scope: "openid profile" };
    await startAtStore(page, storefront);
    await signUpByText(page, gateway);
    await arriveAtStore(page, "None");
    expect(storefront.lastSignIn.claims()).toMatchObject({ given_name: JONAS.first_name });
    await follow(page, "Back to the portal");
    await arriveAt(page, "Your companies");
    await expect(notice(page)).toHaveCount(0);
  });

  test("a client that is removed during a sign-in gets nothing", async ({
    page,
    otherBrowser,
    portal,
    mail,
    storefront,
  }) => {
    await startAtStore(page, storefront);
    const login = page.url();
    await requestCode(page, email);
    await portal.run("oidc", "remove", "Shopify");
    await enterCode(page, await mail.nextCode(email));
    await arriveAt(page, "This sign-in cannot go on");
    await expect(page.getByText("is not registered with us")).toBeVisible();
    expect(storefront.signIns).toEqual([]);
    await open(otherBrowser, login);
    await arriveAt(otherBrowser, "This sign-in cannot go on");
  });
});

withAndWithoutJavaScript(() => {
  test("a retail customer signs up at the store, and applies later", async ({
    page,
    portal,
    mail,
    storefront,
  }) => {
    await portal.start({
      ANTEROOM_SMTP_URL: mail.url,
      ANTEROOM_SHOP_URL: storefront.url,
      ...MANY_MAILS,
    });
    await storefront.register(portal, ["--admit-anyone"]);
    await startAtStore(page, storefront);
    await expect(page.getByText("Enter your e-mail address and")).toBeVisible();
    await requestCode(page, email);
    await enterCode(page, await mail.nextCode(email));
    await arriveAtStore(page, email);
    const { sub } = storefront.lastSignIn.claims()!;

    await follow(page, "Back to the portal");
    await follow(page, "Go to the shop");
    await arriveAtStore(page, email);
    await follow(page, "Back to the portal");
    await follow(page, "Register a company");
    const { email: _, ...application } = LARKSPUR;
    await fill(page, application);
    await button(page, "Register").click();
    await arriveAt(page, LARKSPUR.company_name);
    await open(page, storefront.loginUrl({ login_hint: email }));
    await arriveAtStore(page, email);
    expect(storefront.lastSignIn.claims()).toMatchObject({ sub, given_name: "Maya" });

    await signOutAtStore(page);
    await startAtStore(page, storefront);
    await requestCode(page, NOOR.email);
    await open(page, await mail.nextLink(NOOR.email, /sign-in code/));
    await button(page, "Sign in").click();
    await arriveAtStore(page, NOOR.email);
  });

  test("someone who signs up by text adds a name and an address on the way", async ({
    page,
    portal,
    mail,
    gateway,
    storefront,
  }) => {
    await portal.start({ ...signupSettings(mail, gateway), ANTEROOM_SHOP_URL: storefront.url });
    await storefront.register(portal, ["--admit-anyone"]);
    await startAtStore(page, storefront);
    await signUpByText(page, gateway);
    await arriveAt(page, DENIED);
    await follow(page, "Add your e-mail address");
    await offerEmail(page, JONAS.email);
    await enterCode(page, await mail.nextCode(JONAS.email, /code/), "Confirm");
    await expect(notice(page)).toContainText(JONAS.email);
    await follow(page, "Go to the shop");
    await follow(page, "Sign in");
    await arriveAtStore(page, JONAS.email);
  });
});

passkeyTest(
  "a passkey leads to the store",
  async ({ page, portal, mail, device, storefront, baseURL }) => {
    await seedMembers(portal, MEMBERS);
    storefront.host = "127.0.0.1";
    await storefront.register(portal, [], baseURL);
    await signIn(page, mail, email);
    await open(page, SECURITY);
    await addPasskey(page, device);
    await signOut(page);
    await startAtStore(page, storefront);
    await pressPasskeyButton(page, device);
    await arriveAtStore(page, email);
  },
);
