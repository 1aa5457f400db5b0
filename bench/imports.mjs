// Times large imports, and the sign-ins that go on meanwhile. Exits with 1 when a target is missed.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { anteroom } from './anteroom.mjs';
import { bookCsv, manyCompanies, oneCompany, revised, usersCsv } from './book.mjs';
import { call, inScratchFolder, ok, smtpSink, stopServers } from './harness.mjs';
import { cpuMs, peakMb, usageOf } from './usage.mjs';

const ROWS = +process.env.IMPORT_ROWS;
const TARGETS = { seconds: 20, peakMb: 150, signInMs: 250, invitationSeconds: 5 };
// How much longer a row may take in a file four times as long, and among many locations.
const [GROWTH_TARGET, LOCATIONS_TARGET] = [1.5, 2];
const GIVE_UP_MS = 300_000;
const INTERVAL_MS = 40;
// Each one's turn comes every 80 seconds, which is within the limits on codes per address.
const VISITORS = Array.from({ length: 2000 }, (_, i) => `visitor${i}@example.com`);
const ADMIN = 'admin@example.com';

const count = (number) => number.toLocaleString('en');
const secondsSince = (began) => (performance.now() - began) / 1000;
const p99 = (all) => all.toSorted((a, b) => a - b)[Math.floor(all.length * 0.99)] ?? NaN;
const distinct = (rows, part) => new Set(rows.map((row) => row[part])).size;

function print(verdict, value, unit, what) {
  const figure = value.toFixed(unit ? (unit === '×' ? 2 : 1) : 0);
  console.log(`${verdict.padEnd(6)} ${figure.padStart(8)} ${unit.padEnd(2)} ${what}`);
}

function judge(isMet, value, unit, what, target) {
  print(isMet ? 'ok' : 'MISSED', value, unit, `${what} (target: ${target})`);
  if (!isMet) process.exitCode = 1;
}

/** Without a bound, the figure is only printed. */
function show(value, unit, what, bound) {
  if (bound) judge(value < bound, value, unit, what, `under ${bound}`);
  else print('', value, unit, what);
}

/** A server with the visitors as its users. */
async function startPortal(dir, options) {
  const mail = await smtpSink();
  const portal = await anteroom({ dir, mail, emails: VISITORS, ...options });
  let turn = 0;
  return { ...portal, dir, mail, nextVisitor: () => VISITORS[turn++ % VISITORS.length] };
}

/** Starts sign-ins on a fixed schedule while `load` runs, so that a stall hides no request. */
async function duringSignIns(portal, load) {
  const [asking, entering, whole, failures, signIns] = [[], [], [], [], []];
  async function timed(latencies, work) {
    const began = performance.now();
    return work().finally(() => latencies.push(performance.now() - began));
  }
  const post = (url, body) => timed('code' in body ? entering : asking, () => ok(url, body));
  const timer = setInterval(() => {
    const signIn = timed(whole, () => portal.login(portal.nextVisitor(), post));
    signIns.push(signIn.catch((error) => failures.push(error)));
  }, INTERVAL_MS);
  const outcome = await load().finally(() => clearInterval(timer));
  await Promise.all(signIns);
  return { ...outcome, asking, entering, whole, failures };
}

/** Prints an import's figures, and returns its seconds. `targets` bound its time and memory. */
async function measure(title, portal, load, targets = {}) {
  console.log(`\n${title}:`);
  const run = await duringSignIns(portal, load);
  if (run.previewSeconds) show(run.previewSeconds, 's', 'to upload and preview');
  show(
    run.seconds,
    's',
    `to import, with ${(run.cpuMs / 1000).toFixed(1)} s of CPU`,
    targets.seconds,
  );
  show(run.peakMb, 'MB', 'peak memory', targets.peakMb);
  if (!run.whole.length) return run.seconds;
  show(p99(run.asking), 'ms', 'p99 to ask for a code', TARGETS.signInMs);
  show(p99(run.entering), 'ms', 'p99 to enter it', TARGETS.signInMs);
  show(p99(run.whole), 'ms', 'p99 for a whole sign-in, with its mail', TARGETS.signInMs);
  const failed = run.failures.length;
  judge(!failed, failed, '', `of ${count(run.whole.length)} sign-ins failed`, 'none');
  if (failed) console.error(`bench: the first failure: ${run.failures[0].message}`);
  return run.seconds;
}

