// PostgreSQL as if it were on another machine: behind delay-proxy.py.
import { once } from 'node:events';
import net from 'node:net';
import { fileURLToPath } from 'node:url';
import { freeAddress, startProcess } from './harness.mjs';
import { median } from './targets.mjs';

/** The median time that PostgreSQL at `port` takes to answer a Sync, which asks for no work. */
async function roundTripMs(port) {
  const socket = net.connect({ port, host: '127.0.0.1', noDelay: true });
  async function ask(message) {
    const began = performance.now();
    socket.write(message, 'latin1');
    const signal = AbortSignal.timeout(5000);
    // ReadyForQuery ends each answer.
    for (let reply = ''; !reply.endsWith('Z\0\0\0\x05I'); ) reply += (await once(socket, 'data', { signal }))[0].toString('latin1');
    return performance.now() - began;
  }
  await ask('\0\0\0\x17\0\x03\0\0user\0postgres\0\0');
  const times = [];
  while (times.length < 100) times.push(await ask('S\0\0\0\x04'));
  socket.end('X\0\0\0\x04');
  return median(times);
}

export async function distantPostgres(postgresPort, delayMs) {
  const { port } = freeAddress();
  const script = fileURLToPath(new URL('delay-proxy.py', import.meta.url));
  const proxy = await startProcess('python3', [script, port, postgresPort, delayMs], {}, (log) => log.includes('listening'));
  return {
    port,
    roundTrips: async () => ({ direct_ms: await roundTripMs(postgresPort), proxied_ms: await roundTripMs(port) }),
    async totals() {
      proxy.kill('SIGUSR1');
      return JSON.parse((await once(proxy.stdout, 'data', { signal: AbortSignal.timeout(5000) }))[0]);
    },
  };
}
