// Loopback helpers: free ports, an SMTP sink, a JSON client and a child server.
import { execFileSync, spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import net from 'node:net';
import os from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';

export function freeAddress() {
  const port = Number(execFileSync(process.env.FREE_PORT_BIN));
  return { port, url: `http://127.0.0.1:${port}` };
}

/** The decoded text/plain part of a message (or its whole body if it has no parts). */
function plainText(raw) {
  const parts = raw.split(/\r\n--[^\r\n]+\r\n/);
  const part = parts.find((p) => /^content-type:\s*text\/plain/im.test(p.split('\r\n\r\n')[0])) ?? raw;
  const cut = part.indexOf('\r\n\r\n');
  const [head, body] = [part.slice(0, cut), part.slice(cut + 4)];
  if (/encoding:\s*base64/i.test(head)) return Buffer.from(body, 'base64').toString();
  if (!/encoding:\s*quoted-printable/i.test(head)) return body;
  const bytes = body.replace(/=\r\n/g, '').replace(/=([0-9A-F]{2})/g, (_, h) => String.fromCharCode(parseInt(h, 16)));
  return Buffer.from(bytes, 'latin1').toString();
}

export const codeIn = (text) => text.replace(/https?:\/\/\S+/g, '').match(/(?<![\w#@.-])\d{6}(?![\w@-])/)?.[0];

/** Accepts mail on loopback. `next(address)` resolves with that address's oldest unread text. */
export async function smtpSink() {
  const unread = new Map();
  const arrivals = new EventEmitter().setMaxListeners(0);
  const server = net.createServer({ noDelay: true }, (socket) => {
    let buffer = '', recipient = '', inData = false;
    socket.on('error', () => {}).write('220 sink\r\n');
    socket.on('data', (chunk) => {
      buffer += chunk;
      for (;;) {
        const terminator = inData ? '\r\n.\r\n' : '\r\n';
        const end = buffer.indexOf(terminator);
        if (end < 0) return;
        const piece = buffer.slice(0, end);
        buffer = buffer.slice(end + terminator.length);
        if (inData) {
          unread.set(recipient, [...(unread.get(recipient) ?? []), plainText(piece.replace(/^\.\./gm, '.'))]);
          arrivals.emit(recipient);
          inData = false;
        } else if (/^EHLO/i.test(piece)) { socket.write('250-sink\r\n250-8BITMIME\r\n250 SMTPUTF8\r\n'); continue; }
        else if (/^DATA/i.test(piece)) { inData = true; socket.write('354 go\r\n'); continue; }
        else if (/^QUIT/i.test(piece)) return void socket.end('221 bye\r\n');
        else if (/^RCPT/i.test(piece)) recipient = piece.match(/<(.*?)>/)[1].toLowerCase();
        socket.write('250 ok\r\n');
      }
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    port: server.address().port,
    /** How many addresses have mail that nobody has read. */
    unread: () => [...unread.values()].filter((texts) => texts.length).length,
    async next(address, ms = 15000) {
      if (!unread.get(address)?.length) {
        await Promise.race([once(arrivals, address), sleep(ms, null, { ref: false })]);
        if (!unread.get(address)?.length) throw new Error(`no mail for ${address} in ${ms} ms`);
      }
      return unread.get(address).shift();
    },
  };
}

const agent = new http.Agent({ keepAlive: true });

/** GET, or POST when there is a body: a form for URLSearchParams, or else JSON. Resolves with status, headers, text and parsed JSON. */
export function call(url, body, headers = {}) {
  const [type, encode] = body instanceof URLSearchParams ? ['application/x-www-form-urlencoded', String] : ['application/json', JSON.stringify];
  return new Promise((resolve, reject) => {
    const options = { agent, method: body ? 'POST' : 'GET', headers: { ...(body && { 'content-type': type }), ...headers } };
    http.request(url, options, (reply) => {
      let text = '';
      reply.setEncoding('utf8').on('data', (c) => (text += c)).on('end', () => {
        let json;
        try { json = JSON.parse(text); } catch { /* a page, not JSON */ }
        resolve({ status: reply.statusCode, headers: reply.headers, text, json });
      });
    }).on('error', reject).end(body && encode(body));
  });
}

/** The JSON of a reply that has to succeed. */
export async function ok(...request) {
  const reply = await call(...request);
  if (reply.status >= 300) throw new Error(`${request[0]}: ${reply.status} ${reply.text.slice(0, 200)}`);
  return reply.json;
}

const stops = [];
const isRunning = (child) => child.exitCode === null && child.signalCode === null;

/** Starts a server and waits until `isReady(log)`. `stopServers` ends it with `signal`. */
export async function startProcess(command, args, env, isReady, signal = 'SIGKILL') {
  const began = performance.now();
  const child = spawn(command, args, { env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (c) => (log = (log + c).slice(-200000)));
  await once(child, 'spawn');
  stops.push(() => isRunning(child) && child.kill(signal) && once(child, 'exit'));
  while (isRunning(child) && performance.now() - began < 60000) {
    if (await isReady(log)) return child;
    await sleep(5);
  }
  throw new Error(`${command} did not start: ${log.slice(-300)}`);
}

/** Starts a server and waits until `readyUrl` answers. */
export const startServer = (command, args, env, readyUrl) => startProcess(command, args, env, () => call(readyUrl).catch(() => null));

/** The last to start is the first to stop. */
export async function stopServers() {
  while (stops.length) await stops.pop()();
}

/** Runs `work` in a new folder. Then stops the servers, removes the folder and exits. */
export async function inScratchFolder(work) {
  const dir = fs.mkdtempSync(`${os.tmpdir()}/bench-`);
  async function exit(status) {
    await stopServers();
    fs.rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
    process.exit(status);
  }
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => exit(1));
  try {
    await work(dir);
    await exit(process.exitCode ?? 0);
  } catch (error) {
    console.error(error);
    await exit(1);
  }
}

/** Runs `work` over `items`, `width` at a time. */
export async function inParallel(items, width, work) {
  const queue = items.values();
  await Promise.all(Array.from({ length: width }, async () => { for (const item of queue) await work(item); }));
}
