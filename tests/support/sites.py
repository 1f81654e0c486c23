import csv
import html
import re

from tests.benchmarks.national import generate
from tests.support.catalogues import dump, one_tariff, schedule
from tests.support.commands import run
from tests.support.serving import SUB_PATH

BASE_URL = f"https://ceny.example{SUB_PATH}"
HOSTILE_NAME = '=<script>alert(1)</script>"><img src=x onerror=alert(2)> Mimoriadnedlhýnázovbezmedzierktorýsanezalomí'
HOSTILE_ICO = "99009994"


def build(catalogue, out, *options):
    ran = run("build", "--catalogue", catalogue, "--out", out, "--base-url", BASE_URL, *options)
    assert ran.status == 0, ran.out + ran.err
    return out


def own_files(site):
    """The folder of the build's scripts, style sheet and data."""
    (folder,) = (site / "build").iterdir()
    return folder


def source_of(site, path):
    return (site / path / "index.html").read_text(encoding="utf-8")


def words_of(site, path):
    """What the page's main part says with no script, folded parts included."""
    main = re.search("<main[^>]*>(.*)</main>", source_of(site, path), re.DOTALL)[1]
    return " ".join(html.unescape(re.sub(r"<p [^>]* hidden>.*?</p>|<[^>]+>", " ", main)).split())


def rows_of(site, name="prices.csv"):
    return list(csv.DictReader((site / "api/v1" / name).read_text(encoding="utf-8-sig").splitlines()))


def crowded_catalogue(root):
    """Fourteen suppliers over twenty years, and one whose every text tries to be markup."""
    generate(root, suppliers=14)
    folder = root / "suppliers" / "zly"
    prose = (
        f"{HOSTILE_NAME}\n\n[a](javascript:alert(3)) ![b](https://elsewhere.example/b.png)\n\n"
        f"4. Prvý bod.\n7. Druhý bod platí do\n31. decembra."
    )
    common = {
        "supplier": HOSTILE_ICO,
        "commodity": "electricity",
        "valid_from": "2026-01-01",
        "valid_through": "2026-12-31",
    }
    common |= {"source": {"title": HOSTILE_NAME, "url": "https://ceny.example/'onclick='alert(4)"}, "conditions": prose}
    files = {
        "supplier.yaml": {"name": HOSTILE_NAME, "ico": HOSTILE_ICO, "address": HOSTILE_NAME},
        "decisions/0999-2026-E.yaml": {
            **common,
            "number": "0999/2026/E",
            "issued": "2025-12-01",
            "schedules": [schedule(one_tariff("0.02", "1", "DD1"))],
        },
        "price-lists/&b;Cenník '% #1.yaml": {
            **common,
            "name": HOSTILE_NAME,
            "customers": "household",
            "unit": "EUR/kWh",
            "tariffs": one_tariff("0.01", "1", "DD1", name=HOSTILE_NAME),
        },
    }
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(dump(data), encoding="utf-8")
    return root
