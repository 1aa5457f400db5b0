"""Times searches among 100,000 users and among a million, on SQLite and PostgreSQL, over HTTP on loopback.

Usage: search.py BINARY. Exits with 1 when a search takes more than twice as long among the million.
"""

import csv
import io
import os
import re
import signal
import sqlite3
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlencode

from panels import ADMIN, FREE_PORT, REP, Browser
from people import PEOPLE_PER_COMPANY, SURNAMES, Company, Person, invent, search_key

SMALL, LARGE = 100_000, 1_000_000
MAX_RATIO = 2
REQUESTS, CHECKED_PEOPLE = 15, 10
# The rep has every fifth company.
REP_EVERY = 5
THROWAWAY = os.environ.get("THROWAWAY_BIN", FREE_PORT.with_name("throwaway"))

# Both databases get the same rows, by way of two temporary tables.
STAGE = """
CREATE TEMP TABLE firms (id {id}, name text, search_key text, slug text, account text, address_key text, at bigint);
CREATE TEMP TABLE people (
    id {id}, email text, first_name text, last_name text, search_key text, mobile text, company_id {id}, at bigint);
"""
FILL = f"""
INSERT INTO companies (id, name, name_key, look_alike_key, search_key, slug, account_number, account_key, tags_key,
        rep_id, status, origin, created_at, updated_at)
    SELECT id, name, slug, slug, search_key, slug, account, account, ',',
        (SELECT id FROM users WHERE email = '{REP}' AND at / 1000 % {REP_EVERY} = 0), 'active', 'import', at, at
    FROM firms;
INSERT INTO locations (id, company_id, name, search_key, created_at)
    SELECT id, id, name, search_key || ' ' || address_key, at FROM firms;
INSERT INTO users (id, kind, email, first_name, last_name, search_key, mobile_number, is_placeholder, verified_at,
        created_at, updated_at)
    SELECT id, 'company', email, first_name, last_name, search_key, nullif(mobile, ''), FALSE, at, at, at FROM people;
INSERT INTO memberships (company_id, user_id, role, is_main_contact, created_at)
    SELECT company_id, id, 'company_admin', FALSE, at FROM people;
"""


