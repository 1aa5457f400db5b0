"""Times the admin's pages on a large portal, over HTTP on loopback.

Usage: panels.py BINARY. Exits with 1 when a budget is missed.
"""

import http.client
import json
import os
import random
import re
import sqlite3
import subprocess
import sys
import tempfile
import time
import urllib.request
import uuid
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import urlencode

USERS, COMPANIES, REGISTRATIONS, EVENTS = 100_000, 10_000, 10_000, 1_000_000
REQUESTS = 40
PAGE_BUDGET_MS, PAGE_BUDGET_BYTES = 100, 200_000
ADMIN, REP = "admin@example.com", "rep@example.com"
CHAIN_STAFF, CHAIN_LOCATIONS = 20_000, 5_000
DAY_MS = 86_400_000
FREE_PORT = Path(__file__).resolve().parent.parent / "tools" / "free-port"

PAGES = [
    "/admin",
    "/admin/users",
    "/admin/users?page=200",
    "/admin/users?sort=name",
    "/admin/users?sort=email&status=active&type=company",
    "/admin/users?type=admin",
    "/admin/users?status=disabled&sort=name",
    "/admin/users?q=user4711",
    "/admin/users?q=example",
    "/admin/users?q=user471",
    "/admin/users?q=user47",
    "/admin/users?q=07400+123456",
    "/admin/users?q=nobody+at+all&sort=name",
    "/admin/users?q=m%C3%BCller&sort=email",
    "/admin/users/{user}",
    "/account/security",
    "/admin/companies",
    "/admin/companies?sort=name&page=200",
    "/admin/companies?q=firm+471",
    "/admin/companies?status=no_admin",
    "/admin/companies/firm-1",
    "/admin/companies/firm-1/team",
    "/admin/companies/firm-1/activity",
    "/admin/registrations",
    "/admin/registrations/{registration}",
    "/api/v1/registrations?stage=awaiting_approval",
    "/admin/registrations?q=applicant+471&stage=any",
    "/admin/registrations?sort=name&stage=any&page=200",
    "/admin/registrations?sort=name&stage=confirmed&page=200",
    "/admin/activity",
    "/admin/activity?page=200",
    "/admin/activity?kind=login",
    "/admin/activity?outcome=locked",
    "/admin/activity?kind=login&outcome=failed",
    "/admin/activity?kind=login&outcome=succeeded&email=user4711@firm4711.example",
    "/admin/activity?from=2020-01-01&to=2020-01-02",
    "/admin/mail",
    "/admin/mail?outcome=failed",
    "/admin/jobs",
    "/admin/shopify?status=not_connected&page=200",
    "/admin/search?q=user4711",
    "/admin/search?q=nobody+at+all",
    "/admin/search?q=07400+123456",
    "/admin/users?company=firm+47",
    "/admin/users?from=2020-01-01&to=2020-01-02",
    "/admin/companies?sort=account_number&rep=none",
    "/admin/activity?company=firm-1",
    "/admin/activity?actor={user}",
    "/admin/staff",
    "/admin/locks",
    "/admin/reports",
    "/admin/reports?by=country",
    "/api/v1/companies?updated_since=2020-01-01T00:00:00Z",
    "/api/v1/users?updated_since=2020-01-01T00:00:00Z",
    "/api/v1/users?q=user4711",
    *(f"/admin/companies/chain{it}" for it in ["", "/locations", "/team", "/team?q=4711", "/team/invite"]),
]
# As the rep of a fifth of the companies.
REP_PAGES = ["/admin", "/admin/users", "/admin/users?q=nobody", "/admin/companies", "/admin/search?q=firm", "/admin/activity"]


