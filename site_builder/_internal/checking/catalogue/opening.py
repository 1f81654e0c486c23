"""Opens a catalogue: all of it with every finding, or only the part that a command needs."""

import os
from collections.abc import Iterable
from contextlib import suppress
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from site_builder._internal.base.findings import CommandError, Finding, UnreadableError, in_file_order
from site_builder._internal.base.messages import say
from site_builder._internal.base.parallel import map_in_parallel
from site_builder._internal.checking.catalogue import national
from site_builder._internal.checking.catalogue.all_suppliers import CheckedSupplier, check_supplier, clashes
from site_builder._internal.checking.catalogue.networks import CheckedNetworks, load_networks
from site_builder._internal.checking.catalogue.suppliers import SupplierFolder
from site_builder._internal.checking.lists.checker import ListChecker
from site_builder._internal.checking.reports.text import finding_line
from site_builder._internal.model.catalogue import Catalogue
from site_builder._internal.model.decision import Decision, decision_slug
from site_builder._internal.model.reference import Reference
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.reading.files import read_text
from site_builder._internal.reading.folder import DECISIONS, NATIONAL_FILES, SUPPLIER_FILE, CatalogueFolder
from site_builder._internal.reading.loading import load_yaml


class Validated(NamedTuple):
    catalogue: Catalogue
    findings: list[Finding]
    paths: list[str]


def refuse_if_broken(findings: Iterable[Finding]) -> None:
    errors = [finding for finding in in_file_order(findings) if finding.is_error]
    if errors:
        lines = [
            say("the catalogue cannot be used; `cenostrop validate` lists all its faults"),
            *map(finding_line, errors[:10]),
        ]
        raise CommandError(*lines)


