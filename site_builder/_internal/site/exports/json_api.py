"""The static JSON API under api/v1/, described by schema/api.json. Links are relative to their file."""

from collections.abc import Iterator

from site_builder._internal.base.resources import SCHEMAS
from site_builder._internal.model.decision import Decision, Ruling, Schedule
from site_builder._internal.model.money import plain
from site_builder._internal.model.networks import Network, NetworkPrices, NetworkTariff
from site_builder._internal.model.partial_schedule import PartialTariff
from site_builder._internal.model.price_list import PriceList
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.tariff import ALL_HOURS, FEE, Tariff, energy_in
from site_builder._internal.model.terms import Market
from site_builder._internal.site import addresses
from site_builder._internal.site.context import Site
from site_builder._internal.site.exports import json_values as values
from site_builder._internal.site.exports.json_values import Json, encoded, present
from site_builder._internal.site.exports.networks_csv import networks_csv

API = "api/v1/"
_UP = "../../../"
_LINKS = {
    "schema": "schema.json",
    "taxes": "taxes.json",
    "prices_csv": "prices.csv",
    "networks_csv": "networks.csv",
    "feed": "../../feed.xml",
}


def general_files(site: Site) -> Iterator[tuple[str, bytes]]:
    catalogue = site.catalogue
    index = {
        "title": values.text(catalogue.settings.title),
        "updated": site.today,
        "links": _LINKS,
        "suppliers": [{"ico": s.ico, "name": s.name, "url": f"suppliers/{s.slug}.json"} for s in catalogue.suppliers],
        "decisions": [_decision_link(decision, "") for decision in catalogue.decisions],
        "networks": [{"name": each.name, "url": f"networks/{each.slug}.json"} for each in catalogue.networks],
    }
    taxes = {
        "vat": {commodity: [values.rate(rate) for rate in rates] for commodity, rates in catalogue.taxes.vat.items()},
        "charges": [values.charge(charge) for charge in catalogue.taxes.charges],
        "national_tariffs": [values.charge(tariff) for tariff in catalogue.taxes.national_tariffs],
        "government_caps": [values.government_cap(cap) for cap in catalogue.government_caps],
    }
    fictional = catalogue.settings.fictional
    yield _file("index.json", "index", index, fictional)
    yield _file("taxes.json", "taxes", taxes, fictional)
    for network in catalogue.networks:
        yield _file(f"networks/{network.slug}.json", "network", _network(network), fictional)
    yield API + "networks.csv", networks_csv(catalogue)
    yield API + "schema.json", (SCHEMAS / "api.json").read_bytes()


def supplier_files(supplier: Supplier, fictional: bool = False) -> Iterator[tuple[str, bytes]]:
    own = present(ico=supplier.ico, name=supplier.name, address=supplier.address, website=supplier.website) | {
        **present(
            note=values.text(supplier.note),
            former_names=[former._asdict() for former in supplier.former_names],
            former_slugs=supplier.former_slugs,
            ceased=supplier.ceased,
            successor=supplier.successor and present(**supplier.successor._asdict()),
        ),
        "page": _UP + addresses.supplier_path(supplier.slug),
        "decisions": [_decision_link(decision, "../") for decision in supplier.decisions],
        "price_lists": [_price_list(supplier, price_list) for price_list in supplier.price_lists],
    }
    # A program that fetches a former address follows no page's refresh, so it gets the same data there.
    for slug in (supplier.slug, *supplier.former_slugs):
        yield _file(f"suppliers/{slug}.json", "supplier", own, fictional)
    for decision in supplier.decisions:
        yield _file(f"decisions/{decision.slug}.json", "decision", _decision(decision, supplier), fictional)


def _file(name: str, kind: str, content: Json, fictional: bool) -> tuple[str, bytes]:
    return API + name, encoded({"format": 1, "kind": kind, **present(fictional=fictional or None), **content})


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
        {"customers": market.customers, **values.days(ruling.period), **_if_changed(ruling, market)}
        for market in decision.markets
        for ruling in supplier.rulings[market]
        if ruling.decision.number == decision.number
    ]
    repeal = decision.repeal
    return {"in_force": in_force, "schedules": [_schedule(schedule) for schedule in decision.schedules]} | present(
        **_decision_link(decision, "../"),
        issued=decision.issued,
        amends=decision.amends,
        earlier_amendments=decision.earlier_amendments,
        page=_UP + addresses.decision_path(decision.number),
        schema=_UP + addresses.schema_path(decision.number),
        source=values.source(decision.source),
        repeals=decision.repeals,
        repealed=repeal and {"from": repeal.day, "by": repeal.number},
        doubt=values.text(decision.doubt),
        note=values.text(decision.note),
        conditions=values.text(decision.conditions),
        **_provenance(decision),
    )


