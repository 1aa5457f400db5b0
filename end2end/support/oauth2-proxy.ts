import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { expect } from "@playwright/test";
import { freePort } from "./free-port";
import { LOOPBACK } from "./loopback";
import type { Portal } from "./portal";
import { EchoApp, installed } from "./proxy";
import type { Credentials } from "./storefront";

/** An app behind a real oauth2-proxy, which is a running portal's client "Reports". */
export class GuardedApp extends EchoApp {
  url = "";
  output = "";

  /** Runs for as long as `use` takes. */
  async serve(portal: Portal, use: (app: this) => Promise<void>): Promise<void> {
    const port = await freePort();
    this.url = `http://localhost:${port}`;
    const callback = `${this.url}/oauth2/callback`;
    const printed = await portal.run("oidc", "add", "Reports", "--redirect-uri", callback);
    const { client_id, client_secret }: Credentials = JSON.parse(printed);
    await this.start();
    const options = {
      provider: "oidc",
      "oidc-issuer-url": portal.url,
      "client-id": client_id,
      "client-secret": client_secret,
      "redirect-url": callback,
      "code-challenge-method": "S256",
      "insecure-oidc-skip-nonce": false,
      "email-domain": "*",
      "skip-provider-button": true,
      "http-address": `${LOOPBACK}:${port}`,
      upstream: `http://${LOOPBACK}:${this.port}`,
      "cookie-secret": randomBytes(16).toString("hex"),
      "cookie-secure": false,
      "cookie-refresh": "1s",
    };
    const args = Object.entries(options).map(([name, value]) => `--${name}=${value}`);
    const proxy = spawn(installed("oauth2-proxy"), args, { env: {} });
    const closed = once(proxy, "close");
    for (const stream of [proxy.stdout, proxy.stderr])
      stream.setEncoding("utf8").on("data", (text: string) => (this.output += text));
    try {
      const ping = () => fetch(`http://${LOOPBACK}:${port}/ping`);
      await expect(() => ping().catch(() => Promise.reject(new Error(this.output)))).toPass({
        intervals: [50],
        timeout: 15_000,
      });
      await use(this);
    } finally {
      proxy.kill("SIGKILL");
      await closed;
      this.stop();
    }
  }
}
