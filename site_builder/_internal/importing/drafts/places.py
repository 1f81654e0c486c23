"""The names of a draft's file and of a new supplier's folder."""

import os
import re
from itertools import count
from pathlib import Path

from site_builder._internal.importing.drafts.draft import Draft, supplier_draft
from site_builder._internal.importing.found import FoundDocument
from site_builder._internal.model.decision import decision_slug
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.reading.file_names import is_device_name
from site_builder._internal.reading.folder import (
    DECISIONS,
    PRICE_LISTS,
    SUPPLIER_FILE,
    SUPPLIERS,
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
        is_taken = slug and (is_device_name(slug) or os.path.lexists(folder) or folder in self._folders.values())
        return self._suppliers / f"{slug}-{ico}" if is_taken else folder

    def _free(self, folder: Path, name: str) -> Path:
        """A supplier may have several lists for the same customers and days."""
        paths = (folder / (f"{name}-{number}.yaml" if number > 1 else f"{name}.yaml") for number in count(1))
        return next(path for path in paths if path not in self._files)