class Browser:
    def __init__(self, port: int, key: str) -> None:
        self.key = key
        self.connection = http.client.HTTPConnection("127.0.0.1", port)
        self.cookies: dict[str, str] = {}

    def send(self, path: str, form: dict[str, str] | None = None) -> str:
        headers = {"cookie": "; ".join(self.cookies.values()), "sec-fetch-site": "same-origin"}
        headers["authorization"] = f"Bearer {self.key}"
        self.connection.request("POST" if form else "GET", path, form and urlencode(form), headers)
        response = self.connection.getresponse()
        for cookie in response.headers.get_all("set-cookie", []):
            self.cookies[cookie.split("=")[0]] = cookie.split(";")[0]
        body = response.read().decode()
        if response.status != 200:
            raise RuntimeError(f"{path} answered {response.status}")
        if len(body.encode()) > PAGE_BUDGET_BYTES:
            raise RuntimeError(f"{path} is larger than {PAGE_BUDGET_BYTES:,} bytes")
        return body

    def sign_in(self, inbox: str, email: str, panel: str = "admin") -> None:
        form = {"panel": panel, "email": email}
        earlier = set(re.findall(r">(\d{6})<", self.send(inbox)))
        self.send("/forms/login/request", form)
        for _ in range(100):
            if codes := set(re.findall(r">(\d{6})<", self.send(inbox))) - earlier:
                self.send("/forms/login/verify", form | {"code": codes.pop()})
                return
            time.sleep(0.1)
        raise RuntimeError("no code arrived")

    def p95_ms(self, path: str, shows: Sequence[str] = ()) -> float:
        times = []
        for _ in range(REQUESTS):
            began = time.perf_counter()
            body = self.send(path)
            times.append((time.perf_counter() - began) * 1000)
            # Values within a message are wrapped in marks that isolate their direction.
            text = re.sub("[\u2068\u2069]", "", body)
            if missing := [it for it in shows if it not in text]:
                raise RuntimeError(f"{path} does not show {missing}")
        return sorted(times)[REQUESTS * 95 // 100 - 1]


def write_users(path: Path) -> None:
    names = ["Ada", "Émile", "Noor", "Yuki", "Müller", "Okafor", "Silva", "Chen", "Novak", "Haddad"]
    rows = (
        f"user{n}@firm{n % COMPANIES}.example,{random.choice(names)},{random.choice(names)},Firm {n % COMPANIES}\n"
        for n in range(USERS)
    )
    path.write_text("email,first_name,last_name,company\n" + "".join(rows), encoding="utf-8")


def write_chain(path: Path) -> None:
    lines = (f"staff{n}@chain.example,A,B,Chain,Shop {n % CHAIN_LOCATIONS}\n" for n in range(CHAIN_STAFF))
    path.write_text("email,first_name,last_name,company,location\n" + "".join(lines), encoding="utf-8")


def add_events(database: Path) -> None:
    """Written directly, all within the dashboard's two weeks: a million real logins would take an hour."""
    kinds = [("code_request", "succeeded"), ("mail", "succeeded"), ("login", "succeeded")] * 10
    kinds += [("login", "wrong_code"), ("mail", "failed")]
    db = sqlite3.connect(database)
    db.execute("PRAGMA cache_size = -500000")
    users = db.execute("SELECT id, email FROM users").fetchall()
    start, step = int(time.time() * 1000) - 13 * DAY_MS, 13 * DAY_MS // EVENTS
    with db:
        db.executemany(
            "INSERT INTO events (at, kind, outcome, user_id, address, channel, method, ip, user_agent)"
            " VALUES (?, ?, ?, ?, ?, 'web', 'email_code', '192.0.2.1', 'Mozilla/5.0 (X11; Linux x86_64)')",
            ((start + n * step, *random.choice(kinds), *random.choice(users)) for n in range(EVENTS)),
        )
        db.execute("UPDATE companies SET rep_id = (SELECT id FROM users WHERE email = ?) WHERE rowid % 5 = 0", [REP])
        db.execute(f"REPLACE INTO daily_counts SELECT at / {DAY_MS}, kind, outcome, count(*) FROM events GROUP BY 1, 2, 3")
    db.close()


def add_registrations(port: int, database: Path) -> None:
    """Copies of a real one, over the last year. One in twenty still waits for approval."""
    application = {"company_name": "Applicant", "location_name": "Shop", "email": "applicant@example.com"}
    application |= {"first_name": "A", "last_name": "B", "payment_terms_id": "net-30", "billing_same_as_shipping": "true"}
    address = {"first_name": "A", "last_name": "B", "address_1": "1 Quay", "city": "Bristol", "postal_code": "BS1 4RW"}
    application |= {f"shipping_{name}": value for name, value in (address | {"country_code": "GB"}).items()}
    url, headers = f"http://127.0.0.1:{port}/api/v1/registrations", {"content-type": "application/json"}
    urllib.request.urlopen(urllib.request.Request(url, json.dumps(application).encode(), headers)).close()
    stages, now = ["confirmed"] * 17 + ["rejected"] * 2 + ["awaiting_approval"], int(time.time() * 1000)
    db = sqlite3.connect(database)
    with db:
        db.executemany(
            "INSERT INTO registrations (id, user_id, application, stage, search_key, created_at, link_sent_at, verified_at, decided_at)"
            " SELECT ?1, user_id, application, ?2, search_key || ?3, ?4, ?4, ?4, iif(?2 = 'awaiting_approval', NULL, ?4 + 1000)"
            " FROM registrations WHERE stage = 'pending'",
            ((uuid.uuid4().bytes, random.choice(stages), f" {n}", now - n % 365 * DAY_MS) for n in range(REGISTRATIONS)),
        )
    db.close()


def run(binary: str, folder: Path, *args: str) -> str:
    env = {"RUST_LOG": "warn", "ANTEROOM_DATA_DIR": str(folder)}
    done = subprocess.run([binary, *args], env=env, cwd=folder, text=True, capture_output=True)
    if done.returncode:
        raise RuntimeError(done.stderr)
    return done.stdout.strip()


def import_users(binary: str, folder: Path) -> None:
    run(binary, folder, "user", "import", "users.csv", "--verified", "--create-companies")


def measure(binary: str, folder: Path) -> bool:
    port = int(subprocess.check_output([FREE_PORT]))
    env = {
        "PATH": os.environ["PATH"],
        "RUST_LOG": "warn",
        "ANTEROOM_DATA_DIR": str(folder),
        "ANTEROOM_LISTEN": f"127.0.0.1:{port}",
        "ANTEROOM_PUBLIC_URL": f"http://127.0.0.1:{port}",
    }

    write_users(folder / "users.csv")
    import_users(binary, folder)
    write_chain(folder / "users.csv")
    import_users(binary, folder)
    run(binary, folder, "admin", "create", ADMIN)
    run(binary, folder, "admin", "create", REP, "--role", "rep")
    key = run(binary, folder, "api-key", "create", "Benchmark")
    add_events(folder / "anteroom.db")

    server = subprocess.Popen([binary, "serve"], env=env, cwd=folder, stdout=subprocess.PIPE, text=True)
    try:
        inbox = next(line[line.index("/inbox") :].strip() for line in server.stdout or [] if "/inbox" in line)
        add_registrations(port, folder / "anteroom.db")
        browser, rep = Browser(port, key), Browser(port, key)
        browser.sign_in(inbox, ADMIN)
        user = re.findall(r'/admin/users/([0-9a-f-]{36})"', browser.send("/admin/users?q=user4711@"))[0]
        waiting = browser.send("/api/v1/registrations?stage=awaiting_approval")
        registration = json.loads(waiting)["items"][0]["id"]
        slowest = 0.0
        rep.sign_in(inbox, REP)
        for reader, pages, label in [(rep, REP_PAGES, " (rep)"), (browser, PAGES, "")]:
            reader.connection.close()
            for page in pages:
                p95 = reader.p95_ms(page.format(user=user, registration=registration))
                slowest = max(slowest, p95)
                print(f"{p95:7.1f} ms  {page}{label}", flush=True)
    finally:
        server.terminate()
        server.wait()
    return slowest < PAGE_BUDGET_MS


if __name__ == "__main__":
    random.seed(1)
    portal = os.path.abspath(sys.argv[1])
    with tempfile.TemporaryDirectory() as scratch:
        if not measure(portal, Path(scratch)):
            sys.exit(f"over budget: {PAGE_BUDGET_MS} ms at p95 for a page")
