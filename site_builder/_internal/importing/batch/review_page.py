"""One self-contained page that sets each drafted figure beside the place that it came from, doubts first."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from importlib.resources import files
from itertools import groupby, takewhile, zip_longest
from typing import NamedTuple

from jinja2 import Environment, StrictUndefined

from site_builder._internal.base.findings import FILE_START, Place, printable
from site_builder._internal.base.parallel import map_in_parallel
from site_builder._internal.importing.batch.excerpts import Box, Crop, Strip, crops_of, lines_of
from site_builder._internal.importing.batch.local import REVIEW_PAGE_MARK
from site_builder._internal.importing.batch.outcomes import Fate, Outcome, Source
from site_builder._internal.importing.drafts.draft import DraftLine
from site_builder._internal.importing.drafts.drafting import Drafted

# In points. What stands above a figure, such as a table's headings, says what the figure is.
_ABOVE, _BELOW, _TAIL = 46, 2, 22
_LINES_ABOVE = 2


@dataclass(slots=True)
class _Row:
    """The figures of a line of the document, or of lines that no level cut can part."""

    figures: list[DraftLine]
    page: int = 0
    boxes: list[tuple[Box, bool]] = field(default_factory=list)
    strip: Strip | None = None
    crop: Crop | None = None
    above: Sequence[str] = ()
    line: str = ""
    continues: bool = False  # its excerpt joins the one above with no gap


class _Extent(NamedTuple):
    page: tuple[str, int, bool]
    top: float
    bottom: float


class _Section(NamedTuple):
    outcome: Outcome
    title: str
    supplier: str
    address: str
    doubts: list[_Row]
    rows: list[_Row]


def review_page(outcomes: Sequence[Outcome], summary: str) -> str:
    """What is already held is shown only if nothing else is, so that the page can be made again after a run."""
    read = [(each, each.source, each.drafted) for each in outcomes if each.source and each.drafted]
    shown = [each for each in read if each[0].fate is not Fate.HELD] or read
    sections = map_in_parallel(lambda each: _section(*each), shown, "Cropping pages", worth=2)
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    environment.filters |= {"labelled": _labelled, "printable": printable}
    folder = files("site_builder._internal.importing.batch")
    return environment.from_string((folder / "review_page.jinja").read_text(encoding="utf-8")).render(
        mark=REVIEW_PAGE_MARK,
        style=(folder / "review_page.css").read_text(encoding="utf-8"),
        summary=summary,
        sections=sorted(sections, key=lambda section: -len(section.doubts)),
        left_out=[each for each in outcomes if each.fate in (Fate.REFUSED, Fate.SET_ASIDE)],
    )


def _section(outcome: Outcome, source: Source, drafted: Drafted) -> _Section:
    of_supplier = [line for draft in list(outcome.files.values())[:-1] for line in draft.lines if line.where]
    lines = [*drafted.draft.lines, *(line for line in of_supplier if line.where != ("ico",) or line.doubt)]
    text = lines_of(source.path)
    doubts = [_row([line]) for line in lines if line.doubt]
    rows = _by_line([line for line in lines if line.where and line.value])
    for row in doubts:
        _frame([row], text, below=_TAIL)
    _frame(rows, text, below=_BELOW)
    rows = list(_with_tails(rows))
    framed = [(row, row.strip) for row in (*doubts, *rows) if row.strip]
    for (row, _), crop in zip(framed, crops_of(source.path, [strip for _, strip in framed]), strict=True):
        row.crop = crop
    found = drafted.found
    title = f"Decision {found.facts['number'].value}" if found.kind == "decision" else "Price list"
    supplier = drafted.supplier.name if drafted.supplier else found.supplier_name.value
    return _Section(outcome, title, supplier, source.url or source.path.resolve().as_uri(), doubts, rows)


def _row(figures: list[DraftLine]) -> _Row:
    places = [(each.place, bool(each.doubt)) for each in figures if each.place]
    boxes = [(place.box, is_doubted) for place, is_doubted in places if place.box]
    return _Row(figures, (places[0][0].page or 0) if places else 0, boxes)


def _by_line(figures: list[DraftLine]) -> list[_Row]:
    """In the document's order. Figures with no place in it, such as those from an option, come last."""
    groups: list[list[DraftLine]] = []
    reached: _Extent | None = None
    for extent, figure in sorted(((_extent(f.place), f) for f in figures if f.place), key=lambda pair: pair[0]):
        if reached and reached.page == extent.page and extent.top <= reached.bottom:
            groups[-1].append(figure)
            reached = max(reached, extent, key=lambda each: each.bottom)
        else:
            groups.append([figure])
            reached = extent
    return [_row(group) for group in (*groups, *([each] for each in figures if not each.place))]


def _extent(place: Place) -> _Extent:
    """In points where there is a box, and else in lines."""
    top, bottom = (place.box[1], place.box[3]) if place.box else (place.line, place.line)
    return _Extent((place.sheet or "", place.page or 0, not place.box), top, bottom)


def _frame(rows: list[_Row], text: list[str], *, below: int) -> None:
    """Rows that lie close together get excerpts that adjoin, so that a table still reads as a table."""
    last: Strip | None = None
    last_line = 0
    for row in rows:
        place = row.figures[0].place
        if row.boxes and row.page:
            top, bottom = min(box[1] for box, _ in row.boxes), max(box[3] for box, _ in row.boxes)
            joint = last.bottom if last and last.page == row.page else None
            row.continues = joint is not None and top - joint <= _ABOVE + _BELOW
            start = joint if joint is not None and row.continues else top - _ABOVE
            row.strip = last = Strip(row.page, start, bottom + below, row.boxes)
        elif place and not place.cell and not place.option and 0 < place.line <= len(text):
            first = max(last_line, place.line - 1 - _LINES_ABOVE)
            row.continues = 0 < last_line == first
            row.above, row.line = text[first : place.line - 1], text[place.line - 1]
            last_line = place.line


def _with_tails(rows: list[_Row]) -> Iterator[_Row]:
    """A little of what follows each run of crops, where a table's last row would stand if it was passed over."""
    for row, following in zip_longest(rows, rows[1:]):
        yield row
        if row.strip and not (following and following.continues):
            yield _Row(
                [], row.page, strip=Strip(row.page, row.strip.bottom, row.strip.bottom + _TAIL, []), continues=True
            )


def _labelled(figures: list[DraftLine]) -> Iterator[list[tuple[str, DraftLine]]]:
    """Line by line from the left. A label leaves out the words that the one before it began with."""
    distinct = {(*_words(each), each.value): each for each in sorted(figures, key=lambda each: bool(each.doubt))}
    for _, line in groupby(sorted(distinct.values(), key=_reading_order), key=lambda each: _reading_order(each)[0]):
        labelled = []
        before: tuple[str, ...] = ()
        for figure in line:
            words = _words(figure)
            shared = len(list(takewhile(lambda pair: pair[0] == pair[1], zip(before, words[:-1], strict=False))))
            is_code = figure.where[-2:-1] == ("tariffs",)
            labelled.append(("tariff" if is_code else " ".join(words[shared:]), figure))
            before = words
        yield labelled


def _reading_order(figure: DraftLine) -> tuple[int, float]:
    place = figure.place or FILE_START
    return place.line, place.box[0] if place.box else place.column


def _words(figure: DraftLine) -> tuple[str, ...]:
    """("schedules", 0, "tariffs", "DD3", "energy", "VT") gives DD3, energy and VT."""
    return tuple(key for key in figure.where if isinstance(key, str) and key not in ("schedules", "tariffs"))
