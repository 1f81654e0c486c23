"""The home page, comparisons and trends. Gas is 10,000 kWh a year and electricity 2,272 kWh on DD2."""

import re
from decimal import Decimal
from itertools import pairwise

import pytest

from tests.support.catalogues import OTHER_ICO, dump, one_tariff, schedule
from tests.support.sites import build, rows_of, source_of, words_of

ELECTRICITY = {"commodity": "electricity"}


@pytest.fixture
def built(fictional, tmp_path):
    fictional.supplier("iny", OTHER_ICO, "Iná energia, a.s.")
    return lambda *options: build(fictional.root, tmp_path / "site", *options)


def other_list(fictional, *arguments, **changes):
    fictional.price_list(*arguments, slug="iny", supplier=OTHER_ICO, **changes)


def test_home_gives_the_real_prices_with_and_without_aid(real_site):
    # (18 + 280.14 + 7.43) × 1.19, and with aid (18 + 209.25 + 7.43) × 1.19.
    words = words_of(real_site, "en")
    assert "Electricity 2026 Second-hand In force Without energy aid €363.63 With energy aid €279.27" in words
    assert "Supply only; the network is extra. A year with VAT, for 2,272 kWh" in words


def test_home_gives_the_whole_bill_where_it_can(fictional, built):
    fictional.price_list("a", one_tariff("0.0833", "1.50", "DD2"), "2023-01-01", "2023-12-31", **ELECTRICITY)
    words = words_of(built("--today", "2023-06-01"), "en")
    assert re.search(r"In force €450.83 The whole bill \(western Slovakia\).* Západoslovenská distribučná", words)
    assert "Not in force today" not in words


def test_home_takes_todays_prices_even_if_they_began_in_mid_year(fictional, built):
    fictional.price_list("old", one_tariff("0.01"), "2020-01-01", "2020-12-31")
    fictional.price_list("new", one_tariff("0.05"), "2021-05-01", "2022-04-30")
    fictional.price_list("next", one_tariff("0.09"), "2022-05-01", "2022-12-31")
    # (48 + 500) × 1.2
    words = words_of(built("--today", "2021-06-01"), "en")
    assert ("Gas 2021 In force €657.60" in words, "prices valid 1 May 2021 – 30 Apr 2022" in words) == (True, True)


def test_home_takes_the_middle_supplier_and_never_an_aided_price_for_an_ordinary_one(fictional, built):
    year = ("2026-01-01", "2026-12-31")
    fictional.supplier("treti", "99000024", "Tretia, a.s.")
    fictional.price_list("a", one_tariff("0.05"), *year)
    other_list(fictional, "a", one_tariff("0.04"), *year)
    other_list(fictional, "aid", one_tariff("0.01"), *year, aid=True)
    fictional.price_list("a", one_tariff("0.09"), *year, slug="treti", supplier="99000024")
    # (48 + 500) × 1.23; the range is (48 + 400) × 1.23 to (48 + 900) × 1.23; with aid (48 + 100) × 1.23.
    words = words_of(built(), "en")
    assert "Without energy aid €674.04 With energy aid €182.04" in words
    assert "3 suppliers. The lowest is €551.04 and the highest €1,166.04" in words


def test_a_list_with_no_end_is_given_none(fictional, built):
    fictional.price_list("a", one_tariff("0.05"), "2026-03-01", "open")
    site = built()
    for path in ("en", "en/suppliers/vzor", "en/suppliers/vzor/a"):
        assert "from 1 Mar 2026 until further notice" in words_of(site, path)


def test_home_says_when_the_aid_is_unknown(fictional, built):
    fictional.decision("0001/2026/P", "2026-01-01", "2026-12-31")
    words = words_of(built(), "en")
    assert ("€551.04" in words, "at the maximum prices" in words, "With energy aid" in words) == (True, True, False)
    assert "we do not know by how much" in words


