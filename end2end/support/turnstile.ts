import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { listenOnFreePort } from "./free-port";
import { LOOPBACK } from "./loopback";
import type { Settings } from "./portal";

const SITE_KEY = "site-key-of-the-double";
const SECRET_KEY = "secret-key-of-the-double";
export const SOLVE = "Verify you are human";

/** Renders once, as the real one does, into the containers that are there when it loads. */
const script = (id: string) => `
  document.querySelectorAll('.cf-turnstile[data-sitekey="${SITE_KEY}"]').forEach((container) => {
    const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
    const input = make("input", { type: "hidden", name: "cf-turnstile-response" });
    const solve = () => (input.value = ["${id}", location.hostname, container.dataset.action].join());
    container.append(make("button", { type: "button", textContent: "${SOLVE}", onclick: solve }), input);
  });`;

/** Cloudflare Turnstile: its widget's script, and Siteverify. */
export class Turnstile {
  /** What Siteverify was posted. */
  readonly verifications: Record<string, string>[] = [];
  isDown = false;
  private port = 0;
  private readonly spent = new Map<string, boolean>();
  private readonly server = createServer(async (request, response) => {
    const route = `${request.method} ${request.url}`;
    if (route === "GET /turnstile/v0/api.js") {
      response.writeHead(200, { "content-type": "text/javascript", "cache-control": "no-store" });
      response.end(script(this.issue()));
    } else if (route === "POST /turnstile/v0/siteverify") {
      const fields = Object.fromEntries(new URLSearchParams(await text(request)));
      this.verifications.push(fields);
      response.writeHead(this.isDown ? 500 : 200, { "content-type": "application/json" });
      response.end(JSON.stringify(this.verify(fields)));
    } else response.writeHead(404).end();
  });

  get url(): string {
    return `http://${LOOPBACK}:${this.port}`;
  }

  get settings(): Settings {
    return {
      ANTEROOM_TURNSTILE__URL: this.url,
      ANTEROOM_TURNSTILE__SITE_KEY: SITE_KEY,
      ANTEROOM_TURNSTILE__SECRET_KEY: SECRET_KEY,
    };
  }

  /** Listens for as long as `use` takes. */
  async serve(use: (turnstile: this) => Promise<void>): Promise<void> {
    this.port = await listenOnFreePort(this.server);
    await use(this);
    this.server.close().closeAllConnections();
    await once(this.server, "close");
  }

  /** What a widget on that host would earn. */
  token(hostname: string, action: string): string {
    return [this.issue(), hostname, action].join();
  }

  private issue(): string {
    const id = randomUUID();
    this.spent.set(id, false);
    return id;
  }

  private verify({ secret, response }: Record<string, string>): object {
    const refuse = (error: string) => ({ success: false, "error-codes": [error] });
    if (this.isDown) return refuse("internal-error");
    if (secret !== SECRET_KEY) return refuse(`${secret ? "invalid" : "missing"}-input-secret`);
    if (!response) return refuse("missing-input-response");
    const [id = "", hostname, action] = response.split(",");
    if (!this.spent.has(id)) return refuse("invalid-input-response");
    if (this.spent.get(id)) return refuse("timeout-or-duplicate");
    this.spent.set(id, true);
    const challenge_ts = new Date().toISOString();
    return { success: true, "error-codes": [], challenge_ts, hostname, action };
  }
}
