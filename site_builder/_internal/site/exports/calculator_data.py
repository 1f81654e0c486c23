"""What the tools fetch: a small index, each market's suppliers, and pricings and network tariffs year by year."""

from collections.abc import Iterator, Sequence

from msgspec import Raw

from site_builder._internal.billing.network import charges_of
from site_builder._internal.billing.pricings import Pricing, PricingCap, pricings_for, under_legal_limit
from site_builder._internal.billing.whole_bill import national_tariffs
from site_builder._internal.model.government_caps import GovernmentCap
from site_builder._internal.model.networks import Network, NetworkPrices
from site_builder._internal.model.period import Period, merged
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.tariff import ALL_HOURS, AnnualBand, Tariff
from site_builder._internal.model.taxes import Charge
from site_builder._internal.model.terms import COMMODITIES, MARKETS, Commodity, Market
from site_builder._internal.site.context import Site
from site_builder._internal.site.exports import json_values as values
from site_builder._internal.site.exports.json_values import Json, encoded, present

_FOLDER = "calculator/data/"


def general_files(site: Site) -> Iterator[tuple[str, bytes]]:
    networks = {commodity: _network_years(site, commodity) for commodity in COMMODITIES}
    index = {
        "years": {m.slug: {str(year): _priced_run(site, m, year) for year in site.years_of(m)} for m in MARKETS},
        "aid_years": {market.slug: _aid_years(site, market) for market in MARKETS},
        "aid_days": {market.slug: _aid_days(site, market) for market in MARKETS},
        "network_years": {commodity: sorted(years) for commodity, years in networks.items()},
        "gas_energy": [values.rate(rate) for rate in site.catalogue.reference.kwh_per_m3],
    }
    yield f"{_FOLDER}index.json", encoded(index)
    for market in MARKETS:
        yield f"{_FOLDER}{market.slug}.json", encoded(_market(site, market))
    for commodity, years in networks.items():
        for year, by_network in years.items():
            yield f"{_FOLDER}networks-{commodity}-{year}.json", encoded(by_network)


def year_files(site: Site, market: Market) -> Iterator[tuple[str, bytes]]:
    """A year with energy aid has a second file, which takes the place of the first."""
    limits = site.catalogue.reference.consumption_limits.get(market, ())
    caps = _caps_in(site, market)
    for aid, wanted in ((False, site.years_of(market)), (True, _aid_years(site, market))):
        years: dict[int, dict[str, Json]] = {year: {} for year in wanted}
        for supplier, pricings in site.markets[market].values() if wanted else ():
            places = {(pricing.basis, pricing.source): place for place, pricing in enumerate(pricings)}
            for pricing in pricings_for(pricings, aid):
                if held := [year for year in pricing.period.years if year in years]:
                    content = Raw(encoded(_pricing(under_legal_limit(pricing, limits), caps)))
                    # The key lets the browser join years in order, without doubling a pricing.
                    key = f"{places[pricing.basis, pricing.source]:03} {pricing.period.first}"
                    for year in held:
                        years[year].setdefault(supplier.ico, {})[key] = content
        for year, by_supplier in years.items():
            yield f"{_FOLDER}{market.slug}-{year}{'-aid' if aid else ''}.json", encoded(by_supplier)


def _aid_days(site: Site, market: Market) -> list[Period]:
    lists = (pricing.period for _, pricings in site.markets[market].values() for pricing in pricings if pricing.aid)
    return merged([*lists, *(cap.period for cap in _caps_in(site, market) if cap.only_with_aid)])


def _aid_years(site: Site, market: Market) -> list[int]:
    """The years of each pricing that is not the same with aid as without."""
    years: set[int] = set()
    for _, pricings in site.markets[market].values():
        aided = [pricing.period for pricing in pricings if pricing.aid]
        for pricing in pricings:
            is_replaced = pricing.basis == "price-list" and any(map(pricing.period.overlaps, aided))
            if is_replaced or any(held.cap.only_with_aid for held in pricing.caps):
                years.update(pricing.period.years)
    return sorted(years)


def _priced_run(site: Site, market: Market, year: int) -> Period:
    """The longest part of the year that one supplier has prices for, so that it gives a result."""
    whole = Period.year(year)
    runs = (
        run.shared_with(whole)
        for _, pricings in site.pricings_in(market, whole)
        for basis in ("approved-maximum", "price-list")
        for run in merged(pricing.period for pricing in pricings if pricing.basis == basis)
    )
    return max(runs, key=lambda run: run.days)


def _caps_in(site: Site, market: Market) -> list[GovernmentCap]:
    return [cap for cap in site.catalogue.government_caps if cap.applies(market, cap.period, aid=True)]


