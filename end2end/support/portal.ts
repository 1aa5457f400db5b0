import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { createServer, type Server } from "node:net";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { LOOPBACK, listenOnFreePort } from "./loopback";

export type Settings = Partial<Record<`ANTEROOM_${string}` | "SSL_CERT_FILE", string>>;

/** One installation of the binary, with a port and a data folder of its own. */
export class Portal {
  /** What the server has printed and logged since its last start. */
  output = "";
  private server?: { process: ChildProcess; closed: Promise<unknown> };

  private constructor(
    private readonly folder: string,
    private readonly port: number,
    /** Keeps the port from other tests until the server needs it. */
    private readonly placeholder: Server,
  ) {}

  static async install(): Promise<Portal> {
    const placeholder = createServer();
    const folder = await mkdtemp(join(tmpdir(), "anteroom-"));
    return new Portal(folder, await listenOnFreePort(placeholder), placeholder);
  }

  get url(): string {
    return `http://${LOOPBACK}:${this.port}`;
  }

  /** Serves with these settings, in place of any earlier start and on the same data. */
  async start(settings: Settings = {}): Promise<void> {
    await this.stop();
    this.output = "";
    const process = spawn(binary(), ["serve"], this.surroundings(settings));
    const closed = once(process, "close");
    this.server = { process, closed };
    await new Promise<void>((listening, failed) => {
      for (const stream of [process.stdout, process.stderr]) {
        stream.setEncoding("utf8").on("data", (text: string) => {
          this.output += text;
          if (this.output.includes("listening on")) listening();
        });
      }
      closed.then(
        ([status]) => failed(new Error(`The portal exited with status ${status}:\n${this.output}`)),
        failed,
      );
    });
  }

  /** Runs a command beside the server and returns what it printed. */
  async run(...command: string[]): Promise<string> {
    return (await promisify(execFile)(binary(), command, this.surroundings({}))).stdout;
  }

  /** Leaves a file where commands run, and returns its path. */
  async write(name: string, content: string): Promise<string> {
    const path = join(this.folder, name);
    await writeFile(path, content);
    return path;
  }

  printedLink(path: string): string {
    const link = this.output.split(/\s+/).find((word) => word.startsWith(`${this.url}${path}?`));
    if (!link) throw new Error(`The portal printed no link to ${path}:\n${this.output}`);
    return link;
  }

  async remove(): Promise<void> {
    await this.stop();
    await rm(this.folder, { recursive: true });
  }

  private async stop(): Promise<void> {
    this.placeholder.close();
    // A graceful stop would wait for the browser's open connections.
    this.server?.process.kill("SIGKILL");
    await this.server?.closed;
  }

  /** Inherits neither variables nor a working folder, so a developer's own settings stay out. */
  private surroundings(settings: Settings): { cwd: string; env: Settings } {
    const env = {
      ANTEROOM_DATA_DIR: join(this.folder, "data"),
      ANTEROOM_LISTEN: `${LOOPBACK}:${this.port}`,
      ANTEROOM_PUBLIC_URL: this.url,
      ...settings,
    };
    return { cwd: this.folder, env };
  }
}

function binary(): string {
  if (!process.env.PORTAL_BIN)
    throw new Error("Set PORTAL_BIN to the anteroom binary, or use ./dev browser.");
  return resolve(process.env.PORTAL_BIN);
}