def test_equal_totals_share_a_rank_and_neither_is_called_cheapest(fictional, built):
    fictional.price_list("a")
    other_list(fictional, "a")
    words = words_of(built(), "en/compare/gas-household/2020")
    assert (re.findall(r"(\d)\. (?:Iná|Vzorová)", words), "cheapest" in words) == (["1", "1"], False)


def test_a_business_sees_the_net_first(fictional, built):
    fictional.price_list("a", customers="small-business")
    # 14,000 kWh: 48 + 560 + 18.48 of excise.
    assert "€626.48 €751.78 with VAT" in words_of(built(), "en/compare/gas-small-business/2020")


def test_compare_opens_on_the_newest_year_that_has_begun(fictional, built):
    for year, price in ((2020, "0.01"), (2021, "0.02"), (2027, "0.03")):
        fictional.price_list(f"l{year}", one_tariff(price), f"{year}-01-01", f"{year}-12-31")
    words = words_of(built(), "en/compare")
    assert ("€297.60" in words, "These are the prices of 2021, not today's" in words) == (True, True)


def test_a_consumption_with_no_tariff_named_gets_one_that_fits_its_meter(fictional, built):
    profile = {"name": "Dom", "commodity": "electricity", "customers": ["household"], "kwh": 1000, "typical": True}
    kept = (fictional.root / "reference.yaml").read_text(encoding="utf-8").partition("\nprofiles:")[0]
    fictional.write("reference.yaml", f"{kept}\n{dump({'profiles': [profile]})}")
    tariffs = one_tariff({"VT": "0.02", "NT": "0.01"}, "0", "DD8") | one_tariff("0.10", "0", "DD1")
    fictional.decision("0001/2020/E", tariffs=tariffs)
    # (100 + 3.27) × 1.2
    assert "€123.92 tariff DD1" in words_of(built(), "en/compare/electricity-household/2020")


def trend(site, market="gas-household"):
    columns = ("covers", "series", "year", "yearly_net_eur", "change_since", "change_percent")
    return [tuple(row[name] for name in columns) for row in rows_of(site, f"trends/{market}.csv")]


def test_trends_set_only_like_prices_against_each_other(fictional, built):
    fictional.decision("0001/2017/P", "2017-01-01", "2017-12-31", schedules=[schedule(covers="supply-and-network")])
    fictional.decision("0001/2018/P", "2018-01-01", "2018-12-31", tariffs=one_tariff("0.0352"))
    other_list(fictional, "a", one_tariff("0.09"), "2019-01-01", "2019-12-31")
    fictional.decision(tariffs=one_tariff("0.0252"))
    fictional.price_list("a", one_tariff("0.0152"))
    assert trend(built()) == [
        ("supply", "paid", "2019", "948.00", "", ""),
        ("supply", "paid", "2020", "200.00", "", ""),
        ("supply", "maximum", "2018", "400.00", "", ""),
        ("supply", "maximum", "2020", "300.00", "2018", "-25.0"),
        ("supply-and-network", "maximum", "2017", "448.00", "", ""),
    ]


def test_a_supplier_that_joins_is_no_change_in_price(fictional, built):
    fictional.price_list("a", one_tariff("0.09"), "2019-01-01", "2020-12-31")
    other_list(fictional, "a", one_tariff("0.01"))
    site = built()
    # Midway between 148 and 948.
    assert trend(site)[-1] == ("supply", "paid", "2020", "548.00", "2019", "0.0")
    words = words_of(site, "en/trends")
    assert "€548.00 −42.2% (different suppliers or tariffs) midway between €148.00 and €948.00" in words
    assert "at the one supplier that we can compare, the price went from €948.00 to €948.00 (0.0%)" in words
    row = rows_of(site, "trends/gas-household.csv")[-1]
    added = ("median_change_percent", "change_before_eur", "middle_net_eur", "upper_middle_net_eur")
    assert [row[name] for name in added] == ["-42.2", "948.00", "148.00", "948.00"]


