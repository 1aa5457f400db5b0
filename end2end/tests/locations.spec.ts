import { DEPOT, LARKSPUR } from "../support/applications";
import { expect, test, withAndWithoutJavaScript } from "../support/fixtures";
import { signIn } from "../support/login";
import { button, card, expectError, field, follow, notice, submit } from "../support/page";
import { askAndConfirm } from "../support/question";
import { expectFilled, fill, seedCompany } from "../support/registration";

withAndWithoutJavaScript(() => {
  test("a location is added, edited and removed, but never the last", async ({ page, mail }) => {
    await seedCompany(page, mail, LARKSPUR);
    await signIn(page, mail, LARKSPUR.email);
    await follow(page, "Locations");

    await follow(page, "Add location");
    await expect(field(page, "payment_terms_id")).toHaveCount(0);
    await fill(page, { ...DEPOT, shipping_postal_code: "981" });
    await button(page, "Add location").click();
    await expectError(field(page, "shipping_postal_code"), /^ZIP code is not valid/);
    await fill(page, { shipping_postal_code: DEPOT.shipping_postal_code });
    await submit(page, "Add location");
    await expect(card(page, DEPOT.location_name)).toContainText("Seattle, Washington 98101");

    await follow(card(page, DEPOT.location_name), "Edit");
    await expectFilled(page, DEPOT);
    await fill(page, { location_name: "Harbour depot", shipping_address_1: "9 Sample Quay" });
    await submit(page, "Save");
    await expect(card(page, "Harbour depot")).toContainText("9 Sample Quay");

    await askAndConfirm(card(page, LARKSPUR.location_name), "Remove");
    await expect(notice(page)).toHaveText("The location is removed.");
    await expect(page.getByRole("heading", { level: 2 })).toHaveText(["Harbour depot"]);
    await expect(button(page, "Remove")).toHaveCount(0);
  });
});