class OpenCatalogue:
    """The national files are read at once, and a supplier's when it is asked for."""

    def __init__(self, root: Path, today: date, earlier: "OpenCatalogue | None" = None) -> None:
        """`earlier` is this catalogue before an edit to its suppliers alone: its networks are not read again."""
        self.root = root
        self.today = today
        self._folder = CatalogueFolder(root)
        self.settings = national.load_settings(self._folder)
        self.version = self._folder.version
        self.taxes = national.load_taxes(self._folder)
        self.government_caps = national.load_government_caps(self._folder)
        self._supplier_folders = self._folder.supplier_folders()
        self._suppliers: dict[str, Supplier | None] = {}
        self._icos: dict[Path, str] = {}
        self._networks: CheckedNetworks | None = earlier._networks if earlier else None

    def usable(self) -> "OpenCatalogue":
        refuse_if_broken(self._folder.findings)
        return self

    def list_checker(self) -> ListChecker:
        return ListChecker(self.taxes, self.government_caps, self.today, self.holds_decision)

    def holds_decision(self, number: str) -> bool:
        return decision_slug(number) in self._folders_by_decision

    def supplier(self, ico: str) -> Supplier | None:
        if ico not in self._suppliers:
            folder = self._folder_of(ico)
            self._suppliers[ico] = self._usable_supplier(folder) if folder else None
        return self._suppliers[ico]

    def supplier_despite_faults(self, ico: str) -> Supplier | None:
        """Whatever of the supplier can be read, for drafting beside drafts that are still open."""
        folder = self._folder_of(ico)
        return SupplierFolder(CatalogueFolder(self.root), folder).supplier if folder else None

    def reference(self) -> Reference:
        return national.load_reference(self._folder)

    def decision(self, number: str) -> tuple[Supplier, Decision]:
        named = self._folders_by_decision.get(decision_slug(number))
        for folder in [named] if named else self._supplier_folders:
            supplier = self._usable_supplier(folder)
            for decision in supplier.decisions:
                if decision.number == number:
                    return supplier, decision
        raise CommandError(say("the catalogue in {folder} holds no decision {number}", folder=self.root, number=number))

    def validate(self, checked: dict[Path, CheckedSupplier] | None = None) -> Validated:
        """Suppliers' folders that are in `checked` are not read again, and the others are added to it."""
        reference = self.reference()
        self._networks = self._networks or load_networks(self.root, self.version)
        networks, network_findings, network_paths = self._networks
        checked = {} if checked is None else checked
        unread = [path for path in self._supplier_folders if path not in checked]
        read = map_in_parallel(
            lambda path: check_supplier(self.root, path, self.list_checker(), self.today, self.version),
            unread,
            "Checking suppliers",
            worth=24,
        )
        checked.update(zip(unread, read, strict=True))
        loaded = [checked[path] for path in self._supplier_folders]
        findings = [*self._folder.findings, *(f for each in loaded for f in each.findings), *clashes(loaded)]
        findings += [*network_findings, *self._folder.unread_data()]
        suppliers = tuple(each.supplier for each in loaded)
        catalogue = Catalogue(self.settings, self.taxes, self.government_caps, reference, suppliers, networks)
        national_paths = [(self.root / name).as_posix() for name in NATIONAL_FILES if (self.root / name).exists()]
        national_paths += network_paths
        return Validated(
            catalogue, in_file_order(findings), national_paths + [p for each in loaded for p in each.paths]
        )

    def whole(self) -> Catalogue:
        validated = self.validate()
        refuse_if_broken(validated.findings)
        return validated.catalogue

    @cached_property
    def supplier_names(self) -> list[tuple[str, str]]:
        """Each supplier's name and IČO, from its own file alone."""
        paths = [folder / SUPPLIER_FILE for folder, text in self._supplier_texts.items() if text]
        files = (load_yaml(path, path.name, "supplier").data for path in paths)
        return [(data["name"], data["ico"]) for data in files if data.get("name") and data.get("ico")]

    @cached_property
    def _supplier_texts(self) -> dict[Path, str]:
        texts = {}
        for folder in self._supplier_folders:
            path = folder / SUPPLIER_FILE
            with suppress(UnreadableError):
                texts[folder] = "" if path.is_symlink() else "".join(read_text(path).split())
        return texts

    @cached_property
    def _folders_by_decision(self) -> dict[str, Path]:
        folders: dict[str, Path] = {}
        for folder in self._supplier_folders:
            with suppress(OSError):
                if not (folder / DECISIONS).is_symlink():
                    names = os.listdir(folder / DECISIONS)  # noqa: PTH208 - paths for all would slow `check`
                    folders |= {name.rpartition(".")[0]: folder for name in names}
        return folders

    def _folder_of(self, ico: str) -> Path | None:
        # Searching the text spares parsing every supplier; if that finds none, all are parsed.
        likely = [folder for folder, text in self._supplier_texts.items() if ico in text]
        matches = self._with_ico(ico, likely) or self._with_ico(ico, self._supplier_folders)
        if len(matches) > 1:
            raise CommandError(
                say(
                    "the catalogue cannot be used: {one} and {other} both have IČO {ico}",
                    one=matches[0],
                    other=matches[1],
                    ico=ico,
                )
            )
        return matches[0] if matches else None

    def _with_ico(self, ico: str, folders: list[Path]) -> list[Path]:
        for folder in folders:
            if folder not in self._icos:
                document = self._folder.load(folder / SUPPLIER_FILE, "supplier")
                if document.data.get("ico") is None:
                    refuse_if_broken(document.findings)
                self._icos[folder] = document.data["ico"]
        return [folder for folder in folders if self._icos[folder] == ico]

    def _usable_supplier(self, path: Path) -> Supplier:
        folder = CatalogueFolder(self.root, self.version)
        loaded = SupplierFolder(folder, path)
        refuse_if_broken([*folder.findings, *(f for d in loaded.documents.values() for f in d.findings)])
        numbers = [decision.number for decision in loaded.supplier.decisions]
        if len(set(numbers)) < len(numbers):
            raise CommandError(
                say("the catalogue cannot be used: {folder} holds two decisions of one number", folder=path)
            )
        return loaded.supplier
