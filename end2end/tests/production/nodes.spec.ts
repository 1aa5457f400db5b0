import {
  applicant,
  askForCode,
  bearer,
  expectStatus,
  me,
  numbers,
  obtainCode,
  obtainToken,
  post,
  redeem,
  register,
  send,
  tally,
} from "../../support/client";
import { awaitEmptyQueue, sql } from "../../support/database";
import { ADMIN, otherThan } from "../../support/login";
import { JONAS, MAYA, NOOR, seedMembers } from "../../support/members";
import { enableMetrics, metric } from "../../support/metrics";
import type { Portal, Settings } from "../../support/portal";
import { test as base, expect, on, seedTeam } from "../../support/production";
import { lines } from "../../support/throwaway";
import { Visitor } from "../../support/visitor";

interface Fixtures {
  hasRedis: boolean;
  storage: Settings;
  /** Two running nodes, and a team. */
  nodes: [Portal, Portal];
}

const test = base.extend<Fixtures>({
  hasRedis: [false, { option: true }],
  storage: async ({ startServer, hasRedis }, use) =>
    use({ ...on(await startServer("postgres")), ...(hasRedis && on(await startServer("redis"))) }),
  nodes: async ({ install, addNode, storage }, use) => {
    const first = await install(storage);
    const second = await addNode(first);
    await seedTeam(first);
    await Promise.all([first.start(), second.start()]);
    await use([first, second]);
  },
});

/** Makes all the calls at once, on one node and the other in turn. */
function spread<Result>(
  nodes: Portal[],
  count: number,
  call: (node: Portal, number: number) => Promise<Result>,
): Promise<Result[]> {
  return Promise.all(numbers(count).map((number) => call(nodes[number % nodes.length]!, number)));
}

