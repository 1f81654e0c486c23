"""A PDF's words and rules, through PDFium."""

import ctypes
import math
from collections import Counter
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import partial
from itertools import groupby, pairwise
from operator import itemgetter
from typing import Any

import pypdfium2
from pypdfium2 import raw

from site_builder._internal.base import limits
from site_builder._internal.base.bounded import Bounds, within_bounds
from site_builder._internal.base.findings import LimitError, UnreadableError
from site_builder._internal.base.messages import later, say
from site_builder._internal.reading.formats.pdf.glyphs import Glyph, words_of
from site_builder._internal.reading.formats.pdf.page import Page, Stroke, Word
from site_builder._internal.reading.formats.pdf.turned import laid_level

Box = tuple[float, float, float, float]

BOUNDS = Bounds(limits.PDF_PAGE_SECONDS, limits.UNPACKED_PDF_BYTES, later("to unpack a PDF's page"))
_LEAST_TEXT_OVER_AN_IMAGE = 200
# Shares of a page. A smaller image is a logo, and a larger one may be the page itself.
_PICTURE, _SCAN = 0.1, 0.5
_THICKEST_RULE = 3
_JOINED_HYPHENS = "\x02\ufffe"


def read_pages(content: bytes) -> list[Page]:
    return within_bounds(partial(_pages, content), BOUNDS)


@contextmanager
def opened(content: bytes) -> Iterator[Any]:
    try:
        with pypdfium2.PdfDocument(content) as document:
            yield document
    except (pypdfium2.PdfiumError, ValueError) as error:
        if getattr(error, "err_code", None) in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
            raise UnreadableError(say("this PDF is locked with a password; save a copy without it")) from error
        raise UnreadableError(say("this PDF is damaged and cannot be read")) from error


def _pages(content: bytes) -> Iterator[Page]:
    with opened(content) as document:
        if len(document) > limits.PDF_PAGES:
            raise LimitError(say("{count} pages in a PDF", count=limits.PDF_PAGES))
        characters = 0
        for number, page in enumerate(document, start=1):
            with closing(page), closing(page.get_textpage()) as text:
                characters += text.count_chars()
                if characters > limits.TEXT_FILE_BYTES:
                    raise LimitError(say("{count} characters in a PDF", count=limits.TEXT_FILE_BYTES))
                yield _PageReader(page, text).read(number)


