import { existsSync } from "node:fs";
import { delimiter, resolve } from "node:path";

/** The headless shell comes first: without a browser's interface, it takes half the CPU. */
const USUAL_NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];

/** The installed browser, so that Playwright need not download one. `CHROMIUM` is a name or a path. */
export function chromiumPath(): string {
  const names = process.env.CHROMIUM ? [process.env.CHROMIUM] : USUAL_NAMES;
  const folders = (process.env.PATH ?? "").split(delimiter);
  const path = names
    .flatMap((name) => folders.map((folder) => resolve(folder, name)))
    .find(existsSync);
  if (!path)
    throw new Error(`Cannot find ${names.join(" or ")}. Set CHROMIUM to the browser's path.`);
  return path;
}
