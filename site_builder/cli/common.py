"""What several commands do alike."""

import sys
from argparse import Namespace
from importlib import import_module
from pathlib import Path

from site_builder.checking.catalogue import OpenCatalogue
from site_builder.checking.reports.report import Report
from site_builder.findings import printable
from site_builder.model.period import today_in_bratislava
from site_builder.reading.folder import locate_catalogue
from site_builder.resources import PACKAGED_CATALOGUE


def open_catalogue(arguments: Namespace) -> OpenCatalogue:
    return OpenCatalogue(locate_catalogue(arguments.catalogue), arguments.today or today_in_bratislava())


def catalogue_name(root: Path) -> str:
    return f"{root.as_posix()}, packaged" if root == PACKAGED_CATALOGUE else root.as_posix()


def print_report(report: Report, format_name: str) -> int:
    sys.stdout.write(import_module(f"site_builder.checking.reports.{format_name}").render(report))
    return report.exit_status


def tell(message: str) -> None:
    """A word on what the command did, apart from its results."""
    print(printable(message), file=sys.stderr, flush=True)
