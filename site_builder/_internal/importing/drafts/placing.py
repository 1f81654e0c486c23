"""Puts a draft, and a new supplier's file, in their places in the catalogue. It never overwrites."""

import os
from pathlib import Path

from site_builder._internal.base.findings import CommandError
from site_builder._internal.importing.drafts.draft import Draft
from site_builder._internal.importing.drafts.places import Places
from site_builder._internal.importing.found import FoundDocument
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.reading.files import real_path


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