def _market(site: Site, market: Market) -> Json:
    catalogue = site.catalogue
    return {
        "suppliers": [_supplier(supplier) for supplier, _ in site.markets[market].values()],
        "networks": [
            present(slug=network.slug, name=network.name, area=values.text(network.area))
            for network in _networks(site, market.commodity)
        ],
        "vat": [values.rate(rate) for rate in catalogue.taxes.vat[market.commodity]],
        "charges": [_charge(charge) for charge in catalogue.taxes.charges_in(market)],
        "national": [_charge(charge) for charge in national_tariffs(catalogue.taxes, market)],
        "caps": [values.government_cap(cap) | {"only_with_aid": cap.only_with_aid} for cap in _caps_in(site, market)],
        "profiles": [
            present(
                name=values.text(p.name),
                kwh=values.amount(p.kwh),
                low_kwh=values.amount(p.low_kwh),
                typical=p.typical,
                tariff=p.tariff,
            )
            for p in catalogue.reference.profiles_in(market)
        ],
    }


def _supplier(supplier: Supplier) -> Json:
    successor = supplier.successor
    return present(
        ico=supplier.ico,
        slug=supplier.slug,
        name=supplier.name,
        other_names=supplier.other_names,
        ceased=supplier.ceased,
        successor=successor and present(name=successor.name, ico=successor.ico),
    )


def _charge(charge: Charge) -> Json:
    return values.charge(charge) | present(max_annual_kwh=values.amount(charge.max_annual_kwh))


def _pricing(pricing: Pricing, caps: Sequence[GovernmentCap]) -> Json:
    overflow = pricing.overflow
    return present(
        basis=pricing.basis,
        source=pricing.source,
        series=pricing.series,
        name=values.text(pricing.name),
        verified=pricing.verified,
        **values.days(pricing.period),
        covers=pricing.covers,
        part_month=pricing.part_month,
        unit=pricing.unit,
        decision=pricing.decision,
        max_annual_kwh=values.amount(pricing.max_annual_kwh),
        overflow=overflow and {"above": values.amount(overflow.above), "tariff": overflow.tariff},
        only_by_name=pricing.only_by_name,
        tariffs=[_tariff(tariff) for tariff in pricing.tariffs],
        caps=[_pricing_cap(held, caps.index(held.cap)) for held in pricing.caps],
        aid=pricing.aid or None,
        second_hand=pricing.second_hand or None,
        doubts=[values.text(doubt) for doubt in pricing.doubts],
    )


def _tariff(tariff: Tariff) -> Json:
    more = present(
        annual_kwh=_band(tariff.annual_kwh),
        dynamic=tariff.dynamic or None,
        misreadings=tariff.misreadings,
        set_by=tariff.set_by,
    )
    return values.tariff(tariff) | more


def _band(band: AnnualBand | None) -> Json | None:
    return band and present(
        above=values.amount(band.above), through=values.amount(band.through), recommended=band.recommended or None
    )


def _pricing_cap(held: PricingCap, position: int) -> Json:
    """`cap` is a position among the market's caps."""
    energy = {}
    for code in (*held.energy, *held.by_band):
        most = {band: values.amount(price) for band, price in held.most_for(code).items()}
        energy[code] = most.get(ALL_HOURS, most)
    reported_in = next((values.source(cap.reported_in) for cap in held.energy.values()), None)
    return {"cap": position} | present(energy=energy, reported_in=reported_in)


def _networks(site: Site, commodity: Commodity) -> list[Network]:
    return [network for network in site.catalogue.networks if network.commodity == commodity]


def _network_years(site: Site, commodity: Commodity) -> dict[int, dict[str, Json]]:
    years: dict[int, dict[str, Json]] = {}
    for network in _networks(site, commodity):
        for place, prices in enumerate(network.prices):
            content = Raw(encoded(_network_prices(prices)))
            for year in prices.period.years:
                years.setdefault(year, {}).setdefault(network.slug, {})[f"{place:03}"] = content
    return years


def _network_prices(prices: NetworkPrices) -> Json:
    """A tariff whose bands cannot be billed has no `charges`."""
    tariffs = []
    for tariff in prices.tariffs:
        charges = charges_of(tariff, prices.unit)
        listed = [each._asdict() | {"price": values.amount(each.price)} for each in charges or ()]
        terms = present(code=tariff.code, serves=tariff.serves, annual_kwh=_band(tariff.annual_kwh))
        tariffs.append(terms | {"charges": None if charges is None else listed})
    return present(
        **values.days(prices.period), part_month=prices.part_month, source=values.source(prices.source), tariffs=tariffs
    )
