import type { Page } from "@playwright/test";
import { LONG_NAMES } from "../support/applications";
import { audit } from "../support/audit";
import { App } from "../support/authenticator";
import { expect, test, withAndWithoutJavaScript } from "../support/fixtures";
import { hydrated } from "../support/hydration";
import { catalogue, footer, speaking, unmarked, wording } from "../support/languages";
import { ADMIN, enterCode, otherThan, signIn, signInAsNewAdmin } from "../support/login";
import { codeIn, linkIn } from "../support/mail-server";
import { MAYA, seedMembers } from "../support/members";
import { IN_IRAN, NATIONAL, NATIONAL_ID, NUMBER, SIGN_UP } from "../support/mobile";
import { arriveAt, button, field, follow, notice, open, submit } from "../support/page";
import { ask, askAndConfirm } from "../support/question";
import { fill } from "../support/registration";
import { issueLink, MANY_MAILS, PASSWORD, SECURITY, typeNewPassword } from "../support/security";

const READERS = [
  {
    locale: "de-AT",
    language: "de",
    missing: "„Unternehmensname“ ist ein Pflichtfeld.",
    countries: ["Afghanistan", "Ägypten"],
    date: /Kunde seit \d\d?\. \S+ 20\d\d/,
    subject: /^Ihr Anmeldecode für/,
    text: "ist Ihr Anmeldecode",
  },
  {
    locale: "ja-JP",
    language: "ja",
    missing: "「会社名」は必須です。",
    countries: ["アイスランド", "アイルランド"],
    date: /20\d\d年\d\d?月\d\d?日/,
    subject: /ログインコードのお知らせ$/,
    text: "のログインコードです",
  },
  {
    locale: "fa-IR",
    language: "fa",
    missing: "«نام شرکت» الزامی است.",
    countries: ["آرژانتین", "آروبا"],
    date: /مشتری از [۰-۹]{1,2} \S+ ۱۴[۰-۹]{2}/,
    subject: /^کد ورود شما به/,
    text: "کد ورود به",
  },
  {
    locale: "nl-NL",
    language: "en",
    missing: "Company name is required.",
    countries: ["Afghanistan", "Åland Islands"],
    date: /Customer since \d\d? \w{3} 20\d\d/,
    subject: /sign-in code$/,
    text: "sign-in code",
  },
] as const;

for (const { locale, language, ...expected } of READERS) {
  test.describe(`a browser that prefers ${locale}`, () => {
    test.use({ locale });
    const say = speaking(language);
    const root = `<html lang="${language}" dir="${language === "fa" ? "rtl" : "ltr"}">`;

    test(`gets ${language} on pages, in mail and by text`, async ({
      page,
      portal,
      mail,
      gateway,
    }) => {
      await portal.start({
        ANTEROOM_SMTP_URL: mail.url,
        ...gateway.settings,
        ...IN_IRAN,
        ...SIGN_UP,
      });
      await seedMembers(portal, [{ ...MAYA, company: "Larkspur" }]);

      await open(page, "/app/register");
      expect(await page.content()).toContain(root);
      const countries = await field(page, "shipping_country_code")
        .locator("option")
        .allInnerTexts();
      expect(countries.slice(1, 3)).toEqual(expected.countries);
      await button(page, say("register-submit")).click();
      const error = page.locator("#company_name-help");
      await expect.poll(async () => unmarked(await error.innerText())).toBe(expected.missing);

      await open(page, "/app/login");
      await page.getByRole("link", { name: say("login-use-mobile") }).click();
      await field(page, "mobile").fill(NATIONAL);
      await button(page, say("login-mobile-send")).click();
      await gateway.nextText(NUMBER, expected.text);

      await page.context().clearCookies();
      await open(page, "/app/login");
      await field(page, "email").fill(MAYA.email);
      await button(page, say("login-send")).click();
      const delivery = await mail.next(MAYA.email, expected.subject);
      expect(delivery.mail.html).toContain(root);
      await enterCode(page, codeIn(delivery));
      await arriveAt(page, "Larkspur");
      expect(unmarked(await page.getByRole("main").innerText())).toMatch(expected.date);
    });
  });
}

