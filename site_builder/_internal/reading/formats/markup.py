"""Web pages and Markdown to a sheet: tables keep their cells, and the text between them is a row a paragraph."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError, Place
from site_builder._internal.base.messages import say
from site_builder._internal.reading.formats.grid import Sheet
from site_builder._internal.reading.formats.styled_text import Run, shown

# Hidden tabs and folded sections count, since a click shows them. Menus and scripts do not.
_UNSEEN = {"script", "style", "title", "nav", "select", "svg", "button"}
_EMPTY = {"br", "hr", "img", "input", "meta", "link", "col", "wbr", "source", "area", "base", "embed", "track"}
_INLINE = {"a", "abbr", "b", "bdi", "code", "del", "em", "font", "i", "ins", "label", "mark", "nobr", "s", "small"}
_INLINE |= {"span", "strike", "strong", "sub", "sup", "time", "u", "wbr"}
_BY_ROLE = {"table": "table", "grid": "table", "row": "tr"}
_BY_ROLE |= dict.fromkeys(("cell", "gridcell", "columnheader", "rowheader"), "td")
_STRUCK_CLASS = r"\.([\w-]+)[^{}.]{0,80}\{[^{}]{0,400}line-through"
_DEEPEST = 200


def read_html(text: str) -> Sheet:
    if text.count("<") > limits.WORKBOOK_TAGS:
        raise LimitError(say("{count} tags in a page", count=limits.WORKBOOK_TAGS))
    reader = _Reader(set(re.findall(_STRUCK_CLASS, text)) if "line-through" in text else set())
    reader.read(text)
    return reader.sheet


def read_markdown(text: str) -> Sheet:
    from markdown_it import MarkdownIt

    parser = MarkdownIt("commonmark").enable("strikethrough")
    reader = _Reader(set())
    lines = text.split("\n")
    if len(lines) > limits.DOCUMENT_LINES:
        raise LimitError(say("{count} lines in a document", count=limits.DOCUMENT_LINES))
    # Line by line, since a Markdown table drops, unseen, any cell past the last heading.
    html, in_table = [], False
    for number, line in enumerate(lines, start=1):
        if len(line) > limits.LINE_CHARACTERS:
            raise LimitError(say("{count} characters in a line", count=limits.LINE_CHARACTERS), Place(number))
        cells = re.split(r"(?<!\\)\||\t", line.strip(" ").removeprefix("|").removesuffix("|"))
        was_in_table, in_table = in_table, len(cells) > 1 or (in_table and "|" in line)
        edge = "" if in_table == was_in_table else "<table>" if in_table else "</table>"
        if in_table:
            is_rule = re.fullmatch(r"[\s|:-]+", line)
            row = "" if is_rule else "<tr>" + "".join(f"<td>{parser.renderInline(cell)}</td>" for cell in cells)
        else:
            row = parser.renderInline(re.sub(r"^\s*(?:#+|[>*+-])\s", "", line))
            is_wrapped = len(line) > 60 and re.match(r"[^\W\dA-ZČĎĽŠŤŽÚ]", "".join(lines[number : number + 1]))
            row += " " if is_wrapped or line.lstrip().startswith("<") else "<p>"
        html.append(edge + row.replace("\n", " "))
    reader.read("\n".join(html))
    return reader.sheet


@dataclass(slots=True)
class _Table:
    row: int = 0
    column: int = 0
    # The last row that a cell from above takes in each column.
    taken_until: dict[int, int] = field(default_factory=dict)
    span: tuple[int, int] | None = None


class _Reader(HTMLParser):
    def __init__(self, struck_classes: set[str]) -> None:
        super().__init__()
        self.sheet = Sheet()
        self._struck_classes = struck_classes
        self._open: list[tuple[str, Run | None]] = []
        self._meant: dict[str, list[str]] = {}
        self._tables: list[_Table] = []
        self._runs: list[Run] = []
        self._place = Place()
        self._is_in_link = self._has_own_words = False
        self._row = 0
        self._spans: list[tuple[int, int, int, int]] = []

    def read(self, text: str) -> None:
        # Word's conditional comments, <![if …]>, stop Python's parser.
        self.feed(text.replace("<![", "<! ["))
        self.close()
        self._flush()
        self._end_spans()

    @property
    def _look(self) -> Run | None:
        """How text is shown here, or None if it is not."""
        return self._open[-1][1] if self._open else Run("")

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        self._is_in_link |= tag == "a" and not given.get("href", "#").startswith("#")
        written, tag = tag, _BY_ROLE.get(given.get("role", ""), tag)
        if written not in _EMPTY:
            self._meant.setdefault(written, []).append(tag)
        if tag in ("td", "th", "tr"):
            self._close_to({"td", "th", "tr"} if tag == "tr" else {"td", "th"}, within="table")
        look = self._look
        if look is not None:
            self._start(tag, given)
            is_struck = tag in ("s", "del", "strike") or "line-through" in given.get("style", "")
            is_struck |= not self._struck_classes.isdisjoint(given.get("class", "").split())
            is_raised = tag == "sup" or "super" in given.get("style", "")
            look = None if tag in _UNSEEN else Run("", look.is_struck or is_struck, look.is_raised or is_raised)
        if tag not in _EMPTY and tag not in ("p", "li") and len(self._open) < _DEEPEST:
            self._open.append((tag, look))

    def handle_endtag(self, tag: str) -> None:
        self._is_in_link &= tag != "a"
        tag = (self._meant.get(tag) or [tag]).pop()
        if self._look is not None and tag not in _INLINE:
            self._part(ends_cell=tag in ("td", "th", "tr", "table"))
            if tag == "table" and self._tables:
                self._tables.pop()
                self._end_spans()
        self._close_to({tag}, within="")

    def handle_data(self, data: str) -> None:
        if (look := self._look) is not None and (self._runs or data.strip()):
            if not self._runs:
                line, offset = self.getpos()
                skipped = data[: len(data) - len(data.lstrip())].count("\n")
                self._place = Place(line + skipped, 1 if skipped else offset + 1)
            self._runs.append(look._replace(text=data))
            is_heading = any(re.fullmatch("h[1-6]", tag) for tag, _ in self._open[-2:])
            self._has_own_words |= (
                (bool(data.strip()) and not self._is_in_link) or is_heading or bool(re.search("[0-9],[0-9]|€", data))
            )

    def _close_to(self, tags: set[str], *, within: str) -> None:
        for depth in reversed(range(len(self._open))):
            if self._open[depth][0] in tags:
                del self._open[depth:]
                return
            if self._open[depth][0] == within:
                return

    def _start(self, tag: str, given: dict[str, str]) -> None:
        if tag in _INLINE:
            return
        self._part(ends_cell=tag in ("td", "th", "tr", "table"))
        if tag == "table":
            self._tables.append(_Table())
        elif self._tables and tag in ("tr", "td", "th"):
            table = self._tables[-1]
            if tag == "tr" or not table.row:
                self._row += 1
                if not table.row:
                    self.sheet.table_starts.add(self._row)
                table.row, table.column = self._row, 0
            if tag != "tr":
                self._start_cell(table, _span(given.get("rowspan")), _span(given.get("colspan")))

    def _start_cell(self, table: _Table, rows: int, columns: int) -> None:
        left = table.column + 1
        while table.taken_until.get(left, 0) >= table.row:
            left += 1
        table.column = left + columns - 1
        table.span = (table.row, left)
        if rows > 1 or columns > 1:
            if table.column > limits.TABLE_COLUMNS * 2:
                raise LimitError(say("{count} filled columns", count=limits.TABLE_COLUMNS), Place(self.getpos()[0]))
            table.taken_until |= dict.fromkeys(range(left, table.column + 1), table.row + rows - 1)
            self._spans.append((table.row, left, table.row + rows - 1, table.column))

    def _part(self, *, ends_cell: bool) -> None:
        """A block ends a paragraph, but within a cell it only parts words."""
        if self._tables and self._tables[-1].span and not ends_cell:
            self._runs += [Run(" ")] if self._runs else []
        else:
            self._flush()

    def _flush(self) -> None:
        text, problem = shown(self._runs)
        # A paragraph that is only a link names another page.
        is_of_this_page, self._runs, self._has_own_words = self._has_own_words, [], False
        if self._tables and (span := self._tables[-1].span):
            self._tables[-1].span = None
            self.sheet.put(*span, text, problem=problem, at=self._place)
        elif text.strip() and is_of_this_page:
            self._row += 1
            self.sheet.put(self._row, 1, text, problem=problem, at=self._place)
            self.sheet.text_rows.add(self._row)

    def _end_spans(self) -> None:
        for top, left, bottom, right in self._spans:
            self.sheet.merge(top, left, min(bottom, self._row), right)
        self._spans = []


def _span(written: str | None) -> int:
    number = re.match(r"\s*([0-9]{1,4})", written or "")
    return min(max(int(number[1]), 1), limits.TABLE_COLUMNS) if number else 1
