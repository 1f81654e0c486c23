"""Words that people search by and a page may not show."""

from collections.abc import Iterable

from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.tariff import Tariff
from site_builder._internal.model.terms import Market
from site_builder._internal.site.render.wording import Wording


def keywords(
    words: Wording,
    supplier: Supplier,
    markets: Iterable[Market],
    tariffs: Iterable[Tariff],
    numbers: Iterable[str | None],
) -> str:
    found = [supplier.name, *supplier.aliases, "IČO", supplier.ico]
    for market in markets:
        found += words_for_market(words, market)
    found.append(words_for_tariffs(tariffs))
    for number in filter(None, numbers):
        found += [number, number.lstrip("0")]
    return " ".join(dict.fromkeys([*found, words.t("keywords.tariff")]))


def words_for_market(words: Wording, market: Market) -> list[str]:
    return [words.t(f"keywords.{term}") for term in market]


def words_for_tariffs(tariffs: Iterable[Tariff]) -> str:
    found: list[str] = []
    for tariff in tariffs:
        found += [tariff.code, *tariff.aliases, *tariff.replaces, tariff.name or ""]
    return " ".join(dict.fromkeys(filter(None, found)))
