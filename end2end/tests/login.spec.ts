import { createServer } from "node:http";
import type { Page } from "@playwright/test";
import { LARKSPUR, TIDEWATER } from "../support/applications";
import { expect, test, withAndWithoutJavaScript } from "../support/fixtures";
import { hydrated } from "../support/hydration";
import {
  completeLogin,
  enterCode,
  otherThan,
  requestCode,
  secondsLeft,
  userMenuButton,
} from "../support/login";
import { listenOnFreePort } from "../support/free-port";
import { LOOPBACK } from "../support/loopback";
import { arriveAt, button, expectError, field, notice, open } from "../support/page";
import { seedCompany } from "../support/registration";
import { MANY_MAILS } from "../support/security";
import { holdRequests, recordPageLoads, recordPosts } from "../support/traffic";

const { email } = LARKSPUR;
const COMPANY_PAGE = "/app/larkspur-example-goods";
const SENT = "If this address has an account, we have sent it a code.";
const RESENT =
  "If this address has an account, we have sent it a new code. Earlier codes no longer work.";
const EXPIRED = "This sign-in has expired. Ask for a new code to start again.";

async function resend(page: Page): Promise<void> {
  await button(page, "Resend code").click();
  await expect(notice(page)).toHaveText(RESENT);
}

test.beforeEach(async ({ page, mail }) => {
  await seedCompany(page, mail, LARKSPUR);
  await open(page, "/app/login");
});

withAndWithoutJavaScript(() => {
  test("the e-mail step is focused, links to registration and keeps a refused address", async ({
    page,
  }) => {
    await expect(field(page, "email")).toBeFocused();
    await expect(page.getByRole("link", { name: "Register your company" })).toHaveAttribute(
      "href",
      "/app/register",
    );

    await page.keyboard.type("Maya maya@example.com");
    await page.keyboard.press("Enter");
    await expectError(field(page, "email"), /^E-mail address must be a single address/);
    await expect(field(page, "email")).toHaveValue("Maya maya@example.com");
    await expect(field(page, "email")).toBeFocused();
  });

  test("a wrong code is refused at its field, and the right one still works", async ({
    page,
    mail,
  }) => {
    await requestCode(page, " MAYA@Example.com ");
    const code = await mail.nextCode(email);
    await enterCode(page, otherThan(code));
    await expectError(field(page, "code"), "That code is not right. 4 attempts left.");
    await expect(field(page, "code")).toBeFocused();

    await enterCode(page, code);
    await expect(page).toHaveURL(COMPANY_PAGE);
  });

  test("another address can be used", async ({ page, mail }) => {
    await requestCode(page, "typo@example.com");
    await expect(notice(page)).toHaveText(SENT);
    await button(page, "Use another address").click();
    await arriveAt(page, "Sign in");
    await expect(field(page, "email")).toBeFocused();
    await expect(notice(page)).toHaveCount(0);

    await completeLogin(page, mail, email);
    await expect(page).toHaveURL(COMPANY_PAGE);
  });

  test("the login returns to the page first asked for", async ({ page, mail }) => {
    await open(page, `${COMPANY_PAGE}/team?from=mail&page=1`);
    await completeLogin(page, mail, email);
    await expect(page).toHaveURL(`${COMPANY_PAGE}/team?from=mail&page=1`);
  });

  for (const remember of [true, false]) {
    test(`the login ${remember ? "lasts 30 days if" : "ends with the browser unless"} remembered`, async ({
      page,
      context,
      mail,
    }) => {
      await page.getByLabel("Remember me on this device").setChecked(remember);
      await completeLogin(page, mail, email);

      const { expires } = (await context.cookies()).find(
        ({ name }) => name === "anteroom_session",
      )!;
      const days = expires === -1 ? "none" : Math.round((expires - Date.now() / 1000) / 86_400);
      expect(days).toBe(remember ? 30 : "none");
    });
  }
});

test("the code step replaces the e-mail step without a page load", async ({ page }) => {
  const pageLoads = recordPageLoads(page);
  await requestCode(page, email);

  await expect(page.getByText(`Enter the 6-digit code for ${email}.`)).toBeVisible();
  const input = page.getByRole("textbox");
  await expect(input).toHaveCount(1);
  await expect(input).toBeFocused();
  await expect(input).toHaveAttribute("autocomplete", "one-time-code");
  await expect(input).toHaveAttribute("inputmode", "numeric");
  expect(pageLoads).toEqual([]);
});

