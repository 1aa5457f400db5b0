"""The provinces' names in the portal's languages, each list in that language's order."""

import json
import subprocess

from provinces import Province

# Python cannot collate by language without a locale installed; Node can.
COLLATE = """
const [language, lists] = JSON.parse(require("node:fs").readFileSync(0, "utf8"));
const { compare } = new Intl.Collator(language);
// CLDR names these as countries, not as subdivisions.
const countries = new Intl.DisplayNames(language, { type: "region" });
for (const state of lists.US)
  if (/AS|FM|GU|MH|MP|PR|PW|VI/.test(state[0])) state[1] = countries.of(state[0]);
// In Japanese and Persian, the few names that stay in English go last.
const isLatin = (name) => /^[A-Z]/.test(name) && ["ja", "fa"].includes(language);
for (const list of Object.values(lists))
  list.sort(([, a], [, b]) => isLatin(a) - isLatin(b) || compare(a, b));
process.stdout.write(JSON.stringify(lists));
"""


def province_lists(language: str, provinces: dict[str, list[Province]]) -> dict[str, list]:
    """Codes and names by country. A name that CLDR lacks stays in English."""
    lists = {
        country: [(each.code, each.translations.get(language, each.name)) for each in own]
        for country, own in provinces.items()
        if own
    }
    request = json.dumps([language, lists]).encode()
    node = subprocess.run(
        ["node", "-e", COLLATE], input=request, check=True, stdout=subprocess.PIPE
    )
    collated = json.loads(node.stdout)
    if language == "ja":
        # Japanese forms list the prefectures from north to south, which is the order of their codes.
        collated["JP"].sort()
    return collated
