"""Loads and checks one supplier's folder."""

from collections.abc import Mapping, Sequence
from datetime import date
from itertools import combinations
from pathlib import Path

from site_builder._internal.base.findings import Rule
from site_builder._internal.base.messages import say
from site_builder._internal.checking import common_rules
from site_builder._internal.checking.catalogue import decisions
from site_builder._internal.checking.lists.checker import ListChecker
from site_builder._internal.checking.lists.outcome import verdict_of
from site_builder._internal.checking.lists.subject import Subject
from site_builder._internal.model.amendments import with_decisions
from site_builder._internal.model.period import ONE_DAY, OPEN
from site_builder._internal.model.price_list import PriceList, series_of
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.tariff import Tariff
from site_builder._internal.reading.document import Document
from site_builder._internal.reading.folder import DECISIONS, PRICE_LISTS, SUPPLIER_FILE, CatalogueFolder, slugify
from site_builder._internal.reading.values.fields import optional_text
from site_builder._internal.reading.values.models import price_list_from, supplier_from

# Dynamic by decree 154/2024, § 37(5). With its fee alone it would otherwise pass for energy at no charge.
_DYNAMIC_CODE = "DD9"


class SupplierFolder:
    """Creating one reads the supplier and its decisions, which is all that `check` needs."""

    def __init__(self, catalogue: CatalogueFolder, path: Path) -> None:
        self._catalogue = catalogue
        self._path = path
        self.documents: dict[str, Document] = {}
        catalogue.refuse_strays(path)
        file, document = self._load(path / SUPPLIER_FILE, "supplier")
        supplier = _read_supplier(document, path.name, file)
        self._ico = supplier.ico
        read = [self._load(each, "decision") for each in catalogue.data_files(path / DECISIONS)]
        held = [decision for name, each in read if (decision := decisions.read_decision(each, name))]
        self.supplier = with_decisions(supplier, held)
        decisions.check_together(self.supplier.decisions, self.documents)

    def load_price_lists(self, checker: ListChecker, today: date) -> None:
        price_lists: dict[str, PriceList] = {}
        files = {path: self._load(path, "price-list") for path in self._catalogue.data_files(self._path / PRICE_LISTS)}
        _end_open_lists({path: document for path, (_, document) in files.items() if document.is_sound})
        for path, (file, document) in files.items():
            is_whole = document.is_sound
            subject = checker.apply_rules(document, self.supplier)
            if subject is None:
                continue
            # A list's label on the site speaks of the maximums alone, and must not depend on the day.
            verdict = verdict_of(document.findings)
            if subject.period.last >= today and not self.supplier.has_ceased_by(subject.period.last + ONE_DAY):
                checker.look_ahead(subject)
            slug = slugify(path.stem) or "list"
            if slug in price_lists:
                message = say(
                    "this file and {file} would share the address {slug}/; rename one",
                    file=price_lists[slug].file,
                    slug=slug,
                )
                document.report(Rule.CATALOGUE_LAYOUT, (), message)
            elif is_whole and subject.covers:
                listed = price_list_from(
                    document.data, period=subject.period, covers=subject.covers, verdict=verdict, slug=slug, file=file
                )
                tariffs = (t._replace(dynamic=True) if _is_dynamic(t, subject) else t for t in listed.tariffs)
                price_lists[slug] = listed._replace(tariffs=tuple(tariffs))
        ordered = sorted(price_lists.values(), key=lambda price_list: (price_list.period, price_list.slug))
        self._check_overlaps(ordered)
        self.supplier = self.supplier._replace(price_lists=tuple(ordered))

    def _load(self, path: Path, kind: str) -> tuple[str, Document]:
        file = self._catalogue.relative(path)
        document = self.documents[file] = self._catalogue.load(path, kind)
        named = document.data.get("supplier")
        if named and self._ico and named != self._ico:
            message = say(
                "the file names supplier {named}, but it is in the folder of {ico}", named=named, ico=self._ico
            )
            document.report(Rule.WRONG_SUPPLIER, ("supplier",), message)
        return file, document

    def _check_overlaps(self, price_lists: Sequence[PriceList]) -> None:
        for earlier, later in combinations(price_lists, 2):
            alike = (earlier.market, earlier.name, earlier.aid) == (later.market, later.name, later.aid)
            if alike and earlier.period.overlaps(later.period):
                message = say(
                    "this list and {file} both apply from {days}; correct the dates, or give each a name of its own",
                    file=earlier.file,
                    days=earlier.period.shared_with(later.period),
                )
                self.documents[later.file].report(Rule.LIST_OVERLAP, ("valid_from",), message)


def _read_supplier(document: Document, slug: str, file: str) -> Supplier:
    """Of a faulty file, only the name and the IČO, by which the supplier's other files can still be checked."""
    data = document.data
    is_whole = document.is_sound
    common_rules.check_ico(document, "ico")
    common_rules.check_ico(document, "ico", ("successor",))
    if data.get("ico") and document.mapping("successor").get("ico") == data["ico"]:
        message = say("the successor has the supplier's own IČO; for a new name of the same company, use former_names")
        document.report(Rule.CONFLICT, ("successor", "ico"), message)
    named = {"name": data.get("name") or slug, "ico": data.get("ico") or ""}
    return supplier_from(data if is_whole else named, slug, file)


def _end_open_lists(documents: Mapping[Path, Document]) -> None:
    """The next list of the same series is the further notice that an open list holds until."""

    def series(path: Path) -> tuple[object, ...]:
        data = documents[path].data
        letters = series_of(optional_text(data, "name"), slugify(path.stem))
        return data["commodity"], data["customers"], data.get("aid", False), letters

    for path, document in documents.items():
        if document.data.get("valid_through") == OPEN:
            starts = (other.data["valid_from"] for each, other in documents.items() if series(each) == series(path))
            if later := [day for day in starts if day > document.data["valid_from"]]:
                document.data["valid_through"] = min(later) - ONE_DAY


def _is_dynamic(tariff: Tariff, subject: Subject) -> bool:
    approved = [each for ruling in subject.rulings if (each := ruling.schedule.tariff(tariff.code))]
    return any(each.dynamic for each in approved) or (tariff.code == _DYNAMIC_CODE and not tariff.energy)
