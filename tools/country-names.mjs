#!/usr/bin/env node
// Writes crates/i18n/locales/countries.json from the Unicode CLDR data that Node carries.
import { readFileSync, writeFileSync } from "node:fs";

const file = (path) => new URL(`../crates/${path}`, import.meta.url);
const codes = JSON.parse(readFileSync(file("domain/data/countries.json"))).map(({ code }) => code);

const lists = ["de", "ja", "fa", "fr"].map((language) => {
  const names = new Intl.DisplayNames(language, { type: "region" });
  const { compare } = new Intl.Collator(language);
  const list = codes.map((code) => [code, names.of(code)]).sort(([, a], [, b]) => compare(a, b));
  return `"${language}":${JSON.stringify(list)}`;
});
writeFileSync(file("i18n/locales/countries.json"), `{\n${lists.join(",\n")}\n}\n`);
