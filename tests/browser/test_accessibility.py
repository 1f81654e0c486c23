import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

WCAG_22_AA = {
    "runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"],
    "resultTypes": ["violations"],
}
EVERY_SITE = {
    "": None, "suppliers/": None, "decisions/": None, "compare/": None, "coverage/": None, "method/": None,
    "trends/": None, "networks/": None, "help/": None, "glossary/": None,
    "for-suppliers/": None, "open-data/": None, "a/missing/page": None, "search/?q=tarif": ".found li",
    "calculator/": ".offer", "calculator/#kwh=abc": "[aria-invalid=true]", "check-price/": "#intake",
}  # fmt: skip
PAGES = {
    "real_site": {
        "suppliers/energy-one/": None,
        "suppliers/energie2/electricity-household-2014/": None,
        "decisions/0067-2022-P/": None,
        "decisions/0022-2023-P/": None,
        "networks/zsd/": None,
        "trends/gas-household/": None,
        "compare/gas-household/2023/": "th button:visible",
        "calculator/#commodity=gas&from=1999-03-01&through=1999-04-01": "#left-out li",
        "check-price/#supplier=31366937&date=2023-05-01&tariff=2&fee=1&rate=0.2": ".badge.above",
    },
    "demo_site": {
        "suppliers/vzorova-energia/": None,
        "decisions/0001-2026-E/": None,
        "networks/vzor-plyn/": None,
        "suppliers/niekdajsi-plyn/": None,
    },
    "crowded_site": {
        "suppliers/zly/": None,
        "suppliers/zly/b-cennik-1/": None,
        "suppliers/vzor-0000/": None,
        "decisions/0999-2026-E/": None,
        "compare/electricity-household/2026/": "th button",
        "calculator/#commodity=electricity&kwh=900&mine=99000032&network-kwh=0.05": ".offer",
    },
}


@pytest.mark.parametrize(("scheme", "language"), [("light", ""), ("dark", "en/")])
@pytest.mark.parametrize("name", PAGES)
def test_no_violation_and_no_sideways_scrolling_on_any_kind_of_page(visit, request, name, scheme, language):
    page = visit(request.getfixturevalue(name), "", color_scheme=scheme)
    faults = []
    for path, ready in (EVERY_SITE | PAGES[name]).items():
        page.goto("about:blank")
        page.goto(f"./{language}{path}")
        if ready:
            expect(page.locator(ready).first).to_be_visible()
        page.evaluate(
            "[...document.querySelectorAll('details')].slice(0, 3).forEach(details => { details.open = true })"
        )
        violations = Axe().run(page, options=WCAG_22_AA).response["violations"]
        faults += [(path, each["id"], each["nodes"][0]["html"][:200]) for each in violations]
        if (width := page.evaluate("document.documentElement.scrollWidth")) > 360:
            faults.append((path, "width", width))
    assert faults == []


def tab_to(page, selector):
    for _ in range(60):
        if page.evaluate("selector => document.activeElement.matches(selector)", selector):
            return
        page.keyboard.press("Tab")
    pytest.fail(f"the keyboard does not reach {selector}")


def test_from_the_home_page_to_a_decision_by_keyboard(visit, known_site):
    page = visit(known_site, "en/")
    tab_to(page, ".skip")
    page.keyboard.press("Enter")
    tab_to(page, ".headline:nth-child(2) .button")
    page.keyboard.press("Enter")
    expect(page.get_by_role("status")).to_contain_text("ENERGY ONE")
    tab_to(page, "[name=customers]")
    page.keyboard.press("ArrowRight")
    expect(page.locator("#presets")).to_contain_text("An office")
    tab_to(page, "#year")
    page.keyboard.type("2022")
    expect(page.get_by_role("status")).to_contain_text("€385.88 without VAT (KSP")  # 13.20 + 354.20 + 18.48
    tab_to(page, ".to-result")
    page.keyboard.press("Enter")
    expect(page.locator("#outcome")).to_be_focused()
    tab_to(page, ".offer summary")
    page.keyboard.press("Enter")
    expect(page.locator(".sources")).to_be_visible()
    tab_to(page, ".sources a")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text("Decision 0067/2022/P")
