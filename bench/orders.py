"""Times the pages about orders among a million of them, over HTTP on loopback.

Usage: orders.py BINARY STORE_DOUBLE. Exits with 1 when a budget is missed.
"""

import json
import os
import random
import sqlite3
import subprocess
import sys
import tempfile
import time
import urllib.request
import uuid
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import datetime, timezone
from itertools import accumulate
from pathlib import Path
from typing import Any, NamedTuple

from panels import ADMIN, DAY_MS, FREE_PORT, PAGE_BUDGET_MS, Browser, import_users, run

ORDERS, YEARS, FIRMS = 1_000_000, 4, 500
# The chain is the largest company.
CHAIN_ORDERS, LOCATIONS, OWN_LOCATIONS = 100_000, 200, 10
TERMS_DAYS, UNPAID_DAYS, LINES = 30, 60, 50
SYNC_WAIT_S, PAGE_ROWS = 600, 25
# Amounts are stored in ten-thousandths.
CENT = 100
SCOPES = ["read_customers", "write_customers", "read_orders", "read_all_orders"]
SCOPES += ["read_payment_terms", "read_draft_orders", "read_products"]

CHAIN = "(SELECT id FROM companies WHERE slug = 'chain')"
STATUSES = {
    "awaiting_review": "status = 'awaiting_review'",
    "unpaid": "outstanding > 0",
    "overdue": "outstanding > 0 AND due_on < date()",
    "settled": "status = 'placed' AND outstanding = 0",
    "cancelled": "status = 'cancelled'",
}
ROLES = ["company_admin", "location_admin", "buyer", "finance", "staff"]


class Page(NamedTuple):
    path: str
    # Texts that every answer must contain.
    shows: list[str]


def email_of(role: str) -> str:
    return ADMIN if role == "staff" else f"{role}@chain.example"


def add_people(binary: str, folder: Path) -> None:
    """The location admin and the buyer have the quietest locations, so their orders are the hardest to find."""
    chain = [(email_of("company_admin"), "company_admin", 0)]
    chain += [(f"buyer{n}@chain.example", "buyer", n) for n in range(LOCATIONS)]
    for role, count in [("location_admin", OWN_LOCATIONS), ("buyer", 2), ("finance", 1)]:
        chain += [(email_of(role), role, n) for n in range(LOCATIONS - count, LOCATIONS)]
    rows = [f"{email},A,B,Chain,{role},Shop {n:03}\n" for email, role, n in chain]
    rows += [f"owner@firm{n}.example,A,B,Firm {n},company_admin,Shop\n" for n in range(FIRMS)]
    (folder / "users.csv").write_text("email,first_name,last_name,company,role,location\n" + "".join(rows))
    import_users(binary, folder)
    run(binary, folder, "admin", "create", ADMIN)
    with closing(sqlite3.connect(folder / "anteroom.db")) as db, db:
        db.execute("UPDATE memberships SET has_all_locations = true WHERE role = 'finance'")
        db.execute("DELETE FROM location_assignments WHERE user_id IN (SELECT user_id FROM memberships WHERE role = 'finance')")


