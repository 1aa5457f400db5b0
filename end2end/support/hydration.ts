import type { BrowserContext, Page } from "@playwright/test";

declare global {
  interface Window {
    hydratedForms: WeakSet<EventTarget>;
    hasWasm: boolean;
  }
}

const scripted = new WeakSet<BrowserContext>();

/**
 * Runs before a page's scripts. Islands hydrate in the task in which the wasm arrives, and hydration is what gives a form
 * its submit listener.
 */
export function recordHydration(): void {
  window.hydratedForms = new WeakSet();
  window.hasWasm = false;
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = async (...call) => {
    const instance = await instantiate(...call);
    window.hasWasm = true;
    return instance;
  };
  const listen = EventTarget.prototype.addEventListener;
  HTMLFormElement.prototype.addEventListener = function (
    this: EventTarget,
    ...call: Parameters<typeof listen>
  ) {
    if (call[0] === "submit") window.hydratedForms.add(this);
    listen.apply(this, call);
  };
}

/** Runs in the page. */
export function isHydrated(): boolean {
  if (document.querySelector("leptos-island") && !window.hasWasm) return false;
  return [...document.querySelectorAll("leptos-island form")].every((form) =>
    window.hydratedForms.has(form),
  );
}

export async function watchHydration(context: BrowserContext): Promise<void> {
  scripted.add(context);
  await context.addInitScript(recordHydration);
}

/** Waits until the page has loaded and, where JavaScript is on, every island has come alive. */
export async function hydrated(page: Page): Promise<void> {
  await page.waitForLoadState();
  if (!scripted.has(page.context())) return;
  await page.waitForFunction(isHydrated);
}
