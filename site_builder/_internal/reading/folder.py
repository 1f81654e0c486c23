"""The catalogue's files on disk. Symbolic links are refused, so nothing outside the folder is read."""

import os
import re
from pathlib import Path

from site_builder._internal.base.findings import FILE_START, CommandError, Finding, Rule
from site_builder._internal.base.library_messages import relayed
from site_builder._internal.base.messages import later, say
from site_builder._internal.base.resources import PACKAGED_CATALOGUE
from site_builder._internal.model.catalogue import FORMAT
from site_builder._internal.reading.document import Document
from site_builder._internal.reading.file_names import character_problem, device_problem, slug_problem
from site_builder._internal.reading.loading import YAML_SUFFIXES, load_yaml
from site_builder._internal.reading.values.format_versions import needs_format, refuse_later_formats
from site_builder._internal.reading.values.networks import NETWORK_FILE, NETWORKS
from site_builder._internal.reading.vocabulary import fold

SETTINGS_FILE = "catalogue.yaml"
TAXES_FILE = "taxes.yaml"
CAPS_FILE = "government-caps.yaml"
REFERENCE_FILE = "reference.yaml"
NATIONAL_FILES = (SETTINGS_FILE, CAPS_FILE, REFERENCE_FILE, TAXES_FILE)
SUPPLIERS = "suppliers"
SUPPLIER_FILE = "supplier.yaml"
DECISIONS = "decisions"
PRICE_LISTS = "price-lists"
_LINK = later("symbolic links are not followed; put the file or folder itself here")


def slugify(name: str) -> str:
    return "-".join(re.findall("[a-z0-9]+", fold(name)))[:80].strip("-")


def locate_catalogue(given: Path | None) -> Path:
    if given is None:
        return Path("catalogue") if Path("catalogue", SETTINGS_FILE).is_file() else PACKAGED_CATALOGUE
    if not (given / SETTINGS_FILE).is_file():
        raise CommandError(say("{folder} is not a catalogue: it has no {file}", folder=given, file=SETTINGS_FILE))
    return given


class CatalogueFolder:
    """Lists and loads files. Whatever is out of place becomes a finding, never a silent gap."""

    def __init__(self, root: Path, version: int = FORMAT) -> None:
        self.root = root
        self.version = version
        self.findings: list[Finding] = []

    def relative(self, path: Path) -> str:
        return "/".join(path.parts[len(self.root.parts) :])

    def load(self, path: Path, kind: str) -> Document:
        shown = path.as_posix()
        problem = say(_LINK) if path.is_symlink() else None if path.exists() else say("this file is missing")
        if problem:
            return Document(shown, findings=[Finding(Rule.CATALOGUE_LAYOUT, shown, FILE_START, problem)])
        document = load_yaml(path, shown, kind)
        refuse_later_formats(document, kind, self.version)
        return document

    def supplier_folders(self) -> list[Path]:
        return self._named_folders(self.root / SUPPLIERS)

    def network_folders(self) -> list[Path]:
        if self.version > 1:
            return self._named_folders(self.root / NETWORKS)
        # In format 1 the name is free for a repository's own use.
        if any((self.root / NETWORKS).glob(f"*/{NETWORK_FILE}")):
            self._refuse(str(self.root / NETWORKS), needs_format(2, f"{NETWORKS}/"))
        return []

    def _named_folders(self, parent: Path) -> list[Path]:
        folders = []
        for entry in self._entries(parent):
            if not entry.is_dir():
                self._refuse(entry.path, say("only folders belong here, one for each company"))
            elif problem := slug_problem(entry.name):
                self._refuse(entry.path, problem)
            else:
                folders.append(Path(entry.path))
        return folders

    def data_files(self, folder: Path) -> list[Path]:
        files = []
        for entry in self._entries(folder):
            if entry.is_file() and entry.name.lower().endswith(YAML_SUFFIXES):
                files.append(folder / entry.name)
                if problem := character_problem(entry.name):
                    # Releases before format 3 opened such a file, so their catalogues must still open.
                    self._refuse(entry.path, problem, Rule.CATALOGUE_LAYOUT if self.version >= 3 else Rule.FILE_NAME)
            else:
                self._refuse(entry.path, say("only YAML files are read here; `cenostrop import` converts others"))
        return files

    def refuse_strays(
        self, supplier: Path, read: tuple[str, ...] = (SUPPLIER_FILE, f"{DECISIONS}/", f"{PRICE_LISTS}/")
    ) -> None:
        for entry in self._entries(supplier):
            if entry.name not in read and f"{entry.name}/" not in read:
                self._refuse(
                    entry.path, say("only {names} and {last} are read here", names=", ".join(read[:-1]), last=read[-1])
                )

    def unread_data(self) -> list[Finding]:
        """What looks like misnamed data. The root may be a repository's, so other things are let be."""
        names = ", ".join((*NATIONAL_FILES, f"{NETWORKS}/"))
        message = say("this is not read; only {names} and {last} are", names=names, last=f"{SUPPLIERS}/")
        return [
            Finding(Rule.UNREAD_FILE, path.as_posix(), FILE_START, message)
            for path in sorted(self.root.iterdir())
            if path.name not in (*NATIONAL_FILES, NETWORKS, SUPPLIERS)
            and not path.name.startswith(".")
            and _is_like_data(path)
        ]

    def _entries(self, folder: Path) -> list[os.DirEntry[str]]:
        if folder.is_symlink():
            self._refuse(str(folder), say(_LINK))
            return []
        try:
            with os.scandir(folder) as listing:
                entries = sorted(listing, key=lambda entry: entry.name)
        except FileNotFoundError:
            return []
        except OSError as error:
            self._refuse(str(folder), say("this folder cannot be read: {reason}", reason=relayed(error.strerror)))
            return []
        visible = [entry for entry in entries if not entry.name.startswith(".") and entry.name != "README.md"]
        usable = []
        for entry in visible:
            if entry.is_symlink():
                self._refuse(entry.path, say(_LINK))
            elif problem := device_problem(entry.name):
                self._refuse(entry.path, problem)
            else:
                usable.append(entry)
        return usable

    def _refuse(self, path: str, message: str, rule: Rule = Rule.CATALOGUE_LAYOUT) -> None:
        finding = Finding(rule, Path(path).as_posix(), FILE_START, message)
        if finding not in self.findings:
            self.findings.append(finding)


def _is_like_data(path: Path) -> bool:
    # Not YAML_SUFFIXES: a repository has JSON files of its own.
    if path.suffix.lower() in (".yaml", ".yml"):
        return True
    return not path.is_symlink() and any(
        any(path.glob(depth + file)) for depth in ("", "*/") for file in (SUPPLIER_FILE, NETWORK_FILE)
    )
