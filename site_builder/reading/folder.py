"""The catalogue's files on disk. Symbolic links are refused, so nothing outside the folder is read."""

import os
import re
from pathlib import Path

from site_builder import limits
from site_builder.findings import FILE_START, CommandError, Finding, Rule
from site_builder.reading.document import Document
from site_builder.reading.loading import YAML_SUFFIXES, load_yaml
from site_builder.reading.vocabulary import fold
from site_builder.resources import PACKAGED_CATALOGUE

SETTINGS_FILE = "catalogue.yaml"
TAXES_FILE = "taxes.yaml"
CAPS_FILE = "government-caps.yaml"
REFERENCE_FILE = "reference.yaml"
NATIONAL_FILES = (SETTINGS_FILE, CAPS_FILE, REFERENCE_FILE, TAXES_FILE)
SUPPLIERS = "suppliers"
SUPPLIER_FILE = "supplier.yaml"
DECISIONS = "decisions"
PRICE_LISTS = "price-lists"
_SLUG = re.compile(r"[a-z0-9]+(-[a-z0-9]+)*")
_LINK = "symbolic links are not followed; put the file or folder itself here"


def slugify(name: str) -> str:
    return "-".join(re.findall("[a-z0-9]+", fold(name)))[:80].strip("-")


def locate_catalogue(given: Path | None) -> Path:
    if given is None:
        return Path("catalogue") if Path("catalogue", SETTINGS_FILE).is_file() else PACKAGED_CATALOGUE
    if not (given / SETTINGS_FILE).is_file():
        raise CommandError(f"{given} is not a catalogue: it has no {SETTINGS_FILE}")
    return given


class CatalogueFolder:
    """Lists and loads files. Whatever is out of place becomes a finding, never a silent gap."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.findings: list[Finding] = []

    def relative(self, path: Path) -> str:
        return "/".join(path.parts[len(self.root.parts) :])

    def load(self, path: Path, kind: str) -> Document:
        shown = path.as_posix()
        problem = _LINK if path.is_symlink() else None if path.exists() else "this file is missing"
        if problem:
            return Document(shown, findings=[Finding(Rule.CATALOGUE_LAYOUT, shown, FILE_START, problem)])
        return load_yaml(path, shown, kind)

    def supplier_folders(self) -> list[Path]:
        folders = []
        for entry in self._entries(self.root / SUPPLIERS):
            if not entry.is_dir():
                self._refuse(entry.path, "only suppliers' folders belong here")
            elif not _SLUG.fullmatch(entry.name):
                self._refuse(entry.path, "name a supplier's folder with small letters, digits and hyphens")
            elif len(entry.name) > limits.FOLDER_NAME_CHARACTERS:
                self._refuse(
                    entry.path, f"name a supplier's folder with at most {limits.FOLDER_NAME_CHARACTERS} characters"
                )
            else:
                folders.append(Path(entry.path))
        return folders

    def data_files(self, folder: Path) -> list[Path]:
        files = []
        for entry in self._entries(folder):
            if entry.is_file() and entry.name.lower().endswith(YAML_SUFFIXES):
                files.append(folder / entry.name)
            else:
                self._refuse(entry.path, "only YAML files are read here; `cenostrop import` converts others")
        return files

    def refuse_strays(self, supplier: Path) -> None:
        for entry in self._entries(supplier):
            if entry.name not in (SUPPLIER_FILE, DECISIONS, PRICE_LISTS):
                self._refuse(entry.path, f"only {SUPPLIER_FILE}, {DECISIONS}/ and {PRICE_LISTS}/ are read here")

    def unread_data(self) -> list[Finding]:
        """What looks like misnamed data. The root may be a repository's, so other things are let be."""
        message = f"this is not read; only {', '.join(NATIONAL_FILES)} and {SUPPLIERS}/ are"
        return [
            Finding(Rule.UNREAD_FILE, path.as_posix(), FILE_START, message)
            for path in sorted(self.root.iterdir())
            if path.name not in (*NATIONAL_FILES, SUPPLIERS) and not path.name.startswith(".") and _is_like_data(path)
        ]

    def _entries(self, folder: Path) -> list[os.DirEntry[str]]:
        if folder.is_symlink():
            self._refuse(str(folder), _LINK)
            return []
        try:
            with os.scandir(folder) as listing:
                entries = sorted(listing, key=lambda entry: entry.name)
        except FileNotFoundError:
            return []
        except OSError as error:
            self._refuse(str(folder), f"this folder cannot be read: {error.strerror}")
            return []
        visible = [entry for entry in entries if not entry.name.startswith(".") and entry.name != "README.md"]
        for entry in visible:
            if entry.is_symlink():
                self._refuse(entry.path, _LINK)
        return [entry for entry in visible if not entry.is_symlink()]

    def _refuse(self, path: str, message: str) -> None:
        finding = Finding(Rule.CATALOGUE_LAYOUT, Path(path).as_posix(), FILE_START, message)
        if finding not in self.findings:
            self.findings.append(finding)


def _is_like_data(path: Path) -> bool:
    # Not YAML_SUFFIXES: a repository has JSON files of its own.
    if path.suffix.lower() in (".yaml", ".yml"):
        return True
    return not path.is_symlink() and any(any(path.glob(depth + SUPPLIER_FILE)) for depth in ("", "*/"))
