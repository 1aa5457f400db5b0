import { execFileSync } from "node:child_process";
import { chmod, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { issueCertificates } from "./certificates";
import { freePort } from "./free-port";
import { test as base } from "./production";

export const REDIS_PASSWORD = "only-for-this-test";

interface Fixtures {
  /** Not among the test's output, which a server that runs as nobody may be unable to reach. */
  tlsFolder: string;
  /** Files with the authority that signed the servers' certificate for localhost, and with one that did not. */
  authorities: { right: string; other: string };
  /** The port of a PostgreSQL that refuses connections without TLS. */
  postgresPort: number;
  /** The only port of a Redis that wants TLS and `REDIS_PASSWORD`. */
  redisPort: number;
}

export const test = base.extend<Fixtures>({
  tlsFolder: async ({}, use) => {
    const folder = await mkdtemp(join(tmpdir(), "tls-"));
    await chmod(folder, 0o755);
    await use(folder);
    await rm(folder, { recursive: true });
  },
  authorities: async ({ tlsFolder }, use) => {
    const right = issueCertificates(tlsFolder).authorityFile;
    // PostgreSQL wants to own its key, and tools/throwaway does not run it as root.
    if (process.getuid?.() === 0) execFileSync("chown", ["-R", "nobody", tlsFolder]);
    await use({ right, other: issueCertificates(join(tlsFolder, "other"), "other").authorityFile });
  },
  postgresPort: async ({ startServer, tlsFolder, authorities: _ }, use) => {
    await writeFile(join(tlsFolder, "pg_hba.conf"), "hostssl all all 127.0.0.1/32 trust\n");
    const server = await startServer(
      "postgres",
      "--ssl=on",
      `--ssl_cert_file=${tlsFolder}/localhost.pem`,
      `--ssl_key_file=${tlsFolder}/localhost.key`,
      `--hba_file=${tlsFolder}/pg_hba.conf`,
    );
    await use(server.port);
  },
  redisPort: async ({ startServer, tlsFolder, authorities: _ }, use) => {
    const port = await freePort();
    const options = {
      port: "0",
      "tls-port": String(port),
      "tls-cert-file": `${tlsFolder}/localhost.pem`,
      "tls-key-file": `${tlsFolder}/localhost.key`,
      "tls-auth-clients": "no",
      requirepass: REDIS_PASSWORD,
    };
    const words = Object.entries(options).flatMap(([name, value]) => [`--${name}`, value]);
    await startServer("redis", ...words);
    await use(port);
  },
});
