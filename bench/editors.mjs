// Whether companies wait for each other's edits, and logins for edits, when PostgreSQL is 2 ms away.
// Exits with 1 when a target is missed.
import fs from 'node:fs';
import { anteroom } from './anteroom.mjs';
import { call, inScratchFolder, smtpSink, stopServers } from './harness.mjs';
import { atLeast, mediansOf, printRun, printTable, printTargets, round } from './targets.mjs';

const RUNS = +process.env.RUNS;
const [DELAY_MS, SECONDS, WARM_UP_SECONDS] = [2, 5, 3];
const [EDITORS, LOGIN_CLIENTS] = [8, 4];
// Nobody signs in twice, because an address is sent only so many codes. A login waits for at least two replies.
const VISITORS = (LOGIN_CLIENTS * (2 * SECONDS + WARM_UP_SECONDS) * 1000) / (2 * DELAY_MS);
const PHASES = {
  'one editor': { editors: 1, loginClients: 0 },
  'eight editors': { editors: EDITORS, loginClients: 0 },
  'logins alone': { editors: 0, loginClients: LOGIN_CLIENTS },
  'logins beside four editors': { editors: 4, loginClients: LOGIN_CLIENTS },
};
const COLUMNS = {
  edits_per_s: 'edits/s',
  logins_per_s: 'logins/s',
  round_trips_per_edit: 'round trips/edit',
  round_trips_per_login: 'round trips/login',
  held_ms: 'mean delay ms',
};
const RENAME = '/forms/signed-in/company/rename';

function hiddenFields(html) {
  const form = html.split('<form').find((part) => part.includes(`action="${RENAME}"`))?.split('</form>')[0] ?? '';
  const inputs = form.match(/<input[^>]*type="hidden"[^>]*>/g) ?? [];
  const fields = Object.fromEntries(inputs.map((input) => [input.match(/ name="(.*?)"/)[1], input.match(/ value="(.*?)"/)?.[1] ?? '']));
  if (!fields._token || !fields._version) throw new Error('the page has no form to rename the company');
  return fields;
}

/** Signs in a company's admin. Returns a function that posts the form to one node, and loads the next page from the other. */
async function editor({ urls, browserCookie }, number) {
  const headers = { cookie: await browserCookie(`editor${number}@example.com`), accept: 'text/html', 'sec-fetch-site': 'same-origin' };
  let edits = 0;
  const node = (offset) => urls[(number + edits + offset) % urls.length];
  async function load(path, name) {
    const { status, text } = await call(node(1) + path, null, headers);
    // As an element's text, because a refused form has the name too, as its field's value.
    if (status !== 200 || !text.includes(`>${name}<`)) throw new Error(`${path}: ${status} without the name "${name}"`);
    return hiddenFields(text);
  }
  let fields = await load(`/app/editor-${number}/details`, `Editor ${number}`);
  return async () => {
    const name = `Editor ${number} edit ${++edits}`;
    const reply = await call(node(0) + RENAME, new URLSearchParams({ ...fields, company_name: name }), headers);
    if (reply.status !== 303) throw new Error(`${RENAME}: ${reply.status} ${reply.text.slice(0, 200)}`);
    fields = await load(reply.headers.location, name);
  };
}

/** Each client repeats its work, one after another, and finishes the last. */
async function repeat(clients, seconds) {
  const began = performance.now();
  const total = { count: 0, perSecond: 0 };
  await Promise.all(clients.map(async (work) => {
    let count = 0;
    for (; performance.now() - began < seconds * 1000; count++) await work();
    total.count += count;
    total.perSecond += (count * 1000) / (performance.now() - began);
  }));
  return total;
}

async function measure(dir) {
  const emails = Array.from({ length: VISITORS }, (_, i) => `buyer${i}@example.com`);
  const portal = await anteroom({ dir, mail: await smtpSink(), emails, nodeCount: 2, postgres: true, postgresDelayMs: DELAY_MS });
  const numbers = [...Array(EDITORS).keys()];
  fs.writeFileSync(`${dir}/editors.csv`, `email,company,role\n${numbers.map((i) => `editor${i}@example.com,Editor ${i},company_admin\n`).join('')}`);
  await portal.command('user', 'import', `${dir}/editors.csv`, '--verified', '--create-companies');
  const allEditors = await Promise.all(numbers.map((number) => editor(portal, number)));
  async function login() {
    if (!(await portal.login(emails.pop()))) throw new Error('a login gave no token');
  }

  async function phase({ editors, loginClients }, seconds) {
    const before = await portal.proxy.totals();
    const [edits, logins] = await Promise.all([repeat(allEditors.slice(0, editors), seconds), repeat(Array(loginClients).fill(login), seconds)]);
    const after = await portal.proxy.totals();
    const added = (key) => after[key] - before[key];
    return {
      ...(editors && { edits_per_s: edits.perSecond }),
      ...(loginClients && { logins_per_s: logins.perSecond }),
      ...(!loginClients && { round_trips_per_edit: added('round_trips') / edits.count }),
      ...(!editors && { round_trips_per_login: added('round_trips') / logins.count }),
      held_ms: added('held_ms') / added('replies'),
    };
  }

  const figures = [await portal.proxy.roundTrips()];
  // Opens the pools' connections, and prepares the statements on them.
  await phase({ editors: EDITORS, loginClients: LOGIN_CLIENTS }, WARM_UP_SECONDS);
  for (const [name, clients] of Object.entries(PHASES)) {
    figures.push(await phase(clients, SECONDS));
    printRun({ phase: name, ...figures.at(-1) });
  }
  await stopServers();
  return figures;
}

await inScratchFolder(async (dir) => {
  const runs = [];
  while (runs.length < RUNS) runs.push(await measure(fs.mkdtempSync(`${dir}/run-`)));
  const [{ direct_ms, proxied_ms }, ...phases] = mediansOf(runs);
  const [one, eight, alone, beside] = phases;

  console.log(`\nTwo nodes on PostgreSQL (fsync off), whose replies are delayed by ${DELAY_MS} ms. ${LOGIN_CLIENTS} clients log in.`);
  console.log(`A round trip takes ${round(proxied_ms)} ms through the proxy, and ${round(direct_ms)} ms without it.`);
  console.log(`Medians of ${RUNS} × ${SECONDS} seconds:\n`);
  printTable(COLUMNS, Object.keys(PHASES), phases);
  printTargets([
    atLeast(6, "one editor's edits, by eight editors of eight companies", eight.edits_per_s / one.edits_per_s),
    atLeast(0.8, 'the logins alone, beside four editors', beside.logins_per_s / alone.logins_per_s),
  ]);
});
