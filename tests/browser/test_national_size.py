"""On a phone, with 150 suppliers. Only the pages that are looked at are made."""

from datetime import date

import pytest
from playwright.sync_api import expect

from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from site_builder._internal.site.addresses import BaseUrl
from site_builder._internal.site.contents import files_of, pages_of
from site_builder._internal.site.context import Site
from site_builder._internal.site.layout import stamped
from site_builder._internal.site.output import write_files
from site_builder._internal.site.render.renderer import Renderer
from tests.benchmarks.national import generate
from tests.support.commands import TODAY

SUPPLIERS = [f"suppliers/vzor-{number:04}/" for number in range(6)]
MOST_PIXELS = dict.fromkeys(SUPPLIERS, 5000) | dict.fromkeys(
    ("", "suppliers/", "decisions/", "networks/", "coverage/", "compare/", "trends/"), 9000
)


@pytest.fixture(scope="module")
def national(tmp_path_factory):
    folder, today = tmp_path_factory.mktemp("national"), date.fromisoformat(TODAY)
    catalogue = OpenCatalogue(generate(folder / "catalogue"), today).validate().catalogue
    site = Site(catalogue, BaseUrl.parse("/"), today)
    renderer = Renderer(site, "sk")
    for pages in pages_of(site):
        for path in set(pages.paths) & set(MOST_PIXELS):
            (made,) = pages.make([renderer.words])
            page = next(each for each in made if each.path == path)
            write_files(folder / "site", [(f"{path}index.html", renderer.render(page).encode())])
    assets = next(files for files in files_of(site) if "assets/" in files.prefixes).make()
    write_files(folder / "site", [(stamped(name, renderer.build_folder), content) for name, content in assets])
    return folder / "site"


def test_pages_stay_short_and_clip_no_number(visit, national):
    page = visit(national, "")
    for path, most in MOST_PIXELS.items():
        page.goto(f"./{path}")
        assert page.evaluate("document.documentElement.scrollHeight") < most, path
        page.evaluate("document.querySelectorAll('details').forEach(details => { details.open = true })")
        clipped = "[...document.querySelectorAll('.scroll')].filter(box => box.scrollWidth > box.clientWidth).length"
        assert path == "coverage/" or page.evaluate(clipped) == 0, path


def test_a_suppliers_page_opens_on_todays_prices(visit, national):
    page = visit(national, SUPPLIERS[0])
    expect(page.locator("[data-days]").first).to_have_text("Platí")
    expect(page.locator(".prices td").first).to_be_in_viewport()


@pytest.mark.parametrize(
    ("path", "typed", "found"),
    [("suppliers/", "149, S.R.O", "149, s.r.o."), ("decisions/", "0007/2011/e", "0007/2011/E")],
)
def test_a_filter_reaches_into_the_folds(visit, national, path, typed, found):
    page = visit(national, path)
    shown = page.locator(".rows > li:visible")
    at_first = shown.count()
    page.locator("#filter").fill(typed)
    expect(shown).to_have_count(1)
    expect(shown).to_contain_text(found)
    page.locator("#filter").fill("nikto")
    expect(page.get_by_role("status")).to_have_text("Nič také v katalógu nemáme.")
    page.locator("#filter").fill("")
    expect(shown).to_have_count(at_first)


def test_a_long_ranking_starts_with_ten_rows(visit, national):
    ranking = visit(national, "compare/").locator(".ranking").first
    expect(ranking.locator("tbody tr:visible")).to_have_count(10)
    ranking.get_by_role("button", name="Ukázať všetky").click()
    expect(ranking.locator("tbody tr:visible")).to_have_count(150)