withAndWithoutJavaScript(() => {
  test.describe("the picker", () => {
    test.use({ locale: "de-DE" });

    test("wins over the browser's preference, and stays on the page", async ({ page }) => {
      await open(page, "/app/login?next=/app/profile");
      await arriveAt(page, "Anmelden");
      await submit(footer(page), "日本語");
      await arriveAt(page, "ログイン");
      await expect(page).toHaveURL("/app/login?next=/app/profile");
      await expect(footer(page).locator("[aria-current]")).toHaveText("日本語");
      await open(page, "/app/register");
      await submit(footer(page), "English");
      await arriveAt(page, "Register your company");
    });
  });
});

test.describe("a picked language", () => {
  test.use({ settings: MANY_MAILS });

  test("follows the user into an admin's mail and to another browser", async ({
    page,
    otherBrowser: other,
    portal,
    mail,
  }) => {
    await seedMembers(portal, [{ ...MAYA, company: "Larkspur" }]);
    await signIn(page, mail, MAYA.email);
    await submit(footer(page), "Deutsch");

    await signInAsNewAdmin(other, mail, portal);
    await open(other, "/admin/links/new");
    await fill(other, { email: MAYA.email });
    await submit(other, "Send link");
    const { mail: letter } = await mail.next(MAYA.email, /./);
    expect(letter.text).toContain(speaking("de")("letter-sign-in-link-heading"));

    await other.context().clearCookies();
    await open(other, "/app/login");
    await field(other, "email").fill(MAYA.email);
    await button(other, "Send code").click();
    await enterCode(other, await mail.nextCode(MAYA.email, /Anmeldecode/));
    await arriveAt(other, "Larkspur");
    await expect(other.locator("html")).toHaveAttribute("lang", "de");
  });
});

