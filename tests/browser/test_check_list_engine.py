"""What the page check-list/ loads and sends, and how it stands up to files and failures."""

import gzip
import re
import time

import pytest
from playwright.sync_api import expect

from site_builder._internal.base import limits
from tests.browser.list_check import DECISION, list_check_of, own_list
from tests.reading.test_limits import FORM, pdf_of
from tests.support.catalogues import ENERGY_ONE
from tests.support.sites import source_of
from tests.support.tables import FACTS, HEADER, delimited

ENDLESS = ("endless.pdf", pdf_of(b"/X0 Do " * 20_000, (FORM, b"q Q " * 10**6)))
LAWFUL = ("list.yaml", ENERGY_ONE)
_POLICY = re.compile('"Content-Security-Policy" content="([^"]+)"')


def paths_of(list_check):
    return [request.url.removeprefix(list_check.address) for request in list_check.requests]


def stored(page):
    read = "async () => (await (await caches.open((await caches.keys())[0])).keys()).map(request => request.url)"
    return page.evaluate(read)


def test_nothing_leaves_the_browser(browser, runtime_site):
    """From the first byte on. The host also holds the worker to the page's policy, as a strict one would."""
    policy = _POLICY.search(source_of(runtime_site, "check-list"))[1]
    with list_check_of(browser, runtime_site, headers={"Content-Security-Policy": policy}) as visit:
        sockets = []
        visit.page.on("websocket", lambda socket: sockets.append(socket))
        visit.open()
        loaded = paths_of(visit)
        assert [path for path in loaded if path.endswith(".wasm")], "the worker's requests are watched too"
        assert [path for path in loaded if not (runtime_site / path).exists()] == []
        assert {(request.method, request.post_data) for request in visit.requests} == {("GET", None)}
        sizes = [len(gzip.compress((runtime_site / path).read_bytes(), 6)) for path in loaded if path[-1] != "/"]
        assert sum(sizes) <= 12_000_000
        kept = stored(visit.page)

        visit.context.set_offline(True)
        assert visit.choose(DECISION, own_list("0,0412")).verdicts == ["over"]
        visit.press("Yes, it matches").download("Download the report")
        assert (paths_of(visit), sockets, visit.faults) == (loaded, [], [])
        assert visit.page.url == f"{visit.address}en/check-list/"
        assert stored(visit.page) == kept
        assert visit.context.storage_state(indexed_db=True) == {"cookies": [], "origins": []}


def test_the_policy_adds_only_webassembly(runtime_site):
    usual, own = (_POLICY.search(source_of(runtime_site, path))[1] for path in ("calculator", "check-list"))
    assert own == usual.replace("script-src 'self'", "script-src 'self' 'wasm-unsafe-eval'")


@pytest.mark.parametrize("path", ["", "for-suppliers/", "check-price/", "calculator/"])
def test_no_other_page_loads_python(visit, runtime_site, path):
    page = visit(runtime_site, path)
    page.wait_for_load_state("networkidle")
    assert page.workers == []
    assert page.evaluate("performance.getEntries().filter(entry => entry.name.includes('/runtime/')).length") == 0


def test_a_second_visit_takes_the_runtime_and_the_started_python_from_the_cache(list_check):
    """A first start stores its memory, so a start from that memory is one that stores nothing."""
    page = list_check.page
    (memory,) = (address for address in stored(page) if "memory" in address)
    on_memory = "async address => { const store = await caches.open((await caches.keys())[0]); %s }"
    mark = "await store.put(address, new Response(await (await store.match(address)).blob(), { statusText: 'old' }))"
    page.evaluate(on_memory % mark, memory)
    list_check.open("")
    assert [path for path in paths_of(list_check) if path.endswith((".wasm", ".zip", ".whl"))] == []
    assert page.evaluate(on_memory % "return (await store.match(address)).statusText", memory) == "old"
    assert list_check.choose(DECISION, own_list()).verdicts == ["within"]

    page.evaluate(on_memory % "await store.put(address, new Response('damaged!'))", memory)
    assert list_check.open().choose(LAWFUL).verdicts == ["within"]


