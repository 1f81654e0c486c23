"""The page check-list/: the weight of its first load, and the time from choosing files to the verdict."""

import gzip
import statistics
import time

from playwright.sync_api import sync_playwright

from tests.benchmarks.measuring import row
from tests.browser.list_check import TITLE, list_check_of
from tests.support.catalogues import one_tariff
from tests.support.documents import as_pdf, gas_decision
from tests.support.tables import HEADER, xlsx
from tests.system_tools import launch_chromium

VISITS = 5
CODES = [f"D{number}" for number in range(1, 9)]
# With it the decision has 20,000 characters, about as many as a real one.
REASONING = "Úrad vyhodnotil návrh ceny ako úplný a v súlade so zákonom o regulácii v sieťových odvetviach.\n" * 200


def _files():
    """A workbook of eight tariffs, one of them over, and its decision as PDF, from a supplier that we do not hold."""
    tariffs = {code: tariff for each in CODES for code, tariff in one_tariff("0.0400", code=each).items()}
    decision = gas_decision(tariffs).replace("99 000 016", "99 999 994").replace("0903/", "9903/")
    decision += REASONING
    prices = [[code, "4,00", "0,0401" if code == "D8" else "0,0400"] for code in CODES]
    return ("cennik.xlsx", xlsx([TITLE, HEADER, *prices])), ("rozhodnutie.pdf", as_pdf(decision))


def _seconds(work):
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def measure(site):
    files = _files()
    with sync_playwright() as playwright, list_check_of(launch_chromium(playwright), site) as visit:

        def check():
            visit.hand_in(*files)
            visit.page.wait_for_function("() => document.querySelector('[data-verdict=over]')")

        def open_page():
            visit.page.goto(f"{visit.address}check-list/")
            visit.page.wait_for_function("() => !picker.hidden && progress.hidden", timeout=0)

        first_start = _seconds(open_page)
        paths = {site / request.url.removeprefix(visit.address) for request in visit.requests}
        bodies = [(path / "index.html" if path.is_dir() else path).read_bytes() for path in paths]
        rounds = [(_seconds(open_page), _seconds(check), _seconds(check)) for _ in range(VISITS)]
    start, first, again = (statistics.median(times) for times in zip(*rounds, strict=True))
    weight = sum(len(gzip.compress(body, 6)) for body in bodies)
    detail = f"{sum(map(len, bodies)) / 1e6:.1f} MB unpacked; ready after {first_start:.1f} s"
    row("`check-list/`, first load, gzipped", weight / 1e6, 12, "MB", detail)
    detail = f"the page is ready after {start:.1f} s; checking again takes {again:.1f} s"
    row("`check-list/`, from choosing files to the verdict on a later visit", first, 3, "s", detail)
