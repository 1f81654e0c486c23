"""What xlrd passes over in an XLS: text boxes, pictures, charts, headers and footers, from the file's records."""

import io
import re
import struct
from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from xlrd.compdoc import CompDoc

from site_builder._internal.base import limits
from site_builder._internal.base.messages import say
from site_builder._internal.reading.formats.flow import Block, Figure, Part, paragraph_of
from site_builder._internal.reading.formats.pictures import Picture, Size
from site_builder._internal.reading.formats.styled_text import Run
from site_builder._internal.reading.formats.workbooks.floating import Anchors, Lengths, margin, margin_text

# Kinds of record.
_BEGIN, _END, _CONTINUE, _SHEET, _HEADER, _FOOTER, _MORE_MARGINS = 0x809, 0x0A, 0x3C, 0x85, 0x14, 0x15, 0x89C
_PICTURE_STORE, _DRAWING, _OBJECT, _TEXT = 0xEB, 0xEC, 0x5D, 0x1B6
_OTHER_PICTURES = (0x7F, 0xE9, 0x866)
# Kinds of object.
_CHART, _PICTURE, _COMMENT = 5, 8, 25
# Within a drawing: a shape's corners, the number of its picture, and WordArt's text.
_CORNERS = re.compile(rb"\x10\xf0\x12\0\0\0..(.{16})", re.DOTALL)
_PICTURE_NUMBER = re.compile(rb"\x0b\xf0.{4}(?:.{6}){0,60}?(?:\x04\x41|\x86\x41)(.{4})", re.DOTALL)
_WORD_ART = re.compile(rb"\x0b\xf0.{4}(?:.{6}){0,60}?\xc0[\x80\xc0]", re.DOTALL)
_FILE_START = re.compile(rb"\x89PNG\r\n|\xff\xd8\xff")


class _Record(NamedTuple):
    kind: int
    data: bytes


class OldShapes:
    """`encoding` is that of a workbook from before Excel 97, which has no Unicode."""

    def __init__(self, content: bytes, encoding: str | None) -> None:
        file = CompDoc(content, logfile=io.StringIO())
        self._stream: bytes = file.get_named_stream("Workbook") or file.get_named_stream("Book")
        self._encoding = encoding
        records = list(self._records(0))
        sheets = [
            (record.data[5], int.from_bytes(record.data[:4], "little")) for record in records if record[0] == _SHEET
        ]
        self._starts = [start for kind, start in sheets if kind == 0]
        self._chart_starts = [start for kind, start in sheets if kind == 2][: limits.SHEETS]
        self._pictures = list(_stored_pictures(_continued(records, _PICTURE_STORE)))

    def chart_sheets(self) -> Iterator[Part]:
        for number, start in enumerate(self._chart_starts, start=1):
            content = b"".join(record.data for record in self._records(start))
            yield Part(say("chart sheet {number}", number=number), [Figure(Picture(content, is_object=True))])

    def of_sheet(self, index: int, anchors: Anchors, widths: Lengths, heights: Lengths) -> Iterator[Part]:
        records = list(self._records(self._starts[index]))
        drawing, place = b"", (1, 1, 1)
        is_comment = False
        for position, (kind, data) in enumerate(records):
            after = (records[later] for later in range(position + 1, len(records)))
            if kind in (_DRAWING, _CONTINUE):
                drawing = data
            elif kind == _OBJECT:
                place, size = _corners_in(drawing, widths, heights)
                is_comment = data[4] == _COMMENT
                yield from anchors.parts(self._figures(data[4], drawing, size, after), *place)
                drawing = b""
            elif kind == _TEXT and not is_comment:
                yield from anchors.parts(paragraph_of([Run(_text_after(data, after))]), *place)
            elif kind in _OTHER_PICTURES:
                content = data + b"".join(each.data for each in takewhile(lambda each: each.kind == _CONTINUE, after))
                yield Part(say("background picture"), [Figure(Picture(_file_in(content)))])
            else:
                yield from self._margins(kind, data)

    def _figures(self, kind: int, drawing: bytes, size: Size | None, after: Iterator[_Record]) -> Iterator[Block]:
        numbered = _PICTURE_NUMBER.search(drawing)
        number = int.from_bytes(numbered[1], "little") if numbered else 0
        if kind == _CHART:
            content = b"".join(
                record.data for record in takewhile(lambda each: each.kind not in (_END, _OBJECT), after)
            )
            yield Figure(Picture(content, size, is_object=True))
        elif 0 < number <= len(self._pictures):
            yield Figure(Picture(self._pictures[number - 1], size))
        elif kind == _PICTURE or _WORD_ART.search(drawing):
            yield Figure(Picture(drawing, is_object=True))

    def _margins(self, kind: int, data: bytes) -> Iterator[Part]:
        if kind in (_HEADER, _FOOTER) and data:
            text = data[1:].decode(self._encoding, "replace") if self._encoding else _decoded(data[2:])
            yield margin(margin_text(text), is_header=kind == _HEADER)
        elif kind == _MORE_MARGINS and len(data) > 38:
            # The header and footer of even pages, and then of the first.
            at = 38
            for number, length in enumerate(struct.unpack_from("<4H", data, 30)):
                if length:
                    end = at + 3 + length * (1 + data[at + 2] % 2)
                    yield margin(margin_text(_decoded(data[at + 2 : end])), is_header=number % 2 == 0)
                    at = end

    def _records(self, at: int) -> Iterator[_Record]:
        """Of the workbook's common part or of one sheet, with the charts within it."""
        depth = 0
        while at + 4 <= len(self._stream):
            kind, length = struct.unpack_from("<HH", self._stream, at)
            yield _Record(kind, self._stream[at + 4 : at + 4 + length])
            at, depth = at + 4 + length, depth + (kind == _BEGIN) - (kind == _END)
            if depth <= 0:
                return


