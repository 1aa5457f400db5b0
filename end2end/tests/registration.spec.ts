import { BILLING_IN_LONDON, LARKSPUR, LARKSPUR_ADDRESS, TIDEWATER } from "../support/applications";
import { expect, test, withAndWithoutJavaScript } from "../support/fixtures";
import { hydrated } from "../support/hydration";
import { completeLogin, signInAsNewAdmin, signOut, userMenuButton } from "../support/login";
import { arriveAt, button, expectError, fact, field, notice, open, rows } from "../support/page";
import {
  confirm,
  expectFilled,
  fill,
  section,
  seedCompany,
  submitRegistration,
} from "../support/registration";
import { holdRequests, recordPageLoads, recordPosts } from "../support/traffic";

const SECTIONS = [
  "Company",
  "Location",
  "Shipping address",
  "Billing address",
  "Main contact",
  "Payment terms",
];
const TERMS = [
  "Pay at checkout",
  "Due on receipt",
  "Due on fulfilment",
  "Net 7",
  "Net 15",
  "Net 30",
  "Net 45",
  "Net 60",
  "Net 90",
];

test.describe("the form", () => {
  test.beforeEach(({ page }) => open(page, "/app/register"));

  withAndWithoutJavaScript(() => {
    test("has six sections that collapse and open again", async ({ page }) => {
      await expect(page.locator("summary")).toHaveText(SECTIONS);
      for (const title of SECTIONS) {
        const summary = section(page, title).locator("summary").first();
        const control = section(page, title).locator("[name]:not([type=hidden])").first();
        await summary.click();
        await expect(control).toBeHidden();
        await summary.press("Enter");
        await expect(control).toBeVisible();
      }
    });

    test("asks for a billing address only when it is not the same as shipping", async ({
      page,
      mail,
    }) => {
      await expect(field(page, "billing_same_as_shipping")).toBeChecked();
      await expect(field(page, "billing_city")).toBeHidden();

      await fill(page, { ...LARKSPUR, billing_same_as_shipping: false });
      await button(page, "Register").click();
      await expectError(field(page, "billing_country_code"), "Country or region is required.");
      await expectError(field(page, "billing_city"), "City is required.");

      await fill(page, BILLING_IN_LONDON);
      await submitRegistration(page);
      await open(page, await mail.nextLink(LARKSPUR.email));
      await expect(fact(page, "Shipping address")).toHaveText(LARKSPUR_ADDRESS);
      await expect(fact(page, "Billing address")).toHaveText([
        "Priya Nair",
        "3 Specimen Row",
        "London",
        "SW1A 1AA",
        "United Kingdom",
      ]);
    });

    test("when refused, opens the section, focuses the first bad field and loses nothing", async ({
      page,
    }) => {
      const entries = {
        ...LARKSPUR,
        ...BILLING_IN_LONDON,
        shipping_address_2: 'Unit "B" & <rear>',
        shipping_postal_code: "123",
        email: "maya@example.com, jonas@example.com",
      };
      await fill(page, entries);
      for (const title of ["Shipping address", "Main contact"])
        await section(page, title).locator("summary").click();
      await button(page, "Register").click();

      await expect(field(page, "shipping_postal_code")).toBeFocused();
      await expect(field(page, "shipping_postal_code")).toBeInViewport();
      await expectError(
        field(page, "shipping_postal_code"),
        /^ZIP code is not valid for United States/,
      );
      await expect(field(page, "email")).toBeVisible();
      await expectError(field(page, "email"), /^E-mail address must be a single address/);
      await expect(page.locator("[aria-invalid=true]")).toHaveCount(2);
      await expectFilled(page, entries);
      await expect(page).toHaveURL("/app/register");

      await fill(page, { shipping_postal_code: "97205", email: LARKSPUR.email });
      await submitRegistration(page);
    });
  });

  test("copies the shipping address over billing fields that were filled and then hidden", async ({
    page,
    mail,
  }) => {
    await fill(page, { ...LARKSPUR, ...BILLING_IN_LONDON, billing_postal_code: "nonsense" });
    await field(page, "billing_same_as_shipping").check();
    await submitRegistration(page);

    await open(page, await mail.nextLink(LARKSPUR.email));
    await expect(fact(page, "Billing address")).toHaveText(LARKSPUR_ADDRESS);
  });

  test("follows the country without a page load", async ({ page }) => {
    const pageLoads = recordPageLoads(page);
    const country = field(page, "shipping_country_code");
    const province = field(page, "shipping_province");
    const postalCode = field(page, "shipping_postal_code");

    await country.selectOption({ label: "United States" });
    await expect(province).toHaveAccessibleName("State");
    await expect(postalCode).toHaveAccessibleName("ZIP code");
    await expect(postalCode).toHaveAccessibleDescription("For example, 95014");
    await province.selectOption({ label: "Washington" });

    // WA is a state of Australia too.
    await country.selectOption({ label: "Australia" });
    await expect(province).toContainText("Western Australia");
    await expect(province).toHaveValue("");

    await country.selectOption({ label: "Japan" });
    await expect(province).toHaveAccessibleName("Prefecture");
    await expect(province.locator("option:not([value=''])")).toHaveCount(47);
    await expect(postalCode).toHaveAccessibleDescription("For example, 154-0023");

    await country.selectOption({ label: "United Kingdom" });
    await expect(postalCode).toHaveAccessibleName("Postcode");
    await expect(postalCode).toHaveJSProperty("required", true);
    await expect(province).toBeHidden();

    await country.selectOption({ label: "United Arab Emirates" });
    await expect(province).toHaveAccessibleName("Emirate");
    await expect(province).toHaveJSProperty("required", true);
    await expect(postalCode).toBeHidden();

    await country.selectOption({ label: "Afghanistan" });
    await expect(postalCode).toHaveAccessibleName("Postal code (optional)");
    await expect(postalCode).toHaveJSProperty("required", false);
    expect(pageLoads).toEqual([]);
  });

  test("lets the billing address follow its own country", async ({ page }) => {
    await fill(page, {
      shipping_country_code: "US",
      billing_same_as_shipping: false,
      billing_country_code: "JP",
    });
    await expect(field(page, "billing_province")).toHaveAccessibleName("Prefecture");
    await expect(field(page, "shipping_province")).toHaveAccessibleName("State");
  });

  test("checks a field as it is left, and only that one", async ({ page }) => {
    await field(page, "email").fill("maya@");
    await page.keyboard.press("Tab");
    await expectError(field(page, "email"), /^E-mail address must be a single address/);
    await expect(page.locator("[aria-invalid=true]")).toHaveCount(1);
    await expect(field(page, "mobile_number")).toBeFocused();

    await field(page, "email").fill(LARKSPUR.email);
    await expect(field(page, "email")).toHaveAccessibleDescription(
      "We send a confirmation link here.",
    );
    await expect(page.locator("[aria-invalid=true]")).toHaveCount(0);
  });

  test("checks a postal code against its province, and again when that changes", async ({
    page,
  }) => {
    await fill(page, {
      shipping_country_code: "US",
      shipping_province: "TX",
      shipping_postal_code: "97205",
    });
    await page.keyboard.press("Tab");
    await expectError(
      field(page, "shipping_postal_code"),
      "97205 is usually in Oregon. Keep Texas?",
    );

    await field(page, "shipping_province").selectOption("OR");
    await expect(field(page, "shipping_postal_code")).toHaveAccessibleDescription(
      "For example, 95014",
    );
  });

  test("stores what people really type in its normal form", async ({ page, mail }) => {
    await fill(page, {
      ...LARKSPUR,
      ...BILLING_IN_LONDON,
      shipping_country_code: "JP",
      shipping_city: "Chiyoda",
      shipping_province: "JP-13",
      shipping_postal_code: "〒１００-０００１",
      billing_postal_code: "sw1a1aa",
      billing_phone: "+44 (0)20 7946 0958",
      email: " Maya@Example.COM ",
      mobile_number: "090-1234-5678",
    });
    await submitRegistration(page);

    await open(page, await mail.nextLink(LARKSPUR.email));
    await expect(fact(page, "Shipping address")).toContainText(["Tokyo Chiyoda"]);
    await expect(fact(page, "Billing address")).toContainText(["SW1A 1AA", "+442079460958"]);
    await expect(fact(page, "Main contact")).toHaveText([
      "Maya Okafor",
      LARKSPUR.email,
      "+819012345678",
    ]);
  });

  test("requires payment terms, and searches them without losing the choice", async ({ page }) => {
    const [terms, search] = [field(page, "payment_terms_id"), page.getByRole("searchbox")];
    const options = terms.getByRole("option");
    await expect(options).toHaveText(TERMS);
    await button(page, "Register").click();
    await expectError(terms, "Payment terms are required.");

    await search.fill("DUE");
    await expect(options).toHaveText(["Due on receipt", "Due on fulfilment"]);
    await search.fill("barter");
    await expect(page.getByText("No payment terms match.")).toBeVisible();
    await search.fill("45 net");
    await expect(options).toHaveText(["Net 45"]);
    await options.click();

    await search.fill("receipt");
    await expect(options).toHaveText(["Due on receipt", "Net 45"]);
    await search.clear();
    await expect(options).toHaveText(TERMS);
    await expect(terms).toHaveValue("net-45");
  });

  test("says that a company name or an address is taken, whatever its case", async ({
    page,
    mail,
  }) => {
    await seedCompany(page, mail, LARKSPUR);
    await fill(page, {
      ...TIDEWATER,
      company_name: "LARKSPUR example goods",
      email: "MAYA@example.com",
    });
    await button(page, "Register").click();
    await expectError(field(page, "company_name"), "This company name is already taken.");
    await expectError(field(page, "email"), "This e-mail address already has an account.");
  });

  test("posts once when its button is pressed twice", async ({ page }) => {
    await fill(page, LARKSPUR);
    const posts = recordPosts(page, "/forms/register");
    const release = await holdRequests(page, "**/forms/register");
    await button(page, "Register").dblclick();
    await expect(button(page, "Register")).toHaveAttribute("aria-busy", "true");
    release();

    await arriveAt(page, "Sign in");
    expect(posts).toHaveLength(1);
  });

  test("keeps markup in names as text, on every page that shows them", async ({
    page,
    mail,
    portal,
  }) => {
    const markup = `</script><img src=x>"'&amp;`;
    await fill(page, {
      ...LARKSPUR,
      company_name: markup,
      location_name: markup,
      first_name: markup,
    });
    await submitRegistration(page);

    const link = await mail.nextLink(LARKSPUR.email);
    await open(page, link);
    await expect(fact(page, "Company")).toHaveText(markup);
    await confirm(page, link);
    await expect(notice(page)).toContainText(markup);

    await completeLogin(page, mail, LARKSPUR.email);
    await expect(page).toHaveTitle(`${markup} · Anteroom`);
    await expect(page.getByRole("heading", { name: markup })).toHaveCount(3);
    await expect(userMenuButton(page)).toHaveAccessibleName(`Account menu for ${markup} Okafor`);
    await expect(page.locator("img")).toHaveCount(0);

    await signOut(page);
    await signInAsNewAdmin(page, mail, portal);
    for (const list of ["/admin/users", "/admin/companies"]) {
      await open(page, list);
      await expect(rows(page).filter({ hasText: markup })).toHaveCount(1);
      await expect(page.locator("img")).toHaveCount(0);
    }
  });

  test.describe("without JavaScript", () => {
    test.use({ javaScriptEnabled: false });

    test("takes a province by its name", async ({ page, mail }) => {
      const inMontreal = {
        shipping_country_code: "CA",
        shipping_city: "Montréal",
        shipping_province: "québec",
        shipping_postal_code: "h3z2y7",
      };
      await fill(page, { ...LARKSPUR, ...inMontreal });
      await submitRegistration(page);

      await open(page, await mail.nextLink(LARKSPUR.email));
      await expect(fact(page, "Shipping address")).toContainText(["Montréal, Quebec H3Z 2Y7"]);
    });

    test("offers no search box that could not work", async ({ page }) => {
      await expect(field(page, "payment_terms_id")).toBeVisible();
      await expect(page.getByRole("searchbox")).toBeHidden();
    });

    test("makes one registration of two posts", async ({ page, context, mail, portal }) => {
      const twin = await context.newPage();
      await open(twin, "/app/register");
      for (const tab of [page, twin]) await fill(tab, LARKSPUR);
      for (const tab of [page, twin]) await submitRegistration(tab);

      await signInAsNewAdmin(page, mail, portal);
      await open(page, "/admin/registrations");
      await expect(rows(page)).toHaveCount(1);
      expect(
        mail.deliveries.filter(({ recipients }) => recipients.includes(LARKSPUR.email)),
      ).toHaveLength(1);
    });
  });
});

