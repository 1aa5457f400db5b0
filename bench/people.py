"""Invented people and their companies, the same in every run. A few names are common, and most are rare."""

import random
import unicodedata
from collections.abc import Iterator
from itertools import accumulate, product
from typing import NamedTuple

PEOPLE_PER_COMPANY = 10
FIRST_MS = 1_700_000_000_000

FIRST_NAMES = """Maria James Anna Mohammed Wei David Sarah José Yuki Michael Fatima Laura Daniel Priya Thomas Emma Ahmed
    Sofia Peter Chloé Ivan Grace Carlos Mei Robert Olga Luca Aisha John Hannah Omar Ines Paul Noor Kenji Elena Mark Zoë
    Rahul Julia Søren Amara Hugo Lena Diego Ruth Farid Nina Piotr Rosa Liam Ayşe Victor Mia Kwame Clara Émile Ingrid
    Samuel Leila Björn Alice Tariq Helen Mateo Freya Jacob Sakura Andrei Bianca Felix Dana Oscar Wanjiru George""".split()
COMMON_SURNAMES = """Smith Wang García Müller Kim Nguyen Patel Silva Johnson Rossi Kowalski Brown Tanaka Martin Okafor
    Ivanov Hansen Dubois Novak Haddad Jones Yılmaz Cohen Murphy Singh López Schmidt Taylor Andersson Costa""".split()
STARTS = """Ab Ash Bal Ber Black Bran Cal Car Chan Cor Dal Del Dun Eck El Fair Fer Fitz Gal Gold Gun Hal Hart Hol Ish Jan
    Jor Kar Kess Kir Lam Lind Lom Mac Mar Mont Mor Nak Nor Ol Ost Pap Pet Quin Ram Rich Ros San Schw Stan Tak Thorn Ul
    Val Vog Wal Whit Yam Zab Zim""".split()
MIDDLES = ["", *"a e i o u an en in ar er or al el il am ad ing is ov".split()]
ENDS = """son sen ski berg man ton ley ford ez ini elli escu opoulos ova ich stein wood field ura moto ard et ier by
    dahl quist ström wick worth ado""".split()
TRADES = """Bakery Books Café Cycles Deli Florist Foods Garden Gifts Goods Grocers Hotel Kitchen Market Outdoor Pets
    Salon Supply Tools Toys""".split()


class Company(NamedTuple):
    id: str
    name: str
    search_key: str
    slug: str
    account: str
    address_key: str
    at: int


class Person(NamedTuple):
    id: str
    email: str
    first_name: str
    last_name: str
    search_key: str
    mobile: str
    company_id: str
    at: int


def search_key(text: str) -> str:
    if text.isascii():
        return text.lower()
    return "".join(it for it in unicodedata.normalize("NFKD", text).casefold() if not unicodedata.combining(it))


def all_surnames() -> list[str]:
    rare = sorted({"".join(parts) for parts in product(STARTS, MIDDLES, ENDS)})
    random.Random(1).shuffle(rare)
    return COMMON_SURNAMES + rare


# From the commonest, which about one in a hundred has, to the rarest.
SURNAMES = all_surnames()


def invent(people: int) -> Iterator[tuple[Company, list[Person]]]:
    """Oldest first, so a smaller portal is the start of a larger one. Every address ends in example.com."""
    chance = random.Random(1)
    first_weights = list(accumulate(1 / (rank + 10) for rank in range(len(FIRST_NAMES))))
    last_weights = list(accumulate(1 / (rank + 12) for rank in range(len(SURNAMES))))
    mailbox = {name: search_key(name).encode("ascii", "ignore").decode() for name in FIRST_NAMES + SURNAMES}
    slugs: set[str] = set()

    def new_id(at: int) -> str:
        return f"{at:012x}7{chance.getrandbits(12):03x}8{chance.getrandbits(60):015x}"

    def new_company(number: int, at: int) -> Company:
        while True:
            owner, trade = chance.choice(SURNAMES), chance.choice(TRADES)
            if (slug := f"{mailbox[owner]}-{search_key(trade)}") not in slugs:
                break
        slugs.add(slug)
        street, town, postal_code = chance.choice(SURNAMES), chance.choice(SURNAMES[:2000]), chance.randrange(10**5)
        address = search_key(f"{chance.randrange(200)} {street} road {town} {postal_code:05} {postal_code:05}")
        name = f"{owner} {trade}"
        return Company(new_id(at), name, search_key(name), slug, f"c{number:06}", address, at)

    for number in range(people // PEOPLE_PER_COMPANY):
        at = FIRST_MS + number * 1000
        company = new_company(number, at)
        names = zip(
            chance.choices(FIRST_NAMES, cum_weights=first_weights, k=PEOPLE_PER_COMPANY),
            chance.choices(SURNAMES, cum_weights=last_weights, k=PEOPLE_PER_COMPANY),
        )
        members: dict[str, Person] = {}
        for place, (first, last) in enumerate(names):
            local = f"{mailbox[first]}.{mailbox[last]}"
            local += str(place) if local in members else ""
            email, key = f"{local}@{company.slug}.example.com", search_key(f"{first} {last}")
            mobile = f"+447{chance.randrange(10**9):09}" if place % 2 else ""
            members[local] = Person(new_id(at + place), email, first, last, key, mobile, company.id, at + place)
        yield company, list(members.values())