test("a typed code submits itself once when full, and shows that it is on its way", async ({
  page,
  mail,
}) => {
  await requestCode(page, email);
  const code = await mail.nextCode(email);
  const posts = recordPosts(page);
  const release = await holdRequests(page, "**/forms/login/verify");

  await field(page, "code").pressSequentially(code.slice(0, 5));
  await expect(button(page, "Sign in")).not.toHaveAttribute("aria-busy");
  await page.keyboard.type(code.slice(5));
  await expect(button(page, "Sign in")).toHaveAttribute("aria-busy", "true");
  await page.keyboard.press("Enter");
  release();

  await expect(page).toHaveURL(COMPANY_PAGE);
  expect(posts).toEqual(["/forms/login/verify"]);
});

for (const [spelling, spell] of Object.entries<(code: string) => string>({
  "with spaces": (code) => ` ${code.slice(0, 3)} ${code.slice(3)} `,
  "in Persian digits": (code) => code.replace(/\d/g, (digit) => "۰۱۲۳۴۵۶۷۸۹".charAt(Number(digit))),
})) {
  test(`a code pasted ${spelling} signs in`, async ({ page, context, mail }) => {
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await requestCode(page, email);
    await page.evaluate(
      (text) => navigator.clipboard.writeText(text),
      spell(await mail.nextCode(email)),
    );
    await field(page, "code").press("ControlOrMeta+V");
    await expect(page).toHaveURL(COMPANY_PAGE);
  });
}

test("a wrong code can be typed over at once", async ({ page, mail }) => {
  await requestCode(page, email);
  const code = await mail.nextCode(email);
  await enterCode(page, otherThan(code));
  await expect(field(page, "code")).toHaveJSProperty("selectionStart", 0);

  await page.keyboard.type(code);
  await expect(page).toHaveURL(COMPANY_PAGE);
});

test("another address starts with an empty code field and its own name", async ({ page, mail }) => {
  await seedCompany(page, mail, TIDEWATER);
  await requestCode(page, email);
  await enterCode(page, otherThan(await mail.nextCode(email)));
  await expectError(field(page, "code"), /not right/);
  await button(page, "Use another address").click();
  await requestCode(page, TIDEWATER.email);

  await expect(field(page, "code")).toHaveValue("");
  await expect(field(page, "code")).not.toHaveAttribute("aria-invalid");
  await enterCode(page, await mail.nextCode(TIDEWATER.email));
  await arriveAt(page, TIDEWATER.company_name);
});

test("the countdown ticks and survives a reload", async ({ page }) => {
  await requestCode(page, email);
  await expect(button(page, "Resend code")).toBeDisabled();
  const atFirst = await secondsLeft(page);
  expect(atFirst).toBeLessThanOrEqual(30);
  await expect.poll(() => secondsLeft(page)).toBeLessThan(atFirst - 2);

  await page.reload();
  await arriveAt(page, "Check your e-mail");
  await expect(button(page, "Resend code")).toBeDisabled();
  const afterReload = await secondsLeft(page);
  expect(afterReload).toBeLessThan(atFirst);
  await expect.poll(() => secondsLeft(page)).toBeLessThan(afterReload);
});

test.describe("resending", () => {
  test.use({ settings: { ANTEROOM_CODES__RESEND_SECONDS: "1" } });

  withAndWithoutJavaScript(() => {
    test("has its own notice, and a replaced code is answered as such", async ({ page, mail }) => {
      await requestCode(page, email);
      await expect(notice(page)).toHaveText(SENT);
      const replaced = await mail.nextCode(email);
      await resend(page);
      const newest = await mail.nextCode(email);

      await enterCode(page, replaced);
      await expectError(field(page, "code"), /^A newer code was sent at \d\d:\d\d:\d\d UTC/);
      await enterCode(page, newest);
      await expect(page).toHaveURL(COMPANY_PAGE);
    });
  });

  test.describe("where the limit allows it", () => {
    test.use({ settings: { ...MANY_MAILS, ANTEROOM_CODES__RESEND_SECONDS: "1" } });

    test("sends a new code each time", async ({ page, mail }) => {
      await requestCode(page, email);
      await mail.nextCode(email);
      for (let resends = 0; resends < 2; resends++) {
        await resend(page);
        expect(await mail.nextCode(email)).toMatch(/^\d{6}$/);
      }
    });
  });

  test("does not give back used attempts", async ({ page, mail }) => {
    await requestCode(page, email);
    await enterCode(page, otherThan(await mail.nextCode(email)));
    await expectError(field(page, "code"), /4 attempts left/);
    await resend(page);
    await enterCode(page, otherThan(await mail.nextCode(email)));
    await expectError(field(page, "code"), /3 attempts left/);
  });

  for (const [whose, address] of [
    ["a known", email],
    ["an unknown", "nobody@example.com"],
  ] as const) {
    test(`counts down to the server's limit for ${whose} address`, async ({ page }) => {
      await requestCode(page, address);
      await resend(page);
      await expect(button(page, "Resend code")).toBeDisabled();
      expect(await secondsLeft(page)).toBeGreaterThan(30);

      await page.reload();
      await hydrated(page);
      await expect(button(page, "Resend code")).toBeDisabled();
      expect(await secondsLeft(page)).toBeGreaterThan(30);
    });
  }

  test.describe("without JavaScript", () => {
    test.use({ javaScriptEnabled: false });

    test("states the wait once the limit is reached, and the last code still works", async ({
      page,
      mail,
    }) => {
      await requestCode(page, email);
      await mail.nextCode(email);
      await resend(page);
      await button(page, "Resend code").click();
      await expect(notice(page)).toHaveText(/no new one was sent\. Try again in \d+ seconds/);

      await enterCode(page, await mail.nextCode(email));
      await expect(page).toHaveURL(COMPANY_PAGE);
    });
  });
});

