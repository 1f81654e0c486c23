"""What each file holds: a decision, or one or more price lists. Many files are read on every core."""

from collections.abc import Sequence
from typing import NamedTuple

from site_builder._internal.base.findings import FILE_START, CommandError, UnreadableError
from site_builder._internal.base.parallel import map_in_parallel
from site_builder._internal.importing.batch.local import passes_for_a_decision
from site_builder._internal.importing.batch.outcomes import Fate, Outcome, Source
from site_builder._internal.importing.documents import Listed, decision_in, lists_in
from site_builder._internal.importing.drafts.review import apply_options
from site_builder._internal.importing.found import FoundDocument, OtherMatterError
from site_builder._internal.importing.text.source_text import read_source
from site_builder._internal.model.reference import Reference
from site_builder._internal.reading.loading import TABLE_SUFFIXES, YAML_SUFFIXES, load_price_lists
from site_builder._internal.reading.options import Options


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
    if source.path.suffix.lower() in TABLE_SUFFIXES + YAML_SUFFIXES:
        lists = [Listed(document) for document in load_price_lists(source.path, source.name, options)]
    elif found := decision_in(text := read_source(source.path), reference):
        apply_options(found, options)
        return [Read(source, found)]
    else:
        lists = lists_in(source.path, source.name, text, options)
    if len(lists) == 1:
        return [Read(source, lists[0].found())]
    results: list[Read | Outcome] = []
    for listed in lists:
        part = source._replace(name=f"{source.name} ({listed.document.part})")
        try:
            results.append(Read(part, listed.found()))
        except UnreadableError as error:
            results.append(failure(part, error))
    return results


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