test.describe("before the wasm arrives", () => {
  test("what is typed and chosen is kept", async ({ page }) => {
    const release = await holdRequests(page, "**/*.wasm");
    await page.goto("/app/register", { waitUntil: "domcontentloaded" });
    const entries = { ...LARKSPUR, ...BILLING_IN_LONDON };
    await fill(page, { ...entries, shipping_province: "oregon" });
    await field(page, "email").focus();
    release();
    await hydrated(page);

    await expect(field(page, "shipping_province")).toHaveAccessibleName("State");
    await expect(field(page, "billing_postal_code")).toHaveAccessibleName("Postcode");
    await expectFilled(page, entries);
    await expect(field(page, "email")).toBeFocused();
    await submitRegistration(page);
  });

  test("a refused plain post comes back as a form that hydrates", async ({ page }) => {
    const release = await holdRequests(page, "**/*.wasm");
    await page.goto("/app/register", { waitUntil: "domcontentloaded" });
    const entries = { ...LARKSPUR, location_name: "</script><!--", shipping_postal_code: "123" };
    await fill(page, entries);
    await button(page, "Register").click();
    await expectError(field(page, "shipping_postal_code"), /^ZIP code is not valid/);
    release();
    await hydrated(page);

    await expectFilled(page, entries);
    await field(page, "shipping_postal_code").fill("97205");
    await expect(page.locator("[aria-invalid=true]")).toHaveCount(0);
    await submitRegistration(page);
  });
});