def test_the_kept_python_holds_lists_to_the_newest_catalogue(list_check):
    def with_a_lower_maximum(route):
        route.fulfill(body=route.fetch().text().replace("0.0396", "0.0395"))

    assert list_check.choose(LAWFUL).verdicts == ["within"]
    list_check.context.route("**/catalogue.json", with_a_lower_maximum, times=1)
    assert list_check.open("").choose(LAWFUL).verdicts == ["over"]


def test_the_first_load_shows_its_progress_and_survives_a_lost_file(browser, runtime_site):
    with list_check_of(browser, runtime_site) as visit:
        page, held = visit.page, []
        visit.context.route("**/libraries.zip", lambda route: held.append(route), times=1)
        page.goto(f"{visit.address}en/check-list/")
        expect(page.get_by_role("progressbar", name="Downloading the check")).to_be_visible()
        expect(page.get_by_role("progressbar")).to_have_attribute("value", re.compile(r"^0\.[5-9]"))
        visit.hand_in(LAWFUL)
        expect(page.locator("#cancel")).to_be_visible()
        held[0].abort()
        expect(visit.answered().status).to_contain_text("Nothing was checked. A part of this page did not load.")
        assert visit.press("Try again").verdicts == ["within"]


def test_the_page_stays_responsive_and_a_check_can_be_cancelled(list_check):
    page = list_check.page
    list_check.choose(LAWFUL).hand_in(ENDLESS)
    expect(page.get_by_role("progressbar", name="Checking")).to_be_visible()
    assert list_check.verdicts == []
    started = time.monotonic()
    page.evaluate("async () => { for (let n = 0; n < 10; n++) await new Promise(done => setTimeout(done)) }")
    assert time.monotonic() - started < 2
    with page.workers[0].expect_event("close"):
        list_check.press("Cancel")
    expect(list_check.status).to_contain_text("You cancelled the check.")
    assert list_check.start_again().choose(LAWFUL).verdicts == ["within"]


def test_a_check_that_runs_on_is_stopped(list_check):
    page = list_check.page
    list_check.hand_in(ENDLESS)
    expect(page.get_by_role("progressbar", name="Checking")).to_be_visible()
    page.clock.run_for("01:00")
    expect(list_check.answered().status).to_contain_text("took longer than 60 seconds")


def test_a_file_that_takes_all_memory_is_stopped(list_check):
    nested = pdf_of(b"/X0 Do", *((FORM, b"/X%d Do " % (n + 1) * 20) for n in range(9)), (FORM, b""))
    list_check.choose(("nested.pdf", nested))
    expect(list_check.status).to_contain_text("ran out of memory")
    list_check.faults.clear()  # Pyodide's own last words
    assert list_check.start_again().choose(LAWFUL).verdicts == ["within"]


def test_a_worker_that_dies_is_replaced(list_check):
    list_check.choose(LAWFUL)
    list_check.page.workers[-1].evaluate("() => { JSON.parse = () => { throw new Error('out of order') } }")
    list_check.choose(LAWFUL)
    expect(list_check.status).to_contain_text("The check stopped unexpectedly.")
    assert list_check.verdicts == []
    assert list_check.press("Try again").verdicts == ["within"]


def test_a_file_past_a_limit_is_told_so(list_check, tmp_path):
    list_check.choose(("long.csv", b"a" * (limits.TEXT_FILE_BYTES + 1)))
    assert list_check.findings == [[("limit", "the file is past the limit of 1 MiB on file size")]]
    with (tmp_path / "vast.pdf").open("wb") as file:
        file.truncate(limits.PDF_BYTES + 1)
    list_check.page.locator("#files").set_input_files(tmp_path / "vast.pdf")
    expect(list_check.status).to_contain_text("“vast.pdf” is larger than the limit of 50 MiB")
    assert list_check.verdicts == []


def test_a_long_table_is_cut_short_but_keeps_the_row_of_each_finding(list_check):
    notes = [[f"Poznámka {'ab'[n % 2] * (n % 50 + 1)}"] for n in range(1500)]
    page = list_check.choose(("long.csv", delimited([*FACTS, *notes, HEADER, ["D2", "4,15", "0,0397"]]))).page
    assert page.locator(".as-read tr").count() < 1100
    expect(page.locator(".as-read mark.error")).to_have_text("0,0397")
    expect(page.locator(".as-read tr").last).to_contain_text("more rows were read")
