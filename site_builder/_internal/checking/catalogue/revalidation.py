"""Validates a catalogue again and again as it is edited, reading only the suppliers that an edit bears on."""

from collections.abc import Iterable
from datetime import date
from pathlib import Path

from site_builder._internal.base.findings import Rule, has_errors
from site_builder._internal.checking.catalogue.all_suppliers import CheckedSupplier
from site_builder._internal.checking.catalogue.opening import OpenCatalogue, Validated
from site_builder._internal.reading.folder import NATIONAL_FILES, SUPPLIERS

# Few enough that the next edit hardly waits for them.
_CONFIRMED_AT_A_TIME = 3


class Revalidation:
    """A national file can make a supplier's files faulty, but cannot change what they say.

    So after an edit to one, suppliers that were sound are taken to be, and each later call confirms a few of them.
    Errors, once there are any, are always exactly those of `cenostrop validate`.
    """

    def __init__(self, root: Path) -> None:
        self._root = root
        self._today: date | None = None
        self._opened: OpenCatalogue | None = None
        self._checked: dict[Path, CheckedSupplier] = {}
        self._unconfirmed: list[Path] = []

    @property
    def is_confirmed(self) -> bool:
        return not self._unconfirmed

    def validate(self, changed: Iterable[Path], today: date) -> Validated:
        """`changed` holds the files and folders touched since the last call, relative to the catalogue."""
        if today != self._today:
            self._today = today
            self._checked.clear()
        for path in changed:
            self._note_change(path.parts)
        self._opened = opened = OpenCatalogue(self._root, today, self._opened)
        self._forget([folder for folder, each in self._checked.items() if _cites_another_supplier(each, opened)])
        self._confirm(_CONFIRMED_AT_A_TIME)
        validated = opened.validate(self._checked)
        if has_errors(validated.findings) and self._unconfirmed:
            self._confirm(len(self._unconfirmed))
            return OpenCatalogue(self._root, today, opened).validate(self._checked)
        return validated

    def _note_change(self, parts: tuple[str, ...]) -> None:
        if parts[:1] != (SUPPLIERS,):
            self._opened = None
        if parts in ((), (SUPPLIERS,)):
            self._checked.clear()
        elif parts[0] == SUPPLIERS:
            self._forget([self._root / SUPPLIERS / parts[1]])
        elif parts[0] in NATIONAL_FILES:
            self._unconfirmed = list(self._checked)

    def _confirm(self, count: int) -> None:
        self._forget(self._unconfirmed[:count])
        del self._unconfirmed[:count]

    def _forget(self, folders: list[Path]) -> None:
        for folder in folders:
            self._checked.pop(folder, None)


def _cites_another_supplier(checked: CheckedSupplier, catalogue: OpenCatalogue) -> bool:
    """Whether it does, or may have: the one fault of a supplier's that comes and goes with the files of others."""
    supplier = checked.supplier
    cited = {each.decision for each in supplier.price_lists} - {each.number for each in supplier.decisions}
    return any(finding.rule is Rule.WRONG_DECISION for finding in checked.findings) or any(
        catalogue.holds_decision(number) for number in cited if number
    )
