"""Tells a decision from a price list, and finds what a price list says of itself."""

import re

from site_builder._internal.base.findings import UnreadableError
from site_builder._internal.base.messages import say
from site_builder._internal.importing.decisions.decision import read_decision
from site_builder._internal.importing.found import Found, FoundDocument, missing
from site_builder._internal.importing.prices.figures import doubt_odd_figures
from site_builder._internal.importing.prices.schedules import read_prices, schedule_of
from site_builder._internal.importing.text import identifiers
from site_builder._internal.importing.text.identifiers import DATE, NUMBER, read_date, read_number
from site_builder._internal.importing.text.matters import refusal
from site_builder._internal.importing.text.source_text import SourceText, Span
from site_builder._internal.model.reference import Reference

_LONGEST_HEADING = 5000
_LETTERS_FOR_AN_ACCENT = 150
# "účinný od 1. 1. 2024", "platnosť: od …", "nadobúda účinnosť dňom …"
_LIST_START = rf"(?:innost\w{{0,2}}|\w{{2}}inn[ye]|\bplat\w{{1,6}}):? (?:od|dnom) ({DATE})"
# "Tento cenník nahrádza cenník platný od …"
_REPLACES = r"\b(?:nahradza|rusi|zrusuje) (?:\w+ )?cennik[^.]*\Z"
_AID = r"""(?x)
    (?P<denied> \b bez \s (?:naroku\sna\s)? (?:adresn\w+\s)? )?
    \b (?: energopomoc | energetick\w+ \s pomoc | dotovan )
"""
_MAY_HAVE_AID = "it speaks of energy aid; keep this line only if the prices are for households that get it"


def read_document(source: SourceText, reference: Reference) -> FoundDocument:
    whole = source.whole
    if ruled := whole.between(0, _LONGEST_HEADING).find(r"\br ?[o0] ?z ?h ?[o0] ?d ?[o0] ?l\b"):
        found = read_decision(whole.between(0, ruled.start()), whole.between(ruled.end(), whole.end), reference)
        doubt_odd_figures(found, is_scan=source.is_scan)
    elif whole.find(r"\bcennik|\bceny\b"):
        found = _price_list(whole, reference)
    else:
        raise refusal(say("this is neither a decision on maximum prices nor a price list"))
    found.is_scan = source.is_scan
    if source.is_scan:
        found.doubts.insert(0, say("this was read from a scan by OCR; compare every figure with the pages"))
    if source.is_scan or len(re.findall("[ľťžčšý]", source.text)) * _LETTERS_FOR_AN_ACCENT < len(source.text):
        found.supplier_name = found.supplier_name.doubted(say("accents may be lost in the name and the address"))
    return found


def _agreed(statements: list[Found]) -> Found | None:
    """The first statement of a fact, in doubt if a later one differs."""
    other = next((each for each in statements if each.value != statements[0].value), None)
    if other:
        return statements[0].doubted(say("{place} gives {value}", place=other.origin, value=other.typed))
    return next(iter(statements), None)


def _price_list(whole: Span, reference: Reference) -> FoundDocument:
    tariffs, unread = read_prices(whole)
    if not any(tariff.net or tariff.gross for tariff in tariffs):
        raise UnreadableError(say("no prices of tariffs were found, so this is not a price list that can be read"))
    opening = whole.between(0, max(tariffs[0].position, 200))
    customers = identifiers.customer_groups(opening) or missing(say("the customers, such as household"))
    if "," in customers.value:
        customers = customers._replace(value="").doubted(say("several groups are named; a list is for one"))
    ico, name, address = identifiers.company(whole, r"spolo\wnost[i]?\b|dodavatel\w?(?: plynu| elektriny)?:")
    starts = list(whole.find_all(_LIST_START))
    starts[1:] = [each for each in starts[1:] if not whole.between(each.start() - 80, each.start()).find(_REPLACES)]
    first = _agreed([read_date(whole, each, 1) for each in starts]) or missing(say("the first day of validity"))
    following = whole.between(starts[0].end(), starts[0].end() + 45) if starts else whole.between(0, 0)
    facts = {
        "supplier": ico,
        "commodity": identifiers.commodity(whole),
        "customers": customers,
        "valid_from": first,
        "valid_through": identifiers.end_of_validity(following, first, reference),
    }
    numbers = whole.find_all(rf"rozhodnut[\s\S]{{0,160}}?({NUMBER})")
    if cited := _agreed([read_number(whole, match, 1) for match in numbers]):
        facts["decision"] = cited
    if aid := next((each for each in whole.find_all(_AID) if not each["denied"]), None):
        facts["aid"] = whole.found("true", aid).doubted(_MAY_HAVE_AID)
    schedule = schedule_of(tariffs, [whole], customers.value)
    for tariff in schedule.tariffs:
        tariff.dynamic = None
    if not schedule.facts["part_month"].value:
        del schedule.facts["part_month"]
    return FoundDocument("price-list", facts, [schedule], name, address, unread)
