import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { chooseFile, PDF } from "../support/application-form";
import { type Entries, LARKSPUR } from "../support/applications";
import { audit } from "../support/audit";
import { expect, test, withAndWithoutJavaScript } from "../support/fixtures";
import { ADMIN, completeLogin, signIn, signInAsNewAdmin } from "../support/login";
import {
  arriveAt,
  button,
  card,
  expectError,
  fact,
  field,
  follow,
  notice,
  open,
  submit,
} from "../support/page";
import {
  confirm,
  expectFilled,
  fill,
  seedCompany,
  submitRegistration,
} from "../support/registration";
import { awaitState } from "../support/store";

const CONSENT = "I accept the terms of trade.";
const NET_15 = "gid://shopify/PaymentTermsTemplate/3";

async function addQuestion(page: Page, entries: Entries): Promise<void> {
  await follow(page, "Add a question");
  await fill(page, entries);
  await submit(page, "Save");
  await arriveAt(page, "Registration form");
}

withAndWithoutJavaScript(() => {
  test("a merchant designs the form, asks for more, and approves with a preset", async ({
    page,
    otherBrowser: applicant,
    mail,
    portal,
    store,
    javaScriptEnabled,
  }) => {
    test.setTimeout(240_000);
    // axe needs scripts.
    const inspect = async (seen: Page, state: string) => javaScriptEnabled && audit(seen, state);
    const catalog = await store.act("add_catalog", { title: "Trade prices" });
    await portal.start({
      ANTEROOM_SMTP_URL: mail.url,
      ANTEROOM_REQUIRE_APPROVAL: "true",
      ...store.settings,
    });
    await signInAsNewAdmin(page, mail, portal);

    await test.step("the form", async () => {
      await follow(page, "Registration form");
      await addQuestion(page, {
        label: "Do you resell?",
        type: "yes_no",
        required: true,
        metafield: true,
      });
      await follow(page, "Add a question");
      await fill(page, {
        label: "Resale certificate",
        type: "file",
        certificate: true,
        required: true,
      });
      await field(page, "show_if").selectOption("do_you_resell\ttrue");
      await inspect(page, "question editor");
      await submit(page, "Save");
      await addQuestion(page, { label: CONSENT, type: "consent", required: true });
      await fill(page, { tax_id: "required" });
      await submit(page, "Save");
      await inspect(page, "form designer");
      await follow(page, "Preview");
      await expect(page.getByText("Do you resell?", { exact: true })).toBeVisible();
      await inspect(page, "preview");
    });

    await test.step("the preset", async () => {
      await open(page, "/admin/presets");
      await follow(page, "Add a preset");
      await fill(page, {
        name: "Reseller",
        catalog,
        order_review: true,
        deposit: "20",
        exempt_by_certificate: true,
      });
      await field(page, "payment_terms_id").selectOption({ label: "Net 15" });
      await inspect(page, "preset editor");
      await submit(page, "Save");
      await inspect(page, "presets");
    });

    await test.step("the application", async () => {
      const { first_name: _first, last_name: _last, ...unnamed } = LARKSPUR;
      await open(applicant, "/app/register");
      await fill(applicant, { ...unnamed, tax_id: "00-1234567" });
      const certificate = applicant.getByLabel("Resale certificate");
      await expect(certificate).toBeHidden();
      await applicant.getByRole("radio", { name: "Yes" }).check();
      await chooseFile(applicant, "Resale certificate", "resale.pdf");
      await fill(applicant, {
        "answers.resale_certificate.state": "US-CA",
        "answers.resale_certificate.expires_on": "2099-01-31",
      });
      await applicant.getByLabel(CONSENT).check();
      await inspect(applicant, "application");
      await submit(applicant, "Register");

      await expectError(field(applicant, "tax_id"), /^EIN does not have the format/);
      await expect(applicant.getByLabel("Keep resale.pdf")).toBeChecked();
      await inspect(applicant, "refused application");
      await field(applicant, "tax_id").fill("EIN 04-2103594");
      await submitRegistration(applicant);
      await confirm(applicant, await mail.nextLink(LARKSPUR.email));
    });

    const review = await mail.nextLink(ADMIN, /waits for approval/);
    await test.step("the question and its reply", async () => {
      await open(page, review);
      await expect(fact(page, "Do you resell?")).toHaveText(["Yes"]);
      await expect(page.getByRole("main")).toContainText(
        `${LARKSPUR.first_name} ${LARKSPUR.last_name}`,
      );
      const [download] = await Promise.all([
        page.waitForEvent("download"),
        page.getByRole("link", { name: "resale.pdf" }).click(),
      ]);
      expect(await readFile(await download.path())).toEqual(PDF);
      await field(page, "message").fill("Please send your business licence.");
      await submit(page, "Send the question");

      await open(applicant, await mail.nextLink(LARKSPUR.email, /^A question/));
      await completeLogin(applicant, mail, LARKSPUR.email);
      await expect(card(applicant, "Messages")).toContainText("Please send your business licence.");
      await inspect(applicant, "status");
      await field(applicant, "message").fill("Here it is.");
      await chooseFile(applicant, /^Document/, "licence.pdf", Buffer.from("Not a PDF"));
      await submit(applicant, "Send");
      await expect(applicant.getByText("This file is not a PDF, JPEG or PNG.")).toBeVisible();
      await chooseFile(applicant, /^Document/, "licence.pdf");
      await submit(applicant, "Send");
      await expect(notice(applicant)).toContainText("added to your application");
    });

    await test.step("the approval", async () => {
      await open(page, await mail.nextLink(ADMIN, /has replied/));
      await expect(card(page, "Notes and history")).toContainText("Here it is.");
      await inspect(page, "review");
      await submit(page, "Approve as Reseller");
      await arriveAt(page, LARKSPUR.company_name);
      await inspect(page, "company");
      await follow(page, "Change prices, tax or checkout");
      await inspect(page, "prices, tax and checkout");
      await follow(page, "Documents");
      await expect(card(page, "On file").getByRole("link")).toHaveText([
        "licence.pdf",
        "resale.pdf",
      ]);
      await inspect(page, "documents");
    });

    await awaitState(page, LARKSPUR.company_name, "Synced");
    expect(await store.company(LARKSPUR.company_name)).toMatchObject({
      metafields: { "anteroom.do_you_resell": "true" },
      locations: [
        {
          terms: NET_15,
          catalogs: [catalog],
          tax_id: "042103594",
          exemptions: ["US_CA_RESELLER_EXEMPTION"],
          checkout_to_draft: true,
          deposit: 20,
        },
      ],
    });
  });

  test("a colleague asks to join, and the company's admin lets them in", async ({
    page,
    otherBrowser: colleague,
    mail,
    javaScriptEnabled,
  }) => {
    const email = "noor@example.com";
    const asker = { first_name: "Noor", last_name: "Haddad", email };
    await seedCompany(page, mail, LARKSPUR);
    await open(colleague, "/app/register");
    await fill(colleague, { ...LARKSPUR, ...asker });
    await button(colleague, "Register").click();
    await expectError(field(colleague, "company_name"), /already taken/);
    if (javaScriptEnabled) await audit(colleague, "taken name");
    await follow(colleague, "Ask to join");
    await expectFilled(colleague, { company_name: LARKSPUR.company_name, ...asker });
    await submit(colleague, "Ask to join");
    await open(colleague, await mail.nextLink(email, /^Confirm your request/));
    await submit(colleague, "Send my request");
    await expect(notice(colleague)).toContainText("Your request is passed on");

    await signIn(page, mail, LARKSPUR.email);
    await open(page, await mail.nextLink(LARKSPUR.email, /asks to join/));
    if (javaScriptEnabled) await audit(page, "requests to join");
    await follow(card(page, "Requests to join"), "Approve");
    await submit(page, "Approve");
    await expect(notice(page)).toHaveText("Noor Haddad is now a member.");
    await signIn(colleague, mail, email);
    await arriveAt(colleague, LARKSPUR.company_name);
  });
});

test("the self-test refuses a store that sells, and passes on a development store", async ({
  portal,
  store,
}) => {
  const selftest = () => portal.attempt(["shopify", "selftest"], store.settings);
  expect(await selftest()).toMatchObject({
    status: 1,
    output: expect.stringContaining("not a development store"),
  });
  await store.act("make_development_store", {});
  expect(await selftest()).toMatchObject({
    status: 0,
    output: expect.stringContaining("The test company is deleted"),
  });
  expect(await store.companies()).toEqual([]);
});
