"""A page uses the files of its own build alone, and says truly why it does not work."""

import shutil

import pytest
from playwright.sync_api import expect

from tests.support.catalogues import FictionalCatalogue, one_tariff
from tests.support.serving import serving
from tests.support.sites import build, own_files

CALCULATOR = "en/calculator/#commodity=gas&customers=household&kwh=1000&from=2022-01-01&through=2022-12-31"
# 12 months at 1 and 1000 kWh at 0.02 or 0.03, with 20 % of VAT.
BILLS = {"0.02": "€38.40", "0.03": "€50.40"}
EARLIER, LATER = BILLS.values()


@pytest.fixture(scope="module")
def builds(tmp_path_factory):
    """Two builds of one day, which differ in a price."""
    folder = tmp_path_factory.mktemp("builds")
    fictional = FictionalCatalogue(folder / "catalogue")
    for price in BILLS:
        for year in (2021, 2022):
            fictional.decision(f"0001/{year}/P", f"{year}-01-01", f"{year}-12-31", tariffs=one_tariff(price, "1"))
        build(fictional.root, folder / price)
    return [folder / price for price in BILLS]


@pytest.fixture
def hosted(builds, tmp_path):
    return shutil.copytree(builds[0], tmp_path / "site")


@pytest.fixture
def publish(builds, hosted):
    def replace_site():
        shutil.rmtree(hosted)
        shutil.copytree(builds[1], hosted, copy_function=shutil.copyfile)

    return replace_site


@pytest.fixture
def page(browser, hosted):
    """On a host that lets a browser keep every file for ten minutes, as GitHub Pages does."""
    with serving(hosted, max_age=600) as address, browser.new_context(base_url=address) as context:
        yield context.new_page()


def test_a_new_page_takes_no_cached_file_of_an_earlier_build(page, publish):
    page.goto(CALCULATOR)
    expect(page.locator("#outcome")).to_contain_text(EARLIER)
    publish()
    page.goto(CALCULATOR.removeprefix("en/"))
    expect(page.locator("#outcome")).to_contain_text("50,40")


def test_a_cached_page_whose_scripts_are_gone_reloads_itself(page, publish):
    page.goto("en/")
    page.evaluate("fetch('calculator/').then(response => response.text())")
    publish()
    page.goto(CALCULATOR)
    expect(page.locator("#outcome")).to_contain_text(LATER)
    expect(page.get_by_role("alert")).to_have_count(0)


def test_an_open_page_whose_data_is_gone_says_so_and_keeps_what_was_typed(page, publish):
    page.goto(CALCULATOR)
    expect(page.locator("#outcome")).to_contain_text(EARLIER)
    publish()
    page.select_option("#year", "2021")
    expect(page.get_by_role("status")).to_contain_text("has been updated")
    expect(page.locator("#year")).to_have_value("2021")
    expect(page.locator("main")).not_to_contain_text(EARLIER)
    page.reload()
    expect(page.locator("#outcome")).to_contain_text(LATER)


def test_a_host_that_keeps_giving_the_old_page_causes_one_reload(page, builds, publish):
    loads = []

    def give_old_page(route):
        if not route.request.is_navigation_request():
            return route.continue_()
        loads.append(route.request.url)
        return route.fulfill(path=builds[0] / "en/calculator/index.html")

    publish()
    page.route("**/calculator/", give_old_page)
    page.goto(CALCULATOR, wait_until="commit")
    expect(page.get_by_role("alert")).to_contain_text("has been updated")
    while len(loads) < 2:
        page.wait_for_event("load")
    page.wait_for_timeout(500)
    assert len(loads) == 2


@pytest.mark.parametrize(
    ("name", "role"),
    [("calculator/data/index.json", "status"), ("assets/lib/form.js", "alert"), ("assets/site.css", "alert")],
)
def test_a_file_that_the_server_lacks(page, hosted, name, role):
    (own_files(hosted) / name).unlink()
    page.goto(CALCULATOR)
    expect(page.get_by_role(role)).to_contain_text("The server did not supply a file")


def test_a_lost_connection_and_its_return(page):
    page.goto(CALCULATOR)
    expect(page.locator("#outcome")).to_contain_text(EARLIER)
    page.context.set_offline(True)
    page.select_option("#year", "2021")
    expect(page.get_by_role("status")).to_contain_text("Check your connection")
    page.context.set_offline(False)
    page.fill("#amount", "2000")
    expect(page.locator("#outcome")).to_contain_text("€62.40")


def test_a_file_that_failed_once(page):
    page.route("**/index.json", lambda route: route.abort(), times=1)
    page.goto(CALCULATOR)
    expect(page.get_by_role("status")).to_contain_text("did not load")


def test_an_old_browser(page):
    page.add_init_script("delete Intl.ListFormat")
    page.goto(CALCULATOR)
    expect(page.get_by_role("alert")).to_contain_text("This browser is too old")


@pytest.mark.parametrize(
    ("name", "content", "role"),
    [("calculator/data/index.json", "{}", "status"), ("assets/lib/form.js", "export export", "alert")],
)
def test_a_fault_of_ours(page, hosted, name, content, role):
    (own_files(hosted) / name).write_text(content)
    page.goto(CALCULATOR)
    expect(page.get_by_role(role)).to_contain_text("a fault of ours")


def test_a_browser_without_has_or_request_submit_still_calculates(page):
    page.add_init_script("""
        delete HTMLFormElement.prototype.requestSubmit;
        const find = Element.prototype.querySelector;
        Element.prototype.querySelector = function (selector) {
            return find.call(this, selector.replace(":has(", ":unknown("));
        };
    """)
    page.goto(CALCULATOR)
    expect(page.locator("#outcome")).to_contain_text(EARLIER)
    page.locator("#preview").dispatch_event("click")
    expect(page.locator("#outcome")).to_be_focused()
