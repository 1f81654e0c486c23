"""A market's trends: a chart, a table and a sentence to cite."""

from decimal import Decimal

from site_builder.model.period import Period
from site_builder.model.terms import Market
from site_builder.site import addresses
from site_builder.site._trends import Trend
from site_builder.site.charts import Chart, yearly_bars
from site_builder.site.context import Site, caps_during
from site_builder.site.renderer import Page
from site_builder.site.wording import Wording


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
            "period": Period.year(year),
            "finding": finding,
            "is_before_cap": bool(trends) and _is_before_cap(site, market, trends[0], year),
            "address": address,
        },
    )


def _chart(trend: Trend, words: Wording) -> Chart | None:
    """One year alone shows no trend."""
    costs: dict[str, dict[int, Decimal]] = {
        name: {year: point.middle.cost for year, point in points.items()} for name, points in trend.series.items()
    }
    return yearly_bars(costs, words) if len(trend.years) > 1 else None


def _newest_year(site: Site, trend: Trend) -> int:
    return max((year for year in trend.years if year <= site.today.year), default=trend.years[0])


def _is_before_cap(site: Site, market: Market, trend: Trend, year: int) -> bool:
    """A cap applied to everyone, and we hold only the maximum above it."""
    is_capped = any(not cap.only_with_aid for cap in caps_during(site, [market], Period.year(year)))
    return is_capped and year not in trend.series.get("paid", ())


def _finding(site: Site, market: Market, trend: Trend, words: Wording) -> str:
    """The newest figure that is not in the future, with all that a reader needs to quote it fairly."""
    year = _newest_year(site, trend)
    series, point = next((name, each[year]) for name, each in trend.series.items() if year in each)
    price, suppliers, change = point
    aided = trend.series.get("aided", {}).get(year) if series != "aided" else None
    wording = series if series != "paid" else "capped" if price.is_capped else "unaided" if aided else "paid"
    profile = site.typical_profile(market)
    sentences = [
        words.t(
            f"trends.finding.{wording}",
            market=words.market(market),
            year=year,
            kwh=words.number(profile.kwh) if profile else "",
            cost=words.money(price.cost),
            covers=words.t(f"browser.covers.{trend.covers}").lower(),
        ),
        words.t("trends.finding.of_one", name=price.supplier.name)
        if suppliers == 1
        else words.t("trends.finding.of_many", count=suppliers),
    ]
    if change:
        key = "change_of_one" if change.suppliers == 1 else "change_of_many"
        moved = words.change(change.before, change.after)
        sentences.append(words.t(f"trends.finding.{key}", year=change.since, change=moved, count=change.suppliers))
    if _is_before_cap(site, market, trend, year):
        sentences.append(words.t("trends.finding.before_cap"))
    # After the change, which is not the aided price's.
    if aided:
        sentences.append(words.t("trends.finding.and_aided", cost=words.money(aided.middle.cost)))
    if point.second_hand:
        sentences.append(words.t("trends.finding.second_hand"))
    elif aided and aided.middle.second_hand:
        sentences.append(words.t("trends.finding.aided_second_hand"))
    return " ".join([*sentences, *map(words.text, price.terms.sheet.doubts)])
