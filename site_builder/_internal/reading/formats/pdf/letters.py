"""A page's letters as PDFium decodes them, without those that do not show."""

import ctypes
import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from pypdfium2 import raw

from site_builder._internal.reading.formats.pdf.glyphs import Glyph
from site_builder._internal.reading.formats.pdf.paper import Box, Paper
from site_builder._internal.reading.formats.pdf.sight import Sight, has_glyphs, paints_through

_JOINED_HYPHENS = "\x02\ufffe"
# Control characters, the replacement character, and the private ones in which symbol fonts keep their signs.
_NO_LETTER = re.compile("[\x00-\x1f\x7f-\x9f\ue000-\uf8ff\ufffd]")
_SYMBOL = re.compile("(?![\uf030-\uf039])[\ue000-\uf8ff]")
_RARE_SIGNS = frozenset("!\"#$&'*<>@\\^`")


class Letter(NamedTuple):
    """`glyph` is placed as on the page held so that it is level, and `box` as on the page held for most text."""

    glyph: Glyph
    turns: float
    box: Box
    text_object: Any
    font: bytes
    is_decoded: bool


def usual_turns(text: Any) -> int:
    count, matrix = text.count_chars(), raw.FS_MATRIX()
    sampled = Counter(_setting_of(text, index, matrix)[0] for index in range(0, count, count // 50 + 1))
    return round(max(sampled, key=sampled.__getitem__, default=0)) % 4


def seen_letters(text: Any, paper: Paper, sight: Sight) -> list[Letter]:
    """A word counts whole if any of it shows, so that no price loses a digit."""
    seen: list[Letter] = []
    is_after_unseen = False
    for word in _runs(list(_letters(text, paper)), by_object=True):
        if not _shows(word, paper, sight):
            # A space in an undecodable font is such a word too.
            is_after_unseen = word[0].glyph.after_space or word[0].glyph.after_gap or not word[0].is_decoded
            continue
        first = word[0]._replace(glyph=word[0].glyph._replace(after_space=True)) if is_after_unseen else word[0]
        seen += [first, *word[1:]]
        is_after_unseen = False
    return seen


def _undecoded(letters: Sequence[Letter]) -> list[Letter]:
    """Those that could be an amount, or a part of one. A bullet or a ligature could not."""
    if all(letter.is_decoded for letter in letters):
        return []
    found: list[Letter] = []
    baseline = math.inf
    for word in _runs(letters, by_object=False):
        lost = [letter for letter in word if not letter.is_decoded]
        rest = "".join(letter.glyph.text for letter in word if letter.is_decoded)
        starts_line = abs(word[0].glyph.baseline - baseline) > word[0].glyph.size / 2
        baseline = word[0].glyph.baseline
        is_one_sign = len({letter.glyph.text for letter in lost}) == 1 and not re.search("[0-9]", rest)
        if lost and not (is_one_sign and (starts_line or len(rest) > 1 or _SYMBOL.match(lost[0].glyph.text))):
            found += lost
    return found


def parted(letters: Sequence[Letter]) -> tuple[list[Letter], list[Letter]]:
    """The letters to read, with a blot for each that is lost, and the lost ones that could matter."""
    by_font: dict[bytes, list[Letter]] = {}
    for letter in letters:
        by_font.setdefault(letter.font, []).append(letter)
    garbled = {font for font, own in by_font.items() if _is_garbled(own)}
    marked = [letter._replace(is_decoded=False) if letter.font in garbled else letter for letter in letters]
    legible = [
        letter._replace(glyph=letter.glyph._replace(text="\ufffd")) if _NO_LETTER.match(letter.glyph.text) else letter
        for letter in marked
        if letter.font not in garbled
    ]
    return legible, _undecoded(marked)


def _is_garbled(letters: Sequence[Letter]) -> bool:
    """A font with no map to Unicode numbers its glyphs as they come, from 1 or from "!"."""
    texts = [letter.glyph.text for letter in letters]
    lost, rare = list(filter(_NO_LETTER.match, texts)), [text for text in texts if text in _RARE_SIGNS]
    return len(lost) > len(texts) * 0.3 or (len(set(rare)) > 3 and len(lost) + len(rare) > len(texts) * 0.15)


def _shows(word: Sequence[Letter], paper: Paper, sight: Sight) -> bool:
    text = word[0].text_object
    if raw.FPDFTextObj_GetTextRenderMode(text) == raw.FPDF_TEXTRENDERMODE_INVISIBLE:
        return False
    box = word[0].box.around(word[-1].box)
    if sight.shows_text(box):
        return True
    is_on_page = box.shared(paper.whole).area > 0
    return is_on_page and (paints_through(text) or not has_glyphs(text, "".join(each.glyph.text for each in word)))


def _runs(letters: Sequence[Letter], *, by_object: bool) -> Iterator[list[Letter]]:
    number = 0

    def run_of(letter: Letter) -> tuple[int, bytes]:
        nonlocal number
        number += letter.glyph.after_space or letter.glyph.after_gap
        return number, bytes(letter.text_object) if by_object else b""

    return (list(run) for _, run in groupby(letters, key=run_of))


def _letters(text: Any, paper: Paper) -> Iterator[Letter]:
    rect, matrix, x, y = raw.FS_RECTF(), raw.FS_MATRIX(), ctypes.c_double(), ctypes.c_double()
    held = [paper._replace(turns=turns) for turns in range(4)]
    after_space = after_gap = False
    for index in range(text.count_chars()):
        code = raw.FPDFText_GetUnicode(text, index)
        # The halves of an emoji are signs, not lost letters.
        letter = "•" if 0xD800 <= code < 0xE000 else chr(code) if code <= 0x10FFFF else "\ufffd"
        is_mapped = raw.FPDFText_HasUnicodeMapError(text, index) != 1
        if letter.isspace() and (is_mapped or letter == " "):
            after_gap = bool(raw.FPDFText_IsGenerated(text, index))
            after_space |= not after_gap
            continue
        letter = "-" if is_mapped and letter in _JOINED_HYPHENS else letter
        raw.FPDFText_GetLooseCharBox(text, index, rect)
        raw.FPDFText_GetCharOrigin(text, index, x, y)
        turns, size = _setting_of(text, index, matrix)
        own, sides = held[round(turns) % 4], (rect.left, rect.bottom, rect.right, rect.top)
        box, origin = own.box(*sides), own.box(x.value, y.value, x.value, y.value)
        # A font of drawn glyphs may have a scale of its own, which its size does not show.
        if not size * 0.02 < box.height < size * 3:
            size = box.height
        if math.isfinite(origin.left + origin.top + sum(box) + size) and size > 0:
            glyph = Glyph(letter, max(box.left, origin.left), box.right, origin.top, size, after_space, after_gap)
            is_decoded = is_mapped and not _NO_LETTER.match(letter)
            on_page = box if own.turns == paper.turns else paper.box(*sides)
            drawn = raw.FPDFText_GetTextObject(text, index)
            yield Letter(glyph, turns, on_page, drawn, bytes(raw.FPDFTextObj_GetFont(drawn)), is_decoded)
        after_space = after_gap = False


def _setting_of(text: Any, index: int, matrix: Any) -> tuple[float, float]:
    """A glyph's quarter turns clockwise, to within a few degrees, and its size. False italics change neither."""
    raw.FPDFText_GetMatrix(text, index, matrix)
    a, b = matrix.a, matrix.b
    angle = math.atan2(-b, a)
    scale = abs(a * matrix.d - b * matrix.c) / (math.hypot(a, b) or 1)
    turns = round(angle / math.pi * 32) / 16 % 4 if math.isfinite(angle) else 0.0
    return turns, abs(raw.FPDFText_GetFontSize(text, index)) * scale
