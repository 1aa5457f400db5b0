import { readdirSync, readFileSync } from "node:fs";
import type { Locator, Page } from "@playwright/test";

export type Language = "en" | "de" | "ja" | "fa";

/** The language's messages that fit on one line, by id. */
export function catalogue(language: Language): Map<string, string> {
  const folder = new URL(`../../crates/i18n/locales/${language}/`, import.meta.url);
  const lines = readdirSync(folder).flatMap((name) => [
    ...readFileSync(new URL(name, folder), "utf8").matchAll(/^([a-z][\w-]*) = (.+)$/gm),
  ]);
  return new Map(lines.map(([, id, text]) => [id!, text!]));
}

/** Finds a control's name by its message id. */
export function speaking(language: Language): (id: string) => string {
  const messages = catalogue(language);
  return (id) => {
    const text = messages.get(id);
    if (!text) throw new Error(`There is no message ${id} in ${language}.`);
    return text;
  };
}

/** Without the invisible marks that set the direction of text. */
export function unmarked(text = ""): string {
  return text.replace(/[\u200e\u200f\u2066-\u2069]/g, "");
}

export function footer(page: Page): Locator {
  return page.getByRole("contentinfo");
}

/** All that the page shows or reads out, closed menus included, less codes and foreign names. */
export function wording(page: Page): Promise<string> {
  return page.evaluate(() => {
    const texts = [document.title];
    const skipped = "script, body [lang], [aria-hidden], code, .spare-codes, [name$=province]";
    for (const element of document.body.querySelectorAll("*")) {
      if (element.closest(skipped)) continue;
      for (const name of ["aria-label", "placeholder", "title", "alt", "data-label"])
        texts.push(element.getAttribute(name) ?? "");
      for (const node of element.childNodes) if (node instanceof Text) texts.push(node.data);
    }
    return texts.join("\n");
  });
}
