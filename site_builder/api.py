"""Cenostrop for your own programs. docs/python.md shows it in use."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from os import PathLike
from pathlib import Path
from typing import Literal, cast

from site_builder._compat.old_words import with_old_words
from site_builder._internal.base.findings import Answer, CommandError, Finding, Place, Question, Rule
from site_builder._internal.base.messages import Language, speaking
from site_builder._internal.billing.bill import Bill, Line
from site_builder._internal.billing.offers import LeftOut, Offer, Quote
from site_builder._internal.billing.request import Request
from site_builder._internal.checking.lists.outcome import Margin, Outcome
from site_builder._internal.checking.reports import rendered
from site_builder._internal.checking.reports.report import Asked, Report
from site_builder._internal.commands.catalogues import catalogue_at
from site_builder._internal.commands.check import CheckRequest, check
from site_builder._internal.commands.quote import quote, read_breaker
from site_builder._internal.model.catalogue import Catalogue
from site_builder._internal.model.period import Period, today_in_bratislava
from site_builder._internal.model.terms import Commodity, Covers, Customers, Market, Unit
from site_builder._internal.reading.document import Explained, SetAside
from site_builder._internal.reading.guides.guide import GuideEntry
from site_builder._internal.reading.options import read_fact
from site_builder._internal.reading.scalars import read_code, read_kwh

__all__ = [
    "Answer",
    "Asked",
    "Bill",
    "Cenostrop",
    "CommandError",
    "Explained",
    "Finding",
    "GuideEntry",
    "LeftOut",
    "Line",
    "Margin",
    "Offer",
    "Outcome",
    "Period",
    "Place",
    "Question",
    "Quote",
    "Report",
    "Rule",
    "SetAside",
    "render",
]

with_old_words(LeftOut)

_File = str | PathLike[str]
_Exact = int | str | Decimal


class Cenostrop:
    """An open catalogue. By default it is ./catalogue if that is one, else the one in the package."""

    def __init__(self, catalogue: _File | None = None, *, today: date | None = None) -> None:
        self._catalogue = catalogue_at(None if catalogue is None else Path(catalogue), today).usable()
        self._today = today
        self._whole: Catalogue | None = None

    def check(
        self,
        file: _File,
        *more_files: _File,
        decisions: Sequence[_File] = (),
        guide: _File | None = None,
        sheets: Sequence[str] = (),
        lang: Language = "en",
        strict: bool = False,
        allow_unverified: bool = False,
        supplier: str | None = None,
        commodity: Commodity | None = None,
        customers: Customers | None = None,
        valid_from: date | None = None,
        valid_through: date | Literal["open"] | None = None,
        unit: Unit | None = None,
        covers: Covers | None = None,
    ) -> Report:
        """As `cenostrop check`. A faulty list is in the report; CommandError means that nothing could be checked."""
        if isinstance(decisions, str) or isinstance(sheets, str):
            raise TypeError("decisions and sheets are lists")
        facts = {
            "supplier": supplier,
            "commodity": commodity,
            "customers": customers,
            "valid_from": valid_from,
            "valid_through": valid_through,
            "unit": unit,
            "covers": covers,
        }
        # A server may stay up for days.
        self._catalogue.today = self._today or today_in_bratislava()
        with speaking(lang):
            request = CheckRequest(
                names=[str(Path(name)) for name in (file, *more_files)],
                facts={key: read_fact(key, str(value)) for key, value in facts.items() if value is not None},
                decisions=[Path(each) for each in decisions],
                guide=None if guide is None else Path(guide),
                sheets=sheets,
                strict=strict,
                allow_unverified=allow_unverified,
            )
            return check(self._catalogue, request)

    def quote(
        self,
        commodity: Commodity,
        customers: Customers,
        kwh: _Exact,
        first: date,
        last: date,
        *,
        low_kwh: _Exact = 0,
        tariff: str | None = None,
        network: str | None = None,
        network_tariff: str | None = None,
        breaker: str | None = None,
        aid: bool = False,
    ) -> Quote:
        """As `cenostrop quote`, for the days from `first` through `last`."""
        request = Request(
            market=Market(
                cast(Commodity, read_fact("commodity", commodity)), cast(Customers, read_fact("customers", customers))
            ),
            period=Period(first, last),
            kwh=_exact(kwh),
            low_kwh=_exact(low_kwh),
            tariff=tariff and read_code(tariff),
            network=network,
            network_tariff=network_tariff and read_code(network_tariff),
            breaker=read_breaker(breaker),
            aid=aid,
        )
        self._whole = self._whole or self._catalogue.whole()
        return quote(self._whole, request)


def render(report: Report, format: Literal["text", "json", "html", "junit"] = "text") -> str:
    """The report as `cenostrop check --format` prints it, in the language that it was made in."""
    return rendered(report, format)


def _exact(kwh: _Exact) -> Decimal:
    if isinstance(kwh, float):
        raise TypeError("a float is not exact; pass an int, a str or a Decimal")
    # The zero keeps 2.110 from being taken for thousands.
    return read_kwh(f"{kwh:f}0" if isinstance(kwh, Decimal) and kwh != kwh.to_integral() else str(kwh))
