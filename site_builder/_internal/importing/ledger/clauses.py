"""The amounts of one sentence or cell, each with the words of its own clause."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from site_builder._internal.importing.found import Found
from site_builder._internal.importing.ledger.codes import Mention, mentions_in
from site_builder._internal.importing.ledger.entries import Amount
from site_builder._internal.importing.ledger.labels import ENERGY, FEE, PERCENT, Labels, labels_in, vat_in
from site_builder._internal.importing.text.amounts import amount_of
from site_builder._internal.importing.text.source_text import Span

# Where the words after one amount end, and those before the next begin.
_BETWEEN_CLAUSES = r"""(?x)
      [;,] (?![0-9]) | \s (?: a | alebo | resp\. | plus ) \s (?! (?:za\s|jeden\s|kalendarny\s)* mes(?:iac|\b) )
    | \s (?= \( [^)]* \Z ) | \s/\s (?! mes | [km]wh | om )
"""
_OWN_UNIT = r"[^\s]*(?: ?(?:/|za) ?(?:1 )?(?:om ?/ ?)?(?:mes\w*\.?|[km] ?wh)| mesacne)?(?: (?:bez|s) dph(?= |\Z))?"
# The words with which the naming of a price begins, and the description of its tariff ends.
_PRICE_WORD = r"\b(?:cen[aeuy]|cenou|platb|poplat|mesacn|fixn|stal[aeu]|pevn|variabil|pausal|sadzb\w+ za|sklada)"
_ASIDE = r", (?:ktor|urcen|vhodn|odporucan)[^,]*,(?: (?:kde|v ktor|ktor)[^,]*,)?| ?\([^)€]*\)(?= ?[-–—:]? ?\Z)"
_NAME = r" ?\((?P<name>[^)0-9]{2,60})\)"
_WITH_VAT = (Decimal("1.04"), Decimal("1.3"))


def amounts_in(span: Span, numbers: Sequence[re.Match[str]]) -> Iterator[Amount]:
    """What is said before one amount holds for the next ones too, until it is said anew."""
    carried = Labels()
    mentions = list(mentions_in(span))
    start, is_band_of_a_tariff = span.start, False
    previous: Amount | None = None
    for match, following in zip(numbers, [*numbers[1:], None], strict=True):
        end = _end_of_clause(span, match, following, mentions)
        head, tail = span.between(start, match.start()), span.between(match.end("number"), end)
        named = [each for each in mentions if head.holds(each.words.start)]
        plain, described = _parted(head, named)
        before = _labels_before(plain, described, named)
        if named and is_band_of_a_tariff:
            carried = carried._replace(band="")
        if before.band:
            is_band_of_a_tariff = bool(carried.codes) or any(
                labels_in(head.after(each.words.end)).band for each in named
            )
        after = _labels_after(tail, mentions)
        own = after.over(before)._replace(kind=PERCENT) if match["percent"] else after.over(before)
        labels = _completed(own, carried)
        carried = _completed(before, carried)._replace(
            kind=labels.kind, is_by_unit=False, age="", unit=labels.unit or carried.unit
        )
        digits = span.between(*match.span("number"))
        amount = Amount(amount_of(span, match, "number"), digits, labels, (*plain, tail), tuple(described))
        if previous and _is_gross_of(amount, previous, head):
            amount = amount._replace(labels=previous.labels._replace(vat="gross"))
        yield (previous := amount._replace(name=name_after(named[-1], head) if named else None))
        start = end


def name_after(mention: Mention, span: Span) -> Found | None:
    """A product's name, as in "M1 (FirmaMiniPlyn)"."""
    match = span.after(mention.words.end).opens_with(_NAME)
    is_name = match and span.written(match, "name")[0].isupper() and not labels_in(span.between(*match.span())).band
    return span.found(span.written(match, "name"), match, "name") if match and is_name else None


def _end_of_clause(span: Span, match: re.Match[str], following: re.Match[str] | None, mentions: list[Mention]) -> int:
    if following is None:
        return span.end
    gap = span.between(match.end(), following.start())
    for parting in gap.find_all(_BETWEEN_CLAUSES):
        is_in_brackets = gap.before(parting.start()).find(r"\([^)]*\Z") and gap.after(parting.end()).find(r"\)")
        if not (is_in_brackets or any(each.words.holds(parting.start()) for each in mentions)):
            return parting.start()
    line_end = gap.find(r"(?<=[a-z)])\n")
    unit = gap.opens_with(_OWN_UNIT)
    is_on_own_line = line_end and unit and line_end.start() >= unit.end() and gap.after(line_end.end()).find("[a-z]{2}")
    return line_end.start() if line_end and is_on_own_line else unit.end() if unit else gap.start


def _parted(head: Span, named: Sequence[Mention]) -> tuple[list[Span], list[Span]]:
    """The words that name the price, and those that only describe its tariff: "DD3 – dvojpásmová, NT 8 hodín: …"."""
    if not named:
        return [head], []
    rest = head.after(named[-1].words.end)
    end = rest.opens_with(_ASIDE) or rest.find(r":(?![0-9])(?=[\s\S]*[a-z]{2})")
    price_word = rest.find(_PRICE_WORD)
    ends = [each for each in (end and end.end(), price_word and price_word.start()) if each]
    if not ends:
        return [head], []
    return [head.before(rest.start), rest.after(min(ends))], [rest.before(min(ends))]


def _labels_before(plain: Sequence[Span], described: Sequence[Span], named: Sequence[Mention]) -> Labels:
    labels = Labels(codes=_joined(*named[-2:]) or (named[-1].codes if named else ()))
    for words in reversed(plain):
        # In "vo VT a v NT, z toho vo VT", the last clause is the one that counts.
        labels = labels.over(labels_in(words.since(r"[:;,]\s(?=[\s\S]*[a-z]{2})"))).over(labels_in(words))
    return labels.over(labels_in(described[0]).owner) if described else labels


def _labels_after(tail: Span, mentions: Sequence[Mention]) -> Labels:
    own = tail.until(r"[;,](?![0-9]) (?!dd|dmp|d[0-9]|a to )")
    named = [each for each in mentions if own.holds(each.words.start)]
    return Labels(codes=_joined(*named[:2]) or (named[0].codes if named else ())).over(labels_in(own))


def _joined(*pair: Mention) -> tuple[Found, ...]:
    """The codes of "v sadzbe DD1 aj v sadzbe DD3"."""
    if len(pair) < 2:
        return ()
    first, second = pair
    between = first.words.source.whole.between(first.words.end, second.words.start)
    return first.codes + second.codes if between.find(r"\b(?:a|aj) (?:\w+ ){0,2}\Z") else ()


def _completed(own: Labels, carried: Labels) -> Labels:
    if own.band and not own.kind:
        own = own._replace(kind=ENERGY)
    labels = own.over(carried)
    return labels._replace(band="", unit=None) if labels.kind == FEE else labels


def _is_gross_of(amount: Amount, net: Amount, head: Span) -> bool:
    """ "1,50 (1,79)", or "1,50 € bez DPH, s DPH 1,79 €"."""
    is_bare = head.is_all(r" ?[(/] ?") and not vat_in(amount.attached[-1]) and net.labels.vat != "gross"
    if not (amount.value and net.value and (is_bare or amount.labels.vat == "gross")):
        return False
    return _WITH_VAT[0] < amount.value / net.value < _WITH_VAT[1] and amount.labels.kind == net.labels.kind
