"""What the catalogue lacks today, as `status` lists it, and the timeline of what it holds."""

from typing import NamedTuple

from site_builder._internal.checking.status import status_of
from site_builder._internal.model.period import ONE_DAY, Period, merged
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.terms import Market
from site_builder._internal.reading.vocabulary import fold
from site_builder._internal.site.context import Site
from site_builder._internal.site.pages.indexes import also_found_by, names_of
from site_builder._internal.site.render.charts import Segment, time_axis
from site_builder._internal.site.render.renderer import Page
from site_builder._internal.site.render.wording import Wording
from site_builder._internal.site.status_rows import StatusWriter

# In a large catalogue that nobody has checked, every file is a row.
_MOST_DOUBTS = 200


class Track(NamedTuple):
    supplier: Supplier
    maximums: list[Period]
    lists: list[Period]
    lacking: list[Period]
    bars: list[Segment]
    also: str = ""


def coverage_page(site: Site, words: Wording) -> Page:
    first = min((period.first for period in site.priced_days), default=site.today)
    last = max([site.today, *(period.last for period in site.priced_days)])
    span = Period(min(first, site.today), last)
    x, ticks = time_axis(span)
    markets: dict[Market, list[Track]] = {}
    for market in site.held_markets:
        markets[market] = []
        for supplier, pricings in sorted(site.markets[market].values(), key=lambda each: fold(each.supplier.name)):
            if not pricings:
                continue
            maximums = merged(pricing.period for pricing in pricings if pricing.basis == "approved-maximum")
            lists = merged(pricing.period for pricing in pricings if pricing.basis == "price-list")
            since = min(period.first for period in (*maximums, *lists))
            known = Period(since, max(site.today, *(period.last for period in (*maximums, *lists))))
            lacking = [days for days in known.split_by(maximums) if days not in maximums]
            lacking = supplier.while_supplying(lacking)
            bars = [
                Segment(x(days.first), height, x(days.last + ONE_DAY), height, style)
                for style, height, periods in (("held-maximum", "30%", maximums), ("held-list", "70%", lists))
                for days in periods
            ]
            also = also_found_by(site, names_of(supplier), [*maximums, *lists])
            markets[market].append(Track(supplier, maximums, lists, lacking, bars, also))
    writer = StatusWriter(words, words.date, site.catalogue.settings.directory)
    return Page(
        path="coverage/",
        template="coverage",
        title=words.t("nav.coverage"),
        description=words.t("coverage.description"),
        values={
            "markets": markets,
            "ticks": ticks,
            "today_at": x(site.today),
            "sections": writer.sections(status_of(site.catalogue, site.today)),
            "names_of": names_of,
            "most_doubts": _MOST_DOUBTS,
        },
    )
