"""The catalogue and the decision that a command works on."""

from collections.abc import Callable, Sequence
from datetime import date
from pathlib import Path

from site_builder._internal.base.findings import CommandError
from site_builder._internal.base.resources import PACKAGED_CATALOGUE
from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from site_builder._internal.checking.reports.wording import about_own
from site_builder._internal.model.decision import Decision
from site_builder._internal.model.period import today_in_bratislava
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.reading.folder import locate_catalogue

# Takes a line for the user on what a command is doing, apart from its result.
Tell = Callable[[str], None]


def catalogue_at(folder: Path | None, today: date | None) -> OpenCatalogue:
    return OpenCatalogue(locate_catalogue(folder), today or today_in_bratislava())


def catalogue_name(root: Path) -> str:
    return f"{root.as_posix()}, packaged" if root == PACKAGED_CATALOGUE else root.as_posix()


def named_decision(
    catalogue: OpenCatalogue, number: str | None, own_files: Sequence[Path], tell: Tell
) -> tuple[Supplier, Decision]:
    """The decision with this number, or else the latest in the supplier's own files."""
    if own_files:
        from site_builder._internal.importing.own_decisions import OwnDecisions

        own = OwnDecisions(catalogue, own_files)
        for each in own.decisions:
            for line in (next(about_own(each)), *each.differences):
                tell(line)
        return own.decision(number)
    if number is None:
        raise CommandError("name a decision by its NUMBER, or pass its file as --decision")
    return catalogue.decision(number)
