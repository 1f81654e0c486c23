"""The demo catalogue shows everything on whatever day it is made."""

from datetime import date

import pytest

from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from tests.invented.demo import generate_demo
from tests.support.commands import quote


@pytest.mark.parametrize("today", [date(2026, 12, 31), date(2027, 1, 1), date(2036, 2, 29)], ids=str)
def test_the_demo_is_sound_and_in_force(tmp_path, today):
    root = generate_demo(tmp_path / "demo", today)
    catalogue, findings, _ = OpenCatalogue(root, today).validate()
    assert (findings, catalogue.settings.fictional) == ([], True)
    assert {each.verdict for each in catalogue.price_lists} == {"within"}
    assert all(decision.issued <= today for decision in catalogue.decisions)
    for kind in ("partial_schedules", "only_extends", "repeals"):
        assert any(getattr(decision, kind) for decision in catalogue.decisions), kind
    for key in ("former_names", "former_slugs", "ceased", "successor"):
        assert any(getattr(supplier, key) for supplier in catalogue.suppliers), key
    for files in (catalogue.decisions, catalogue.price_lists, [f for each in catalogue.networks for f in each.prices]):
        assert any(each.checked and each.corrections for each in files)
    assert any(decision.source.sha256 for decision in catalogue.decisions)
    for commodity, network, tariff in (("gas", "vzor-plyn", "D2"), ("electricity", "vzor-zapad", "DD2")):
        options = ("--catalogue", root, "--today", today, "--network", network, "--tariff", tariff, "--aid")
        offers = quote(f"{commodity} household", 5000, today, f"{today.year + 1}-12-31", *options)["offers"]
        assert [offer["whole_bill"] for offer in offers] == [True] * 5
