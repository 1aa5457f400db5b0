// Counts the bytes of a cold load of the login page, headers included, by fetching all that its
// <head> refers to. Exits with 1 when the target is missed.
import { once } from 'node:events';
import http from 'node:http';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync } from 'node:zlib';
import { anteroom } from './anteroom.mjs';
import { inScratchFolder, smtpSink } from './harness.mjs';

const PAGE = '/app/login';
const TARGET_BYTES = 150_000;

/** Over a connection of its own, so that the socket's count is this reply's. */
async function download(url) {
  const request = http.get(url, { agent: new http.Agent({ keepAlive: true }), headers: { 'accept-encoding': 'br' } });
  const [reply] = await once(request, 'response');
  const { socket, statusCode, headers } = reply;
  const body = await buffer(reply);
  if (statusCode !== 200) throw new Error(`${url}: ${statusCode}`);
  return { path: url.pathname, bytes: socket.bytesRead, content: headers['content-encoding'] === 'br' ? brotliDecompressSync(body) : body };
}

/** The icon, the stylesheets, and the preloaded wasm and its loader. */
function references(html) {
  const head = html.slice(0, html.indexOf('</head>'));
  return [...new Set([...head.matchAll(/<(?:link|script)\b[^>]*? (?:href|src)="([^"]+)"/g)].map(([, address]) => address))];
}

await inScratchFolder(async (dir) => {
  const { url } = await anteroom({ dir, mail: await smtpSink(), emails: ['buyer@example.com'] });
  const page = await download(new URL(PAGE, url));
  const replies = [page, ...(await Promise.all(references(`${page.content}`).map((address) => download(new URL(address, url)))))];
  if (!replies.some(({ path }) => path.endsWith('.wasm'))) throw new Error(`${PAGE} refers to no wasm`);

  const count = (bytes) => bytes.toLocaleString('en');
  console.log('\nA cold load of the login page with Brotli, in bytes with the headers:\n');
  for (const { path, bytes } of replies) console.log(path.padEnd(45) + count(bytes).padStart(8));
  const sum = replies.reduce((total, { bytes }) => total + bytes, 0);
  const isMet = sum <= TARGET_BYTES;
  console.log(`\n${isMet ? 'ok    ' : 'MISSED'} ${count(sum)} bytes in ${replies.length} requests (target: at most ${count(TARGET_BYTES)})`);
  if (!isMet) process.exitCode = 1;
});
