import { readFile } from "node:fs/promises";
import { audit } from "../support/audit";
import { expect, test, withAndWithoutJavaScript } from "../support/fixtures";
import {
  answer,
  column,
  expectFigures,
  previewCompanies,
  runImport,
  uploadCompanies,
} from "../support/import";
import { signInAsNewAdmin } from "../support/login";
import { MAYA } from "../support/members";
import {
  button,
  card,
  expectError,
  fact,
  follow,
  open,
  reloadUntilShown,
  row,
  rows,
  submit,
} from "../support/page";

const HEADER = "Account number,Company,Address,City,State,ZIP,Country,Terms,Email\n";
const ALDER = "A1,Alder Deli,1 Elm Street,Austin,TX,78701,US,Net 30,ada@alder.example\n";
const BIRCH = "B2,Birch Inn,2 Oak Street,Boston,MA,02108,US,Net 30,bo@birch.example\n";

test.beforeEach(({ page, mail, portal }) => signInAsNewAdmin(page, mail, portal));

withAndWithoutJavaScript(() => {
  test("columns and words are explained once, and remembered for the next file", async ({
    page,
  }) => {
    const header = "Company,Ledger key,Reach them at,Terms\n";
    await uploadCompanies(page, `${header}Alder Deli,A1,ada@alder.example,30 EOM\n`);
    await column(page, "Ledger key").selectOption("Company");
    await button(page, "Continue").click();
    await expectError(column(page, "Ledger key"), /Another column is read as this already/);
    await column(page, "Ledger key").selectOption("Account number");
    await column(page, "Reach them at").selectOption("Contact: E-mail address");
    await submit(page, "Continue");
    await submit(page, "Continue");
    await expectError(page.getByRole("combobox", { name: "“30 EOM”" }), "An answer is required.");
    await answer(page, "“30 EOM”", "Net 60");
    await submit(page, "Continue");
    await runImport(page);

    await previewCompanies(page, `${header}Birch Inn,B2,bo@birch.example,30 EOM\n`);
    await expectFigures(page, { "New companies": "1", "New users": "1" });
    await expect(rows(page)).toHaveText([/Birch Inn\s*B2.*Net 60/]);
  });

  test("bad rows are left out, downloaded, mended and imported", async ({ page }) => {
    await previewCompanies(page, HEADER + ALDER + BIRCH.replace("bo@", "bo."));
    await expect(card(page, "Problems").getByRole("cell")).toHaveText(["Line 3", /bo\.birch/]);
    await expect(button(page, "Import")).toHaveCount(0);
    await submit(page, "Leave out the companies with problems");
    await runImport(page);
    await expectFigures(page, { "New companies": "1", "Rows left out": "1" });

    const download = page.waitForEvent("download");
    await page.getByRole("link", { name: "Download the rows with problems" }).click();
    const badRows = await readFile(await (await download).path(), "utf8");
    expect(badRows).not.toContain("Alder");
    await previewCompanies(page, badRows.replace("bo.birch", "bo@birch"));
    await runImport(page);
    await follow(page, "See the companies");
    await expect(rows(page)).toHaveText([/Birch Inn/, /Alder Deli/]);
  });
});

test("a second file replaces values only when asked to, and not from an old preview", async ({
  page,
  context,
}) => {
  await previewCompanies(page, HEADER + ALDER);
  await runImport(page);
  await previewCompanies(page, HEADER + ALDER.replace("Net 30", "Net 60") + BIRCH);
  const difference = row(page, "Payment terms");
  await expect(difference).toHaveText(/Net 30.*Net 60.*Kept as it is/);

  const oldTab = await context.newPage();
  await open(oldTab, page.url());
  await submit(page, "Replace stored values that differ from the file");
  await expect(difference).toHaveText(/Net 30.*Net 60.*Taken from the file/);
  await button(oldTab, "Import").click();
  await expect(oldTab.getByText("something has changed since this page was loaded")).toBeVisible();

  await button(page, "Import").dblclick();
  await expect(card(page, "The import is complete")).toBeVisible();
  await expectFigures(page, { "New companies": "1", "Locations changed": "1" });
});

test("a file in a legacy code page is read as its owner says", async ({ page }) => {
  // "Dąb" and "Łukasz Wiśniewski" in Windows-1250.
  const file = "Company,Email,Full name\nD\xb9b,lukasz@dab.example,\xa3ukasz Wi\x9cniewski\n";
  await uploadCompanies(page, Buffer.from(file, "latin1"));
  await answer(page, "how its letters are encoded", /Dąb|Łukasz/);
  await submit(page, "Continue");
  await expect(column(page, "Full name")).toHaveAccessibleDescription("Łukasz Wiśniewski");
  await submit(page, "Continue");
  await expect(rows(page)).toContainText(["Dąb"]);
});

test("a company from Shopify is matched once that is confirmed", async ({
  page,
  mail,
  portal,
  store,
}) => {
  await store.addCompany("Alder Deli", MAYA);
  await portal.start({ ANTEROOM_SMTP_URL: mail.url, ...store.settings });
  await open(page, "/admin/shopify");
  await submit(page, "Import companies");
  await reloadUntilShown(page, page.getByText("New companies: 1."));

  await previewCompanies(page, HEADER + ALDER + BIRCH);
  await expect(row(page, "Came from Shopify")).toContainText("Alder Deli");
  await button(page, "Import").click();
  await expect(page.getByText("Tick each of the listed companies")).toBeVisible();
  await page.getByRole("checkbox", { name: "The company from Shopify" }).check();
  await runImport(page);
  const contacts = async () =>
    (await store.companies()).map((it) => [it.name, it.locations.length, it.contacts.length]);
  await expect.poll(contacts).toEqual([
    ["Alder Deli", 1, 2],
    ["Birch Inn", 1, 1],
  ]);
});

test("a large import is cancelled, and the rest is imported later", async ({ page, portal }) => {
  test.setTimeout(180_000);
  const total = 5000;
  const lines = Array.from({ length: total }, (_, at) => `Shop ${at},buyer@shop-${at}.example\n`);
  await previewCompanies(page, `Company,Email\n${lines.join("")}`);
  const address = page.url();
  await Promise.all([
    submit(page, "Import").then(() => page.goto("about:blank")),
    expect
      .poll(async () => (await page.request.get(address)).text(), { intervals: [25] })
      .toMatch(/Rows done: [1-9]/),
  ]);
  // A node that runs no jobs holds the import where it is, so that it cannot outrun the test.
  await portal.start({ ANTEROOM_ROLE: "web" });
  await open(page, address);
  await expect(page.getByRole("progressbar")).toHaveAccessibleName(/^Rows done: .* of 5,000$/);
  await submit(page, "Cancel the import");
  await expect(page.getByText("The import was cancelled.")).toBeVisible();
  await audit(page, "cancelled import");
  const done = Number((await fact(page, "New companies").innerText()).replace(",", ""));
  expect(done).toBeGreaterThan(0);

  await portal.start();
  await submit(page, "Preview the rest");
  await expectFigures(page, { "New companies": (total - done).toLocaleString("en") });
  await runImport(page);
  await follow(page, "Import companies");
  await expect(rows(page)).toHaveText([/customers\.csv.*Imported/]);
});