def _continued(records: Sequence[_Record], kind: int) -> bytes:
    pieces, is_within = [], False
    for record in records:
        is_within = record.kind == kind or (is_within and record.kind == _CONTINUE)
        pieces += [record.data] if is_within else []
    return b"".join(pieces)


def _stored_pictures(store: bytes) -> Iterator[bytes]:
    at = 0
    while at + 8 <= len(store):
        version, kind, length = struct.unpack_from("<HHI", store, at)
        if kind == 0xF007:
            yield _file_in(store[at + 8 : at + 8 + length])
        is_container = version & 0xF == 0xF
        at += 8 if is_container else 8 + length


def _file_in(stored: bytes) -> bytes:
    start = _FILE_START.search(stored[:300])
    return stored[start.start() :] if start else stored


def _corners_in(drawing: bytes, widths: Lengths, heights: Lengths) -> tuple[tuple[int, int, int], Size | None]:
    """Its first row, first column and last row, and its size. A corner is so many 1024ths and 256ths into its cell."""
    found = _CORNERS.search(drawing)
    if not found:
        return (1, 1, 1), None
    left, left_part, top, top_part, right, right_part, bottom, bottom_part = struct.unpack("<8H", found[1])
    left, top, right, bottom = left + 1, top + 1, right + 1, bottom + 1
    width = widths.between(left, right) + (widths.of(right) * right_part - widths.of(left) * left_part) / 1024
    height = heights.between(top, bottom) + (heights.of(bottom) * bottom_part - heights.of(top) * top_part) / 256
    return (top, left, bottom), (width, height)


def _text_after(head: bytes, after: Iterator[_Record]) -> str:
    length, text = int.from_bytes(head[10:12], "little"), ""
    while len(text) < length and (record := next(after, None)) and record.kind == _CONTINUE:
        text += _decoded(record.data)
    return text[:length]


def _decoded(flagged: bytes) -> str:
    """The first byte says whether a letter takes two."""
    return flagged[1:].decode("utf-16-le" if flagged[:1] and flagged[0] % 2 else "latin-1", "replace")