for (const hasRedis of [false, true]) {
  test.describe(hasRedis ? "on PostgreSQL and Redis" : "on PostgreSQL", () => {
    test.use({ hasRedis });

    test("a code from one node works on the other, and once among 100 tries on both", async ({
      nodes,
      mail,
    }) => {
      const [a, b] = nodes;
      await expectStatus(redeem(b, NOOR.email, await obtainCode(a, mail, NOOR.email)), 200);

      const code = await obtainCode(a, mail, MAYA.email);
      const replies = await spread(nodes, 100, (node) => redeem(node, MAYA.email, code));
      expect(tally(replies)).toEqual({ 200: 1, 422: 99 });
      expect(await sql(a, "SELECT count(*) FROM logins")).toEqual(["2"]);
    });

    test("sends, guesses and requests are counted across nodes", async ({ nodes, mail }) => {
      const sends = await spread(nodes, 20, (node) => askForCode(node, NOOR.email));
      expect(tally(sends)).toEqual({ 200: 2, 429: 18 });

      const code = await obtainCode(nodes[0], mail, MAYA.email);
      const guesses = await spread(nodes, 20, (node) => redeem(node, MAYA.email, otherThan(code)));
      expect(guesses.filter((reply) => reply.code === "wrong_code")).toHaveLength(5);
      for (const node of nodes) expect((await redeem(node, MAYA.email, code)).code).toBe("locked");

      for (const node of nodes) {
        await node.start({
          ANTEROOM_TRUSTED_PROXIES: "127.0.0.1",
          ANTEROOM_LIMITS__PER_IP_PER_MINUTE: "7",
        });
      }
      const requests = await spread(nodes, 20, (node, number) =>
        askForCode(node, applicant(number).email, { "x-forwarded-for": "203.0.113.7" }),
      );
      expect(tally(requests)).toEqual({ 200: 7, 429: 13 });
    });

    test("a browser moves between nodes, and a login ended on one is over on both", async ({
      nodes,
      mail,
    }) => {
      const [[a, b], { email }, visitor] = [nodes, MAYA, new Visitor()];
      await expectStatus(visitor.submit(a, "login/request", { email }), 200);
      const code = await mail.nextCode(email);
      await expectStatus(visitor.submit(b, "login/verify", { email, code }), 200);
      const token = await obtainToken(a, mail, NOOR.email);
      for (const node of nodes) {
        expect(await visitor.isSignedIn(node)).toBe(true);
        await expectStatus(me(node, token), 200);
      }

      const copy = new Visitor();
      for (const [name, value] of visitor.cookies) copy.cookies.set(name, value);
      await expectStatus(visitor.submit(a, "signed-in/sign-out"), 200);
      for (const node of [b, a]) expect(await copy.isSignedIn(node)).toBe(false);
      await expectStatus(post(b, "/auth/logout", {}, bearer(token)), 204);
      for (const node of [a, b]) await expectStatus(me(node, token), 401);
    });

    test("two admins who remove each other on different nodes leave one", async ({
      nodes,
      mail,
    }) => {
      const pairs = numbers(8).map((number) => ({
        company: `pair${number}`,
        emails: [`first${number}@example.com`, `second${number}@example.com`],
      }));
      const admins = pairs.flatMap(({ company, emails }) =>
        emails.map((email) => ({ ...MAYA, email, company, role: "company admin" as const })),
      );
      await seedMembers(nodes[0], admins);

      for (const { company, emails } of pairs) {
        const [one, other] = await spread(nodes, 2, async (node, number) => {
          const [visitor, email] = [new Visitor(), emails[number]!];
          await visitor.signIn(node, mail, email);
          const token = await obtainToken(node, mail, email);
          const profile = async () => JSON.parse((await me(node, token)).text);
          const remove = (id: string) =>
            visitor.submit(node, "signed-in/member/remove", { company, id });
          return { id: (await profile()).id, profile, remove };
        });
        const replies = await Promise.all([one!.remove(other!.id), other!.remove(one!.id)]);
        expect(replies.filter(({ status }) => status === 200)).toHaveLength(1);
        expect(replies.filter(({ status }) => status >= 500)).toEqual([]);
        const seats = [...(await one!.profile()).companies, ...(await other!.profile()).companies];
        expect(seats).toMatchObject([{ slug: company, role: "company_admin" }]);
      }
    });

    test("nodes start together on an empty database, share the mail and send each once", async ({
      install,
      addNode,
      storage,
      mail,
    }) => {
      const first = await install(storage);
      const nodes = [first, await addNode(first), await addNode(first)];
      for (const node of nodes) await enableMetrics(node);
      await Promise.all(nodes.map((node) => node.start()));

      const replies = await spread(nodes, 60, (node, number) => register(node, applicant(number)));
      expect(tally(replies)).toEqual({ 201: 60 });
      await awaitEmptyQueue(first);
      const addresses = numbers(60).map((number) => applicant(number).email);
      expect(mail.recipients.sort()).toEqual(addresses.sort());
      const done = await spread(nodes, 3, (node) => metric(node, "anteroom_jobs_total"));
      expect(done.filter(Boolean).length).toBeGreaterThan(1);
    });

    test("a web node leaves jobs to a worker node, which a notification wakes", async ({
      install,
      addNode,
      storage,
      mail,
    }) => {
      const web = await install({ ...storage, ANTEROOM_QUEUE__POLL_SECONDS: "3600" });
      const worker = await addNode(web, { ANTEROOM_ROLE: "worker" });
      await seedTeam(web);
      await enableMetrics(web);
      await web.start({ ANTEROOM_ROLE: "web" });
      await expectStatus(askForCode(web, MAYA.email), 200);
      await expect.poll(() => metric(web, "anteroom_jobs_waiting", { lane: "codes" })).toBe(1);

      await worker.start();
      await mail.nextCode(MAYA.email);
      for (const { email } of [NOOR, JONAS]) {
        await awaitEmptyQueue(web);
        await obtainToken(web, mail, email);
      }
      expect(await metric(web, "anteroom_jobs_total")).toBe(0);
      for (const path of ["/healthz", "/readyz"]) await expectStatus(send(worker.url + path), 200);
      for (const path of ["/app/login", "/api/v1/payment-terms"])
        await expectStatus(send(worker.url + path), 404);
    });
  });
}

