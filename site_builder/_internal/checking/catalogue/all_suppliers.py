"""Checks a supplier's whole folder, and finds the faults that show only when suppliers are put side by side."""

from collections.abc import Iterator, Sequence
from datetime import date
from pathlib import Path
from typing import NamedTuple

from site_builder._internal.base.findings import Finding, Place, Rule
from site_builder._internal.base.messages import say
from site_builder._internal.checking.catalogue import decisions
from site_builder._internal.checking.catalogue.histories import doubt_supplier
from site_builder._internal.checking.catalogue.suppliers import SupplierFolder
from site_builder._internal.checking.lists.checker import ListChecker
from site_builder._internal.model.catalogue import FORMAT
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.reading.folder import SUPPLIERS, CatalogueFolder


class _Identifier(NamedTuple):
    """A value that the catalogue may hold once, or that refers to one such."""

    value: str
    path: str
    place: Place


class CheckedSupplier(NamedTuple):
    """Without its documents, which are too large to send between processes."""

    supplier: Supplier
    findings: list[Finding]
    paths: list[str]
    unique: list[_Identifier]
    amended_elsewhere: list[_Identifier]


def check_supplier(root: Path, path: Path, checker: ListChecker, today: date, version: int = FORMAT) -> CheckedSupplier:
    folder = CatalogueFolder(root, version)
    loaded = SupplierFolder(folder, path)
    loaded.load_price_lists(checker, today)
    supplier, documents = loaded.supplier, loaded.documents
    decisions.check_successors(supplier, documents, today)
    doubt_supplier(supplier, documents)

    def identifier(file: str, key: str, value: str, *inner: int) -> _Identifier:
        return _Identifier(value, documents[file].path, documents[file].place_of((key, *inner)))

    own = {decision.number for decision in supplier.decisions}
    unique = [identifier(decision.file, "number", decision.number) for decision in supplier.decisions]
    if supplier.ico:
        unique.append(identifier(supplier.file, "ico", supplier.ico))
    for index, slug in enumerate(supplier.former_slugs):
        unique.append(identifier(supplier.file, "former_slugs", _folder_name(slug), index))
    named = [identifier(d.file, "amends", d.amends) for d in supplier.decisions if d.amends]
    named += [identifier(d.file, "repeals", number) for d in supplier.decisions for number in d.repeals]
    return CheckedSupplier(
        supplier,
        [*folder.findings, *(finding for document in documents.values() for finding in document.findings)],
        [document.path for document in documents.values()],
        unique,
        [each for each in named if each.value not in own],
    )


def clashes(loaded: Sequence[CheckedSupplier]) -> Iterator[Finding]:
    first_use: dict[str, _Identifier] = {}
    for use in (use for each in loaded for use in each.unique):
        if (first := first_use.setdefault(use.value, use)) is not use:
            message = say(
                "{value} is given twice: here and in {file} at {place}",
                value=use.value,
                file=first.path,
                place=first.place,
            )
            yield Finding(Rule.DUPLICATE, use.path, use.place, message)
    for use in (use for each in loaded for use in each.amended_elsewhere):
        if use.value in first_use:
            message = say(
                "{number} is another supplier's decision: {file}", number=use.value, file=first_use[use.value].path
            )
            yield Finding(Rule.AMENDMENT, use.path, use.place, message)
    yield from _former_slugs_in_use(loaded)


def _folder_name(slug: str) -> str:
    return f"{SUPPLIERS}/{slug}/"


def _former_slugs_in_use(loaded: Sequence[CheckedSupplier]) -> Iterator[Finding]:
    folders = {_folder_name(each.supplier.slug) for each in loaded}
    for use in (use for each in loaded for use in each.unique):
        if use.value in folders:
            message = say(
                "{slug} is the name of a supplier's folder today, so its address cannot lead elsewhere", slug=use.value
            )
            yield Finding(Rule.DUPLICATE, use.path, use.place, message)