@contextmanager
def store(double: str) -> Iterator[dict[str, str]]:
    """Gives the settings that connect a portal to it. It ends when its input is closed."""
    with subprocess.Popen([double], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:
        greeting = json.loads(next(iter(process.stdout or [])))
        action = json.dumps({"action": "set_scopes", "scopes": SCOPES}).encode()
        request = urllib.request.Request(f"{greeting['url']}/double/act", action, {"content-type": "application/json"})
        urllib.request.urlopen(request).close()
        yield {f"ANTEROOM_SHOPIFY__{name.upper()}": greeting[name] for name in ["url", "client_id", "client_secret"]}


@contextmanager
def serving(binary: str, folder: Path, settings: dict[str, str]) -> Iterator[tuple[int, str]]:
    """Gives the port and the path of the inbox."""
    port = int(subprocess.check_output([FREE_PORT]))
    env = settings | {
        "RUST_LOG": "warn",
        "ANTEROOM_DATA_DIR": str(folder),
        "ANTEROOM_LISTEN": f"127.0.0.1:{port}",
        "ANTEROOM_PUBLIC_URL": f"http://127.0.0.1:{port}",
        # A pass would delete the open orders, which the store does not have.
        "ANTEROOM_SHOPIFY__PASS_SECONDS": "86400",
    }
    with subprocess.Popen([binary, "serve"], env=env, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield port, next(line[line.index("/inbox") :].strip() for line in server.stdout or [] if "/inbox" in line)
        finally:
            server.terminate()


def await_sync(db: sqlite3.Connection) -> None:
    done = "SELECT count(*) FROM syncs JOIN order_loads USING (company_id) WHERE state = 'synced' AND order_loads.due_at IS NULL"
    deadline = time.monotonic() + SYNC_WAIT_S
    while (count := db.execute(done).fetchone()[0]) < FIRMS + 1:
        if time.monotonic() > deadline:
            raise RuntimeError(f"only {count} companies were synced and loaded")
        time.sleep(0.5)


def order_rows(db: sqlite3.Connection) -> Iterator[tuple[Any, ...]]:
    """Oldest first, with the companies mixed, so that one company's orders are spread over the file."""
    places = "SELECT a.company_id, location_id, user_id FROM location_assignments a"
    places += " JOIN users u ON u.id = user_id JOIN locations l ON l.id = location_id WHERE email GLOB ? ORDER BY l.name"
    shops, firms, (*_, buyer) = (
        db.execute(places, [emails]).fetchall() for emails in ["buyer[0-9]*", "owner@*", email_of("buyer")]
    )
    # The busiest location has a sixth of the chain's orders.
    weights = list(accumulate(1 / rank for rank in range(1, LOCATIONS + 1)))
    today, now = datetime.now(timezone.utc), int(time.time() * 1000)
    years = [int(datetime(today.year - ago, 1, 1, tzinfo=timezone.utc).timestamp() * 1000) for ago in range(YEARS)]
    ends = [now, *years]
    for newer in reversed(range(ORDERS)):
        turn, seat = divmod(newer, ORDERS // CHAIN_ORDERS)
        if seat:
            place = random.choice(firms)
        else:
            place = random.choices(shops, cum_weights=weights)[0] if turn % 500 else buyer
        # The present year has as many orders as a full one, so that budgets are no easier in January.
        ago, part = divmod(newer * YEARS / ORDERS, 1)
        at = int(ends[int(ago)] - part * (ends[int(ago)] - years[int(ago)])) - 1
        age_days = newer * YEARS * 365 // ORDERS
        status = "awaiting_review" if turn < 200 and turn % 10 == 0 else "cancelled" if turn % 47 == 1 else "placed"
        is_unpaid = status == "placed" and age_days < UNPAID_DAYS
        due_on = time.strftime("%F", time.gmtime((now + (TERMS_DAYS - age_days) * DAY_MS) / 1000)) if is_unpaid else None
        number, cents = 2 * ORDERS - newer, random.randrange(5_000, 500_000)
        currency, shop_cents = ("USD", cents) if turn % 3 else ("EUR", cents * 11 // 10)
        order_id = at.to_bytes(6, "big") + random.randbytes(10)
        yield order_id, *place, number, status, is_unpaid, currency, cents * CENT, shop_cents * CENT, due_on, at, now


def add_orders(db: sqlite3.Connection) -> None:
    """Written directly, because a first load of so many would take far longer."""
    line = {"name": "Espresso beans, 1 kg", "sku": "ESP-1", "variant": 1, "ordered": 2, "quantity": 2}
    line |= {"unit_price": 1000 * CENT, "total": 2000 * CENT}
    details = {"lines": [line] * LINES, "subtotal": 2000 * CENT * LINES, "shipping": 0, "tax": 0}
    details |= {"is_tax_included": False, "refunded": 0, "shipments": []}
    db.execute("PRAGMA cache_size = -1000000")
    with db:
        db.executemany(
            "INSERT INTO orders (id, company_id, location_id, user_id, shopify_id, name, po_number, search_key, status,"
            " payment_status, delivery_status, currency, total, outstanding, shop_currency, shop_total, terms, due_on,"
            " placed_at, changed_at, read_at, recheck_at)"
            " VALUES (?1, ?2, ?3, ?4, 'gid://shopify/Order/' || ?5, '#' || ?5, 'PO-2-' || ?5, '#' || ?5 || ' po-2-' || ?5, ?6,"
            " iif(?7, 'pending', 'paid'), 'fulfilled', ?8, ?9, ?7 * ?9, 'USD', ?10, 'Net 30', ?11,"
            " ?12, ?12, ?13, iif(?7 OR ?6 = 'awaiting_review', ?13, NULL))",
            order_rows(db),
        )
        db.execute(
            "INSERT INTO order_dues (order_id, position, company_id, location_id, due_on, currency, amount, shop_currency, shop_amount)"
            " SELECT id, 0, company_id, location_id, due_on, currency, outstanding, shop_currency, shop_total"
            " FROM orders WHERE outstanding > 0"
        )
        db.execute(
            "INSERT INTO order_details (order_id, details, changed_at)"
            f" SELECT id, ?, changed_at FROM orders WHERE company_id = {CHAIN} AND outstanding > 0",
            [json.dumps(details)],
        )
        db.execute(
            f"INSERT INTO credit_limits (company_id, currency, amount, is_holding) VALUES ({CHAIN}, 'USD', ?, false)",
            [20_000_000 * 100 * CENT],
        )
        shops = db.execute(f"SELECT id, company_id FROM locations WHERE company_id = {CHAIN} ORDER BY name").fetchall()
        db.executemany(
            "INSERT INTO budgets (location_id, company_id, period, currency, amount, holds_orders, is_holding,"
            " alerted_percent, alerted_period) VALUES (?, ?, ?, 'USD', ?, true, false, 0, date())",
            [(*shop, ["yearly", "quarterly", "monthly"][n % 3], 15_000_000 * 100 * CENT) for n, shop in enumerate(shops)],
        )
    db.execute("PRAGMA wal_checkpoint(TRUNCATE)")


def money(amount: int) -> str:
    return f"{amount // CENT // 100:,}.{amount // CENT % 100:02}"


def pages_of(db: sqlite3.Connection, role: str) -> Iterator[Page]:
    """What each page must show is worked out from the database."""
    user = f"(SELECT id FROM users WHERE email = '{email_of(role)}')"
    own_locations = f"(SELECT location_id FROM location_assignments WHERE user_id = {user})"
    at_own = f"location_id IN {own_locations}" if role in ["location_admin", "buyer"] else "true"
    # With the plus, SQLite does not prefer another index to the company's.
    visible = f"company_id = {CHAIN} AND +{f'user_id = {user}' if role == 'buyer' else at_own}"

    def value(query: str) -> Any:
        return db.execute(query).fetchone()[0]

    def newest(condition: str = "true", skipped: int = 0, column: str = "name") -> Any:
        rest = f"ORDER BY placed_at DESC, id DESC LIMIT 1 OFFSET {skipped}"
        return value(f"SELECT {column} FROM orders WHERE {visible} AND {condition} {rest}")

    def count_of(condition: str) -> int:
        return value(f"SELECT count(*) FROM orders WHERE {visible} AND {condition}")

    def first_page(condition: str) -> list[str]:
        return [newest(condition), newest(condition, min(count_of(condition), PAGE_ROWS) - 1)]

    count = count_of("true")
    last_page, oldest = (count - 1) // PAGE_ROWS + 1, newest(skipped=count - 1)
    location, order = newest(column="location_id"), uuid.UUID(bytes=newest(STATUSES["unpaid"], column="id"))
    sums = db.execute(f"SELECT sum(outstanding) FROM orders WHERE {visible} GROUP BY currency")
    owed = [] if role == "buyer" else [money(amount) for (amount,) in sums]
    yearly = f"SELECT location_id, l.name FROM budgets JOIN locations l ON l.id = location_id WHERE period = 'yearly' AND {at_own}"
    budgeted, shop = db.execute(f"{yearly} ORDER BY l.name").fetchone()
    this_year = "status = 'placed' AND placed_at >= strftime('%s', 'now', 'start of year') * 1000"
    spent = money(value(f"SELECT sum(shop_total) FROM orders WHERE location_id = x'{budgeted.hex()}' AND {this_year}"))

    home = "/admin/companies/chain" if role == "staff" else "/app/chain"
    yield Page(home, [newest(), *owed, "All budgets"])
    yield Page(f"{home}/orders", first_page("true"))
    yield Page(f"{home}/orders?page={last_page}", [oldest])
    yield Page(f"{home}/orders?q={oldest[1:]}", [f"PO-2-{oldest[1:]}", "1 result"])
    yield Page(f"{home}/orders?q=nothing+at+all", ["Nothing matches."])
    for status, condition in STATUSES.items():
        yield Page(f"{home}/orders?status={status}", first_page(condition))
    yield Page(f"{home}/orders?location={uuid.UUID(bytes=location)}", first_page(f"location_id = x'{location.hex()}'"))
    yield Page(f"{home}/orders/{order}", [newest(STATUSES["unpaid"]), "Espresso beans"])
    if owed:
        first_due = value(f"SELECT name FROM orders WHERE {visible} AND outstanding > 0 ORDER BY due_on, id")
        yield Page(f"{home}/balance", [*owed, "By location"])
        yield Page(f"{home}/balance/statement", [*owed, first_due])
    yield Page(f"{home}/budgets", [shop, spent])
    yield Page(f"{home}/budgets/{uuid.UUID(bytes=budgeted)}", [spent, "Spent so far in this period"])
    if role not in ["finance", "staff"]:
        yield Page(f"{home}/order", ["Order for ", shop])
    if role == "staff":
        api = f"/api/v1/companies/{uuid.UUID(bytes=value(f'SELECT {CHAIN}'))}"
        yield Page("/admin/shopify", ["More than 100,000 orders are here."])
        yield Page(f"{api}/orders?limit=200", [newest(skipped=199)])
        yield Page(f"{api}/orders?q={oldest[1:]}", [oldest])
        yield Page(f"{api}/orders/{order}", ["Espresso beans"])
        yield Page(f"{api}/balance", [amount.replace(",", "") for amount in owed])


def seed(binary: str, folder: Path, settings: dict[str, str]) -> None:
    add_people(binary, folder)
    with closing(sqlite3.connect(folder / "anteroom.db")) as db:
        with serving(binary, folder, settings):
            await_sync(db)
        add_orders(db)


def measure(binary: str, folder: Path, settings: dict[str, str]) -> float:
    """Returns the slowest page's p95."""
    with closing(sqlite3.connect(folder / "anteroom.db")) as db:
        pages = {role: list(pages_of(db, role)) for role in ROLES}
    key, slowest = run(binary, folder, "api-key", "create", "Benchmark"), 0.0
    with serving(binary, folder, settings) as (port, inbox):
        for role in ROLES:
            browser = Browser(port, key)
            browser.sign_in(inbox, email_of(role), "admin" if role == "staff" else "company")
            for path, shows in pages[role]:
                p95 = browser.p95_ms(path, shows)
                slowest = max(slowest, p95)
                print(f"{p95:7.1f} ms  {path} ({role})", flush=True)
    return slowest


if __name__ == "__main__":
    random.seed(1)
    portal, store_double = map(os.path.abspath, sys.argv[1:3])
    with tempfile.TemporaryDirectory() as scratch, store(store_double) as connection:
        seed(portal, Path(scratch), connection)
        if measure(portal, Path(scratch), connection) >= PAGE_BUDGET_MS:
            sys.exit(f"over budget: {PAGE_BUDGET_MS} ms at p95 for a page")