/** So that an import which leaves something out cannot pass for a fast one. */
function expectFigures(report, expected) {
  for (const [label, number] of Object.entries(expected)) {
    if (!report(label, number)) throw new Error(`the import did not report "${label}: ${number}"`);
  }
}

const created = (rows) => ({
  'New companies': distinct(rows, 'company'),
  'New locations': distinct(rows, 'location'),
  'New users': rows.length,
});

/** Writes the file now, and returns the load that imports it. */
function byCommand(portal, subject, csv, expected, ...flags) {
  const file = `${portal.dir}/import.csv`;
  fs.writeFileSync(file, csv);
  return async () => {
    const began = performance.now();
    const running = portal.start([subject, 'import', file, ...flags], { timeout: GIVE_UP_MS });
    const [{ stdout, stderr }, usage] = await Promise.all([running, usageOf(running.child)]);
    const seconds = secondsSince(began);
    process.stderr.write(stderr.replace(/^Importing: .*\n/gm, ''));
    expectFigures((label, number) => ` ${stdout}`.includes(` ${number}  ${label}\n`), expected);
    return { seconds, ...usage };
  };
}

/** The same through the panel, as a browser without JavaScript does it. */
async function inPanel(portal, csv, expected) {
  await portal.command('admin', 'create', ADMIN);
  const [cookie, [server]] = [await portal.adminCookie(ADMIN), portal.nodes];
  const upload = new FormData();
  upload.set('file', new Blob([csv]), 'book.csv');
  async function post(path, body) {
    const headers = { cookie, 'sec-fetch-site': 'same-origin' };
    const reply = await fetch(portal.url + path, {
      method: 'POST',
      redirect: 'manual',
      headers,
      body,
    });
    if (reply.status >= 400) throw new Error(`${path}: ${reply.status}`);
    return reply.headers.get('location');
  }
  return async () => {
    const uploaded = performance.now();
    const [id] = (await post('/admin/import', upload)).match(/[0-9a-f-]{36}/);
    const open = () => call(`${portal.url}/admin/import/${id}`, null, { cookie });
    const field = (await open()).text.match(/<input[^>]*name="previewed"[^>]*>/);
    if (!field) throw new Error('the preview cannot be confirmed');
    const previewed = field[0].match(/value="(.*?)"/)[1];
    const [previewSeconds, cpuBefore] = [secondsSince(uploaded), cpuMs(server)];

    const began = performance.now();
    await post('/forms/signed-in/admin/import/confirm', new URLSearchParams({ id, previewed }));
    let page;
    while ((page = await open()).headers.refresh && performance.now() - began < GIVE_UP_MS) {
      await sleep(200);
    }
    const seconds = secondsSince(began);
    const text = page.text.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ');
    if (!text.includes('The import is complete')) throw new Error('the import did not complete');
    expectFigures((label, number) => text.includes(`${label} ${count(number)} `), expected);
    return { previewSeconds, seconds, cpuMs: cpuMs(server) - cpuBefore, peakMb: peakMb(server) };
  };
}

function importBook(title, portal, rows, targets) {
  const [csv, figures] = [bookCsv(rows), created(rows)];
  const size = `${count(rows.length)} rows, ${(Buffer.byteLength(csv) / 2 ** 20).toFixed(1)} MB`;
  const load = byCommand(portal, 'company', csv, figures);
  return measure(`company import ${title} (${size})`, portal, load, targets);
}

function importAgain(portal, rows) {
  const nothing = { 'New companies': 0, 'New locations': 0, 'New users': 0 };
  const unchanged = { ...nothing, 'Companies changed': 0, 'Locations changed': 0 };
  const load = byCommand(portal, 'company', bookCsv(rows), unchanged);
  return measure('The same file again, which changes nothing', portal, load);
}

function importUsers(portal, ...flags) {
  const rows = manyCompanies(ROWS);
  const load = byCommand(portal, 'user', usersCsv(rows), created(rows), ...flags);
  return measure(`user import ${flags.join(' ')} (${count(ROWS)} rows)`, portal, load, TARGETS);
}

