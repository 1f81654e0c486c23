import json
import re
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from site_builder._internal.site.render.texts import messages_of
from tests.support.serving import serving
from tests.support.sites import own_files

ZSE_2026 = "suppliers/zse-energia/electricity-household-2026/"


def search(visit, site, query, language=""):
    return visit(site, f"{language}search/?q={quote(query)}")


def assert_leads(page, query, path):
    page.get_by_role("searchbox").fill(query)
    expect(page.get_by_role("status")).to_contain_text(query)
    expect(page.locator(".found a").first).to_have_attribute("href", re.compile(f"/{path}$"))


REAL = {
    "products": dict.fromkeys(
        ["Domov Klasik", "klasik", "nočný prúd", "domovnocnyprud", "DomovKlasyk", "domovaku"], ZSE_2026
    ),
    "tariffs": dict.fromkeys(["DD 2", "sadzba dd2", "DD-2"], "calculator/#.*tariff=DD2"),
    "decisions": {
        "cenové rozhodnutie ENERGY ONE": "decisions/0022-2023-P/",
        "rozhodnutie č. 0005/2015/P": "decisions/0005-2015-P/",
        "5-2015-p": "decisions/0005-2015-P/",
    },
    "companies": {
        **dict.fromkeys(["SPP", "IČO 35 815 256", "Slovenskému plynárenskému priemyslu"], "suppliers/spp/"),
        "SPP distribúcia": "networks/spp-distribucia/",
        "manga energia": "suppliers/magna-energia/",
        "dodávatelia": "suppliers/",
    },
    "help and tools": {
        **dict.fromkeys(["nárok na energopomoc", "energo pomoc", "energopomoc 2031"], "help/#aid"),
        **dict.fromkeys(["vzor reklamácie", "skontrolovať faktúru"], "check-price/"),
        **dict.fromkeys(["koľko stojí elektrina", "koľko zaplatím za plyn"], "calculator/"),
    },
    "markets": {
        "ceny plynu pre domácnosti 2023": "compare/gas-household/2023/",
        "ceny plynu pre domácnosti 2016": "compare/gas-household/2016/",
        "vývoj cien plynu": "trends/gas-household/",
        "vývoj cien plynu pre domácnosti": "trends/gas-household/",
    },
}


@pytest.mark.parametrize("kind", REAL)
def test_search_leads_with_the_page_that_answers(visit, real_site, kind):
    page = visit(real_site, "search/")
    for query, path in REAL[kind].items():
        assert_leads(page, query, path)


def test_it_does_so_in_english(visit, real_site):
    page = visit(real_site, "en/search/")
    assert_leads(page, "how do I complain about my bill", "en/help/#complaint")
    assert_leads(page, "standing charges", "en/glossary/#monthly-fee")


def test_a_supplier_comes_before_its_documents(visit, demo_site):
    page = visit(demo_site, "search/")
    assert_leads(page, "Vzorová energia, a.s.", "suppliers/vzorova-energia/")
    assert_leads(page, "cenník Vzorovej energie", "suppliers/vzorova-energia/")
    assert_leads(page, "Fiktívneho prúdu", "suppliers/fiktivny-prud/")
    assert_leads(page, "ukazkove svelto s. r. o.", "suppliers/ukazkove-svetlo/")
    assert_leads(page, "Skúšobné teplo plyn 2023", "suppliers/skusobne-teplo/gas-household-2023/")


def test_a_tariff_opens_the_calculator_on_it(visit, demo_site):
    page = search(visit, demo_site, "DD 5")
    page.get_by_role("link", name="Sadzba DD5").first.click()
    expect(page.locator("[name=tariff]")).to_have_value("DD5")


@pytest.mark.parametrize(("query", "term"), [("cenový strop", "Vládny strop"), ("osemmiestne", "IČO")])
def test_a_glossary_hit_opens_at_its_term(visit, real_site, query, term):
    page = search(visit, real_site, query)
    page.locator(".found a").first.click()
    expect(page.locator("dt:target")).to_have_text(term)
    expect(page.locator("dt:target")).to_be_in_viewport()


def test_search_says_when_we_hold_nothing(visit, known_site):
    page = visit(known_site, "search/")
    companies = ["SSE", "VSE", "čo je SSE", "ČEZ", "cez", "ČEZ cenník", "Slovakia Energy", "12345678"]
    for query in [*companies, "zaplatenka", "ceny plynu 1999", "DD77", "0006/2015/P", "čo je"]:
        page.get_by_role("searchbox").fill(query)
        expect(page.get_by_role("status")).to_contain_text(f"„{query}“ v katalógu nič nemáme")
        expect(page.locator(".found li")).to_have_count(0)
        expect(page.locator("#elsewhere")).to_be_visible()


