"""A country's postal rules: Google's patterns, Shopify's labels, and the overrides."""

import re

import overrides
from packages import Json, Packages

LABELS = {"Postcode": "postcode", "ZIP code": "zip", "PIN code": "pin"}

# A character class or an escape, a separator, or the start of a capturing group.
TOKEN = re.compile(r"\[[^]]*]|\\.|(?P<separator>[ -]\??)|(?P<group>\((?!\?))")


def postal_rules(code: str, packages: Packages) -> Json:
    if code in overrides.POSTAL_NONE:
        return {"rule": "absent"}
    google = packages.google.get(code, {})
    example = overrides.POSTAL_EXAMPLES.get(code) or google.get("zipex", "").split(",")[0]
    if code in overrides.POSTAL_FIXED:
        return {"rule": "absent", "fixed": example}

    pattern, separator = mark_separators(
        overrides.POSTAL_PATTERNS.get(code) or google.get("zip", "")
    )
    label = packages.shopify.get(code, {}).get("labels", {}).get("postalCode")
    rules = {
        "rule": "required" if is_required(code, google) else "optional",
        "label": overrides.POSTAL_LABELS.get(code) or LABELS.get(label),
        "example": example,
        "pattern": pattern,
        "except": overrides.POSTAL_EXCEPT.get(code),
        "separator": separator,
        "lead": overrides.POSTAL_LEADS.get(code),
        "marks": overrides.POSTAL_MARKS.get(code, "").split(),
    }
    return {key: value for key, value in rules.items() if value}


def is_required(code: str, google: Json) -> bool:
    if code in overrides.POSTAL_OPTIONAL:
        return False
    return code in overrides.POSTAL_REQUIRED or "Z" in google.get("require", "")


def mark_separators(pattern: str) -> tuple[str, str]:
    """Turns a pattern for written codes into one for codes without spaces or dashes.

    Each separator becomes an empty group, the only kind that captures, so a match tells
    where to put it back. Returns the new pattern and the separator.
    """
    separators = set()

    def rewrite(token: re.Match[str]) -> str:
        if token["separator"]:
            separators.add(token["separator"][0])
            return "()"
        return "(?:" if token["group"] else token[0]

    marked = TOKEN.sub(rewrite, pattern)
    if len(separators) > 1:
        raise ValueError(f"{pattern} has two kinds of separator")
    return marked, "".join(separators)
