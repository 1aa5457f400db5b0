// Anteroom, as one node on SQLite or as several on PostgreSQL, with or without Redis.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { promisify } from 'node:util';
import { distantPostgres } from './distant-postgres.mjs';
import { codeIn, freeAddress, ok, startProcess, startServer } from './harness.mjs';

export const COMPANIES = 50;

const postgresUrl = (port) => `postgres://postgres@127.0.0.1:${port}/postgres`;

async function throwaway(server, dir) {
  const { port } = freeAddress();
  const isReady = (log) => /ready to accept connections/i.test(log);
  return { port, child: await startProcess(process.env.THROWAWAY_BIN, [server, dir, port], {}, isReady, 'SIGINT') };
}

/** Signs in as a browser without JavaScript does, and returns its Cookie header. */
async function browserCookie(url, mail, email, panel = 'company') {
  const cookies = new Map();
  const cookie = () => [...cookies.values()].join('; ');
  async function post(step, fields) {
    const reply = await fetch(`${url}/forms/login/${step}`, {
      method: 'POST',
      redirect: 'manual',
      headers: { cookie: cookie(), 'sec-fetch-site': 'same-origin' },
      body: new URLSearchParams({ panel, email, ...fields }),
    });
    if (reply.status >= 400) throw new Error(`${reply.url}: ${reply.status} ${(await reply.text()).slice(0, 200)}`);
    for (const line of reply.headers.getSetCookie()) cookies.set(line.split('=')[0], line.split(';')[0]);
  }
  await post('request');
  await post('verify', { code: codeIn(await mail.next(email)) });
  return cookie();
}

/** Starts with `emails` as existing users, and says how to log in, read and open a page. */
export async function anteroom({ dir, mail, emails, nodeCount = 1, postgres = false, postgresDelayMs = 0, redis = false, bin = process.env.PORTAL_BIN }) {
  const env = {
    ANTEROOM_DATA_DIR: `${dir}/data`,
    ANTEROOM_SMTP_URL: `smtp://127.0.0.1:${mail.port}`,
    ANTEROOM_MAIL_FROM: 'portal@example.com',
    ANTEROOM_LIMITS__PER_IP_PER_MINUTE: '100000000',
  };
  const stores = {};
  let proxy;
  if (postgres) {
    const { port, child } = await throwaway('postgres', dir);
    stores.postgres = child;
    env.ANTEROOM_DATABASE_URL = postgresUrl(port);
    if (postgresDelayMs) proxy = await distantPostgres(port, postgresDelayMs);
    env.ANTEROOM_SECRET_KEY = 'only-for-a-benchmark-on-loopback-0123456789';
  }
  if (redis) {
    const { port, child } = await throwaway('redis', dir);
    stores.redis = child;
    env.ANTEROOM_REDIS_URL = `redis://127.0.0.1:${port}`;
  }

  const rows = emails.map((email, i) => `${email},Ada,Byron,Firm ${i % COMPANIES}\n`);
  fs.writeFileSync(`${dir}/users.csv`, `email,first_name,last_name,company\n${rows.join('')}`);
  const start = (args, options) =>
    promisify(execFile)(bin, args, { env: { ...process.env, ...env }, ...options });
  const command = async (...args) => (await start(args)).stdout;
  await command('user', 'import', `${dir}/users.csv`, '--verified', '--create-companies');

  const [nodes, urls] = [[], []];
  while (nodes.length < nodeCount) {
    const { port, url } = freeAddress();
    urls.push(url);
    const own = { ANTEROOM_LISTEN: `127.0.0.1:${port}`, ANTEROOM_PUBLIC_URL: urls[0] };
    // Only the nodes are delayed, so that the import stays quick.
    if (proxy) own.ANTEROOM_DATABASE_URL = postgresUrl(proxy.port);
    nodes.push(await startServer(bin, ['serve'], { ...env, ...own }, `${url}/healthz`));
  }

  let turn = 0;
  return {
    nodes,
    stores,
    proxy,
    start,
    command,
    url: urls[0],
    urls,
    browserCookie: (email) => browserCookie(urls[0], mail, email),
    adminCookie: (email) => browserCookie(urls[0], mail, email, 'admin'),
    readUrls: urls.map((url) => `${url}/api/v1/me`),
    async login(email, post = ok) {
      // Logins begin at each node in turn, and a code is redeemed at the next one.
      const [first, second] = [urls[turn++ % nodeCount], urls[turn % nodeCount]];
      await post(`${first}/api/v1/auth/request`, { email });
      return (await post(`${second}/api/v1/auth/verify-otp`, { email, code: codeIn(await mail.next(email)) })).token;
    },
    page: {
      urls: urls.map((url) => `${url}/app/firm-0`),
      text: 'Firm 0',
      signIn: () => browserCookie(urls[0], mail, emails[0]),
    },
  };
}