def test_a_year_that_we_lack_leads_to_one_that_we_hold(visit, real_site):
    page = search(visit, real_site, "cena plynu 2026")
    expect(page.get_by_role("status")).to_contain_text("nič nemáme")
    expect(page.locator(".found li")).to_have_count(0)
    expect(page.locator("#nearest a").first).to_have_text("Plyn pre domácnosti 2023")


def test_an_answer_to_a_part_of_the_query_says_so(visit, real_site):
    page = search(visit, real_site, "reklamácia ČEZ")
    expect(page.get_by_role("status")).to_contain_text("sme nenašli. Toto máme k jeho časti „reklamácia“")
    expect(page.locator(".found a").first).to_have_attribute("href", re.compile("help/#complaint$"))


@pytest.mark.parametrize("query", ["energopomoc", "reklamácia", "záloha", "zalohy"])
def test_search_finds_help(visit, real_site, query):
    page = search(visit, real_site, query)
    page.locator('.found li:nth-child(-n + 3) a[href*="help/"]').first.click()
    expect(page.locator('main a[href*="alternativne-riesenie"]').first).to_be_visible()
    expect(page.locator('main a[href*="energopomoc.sk"]').first).to_be_visible()


@pytest.mark.parametrize(
    ("query", "path"),
    [
        ("koľko stojí kWh", "calculator/"),
        ("kúrenie plynom", "calculator/"),
        ("nočný prúd", "calculator/"),
        ("zastropovanie cien", "glossary/#vladny-strop"),
        ("zdražovanie elektriny", "trends/electricity-household/"),
        ("zmena dodávateľa", "compare/"),
    ],
)
def test_search_knows_everyday_words(visit, real_site, query, path):
    page = search(visit, real_site, query)
    expect(page.locator(f'.found li:nth-child(-n + 3) a[href$="{path}"]')).to_be_visible()


def test_a_question_about_electricity_finds_no_ranking_of_gas(visit, real_site):
    page = search(visit, real_site, "kto má najlacnejšiu elektrinu")
    expect(page.locator('.found a[href*="compare/electricity-household/"]').first).to_be_visible()
    expect(page.locator('.found a[href*="/gas-"]')).to_have_count(0)


def test_a_slow_line_says_that_it_is_searching_and_names_do_not_wait_for_the_full_text(visit, real_site):
    page = visit(real_site, "en/search/")
    held = []
    page.route("**/search/en.json", lambda route: held.append(route))
    page.route("**/pagefind/**", lambda route: None)
    page.get_by_role("searchbox").fill("SPP")
    expect(page.get_by_role("status")).to_have_text("Searching…")
    held.pop().continue_()
    expect(page.locator(".found a").first).to_have_attribute("href", re.compile("suppliers/spp/$"))
    page.get_by_role("searchbox").fill("zaplatenka")
    expect(page.get_by_role("status")).to_have_text("Searching…")
    expect(page.locator(".found li")).to_have_count(0)


@pytest.fixture
def failing(browser, known_site):
    """Searches with some files lost, or with a page in their place."""
    with serving(known_site) as address, browser.new_context() as context:

        def open_search(query, files, status):
            def fail(route):
                return (
                    route.fulfill(status=status, content_type="text/html", body="Sign in") if status else route.abort()
                )

            context.route(f"**/{files}", fail)
            page = context.new_page()
            page.goto(f"{address}en/search/?q={query}")
            return page

        yield open_search


@pytest.mark.parametrize("files", ["pagefind/index/*", "pagefind/fragment/*", "pagefind/pagefind.js", "search/en.json"])
@pytest.mark.parametrize(("status", "cause"), [(None, "connection"), (200, "The server"), (503, "The server")])
def test_search_says_when_it_failed_and_why(failing, files, status, cause):
    page = failing("rebuilding", files, status)
    expect(page.get_by_role("status")).to_contain_text(re.compile(f"Search failed.*{cause}"))


def test_names_are_found_when_the_full_text_fails(failing):
    page = failing("SPP", "pagefind/index/*", 503)
    expect(page.get_by_role("status")).to_contain_text("some results may be missing")
    expect(page.locator(".found a").first).to_have_attribute("href", re.compile("suppliers/spp/$"))


@pytest.mark.parametrize("language", ["sk", "en"])
def test_every_other_name_of_a_topic_or_term_belongs_to_one(real_site, language):
    texts = json.loads((own_files(real_site) / f"search/{language}.json").read_bytes())["texts"]
    called = [text for key, text in messages_of(language).items() if key.startswith("called.")]
    assert {phrase for text in called for phrase in text.split(", ")} <= set(texts)
