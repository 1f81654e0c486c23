"""A quote as JSON's values, and as text."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any

from site_builder._internal.billing.bill import Line
from site_builder._internal.billing.network import AMPERE_UNIT
from site_builder._internal.billing.offers import LeftOut, Offer, Quote
from site_builder._internal.billing.request import Request
from site_builder._internal.model.money import FEE_UNIT, plain, round_half_up, trimmed
from site_builder._internal.model.period import OPEN_END
from site_builder._internal.site.render.texts import messages_of

_HEADINGS = {"supply": "Supply only", "supply-and-network": "Supply and network together"}


def quote_data(result: Quote) -> dict[str, Any]:
    left_out = [
        {
            "supplier": each.supplier.ico,
            "name": each.supplier.name,
            "tariff": each.tariff,
            "code": each.code,
            "reason": _reason(each),
        }
        for each in result.left_out
    ]
    return {"format": 1, "offers": [_offer_data(offer) for offer in result.offers], "left_out": left_out}


def _offer_data(offer: Offer) -> dict[str, Any]:
    bill = offer.bill
    return {
        "supplier": offer.supplier.ico,
        "name": offer.supplier.name,
        "tariff": offer.terms[0].tariff.code,
        "basis": offer.pricing.basis,
        "sources": list(dict.fromkeys(terms.pricing.source for terms in offer.terms)),
        "verified": offer.verified,
        "covers": offer.pricing.covers,
        "aid": offer.aid,
        "second_hand": offer.second_hand,
        "doubts": [note.en for note in offer.notes],
        "network_tariffs": _network_tariffs(offer),
        "whole_bill": offer.whole_bill,
        "complete": not (offer.missing or bill.unknown),
        "unknown": [*(part.name.en for part in offer.missing), *(charge.name.en for charge in bill.unknown)],
        "lines": [_line_data(line) for line in bill.lines],
        "vat_lines": [{key: plain(value) for key, value in line._asdict().items()} for line in bill.vat_lines],
        "net": plain(bill.net),
        "vat": plain(bill.vat),
        "total": plain(bill.total),
        "government_caps": [held.cap.source.title.en for held in offer.caps],
        "capped_total": None if offer.capped_total is None else plain(offer.capped_total),
        "paid_total": None if offer.cap_unknown else plain(offer.paid.total),
    }


def _network_tariffs(offer: Offer) -> list[str]:
    return list(dict.fromkeys(each.network.tariff.code for each in offer.terms if each.network))


def _line_data(line: Line) -> dict[str, Any]:
    source = line.source
    return {
        "kind": line.kind,
        "name": _name_of(line),
        "band": line.band or None,
        "from": str(line.period.first),
        "through": str(line.period.last),
        "quantity": trimmed(round_half_up(line.quantity, 4)),
        "price": plain(line.price),
        "unit": line.unit,
        "amount": plain(line.amount),
        "vat_percent": plain(line.vat_percent),
        "source": source and {"title": source.title.en, "url": source.url, "second_hand": source.second_hand},
    }


def _name_of(line: Line) -> str:
    return line.charge.name.en if line.charge else messages_of("en")[f"browser.line.{line.kind}"]


def _reason(left_out: LeftOut) -> str:
    return messages_of("en")[f"browser.left_out.{left_out.code}"].format(detail=left_out.detail)


def quote_text(result: Quote, request: Request) -> Iterator[str]:
    yield f"{plain(request.kwh)} kWh of {request.market}, {request.period}. Amounts in EUR."
    for heading, offers in groupby(result.offers, lambda offer: _heading(offer, request)):
        yield from ("", heading)
        for rank, offer in enumerate(offers, start=1):
            yield from _offer_text(rank, offer, request)
    if not result.offers:
        yield from ("", "No offer in the catalogue prices this.")
    if result.left_out:
        yield from ("", "Left out")
    for each in result.left_out:
        which = [each.supplier.name, each.pricing and each.pricing.source, each.tariff]
        yield f"  - {', '.join(filter(None, which))}: {_reason(each)}"


def _heading(offer: Offer, request: Request) -> str:
    covers = offer.pricing.covers
    if request.network and offer.whole_bill:
        heading = "Whole bill"
    else:
        lacks_network = covers == "supply" and not _has_own_charges(request)
        heading = _HEADINGS[covers] + (" (network charges come on top)" if lacks_network else "")
    return f"{heading}, from lists with energy aid" if offer.aid else heading


def _has_own_charges(request: Request) -> bool:
    return (request.network_monthly, request.network_kwh) != (None, None)


def _offer_text(rank: int, offer: Offer, request: Request) -> Iterator[str]:
    bill, pricing = offer.bill, offer.pricing
    basis = messages_of("en")[f"browser.basis.{offer.label}"].lower()
    networks = "".join(f", network tariff {code}" for code in _network_tariffs(offer))
    yield ""
    yield f"{rank:>3}. {offer.supplier.name}, tariff {offer.terms[0].tariff.code} ({basis}, {pricing.source}){networks}"
    # A bill with a network draws on several documents, so each line says which.
    cited = list(dict.fromkeys(line.source for line in bill.lines if line.source and (networks or offer.second_hand)))
    for line in bill.lines:
        mark = f" [{cited.index(line.source) + 1}]" if line.source and line.source in cited else ""
        yield f"{line.amount:>16}  {_working(line, request)}{mark}"
    for vat in bill.vat_lines:
        yield f"{vat.amount:>16}  VAT: {trimmed(vat.percent)} % of {vat.base}"
    yield f"{bill.total:>16}  Total"
    yield from (f"     {remark}" for remark in _remarks(offer, request))
    for number, source in enumerate(cited, start=1):
        yield f"     [{number}] {source.title.en}{' (second-hand)' if source.second_hand else ''}"


def _working(line: Line, request: Request) -> str:
    measure = {FEE_UNIT: "months", AMPERE_UNIT: f"ampere-months ({request.breaker} A)"}.get(line.unit, "kWh")
    quantity = f"{trimmed(round_half_up(line.quantity, 4))} {measure}"
    days = "" if line.period == request.period else f", {line.period}"
    return f"{f'{_name_of(line)} {line.band}'.strip()}: {quantity} at {plain(line.price)} {line.unit}{days}"


def _remarks(offer: Offer, request: Request) -> Iterator[str]:
    if not request.low_kwh and any(line.band for line in offer.bill.lines):
        yield "All energy is priced in the high band; --low-kwh gives the low band's part."
    for part in offer.missing:
        hint = {"breaker": " Give --breaker.", "network-tariff": " --network-tariff names another."}.get(part.part, "")
        yield f"Not the whole bill, because this is unknown: {part.name.en}.{hint}"
    for charge in offer.bill.unknown:
        yield f"Incomplete: the total lacks a charge whose rate is unknown: {charge.name.en}."
    if offer.terms[0].network and _has_own_charges(request):
        yield "The network's own tariff is held, and takes the place of the network charges that you gave."
    for held in offer.caps:
        title = held.cap.source.title.en + (" (second-hand)" if held.cap.source.second_hand else "")
        last = held.cap.period.last
        days = held.cap.period.first if last == OPEN_END else held.cap.period
        yield f"A government measure applied from {days}: {title}."
    if offer.cap_unknown:
        measure = "energy aid" if any(held.cap.only_with_aid for held in offer.caps) else "government's cap"
        yield f"The {measure} is unknown on some or all of these days. The total is before it, so less may be due."
    if offer.capped_total is not None:
        yield f"Under the government's cap the total is {offer.capped_total}."
    if offer.second_hand:
        yield "Second-hand: some of these figures come from a transcription, not from the original."
    yield from (f"In doubt: {' '.join(note.en.split())}" for note in offer.notes)
