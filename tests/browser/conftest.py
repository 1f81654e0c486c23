from contextlib import ExitStack
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.list_check import list_check_of
from tests.browser.price_check import PriceCheck, build_capped_site, build_invoice_site
from tests.support.commands import TODAY
from tests.support.serving import serving
from tests.system_tools import launch_chromium

expect.set_options(timeout=20_000)


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield launch_chromium(playwright)


@pytest.fixture
def visit(browser):
    """Opens a page of a built site under a sub-path. Any console error, cookie or foreign request fails the test."""
    faults, contexts = [], []

    def open_page(site, path, *, now="2026-06-15T10:00:00Z", **options):
        address = stack.enter_context(serving(site))
        context = stack.enter_context(
            browser.new_context(base_url=address, **{"viewport": {"width": 360, "height": 740}, **options})
        )
        contexts.append(context)
        page = context.new_page()
        runs_scripts = options.get("java_script_enabled", True)
        if runs_scripts:
            page.clock.set_fixed_time(now)
        page.on(
            "console",
            lambda message: (
                message.type == "error" and "missing" not in message.location["url"] and faults.append(message.text)
            ),
        )
        page.on("pageerror", lambda error: faults.append(error))
        page.on("dialog", lambda dialog: faults.append(dialog.message))
        page.on("request", lambda request: request.url.startswith(address) or faults.append(request.url))
        page.goto(address + path)
        if runs_scripts:
            # Until then, `check()` and any test of absence would pass on the form's blank state.
            expect(page.locator("#form[hidden]")).to_have_count(0)
        return page

    with ExitStack() as stack:
        yield open_page
        assert [cookie for context in contexts for cookie in context.cookies()] == []
    assert faults == []


@pytest.fixture
def price_check(visit):
    """Opens the price check with this state in its address."""

    def open_check(site, state=(), language="en/", **options):
        return PriceCheck(visit(site, f"{language}check-price/#{urlencode(state)}", **options))

    return open_check


@pytest.fixture(scope="session")
def capped_site(tmp_path_factory):
    return build_capped_site(tmp_path_factory.mktemp("price-check"))


@pytest.fixture(scope="session")
def started_list_check(browser, runtime_site):
    with list_check_of(browser, runtime_site) as started:
        yield started.open()


@pytest.fixture
def list_check(started_list_check):
    """The English page with no files. Starting Python is costly, so tests share one."""
    shared = started_list_check
    if not shared.page.url.endswith("/en/check-list/"):
        shared.open()
    shared.set_day(TODAY)
    shared.faults.clear()
    shared.requests.clear()
    yield shared.start_again()
    assert shared.faults == []
    assert [request.url for request in shared.requests if not request.url.startswith(shared.address)] == []


@pytest.fixture(scope="session")
def invoice_site(tmp_path_factory, runtime):
    return build_invoice_site(tmp_path_factory.mktemp("invoices"), runtime)
