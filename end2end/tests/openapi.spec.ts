import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, unstartedTest as test } from "../support/fixtures";
import { MAYA, seedMembers } from "../support/members";

const UNLIMITED = "1000000";
const FOR_KEYS =
  "/(companies|users|search|reports|settings|shopify|registrations/|approval-presets|catalogs|documents|application-form)";
const CHECKS = [
  "not_a_server_error",
  "status_code_conformance",
  "content_type_conformance",
  "response_headers_conformance",
  "response_schema_conformance",
];

test("schemathesis finds no server error and no answer that departs from the document", async ({
  portal,
  mail,
  gateway,
  request,
}, testInfo) => {
  test.setTimeout(300_000);
  await portal.start({
    ANTEROOM_SMTP_URL: mail.url,
    ANTEROOM_SMS__SIGNUP: "true",
    ANTEROOM_LIMITS__PER_IP_PER_MINUTE: UNLIMITED,
    ANTEROOM_LIMITS__FIELD_CHECKS_PER_IP_PER_MINUTE: UNLIMITED,
    ANTEROOM_LIMITS__REGISTRATIONS_PER_IP_PER_HOUR: UNLIMITED,
    ...gateway.settings,
  });
  await seedMembers(portal, [{ ...MAYA, company: "Acme" }]);
  const { email } = MAYA;
  await request.post("/api/v1/auth/request", { data: { email } });
  const proof = { email, code: await mail.nextCode(email) };
  const { token } = await (await request.post("/api/v1/auth/verify-otp", { data: proof })).json();
  const headers = { authorization: `Bearer ${token}` };
  const me = await (await request.get("/api/v1/me", { headers })).json();
  // Without a real id, the company routes would only ever answer 404.
  const id = me.companies[0].id;
  const locations = await request.get(`/api/v1/companies/${id}/locations`, { headers });
  const ids = { id, user_id: me.id, location_id: (await locations.json()).items[0].id };
  const parameters = Object.entries(ids).map(([name, value]) => `"path.${name}" = "${value}"\n`);
  const config = await portal.write("fuzz.toml", `[parameters]\n${parameters.join("")}`);

  const fuzz = async (bearer: string, ...selection: string[]): Promise<void> => {
    const run = spawn(
      "schemathesis",
      [
        ...["--config-file", config, "run", `${portal.url}/api/v1/openapi.json`],
        ...["--checks", CHECKS.join(), "--seed", "1", "--max-examples", "50"],
        ...["--header", `Authorization: Bearer ${bearer}`, ...selection],
      ],
      { cwd: testInfo.outputPath() },
    );
    let report = "";
    for (const stream of [run.stdout, run.stderr]) stream.on("data", (text) => (report += text));
    const [status] = await once(run, "close");
    expect(status, report).toBe(0);
    expect(report).toMatch(/[1-9]\d* passed/);
  };
  await fuzz(token, "--exclude-path-regex", `${FOR_KEYS}|/auth/logout`);
  expect((await request.get("/api/v1/me", { headers })).status()).toBe(200);
  // After the others, because it ends the token.
  await fuzz(token, "--include-path", "/api/v1/auth/logout");

  const options = ["--role", "owner", "--requests-per-minute", "100000"];
  const key = await portal.run("api-key", "create", "Fuzzer", ...options);
  await fuzz(key.trim(), "--include-path-regex", `${FOR_KEYS}|/uploads|/registrations`);
});