test.describe("an expired flow", () => {
  test.use({
    settings: { ANTEROOM_CODES__MAIL_SECONDS: "2", ANTEROOM_CODES__RESEND_SECONDS: "3" },
  });

  // The countdown outlasts the flow, so its end shows that the flow has expired.
  test.beforeEach(async ({ page }) => {
    await requestCode(page, email);
    await expect(button(page, "Resend code")).toBeEnabled();
  });

  for (const [action, act] of Object.entries<(page: Page) => Promise<unknown>>({
    "a code": (page) => enterCode(page, "123456"),
    "a resend": (page) => button(page, "Resend code").click(),
    "a reload": (page) => page.reload(),
  })) {
    test(`restarts with a message and the address on ${action}`, async ({ page }) => {
      await act(page);
      await arriveAt(page, "Sign in");
      await expect(notice(page)).toHaveText(EXPIRED);
      await expect(field(page, "email")).toHaveValue(email);
    });
  }
});

test("the login never leads to another site", async ({ page, mail }) => {
  const otherSite = createServer((_, response) => response.end("Another site"));
  const host = `${LOOPBACK}:${await listenOnFreePort(otherSite)}`;
  try {
    await open(page, `/app/login?next=//${host}`);
    // The form is not trusted either.
    await requestCode(page, email);
    await page
      .locator("[name=next]")
      .first()
      .evaluate((input, next) => input.setAttribute("value", next), `//${host}`);
    await enterCode(page, await mail.nextCode(email));
    await expect(page).toHaveURL(COMPANY_PAGE);

    for (const next of [
      `http://${host}`,
      `//${host}`,
      `/\\${host}`,
      `/\t/${host}`,
      `/.//${host}`,
    ]) {
      await open(page, `/app/login?${new URLSearchParams({ next })}`);
      await expect(page, next).toHaveURL(COMPANY_PAGE);
    }
  } finally {
    otherSite.close().closeAllConnections();
  }
});

test.describe("before the wasm arrives", () => {
  test("a buyer signs in with plain posts", async ({ page, mail }) => {
    await holdRequests(page, "**/*.wasm");
    await page.goto("/app/login", { waitUntil: "domcontentloaded" });
    const pageLoads = recordPageLoads(page);

    await field(page, "email").fill(email);
    await button(page, "Send code").click();
    await field(page, "code").fill(await mail.nextCode(email));
    await button(page, "Sign in").click();

    await expect(userMenuButton(page)).toBeVisible();
    await expect(page).toHaveURL(COMPANY_PAGE);
    expect(pageLoads).toEqual(
      expect.arrayContaining(["/forms/login/request", "/forms/login/verify"]),
    );
  });

  test("what is typed and ticked is kept, and the hydrated form sends it", async ({
    page,
    mail,
  }) => {
    const release = await holdRequests(page, "**/*.wasm");
    await page.goto("/app/login", { waitUntil: "domcontentloaded" });
    await field(page, "remember").check();
    await field(page, "email").pressSequentially(email.slice(0, 6));
    release();
    await hydrated(page);

    await expect(field(page, "remember")).toBeChecked();
    await page.keyboard.type(email.slice(6));
    await expect(field(page, "email")).toHaveValue(email);
    const pageLoads = recordPageLoads(page);
    await page.keyboard.press("Enter");
    await arriveAt(page, "Check your e-mail");
    expect(pageLoads).toEqual([]);
    await enterCode(page, await mail.nextCode(email));
    await expect(page).toHaveURL(COMPANY_PAGE);
  });
});