def test_every_change_in_the_trends_follows_from_the_sums_of_its_column(demo_site):
    checked = 0
    for page in (demo_site / "en/trends").glob("*/index.html"):
        rows = [row.split("<td")[1:] for row in page.read_text(encoding="utf-8").split('<tr><th scope="row">')[1:]]
        for newer, older in pairwise(rows):
            for cell, before in zip(newer, older, strict=True):
                if change := re.search(r'class="change">([+−]?[\d.]+)%(?! since)', cell):
                    now, then = (Decimal(re.search(r"€([\d,.]+)", each)[1].replace(",", "")) for each in (cell, before))
                    assert abs(Decimal(change[1].replace("−", "-")) - (now / then - 1) * 100) <= Decimal("0.05"), page
                    checked += 1
    assert checked > 20


def test_home_gives_the_median_of_an_even_number_with_the_two_sums_behind_it(fictional, built):
    fictional.price_list("a", one_tariff("0.05"))
    other_list(fictional, "a", one_tariff("0.04"))
    # (48 + 400) × 1.2 and (48 + 500) × 1.2.
    words = words_of(built("--today", "2020-06-01"), "en")
    assert "In force €597.60" in words
    assert re.search("Iná energia, a.s. ?: €537.60 .* Vzorová energia, s.r.o. ?: €657.60", words)


def test_a_ranking_leads_to_the_list_of_today_and_names_each_that_it_rests_on(fictional, built):
    fictional.price_list("spring", one_tariff("0.05"), "2020-01-01", "2020-06-30")
    fictional.price_list("autumn", one_tariff("0.04"), "2020-07-01", "2020-12-31")
    page = source_of(built("--today", "2020-09-01"), "en/compare/gas-household/2020").replace("\u00a0", " ")
    assert re.findall(r'suppliers/vzor/(\w+)/">([^<]+)', page) == [
        ("autumn", "Vzorová energia, s.r.o."),
        ("spring", "1 Jan 2020 – 30 Jun 2020"),
        ("autumn", "1 Jul 2020 – 31 Dec 2020"),
    ]


def test_a_ranking_gives_the_whole_bill_in_an_area_whose_charges_are_held(fictional, built):
    fictional.price_list("a", one_tariff("0.0833", "1.50", "DD2"), "2023-01-01", "2023-12-31", **ELECTRICITY)
    site = built()
    ranking = source_of(site, "en/compare/electricity-household/2023")
    assert re.findall(r"electricity-household/2023/(\w+)/", ranking) == ["zsd"]
    assert re.search("The whole bill .* €450.83", words_of(site, "en/compare/electricity-household/2023/zsd"))


def test_a_rise_shows_even_if_most_suppliers_kept_their_prices(fictional, built):
    both = ("2019-01-01", "2020-12-31")
    fictional.supplier("treti", "99000024", "Tretia, a.s.")
    fictional.price_list("a", one_tariff("0.0152"), *both, slug="treti", supplier="99000024")
    other_list(fictional, "a", one_tariff("0.0152"), *both)
    fictional.price_list("a", one_tariff("0.0152"), "2019-01-01", "2019-12-31")
    fictional.price_list("b", one_tariff("0.0212"))
    # From 200 + 200 + 200 to 200 + 200 + 260.
    assert trend(built())[-1][-2:] == ("2019", "10.0")


def test_trends_give_what_was_paid_beside_the_maximum(known_site):
    # 18 + 10,000 × 0.02852, and 18 + 10,000 × 0.1059.
    of_2023 = [row[1:4] for row in trend(known_site) if row[2] == "2023"]
    assert of_2023 == [("paid", "2023", "303.20"), ("maximum", "2023", "1077.00")]


def test_the_line_to_cite_says_what_the_figure_is(real_site):
    # 18 + 280.14 against 18 + 189.26.
    cited = words_of(real_site, "en/trends/electricity-household").partition("A line to cite")[2]
    for phrase in ("supply only", "€298.14 a year before taxes", "since 2023", "+43.8%", "a single supplier"):
        assert phrase in cited
    assert "The figures are second-hand" in cited
    assert "as of 15 Jun 2026. https://ceny.example/katalog/en/trends/electricity-household/" in cited
