// One run of one setup: whole e-mail code logins (request, real SMTP, verify), then signed-in reads,
// then Anteroom's company page. Prints one line of JSON.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { promisify } from 'node:util';
import { anteroom, COMPANIES } from './anteroom.mjs';
import { call, inParallel, inScratchFolder, smtpSink } from './harness.mjs';
import { betterAuth, pocketbase } from './peers.mjs';
import { cpuMs, peakMb, uncache } from './usage.mjs';

const LOGINS = +process.env.LOGINS;
const CLIENTS = 32;
const SETUPS = {
  anteroom: { start: anteroom },
  pocketbase: { start: pocketbase },
  'better-auth': { start: betterAuth },
  'ten-times-the-users': { start: anteroom, usersPerLogin: 10 },
  'two-nodes': { start: anteroom, nodeCount: 2, postgres: true },
  'two-nodes-redis': { start: anteroom, nodeCount: 2, postgres: true, redis: true },
  'two-nodes-f26b8f2': { start: anteroom, nodeCount: 2, postgres: true, bin: process.env.BASELINE_BIN },
};

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** The clients are shared out among `urls`, each of which has to answer with `text`. */
async function requestsPerSecond(urls, header, value, text) {
  async function check(url) {
    const reply = await call(url, null, { [header]: value });
    if (reply.status !== 200 || !reply.text.includes(text)) throw new Error(`${url}: ${reply.status} without "${text}"`);
  }
  const rates = urls.map(async (url) => {
    await check(url);
    const { stdout } = await promisify(execFile)('wrk', ['-t1', `-c${CLIENTS / urls.length}`, '-d4s', '-H', `${header}: ${value}`, url]);
    if (stdout.includes('Non-2xx')) throw new Error(`${url}: requests failed\n${stdout}`);
    // wrk takes a redirect to the login page for a success.
    await check(url);
    return +stdout.match(/Requests\/sec:\s+([\d.]+)/)[1];
  });
  return sum(await Promise.all(rates));
}

async function measure(dir, { start, usersPerLogin = 1, ...options }) {
  const emails = Array.from({ length: LOGINS * usersPerLogin }, (_, i) => `buyer${i}@example.com`);
  // Spread evenly over the users, and shifted so as to reach every company.
  const visitors = Array.from({ length: LOGINS }, (_, i) => emails[i * usersPerLogin + (Math.floor(i / COMPANIES) % usersPerLogin)]);
  [options.bin ?? process.env.PORTAL_BIN, process.env.POCKETBASE_BIN].filter(fs.existsSync).forEach(uncache);
  const { nodes, stores = {}, login, readUrls, page } = await start({ dir, mail: await smtpSink(), emails, ...options });

  const meters = [['cpu_ms_per_login', nodes], ...Object.entries(stores).map(([name, server]) => [`${name}_cpu_ms`, [server]])];
  const readMeters = () => meters.map(([, servers]) => sum(servers.map(cpuMs)));
  const [latencies, tokens, cpuBefore, began] = [[], new Map(), readMeters(), performance.now()];
  await inParallel(visitors, CLIENTS, async (email) => {
    const asked = performance.now();
    tokens.set(email, await login(email));
    latencies.push(performance.now() - asked);
  });
  const [seconds, cpuAfter] = [(performance.now() - began) / 1000, readMeters()];

  return {
    logins_per_s: LOGINS / seconds,
    ...Object.fromEntries(meters.map(([name], i) => [name, (cpuAfter[i] - cpuBefore[i]) / LOGINS])),
    ...(options.postgres && { total_cpu_ms: (sum(cpuAfter) - sum(cpuBefore)) / LOGINS }),
    login_p99_ms: latencies.sort((a, b) => a - b)[Math.floor(LOGINS * 0.99)],
    reads_per_s: await requestsPerSecond(readUrls, 'authorization', `Bearer ${tokens.get(emails[0])}`, emails[0]),
    // Before the pages, which the peers do not serve.
    peak_mb: Math.max(...nodes.map(peakMb)),
    pages_per_s: page && (await requestsPerSecond(page.urls, 'cookie', await page.signIn(), page.text)),
  };
}

await inScratchFolder(async (dir) => console.log(JSON.stringify(await measure(dir, SETUPS[process.argv[2]]))));
