"""What the calculator fetches: a small index, each market's suppliers, and its sheets year by year."""

from collections.abc import Iterator

from msgspec import Raw

from site_builder.billing.sheets import Sheet
from site_builder.model.period import Period, merged
from site_builder.model.terms import MARKETS, Market
from site_builder.site import json_values as values
from site_builder.site.context import Site
from site_builder.site.json_values import Json, encoded, present

_FOLDER = "calculator/data/"


def general_files(site: Site) -> Iterator[tuple[str, bytes]]:
    gas_energy = [values.rate(rate) for rate in site.catalogue.reference.kwh_per_m3]
    years = {
        market.slug: {str(year): _priced_run(site, market, year) for year in site.years_of(market)}
        for market in MARKETS
    }
    yield f"{_FOLDER}index.json", encoded({"years": years, "gas_energy": gas_energy})
    for market in MARKETS:
        yield f"{_FOLDER}{market.slug}.json", encoded(_market(site, market))


def year_files(site: Site, market: Market) -> Iterator[tuple[str, bytes]]:
    years: dict[int, dict[str, Json]] = {year: {} for year in site.years_of(market)}
    for supplier, sheets in site.markets[market].values():
        # A sheet's number among its supplier's lets the browser join years without doubling it.
        for number, sheet in enumerate(sheets):
            content = Raw(encoded(_sheet(sheet)))
            for year in sheet.period.years:
                years[year].setdefault(supplier.ico, {})[str(number)] = content
    for year, by_supplier in years.items():
        yield f"{_FOLDER}{market.slug}-{year}.json", encoded(by_supplier)


def _priced_run(site: Site, market: Market, year: int) -> Period:
    """The longest part of the year that one supplier has prices for, so that it gives a result."""
    whole = Period.year(year)
    runs = (
        run.shared_with(whole)
        for _, sheets in site.sheets_in(market, whole)
        for basis in ("approved-maximum", "price-list")
        for run in merged(sheet.period for sheet in sheets if sheet.basis == basis)
    )
    return max(runs, key=lambda run: run.days)


def _market(site: Site, market: Market) -> Json:
    catalogue = site.catalogue
    return {
        "suppliers": [
            {
                "ico": s.ico,
                "slug": s.slug,
                "name": s.name,
                "held": merged(ruling.period for ruling in s.rulings[market]),
            }
            for s, _ in site.markets[market].values()
        ],
        "vat": [values.rate(rate) for rate in catalogue.taxes.vat[market.commodity]],
        "charges": [values.charge(charge) for charge in catalogue.taxes.charges_in(market)],
        "caps": [values.government_cap(cap) for cap in catalogue.government_caps if cap.applies(market, cap.period)],
        "profiles": [
            present(
                name=values.text(p.name), kwh=values.amount(p.kwh), low_kwh=values.amount(p.low_kwh), typical=p.typical
            )
            for p in catalogue.reference.profiles_in(market)
        ],
    }


def _sheet(sheet: Sheet) -> Json:
    overflow = sheet.overflow
    return present(
        basis=sheet.basis,
        source=sheet.source,
        series=sheet.series,
        name=values.text(sheet.name),
        verified=sheet.verified,
        **values.days(sheet.period),
        covers=sheet.covers,
        part_month=sheet.part_month,
        unit=sheet.unit,
        decision=sheet.decision,
        max_annual_kwh=values.amount(sheet.max_annual_kwh),
        overflow=overflow and {"above": values.amount(overflow.above), "tariff": overflow.tariff},
        only_by_name=sheet.only_by_name,
        tariffs=[values.tariff(tariff) for tariff in sheet.tariffs],
        caps=[
            present(
                valid_from=held.cap.period.first,
                energy={code: values.amount(cap.per_kwh) for code, cap in held.energy.items()},
                reported_in=next((values.source(cap.reported_in) for cap in held.energy.values()), None),
            )
            for held in sheet.caps
        ],
    )