def _provenance(held: Decision | PriceList | NetworkPrices) -> Json:
    return {
        "checked": held.checked and held.checked._asdict(),
        "corrections": [{"on": each.on, "note": values.text(each.note)} for each in held.corrections],
    }


def _if_changed(ruling: Ruling, market: Market) -> Json:
    """What a partial amendment lets stand can change during its days."""
    first = ruling.decision.schedule_for(market)
    return {} if first and first.tariffs == ruling.schedule.tariffs else {"schedule": _schedule(ruling.schedule)}


def _schedule(schedule: Schedule) -> Json:
    return present(
        customers=schedule.customers,
        covers=schedule.covers,
        part_month=schedule.part_month,
        unit=schedule.unit,
        max_annual_kwh={group: values.amount(limit.max_annual_kwh) for group, limit in schedule.eligibility.items()},
        uncapped=schedule.uncapped,
        incomplete=schedule.incomplete or None,
        fragments=[_fragment(fragment) for fragment in schedule.fragments],
    ) | {"tariffs": [_tariff(tariff) for tariff in schedule.tariffs]}


def _fragment(fragment: PartialTariff) -> Json:
    parts = {energy_in(band): price for band, price in fragment.energy.items()}
    fee = {FEE: fragment.fields["monthly_fee"]} if "monthly_fee" in fragment.fields else {}
    return {"code": fragment.code, **values.prices(fee | parts)}


def _price_list(supplier: Supplier, price_list: PriceList) -> Json:
    return present(
        name=values.text(price_list.name),
        commodity=price_list.market.commodity,
        customers=price_list.market.customers,
        **values.days(price_list.period),
        open_ended=price_list.open_ended or None,
        aid=price_list.aid or None,
        covers=price_list.covers,
        unit=price_list.unit,
        verdict=price_list.verdict,
        decision=price_list.decision,
        page=_UP + addresses.list_path(supplier.slug, price_list.slug),
        source=values.source(price_list.source),
        tariffs=[_tariff(tariff) for tariff in price_list.tariffs],
        doubt=values.text(price_list.doubt),
        note=values.text(price_list.note),
        conditions=values.text(price_list.conditions),
        **_provenance(price_list),
    )


def _tariff(tariff: Tariff) -> Json:
    gross = values.prices(dict(tariff.printed_gross)) if tariff.printed_gross else None
    return values.tariff(tariff) | present(with_vat=gross, clause=tariff.clause, set_by=tariff.set_by)


def _network(network: Network) -> Json:
    prices = [
        present(
            **values.days(each.period),
            unit=each.unit,
            part_month=each.part_month,
            source=values.source(each.source),
            tariffs=[_network_tariff(tariff) for tariff in each.tariffs],
            note=values.text(each.note),
            **_provenance(each),
        )
        for each in network.prices
    ]
    return present(
        slug=network.slug,
        name=network.name,
        commodity=network.commodity,
        ico=network.ico,
        area=values.text(network.area),
        website=network.website,
        note=values.text(network.note),
        page=_UP + addresses.network_path(network.slug),
    ) | {"prices": prices}


def _network_tariff(tariff: NetworkTariff) -> Json:
    band = tariff.annual_kwh
    by_part = {part: {time: plain(price) for time, price in prices.items()} for part, prices in tariff.parts.items()}
    return present(
        code=tariff.code,
        name=tariff.name,
        serves=tariff.serves,
        annual_kwh=band and present(above=values.amount(band.above), through=values.amount(band.through)),
        monthly_fee=values.amount(tariff.monthly_fee),
        per_ampere=values.amount(tariff.per_ampere),
        note=values.text(tariff.note),
    ) | {part: prices.get(ALL_HOURS, prices) for part, prices in by_part.items()}
