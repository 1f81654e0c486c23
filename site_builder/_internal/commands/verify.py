"""Looks for each figure of a catalogue file in its source, and records the source's hash if all are there."""

import codecs
import hashlib
import shutil
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import yaml

from site_builder._internal.base import limits
from site_builder._internal.base.findings import CommandError, Finding, Rule, UnreadableError
from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from site_builder._internal.checking.reports.text import finding_line
from site_builder._internal.importing.decisions.amended import family_of
from site_builder._internal.importing.text.source_text import read_source
from site_builder._internal.importing.verifying.figures import Figure, figures_of
from site_builder._internal.importing.verifying.recording import with_hash
from site_builder._internal.importing.verifying.verification import Verification, verified
from site_builder._internal.reading.document import Document, Where
from site_builder._internal.reading.files import read_bytes, read_text, real_path
from site_builder._internal.reading.folder import DECISIONS, SETTINGS_FILE, SUPPLIERS
from site_builder._internal.reading.loading import YAML_SUFFIXES, document_from_text, load_yaml
from site_builder._internal.reading.values import nodes
from site_builder._internal.reading.values.format_versions import needs_format
from site_builder._internal.reading.values.yaml_nodes import parse_yaml

# A key that only one kind of file has, tried in this order.
_KINDS = {
    "number": "decision",
    "vat": "taxes",
    "caps": "government-caps",
    "supplier": "price-list",
    "tariffs": "network-tariffs",
}
_MOST_FAULTS = 10


class Verified(NamedTuple):
    """`entries` are the first lines of the file's entries, if it has many that each name a source."""

    file: str
    source: str
    sha256: str
    verification: Verification
    entries: dict[Where, int]
    is_recorded: bool


def verify(catalogue: OpenCatalogue, file: Path, source: Path, *, lines: Sequence[int], record: bool) -> Verified:
    """With `lines`, only the entries that stand at those lines of the file are looked for."""
    for path in (file, source):
        if not path.is_file():
            raise CommandError(f"there is no file {path.as_posix()}")
    if source.suffix.lower() in YAML_SUFFIXES:
        raise CommandError("--source takes the document that the figures come from, not a catalogue file")
    document, kind = _loaded(file)
    figures = figures_of(document, kind)
    entries = {figure.entry: document.place_of(figure.entry).line for figure in figures if figure.entry}
    figures = _chosen(figures, entries, lines)
    try:
        sha256 = hashlib.sha256(read_bytes(source, limits.PDF_BYTES)).hexdigest()
        verification = verified(figures, read_source(source), catalogue.reference(), _amended(document, catalogue))
    except UnreadableError as error:
        raise _unusable(source, [error.finding(source.as_posix())]) from None
    own = list(dict.fromkeys(figure.entry for figure in figures))
    if {document.mapping(*entry, "source").get("sha256", sha256) for entry in own} != {sha256}:
        verification.cautions.append("The file has the hash of another document, or of another copy of this one.")
    if record and verification.is_whole:
        _refuse_older_format(file, catalogue)
        _record(file, kind, own, sha256, source.name)
    return Verified(file.as_posix(), source.as_posix(), sha256, verification, entries, record and verification.is_whole)


def _loaded(file: Path) -> tuple[Document, str]:
    """A draft's marks are no fault here, since verifying helps to settle them."""
    shown, keys = file.as_posix(), set()
    try:
        root = parse_yaml(read_text(file)) if file.suffix.lower() in YAML_SUFFIXES else None
    except UnreadableError as error:
        raise _unusable(file, [error.finding(shown)]) from None
    if isinstance(root, nodes.Mapping):
        keys = {key.text for key, _ in root.pairs}
    kind = next((kind for key, kind in _KINDS.items() if key in keys), None)
    if kind is None:
        raise CommandError(f"{shown} is no YAML file of a decision, a price list, network tariffs, taxes or caps")
    document = load_yaml(file, shown, kind)
    if faults := [each for each in document.findings if each.is_error and each.rule is not Rule.UNRESOLVED_MARK]:
        raise _unusable(file, faults)
    return document, kind


def _unusable(path: Path, faults: Sequence[Finding]) -> CommandError:
    return CommandError(f"{path.as_posix()} cannot be read", *map(finding_line, faults[:_MOST_FAULTS]))


def _chosen(figures: list[Figure], entries: dict[Where, int], lines: Sequence[int]) -> list[Figure]:
    if not lines:
        return figures
    if not entries:
        raise CommandError("--entry is for a file with many sources, such as taxes.yaml; this one has one")
    chosen = {
        max((each for each in entries if entries[each] <= line), key=entries.__getitem__, default=None)
        for line in lines
    }
    if None in chosen:
        raise CommandError(f"no entry stands at line {min(lines)}; the first starts at line {min(entries.values())}")
    return [figure for figure in figures if figure.entry in chosen]


def _amended(document: Document, catalogue: OpenCatalogue) -> list[tuple[str, Figure]]:
    """The figures of the decision that this one amends and of its earlier amendments, the latest first."""
    amends = document.data.get("amends")
    supplier = catalogue.supplier_despite_faults(document.data["supplier"]) if amends else None
    if not (amends and supplier):
        return []
    held = {each.number: each for each in supplier.decisions if each.number != document.data["number"]}
    family = family_of(amends, str(document.data["issued"]), held)
    figures = []
    for decision in sorted(family, key=lambda each: each.precedence, reverse=True):
        path = catalogue.root / SUPPLIERS / supplier.slug / DECISIONS / Path(decision.file).name
        figures += [(decision.number, each) for each in figures_of(load_yaml(path, "", "decision"), "decision")]
    return figures


def _refuse_older_format(file: Path, catalogue: OpenCatalogue) -> None:
    root = next((folder for folder in real_path(file).parents if (folder / SETTINGS_FILE).is_file()), None)
    if root and OpenCatalogue(root, catalogue.today).version < 3:
        raise CommandError(f"every figure was found, but nothing was recorded: {needs_format(3, 'sha256')}")


def _record(file: Path, kind: str, entries: Sequence[Where], sha256: str, title: str) -> None:
    """The new text is read back before it takes the old one's place."""
    content = read_bytes(file, limits.TEXT_FILE_BYTES)
    mark = codecs.BOM_UTF8 * content.startswith(codecs.BOM_UTF8)
    by_hand = CommandError(
        f'every figure was found, but the file cannot be edited; add sha256: "{sha256}" to its source'
    )
    try:
        text = content.removeprefix(mark).decode()
        for entry in entries:
            text = with_hash(text, entry, sha256, title)
        edited = document_from_text(text, "", kind)
    except (UnicodeDecodeError, yaml.YAMLError, UnreadableError):
        raise by_hand from None
    if any(edited.mapping(*entry, "source").get("sha256") != sha256 for entry in entries):
        raise by_hand
    target = real_path(file)
    beside = target.with_name(f".{target.name}.new")
    try:
        beside.write_bytes(mark + text.encode())
        shutil.copymode(target, beside)
        beside.replace(target)
    except OSError:
        beside.unlink(missing_ok=True)
        raise by_hand from None
