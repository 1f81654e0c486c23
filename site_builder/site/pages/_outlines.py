"""Rankings and trends without their sums, which is all that search needs, so that indexing need not wait for them."""

from collections.abc import Iterator

from site_builder.site.context import Site
from site_builder.site.pages._trends import trends_page
from site_builder.site.pages.comparison import Comparison, comparison_page
from site_builder.site.renderer import Page
from site_builder.site.wording import Wording


def outlines(site: Site, words: Wording) -> Iterator[Page]:
    """A ranking for every year would crowd the suppliers out, so an earlier year leads to the trends."""
    for market, newest in site.newest_years.items():
        of_market = " ".join(words.t(f"keywords.{term}") for term in market)
        ranking = comparison_page(site, Comparison(market, newest, [], [], []), words)
        yield ranking._replace(keywords=f"{of_market} {words.t('keywords.ranking')}")
        years = " ".join(map(str, site.compared_years(market)))
        yield trends_page(site, market, [], words)._replace(keywords=f"{of_market} {words.t('keywords.trend')} {years}")
