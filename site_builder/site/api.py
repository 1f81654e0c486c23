"""The static JSON API under api/v1/, described by schema/api.json. Links are relative to their file."""

from collections.abc import Iterator

from site_builder.model.decision import Decision, Schedule
from site_builder.model.price_list import PriceList
from site_builder.model.supplier import Supplier
from site_builder.model.tariff import Tariff
from site_builder.resources import SCHEMAS
from site_builder.site import addresses
from site_builder.site import json_values as values
from site_builder.site.context import Site
from site_builder.site.json_values import Json, encoded, present

API = "api/v1/"
_UP = "../../../"


def general_files(site: Site) -> Iterator[tuple[str, bytes]]:
    catalogue = site.catalogue
    index = {
        "title": values.text(catalogue.settings.title),
        "updated": site.today,
        "links": {"schema": "schema.json", "taxes": "taxes.json", "prices_csv": "prices.csv", "feed": "../../feed.xml"},
        "suppliers": [{"ico": s.ico, "name": s.name, "url": f"suppliers/{s.slug}.json"} for s in catalogue.suppliers],
        "decisions": [_decision_link(decision, "") for decision in catalogue.decisions],
    }
    taxes = {
        "vat": {commodity: [values.rate(rate) for rate in rates] for commodity, rates in catalogue.taxes.vat.items()},
        "charges": [values.charge(charge) for charge in catalogue.taxes.charges],
        "government_caps": [values.government_cap(cap) for cap in catalogue.government_caps],
    }
    yield _file("index.json", "index", index)
    yield _file("taxes.json", "taxes", taxes)
    yield API + "schema.json", (SCHEMAS / "api.json").read_bytes()


def supplier_files(supplier: Supplier) -> Iterator[tuple[str, bytes]]:
    own = present(ico=supplier.ico, name=supplier.name, address=supplier.address, website=supplier.website) | {
        "page": _UP + addresses.supplier_path(supplier.slug),
        "decisions": [_decision_link(decision, "../") for decision in supplier.decisions],
        "price_lists": [_price_list(supplier, price_list) for price_list in supplier.price_lists],
    }
    yield _file(f"suppliers/{supplier.slug}.json", "supplier", own)
    for decision in supplier.decisions:
        yield _file(f"decisions/{decision.slug}.json", "decision", _decision(decision, supplier))


def _file(name: str, kind: str, content: Json) -> tuple[str, bytes]:
    return API + name, encoded({"format": 1, "kind": kind, **content})


def _decision_link(decision: Decision, up: str) -> Json:
    return {
        "number": decision.number,
        "supplier": decision.supplier,
        "commodity": decision.commodity,
        **values.days(decision.period),
        "url": f"{up}decisions/{decision.slug}.json",
    }


def _decision(decision: Decision, supplier: Supplier) -> Json:
    in_force = [
        {"customers": market.customers, **values.days(ruling.period)}
        for market in decision.markets
        for ruling in supplier.rulings[market]
        if ruling.decision.number == decision.number
    ]
    return {"in_force": in_force} | present(
        **_decision_link(decision, "../"),
        issued=decision.issued,
        amends=decision.amends,
        earlier_amendments=decision.earlier_amendments,
        page=_UP + addresses.decision_path(decision.number),
        schema=_UP + addresses.schema_path(decision.number),
        source=values.source(decision.source),
        schedules=[_schedule(schedule) for schedule in decision.schedules],
        note=values.text(decision.note),
        conditions=values.text(decision.conditions),
    )


def _schedule(schedule: Schedule) -> Json:
    return present(
        customers=schedule.customers,
        covers=schedule.covers,
        part_month=schedule.part_month,
        unit=schedule.unit,
        max_annual_kwh={group: values.amount(limit.max_annual_kwh) for group, limit in schedule.eligibility.items()},
        uncapped=schedule.uncapped,
        tariffs=[_tariff(tariff) for tariff in schedule.tariffs],
    )


def _price_list(supplier: Supplier, price_list: PriceList) -> Json:
    return present(
        name=values.text(price_list.name),
        commodity=price_list.market.commodity,
        customers=price_list.market.customers,
        **values.days(price_list.period),
        covers=price_list.covers,
        unit=price_list.unit,
        verdict=price_list.verdict,
        decision=price_list.decision,
        page=_UP + addresses.list_path(supplier.slug, price_list.slug),
        source=values.source(price_list.source),
        tariffs=[_tariff(tariff) for tariff in price_list.tariffs],
        note=values.text(price_list.note),
        conditions=values.text(price_list.conditions),
    )


def _tariff(tariff: Tariff) -> Json:
    gross = values.prices(dict(tariff.printed_gross)) if tariff.printed_gross else None
    return values.tariff(tariff) | present(with_vat=gross, clause=tariff.clause)
