"""What a decision says of each tariff beside its prices: its band of consumption, and whether it is dynamic."""

from collections.abc import Iterator, Sequence
from itertools import product

from site_builder._internal.base.messages import say
from site_builder._internal.importing.found import Found, FoundTariff
from site_builder._internal.importing.ledger.bands import lower_edge, top_below
from site_builder._internal.importing.ledger.codes import mentions_in
from site_builder._internal.importing.ledger.entries import Band
from site_builder._internal.importing.ledger.labels import Labels
from site_builder._internal.importing.ledger.ledger import Ledger
from site_builder._internal.importing.text.source_text import Span

# Its tariffs are not chosen by consumption, so a range in their descriptions is only advice.
ELECTRICITY_CODES = ("DD", "DMP", "DSS")
_DYNAMIC = r"\bdynamick|\bvazen\w+ (?:\w+ )?priemer"


def add_bands(tariffs: Sequence[FoundTariff], bands: Sequence[Band], groups: set[str]) -> list[str]:
    """Returns the codes that have a band and no prices. Bands under other customers serve if there are no others."""
    # "Tarify 1 až 6 sú pre odber do 100 000 kWh" gives none of them its band.
    bands = [band for band in bands if len(band.labels.codes) == 1 and not _code_of(band).startswith(ELECTRICITY_CODES)]
    own = [band for band in bands if band.labels.groups & groups]
    for tariff, among in product(tariffs, (own, [band for band in bands if not band.labels.groups], bands)):
        stated = [band for band in among if _code_of(band) == tariff.code.value]
        tariff.annual_kwh = tariff.annual_kwh or _edges(stated, among)
    codes = {tariff.code.value for tariff in tariffs}
    return list(dict.fromkeys(_code_of(band) for band in own if band.through and _code_of(band) not in codes))


def _code_of(band: Band) -> str:
    return band.labels.codes[0].value


def _edges(stated: Sequence[Band], others: Sequence[Band]) -> dict[str, Found]:
    """A band may be stated in halves, or twice."""
    edges: dict[str, Found] = {}
    for band in stated:
        for end, edge in (("above", lower_edge(band, others)), ("through", band.through)):
            if edge and (first := edges.setdefault(end, edge)).value != edge.value:
                edges[end] = first.doubted(say("{place} gives {value}", place=edge.origin, value=edge.value))
    if "above" not in edges and stated and (below := top_below(stated[0], others)):
        edges["above"] = below
    return dict(sorted(edges.items()))


def add_dynamic(tariffs: Sequence[FoundTariff], ledger: Ledger, groups: set[str]) -> None:
    by_code = {tariff.code.value: tariff for tariff in tariffs}
    for words, owner in ledger.statements:
        for code, stated in _dynamic_in(words, owner) if not owner.groups or owner.groups & groups else ():
            if code in by_code and (by_code[code].dynamic is None or not stated.doubt):
                by_code[code].dynamic = stated


def _dynamic_in(words: Span, owner: Labels) -> Iterator[tuple[str, Found]]:
    """The word belongs to the tariff that it leads up to, or else to the one named before it or above it."""
    mentions = list(mentions_in(words))
    for match in words.find_all(_DYNAMIC):
        before = [each for each in mentions if each.words.start < match.start()]
        after = [each for each in mentions if each.words.start > match.start()]
        is_leading = after and (not before or words.between(match.end(), after[0].words.start).is_all(r"\w* \w+ "))
        codes = after[0].codes if is_leading else before[-1].codes if before else owner.codes
        is_denied = words.between(match.start() - 40, match.start()).find(
            r"\b(?:nie|okrem|bez|ne(?:vztah|uplat|ponuk)\w+)\b"
        )
        # A sentence that names no tariff may only happen to follow one.
        is_loose = not mentions and words.find(r"\b(?:moze|pravo|poziada|ponuk)")
        for code in codes if not is_denied else ():
            is_sure = code.value == "DD9" or (len(codes) == 1 and not is_loose)
            doubt = "" if is_sure else say("check that the dynamic price is this tariff's")
            yield code.value, words.found("true", match)._replace(doubt=doubt)
