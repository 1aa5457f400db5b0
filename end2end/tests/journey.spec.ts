import { LARKSPUR, LARKSPUR_ADDRESS, TIDEWATER } from "../support/applications";
import { expect, test, withAndWithoutJavaScript } from "../support/fixtures";
import {
  ADMIN,
  completeLogin,
  requestCode,
  signIn,
  signInAsNewAdmin,
  signOut,
  userMenuButton,
} from "../support/login";
import { arriveAt, button, fact, field, notice, open, rows } from "../support/page";
import {
  confirm,
  fill,
  seedCompany,
  seedRegistration,
  submitRegistration,
} from "../support/registration";
import { switcherButton } from "../support/switcher";

withAndWithoutJavaScript(() => {
  test("a company registers, verifies, signs in, sees its page and signs out", async ({
    page,
    mail,
  }) => {
    await open(page, "/");
    await page.getByRole("link", { name: "Register your company" }).click();
    await arriveAt(page, "Register your company");
    await fill(page, LARKSPUR);
    await submitRegistration(page);
    await expect(notice(page)).toContainText(`we have sent an e-mail to ${LARKSPUR.email}`);

    await confirm(page, await mail.nextLink(LARKSPUR.email));
    await expect(notice(page)).toHaveText(
      `Your e-mail address is verified and ${LARKSPUR.company_name} is ready.`,
    );
    await expect(field(page, "email")).toHaveValue(LARKSPUR.email);

    await completeLogin(page, mail, LARKSPUR.email);
    await expect(page).toHaveURL("/app/larkspur-example-goods");
    await arriveAt(page, LARKSPUR.company_name);
    await expect(page.getByRole("heading", { name: LARKSPUR.location_name })).toBeVisible();
    await expect(fact(page, "Shipping address")).toHaveText(LARKSPUR_ADDRESS);
    await expect(fact(page, "Billing address")).toHaveText(LARKSPUR_ADDRESS);
    await expect(fact(page, "Payment terms")).toHaveText("Net 30");

    await page.getByRole("link", { name: "Team" }).click();
    await expect(rows(page)).toHaveText([/Maya Okafor.*Company admin/]);

    await signOut(page);
    await expect(notice(page)).toHaveText("You are signed out.");
    await open(page, "/app/larkspur-example-goods");
    await arriveAt(page, "Sign in");
  });

  test("an admin made on the command line signs in, sees the lists and signs out", async ({
    page,
    mail,
    portal,
  }) => {
    await seedCompany(page, mail, LARKSPUR);
    await seedRegistration(page, mail, TIDEWATER);
    expect(await portal.run("admin", "create", ADMIN)).toContain(`${portal.url}/admin/login`);

    await open(page, "/admin");
    await arriveAt(page, "Admin sign-in");
    await completeLogin(page, mail, ADMIN);
    await expect(page).toHaveURL("/admin");

    const follow = (name: string) =>
      page.getByRole("navigation").getByRole("link", { name, exact: true }).click();
    await follow("Users");
    await expect(rows(page)).toHaveText([
      /admin@.*Owner.*Active/,
      /jonas@.*Unverified/,
      /maya@.*Active/,
    ]);
    await follow("Companies");
    await expect(rows(page)).toHaveText([/Larkspur Example Goods/]);
    await follow("Registrations");
    await expect(rows(page)).toHaveText([/Tidewater Sample Supply/]);
    await follow("Audit log");
    await expect(rows(page).filter({ hasText: /^Sign-in/ })).toHaveText([
      /admin@.*Succeeded.*Web · 127\.0\.0\.1/,
    ]);

    await signOut(page);
    await open(page, "/admin/users");
    await arriveAt(page, "Admin sign-in");
  });

  test("the user menu works by keyboard", async ({ page, mail }) => {
    await seedCompany(page, mail, LARKSPUR);
    await signIn(page, mail, LARKSPUR.email);

    for (const stop of [
      page.getByText("Skip to content"),
      page.getByRole("link", { name: "Anteroom" }),
      switcherButton(page),
      userMenuButton(page),
    ]) {
      await page.keyboard.press("Tab");
      await expect(stop).toBeFocused();
    }
    await page.keyboard.press("Enter");
    await expect(page.getByRole("banner").getByText(LARKSPUR.email)).toBeVisible();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Escape");
    await expect(button(page, "Sign out")).toBeHidden();
    await expect(userMenuButton(page)).toBeFocused();

    await page.keyboard.press("Space");
    await page.keyboard.press("Tab");
    await expect(page.getByRole("link", { name: "Your profile" })).toBeFocused();
    await page.keyboard.press("Tab");
    await expect(page.getByRole("link", { name: "Security" })).toBeFocused();
    await page.keyboard.press("Tab");
    await expect(button(page, "Sign out")).toBeFocused();
    await page.keyboard.press("Enter");
    await expect(notice(page)).toHaveText("You are signed out.");
  });
});

test("a company user reaches neither the admin panel nor another company", async ({
  page,
  mail,
}) => {
  await seedCompany(page, mail, LARKSPUR);
  await seedCompany(page, mail, TIDEWATER);
  await signIn(page, mail, LARKSPUR.email);

  for (const path of [
    "/admin",
    "/admin/users",
    "/admin/companies",
    "/admin/registrations",
    "/admin/activity",
  ]) {
    expect((await open(page, path))?.status(), path).toBe(403);
    await arriveAt(page, "No access");
  }
  for (const path of ["/app/tidewater-sample-supply", "/app/tidewater-sample-supply/team"]) {
    expect((await open(page, path))?.status(), path).toBe(404);
    await arriveAt(page, "Page not found");
  }
});

test("an admin does not reach the company panel", async ({ page, mail, portal }) => {
  await seedCompany(page, mail, LARKSPUR);
  await signInAsNewAdmin(page, mail, portal);

  for (const path of ["/app", "/app/larkspur-example-goods", "/app/larkspur-example-goods/team"]) {
    expect((await open(page, path))?.status(), path).toBe(403);
    await arriveAt(page, "No access");
  }
});

test("the wrong panel's login answers as usual and sends nothing", async ({
  page,
  mail,
  portal,
}) => {
  await seedCompany(page, mail, LARKSPUR);
  await open(page, "/admin/login");
  await requestCode(page, LARKSPUR.email);
  await expect(notice(page)).toHaveText("If this address has an account, we have sent it a code.");
  await button(page, "Use another address").click();
  await arriveAt(page, "Admin sign-in");

  // A code that was asked for later has arrived by the end of this.
  await signInAsNewAdmin(page, mail, portal);
  const codes = mail.deliveries.filter((delivery) => delivery.mail.subject?.includes("code"));
  expect(codes.map(({ recipients }) => recipients)).toEqual([[ADMIN]]);
});

test("an avatar shows an initial of any script, on its owner's own gradient", async ({
  page,
  mail,
  portal,
}) => {
  await seedCompany(page, mail, { ...LARKSPUR, first_name: "élodie" });
  await seedCompany(page, mail, { ...TIDEWATER, first_name: "明子" });
  await signInAsNewAdmin(page, mail, portal);
  await open(page, "/admin/users");

  await expect(rows(page).locator(".avatar")).toHaveText(["R", "明", "É"]);
  const gradients = await page
    .locator(".avatar:visible")
    .evaluateAll((avatars) =>
      avatars.map((avatar) =>
        [...avatar.querySelectorAll("stop")].map((stop) => getComputedStyle(stop).stopColor).join(),
      ),
    );
  const [inTopBar, ...inList] = gradients;
  expect(inTopBar).toBe(inList[0]);
  expect(new Set(inList).size).toBe(3);
});
