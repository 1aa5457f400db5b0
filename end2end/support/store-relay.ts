import { connect, createServer, type Socket } from "node:net";
import { listenOnFreePort } from "./free-port";
import { LOOPBACK } from "./loopback";
import type { Store } from "./store";

/** Stands between a portal and its store, to find the worst moment for a crash. */
export class StoreRelay {
  url = "";
  private trap?: { call: string; spring: () => void };
  private readonly server = createServer((portal) => this.relay(portal));

  constructor(private readonly store: Store) {}

  async start(): Promise<void> {
    this.url = `http://${LOOPBACK}:${await listenOnFreePort(this.server.unref())}`;
  }

  /** Resolves when the store has next carried out this call. The portal never gets the reply. */
  withholdReplyTo(call: string): Promise<void> {
    return new Promise((spring) => (this.trap = { call, spring }));
  }

  private relay(portal: Socket): void {
    const store = connect(Number(new URL(this.store.url).port), LOOPBACK);
    let withheld: (() => void) | undefined;
    portal.on("data", (request) => {
      if (this.trap && request.includes(this.trap.call))
        [withheld, this.trap] = [this.trap.spring, undefined];
      store.write(request);
    });
    store.on("data", (reply) => (withheld ? withheld() : portal.write(reply)));
    portal.on("error", () => {}).on("close", () => store.destroy());
    store.on("error", () => {}).on("close", () => portal.destroy());
  }
}
