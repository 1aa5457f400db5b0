import { once } from "node:events";
import type { Socket } from "node:net";
import { expect } from "@playwright/test";
import { type ParsedMail, simpleParser } from "mailparser";
import { SMTPServer, type SMTPServerOptions } from "smtp-server";
import { listenOnFreePort } from "./free-port";
import { LOOPBACK } from "./loopback";

export const ACCOUNT = { user: "portal@example.com", password: "p@ss/word#1" };

export interface Delivery {
  recipients: string[];
  mail: ParsedMail;
  isEncrypted: boolean;
  user: string | undefined;
}

/** A real SMTP server that keeps what it is sent. */
export class MailServer {
  readonly deliveries: Delivery[] = [];
  /** The user name of every attempt to authenticate. */
  readonly logins: (string | undefined)[] = [];
  connections = 0;
  port = 0;
  private readonly read = new Set<Delivery>();
  private readonly sockets = new Set<Socket>();
  private readonly smtp: SMTPServer;

  constructor(options: SMTPServerOptions) {
    this.smtp = new SMTPServer({
      disableReverseLookup: true,
      closeTimeout: 1,
      ...options,
      onAuth: ({ username, password }, _session, done) => {
        this.logins.push(username);
        if (username === ACCOUNT.user && password === ACCOUNT.password)
          done(null, { user: username });
        else done(new Error("Wrong user name or password"));
      },
      onData: (stream, { envelope, secure, user }, done) => {
        const recipients = envelope.rcptTo.map(({ address }) => address);
        simpleParser(stream).then((mail) => {
          this.deliveries.push({ recipients, mail, isEncrypted: secure, user });
          done();
        }, done);
      },
    });
    this.smtp.server.on("connection", (socket: Socket) => {
      this.connections++;
      this.sockets.add(socket.on("close", () => this.sockets.delete(socket)));
    });
    // A client that rejects the certificate, or is stopped, hangs up in mid-conversation.
    this.smtp.on("error", () => {});
  }

  get url(): string {
    return `smtp://${LOOPBACK}:${this.port}`;
  }

  async start(): Promise<void> {
    this.port = await listenOnFreePort(this.smtp.server);
  }

  stop(): Promise<void> {
    return new Promise((closed) => this.smtp.close(closed));
  }

  /** Hangs up on everyone, and refuses connections until `comeBack`. */
  async goDown(): Promise<void> {
    const closed = once(this.smtp.server.close(), "close");
    for (const socket of this.sockets) socket.destroy();
    await closed;
  }

  async comeBack(): Promise<void> {
    await once(this.smtp.server.listen(this.port, LOOPBACK), "listening");
  }

  /** The recipients of every mail so far, as often as each got one. */
  get recipients(): string[] {
    return this.deliveries.flatMap(({ recipients }) => recipients);
  }

  /** Waits for the oldest mail to this address, with such a subject, that no earlier call returned. */
  async next(address: string, subject: RegExp): Promise<Delivery> {
    const unread = () =>
      this.deliveries.find(
        (delivery) =>
          !this.read.has(delivery) &&
          delivery.recipients.includes(address) &&
          subject.test(delivery.mail.subject ?? ""),
      );
    await expect
      .poll(unread, { message: `mail to ${address} about ${subject}`, intervals: [25] })
      .toBeDefined();
    const delivery = unread()!;
    this.read.add(delivery);
    return delivery;
  }

  async nextCode(address: string, subject = /sign-in code/): Promise<string> {
    return codeIn(await this.next(address, subject));
  }

  async nextLink(address: string, subject = /Verify your e-mail/): Promise<string> {
    return linkIn(await this.next(address, subject));
  }
}

export function codeIn(delivery: Delivery): string {
  return excerpt(delivery, /^ *\d{6}$/m);
}

export function linkIn(delivery: Delivery): string {
  return excerpt(delivery, /^http\S+$/m);
}

function excerpt({ mail }: Delivery, pattern: RegExp): string {
  const found = mail.text?.match(pattern);
  if (!found) throw new Error(`Nothing matches ${pattern} in:\n${mail.text}`);
  return found[0].trim();
}
