"""What is drawn on a page, with its position: texts, images, rules and other shapes."""

import ctypes
import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import pypdfium2
from pypdfium2 import raw

from site_builder._internal.reading.formats.pdf.page import Stroke
from site_builder._internal.reading.formats.pdf.paper import Box, Paper

_THICKEST_RULE = 3
_CORNERS_OF_A_RECTANGLE = 5

Points = list[tuple[float, float]]


class Drawn(NamedTuple):
    """`handle` is PDFium's."""

    handle: Any
    box: Box
    pixels: int = 0


class Objects:
    def __init__(self, page: Any, paper: Paper, fields: Sequence[Box]) -> None:
        self._paper = paper
        self._fields: Sequence[Box] = ()
        self.texts: list[Drawn] = []
        # Set to paint nothing, as the text that OCR lays over a scan is.
        self.unpainted: list[Drawn] = []
        self.images: list[Drawn] = []
        self.level: list[Stroke] = []
        self.upright: list[Stroke] = []
        self.outlines: list[Points] = []
        count = raw.FPDFPage_CountObjects(page)
        for index in range(count):
            # A form's fields have been painted as the last object. Their frames are no table's rules.
            self._fields = fields if index == count - 1 else ()
            self._read(raw.FPDFPage_GetObject(page, index), pypdfium2.PdfMatrix())

    def add_rule(self, box: Box) -> None:
        if not math.isfinite(sum(box)):
            return
        if box.height <= _THICKEST_RULE < box.width:
            self.level.append(Stroke((box.top + box.bottom) / 2, box.left, box.right))
        elif box.width <= _THICKEST_RULE < box.height:
            self.upright.append(Stroke((box.left + box.right) / 2, box.top, box.bottom))

    def _read(self, drawn: Any, outer: Any) -> None:
        kind = raw.FPDFPageObj_GetType(drawn)
        if kind == raw.FPDF_PAGEOBJ_TEXT:
            is_unpainted = raw.FPDFTextObj_GetTextRenderMode(drawn) == raw.FPDF_TEXTRENDERMODE_INVISIBLE
            (self.unpainted if is_unpainted else self.texts).append(Drawn(drawn, self._box_of(drawn, outer)))
        elif kind == raw.FPDF_PAGEOBJ_IMAGE:
            across, down = ctypes.c_uint(), ctypes.c_uint()
            raw.FPDFImageObj_GetImagePixelSize(drawn, across, down)
            self.images.append(Drawn(drawn, self._box_of(drawn, outer), across.value * down.value))
        elif kind in (raw.FPDF_PAGEOBJ_FORM, raw.FPDF_PAGEOBJ_PATH):
            own = raw.FS_MATRIX()
            raw.FPDFPageObj_GetMatrix(drawn, own)
            matrix = pypdfium2.PdfMatrix.from_raw(own).multiply(outer)
            if kind == raw.FPDF_PAGEOBJ_PATH:
                self._read_path(drawn, matrix)
                return
            for index in range(raw.FPDFFormObj_CountObjects(drawn)):
                self._read(raw.FPDFFormObj_GetObject(drawn, index), matrix)

    def _box_of(self, drawn: Any, outer: Any) -> Box:
        """The part of it that is on the page."""
        sides = [ctypes.c_float() for _ in range(4)]
        raw.FPDFPageObj_GetBounds(drawn, *sides)
        box = self._paper.box(*outer.on_rect(*(side.value for side in sides)))
        return box.shared(self._paper.whole) if math.isfinite(sum(box)) else Box(0, 0, 0, 0)

    def _read_path(self, path: Any, matrix: Any) -> None:
        """A rule is a straight stroke, or a thin filled shape."""
        fill, stroke = ctypes.c_int(), ctypes.c_int()
        raw.FPDFPath_GetDrawMode(path, fill, stroke)
        x, y = ctypes.c_float(), ctypes.c_float()
        shapes: list[Points] = []
        for index in range(raw.FPDFPath_CountSegments(path)):
            segment = raw.FPDFPath_GetPathSegment(path, index)
            raw.FPDFPathSegment_GetPoint(segment, x, y)
            if not shapes or raw.FPDFPathSegment_GetType(segment) == raw.FPDF_SEGMENT_MOVETO:
                shapes.append([])
            shapes[-1].append(matrix.on_point(x.value, y.value))
        self.outlines += [shape for shape in shapes if len(shape) > _CORNERS_OF_A_RECTANGLE]
        for shape in shapes:
            for points in pairwise(shape) if stroke.value else [tuple(shape)] if fill.value else ():
                xs, ys = zip(*points, strict=True)
                box = self._paper.box(min(xs), min(ys), max(xs), max(ys))
                if not any(field.around(box).area <= field.area * 1.1 for field in self._fields):
                    self.add_rule(box)
