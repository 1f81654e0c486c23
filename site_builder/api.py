"""Cenostrop for your own programs. docs/python.md shows it in use."""

from argparse import Namespace
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from os import PathLike
from pathlib import Path
from typing import Literal

from site_builder._internal.base.findings import CommandError
from site_builder._internal.base.messages import Language, speaking
from site_builder._internal.billing.offers import Quote, quote
from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from site_builder._internal.checking.reports.report import Report
from site_builder._internal.cli.common import _rendered, catalogue_name
from site_builder._internal.cli.quote import _check_network, _request
from site_builder._internal.commands.check import check_files
from site_builder._internal.commands.named_files import named_files
from site_builder._internal.model.catalogue import Catalogue
from site_builder._internal.model.period import today_in_bratislava
from site_builder._internal.model.terms import Commodity, Covers, Customers, Unit
from site_builder._internal.reading.folder import locate_catalogue
from site_builder._internal.reading.options import read_fact
from site_builder._internal.reading.scalars import read_code, read_kwh

__all__ = ["Cenostrop", "CommandError", "Quote", "Report", "render"]

_File = str | PathLike[str]
_Exact = int | str | Decimal


class Cenostrop:
    """An open catalogue. By default it is ./catalogue if that is one, else the one in the package."""

    def __init__(self, catalogue: _File | None = None, *, today: date | None = None) -> None:
        root = locate_catalogue(None if catalogue is None else Path(catalogue))
        self._catalogue = OpenCatalogue(root, today or today_in_bratislava()).usable()
        self._today = today
        self._whole: Catalogue | None = None

    def check(
        self,
        file: _File,
        *more_files: _File,
        decisions: Sequence[_File] = (),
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
            options = {key: read_fact(key, str(value)) for key, value in facts.items() if value is not None}
            own_paths = [Path(each) for each in decisions]
            files = named_files([str(Path(name)) for name in (file, *more_files)], own_paths)
            outcomes, own = check_files(self._catalogue, files.lists, options, sheets, own_paths)
            name = catalogue_name(self._catalogue.root)
        not_read = tuple(path.as_posix() for path in files.passed_over)
        day = self._catalogue.today
        return Report(outcomes, name, False, strict, allow_unverified, tuple(own), lang, day, not_read)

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
        asked = Namespace(
            commodity=read_fact("commodity", commodity),
            customers=read_fact("customers", customers),
            kwh=_exact(kwh),
            first=first,
            last=last,
            low_kwh=_exact(low_kwh),
            tariff=tariff and read_code(tariff),
            network=network,
            network_tariff=network_tariff and read_code(network_tariff),
            breaker=breaker,
            aid=aid,
            network_monthly=None,
            network_kwh=None,
        )
        request = _request(asked)
        self._whole = self._whole or self._catalogue.whole()
        _check_network(request, self._whole)
        return quote(self._whole, request)


def render(report: Report, format: Literal["text", "json", "html", "junit"] = "text") -> str:
    """The report as `cenostrop check --format` prints it, in the language that it was made in."""
    return _rendered(report, format)


def _exact(kwh: _Exact) -> Decimal:
    if isinstance(kwh, float):
        raise TypeError("a float is not exact; pass an int, a str or a Decimal")
    # The zero keeps 2.110 from being taken for thousands.
    return read_kwh(f"{kwh:f}0" if isinstance(kwh, Decimal) and kwh != kwh.to_integral() else str(kwh))
