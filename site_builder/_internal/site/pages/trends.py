"""A market's trends: a chart, a table and a sentence to cite."""

from decimal import Decimal

from site_builder._internal.model.period import Period, merged
from site_builder._internal.model.terms import Market
from site_builder._internal.site import addresses
from site_builder._internal.site.context import Site, caps_during
from site_builder._internal.site.figures.trends import Change, Point, Series, Trend
from site_builder._internal.site.render.charts import Chart, yearly_bars
from site_builder._internal.site.render.renderer import Page
from site_builder._internal.site.render.wording import Wording


def trends_page(site: Site, market: Market, trends: list[Trend], words: Wording) -> Page:
    profile = site.typical_profile(market)
    finding = _finding(site, market, trends[0], words) if trends else None
    year = _newest_year(site, trends[0]) if trends else site.today.year
    path = addresses.trends_path(market)
    address = f"{site.base_url}{addresses.language_root(words.language)}{path}" if site.base_url.origin else None
    return Page(
        path=path,
        template="trends",
        title=words.t("trends.title", market=words.market(market)),
        description=finding or words.t("trends.description"),
        values={
            "market": market,
            "profile": profile,
            "trends": [(trend, _chart(trend, words)) for trend in trends],
            "year": year,
            "period": _days_behind(site, market, trends[0], year) if trends else Period.year(year),
            "is_aid_unknown": bool(trends) and _is_aid_unknown(site, market, trends[0], year),
            "whole_year": Period.year,
            "finding": finding,
            "is_before_cap": bool(trends) and _is_before_cap(site, market, trends[0], year),
            "address": address,
        },
    )


def _chart(trend: Trend, words: Wording) -> Chart | None:
    """One year alone shows no trend."""
    costs: dict[str, dict[int, Decimal]] = {
        name: {year: point.median for year, point in points.items()} for name, points in trend.series.items()
    }
    return yearly_bars(costs, words) if len(trend.years) > 1 else None


def _newest_year(site: Site, trend: Trend) -> int:
    return max((year for year in trend.years if year <= site.today.year), default=trend.years[0])


def _leading(trend: Trend, year: int) -> tuple[Series, Point]:
    return next((name, points[year]) for name, points in trend.series.items() if year in points)


def _days_behind(site: Site, market: Market, trend: Trend, year: int) -> Period:
    """The days of the year on which the leading figure's prices hold."""
    price, days = _leading(trend, year)[1].middles[0], Period.year(year)
    own = [
        pricing.period
        for pricing in site.pricings_of(price.supplier, market)
        if pricing.source == price.terms.pricing.source
    ]
    held = [period.shared_with(days) for period in merged(own) if period.overlaps(days)]
    day = site.nearest_day(held)
    return next(period for period in held if period.includes(day))


def _is_aid_unknown(site: Site, market: Market, trend: Trend, year: int) -> bool:
    has_aid = any(cap.only_with_aid for cap in caps_during(site, [market], Period.year(year)))
    return has_aid and year not in trend.series.get("aided", ())


def _is_before_cap(site: Site, market: Market, trend: Trend, year: int) -> bool:
    """A cap applied to everyone, and we hold only the maximum above it."""
    is_capped = any(not cap.only_with_aid for cap in caps_during(site, [market], Period.year(year)))
    return is_capped and year not in trend.series.get("paid", ())


def _finding(site: Site, market: Market, trend: Trend, words: Wording) -> str:
    """The newest figure that is not in the future, with all that a reader needs to quote it fairly."""
    year = _newest_year(site, trend)
    series, point = _leading(trend, year)
    is_aid_unknown = _is_aid_unknown(site, market, trend, year)
    aided = trend.series.get("aided", {}).get(year) if series != "aided" else None
    wording: str = series
    if series == "paid" and point.is_capped:
        wording = "capped"
    elif series == "paid" and (aided or is_aid_unknown):
        wording = "unaided"
    profile = site.typical_profile(market)
    sentences = [
        words.t(
            f"trends.finding.{wording}",
            market=words.market(market),
            year=year,
            kwh=words.number(profile.kwh) if profile else "",
            cost=words.money(point.median),
            covers=words.t(f"browser.covers.{trend.covers}").lower(),
        ),
        words.t("trends.finding.of_one", name=point.middles[0].supplier.name)
        if point.suppliers == 1
        else words.t("trends.finding.of_many", count=point.suppliers),
    ]
    if point.change:
        sentences += _how_it_moved(point, point.change, words)
    if _is_before_cap(site, market, trend, year):
        sentences.append(words.t("trends.finding.before_cap"))
    # After the change, which is not the aided price's.
    if aided:
        sentences.append(words.t("trends.finding.and_aided", cost=words.money(aided.median)))
    if is_aid_unknown:
        sentences.append(words.t("home.aid_unknown"))
    if point.second_hand:
        sentences.append(words.t("trends.finding.second_hand"))
    elif aided and any(price.second_hand for price in aided.middles):
        sentences.append(words.t("trends.finding.aided_second_hand"))
    return " ".join([*sentences, *map(words.text, point.doubts)])


def _how_it_moved(point: Point, change: Change, words: Wording) -> list[str]:
    """Each percentage with the two sums that give it."""
    moved = words.change(change.median_before, point.median)
    sentences = [
        words.t("trends.finding.change", year=change.since, before=words.money(change.median_before), change=moved)
    ]
    if not change.is_alike:
        key = "like_of_one" if change.suppliers == 1 else "like_of_many"
        sums = {"before": words.money(change.before), "after": words.money(change.after)}
        moved = words.change(change.before, change.after)
        sentences.append(words.t(f"trends.finding.{key}", count=change.suppliers, change=moved, **sums))
    return sentences
