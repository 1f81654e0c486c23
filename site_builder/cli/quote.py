"""`cenostrop quote`."""

import json
from argparse import Namespace
from collections.abc import Iterator
from typing import Any

from site_builder.billing.bill import Line
from site_builder.billing.offers import LeftOut, Offer, Quote, quote
from site_builder.billing.request import Request
from site_builder.cli.common import open_catalogue
from site_builder.findings import CommandError, printable
from site_builder.model.money import FEE_UNIT, plain, round_half_up, trimmed
from site_builder.model.period import Period
from site_builder.model.terms import COVERS, Market
from site_builder.site.messages import messages_of

_HEADINGS = {"supply": "Supply only", "supply-and-network": "Supply and network together"}


def run(arguments: Namespace) -> int:
    if arguments.last < arguments.first:
        raise CommandError("--through is before --from")
    if arguments.low_kwh > arguments.kwh:
        raise CommandError("--low-kwh is a part of --kwh and cannot be more than it")
    request = Request(
        Market(arguments.commodity, arguments.customers),
        Period(arguments.first, arguments.last),
        arguments.kwh,
        arguments.low_kwh,
        arguments.tariff,
        arguments.network_monthly,
        arguments.network_kwh,
    )
    result = quote(open_catalogue(arguments).whole(), request)
    if arguments.format == "json":
        print(json.dumps(quote_data(result), indent=2))
    else:
        print("\n".join(map(printable, _text(result, request))))
    return 0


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
        "basis": offer.sheet.basis,
        "sources": list(dict.fromkeys(terms.sheet.source for terms in offer.terms)),
        "verified": offer.verified,
        "covers": offer.sheet.covers,
        "complete": not bill.unknown,
        "unknown": [charge.name.en for charge in bill.unknown],
        "lines": [_line_data(line) for line in bill.lines],
        "vat_lines": [{key: plain(value) for key, value in line._asdict().items()} for line in bill.vat_lines],
        "net": plain(bill.net),
        "vat": plain(bill.vat),
        "total": plain(bill.total),
        "government_caps": [held.cap.source.title.en for held in offer.caps],
        "capped_total": None if offer.capped_total is None else plain(offer.capped_total),
    }


def _line_data(line: Line) -> dict[str, Any]:
    return {
        "kind": line.kind,
        "band": line.band or None,
        "from": str(line.period.first),
        "through": str(line.period.last),
        "quantity": trimmed(round_half_up(line.quantity, 4)),
        "price": plain(line.price),
        "unit": line.unit,
        "amount": plain(line.amount),
        "vat_percent": plain(line.vat_percent),
    }


def _reason(left_out: LeftOut) -> str:
    return messages_of("en")[f"browser.left_out.{left_out.code}"].format(detail=left_out.detail)


def _text(result: Quote, request: Request) -> Iterator[str]:
    yield f"{plain(request.kwh)} kWh of {request.market}, {request.period}. Amounts in EUR."
    for covers in COVERS:
        offers = [offer for offer in result.offers if offer.sheet.covers == covers]
        if offers:
            has_network = covers != "supply" or (request.network_monthly, request.network_kwh) != (None, None)
            yield from ("", _HEADINGS[covers] + ("" if has_network else " (network charges come on top)"))
        for rank, offer in enumerate(offers, start=1):
            yield from _offer_text(rank, offer, request)
    if not result.offers:
        yield from ("", "No offer in the catalogue prices this.")
    if result.left_out:
        yield from ("", "Left out")
    for each in result.left_out:
        which = [each.supplier.name, each.sheet and each.sheet.source, each.tariff]
        yield f"  - {', '.join(filter(None, which))}: {_reason(each)}"


def _offer_text(rank: int, offer: Offer, request: Request) -> Iterator[str]:
    bill, sheet = offer.bill, offer.sheet
    basis = messages_of("en")[f"browser.basis.{offer.label}"].lower()
    yield ""
    yield f"{rank:>3}. {offer.supplier.name}, tariff {offer.terms[0].tariff.code} ({basis}, {sheet.source})"
    for line in bill.lines:
        name = line.charge.name.en if line.charge else messages_of("en")[f"browser.line.{line.kind}"]
        quantity = f"{trimmed(round_half_up(line.quantity, 4))} {'months' if line.unit == FEE_UNIT else 'kWh'}"
        days = "" if line.period == request.period else f", {line.period}"
        yield f"{line.amount:>16}  {f'{name} {line.band}'.strip()}: {quantity} at {plain(line.price)} {line.unit}{days}"
    for vat in bill.vat_lines:
        yield f"{vat.amount:>16}  VAT: {trimmed(vat.percent)} % of {vat.base}"
    yield f"{bill.total:>16}  Total"
    if not request.low_kwh and any(line.band for line in bill.lines):
        yield "     All energy is priced in the high band; --low-kwh gives the low band's part."
    for charge in bill.unknown:
        yield f"     Incomplete: the total lacks a charge whose rate is unknown: {charge.name.en}."
    for held in offer.caps:
        yield f"     A government measure applied from {held.cap.period}: {held.cap.source.title.en}."
    if offer.capped_total is not None:
        yield f"     Under the government's cap the total is {offer.capped_total}."
