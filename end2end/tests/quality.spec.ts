import type { Request } from "@playwright/test";
import { LONG_NAMES } from "../support/applications";
import { audit } from "../support/audit";
import { expect, test } from "../support/fixtures";
import { ADMIN, enterCode, requestCode, signIn } from "../support/login";
import { arriveAt, button, expectError, field, open } from "../support/page";
import { fill, seedRegistration } from "../support/registration";

test.describe("accessible and within 360 px, in light and dark", () => {
  test.describe.configure({ timeout: 180_000 });

  test("home and the 404 page", async ({ page }) => {
    await open(page, "/");
    await arriveAt(page, "Your wholesale account");
    await audit(page, "home");
    expect((await open(page, "/nowhere"))?.status()).toBe(404);
    await audit(page, "404");
  });

  test("the logins", async ({ page }) => {
    await open(page, "/admin/login");
    await arriveAt(page, "Admin sign-in");
    await audit(page, "admin login");
    await open(page, "/app/login");
    await arriveAt(page, "Sign in");
    await audit(page, "login");
    await requestCode(page, LONG_NAMES.email);
    await audit(page, "code step");
    await enterCode(page, "12345");
    await button(page, "Sign in").click();
    await expectError(field(page, "code"), "Code must have 6 digits.");
    await audit(page, "refused code");
  });

  test("registration", async ({ page }) => {
    await open(page, "/app/register");
    await audit(page, "empty registration");
    await fill(page, {
      shipping_country_code: "US",
      billing_same_as_shipping: false,
      payment_terms_id: "net-30",
    });
    await button(page, "Register").click();
    await expectError(field(page, "company_name"), "Company name is required.");
    await audit(page, "refused registration");
  });

  test("verification", async ({ page, mail }) => {
    await open(page, await seedRegistration(page, mail, LONG_NAMES));
    await arriveAt(page, "Confirm your registration");
    await audit(page, "confirmation");
    await signIn(page, mail, LONG_NAMES.email);
    await arriveAt(page, "Verify your e-mail address");
    await audit(page, "prompt");
  });

  test("the first run", async ({ page, portal }) => {
    await portal.start();
    await open(page, portal.printedLink("/admin/setup"));
    await arriveAt(page, "Create the first admin");
    await audit(page, "setup");

    await portal.run("admin", "create", ADMIN);
    await page.request.post("/api/v1/registrations", { data: LONG_NAMES });
    await page.request.post("/api/v1/auth/request", { data: { email: ADMIN } });
    await expect(async () => {
      await open(page, portal.printedLink("/inbox"));
      expect(await page.getByRole("article").count()).toBe(2);
    }).toPass({ timeout: 15_000 });
    await audit(page, "inbox");
  });
});

test(
  "the login page transfers at most 150,000 bytes from a cold cache",
  { tag: "@release" },
  async ({ page }) => {
    const requests: Request[] = [];
    page.on("request", (request) => requests.push(request));
    await open(page, "/app/login");
    // The headless shell has no tab to show the icon in, and does not ask for it.
    const icon = await page.locator("link[rel=icon]").evaluate(({ href }: HTMLLinkElement) => href);
    if (!requests.some((request) => request.url() === icon))
      await page.evaluate((src) => Object.assign(new Image(), { src }).decode(), icon);

    const sizes = await Promise.all(requests.map((request) => request.sizes()));
    const bytes = sizes.reduce(
      (sum, size) => sum + size.responseHeadersSize + size.responseBodySize,
      0,
    );
    console.log(`The login page transfers ${bytes} bytes in ${requests.length} requests.`);
    const wasm = sizes[requests.findIndex((request) => request.url().endsWith(".wasm"))];
    expect(wasm?.responseBodySize, "the wasm is counted").toBeGreaterThan(10_000);
    expect(bytes).toBeLessThanOrEqual(150_000);
  },
);

for (const path of ["/app/login", "/admin/login"]) {
  test(`the wasm of ${path} holds no other page's island`, async ({ page }) => {
    const arrival = page.waitForResponse("**/*.wasm");
    await open(page, path);
    const wasm = await page.request.get((await arrival).url());
    const module = await WebAssembly.compile(new Uint8Array(await wasm.body()));
    // Leptos exports an island under its name and a hash.
    const islands = WebAssembly.Module.exports(module).flatMap(
      ({ name }) => /^([A-Z]\w*?)_\d+$/.exec(name)?.[1] ?? [],
    );
    expect(islands).toEqual(["Login"]);
  });
}
