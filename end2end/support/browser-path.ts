import { existsSync } from "node:fs";
import { delimiter, resolve } from "node:path";

/** An installed browser, so that Playwright need not download one. `variable` may hold a name or a path. */
export function browserPath(variable: string, usualNames: string[]): string {
  const chosen = process.env[variable];
  const names = chosen ? [chosen] : usualNames;
  const folders = (process.env.PATH ?? "").split(delimiter);
  const path = names
    .flatMap((name) => folders.map((folder) => resolve(folder, name)))
    .find(existsSync);
  if (!path)
    throw new Error(`Cannot find ${names.join(" or ")}. Set ${variable} to the browser's path.`);
  return path;
}
