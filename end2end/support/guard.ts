import type { BrowserContext } from "@playwright/test";

/** Chromium logs every 4xx, which for a form or an error page is the right answer. */
const REFUSAL = /^Failed to load resource: the server responded with a status of 4\d\d/;

/**
 * Collects what no page may do. Chromium reports a CSP violation on the console; Leptos reports a
 * failed hydration there or as an uncaught error.
 */
export function watchForFaults(context: BrowserContext): string[] {
  const faults: string[] = [];
  context.on("weberror", (failure) =>
    faults.push(`uncaught: ${failure.error().stack ?? failure.error()}`),
  );
  context.on("console", (message) => {
    if (["error", "warning"].includes(message.type()) && !REFUSAL.test(message.text())) {
      faults.push(`console ${message.type()}: ${message.text()}`);
    }
  });
  context.on("response", (response) => {
    const lowestFault = response.url().includes("/assets/") ? 400 : 500;
    if (response.status() >= lowestFault)
      faults.push(`status ${response.status()}: ${response.url()}`);
  });
  return faults;
}
