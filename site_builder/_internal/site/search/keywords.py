"""Words that people search by and a page may not show."""

from collections.abc import Iterable

from site_builder._internal.model.tariff import Tariff
from site_builder._internal.model.terms import Market
from site_builder._internal.site.render.wording import Wording


def words_for_market(words: Wording, market: Market) -> list[str]:
    return [words.t(f"keywords.{term}") for term in market]


def words_for_tariffs(tariffs: Iterable[Tariff]) -> str:
    found: list[str] = []
    for tariff in tariffs:
        found += [tariff.code, *tariff.aliases, *tariff.replaces, tariff.name or ""]
    return " ".join(dict.fromkeys(filter(None, found)))