class Book(NamedTuple):
    companies: list[Company]
    people: list[Person]

    def first(self, users: int) -> "Book":
        return Book(self.companies[: users // PEOPLE_PER_COMPANY], self.people[:users])


class Case(NamedTuple):
    what: str
    path: str
    query: str
    is_rep: bool = False
    # What to look for in the book, if that is not the query.
    words: str | None = None

    def expected(self, book: Book) -> list[str]:
        """The addresses that the answer must begin with. The API lists the oldest first, and pages the newest."""
        words, found = search_key(self.words or self.query).split(), []
        for person in book.people if self.path == "/api/v1/users" else reversed(book.people):
            text = f"{person.search_key} {person.email} {person.mobile}"
            if words[0] in text and all(it in text for it in words):
                if not self.is_rep or person.at // 1000 % REP_EVERY == 0:
                    found.append(person.email)
                if len(found) == CHECKED_PEOPLE:
                    break
        return found


class Portal(NamedTuple):
    book: Book
    admin: Browser
    rep: Browser


def cases(book: Book) -> list[Case]:
    """About one of the rep's people, whom the small portal has too."""
    rare_names = set(SURNAMES[5000:])
    of_rep = (it for it in book.people[SMALL // 2 :] if it.at // 1000 % REP_EVERY == 0)
    person = next(it for it in of_rep if it.mobile and it.last_name in rare_names)
    name, digits = f"{person.first_name} {person.last_name}", person.mobile.removeprefix("+44")
    company = next(it for it in book.companies if it.id == person.company_id)
    searches = [
        ("a full name", name, None),
        ("an address", person.email, None),
        ("a phone number", f"0{digits[:4]} {digits[4:]}", digits),
        ("a company's name", company.name, None),
        ("a word that nobody has", "Featherstonehaugh", None),
        ("a word that everybody has", "example.com", None),
        ("that word beside a rare name", f"example.com {person.last_name}", None),
        ("the commonest surname", SURNAMES[0], None),
        ("a surname of one in 2,000", SURNAMES[240], None),
    ]
    places = [("user list", "/admin/users"), ("search box", "/admin/search"), ("API", "/api/v1/users")]
    return [
        *(Case(f"{at}: {what}", path, query, words=words) for at, path in places for what, query, words in searches),
        Case("rep's list: a full name", "/admin/users", name, is_rep=True),
        Case("rep's list: a word that everybody has", "/admin/users", "example.com", is_rep=True),
    ]


def psql(url: str, script: str) -> str:
    command = ["psql", "--no-psqlrc", "--quiet", "--no-align", "--tuples-only", "--set", "ON_ERROR_STOP=1", url]
    env = os.environ | {"PGCLIENTENCODING": "UTF8"}
    return subprocess.run(command, input=script, env=env, encoding="utf-8", stdout=subprocess.PIPE, check=True).stdout


def fill_sqlite(file: Path, book: Book) -> int:
    """The triggers index the rows, as they do in an import. Returns the database's size in bytes."""
    with closing(sqlite3.connect(file)) as db:
        db.executescript("PRAGMA cache_size = -500000; PRAGMA temp_store = MEMORY;" + STAGE.format(id="blob"))
        firms = ((bytes.fromhex(it.id), *it[1:]) for it in book.companies)
        db.executemany("INSERT INTO firms VALUES (?, ?, ?, ?, ?, ?, ?)", firms)
        people = ((bytes.fromhex(it.id), *it[1:6], bytes.fromhex(it.company_id), it.at) for it in book.people)
        db.executemany("INSERT INTO people VALUES (?, ?, ?, ?, ?, ?, ?, ?)", people)
        db.executescript(FILL)
    return file.stat().st_size


def copy(table: str, rows: Sequence[Company | Person]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    return f"COPY {table} FROM STDIN (FORMAT csv);\n{text.getvalue()}\\.\n"


def fill_postgres(url: str, book: Book) -> int:
    """Makes the indexes again afterwards, which is much faster than updating them row by row."""
    listing = "SELECT indexname, indexdef FROM pg_indexes WHERE indexname ~ '^(users|memberships)_(by|search)'"
    indexes = [line.split("|", 1) for line in psql(url, listing).splitlines()]
    script = [
        "SET session_replication_role = replica; SET maintenance_work_mem = '256MB'; SET temp_buffers = '256MB';",
        STAGE.format(id="uuid"),
        copy("firms", book.companies) + copy("people", book.people),
        *(f"DROP INDEX {name};" for name, _ in indexes),
        FILL,
        *(f"{definition};" for _, definition in indexes),
        "DROP TABLE firms, people; VACUUM ANALYZE; SELECT pg_database_size(current_database());",
    ]
    return int(psql(url, "\n".join(script)))


@contextmanager
def postgres(folder: Path) -> Iterator[str]:
    """Yields the server's URL, without a database's name."""
    port = int(subprocess.check_output([FREE_PORT]))
    options = ["-c", "wal_level=minimal", "-c", "max_wal_senders=0", "-c", "max_wal_size=4GB"]
    with subprocess.Popen([THROWAWAY, "postgres", folder, str(port), *options], stderr=subprocess.DEVNULL) as server:
        try:
            while subprocess.run(["pg_isready", "--quiet", "--host", "127.0.0.1", "--port", str(port)]).returncode:
                if server.poll() is not None:
                    raise RuntimeError("PostgreSQL did not start")
                time.sleep(0.2)
            yield f"postgres://postgres@127.0.0.1:{port}"
        finally:
            server.send_signal(signal.SIGINT)


def settings(folder: Path, url: str | None) -> dict[str, str]:
    env = {"PATH": os.environ["PATH"], "RUST_LOG": "warn", "ANTEROOM_DATA_DIR": str(folder)}
    return env | ({"ANTEROOM_DATABASE_URL": url, "ANTEROOM_SECRET_KEY": "0123456789abcdef" * 4} if url else {})


def install(binary: str, folder: Path, url: str | None, book: Book) -> int:
    folder.mkdir()
    for staff in [[ADMIN], [REP, "--role", "rep"]]:
        subprocess.check_output([binary, "admin", "create", *staff], env=settings(folder, url), cwd=folder)
    return fill_postgres(url, book) if url else fill_sqlite(folder / "anteroom.db", book)


@contextmanager
def serve(binary: str, folder: Path, url: str | None, book: Book) -> Iterator[Portal]:
    port = int(subprocess.check_output([FREE_PORT]))
    address = f"127.0.0.1:{port}"
    env = settings(folder, url) | {"ANTEROOM_LISTEN": address, "ANTEROOM_PUBLIC_URL": f"http://{address}"}
    key = subprocess.check_output([binary, "api-key", "create", "Benchmark"], env=env, cwd=folder, text=True).strip()
    with subprocess.Popen([binary, "serve"], env=env, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            inbox = next(line[line.index("/inbox") :].strip() for line in server.stdout or [] if "/inbox" in line)
            portal = Portal(book, Browser(port, key), Browser(port, key))
            portal.admin.sign_in(inbox, ADMIN)
            portal.rep.sign_in(inbox, REP)
            yield portal
        finally:
            server.terminate()


def median_ms(case: Case, portals: Sequence[Portal]) -> list[float]:
    """The portals take turns, so that a machine whose speed drifts slows both alike."""
    path = f"{case.path}?{urlencode({'q': case.query})}"
    expected = [case.expected(it.book) for it in portals]
    browsers = [it.rep if case.is_rep else it.admin for it in portals]
    times: list[list[float]] = [[] for _ in portals]
    for browser in browsers:
        # The server may have closed a connection that was idle.
        browser.connection.close()
    for _ in range(REQUESTS):
        for browser, people, own in zip(browsers, expected, times):
            began = time.perf_counter()
            body = browser.send(path)
            own.append((time.perf_counter() - began) * 1000)
            answer = body.replace(f'value="{case.query}"', "")
            shown = list(dict.fromkeys(re.findall(r"[\w.]+@[\w-]+\.example\.com", answer)))
            # The staff's addresses match too, and take up to two of the search box's ten places.
            if shown[:CHECKED_PEOPLE] != people and not (case.query in ADMIN and shown == people[:-2]):
                raise RuntimeError(f"{path} shows {shown}, and not {people}")
    return [statistics.median(it) for it in times]


def compare(portals: Sequence[Portal]) -> bool:
    is_met = True
    for case in cases(portals[0].book):
        small, large = median_ms(case, portals)
        verdict = "ok    " if large <= MAX_RATIO * small else "MISSED"
        is_met &= verdict != "MISSED"
        times = f"{small:.1f} to {large:.1f} ms"
        print(f"{verdict} {large / small:.2f}× {case.what}, {times} (target: at most {MAX_RATIO}×)", flush=True)
    return is_met


def measure(binary: str, folder: Path, server: str | None, book: Book) -> bool:
    name = "PostgreSQL" if server else "SQLite"
    with ExitStack() as running:
        portals, size = [], 0
        for users in [SMALL, LARGE]:
            own, url = folder / f"{name}-{users}", server and f"{server}/users_{users}"
            if server:
                psql(f"{server}/postgres", f"CREATE DATABASE users_{users} TEMPLATE template0 LOCALE 'C.UTF-8'")
            size = install(binary, own, url, book.first(users))
            portals.append(running.enter_context(serve(binary, own, url, book.first(users))))
        print(f"\n{name}: a million users take {size / 1e6:,.0f} MB, with their companies and memberships.")
        print(f"Medians of {REQUESTS} searches among {LARGE:,} users, against those among {SMALL:,}:\n")
        return compare(portals)


def invent_book() -> Book:
    book = Book([], [])
    for company, members in invent(LARGE):
        book.companies.append(company)
        book.people.extend(members)
    return book


def main(binary: str) -> bool:
    book = invent_book()
    with tempfile.TemporaryDirectory() as scratch:
        is_met = measure(binary, Path(scratch), None, book)
        with postgres(Path(scratch)) as server:
            return measure(binary, Path(scratch), server, book) and is_met


if __name__ == "__main__":
    sys.exit(0 if main(os.path.abspath(sys.argv[1])) else 1)
