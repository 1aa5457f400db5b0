import { type BrowserContext, test as base, expect, type Page } from "@playwright/test";
import type { SMTPServerOptions } from "smtp-server";
import { Gateway } from "./gateway";
import { watchForFaults } from "./guard";
import { watchHydration } from "./hydration";
import { MailServer } from "./mail-server";
import { Portal, type Settings } from "./portal";
import { Receiver } from "./receiver";
import { Store } from "./store";
import { Storefront } from "./storefront";

export { expect };

interface Fixtures {
  portal: Portal;
  startMailServer: (options: SMTPServerOptions) => Promise<MailServer>;
  mail: MailServer;
  /** A Shopify store, which a portal knows only if started with its `settings`. */
  store: Store;
  /** The same for an SMS gateway. */
  gateway: Gateway;
  receiver: Receiver;
  /** A store's pages, which use the portal's sign-in after `register`. */
  storefront: Storefront;
  /** A page with cookies of its own, for a second person. */
  otherBrowser: Page;
}

async function guarded(
  context: BrowserContext,
  javaScriptEnabled: boolean,
  use: () => Promise<void>,
): Promise<void> {
  const faults = watchForFaults(context);
  if (javaScriptEnabled) await watchHydration(context);
  await use();
  expect(faults, "faults in the browser").toEqual([]);
}

/** For tests that start the portal themselves. */
export const unstartedTest = base.extend<Fixtures>({
  portal: async ({}, use, testInfo) => {
    const portal = await Portal.install();
    await use(portal);
    await portal.remove();
    if (testInfo.status !== testInfo.expectedStatus) console.log(portal.output);
  },
  startMailServer: async ({}, use) => {
    const servers: MailServer[] = [];
    await use(async (options) => {
      const server = new MailServer(options);
      await server.start();
      servers.push(server);
      return server;
    });
    await Promise.all(servers.map((server) => server.stop()));
  },
  mail: async ({ startMailServer }, use) =>
    use(await startMailServer({ disabledCommands: ["AUTH", "STARTTLS"] })),
  store: async ({}, use) => {
    const store = await Store.start();
    await use(store);
    await store.stop();
  },
  gateway: ({}, use) => new Gateway().serve(use),
  receiver: ({}, use) => new Receiver().serve(use),
  storefront: ({}, use) => new Storefront().serve(use),
  baseURL: ({ portal }, use) => use(portal.url),
  context: ({ context, javaScriptEnabled }, use) =>
    guarded(context, javaScriptEnabled, () => use(context)),
  otherBrowser: async ({ browser, baseURL, javaScriptEnabled }, use) => {
    const context = await browser.newContext({ baseURL, javaScriptEnabled });
    await guarded(context, javaScriptEnabled, async () => {
      await use(await context.newPage());
      await context.close();
    });
  },
});

/** Each test gets a running portal of its own, which sends its mail to `mail`. */
export const test = unstartedTest.extend<{ settings: Settings }>({
  settings: [{}, { option: true }],
  portal: async ({ portal, mail, settings }, use) => {
    await portal.start({ ANTEROOM_SMTP_URL: mail.url, ...settings });
    await use(portal);
  },
});

/** Declares the tests twice. */
export function withAndWithoutJavaScript(declare: () => void): void {
  for (const javaScriptEnabled of [true, false]) {
    base.describe(`JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
      base.use({ javaScriptEnabled });
      declare();
    });
  }
}
