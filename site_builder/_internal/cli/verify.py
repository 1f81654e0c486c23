"""`cenostrop verify`."""

import json
from argparse import Namespace
from collections import Counter
from collections.abc import Iterator

from site_builder._internal.base.findings import Place
from site_builder._internal.checking.reports.report import counted
from site_builder._internal.cli.common import open_catalogue, show
from site_builder._internal.commands.verify import Verified, verify
from site_builder._internal.importing.verifying.figures import Figure
from site_builder._internal.importing.verifying.results import Result, Search, Sighting

_TITLES = {Result.FOUND: "Found", Result.CANNOT_TELL: "Cannot tell", Result.NOT_FOUND: "Not found"}


def run(arguments: Namespace) -> int:
    catalogue = open_catalogue(arguments)
    verified = verify(catalogue, arguments.file, arguments.source, lines=arguments.entries, record=arguments.record)
    if arguments.format == "json":
        print(json.dumps(_as_json(verified), indent=2, ensure_ascii=False))
    else:
        for line in _as_text(verified, record=arguments.record):
            show(line)
    return 0 if verified.verification.is_whole else 1


def _as_text(verified: Verified, *, record: bool) -> Iterator[str]:
    """What needs a person comes last, where a terminal leaves it in view."""
    verification = verified.verification
    yield f"{verified.file} against {verified.source}"
    for result, title in _TITLES.items():
        lines = [line for each in verification.searches if each.result is result for line in _search_lines(each)]
        yield from ["", f"{title}:", *lines] if lines else ()
    if verification.elsewhere:
        yield from ("", "Taken from another document, and not looked for:")
        yield from (f"  {_named(figure)}: {figure.elsewhere}" for figure in verification.elsewhere)
    if verification.left_out:
        yield from (
            "",
            f"Amounts of the {'operative part' if verification.is_decision else 'source'} that the file leaves out:",
        )
        yield from (f"  {each.value} at {each.origin}: {each.line}" for each in verification.left_out)
    yield from ("", *verification.cautions, _summary(verified), *_hint(verified))
    if record:
        yield f"Recorded sha256 {verified.sha256}." if verified.is_recorded else "Nothing was recorded."


def _named(figure: Figure) -> str:
    return f"line {figure.place.line}: {figure.name} {figure.value}"


def _search_lines(search: Search) -> Iterator[str]:
    yield f"  {_named(search.figure)}" + f": {search.reason}" * bool(search.reason)
    if search.sighting:
        yield f"      {search.sighting.origin}: {search.sighting.line}"


def _summary(verified: Verified) -> str:
    searches, left_out = verified.verification.searches, verified.verification.left_out
    counts = Counter(search.result for search in searches)
    rest = [
        f"{_TITLES[result].lower()}: {counts[result]}"
        for result in (Result.NOT_FOUND, Result.CANNOT_TELL)
        if counts[result]
    ]
    rest += [f"amounts left out: {len(left_out)}"] if left_out else []
    return "; ".join([f"{counts[Result.FOUND]} of {counted(len(searches), 'figure')} found", *rest]) + "."


def _hint(verified: Verified) -> Iterator[str]:
    searches = verified.verification.searches
    looked_for = {each.figure.entry for each in searches}
    if len(looked_for) > 1 and not verified.verification.is_whole:
        failed = {each.figure.entry for each in searches if each.result is not Result.FOUND}
        whole = " ".join(f"--entry {line}" for entry, line in verified.entries.items() if entry in looked_for - failed)
        yield "Each entry of this file has its own source. Name the entries that come from this one with --entry LINE."
        yield from [f"These are wholly found: {whole}"] if whole else ()


def _as_json(verified: Verified) -> dict[str, object]:
    verification = verified.verification
    return {
        "format": 1,
        "file": verified.file,
        "source": {"path": verified.source, "sha256": verified.sha256},
        "figures": [
            _figure_json(search.figure)
            | {
                "found": search.result is Result.FOUND,
                "result": search.result.value,
                "source": _sighting_json(search.sighting) if search.sighting else None,
                "message": search.reason,
            }
            for search in verification.searches
        ],
        "from_elsewhere": [_figure_json(each) | {"message": each.elsewhere} for each in verification.elsewhere],
        "left_out": [_sighting_json(each) for each in verification.left_out],
        "cautions": verification.cautions,
        "recorded": verified.is_recorded,
    }


def _figure_json(figure: Figure) -> dict[str, object]:
    return {"name": figure.name, "key": list(figure.where), "value": figure.value, "file": _place_json(figure.place)}


def _sighting_json(sighting: Sighting) -> dict[str, object]:
    return {"value": sighting.value, **_place_json(sighting.place), "text": sighting.line}


def _place_json(place: Place) -> dict[str, object]:
    if place.cell:
        return {"sheet": place.sheet, "cell": place.cell}
    return {**({"page": place.page} if place.page else {}), "line": place.line, "column": place.column}
