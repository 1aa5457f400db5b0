import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { chown, copyFile, mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { createServer, type IncomingHttpHeaders, type IncomingMessage } from "node:http";
import { request } from "node:https";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { expect } from "@playwright/test";
import { issueCertificates } from "./certificates";
import { freePort, listenOnFreePort } from "./free-port";
import { LOOPBACK } from "./loopback";
import type { Portal, Settings } from "./portal";

export const PROXIES = ["nginx", "caddy"] as const;
export type ProxyName = (typeof PROXIES)[number];

const GUIDE = new URL("../../docs/developer/forward-auth.md", import.meta.url);
const NOBODY = 65534;

export interface Arrival {
  method: string | undefined;
  url: string | undefined;
  headers: IncomingHttpHeaders;
  body: string;
}

/** The protected app. It keeps what reaches it, and answers with the status that `?status=` names. */
export class EchoApp {
  readonly arrivals: Arrival[] = [];
  port = 0;
  private readonly server = createServer(async (incoming, response) => {
    const { method, url, headers } = incoming;
    this.arrivals.push({ method, url, headers, body: await text(incoming) });
    response.writeHead(Number(url?.match(/\?status=(\d+)/)?.[1] ?? 200), {
      "content-type": "text/html",
      "cache-control": "no-store",
    });
    response.end("<!doctype html><title>Reports</title><h1>Reports</h1>");
  });

  get last(): Arrival {
    const arrival = this.arrivals.at(-1);
    if (!arrival) throw new Error("Nothing has reached the app.");
    return arrival;
  }

  async start(): Promise<void> {
    this.port = await listenOnFreePort(this.server);
  }

  stop(): void {
    this.server.close().closeAllConnections();
  }
}

interface Sending {
  /** A line each, so that a name can repeat and keeps its spelling. */
  headers?: [string, string][];
  /** Makes it a post. */
  body?: string;
  from?: string;
}

/** A real nginx or Caddy that runs the guide's recipe, over HTTPS on loopback. */
export class Proxy {
  output = "";
  private server?: { process: ChildProcess; closed: Promise<unknown> };

  private constructor(
    private readonly folder: string,
    private readonly port: number,
    private readonly authority: Buffer,
  ) {}

  static async start(name: ProxyName, portal: Portal, app: EchoApp): Promise<Proxy> {
    const folder = await mkdtemp(join(tmpdir(), "anteroom-proxy-"));
    const authority = await readFile(issueCertificates(folder).authorityFile);
    const proxy = new Proxy(folder, await freePort(), authority);
    try {
      const upstreams = {
        "127.0.0.1:3000": new URL(portal.url).host,
        "127.0.0.1:8080": `${LOOPBACK}:${app.port}`,
      };
      await writeFile(join(folder, "config"), proxy[name](upstreams));
      await proxy.launch(name);
      return proxy;
    } catch (error) {
      await proxy.stop();
      throw error;
    }
  }

  get url(): string {
    return `https://localhost:${this.port}`;
  }

  /** What the guide starts the portal with. */
  get settings(): Settings {
    const lines = recipe("sh", { "https://b2b.example.com": this.url }).trim().split("\n");
    return Object.fromEntries(lines.map((line) => line.split("=")));
  }

  /** Sends what a browser would not, and follows no redirect. */
  async send(path: string, { headers = [], body, from }: Sending = {}): Promise<IncomingMessage> {
    const outgoing = request({
      host: LOOPBACK,
      port: this.port,
      servername: "localhost",
      ca: this.authority,
      localAddress: from,
      agent: false,
      method: body === undefined ? "GET" : "POST",
      path,
      headers: [["Host", new URL(this.url).host], ...headers].flat(),
    });
    const [response] = await once(outgoing.end(body), "response");
    await text(response);
    return response;
  }

  async stop(): Promise<void> {
    this.server?.process.kill("SIGKILL");
    await this.server?.closed;
    await rm(this.folder, { recursive: true });
  }

  private nginx(upstreams: Record<string, string>): string {
    const site = recipe("nginx", {
      ...upstreams,
      "listen 443": `listen ${LOOPBACK}:${this.port}`,
      "/etc/ssl/anteroom/chain.pem": "localhost.pem",
      "/etc/ssl/anteroom/key.pem": "localhost.key",
    });
    const buffers = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];
    return `
      daemon off;
      master_process off;
      pid nginx.pid;
      events {}
      http {
        access_log off;
        ${buffers.map((kind) => `${kind}_temp_path ${kind};`).join("\n")}
        ${site}
      }`;
  }

  private caddy(upstreams: Record<string, string>): string {
    const site = recipe("caddyfile", {
      ...upstreams,
      "b2b.example.com {": `${this.url} {\nbind ${LOOPBACK}\ntls localhost.pem localhost.key`,
    });
    // No port but the site's, and no word to a certificate authority.
    return `{\nadmin off\nauto_https off\nservers {\nprotocols h1 h2\n}\n}\n${site}`;
  }

  private async launch(name: ProxyName): Promise<void> {
    const { folder } = this;
    const args = {
      nginx: ["-p", folder, "-c", "config", "-e", "stderr"],
      caddy: ["run", "--config", "config", "--adapter", "caddyfile"],
    }[name];
    let program = installed(name);
    const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
    if (user) {
      // The original may lie in root's home, which nobody else can enter.
      await copyFile(program, (program = join(folder, name)));
      for (const file of [".", ...(await readdir(folder))])
        await chown(join(folder, file), user.uid, user.gid);
    }
    const server = spawn(program, args, { cwd: folder, env: { HOME: folder }, ...user });
    this.server = { process: server, closed: once(server, "close") };
    server.stderr.setEncoding("utf8").on("data", (text: string) => (this.output += text));
    // The portal behind it is not started yet, so only a connection is tried.
    await expect(async () => {
      const socket = connect(this.port, LOOPBACK);
      await once(socket, "connect").catch(() => Promise.reject(new Error(this.output)));
      socket.destroy();
    }).toPass({ intervals: [50], timeout: 15_000 });
  }
}

/** The guide's block in this language, with its example addresses replaced. */
function recipe(language: string, replacements: Record<string, string>): string {
  const fenced = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "ms");
  const block = fenced.exec(readFileSync(GUIDE, "utf8"))?.[1] ?? "";
  const examples = Object.keys(replacements);
  for (const example of examples) expect(block, `the ${language} recipe`).toContain(example);
  // In one pass, or port 3000 would be found again in a port such as 30001.
  return block.replace(new RegExp(examples.join("|"), "g"), (example) => replacements[example]!);
}

export function installed(name: string): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const path = folders.map((folder) => resolve(folder, name)).find(existsSync);
  if (!path) throw new Error(`Put ${name} on PATH, or use ./dev browser.`);
  return path;
}
