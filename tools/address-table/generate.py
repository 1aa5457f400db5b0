#!/usr/bin/env python3
"""Writes the table of countries, and the provinces' translated names, from pinned packages.

Needs pip, npm and node.
"""

import json
import tempfile
from pathlib import Path

import overrides
from layout import layout_of
from packages import Json, Packages
from postal import postal_rules
from provinces import PORTAL_LANGUAGES, Province, province_entry, provinces_of
from spelling import sort_key
from translations import province_lists

CRATES = Path(__file__).resolve().parents[2] / "crates"
TABLE = CRATES / "domain/data/countries.json"
TRANSLATIONS = CRATES / "i18n/locales/provinces.json"

PROVINCE_LABELS = {"State/territory": "state-or-territory"}


def country_entry(code: str, provinces: list[Province], packages: Packages) -> Json:
    shopify = packages.shopify.get(code, {})
    entry = {
        "code": code,
        "name": overrides.COUNTRY_NAMES.get(code) or shopify["name"],
        "postal": postal_rules(code, packages),
    }
    if city := overrides.ONLY_CITIES.get(code):
        entry["only_city"] = city
    if layout := layout_of(code, bool(provinces), packages):
        entry["layout"] = layout
    if provinces:
        label = overrides.PROVINCE_LABELS.get(code) or shopify["labels"]["zone"]
        optional = code in overrides.PROVINCE_OPTIONAL
        entry["province_rule"] = "optional" if optional else "required"
        entry["province_label"] = PROVINCE_LABELS.get(label, label.lower())
        entry["provinces"] = [province_entry(code, province) for province in provinces]
    return entry


def compact(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


def render(country: Json) -> str:
    """One line for the country and one for each province, so that a diff is readable."""
    if "provinces" not in country:
        return compact(country)
    head = compact({key: value for key, value in country.items() if key != "provinces"})
    rows = ",\n".join(f"  {compact(province)}" for province in country["provinces"])
    return f'{head.removesuffix("}")},"provinces":[\n{rows}\n]}}'


def render_translations(language: str, provinces: dict[str, list[Province]]) -> str:
    lists = province_lists(language, provinces).items()
    rows = ",\n".join(f"  {compact(code)}:{compact(names)}" for code, names in lists)
    return f"{compact(language)}:{{\n{rows}\n}}"


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        packages = Packages.download(Path(folder))
    codes = packages.shopify.keys() | overrides.COUNTRY_NAMES.keys()
    provinces = {code: provinces_of(code, packages) for code in sorted(codes)}
    countries = [country_entry(code, own, packages) for code, own in provinces.items()]
    countries.sort(key=lambda country: sort_key(country["name"]))
    TABLE.write_text("[\n" + ",\n".join(map(render, countries)) + "\n]\n", encoding="utf-8")
    languages = [render_translations(language, provinces) for language in PORTAL_LANGUAGES]
    TRANSLATIONS.write_text("{\n" + ",\n".join(languages) + "\n}\n", encoding="utf-8")
    print(f"{len(countries)} countries, {sum(map(len, provinces.values()))} provinces")


if __name__ == "__main__":
    main()