test("a brand published on one node shows on the other", async ({ nodes: [a, b], mail }) => {
  const [admin, name] = [new Visitor(), "Medlar Wholesale"];
  const loginPage = async () => (await send(`${b.url}/app/login`)).text;
  await a.run("admin", "create", ADMIN, "--first-name", "Robin", "--last-name", "Ashby");
  await admin.signIn(a, mail, ADMIN, "admin");
  await expectStatus(admin.submit(a, "signed-in/admin/brand/edit", { brand_name: name }), 200);
  expect(await loginPage()).not.toContain(name);

  await expectStatus(admin.submit(a, "signed-in/admin/brand/publish"), 200);
  await expect.poll(loginPage).toContain(name);
});

test("a setting and a store saved on one node apply on the other", async ({
  nodes: [a, b],
  mail,
  store,
}) => {
  const admin = new Visitor();
  await a.run("admin", "create", ADMIN, "--first-name", "Robin", "--last-name", "Ashby");
  await admin.signIn(a, mail, ADMIN, "admin");
  const headers = bearer((await a.run("api-key", "create", "ERP", "--role", "owner")).trim());
  const settings = async () =>
    JSON.parse((await send(`${b.url}/api/v1/settings`, { headers })).text);
  const storePage = async () => (await admin.open(b, "/admin/shopify")).text;
  expect(await settings()).toMatchObject({ require_approval: false });
  const importForm = "/forms/signed-in/admin/shopify/import";
  expect(await storePage()).not.toContain(importForm);

  const change = send(`${a.url}/api/v1/settings`, {
    method: "PATCH",
    headers: { ...headers, "content-type": "application/json" },
    body: JSON.stringify({ require_approval: true }),
  });
  await expectStatus(change, 200);
  await expect.poll(settings).toMatchObject({ require_approval: true });

  const connect = admin.submit(a, "signed-in/admin/shopify/connect", {
    store_url: store.settings.ANTEROOM_SHOPIFY__URL!,
    client_id: store.settings.ANTEROOM_SHOPIFY__CLIENT_ID!,
    client_secret: store.settings.ANTEROOM_SHOPIFY__CLIENT_SECRET!,
  });
  await expectStatus(connect, 200);
  await expect.poll(storePage).toContain(importForm);
});

test.describe("Redis", () => {
  test.use({ hasRedis: true });

  test("holds the codes, counters and locks, all expiring and none readable", async ({
    nodes: [a, b],
    storage,
    mail,
  }) => {
    await obtainToken(a, mail, NOOR.email);
    const code = await obtainCode(a, mail, MAYA.email);
    await expectStatus(redeem(b, MAYA.email, otherThan(code)), 422);

    const redis = (...command: string[]) =>
      lines("redis-cli", "-u", storage.ANTEROOM_REDIS_URL!, ...command);
    const keys = await redis("--scan");
    const kinds = keys.map((key) => /^anteroom:[^:]+:(\w+):[\w-]+$/.exec(key)?.[1] ?? key);
    expect(new Set(kinds)).toEqual(new Set(["codes", "counters", "locks"]));
    const readable = new RegExp(`example\\.com|127\\.0\\.0\\.1|\\b${code}\\b`);
    for (const key of keys) {
      expect(Number(await redis("PTTL", key)), key).toBeGreaterThan(0);
      expect([key, ...(await redis("HGETALL", key))].join(" ")).not.toMatch(readable);
    }
    for (const table of ["codes", "counters", "lockouts"])
      expect(await sql(a, `SELECT count(*) FROM ${table}`), table).toEqual(["0"]);
  });
});
