import { browserPath } from "./browser-path";

/** The headless shell comes first: without a browser's interface, it takes half the CPU. */
const USUAL_NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];

export function chromiumPath(): string {
  return browserPath("CHROMIUM", USUAL_NAMES);
}
