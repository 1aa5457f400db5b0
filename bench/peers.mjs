// The two peers. Each starts with `emails` as existing users, and says how to log in and read.
import { execFileSync } from 'node:child_process';
import { codeIn, freeAddress, ok, startServer } from './harness.mjs';

export async function pocketbase({ dir, mail, emails }) {
  const { port, url } = freeAddress();
  const [bin, flags, password] = [process.env.POCKETBASE_BIN, ['--dir', `${dir}/data`], 'only-for-a-benchmark'];
  execFileSync(bin, ['superuser', 'upsert', 'root@example.com', password, ...flags]);
  const server = await startServer(bin, ['serve', '--http', `127.0.0.1:${port}`, ...flags], {}, `${url}/api/health`);
  const { token } = await ok(`${url}/api/collections/_superusers/auth-with-password`, { identity: 'root@example.com', password });
  const patch = (path, body) => fetch(url + path, { method: 'PATCH', headers: { authorization: token, 'content-type': 'application/json' }, body: JSON.stringify(body) });
  await patch('/api/settings', { smtp: { enabled: true, host: '127.0.0.1', port: mail.port }, rateLimits: { enabled: false } });
  await patch('/api/collections/users', { otp: { enabled: true, length: 6, duration: 600 }, authAlert: { enabled: false } });
  // Creating a user through the API costs a password hash, so rows are inserted directly.
  const db = new (await import('better-sqlite3')).default(`${dir}/data/data.db`);
  const insert = db.prepare('INSERT INTO users (id, email, password, tokenKey, verified) SELECT ?, ?, password, hex(randomblob(25)), 1 FROM _superusers LIMIT 1');
  const id = (i) => `u${String(i).padStart(14, '0')}`;
  db.transaction(() => emails.forEach((email, i) => insert.run(id(i), email)))();
  db.close();
  return {
    nodes: [server],
    readUrls: [`${url}/api/collections/users/records/${id(0)}`],
    async login(email) {
      const { otpId } = await ok(`${url}/api/collections/users/request-otp`, { email });
      return (await ok(`${url}/api/collections/users/auth-with-otp`, { otpId, password: codeIn(await mail.next(email)) })).token;
    },
  };
}

export async function betterAuth({ dir, mail, emails }) {
  const { port, url } = freeAddress();
  const script = new URL('better-auth-server.mjs', import.meta.url).pathname;
  const server = await startServer('node', [script, `${dir}/auth.db`, port, mail.port], { NODE_ENV: 'production' }, `${url}/api/auth/ok`);
  const db = new (await import('better-sqlite3')).default(`${dir}/auth.db`);
  const insert = db.prepare("INSERT INTO user (id, name, email, emailVerified, createdAt, updatedAt) VALUES (?, 'Ada', ?, 1, ?, ?)");
  const now = new Date().toISOString();
  db.transaction(() => emails.forEach((email, i) => insert.run(`u${i}`, email, now, now)))();
  db.close();
  return {
    nodes: [server],
    readUrls: [`${url}/api/auth/get-session`],
    async login(email) {
      await ok(`${url}/api/auth/email-otp/send-verification-otp`, { email, type: 'sign-in' });
      return (await ok(`${url}/api/auth/sign-in/email-otp`, { email, otp: codeIn(await mail.next(email)) })).token;
    },
  };
}
