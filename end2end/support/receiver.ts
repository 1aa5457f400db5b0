import { once } from "node:events";
import { createServer, type IncomingHttpHeaders } from "node:http";
import { text } from "node:stream/consumers";
import { expect } from "@playwright/test";
import { listenOnFreePort } from "./free-port";
import { LOOPBACK } from "./loopback";

export interface Call {
  headers: IncomingHttpHeaders;
  body: string;
}

export interface Answer {
  status: number;
  json?: object;
}

/** Stands in for other software: an HTTP server that keeps what it is sent. */
export class Receiver {
  readonly calls: Call[] = [];
  answer: (call: Call) => Answer = () => ({ status: 200, json: {} });
  private port = 0;
  private readonly read = new Set<Call>();
  private readonly server = createServer(async (request, response) => {
    // A portal that is stopped hangs up in mid-request.
    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    const call = { headers: request.headers, body };
    const { status, json } = this.answer(call);
    this.calls.push(call);
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(json));
  });

  get url(): string {
    return `http://${LOOPBACK}:${this.port}`;
  }

  /** Listens for as long as `use` takes. */
  async serve(use: (receiver: this) => Promise<void>): Promise<void> {
    this.port = await listenOnFreePort(this.server);
    await use(this);
    this.server.close().closeAllConnections();
    await once(this.server, "close");
  }

  /** Waits for the oldest call, whose body has each of these parts, that was not yet returned. */
  async next(...parts: string[]): Promise<Call> {
    const unread = () =>
      this.calls.find(
        (call) => !this.read.has(call) && parts.every((part) => call.body.includes(part)),
      );
    await expect.poll(unread, { message: `a call with ${parts}`, intervals: [25] }).toBeDefined();
    const call = unread()!;
    this.read.add(call);
    return call;
  }
}
