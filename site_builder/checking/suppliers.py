"""Loads and checks one supplier's folder."""

from collections.abc import Sequence
from datetime import date
from itertools import combinations
from pathlib import Path

from site_builder.checking import common_rules, decisions
from site_builder.checking.lists import ListChecker
from site_builder.checking.outcome import verdict_of
from site_builder.findings import Rule
from site_builder.model._amendments import with_decisions
from site_builder.model.price_list import PriceList
from site_builder.model.supplier import Supplier
from site_builder.reading._fields import optional_text
from site_builder.reading.document import Document
from site_builder.reading.folder import DECISIONS, PRICE_LISTS, SUPPLIER_FILE, CatalogueFolder, slugify
from site_builder.reading.values import price_list_from


class SupplierFolder:
    """Creating one reads the supplier and its decisions, which is all that `check` needs."""

    def __init__(self, catalogue: CatalogueFolder, path: Path) -> None:
        self._catalogue = catalogue
        self._path = path
        self.documents: dict[str, Document] = {}
        catalogue.refuse_strays(path)
        file, document = self._load(path / SUPPLIER_FILE, "supplier")
        common_rules.check_ico(document, "ico")
        data = document.data
        self._ico = data.get("ico")
        read = (self._load(each, "decision") for each in catalogue.data_files(path / DECISIONS))
        held = [decision for name, each in read if (decision := decisions.read_decision(each, name))]
        supplier = Supplier(
            slug=path.name,
            name=data.get("name") or path.name,
            ico=self._ico or "",
            file=file,
            decisions=(),
            rulings={},
            aliases=tuple(data.get("aliases") or ()),
            address=data.get("address"),
            website=data.get("website"),
            note=optional_text(data, "note") if document.is_sound else None,
        )
        self.supplier = with_decisions(supplier, held)
        decisions.check_together(self.supplier.decisions, self.documents)

    def load_price_lists(self, checker: ListChecker, today: date) -> None:
        price_lists: dict[str, PriceList] = {}
        for path in self._catalogue.data_files(self._path / PRICE_LISTS):
            file, document = self._load(path, "price-list")
            is_whole = document.is_sound
            subject = checker.apply_rules(document, self.supplier)
            if subject is None:
                continue
            if subject.period.last >= today:
                checker.look_ahead(subject)
            slug = slugify(path.stem) or "list"
            if slug in price_lists:
                message = f"this file and {price_lists[slug].file} would share the address {slug}/; rename one"
                document.report(Rule.CATALOGUE_LAYOUT, (), message)
            elif is_whole and subject.covers:
                verdict = verdict_of(document.findings)
                price_lists[slug] = price_list_from(
                    document.data, period=subject.period, covers=subject.covers, verdict=verdict, slug=slug, file=file
                )
        ordered = sorted(price_lists.values(), key=lambda price_list: (price_list.period, price_list.slug))
        self._check_overlaps(ordered)
        self.supplier = self.supplier._replace(price_lists=tuple(ordered))

    def _load(self, path: Path, kind: str) -> tuple[str, Document]:
        file = self._catalogue.relative(path)
        document = self.documents[file] = self._catalogue.load(path, kind)
        named = document.data.get("supplier")
        if named and self._ico and named != self._ico:
            message = f"the file names supplier {named}, but it is in the folder of {self._ico}"
            document.report(Rule.WRONG_SUPPLIER, ("supplier",), message)
        return file, document

    def _check_overlaps(self, price_lists: Sequence[PriceList]) -> None:
        for earlier, later in combinations(price_lists, 2):
            if earlier.period.overlaps(later.period) and (earlier.market, earlier.name) == (later.market, later.name):
                message = (
                    f"this list and {earlier.file} both apply from {earlier.period.shared_with(later.period)}; "
                    "correct the dates, or give each a name of its own"
                )
                self.documents[later.file].report(Rule.LIST_OVERLAP, ("valid_from",), message)
