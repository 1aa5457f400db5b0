import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expectIntact, expectRefusal, putToUse } from "../../support/belongings";
import { sql } from "../../support/database";
import { ADMIN } from "../../support/login";
import type { Portal } from "../../support/portal";
import { expect, on, SECRET_KEY, seedTeam, test } from "../../support/production";

function rowCounts(portal: Portal, tables: string[]): Promise<string[]> {
  const counts = tables.map((table) => `SELECT '${table}', count(*) FROM "${table}"`);
  return sql(portal, counts.join(" UNION ALL ")).then((rows) => rows.sort());
}

test("a move to PostgreSQL takes everything along", async ({ install, startServer, mail }) => {
  const [original, postgres] = [await install(), await startServer("postgres")];
  await original.run("demo");
  const belongings = await putToUse(original, mail);
  await original.terminate();
  const tables = await sql(
    original,
    // PostgreSQL's search indexes are not tables.
    `SELECT name FROM sqlite_master
     WHERE type = 'table' AND name NOT LIKE 'sqlite%' AND name NOT GLOB '*_search*'`,
  );
  const before = await rowCounts(original, tables);

  const advice = await original.run("move-to-postgres", postgres.url);
  expect(advice).toContain("ANTEROOM_DATABASE_URL");
  expect(advice).toContain("ANTEROOM_SECRET_KEY");
  const key = await readFile(join(original.dataDir, "secret.key"), "utf8");
  const moved = await install({ ...on(postgres), ANTEROOM_SECRET_KEY: key.trim() });
  for (const portal of [original, moved]) expect(await rowCounts(portal, tables)).toEqual(before);
  await expectIntact(moved, mail, belongings);
});

test("a move is refused beside a server, and into a database with users", async ({
  install,
  startServer,
}) => {
  const postgres = await startServer("postgres");
  const portal = await install({ ANTEROOM_SECRET_KEY: SECRET_KEY });
  await seedTeam(portal);
  await portal.start();
  await expectRefusal(portal, ["move-to-postgres", postgres.url], /server/);

  await portal.terminate();
  const occupant = await install(on(postgres));
  await occupant.run("admin", "create", ADMIN);
  await expectRefusal(portal, ["move-to-postgres", postgres.url], /users|not empty/);
  expect(await sql(occupant, "SELECT email FROM users")).toEqual([ADMIN]);
});
