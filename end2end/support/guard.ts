import type { BrowserContext } from "@playwright/test";

const HARMLESS = [
  // For a form or an error page, a 4xx is the right answer.
  /^Failed to load resource: the server responded with a status of 4\d\d/,
  // With JavaScript off, nothing uses the wasm.
  /\.wasm was preloaded using link preload but not used/,
];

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
    const isHarmless = HARMLESS.some((pattern) => pattern.test(message.text()));
    if (["error", "warning"].includes(message.type()) && !isHarmless) {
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
