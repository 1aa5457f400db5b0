// Times the OpenID Connect token endpoint on SQLite: idle, during an import, and during a flood of
// logins. Exits with 1 when an answer takes a second, at which Shopify gives up on a sign-in.
import { createHash, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { anteroom } from './anteroom.mjs';
import { call, inParallel, inScratchFolder, smtpSink } from './harness.mjs';

const TARGET_MS = 1000;
const ROWS = 100_000;
const FLOOD_CLIENTS = 32;
const PHASE_MS = 5000;
const INTERVAL_MS = 20;
// Enough for 20 seconds. A code lasts a minute, and a user keeps 100 grants.
const [BUYERS, CODES_EACH] = [20, 50];
const CALLBACK = 'http://127.0.0.1/callback';

const numbered = (name, count) => Array.from({ length: count }, (_, i) => `${name}${i}@example.com`);

async function relyingParty({ url, command }) {
  const credentials = JSON.parse(await command('oidc', 'add', 'Store', '--redirect-uri', CALLBACK));
  return {
    /** Returns the fields that exchange the code. */
    async authorize(cookie) {
      const verifier = randomBytes(32).toString('base64url');
      const query = new URLSearchParams({
        client_id: credentials.client_id,
        redirect_uri: CALLBACK,
        response_type: 'code',
        scope: 'openid email profile',
        code_challenge: createHash('sha256').update(verifier).digest('base64url'),
        code_challenge_method: 'S256',
      });
      const { status, headers } = await call(`${url}/oidc/authorize?${query}`, null, { cookie });
      const code = new URL(headers.location ?? '/', url).searchParams.get('code');
      if (!code) throw new Error(`no code: ${status} ${headers.location}`);
      return { grant_type: 'authorization_code', code, code_verifier: verifier, redirect_uri: CALLBACK };
    },
    async token(fields, latencies) {
      const began = performance.now();
      const reply = await fetch(`${url}/oidc/token`, { method: 'POST', body: new URLSearchParams({ ...credentials, ...fields }) });
      const tokens = await reply.json();
      latencies.push(performance.now() - began);
      if (!tokens.id_token) throw new Error(`${fields.grant_type}: ${reply.status} ${JSON.stringify(tokens)}`);
      return tokens;
    },
  };
}

/** Exchanges and refreshes on a fixed schedule while `load` runs, so that a stall hides no request. */
async function measure(store, cookies, load) {
  // Beforehand, so that only the token endpoint is asked during the load.
  const codes = [];
  await inParallel(cookies, 4, async (cookie) => {
    for (let i = 0; i < CODES_EACH; i++) codes.push(await store.authorize(cookie));
  });
  const [exchange, refresh, requests, failures] = [[], [], [], []];
  let isLoaded = true;
  const loading = load().catch((error) => failures.push(error)).finally(() => (isLoaded = false));
  while (isLoaded && codes.length) {
    const renew = ({ refresh_token }) => store.token({ grant_type: 'refresh_token', refresh_token }, refresh);
    requests.push(store.token(codes.shift(), exchange).then(renew).catch((error) => failures.push(error)));
    await sleep(INTERVAL_MS);
  }
  if (isLoaded) console.error('bench: the codes ran out before the load ended');
  const [note] = await Promise.all([loading, ...requests]);
  if (failures.length) throw failures[0];
  return { note, exchange, refresh };
}

await inScratchFolder(async (dir) => {
  const [buyers, imported] = [numbered('buyer', BUYERS), numbered('imported', ROWS)];
  const portal = await anteroom({ dir, mail: await smtpSink(), emails: buyers });
  const [store, cookies] = [await relyingParty(portal), await Promise.all(buyers.map(portal.browserCookie))];
  const rows = imported.map((email, i) => `${email},Ada,Byron,Imported ${Math.floor(i / 10)}\n`);
  fs.writeFileSync(`${dir}/large.csv`, `email,first_name,last_name,company\n${rows.join('')}`);

  const loads = {
    idle: () => sleep(PHASE_MS, ''),
    async import() {
      const began = performance.now();
      await portal.command('user', 'import', `${dir}/large.csv`, '--verified', '--create-companies');
      return `${ROWS} rows in ${((performance.now() - began) / 1000).toFixed(1)} s`;
    },
    async logins() {
      const end = performance.now() + PHASE_MS;
      let count = 0;
      await inParallel(imported, FLOOD_CLIENTS, async (email) => {
        if (performance.now() < end) await portal.login(email).then(() => count++);
      });
      return `${Math.round((count * 1000) / PHASE_MS)} logins/s`;
    },
  };

  const row = (name, cells, note = '') => console.log(`${name.padEnd(8)}${cells.map((it) => `${it}`.padStart(15)).join('')}   ${note}`);
  console.log('\nThe token endpoint on SQLite, in ms:\n');
  row('', ['codes', 'exchange p99', 'exchange max', 'refresh p99', 'refresh max']);
  let slowest = 0;
  for (const [name, load] of Object.entries(loads)) {
    const { note, exchange, refresh } = await measure(store, cookies, load);
    const figures = [exchange, refresh].flatMap((all) => [all.sort((a, b) => a - b)[Math.floor(all.length * 0.99)], all.at(-1)]);
    row(name, [exchange.length, ...figures.map((ms) => ms.toFixed(1))], note);
    slowest = Math.max(slowest, ...figures);
  }
  console.log(`\n${slowest < TARGET_MS ? 'ok    ' : 'MISSED'} ${slowest.toFixed(1)} ms for the slowest answer (target: under ${TARGET_MS})`);
  if (slowest >= TARGET_MS) process.exitCode = 1;
});
