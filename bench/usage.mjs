// What a server or a command has used so far, from Linux's /proc.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';

const TICK_MS = 10;

function stat(pid) {
  try {
    const fields = fs.readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ').map(Number);
    // User and system time: its own, and that of children which have ended.
    return [{ pid: +pid, parent: fields[1], ticks: fields[11] + fields[12] + fields[13] + fields[14] }];
  } catch (error) {
    if (error.code === 'ENOENT' || error.code === 'ESRCH') return [];
    throw error;
  }
}

/** With its children, because PostgreSQL has a process for each connection. */
export function cpuMs({ pid }) {
  const processes = fs.readdirSync('/proc').filter((name) => /^\d+$/.test(name)).flatMap(stat);
  return processes.filter((p) => p.pid === pid || p.parent === pid).reduce((ms, p) => ms + p.ticks * TICK_MS, 0);
}

/**
 * Drops a program from the page cache, so that it is read from disk as after a reboot. One that has just been written
 * is cached in larger pieces, and several megabytes more of it then count as resident.
 */
export function uncache(program) {
  execFileSync('sync', [program]);
  execFileSync('dd', [`if=${program}`, 'iflag=nocache', 'count=0', 'status=none']);
}

export const peakMb = ({ pid }) => fs.readFileSync(`/proc/${pid}/status`, 'utf8').match(/VmHWM:\s+(\d+)/)[1] / 1024;

/** Resolves when a command ends, with what it had used at most 20 ms before. */
export async function usageOf(child) {
  let usage;
  const timer = setInterval(() => {
    try {
      usage = { peakMb: peakMb(child), cpuMs: stat(child.pid)[0].ticks * TICK_MS };
    } catch {
      // It has just ended.
    }
  }, 20);
  await once(child, 'exit').finally(() => clearInterval(timer));
  return usage ?? { peakMb: NaN, cpuMs: NaN };
}