test.describe("in Persian", () => {
  test.use({ locale: "fa-IR" });
  test.describe.configure({ timeout: 180_000 });
  const say = speaking("fa");
  const { email, company_name: company } = LONG_NAMES;
  const GUEST = "guest@example.com";
  const HOME = `/app/${company.toLowerCase()}`;
  /** What was entered, and names that Persian writes in Latin letters too. */
  const LATIN = new Set(
    words(`${Object.values(LONG_NAMES)} ${GUEST} Oregon Anteroom UTC API QR ZIP Chrome Linux`),
  );

  function words(text: string): string[] {
    const uuids = /[\da-f]{8}-[\da-f-]{27}/g;
    return text.replace(uuids, "").match(/[A-Za-z]{2,}/g) ?? [];
  }

  /** The page with this message as its title is accessible, fits 360 px and has no English. */
  async function check(page: Page, state: string, title = say(state)): Promise<void> {
    await expect.poll(async () => unmarked(await page.locator("h1").innerText())).toContain(title);
    await hydrated(page);
    const english = words(await wording(page)).filter((word) => !LATIN.has(word));
    expect.soft([...new Set(english)], `English on ${state}`).toEqual([]);
    await audit(page, state, ["light"]);
  }

  async function checkPages(page: Page, titleIdByPath: Record<string, string>): Promise<void> {
    for (const [path, id] of Object.entries(titleIdByPath)) {
      await open(page, path);
      await check(page, id);
    }
  }

  async function useLink(page: Page, link: string): Promise<void> {
    await open(page, link);
    await submit(page, say("magic-button"));
  }

  test("no other language reaches the browser", async ({ page }) => {
    const bodies: Promise<Buffer>[] = [];
    page.on("response", (response) => bodies.push(response.body()));
    let received = "";
    for (const path of ["/app/login", "/app/register"]) {
      await open(page, path);
      received += (await Promise.all(bodies.splice(0))).join();
    }
    expect(received.includes("\0asm"), "the wasm is searched").toBe(true);
    expect(received.includes(say("form-no-answer")), "unshown messages are searched").toBe(true);
    // Shorter ones also occur in program code.
    const others = (["en", "de", "ja"] as const).flatMap((it) => [...catalogue(it).values()]);
    const sentences = others.filter((text) => Buffer.byteLength(text) > 20);
    expect(sentences.filter((text) => received.includes(text))).toEqual([]);
  });

  test("a visitor's pages", async ({ page, mail }) => {
    await checkPages(page, {
      "/nowhere": "error-page-404",
      "/account/confirm-email?token=old": "address-dead-title",
      "/": "home-title",
    });
    await button(page.getByRole("banner"), say("nav-login")).click();
    await expect(page.getByRole("dialog")).toBeVisible();
    await audit(page, "modal", ["light"]);

    await open(page, "/app/register");
    await button(page, say("register-submit")).click();
    await expect(field(page, "company_name")).toHaveAttribute("aria-invalid", "true");
    await check(page, "register-title");
    await fill(page, LONG_NAMES);
    await submit(page, say("register-submit"));
    await check(page, "login-title-company");
    const link = linkIn(await mail.next(email, /./));

    await field(page, "email").fill(email);
    await button(page, say("login-send")).click();
    const code = codeIn(await mail.next(email, /./));
    await enterCode(page, otherThan(code));
    await expect(field(page, "code")).toHaveAttribute("aria-invalid", "true");
    await expect(field(page, "code")).toHaveCSS("direction", "ltr");
    await check(page, "login-code-title");
    await enterCode(page, code);
    await check(page, "prompt-title");
    await checkPages(page, { [link]: "confirm-title-open" });
  });

  test("signing up by text", async ({ page, portal, mail, gateway }) => {
    await portal.start({
      ANTEROOM_SMTP_URL: mail.url,
      ...gateway.settings,
      ...IN_IRAN,
      ...SIGN_UP,
    });
    await open(page, "/app/login");
    await page.getByRole("link", { name: say("login-use-mobile") }).click();
    await field(page, "mobile").fill(NATIONAL);
    await button(page, say("login-mobile-send")).click();
    await check(page, "login-mobile-code-title");
    await enterCode(page, /\d{6}/.exec(await gateway.nextText(NUMBER, ""))![0]);
    await check(page, "welcome-title");
    await fill(page, { first_name: "نور", last_name: "حداد", national_id: NATIONAL_ID });
    await submit(page, say("welcome-button"));
    await check(page, "companies-title");
    await checkPages(page, { "/app/profile": "profile-title" });
  });

  test("the admin's pages", async ({ page, portal }) => {
    const auditPage = async (path: string) => {
      await open(page, path);
      await expect(page).toHaveURL(path);
      await expect(page.locator("html")).toHaveAttribute("dir", "rtl");
      await expect(page.locator("h1")).not.toContainText(say("error-page-404"));
      await audit(page, path.replaceAll("/", " "), ["light"]);
    };
    await portal.run("demo");
    await portal.run("admin", "create", ADMIN, "--first-name", "Robin", "--last-name", "Ashby");
    await auditPage("/admin/login");
    await useLink(page, await issueLink(portal, ADMIN));
    await auditPage("/admin");

    for (const list of ["users", "companies", "registrations"]) {
      await auditPage(`/admin/${list}`);
      await auditPage((await page.locator("tbody a").first().getAttribute("href"))!);
    }
    const logs = ["activity", "mail", "jobs", "limits", "links", "shopify", "integrations"];
    const forms = ["users/new", "users/import", "companies/new", "links/new", "brand", "profile"];
    const movingIn = ["import", "welcomes", "welcomes/new"];
    for (const path of [...logs, ...forms, ...movingIn, "integrations/webhooks/new"])
      await auditPage(`/admin/${path}`);
  });

  test.describe("for a member,", () => {
    test.use({ settings: MANY_MAILS });
    test.beforeEach(async ({ page, mail, portal }) => {
      await page.request.post("/api/v1/registrations", { data: LONG_NAMES });
      await open(page, linkIn(await mail.next(email, /./)));
      await submit(page, say("confirm-button"));
      await useLink(page, await issueLink(portal, email));
    });

    test("the company's pages", async ({ page, otherBrowser: guest, mail, portal }) => {
      await check(page, "overview", company);
      await checkPages(page, {
        [`${HOME}/details`]: "nav-details",
        [`${HOME}/locations/new`]: "locations-add",
        [`${HOME}/locations`]: "nav-locations",
      });
      await follow(page, say("button-edit"));
      await check(page, "location", LONG_NAMES.location_name);
      await checkPages(page, { [`${HOME}/team/invite`]: "team-invite" });
      await field(page, "email").fill(GUEST);
      await submit(page, say("team-send-invitation"));
      await check(page, "nav-team");
      await ask(page, say("team-revoke"));
      await audit(page, "question", ["light"]);
      await page.keyboard.press("Escape");
      await follow(page, say("team-change"));
      await check(page, "member", LONG_NAMES.last_name);
      await checkPages(page, { [`${HOME}/activity`]: "nav-activity" });
      for (const menu of ["company-menu", "user-menu"]) {
        await page.locator(`[popovertarget=${menu}]`).click();
        await audit(page, menu, ["light"]);
        await page.setViewportSize({ width: 360, height: 740 });
        await expect(page.locator(`#${menu}`)).toBeInViewport({ ratio: 1 });
        await page.keyboard.press("Escape");
      }

      const invitation = linkIn(await mail.next(GUEST, /./));
      await checkPages(page, {
        [invitation]: "invitation-other-title",
        "/admin": "error-page-403",
      });
      await useLink(guest, await issueLink(portal, GUEST));
      await open(guest, invitation);
      await check(guest, "invitation", company);
    });

    test("the account's pages", async ({ page, otherBrowser: other, mail, portal }) => {
      await checkPages(page, {
        "/app/companies": "companies-title",
        "/app/profile": "profile-title",
      });
      await field(page, "email").fill(GUEST);
      await submit(page, say("profile-send-link"));
      await checkPages(page, {
        [linkIn(await mail.next(GUEST, /./))]: "address-title",
        [SECURITY]: "security-title",
      });

      await open(other, "/app/login");
      await other.getByRole("link", { name: say("login-use-password") }).click();
      await field(other, "password").fill(PASSWORD);
      await check(other, "password step", say("login-title-company"));
      await follow(other, say("login-forgot"));
      await check(other, "recover-title");
      await field(other, "email").fill(email);
      await submit(other, say("login-send"));
      await enterCode(other, codeIn(await mail.next(email, /./)));
      await arriveAt(other, say("reset-title"));
      await typeNewPassword(other, PASSWORD);
      await expect(other.locator(".strength .bar")).toBeVisible();
      await check(other, "reset-title");
      await submit(other, say("reset-button"));
      await expect(notice(other)).toHaveText(say("notice-password-reset"));
      await checkPages(other, { [await issueLink(portal, email)]: "magic-title" });
    });

    test("a link's step-up", async ({ otherBrowser: other, portal, mail }) => {
      await portal.start({ ANTEROOM_SMTP_URL: mail.url, ANTEROOM_LINKS__STEP_UP: "true" });
      await useLink(other, await issueLink(portal, email));
      await check(other, "stepup-code-title");
    });

    test("the second factor's pages", async ({ page, otherBrowser: other, portal }) => {
      await open(page, `${HOME}/details`);
      await askAndConfirm(page, say("policy-require"));
      await check(page, "second-factor-enrol-title");
      await follow(page, say("authenticator-add"));
      await check(page, "authenticator-add");
      await field(page, "code").fill((await App.read(page)).nextCode());
      await submit(page, say("authenticator-confirm"));
      await check(page, "spare-codes-title");
      await checkPages(page, { [SECURITY]: "security-title" });
      await useLink(other, await issueLink(portal, email));
      await check(other, "second-factor-title");
    });
  });
});
