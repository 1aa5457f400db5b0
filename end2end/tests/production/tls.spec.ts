import { askForCode, expectStatus, me, obtainCode, redeem } from "../../support/client";
import { awaitEmptyQueue } from "../../support/database";
import { JONAS, MAYA, NOOR } from "../../support/members";
import type { Settings } from "../../support/portal";
import { expect, SECRET_KEY, seedTeam } from "../../support/production";
import { lines } from "../../support/throwaway";
import { REDIS_PASSWORD, test } from "../../support/tls-servers";

const UNKNOWN_AUTHORITY = "invalid peer certificate: UnknownIssuer";
const OTHER_NAME = 'certificate not valid for name "127.0.0.1"';

function onPostgres(host: string, port: number, query: string): Settings {
  return {
    ANTEROOM_DATABASE_URL: `postgres://postgres@${host}:${port}/postgres?${query}`,
    ANTEROOM_SECRET_KEY: SECRET_KEY,
  };
}

function onRedis(host: string, port: number, password = REDIS_PASSWORD): Settings {
  return { ANTEROOM_REDIS_URL: `rediss://:${password}@${host}:${port}` };
}

const failure = (check: string, cause: string) => ({
  status: 1,
  output: expect.stringMatching(new RegExp(`^FAIL +${check}.*${cause}`, "m")),
});

for (const trust of ["sslrootcert", "SSL_CERT_FILE"]) {
  const usesRedis = trust === "SSL_CERT_FILE";
  test(`a sign-in spans nodes that reach PostgreSQL${usesRedis ? " and Redis" : ""} over TLS, trusted through ${trust}`, async ({
    authorities,
    postgresPort,
    redisPort,
    install,
    addNode,
    mail,
  }) => {
    const named = `sslmode=verify-full&sslrootcert=${authorities.right}`;
    const storage = usesRedis
      ? {
          ...onPostgres("localhost", postgresPort, "sslmode=verify-full"),
          ...onRedis("localhost", redisPort),
          SSL_CERT_FILE: authorities.right,
        }
      : onPostgres("localhost", postgresPort, named);
    // With polls so rare, only the connection that listens can tell the other node of a code.
    const web = await install({ ...storage, ANTEROOM_QUEUE__POLL_SECONDS: "3600" });
    await seedTeam(web);
    const other = await addNode(web);
    await Promise.all([web.start({ ANTEROOM_ROLE: "web" }), other.start()]);
    // Only its URL is used, by psql, which does not read SSL_CERT_FILE.
    const observer = await install(onPostgres("localhost", postgresPort, named));

    for (const { email } of [MAYA, NOOR, JONAS]) {
      await awaitEmptyQueue(observer);
      const code = await obtainCode(web, mail, email);
      const { token } = JSON.parse((await expectStatus(redeem(other, email, code), 200)).text);
      expect((await expectStatus(me(web, token), 200)).text).toContain(email);
    }

    const keys = await lines(
      "redis-cli",
      ...["--tls", "--cacert", authorities.right, "-p", String(redisPort)],
      ...["--pass", REDIS_PASSWORD, "--scan", "--pattern", "anteroom:*"],
    );
    expect(keys.length > 0, "the portal has keys in Redis").toBe(usesRedis);
    expect(await web.run("doctor")).toMatch(usesRedis ? /^ok +Redis/m : /^ok +Database/m);
  });
}

test("a node does not start on a PostgreSQL that it cannot trust, and doctor says why", async ({
  authorities: { right, other },
  postgresPort,
  install,
}) => {
  const portal = await install({ SSL_CERT_FILE: other });
  for (const [host, query, cause] of [
    ["localhost", "sslmode=verify-full", UNKNOWN_AUTHORITY],
    ["localhost", `sslmode=verify-full&sslrootcert=${other}`, UNKNOWN_AUTHORITY],
    ["127.0.0.1", `sslmode=verify-full&sslrootcert=${right}`, OTHER_NAME],
    ["localhost", "sslmode=verify-full&sslrootcert=/no/such.pem", "check the paths in the URL"],
    ["localhost", "sslmode=disable", "no encryption"],
  ] as const) {
    const settings = onPostgres(host, postgresPort, query);
    expect(await portal.attempt(["serve"], settings)).toEqual({
      status: 1,
      output: expect.stringContaining(cause),
    });
    expect(await portal.attempt(["doctor"], settings)).toEqual(failure("Database", cause));
  }
});

test("nobody signs in through a Redis that cannot be trusted, and doctor says why", async ({
  authorities: { right, other },
  redisPort,
  install,
}) => {
  const portal = await install();
  await seedTeam(portal);
  for (const [settings, cause] of [
    [{ ...onRedis("localhost", redisPort), SSL_CERT_FILE: other }, UNKNOWN_AUTHORITY],
    [{ ...onRedis("127.0.0.1", redisPort), SSL_CERT_FILE: right }, OTHER_NAME],
    [{ ...onRedis("localhost", redisPort, "wrong"), SSL_CERT_FILE: right }, "WRONGPASS"],
  ] as const) {
    expect(await portal.attempt(["doctor"], settings)).toEqual(failure("Redis", cause));
    await portal.start(settings);
    await expectStatus(askForCode(portal, MAYA.email), 503);
    await expect.poll(() => portal.log).toContain(cause);
  }
});
