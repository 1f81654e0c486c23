"""What was added over a page: filled form fields, typed text, stamps, comments and strokes through words."""

import ctypes
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from pypdfium2 import raw

# These show their content on the page. The others only mark what is there, or open at a click.
_PAINTED = (
    raw.FPDF_ANNOT_WIDGET,
    raw.FPDF_ANNOT_FREETEXT,
    raw.FPDF_ANNOT_STAMP,
    raw.FPDF_ANNOT_INK,
    raw.FPDF_ANNOT_WATERMARK,
)
_UNSEEN = raw.FPDF_ANNOT_FLAG_HIDDEN


class Annotation(NamedTuple):
    """`sides` are in the PDF's own coordinates."""

    text: str
    sides: tuple[float, float, float, float]
    is_field: bool
    is_strike: bool


def take_annotations(page: Any) -> tuple[list[Annotation], bool]:
    """Those that show, and whether some have become a part of the page, which must then be loaded again."""
    found, is_painted = [], False
    for index in range(raw.FPDFPage_GetAnnotCount(page)):
        annotation = raw.FPDFPage_GetAnnot(page, index)
        kind, flags, rect = raw.FPDFAnnot_GetSubtype(annotation), raw.FPDFAnnot_GetFlags(annotation), raw.FS_RECTF()
        if not flags & _UNSEEN and kind not in (raw.FPDF_ANNOT_LINK, raw.FPDF_ANNOT_POPUP):
            raw.FPDFAnnot_GetRect(annotation, rect)
            (left, right), (bottom, top) = sorted((rect.left, rect.right)), sorted((rect.bottom, rect.top))
            is_field, is_strike = kind == raw.FPDF_ANNOT_WIDGET, kind == raw.FPDF_ANNOT_STRIKEOUT
            text = _value_of(annotation, page) if is_field else _string(annotation, b"Contents")
            found.append(Annotation(text, (left, bottom, right, top), is_field, is_strike))
            is_painted |= kind in _PAINTED
        if kind not in _PAINTED:
            raw.FPDFAnnot_SetFlags(annotation, flags | _UNSEEN)
        raw.FPDFPage_CloseAnnot(annotation)
    return found, is_painted and raw.FPDFPage_Flatten(page, raw.FLAT_NORMALDISPLAY) == raw.FLATTEN_SUCCESS


def _value_of(field: Any, page: Any) -> str:
    """A tick box has a state, and its value is the name of one. A field may have its value from its parent."""
    if raw.FPDFAnnot_HasKey(field, b"AS"):
        return ""
    form = page.pdf.formenv
    return _string(field, b"V") or (_fetched(partial(raw.FPDFAnnot_GetFormFieldValue, form, field)) if form else "")


def _string(annotation: Any, key: bytes) -> str:
    return _fetched(partial(raw.FPDFAnnot_GetStringValue, annotation, key))


def _fetched(fetch: Callable[[Any, int], int]) -> str:
    text = (ctypes.c_ushort * fetch(None, 0))()
    fetch(text, len(text))
    return bytes(text).decode("utf-16-le", "replace").strip("\0 ")
