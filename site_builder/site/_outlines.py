"""Rankings and trends without their sums, which is all that search needs, so that indexing need not wait for them."""

from collections.abc import Iterator

from site_builder.model.terms import LANGUAGES
from site_builder.site._pagefind import SearchIndex
from site_builder.site._records import record_of
from site_builder.site.context import Site
from site_builder.site.pages._trends import trends_page
from site_builder.site.pages.comparison import Comparison, comparison_page
from site_builder.site.pages.keywords import _market_words
from site_builder.site.renderer import Page
from site_builder.site.wording import Wording, wording_of


def add_outlines(index: SearchIndex, site: Site) -> None:
    for language in LANGUAGES:
        index.add(map(record_of, _outlines(site, wording_of(language))), language)


def _outlines(site: Site, words: Wording) -> Iterator[Page]:
    """A ranking for every year would crowd the suppliers out, so an earlier year leads to the trends."""
    for market, newest in site.newest_years.items():
        of_market = " ".join(_market_words(words, market))
        ranking = comparison_page(site, Comparison(market, newest, [], [], []), words)
        yield ranking._replace(keywords=f"{of_market} {words.t('keywords.ranking')}")
        years = " ".join(map(str, site.compared_years(market)))
        yield trends_page(site, market, [], words)._replace(keywords=f"{of_market} {words.t('keywords.trend')} {years}")
