import { createSocket } from "node:dgram";
import { type EventEmitter, once } from "node:events";
import { createServer, type Server } from "node:net";
import { LOOPBACK } from "./loopback";

// Below the ephemeral ports. The system may give one of those to any connection while the server
// that was to listen on it is starting or down.
const FIRST_PORT = 20_000;
const LAST_PORT = 32_767;

let next = FIRST_PORT;

/** A port that no other test gets while this process runs, whether or not a server is on it. */
export async function freePort(): Promise<number> {
  while (next <= LAST_PORT) {
    const port = next++;
    if (await reserve(port)) return port;
  }
  throw new Error(`Every port from ${FIRST_PORT} to ${LAST_PORT} is taken.`);
}

export async function listenOnFreePort(server: Server): Promise<number> {
  const port = await freePort();
  await once(server.listen(port, LOOPBACK), "listening");
  return port;
}

/** False if the port is reserved or in use. */
export async function reserve(port: number): Promise<boolean> {
  // The UDP port of the same number is a lock among processes, which ends with its holder.
  const lock = createSocket("udp4").unref();
  if ((await listens(lock.bind(port, LOOPBACK))) && (await isUnused(port))) return true;
  lock.close();
  return false;
}

async function isUnused(port: number): Promise<boolean> {
  const probe = createServer();
  if (!(await listens(probe.listen(port, LOOPBACK)))) return false;
  await once(probe.close(), "close");
  return true;
}

async function listens(socket: EventEmitter): Promise<boolean> {
  try {
    await once(socket, "listening");
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EADDRINUSE") return false;
    throw error;
  }
}
