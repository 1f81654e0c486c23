"""What each file holds: a decision, or one or more price lists. Many files are read on every core."""

from collections.abc import Sequence
from typing import NamedTuple

from site_builder._internal.base.findings import FILE_START, CommandError, Rule, UnreadableError
from site_builder._internal.base.parallel import map_in_parallel
from site_builder._internal.importing.batch.local import passes_for_a_decision
from site_builder._internal.importing.batch.outcomes import Fate, Outcome, Source
from site_builder._internal.importing.doubts import OtherMatterError
from site_builder._internal.importing.drafts.drafting import find_in
from site_builder._internal.importing.drafts.from_list import as_check_reads, found_in_list
from site_builder._internal.importing.found import FoundDocument
from site_builder._internal.model.reference import Reference
from site_builder._internal.reading.document import Document
from site_builder._internal.reading.loading import TABLE_SUFFIXES, YAML_SUFFIXES, load_price_lists
from site_builder._internal.reading.options import Options

_WEB_PAGES = (".html", ".htm")
_READ_BOTH_WAYS = (*_WEB_PAGES, ".pdf", ".md", ".markdown", ".txt")


class Read(NamedTuple):
    source: Source
    found: FoundDocument

    def fact(self, key: str) -> str:
        return self.found.facts[key].value if key in self.found.facts else ""


def read_all(sources: Sequence[Source], reference: Reference, options: Options) -> list[Read | Outcome]:
    def read(source: Source) -> Sequence[Read | Outcome]:
        try:
            return read_one(source, reference, options)
        except Exception as error:
            return [failure(source, error)]

    return [each for results in map_in_parallel(read, sources, "Reading documents", worth=2) for each in results]


def read_one(source: Source, reference: Reference, options: Options) -> list[Read | Outcome]:
    """Raises UnreadableError, unless only one of several lists is at fault."""
    held = _contents(source, reference, options)
    if isinstance(held, FoundDocument):
        return [Read(source, held)]
    if len(held) == 1:
        return [Read(source, found_in_list(held[0]))]
    results: list[Read | Outcome] = []
    for document in held:
        part = source._replace(name=f"{source.name} ({document.part})")
        try:
            results.append(Read(part, found_in_list(document)))
        except UnreadableError as error:
            results.append(failure(part, error))
    return results


def _contents(source: Source, reference: Reference, options: Options) -> FoundDocument | list[Document]:
    """The reader of prose finds more facts in a list than `check`'s does, but knows no HTML and only one list."""
    suffix = source.path.suffix.lower()

    def lists() -> list[Document]:
        return load_price_lists(source.path, source.name, options)

    if suffix in TABLE_SUFFIXES + YAML_SUFFIXES:
        return lists()
    if suffix not in _READ_BOTH_WAYS:
        return find_in(source.path, reference, options)
    try:
        found = find_in(source.path, reference, options)
    except UnreadableError as error:
        is_settled = isinstance(error, OtherMatterError) and (error.number or suffix not in _WEB_PAGES)
        if is_settled or error.rule is Rule.LIMIT or not _count(tables := lists()):
            raise
        return tables
    if found.kind == "decision" or found.is_scan:
        return found
    tables = lists()
    if _count(tables) >= (1 if suffix in _WEB_PAGES else 2):
        return tables
    return as_check_reads(found, tables[0]) if len(tables) == _count(tables) == 1 else found


def _count(lists: list[Document]) -> int:
    return sum(bool(each.data.get("tariffs")) for each in lists)


def failure(source: Source, error: Exception) -> Outcome:
    """Even a fault of ours with one document must not cost the others."""
    if isinstance(error, OtherMatterError):
        is_garbled = not error.number and passes_for_a_decision(source.path)
        return Outcome(source.name, Fate.REFUSED if is_garbled else Fate.SET_ASIDE, str(error))
    if isinstance(error, UnreadableError):
        return Outcome(
            source.name, Fate.REFUSED, str(error) if error.place == FILE_START else f"{error.place}: {error}"
        )
    if isinstance(error, CommandError | OSError):
        return Outcome(source.name, Fate.REFUSED, str(error))
    return Outcome(source.name, Fate.REFUSED, f"cenostrop failed on it, which is a fault to report: {error!r}")
