"""A country's provinces: Shopify's codes, with every other source's names for them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

import overrides
from packages import Json, Packages
from spelling import match_key, sort_key, unaccented

PORTAL_LANGUAGES = ("de", "ja", "fa", "fr")
# In CLDR they only tell equal names apart.
SUPERSCRIPTS = "¹²³"
# A list in which most names begin with "Provinz" can be neither scanned nor searched by typing.
KIND_OF_PLACE = re.compile(
    "^(Bundesstaat|County|Departamento|Gouvernement|Kreis|Metropolitanstadt|Oblast|Präfektur"
    "|Provinz|Regi[oó]n|Republik|استان|ایالت|شهرستان) (del? )?"
)
FRENCH_KIND_OF_PLACE = re.compile(
    "^(comté|département|district|état|gouvernorat|județ|kraï|oblast|préfecture|province"
    "|région|république|ville métropolitaine)( autonome)? (?-i:de l’|de la |d’|des? |du )"
    r"| \((gouvernorat|province)\)$",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Mention:
    """What one source says about a subdivision."""

    iso_code: str
    names: list[str]
    postal_prefix: str = ""


@dataclass
class Province:
    code: str
    name: str
    aliases: list[str] = field(default_factory=list)
    postal_prefixes: list[str] = field(default_factory=list)
    translations: dict[str, str] = field(default_factory=dict)
    """The name to show, by language."""


class Gazetteer:
    """A country's provinces by spelling. A spelling belongs to the first that claims it."""

    def __init__(self, country: str, names: dict[str, str]) -> None:
        self.country = country
        self.provinces = {code: Province(code, name) for code, name in names.items()}
        self.owners: dict[str, Province] = {}
        for province in self.provinces.values():
            self.owners[match_key(province.name)] = province
            self.owners[match_key(province.code)] = province
            self.owners[match_key(self.with_country(province.code))] = province

    def with_country(self, code: str) -> str:
        return f"{self.country}-{code.removeprefix(f'{self.country}-')}"

    def claim(self, province: Province, spelling: str) -> None:
        if match_key(spelling) not in self.owners:
            self.owners[match_key(spelling)] = province
            province.aliases.append(spelling)

    def translate(self, packages: Packages) -> None:
        """Adds CLDR's names in the portal's languages and in the country's own."""
        by_code, by_name = [], []
        for key, english in packages.cldr_names.items():
            if key.startswith(self.country.lower()):
                if province := self.owners.get(match_key(self.with_country(key[2:]))):
                    by_code.append((key, province))
                elif province := self.owners.get(match_key(english.rstrip(SUPERSCRIPTS))):
                    by_name.append((key, province))
        own = [tag.split("_")[0] for tag in packages.official_languages[self.country]]
        for language in dict.fromkeys([*own, *PORTAL_LANGUAGES]):
            names = packages.cldr_translations.get(language, {})
            kind = FRENCH_KIND_OF_PLACE if language == "fr" else KIND_OF_PLACE
            for key, province in by_code + by_name:
                whole = names.get(key, "").rstrip(SUPERSCRIPTS)
                for name in filter(match_key, (kind.sub("", whole), whole)):
                    self.claim(province, name)
                    if self.owners[match_key(name)] is province:
                        province.translations.setdefault(language, name)

    def absorb(self, mention: Mention) -> None:
        """Files a mention under the province with its code or, failing that, its name."""
        codes = [self.with_country(mention.iso_code)] if mention.iso_code else []
        for key in map(match_key, codes + mention.names):
            if province := self.owners.get(key):
                for spelling in codes + mention.names:
                    self.claim(province, spelling)
                if mention.postal_prefix not in ("", *province.postal_prefixes):
                    province.postal_prefixes.append(mention.postal_prefix)
                return


def provinces_of(country: str, packages: Packages) -> list[Province]:
    names = shopify_names(country, packages)
    if not names or country in overrides.PROVINCE_HIDDEN:
        return []
    gazetteer = Gazetteer(country, names)
    for code, aliases in overrides.PROVINCE_ALIASES.get(country, {}).items():
        for alias in aliases.split("|"):
            gazetteer.claim(gazetteer.provinces[code], alias)
    for source in (mock_mentions, iso_mentions, google_mentions, cldr_mentions):
        for mention in source(country, packages):
            gazetteer.absorb(mention)
    gazetteer.translate(packages)
    for code, translations in overrides.PROVINCE_TRANSLATIONS.get(country, {}).items():
        gazetteer.provinces[code].translations.update(translations)
        if name := translations.get("fr"):
            gazetteer.claim(gazetteer.provinces[code], name)
    for code, alias in overrides.LOOSE_PROVINCE_ALIASES.get(country, {}).items():
        gazetteer.claim(gazetteer.provinces[code], alias)
    for code, prefix in overrides.PROVINCE_PREFIXES.get(country, {}).items():
        gazetteer.provinces[code].postal_prefixes.append(prefix)
    return sorted(gazetteer.provinces.values(), key=lambda province: sort_key(province.name))


def province_entry(country: str, province: Province) -> Json:
    fields: Json = {"code": province.code, "name": province.name}
    if province.aliases:
        fields["aliases"] = province.aliases
    if country in overrides.PREFIX_CHECKED:
        if not province.postal_prefixes:
            raise ValueError(f"{province.name} has no postal prefix")
        fields["postal_prefix"] = "|".join(province.postal_prefixes)
    return fields


def shopify_names(country: str, packages: Packages) -> dict[str, str]:
    """The name of each province that Shopify offers, by Shopify's code."""
    names = {zone["code"]: zone["name"] for zone in mock_zones(country, packages)}
    if country in overrides.PROVINCES_FROM_ISO:
        for mention in iso_mentions(country, packages):
            names.setdefault(mention.iso_code, mention.names[0])
    for old, new in overrides.PROVINCE_RECODED.get(country, {}).items():
        names[new] = names.pop(old)
    if country in overrides.PROVINCES_UNACCENTED:
        names = {code: re.sub("[‘’]", "", unaccented(name)) for code, name in names.items()}
    return names | overrides.PROVINCE_NAMES.get(country, {})


def mock_zones(country: str, packages: Packages) -> list[Json]:
    return list(packages.shopify.get(country, {}).get("zones", []))


def mock_mentions(country: str, packages: Packages) -> Iterator[Mention]:
    """Keeps a code or name that an override replaces as an alias."""
    for zone in mock_zones(country, packages):
        yield Mention(zone["code"], [zone["name"]])


def iso_mentions(country: str, packages: Packages) -> Iterator[Mention]:
    for subdivision in packages.iso_subdivisions:
        if subdivision["code"].startswith(f"{country}-"):
            # "Girona [Gerona]" is two names.
            names = re.findall(r"[^][*]+", subdivision["name"])
            if translations := packages.iso_translations.get(country):
                names.append(translations.gettext(subdivision["name"]))
            yield Mention(subdivision["code"], [name.strip() for name in names])


def google_mentions(country: str, packages: Packages) -> Iterator[Mention]:
    for path, record in packages.google.items():
        if path.startswith(f"{country}/") and path.count("/") == 1:
            names = [record[key] for key in ("key", "name", "lname") if key in record]
            yield Mention(record.get("isoid", ""), names, record.get("zip", ""))


def cldr_mentions(country: str, packages: Packages) -> Iterator[Mention]:
    for key, name in packages.cldr_names.items():
        if key.startswith(country.lower()):
            yield Mention(key[2:].upper(), [name.rstrip(SUPERSCRIPTS)])
