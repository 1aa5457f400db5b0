import { chooseFile, designForm } from "../support/application-form";
import { LARKSPUR } from "../support/applications";
import { audit } from "../support/audit";
import { expect, test, withAndWithoutJavaScript } from "../support/fixtures";
import { signIn, signInAsNewAdmin } from "../support/login";
import { arriveAt, button, fact, field, notice, open, submit } from "../support/page";
import {
  expectFilled,
  fill,
  section,
  seedCompany,
  submitRegistration,
} from "../support/registration";

const TRADE = { key: "trade", label: "Your trade", type: "text", required: true };
const LICENCE = { key: "licence", label: "Business licence", type: "file", required: true };
const CHANNELS = {
  key: "channels",
  label: "Where do you sell?",
  type: "choices",
  options: ["Web", 'At "fairs" </style>'],
  translations: [{ language: "fa", label: "کجا می‌فروشید؟", options: ["وب", "نمایشگاه"] }],
};

withAndWithoutJavaScript(() => {
  test("a form that changed while it was open keeps what was typed", async ({ page, portal }) => {
    await open(page, "/app/register");
    await fill(page, LARKSPUR);
    await designForm(page, portal, { questions: [TRADE, LICENCE] });
    await submit(page, "Register");
    await expect(notice(page)).toContainText("the form has changed since you opened it");
    await expectFilled(page, LARKSPUR);
    await fill(page, { "answers.trade": "Grocer" });
    await chooseFile(page, LICENCE.label, "licence.pdf");
    await submitRegistration(page);
  });

  test("questions follow the country and earlier answers", async ({ page, portal }) => {
    const fairs = {
      ...TRADE,
      key: "fairs",
      label: "Which fairs?",
      show_if: { field: "channels", equals: CHANNELS.options[1] },
    };
    const questions = [{ ...CHANNELS, show_if: { field: "country", equals: "US" } }, fairs];
    await designForm(page, portal, { questions });
    await open(page, "/app/register");
    const [box, dependent] = [page.getByLabel(CHANNELS.options[1]!), field(page, "answers.fairs")];
    await expect(section(page, "More about your business")).toBeHidden();
    await fill(page, LARKSPUR);
    await expect(dependent).toBeHidden();
    await box.check();
    await expect(dependent).toBeVisible();
    await fill(page, { shipping_country_code: "CA" });
    await expect(box).toBeHidden();
    await expect(dependent).toBeHidden();
  });

  test("correcting a registration keeps its answers and its file", async ({
    page,
    portal,
    mail,
  }) => {
    await designForm(page, portal, { questions: [TRADE, LICENCE, CHANNELS] });
    await open(page, "/app/register");
    await fill(page, { ...LARKSPUR, "answers.trade": "Grocer", "answers.channels.0": true });
    await chooseFile(page, LICENCE.label, "licence.pdf");
    await submitRegistration(page);
    await open(page, await mail.nextLink(LARKSPUR.email));
    await expect(fact(page, "Your trade")).toHaveText(["Grocer"]);
    await submit(page, "Correct the details");
    await expectFilled(page, { "answers.trade": "Grocer", "answers.channels.0": true });
    await expect(page.getByLabel("Keep licence.pdf")).toBeChecked();
    await fill(page, { "answers.trade": "Greengrocer" });
    await submitRegistration(page);
  });
});

test("a customer's further company answers the questions, and one that staff create does not", async ({
  page,
  otherBrowser: staff,
  portal,
  mail,
}) => {
  await seedCompany(page, mail, LARKSPUR);
  await designForm(page, portal, { questions: [TRADE, LICENCE], payment_terms_ids: [] });
  const { email: _email, payment_terms_id: _terms, ...details } = LARKSPUR;
  await signIn(page, mail, LARKSPUR.email);
  await open(page, "/app/register");
  await fill(page, { ...details, company_name: "Second Shop", "answers.trade": "Grocer" });
  await chooseFile(page, LICENCE.label, "licence.pdf");
  await button(page, "Register").dblclick();
  await arriveAt(page, "Second Shop");
  await open(page, "/app/second-shop/documents");
  await expect(page.getByRole("link", { name: "licence.pdf" })).toHaveCount(1);

  await signInAsNewAdmin(staff, mail, portal);
  await open(staff, "/admin/companies/new");
  await expect(staff.getByText(TRADE.label)).toHaveCount(0);
});

test("the questions are worded in the applicant's language", async ({ page, portal }) => {
  await designForm(page, portal, { questions: [CHANNELS, LICENCE], tax_id: "optional" });
  await open(page, "/app/register");
  await fill(page, { "answers.channels.1": true, company_name: "Kept" });
  await submit(page, "فارسی");
  await expect(
    page.getByRole("group", { name: "کجا می‌فروشید؟" }).getByLabel("نمایشگاه"),
  ).toBeChecked();
  await audit(page, "questions in Persian", ["light"]);
});
