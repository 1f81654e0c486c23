"""What the command line does alike for several commands."""

import sys
from argparse import Namespace

from site_builder._internal.base.findings import printable
from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from site_builder._internal.checking.reports import rendered
from site_builder._internal.checking.reports.report import Report
from site_builder._internal.commands.catalogues import catalogue_at


def open_catalogue(arguments: Namespace) -> OpenCatalogue:
    return catalogue_at(arguments.catalogue, arguments.today)


def print_report(report: Report, format_name: str) -> int:
    sys.stdout.write(rendered(report, format_name))
    return report.exit_status


def show(line: str) -> None:
    """A line of the command's result."""
    print(printable(line), flush=True)


def tell(message: str) -> None:
    """A word on what the command did, apart from its results."""
    print(printable(message), file=sys.stderr, flush=True)
