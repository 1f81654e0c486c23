"""Pages of positioned words to a sheet: tables by their rules or their alignment, and a row for each paragraph."""

import re
from collections.abc import Iterable, Iterator, Sequence

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError, Place
from site_builder._internal.base.messages import say
from site_builder._internal.reading.formats.grid import Sheet, Unread
from site_builder._internal.reading.formats.pdf.aligned import aligned_tables
from site_builder._internal.reading.formats.pdf.gutters import in_reading_order
from site_builder._internal.reading.formats.pdf.lines import Line, Phrase, joined, lines_of
from site_builder._internal.reading.formats.pdf.page import Page
from site_builder._internal.reading.formats.pdf.ruled import ruled_tables
from site_builder._internal.reading.formats.pdf.table import Extent, Spanning, Table, is_price, overlap
from site_builder._internal.reading.formats.styled_text import struck_out

_LONGEST_PARAGRAPH = 3000


def sheet_of(pages: Iterable[Page]) -> Sheet:
    writer = _Writer()
    for page in pages:
        for part in _parts_of(page):
            if isinstance(part, Table):
                writer.add_table(part)
            else:
                writer.add_text(part.phrases)
        corner = Place(page=page.number)
        for aside in page.asides:
            writer.add_text([Phrase(aside, 0, 0, 0, 0, corner)])
        heights = [line.y for line in lines_of(page)] if page.sightings else []
        for kind, box, digest in page.sightings:
            place = Place(
                sum(height < box[1] for height in heights) + 1, page=page.number, box=(box[0], box[1], box[2], box[3])
            )
            if digest:
                writer.sheet.unread.append(Unread(kind, place, digest))
            else:
                writer.sheet.pictures.append(place)
    return writer.sheet


def _parts_of(page: Page) -> Iterator[Table | Line]:
    """In the order of reading, in which its lines are counted too."""
    if max(len(page.words), len(page.level) + len(page.upright)) > limits.PAGE_WORDS:
        raise LimitError(say("{count} words or rules on a page", count=limits.PAGE_WORDS), Place(page=page.number))
    done = 0
    for column in in_reading_order(page):
        lines = lines_of(column, done + 1)
        done += len(lines)
        yield from _parts_of_column(column, lines)


def _parts_of_column(page: Page, lines: list[Line]) -> Iterator[Table | Line]:
    if any(len(line.phrases) > limits.TABLE_COLUMNS for line in lines):
        raise LimitError(say("{count} filled columns", count=limits.TABLE_COLUMNS), Place(page=page.number))
    tables, lines = ruled_tables(page, lines)
    width = max((line.phrases[-1].right for line in lines), default=0)
    for table in [*tables, None]:
        above = [line for line in lines if table is None or line.y < table.top]
        lines = lines[len(above) :]
        yield from _paragraphs(aligned_tables(above, page.level), max(width, page.width * 0.6))
        yield from [table] if table else ()


def _paragraphs(parts: Iterable[Table | Line], width: float) -> Iterator[Table | Line]:
    wrapped: list[Line] = []
    for part in [*parts, None]:
        if wrapped and not (isinstance(part, Line) and _goes_on(wrapped, part, width)):
            phrases = [phrase for line in wrapped for phrase in line.phrases]
            yield wrapped[0]._replace(phrases=[joined(phrases)]) if len(wrapped) > 1 else wrapped[0]
            wrapped = []
        if isinstance(part, Line):
            wrapped.append(part)
        elif part:
            yield part


def _goes_on(paragraph: Sequence[Line], line: Line, width: float) -> bool:
    above = paragraph[-1]
    is_near = line.y - above.y < above.height * 1.6 and abs(line.height - above.height) < above.height * 0.08
    is_full = above.phrases[-1].right > width * 0.85 and len(above.phrases[-1].text) > 30
    runs_on = line.text[0].islower() and not re.match(r"[a-z][.)] ", line.text) and len(above.phrases) == 1
    starts_anew = above.text[-1] in ".:" and not line.text[0].islower() and not re.search(r"[0-9]\.$", above.text)
    fits = len(paragraph) * len(above.text) < _LONGEST_PARAGRAPH
    return is_near and fits and len(line.phrases) == 1 and (runs_on or (is_full and not starts_anew))


class _Writer:
    def __init__(self) -> None:
        self.sheet = Sheet()
        self._row = 1
        self._columns: list[Extent] = []

    def add_text(self, phrases: Sequence[Phrase]) -> None:
        for column, phrase in enumerate(phrases, start=1):
            self._put(self._row, column, phrase)
        self.sheet.text_rows.add(self._row)
        self._row += 1

    def add_table(self, table: Table) -> None:
        cells = self._continued(table)
        if cells is None:
            cells, self._columns = table.cells, table.columns
            self.sheet.table_starts.add(self._row + min(cell.rows.start for cell in cells))
        for phrase, rows, columns in cells:
            top, left = self._row + rows.start, columns.start + 1
            self._put(top, left, phrase)
            if len(rows) > 1 or len(columns) > 1:
                self.sheet.merge(top, left, self._row + rows[-1], columns.stop)
        self._row += max(cell.rows.stop for cell in cells)

    def _continued(self, table: Table) -> list[Spanning] | None:
        """A table with no headings, in the columns of the one before it, if it fits them: it goes on over a break."""
        if not any(cell.rows.start == 0 and cell.columns.start and is_price(cell.phrase) for cell in table.cells):
            return None
        numbers = []
        for column in table.columns:
            shared = [overlap(column, earlier) for earlier in self._columns]
            if max(shared, default=0) <= 0:
                return None
            numbers.append(shared.index(max(shared)))
        if len(set(numbers)) < len(numbers):
            return None
        return [c._replace(columns=range(numbers[c.columns.start], numbers[c.columns[-1]] + 1)) for c in table.cells]

    def _put(self, row: int, column: int, phrase: Phrase) -> None:
        problem = struck_out() if phrase.is_struck else None
        self.sheet.put(row, column, phrase.text, problem=problem, at=phrase.place, doubt=phrase.doubt)
