// Runs the setups of one part in turn, RUNS times over, and prints their medians and the targets.
// Exits with 1 when a target is missed.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { atLeast, atMost, mediansOf, printRun, printTable, printTargets, under } from './targets.mjs';

const RUNS = +process.env.RUNS;
const COLUMNS = {
  logins_per_s: 'logins/s',
  cpu_ms_per_login: 'CPU ms/login',
  postgres_cpu_ms: "PostgreSQL's",
  redis_cpu_ms: "Redis's",
  total_cpu_ms: 'together',
  login_p99_ms: 'login p99 ms',
  reads_per_s: 'reads/s',
  pages_per_s: 'pages/s',
  peak_mb: 'peak MB',
};

const PARTS = {
  peers: {
    title: 'Beside the peers, on SQLite',
    setups: ['anteroom', 'pocketbase', 'better-auth'],
    targets: (ours, pocketbase, betterAuth) => [
      atLeast(10, "the better peer's logins", ours.logins_per_s / Math.max(pocketbase.logins_per_s, betterAuth.logins_per_s)),
      atMost(1 / 12, "the better peer's CPU per login", ours.cpu_ms_per_login / Math.min(pocketbase.cpu_ms_per_login, betterAuth.cpu_ms_per_login)),
      atLeast(6, "PocketBase's reads", ours.reads_per_s / pocketbase.reads_per_s),
      atMost(0.8, "PocketBase's memory", ours.peak_mb / pocketbase.peak_mb),
    ],
  },
  nodes: {
    title: "Two nodes on PostgreSQL (fsync off), and with Redis (fsync always). CPU is both nodes', memory the larger node's",
    setups: ['two-nodes', 'two-nodes-redis', 'two-nodes-f26b8f2'],
    targets: (ours, _withRedis, baseline) => [
      atMost(0.5, "release f26b8f2's CPU per login, of nodes and PostgreSQL together", ours.total_cpu_ms / baseline.total_cpu_ms),
    ],
  },
  scale: {
    title: 'The same number of logins among ten times the users, on SQLite',
    setups: ['anteroom', 'ten-times-the-users'],
    targets: (small, large) => [under(1.2, 'the CPU per login', large.cpu_ms_per_login / small.cpu_ms_per_login)],
  },
};

/** In a process of its own, so that no setup meets a client that another has warmed up. */
function measure(setup) {
  const script = fileURLToPath(new URL('measure.mjs', import.meta.url));
  const { status, stdout } = spawnSync(process.execPath, [script, setup], { stdio: ['ignore', 'pipe', 'inherit'] });
  if (status !== 0) {
    console.error(`bench: ${setup} failed`);
    process.exit(1);
  }
  const figures = JSON.parse(stdout);
  printRun({ setup, ...figures });
  return figures;
}

const { title, setups, targets } = PARTS[process.argv[2]];
const runs = Array.from({ length: RUNS }, () => setups.map(measure));
const medians = mediansOf(runs);

console.log(`\n${title}.\nMedians of ${RUNS} × ${process.env.LOGINS} logins:\n`);
printTable(COLUMNS, setups, medians);
printTargets(targets(...medians));
