"""Names a draft's file and a new supplier's folder, and puts them in the catalogue. It never overwrites."""

import os
import re
from functools import cached_property
from itertools import count
from pathlib import Path

from site_builder._internal.base.findings import CommandError
from site_builder._internal.importing.drafts.draft import Draft, supplier_draft
from site_builder._internal.importing.found import FoundDocument
from site_builder._internal.model.decision import decision_slug
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.reading.file_names import is_device_name
from site_builder._internal.reading.files import real_path
from site_builder._internal.reading.folder import (
    DECISIONS,
    PRICE_LISTS,
    SUPPLIER_FILE,
    SUPPLIERS,
    CatalogueFolder,
    slugify,
)

_LEGAL_FORM = r"-(spol-s-r-o|s-r-[o0]|a-s|k-s|s-p|v-o-s|se)$"


class Places:
    """Knows what earlier drafts of the same run have taken, written or not."""

    def __init__(self, root: Path) -> None:
        self._suppliers = root / SUPPLIERS
        self._folders: dict[str, Path] = {}
        self._files: set[Path] = set()

    def planned(self, found: FoundDocument, draft: Draft, supplier: Supplier | None) -> dict[Path, Draft] | None:
        """A new supplier's file, then the draft's. None if the document lacks what names its file."""
        facts = {key: each.value for key, each in found.facts.items()}
        naming = ("number",) if found.kind == "decision" else ("commodity", "customers", "valid_from")
        if not all(facts[key] for key in ("supplier", *naming)):
            return None
        name = decision_slug("-".join(facts[key] for key in naming)).removesuffix("-01-01")
        known = self._suppliers / supplier.slug if supplier else self._folders.get(facts["supplier"])
        folder = known or self._new_folder(found)
        files = {} if known else {folder / SUPPLIER_FILE: supplier_draft(found)}
        if found.kind == "decision":
            return files | {folder / DECISIONS / f"{name}.yaml": draft}
        return files | {self._free(folder / PRICE_LISTS, name + "-aid" * (facts.get("aid") == "true")): draft}

    def take(self, ico: str, file: Path) -> None:
        self._folders[ico] = file.parent.parent
        self._files.add(file)

    def _new_folder(self, found: FoundDocument) -> Path:
        slug, ico = re.sub(_LEGAL_FORM, "", slugify(found.supplier_name.value)), found.facts["supplier"].value
        folder = self._suppliers / (slug or ico)
        is_taken = is_device_name(slug) or os.path.lexists(folder) or folder in self._folders.values()
        return self._suppliers / f"{slug}-{ico}" if slug and (is_taken or slug in self._former_slugs) else folder

    @cached_property
    def _former_slugs(self) -> set[str]:
        """Their addresses lead to the suppliers that had them."""
        folder = CatalogueFolder(self._suppliers.parent)
        files = (folder.load(each / SUPPLIER_FILE, "supplier") for each in folder.supplier_folders())
        return {slug for file in files for slug in file.data.get("former_slugs") or ()}

    def _free(self, folder: Path, name: str) -> Path:
        """A supplier may have several lists for the same customers and days."""
        paths = (folder / (f"{name}-{number}.yaml" if number > 1 else f"{name}.yaml") for number in count(1))
        return next(path for path in paths if path not in self._files)


def planned_files(
    found: FoundDocument, draft: Draft, supplier: Supplier | None, root: Path
) -> dict[Path, Draft] | None:
    """None if the document lacks what names its file."""
    return Places(root).planned(found, draft, supplier)


def write_new(files: dict[Path, Draft], root: Path) -> None:
    for path in files:
        if os.path.lexists(path):
            raise CommandError(f"{path} exists and is left as it is; without --write the draft is printed")
        if not real_path(path).is_relative_to(real_path(root)):
            raise CommandError(f"{path} leads out of the catalogue through a symbolic link")
    for path, draft in files.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("xb") as file:
            file.write(str(draft).encode())
