import json

import pytest

from tests.support.catalogues import one_tariff, partial, schedule
from tests.support.sites import build, source_of, words_of

AMENDMENT = {"amends": "0001/2020/P", "issued": "2020-06-01"}


@pytest.fixture
def built(fictional, tmp_path):
    return lambda: build(fictional.root, tmp_path / "site", "--today", "2020-08-01")


def amend_d2(fictional, **more):
    change = partial({"D2": {"energy": "0.0500"}}) | more
    fictional.decision("0002/2020/P", "2020-07-01", schedules=[change], **AMENDMENT)


def test_a_partial_amendment_shows_what_changed_and_the_whole_schedule(fictional, built):
    fictional.decision()
    amend_d2(fictional)
    changes, _, whole = words_of(built(), "en/decisions/0002-2020-P").partition("Gas: households")
    assert "D2 Energy price, €/kWh 0.0400 0.0500 +25.0%" in changes
    assert "D1" not in changes
    assert "unchanged from 0001/2020/P 2.00 2.40 with VAT 0.0500" in whole


@pytest.mark.parametrize("first", ["2020-07-01", "2020-01-01"])
def test_a_decision_amended_in_one_tariff_stays_in_force_and_names_the_prices_that_went(fictional, built, first):
    fictional.decision()
    fictional.decision("0002/2020/P", first, schedules=[partial({"D2": {"energy": "0.0500"}})], **AMENDMENT)
    site = built()
    words = words_of(site, "en/decisions/0001-2020-P")
    assert ("In force, as amended" in words, "Expired" in words, "not in force today" in words) == (True, False, False)
    assert "the prices of D2 on this page do not apply" in words
    index = words_of(site, "en/decisions")
    assert (
        "0001/2020/P Vzorová energia, s.r.o. · Gas: households 1 Jan 2020 – 31 Dec 2020 In force, as amended" in index
    )
    assert "The others" not in index


def test_a_decision_whose_prices_were_all_restated_is_not_revived_by_a_later_partial_amendment(fictional, built):
    fictional.decision()
    fictional.decision("0003/2020/P", "2020-03-01", amends="0001/2020/P", issued="2020-02-01")
    amend_d2(fictional)
    site = built()
    assert "In force" not in words_of(site, "en/decisions/0001-2020-P")
    assert "In force, as amended" in words_of(site, "en/decisions/0003-2020-P")


def test_an_amendment_of_a_decision_that_is_not_held_claims_no_whole_schedule(fictional, built):
    amend_d2(fictional, unit="EUR/kWh", covers="supply", tariffs=one_tariff("0.05"))
    words = words_of(built(), "en/decisions/0002-2020-P")
    assert ("We do not hold the earlier prices" in words, "There may be others" in words) == (True, True)


def test_a_lone_price_of_a_tariff_that_is_not_held_is_shown_and_prices_nothing(fictional, built):
    amend_d2(fictional, unit="EUR/kWh", covers="supply")
    site = built()
    assert "D2, energy price: 0.0500 €/kWh" in words_of(site, "en/decisions/0002-2020-P")
    assert "There may be others" in words_of(site, "en/suppliers/vzor")
    assert "€" not in words_of(site, "en/compare")
    (exported,) = json.loads((site / "api/v1/decisions/0002-2020-P.json").read_bytes())["schedules"]
    assert (exported["tariffs"], exported["fragments"]) == ([], [{"code": "D2", "energy": "0.0500"}])


def test_no_percentage_is_given_where_the_cover_changes(fictional, built):
    fictional.decision()
    whole = schedule(one_tariff("0.08"), covers="supply-and-network")
    fictional.decision("0002/2020/P", "2020-07-01", schedules=[whole], **AMENDMENT)
    changes = words_of(built(), "en/decisions/0002-2020-P").partition("Gas: households")[0]
    assert ("0.0400 0.08 –" in changes, "2.00 – dropped" in changes, "%" in changes) == (True, True, False)


def test_an_extension_shows_the_maximums_that_go_on(fictional, built):
    fictional.decision()
    fictional.decision("0002/2020/P", "2021-01-01", "2021-12-31", schedules=None, **AMENDMENT)
    words = words_of(built(), "en/decisions/0002-2020-P")
    assert "It only extends the maximums to 1 Jan 2021 – 31 Dec 2021" in words
    assert "4.00 4.80 with VAT 0.0400" in words


def test_a_repealed_decision_is_not_in_force_and_names_its_repeal(fictional, built):
    fictional.decision()
    fictional.decision("0002/2020/P", "2020-07-01", None, schedules=None, repeals=["0001/2020/P"], issued="2020-06-01")
    site = built()
    repealed, repeal = (words_of(site, f"en/decisions/000{number}-2020-P") for number in (1, 2))
    assert "Expired" in repealed
    assert "Repealed from 1 Jul 2020 by decision 0002/2020/P" in repealed
    assert "1 Jan 2020 – 30 Jun 2020 · prices" in repealed
    assert ("From 1 Jul 2020 it repeals" in repeal, "Template" in repeal, "Expired" in repeal) == (True, False, False)
    assert "In force" not in words_of(site, "en/suppliers/vzor") + words_of(site, "en/decisions")
    exported = json.loads((site / "api/v1/decisions/0001-2020-P.json").read_bytes())
    assert exported["repealed"] == {"from": "2020-07-01", "by": "0002/2020/P"}


def test_a_decision_links_to_its_document_and_says_if_it_is_second_hand(fictional, built):
    fictional.decision(source={"title": "Prepis", "url": "https://ceny.example/a.pdf", "second_hand": True})
    amend_d2(fictional)
    site = built()
    assert '<a href="https://ceny.example/a.pdf">Prepis</a>' in source_of(site, "decisions/0001-2020-P")
    for path in ("", "compare", "decisions/0001-2020-P", "suppliers/vzor"):
        assert "Second-hand" in words_of(site, f"en/{path}").partition("What the labels mean")[0], path
    assert "We read a transcription" in words_of(site, "en/decisions/0002-2020-P")


def test_a_first_years_decision_says_that_it_may_have_lasted_longer(known_site):
    for path in ("en/decisions/0022-2023-P", "en/suppliers/energy-one"):
        assert "may hold through 31 Dec 2027" in words_of(known_site, path)
    assert "may hold through" not in words_of(known_site, "en/decisions/0005-2015-P")


def test_a_dynamic_tariff_is_shown_and_never_priced(fictional, built):
    fictional.decision("0001/2020/E", tariffs=one_tariff("0.01", "1", "DD2", dynamic=True))
    site = built()
    assert "DD2 dynamic: the price follows the market" in words_of(site, "en/decisions/0001-2020-E")
    for path in ("en", "en/compare", "en/trends"):
        assert "€" not in words_of(site, path)


def test_a_network_shows_its_tariffs_or_says_that_they_are_unknown(real_site):
    words = words_of(real_site, "en/networks/zsd")
    assert "In force Second-hand" in words
    assert "per ampere and phase 0.2202" in words
    assert "distribution 0.013005 0.015606 with VAT losses 0.011466" in words
    assert "We do not know this network's charges" in words_of(real_site, "en/networks/spp-distribucia")