class _PageReader:
    def __init__(self, page: Any, text: Any) -> None:
        self._page, self._text = page, text
        self._count = text.count_chars()
        self._matrix = raw.FS_MATRIX()
        sampled = Counter(self._setting_of(index)[0] for index in range(0, self._count, self._count // 50 + 1))
        self._turns = round(max(sampled, key=sampled.__getitem__, default=0)) % 4
        self._edges: Box = page.get_bbox()
        self._level: list[Stroke] = []
        self._upright: list[Stroke] = []
        self._asides: list[str] = []
        self._image_area = 0.0
        self._pixels = 0
        self._unseen_texts = self._texts = 0

    def read(self, number: int) -> Page:
        _, _, width, height = self._upright_box(*self._edges)
        for index in range(raw.FPDFPage_CountObjects(self._page)):
            self._read_object(raw.FPDFPage_GetObject(self._page, index), pypdfium2.PdfMatrix())
        for index in range(raw.FPDFPage_GetAnnotCount(self._page)):
            self._read_annotation(raw.FPDFPage_GetAnnot(self._page, index))
        words = self._words()
        covered = self._image_area / max(width * height, 1)
        is_bare = sum(len(word.text) for word in words) < _LEAST_TEXT_OVER_AN_IMAGE
        # A scan may bear a stamp of real text, or the unseen text of somebody's OCR.
        is_scan = (covered > _SCAN and (is_bare or self._unseen_texts * 2 > self._texts)) or bool(covered and not words)
        if is_scan and self._pixels > limits.SCAN_PIXELS:
            raise LimitError(say("{count} pixels in a scanned page", count=limits.SCAN_PIXELS))
        return Page(number, width, height, words, self._level, self._upright, self._asides, is_scan, covered > _PICTURE)

    def _setting_of(self, index: int) -> tuple[float, float]:
        """A glyph's quarter turns clockwise, to within a few degrees, and its size. False italics change neither."""
        matrix = self._matrix
        raw.FPDFText_GetMatrix(self._text, index, matrix)
        a, b = matrix.a, matrix.b
        angle = math.atan2(-b, a)
        scale = abs(a * matrix.d - b * matrix.c) / (math.hypot(a, b) or 1)
        turns = round(angle / math.pi * 32) / 16 % 4 if math.isfinite(angle) else 0.0
        return turns, abs(raw.FPDFText_GetFontSize(self._text, index)) * scale

    def _upright_box(self, left: float, bottom: float, right: float, top: float) -> Box:
        """From the PDF's coordinates to those of the page held so that most of its text is level."""
        return self._turned(self._turns, left, bottom, right, top)

    def _turned(self, turns: int, left: float, bottom: float, right: float, top: float) -> Box:
        west, south, east, north = self._edges
        return (
            (left - west, north - top, right - west, north - bottom),
            (north - top, east - right, north - bottom, east - left),
            (east - right, bottom - south, east - left, top - south),
            (bottom - south, left - west, top - south, right - west),
        )[turns]

    def _glyphs(self) -> Iterator[tuple[float, Glyph]]:
        """Each with its quarter turns, and placed as on the page held so that it is level."""
        box, x, y = raw.FS_RECTF(), ctypes.c_double(), ctypes.c_double()
        after_space = after_gap = False
        for index in range(self._count):
            code = raw.FPDFText_GetUnicode(self._text, index)
            letter = chr(code) if 0 < code < 0xD800 or 0xE000 <= code <= 0x10FFFF else "\ufffd"
            if letter.isspace():
                after_gap = bool(raw.FPDFText_IsGenerated(self._text, index))
                after_space |= not after_gap
                continue
            raw.FPDFText_GetLooseCharBox(self._text, index, box)
            raw.FPDFText_GetCharOrigin(self._text, index, x, y)
            turns, size = self._setting_of(index)
            left, top, right, bottom = self._turned(round(turns) % 4, box.left, box.bottom, box.right, box.top)
            start, baseline, _, _ = self._turned(round(turns) % 4, x.value, y.value, x.value, y.value)
            # A font of drawn glyphs may have a scale of its own, which its size does not show.
            if not size * 0.02 < bottom - top < size * 3:
                size = bottom - top
            if math.isfinite(start + right + baseline + size) and size > 0:
                letter = "-" if letter in _JOINED_HYPHENS else letter
                yield turns, Glyph(letter, max(left, start), right, baseline, size, after_space, after_gap)
            after_space = after_gap = False

    def _words(self) -> list[Word]:
        """After the rules have been read: a heading may run upwards in its cell."""
        level: list[Glyph] = []
        in_cells: list[Word] = []
        for turns, passage in groupby(self._glyphs(), key=itemgetter(0)):
            glyphs = [glyph for _, glyph in passage]
            if turns == self._turns:
                level += glyphs
            elif turns.is_integer():
                words = [self._held_upright(word, int(turns)) for word in words_of(glyphs)]
                cells, others = laid_level(words, self._level, self._upright)
                in_cells += cells
                self._asides += [" ".join(word.text for word in others)] if others else []
            else:
                self._asides.append("".join(" " * glyph.after_space + glyph.text for glyph in glyphs).strip())
        return words_of(level) + in_cells

    def _held_upright(self, word: Word, turns: int) -> Word:
        """From the page held so that the word is level, a quarter turn at a time."""
        left, top, right, bottom = word[1:5]
        for held in range(turns, turns + (self._turns - turns) % 4):
            _, _, width, _ = self._turned(held % 4, *self._edges)
            left, top, right, bottom = top, width - right, bottom, width - left
        return word._replace(left=left, top=top, right=right, bottom=bottom)

    def _read_object(self, drawn: Any, outer: Any) -> None:
        kind = raw.FPDFPageObj_GetType(drawn)
        if kind == raw.FPDF_PAGEOBJ_TEXT:
            self._texts += 1
            self._unseen_texts += raw.FPDFTextObj_GetTextRenderMode(drawn) == raw.FPDF_TEXTRENDERMODE_INVISIBLE
            return
        own = raw.FS_MATRIX()
        raw.FPDFPageObj_GetMatrix(drawn, own)
        matrix = pypdfium2.PdfMatrix.from_raw(own).multiply(outer)
        if kind == raw.FPDF_PAGEOBJ_FORM:
            for index in range(raw.FPDFFormObj_CountObjects(drawn)):
                self._read_object(raw.FPDFFormObj_GetObject(drawn, index), matrix)
        elif kind == raw.FPDF_PAGEOBJ_IMAGE:
            across, down = ctypes.c_uint(), ctypes.c_uint()
            raw.FPDFImageObj_GetImagePixelSize(drawn, across, down)
            self._pixels += across.value * down.value
            self._image_area += abs(matrix.a * matrix.d - matrix.b * matrix.c)
        elif kind == raw.FPDF_PAGEOBJ_PATH:
            self._read_path(drawn, matrix)

    def _read_path(self, path: Any, matrix: Any) -> None:
        """A rule is a straight stroke, or a thin filled shape."""
        fill, stroke = ctypes.c_int(), ctypes.c_int()
        raw.FPDFPath_GetDrawMode(path, fill, stroke)
        x, y = ctypes.c_float(), ctypes.c_float()
        shapes: list[list[tuple[float, float]]] = []
        for index in range(raw.FPDFPath_CountSegments(path)):
            segment = raw.FPDFPath_GetPathSegment(path, index)
            raw.FPDFPathSegment_GetPoint(segment, x, y)
            if not shapes or raw.FPDFPathSegment_GetType(segment) == raw.FPDF_SEGMENT_MOVETO:
                shapes.append([])
            shapes[-1].append(matrix.on_point(x.value, y.value))
        for shape in shapes:
            for points in pairwise(shape) if stroke.value else [tuple(shape)] if fill.value else ():
                xs, ys = zip(*points, strict=True)
                self._add_rule(*self._upright_box(min(xs), min(ys), max(xs), max(ys)))

    def _add_rule(self, left: float, top: float, right: float, bottom: float) -> None:
        if not math.isfinite(left + top + right + bottom):
            return
        if bottom - top <= _THICKEST_RULE < right - left:
            self._level.append(Stroke((top + bottom) / 2, left, right))
        elif right - left <= _THICKEST_RULE < bottom - top:
            self._upright.append(Stroke((left + right) / 2, top, bottom))

    def _read_annotation(self, annotation: Any) -> None:
        kind, box = raw.FPDFAnnot_GetSubtype(annotation), raw.FS_RECTF()
        if kind == raw.FPDF_ANNOT_STRIKEOUT and raw.FPDFAnnot_GetRect(annotation, box):
            left, top, right, bottom = self._upright_box(box.left, box.bottom, box.right, box.top)
            self._add_rule(left, (top + bottom) / 2, right, (top + bottom) / 2)
        if kind not in (raw.FPDF_ANNOT_LINK, raw.FPDF_ANNOT_POPUP):
            key = b"V" if kind == raw.FPDF_ANNOT_WIDGET else b"Contents"
            text = (ctypes.c_ushort * raw.FPDFAnnot_GetStringValue(annotation, key, None, 0))()
            raw.FPDFAnnot_GetStringValue(annotation, key, text, len(text))
            if written := bytes(text).decode("utf-16-le", "replace").strip("\0 "):
                self._asides.append(written)
        raw.FPDFPage_CloseAnnot(annotation)