async function importChain(dir, locations) {
  const [portal, rows] = [await startPortal(dir), oneCompany(ROWS, Math.min(locations, ROWS))];
  const title = `of one company with ${count(distinct(rows, 'location'))} locations`;
  const seconds = await importBook(title, portal, rows);
  if (locations >= ROWS) await importAgain(portal, rows);
  return seconds;
}

/** Each returns the seconds that its first import took. */
const CASES = {
  async companies(dir) {
    const [portal, rows] = [await startPortal(dir), manyCompanies(ROWS)];
    const companies = distinct(rows, 'company');
    const seconds = await importBook(`of ${count(companies)} companies`, portal, rows, TARGETS);
    await importAgain(portal, rows);
    const changed = { 'New companies': 0, 'Companies changed': companies };
    const update = byCommand(portal, 'company', bookCsv(revised(rows)), changed, '--update');
    await measure('With --update, which changes every company', portal, update);
    return seconds;
  },
  quarter: async (dir) =>
    importBook('of a quarter as many', await startPortal(dir), manyCompanies(Math.ceil(ROWS / 4))),
  async panel(dir) {
    const [portal, rows] = [await startPortal(dir), manyCompanies(ROWS)];
    const load = await inPanel(portal, bookCsv(rows), created(rows));
    const title = `The book in the panel (${count(ROWS)} rows; the server's CPU and memory)`;
    return measure(title, portal, load, TARGETS);
  },
  users: async (dir) => importUsers(await startPortal(dir), '--create-companies', '--verified'),
  async invitation(dir) {
    const portal = await startPortal(dir);
    const key = (await portal.command('api-key', 'create', 'Benchmark')).trim();
    const api = (path, body) =>
      ok(`${portal.url}/api/v1${path}`, body, { authorization: `Bearer ${key}` });
    const [{ id }] = (await api('/companies')).items;
    const seconds = await importUsers(portal, '--create-companies');

    const [guest, began] = ['guest@example.com', performance.now()];
    await api(`/companies/${id}/invitations`, { emails: [guest], role: 'company_admin' });
    await portal.mail.next(guest, 60_000);
    const what = `for an invitation, with ${count(ROWS - portal.mail.unread())} mails still to go`;
    show(secondsSince(began), 's', what, TARGETS.invitationSeconds);
    return seconds;
  },
  postgres: async (dir) =>
    importBook('on PostgreSQL', await startPortal(dir, { postgres: true }), manyCompanies(ROWS)),
  'locations-50': (dir) => importChain(dir, 50),
  'locations-5000': (dir) => importChain(dir, 5000),
  'locations-100000': (dir) => importChain(dir, 100_000),
};

/** The slower case, the faster one, the ratio of their rows, and the bound on the time per row. */
const RATIOS = [
  ['companies', 'quarter', 4, GROWTH_TARGET],
  ['locations-5000', 'locations-50', 1, LOCATIONS_TARGET],
  ['locations-100000', 'locations-50', 1, LOCATIONS_TARGET],
];

const chosen = process.env.CASES?.match(/[^\s,]+/g) ?? Object.keys(CASES);
if (!chosen.every((name) => Object.hasOwn(CASES, name))) {
  console.error(`bench: CASES takes any of: ${Object.keys(CASES).join(' ')}`);
  process.exit(2);
}

await inScratchFolder(async (scratch) => {
  console.log(`\nImports, on SQLite unless named, beside ${1000 / INTERVAL_MS} sign-ins a second.`);
  const seconds = {};
  for (const name of chosen) {
    const dir = fs.mkdtempSync(`${scratch}/${name}-`);
    seconds[name] = await CASES[name](dir);
    await stopServers();
    fs.rmSync(dir, { recursive: true, maxRetries: 3 });
  }
  console.log();
  for (const [slow, fast, rows, bound] of RATIOS) {
    const ratio = seconds[slow] / seconds[fast] / rows;
    if (ratio) show(ratio, '×', `the time per row: ${slow} against ${fast}`, bound);
  }
});
