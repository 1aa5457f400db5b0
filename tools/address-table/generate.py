#!/usr/bin/env python3
"""Writes crates/domain/data/countries.json from pinned packages. Needs pip, npm and node."""

import json
import tempfile
from pathlib import Path

import overrides
from packages import Json, Packages
from postal import postal_rules
from provinces import provinces_of
from spelling import sort_key

TABLE = Path(__file__).resolve().parents[2] / "crates/domain/data/countries.json"

PROVINCE_LABELS = {"State/territory": "state-or-territory"}


def country_entry(code: str, packages: Packages) -> Json:
    shopify = packages.shopify.get(code, {})
    entry = {
        "code": code,
        "name": overrides.COUNTRY_NAMES.get(code) or shopify["name"],
        "postal": postal_rules(code, packages),
    }
    if provinces := provinces_of(code, packages):
        label = overrides.PROVINCE_LABELS.get(code) or shopify["labels"]["zone"]
        optional = code in overrides.PROVINCE_OPTIONAL
        entry["province_rule"] = "optional" if optional else "required"
        entry["province_label"] = PROVINCE_LABELS.get(label, label.lower())
        entry["provinces"] = provinces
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


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        packages = Packages.download(Path(folder))
    codes = packages.shopify.keys() | overrides.COUNTRY_NAMES.keys()
    countries = [country_entry(code, packages) for code in sorted(codes)]
    countries.sort(key=lambda country: sort_key(country["name"]))
    TABLE.write_text("[\n" + ",\n".join(map(render, countries)) + "\n]\n", encoding="utf-8")
    provinces = sum(len(country.get("provinces", [])) for country in countries)
    print(f"{TABLE}: {len(countries)} countries, {provinces} provinces")


if __name__ == "__main__":
    main()
