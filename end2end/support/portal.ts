import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { freePort } from "./free-port";
import { LOOPBACK } from "./loopback";

export type Settings = Partial<Record<`ANTEROOM_${string}` | "SSL_CERT_FILE", string>>;

export interface Outcome {
  status: number | null;
  output: string;
}

/** One installation of the binary, with a port and a data folder of its own. */
export class Portal {
  /** What the server has printed and logged since its last start. */
  output = "";
  /** The part of that which went to stderr. */
  log = "";
  /** What every start and every command gets. */
  settings: Settings = {};
  /** A command that prepares the binary's surroundings, and then becomes it. */
  launcher: string[] = [];
  private server?: { process: ChildProcess; closed: Promise<unknown> };

  private constructor(
    readonly folder: string,
    readonly port: number,
  ) {}

  static async install(): Promise<Portal> {
    const folder = await mkdtemp(join(tmpdir(), "anteroom-"));
    return new Portal(folder, await freePort());
  }

  get url(): string {
    return `http://${LOOPBACK}:${this.port}`;
  }

  get dataDir(): string {
    return join(this.folder, "data");
  }

  get pid(): number {
    const pid = this.server?.process.pid;
    if (!pid) throw new Error("The portal has not been started.");
    return pid;
  }

  /** Serves with these settings, in place of any earlier start and on the same data. */
  async start(settings: Settings = {}): Promise<void> {
    await this.kill();
    this.output = this.log = "";
    const process = spawn(...this.commandLine(["serve"]), this.surroundings(settings));
    const closed = once(process, "close");
    this.server = { process, closed };
    await new Promise<void>((listening, failed) => {
      for (const stream of [process.stdout, process.stderr]) {
        stream.setEncoding("utf8").on("data", (text: string) => {
          this.output += text;
          if (stream === process.stderr) this.log += text;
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
    return (await promisify(execFile)(...this.commandLine(command), this.surroundings({}))).stdout;
  }

  /** For a command that may fail. The output has both of its streams. */
  attempt(command: string[], settings: Settings = {}): Promise<Outcome> {
    const options = { ...this.surroundings(settings), timeout: 60_000 };
    return new Promise((ended) => {
      const process = execFile(...this.commandLine(command), options, (_error, stdout, stderr) =>
        ended({ status: process.exitCode, output: stdout + stderr }),
      );
    });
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
    await this.kill();
    await rm(this.folder, { recursive: true });
  }

  /** Asks the server to stop, and returns its exit status. */
  async terminate(): Promise<number | null | undefined> {
    this.server?.process.kill("SIGTERM");
    await this.server?.closed;
    return this.server?.process.exitCode;
  }

  /** The usual end, since a graceful one would wait for the browser's open connections. */
  async kill(): Promise<void> {
    this.server?.process.kill("SIGKILL");
    await this.server?.closed;
  }

  private commandLine(command: string[]): [string, string[]] {
    const [program, ...rest] = [...this.launcher, binary(), ...command];
    return [program!, rest];
  }

  /** Inherits neither variables nor a working folder, so a developer's own settings stay out. */
  private surroundings(settings: Settings): { cwd: string; env: Settings } {
    const env = {
      ANTEROOM_DATA_DIR: this.dataDir,
      ANTEROOM_LISTEN: `${LOOPBACK}:${this.port}`,
      ANTEROOM_PUBLIC_URL: this.url,
      // No test may reach the real service.
      ANTEROOM_VIES__ENABLED: "false",
      ...this.settings,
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
