"""What several commands do alike."""

import sys
from argparse import Namespace
from importlib import import_module
from pathlib import Path

from site_builder._internal.base.findings import CommandError, printable
from site_builder._internal.base.messages import speaking
from site_builder._internal.base.resources import PACKAGED_CATALOGUE
from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from site_builder._internal.checking.reports.report import Report
from site_builder._internal.checking.reports.wording import about_own
from site_builder._internal.model.decision import Decision
from site_builder._internal.model.period import today_in_bratislava
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.reading.folder import locate_catalogue


def open_catalogue(arguments: Namespace) -> OpenCatalogue:
    return OpenCatalogue(locate_catalogue(arguments.catalogue), arguments.today or today_in_bratislava())


def catalogue_name(root: Path) -> str:
    return f"{root.as_posix()}, packaged" if root == PACKAGED_CATALOGUE else root.as_posix()


def print_report(report: Report, format_name: str) -> int:
    sys.stdout.write(_rendered(report, format_name))
    return report.exit_status


def _rendered(report: Report, format_name: str) -> str:
    module = import_module(f"site_builder._internal.checking.reports.{format_name}")
    with speaking(report.language):
        return str(module.render(report))


def _named_decision(arguments: Namespace, catalogue: OpenCatalogue) -> tuple[Supplier, Decision]:
    """The decision of the NUMBER, or else the latest of those given as --decision."""
    if paths := getattr(arguments, "decisions", None):
        from site_builder._internal.importing.own_decisions import OwnDecisions

        own = OwnDecisions(catalogue, paths)
        for each in own.decisions:
            for line in (next(about_own(each)), *each.differences):
                tell(line)
        return own.decision(arguments.number)
    if arguments.number is None:
        raise CommandError("name a decision by its NUMBER, or pass its file as --decision")
    return catalogue.decision(arguments.number)


def tell(message: str) -> None:
    """A word on what the command did, apart from its results."""
    print(printable(message), file=sys.stderr, flush=True)
