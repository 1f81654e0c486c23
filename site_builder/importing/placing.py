"""Puts a draft, and a new supplier's file, in their places in the catalogue. It never overwrites."""

import os
import re
from pathlib import Path

from site_builder.findings import CommandError
from site_builder.importing.draft import Draft, supplier_draft
from site_builder.importing.found import FoundDocument
from site_builder.model.decision import decision_slug
from site_builder.model.supplier import Supplier
from site_builder.reading.files import real_path
from site_builder.reading.folder import DECISIONS, PRICE_LISTS, SUPPLIER_FILE, SUPPLIERS, slugify

_LEGAL_FORM = r"-(spol-s-r-o|s-r-[o0]|a-s|k-s|s-p|v-o-s|se)$"


def planned_files(
    found: FoundDocument, draft: Draft, supplier: Supplier | None, root: Path
) -> dict[Path, Draft] | None:
    """None if the document lacks what names its file."""
    facts = {key: each.value for key, each in found.facts.items()}
    naming = ("number",) if found.kind == "decision" else ("commodity", "customers", "valid_from")
    if not all(facts[key] for key in ("supplier", *naming)):
        return None
    name = decision_slug("-".join(facts[key] for key in naming)).removesuffix("-01-01")
    folder = root / SUPPLIERS / (supplier.slug if supplier else _new_slug(found, root))
    files = {} if supplier else {folder / SUPPLIER_FILE: supplier_draft(found)}
    return files | {folder / (DECISIONS if found.kind == "decision" else PRICE_LISTS) / f"{name}.yaml": draft}


def _new_slug(found: FoundDocument, root: Path) -> str:
    slug, ico = re.sub(_LEGAL_FORM, "", slugify(found.supplier_name.value)), found.facts["supplier"].value
    if not slug:
        return ico
    return f"{slug}-{ico}" if os.path.lexists(root / SUPPLIERS / slug) else slug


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
