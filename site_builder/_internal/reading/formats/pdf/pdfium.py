"""A PDF's pages as a person sees them, through PDFium."""

import sys
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from functools import lru_cache, partial
from itertools import groupby
from typing import Any

import pypdfium2
from pypdfium2 import raw

from site_builder._internal.base import limits
from site_builder._internal.base.bounded import Bounds, within_bounds
from site_builder._internal.base.findings import LimitError, UnreadableError
from site_builder._internal.base.messages import later, say
from site_builder._internal.reading.formats.pdf.annotations import Annotation, take_annotations
from site_builder._internal.reading.formats.pdf.glyphs import words_of
from site_builder._internal.reading.formats.pdf.letters import Letter, parted, seen_letters, usual_turns
from site_builder._internal.reading.formats.pdf.objects import Objects
from site_builder._internal.reading.formats.pdf.page import Page, Sighting, Word
from site_builder._internal.reading.formats.pdf.paper import Box, Paper
from site_builder._internal.reading.formats.pdf.sight import Sight
from site_builder._internal.reading.formats.pdf.turned import laid_level
from site_builder._internal.reading.formats.pdf.unread import Onlooker
from site_builder._internal.reading.formats.pictures import digest_of

_BOUNDS = Bounds(limits.PDF_PAGE_SECONDS, limits.UNPACKED_PDF_BYTES, later("to unpack a PDF's page"))
_LEAST_TEXT_OVER_AN_IMAGE = 200
# An image that covers more of a page may be the page itself.
_SCAN = 0.5
_LETTERS_IN_A_FIELD = 10


def read_pages(content: bytes) -> list[Page]:
    return [page for page in within_bounds(partial(_pages, content), _BOUNDS) if page]


if sys.platform == "emscripten":
    # The page check-list/ reads the same files again after each answer, and this is most of its time.
    read_pages = lru_cache(maxsize=16)(read_pages)


@contextmanager
def opened(content: bytes) -> Iterator[Any]:
    try:
        with pypdfium2.PdfDocument(content) as document:
            yield document
    except (pypdfium2.PdfiumError, ValueError) as error:
        if getattr(error, "err_code", None) in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
            raise UnreadableError(say("this PDF is locked with a password; save a copy without it")) from error
        raise UnreadableError(say("this PDF is damaged and cannot be read")) from error


def _pages(content: bytes) -> Iterator[Page | None]:
    """None ends a step of the work on a page, so that each step has its own time."""
    with opened(content) as document:
        if len(document) > limits.PDF_PAGES:
            raise LimitError(say("{count} pages in a PDF", count=limits.PDF_PAGES))
        if raw.FPDF_GetFormType(document) == raw.FORMTYPE_ACRO_FORM:
            document.init_forms()
        characters = 0
        letterhead: set[tuple[int, ...]] = set()
        for index in range(len(document)):
            page = document[index]
            annotations, has_changed = take_annotations(page)
            if has_changed:
                page.close()
                page = document[index]
            with closing(page):
                text = page.get_textpage()
                characters += text.count_chars()
                if characters > limits.TEXT_FILE_BYTES:
                    raise LimitError(say("{count} characters in a PDF", count=limits.TEXT_FILE_BYTES))
                yield from _PageReader(page, text, annotations).read(index + 1, letterhead)


class _PageReader:
    def __init__(self, page: Any, text: Any, annotations: Sequence[Annotation]) -> None:
        self._page, self._text, self._annotations = page, text, annotations
        self._paper = Paper(page.get_bbox(), usual_turns(text))
        self._objects = Objects(page, self._paper, [self._paper.box(*a.sides) for a in annotations if a.is_field])
        self._asides: list[str] = []
        for box in (self._paper.box(*each.sides) for each in annotations if each.is_strike):
            middle = (box.top + box.bottom) / 2
            self._objects.add_rule(box._replace(top=middle, bottom=middle))

    def read(self, number: int, letterhead: set[tuple[int, ...]]) -> Iterator[Page | None]:
        objects, whole = self._objects, self._paper.whole
        page = Page(number, whole.width, whole.height, [], objects.level, objects.upright, self._asides)
        covered = sum(image.box.area for image in objects.images) / max(whole.area, 1)
        # A scan may bear the unseen text of somebody's OCR.
        if (covered and not objects.texts) or (covered > _SCAN and len(objects.unpainted) > len(objects.texts)):
            yield self._scan(page)
            return
        sight = Sight(self._page, self._paper, objects)
        yield None
        if sight.draw_with_text():
            self._text = self._page.get_textpage()
        yield None
        sight.draw_without_text()
        yield None
        letters = seen_letters(self._text, self._paper, sight)
        legible, lost = parted(letters)
        words = self._words(legible)
        words += self._words_of_fields(words)
        yield None
        onlooker = Onlooker(self._page, self._paper, objects, sight, words)
        sightings = [*onlooker.sightings(letterhead, is_first_page=number == 1), *_lost(lost)]
        page = page._replace(words=words, sightings=sightings)
        # It may also bear a stamp of real text.
        is_bare = len(letters) < _LEAST_TEXT_OVER_AN_IMAGE and any(each.digest for each in sightings)
        yield self._scan(page) if (covered > _SCAN and is_bare) or (covered and not letters) else page

    def _scan(self, page: Page) -> Page:
        if sum(image.pixels for image in self._objects.images) > limits.SCAN_PIXELS:
            raise LimitError(say("{count} pixels in a scanned page", count=limits.SCAN_PIXELS))
        return page._replace(is_scan=True)

    def _words(self, letters: Sequence[Letter]) -> list[Word]:
        """A heading may run upwards in its cell."""
        level, in_cells = [], []
        for turns, passage in groupby(letters, key=lambda letter: letter.turns):
            glyphs = [letter.glyph for letter in passage]
            if turns == self._paper.turns:
                level += glyphs
            elif turns.is_integer():
                words = [self._held_upright(word, int(turns)) for word in words_of(glyphs)]
                cells, others = laid_level(words, self._objects.level, self._objects.upright)
                in_cells += cells
                self._asides += [" ".join(word.text for word in others)] if others else []
            else:
                self._asides.append("".join(" " * glyph.after_space + glyph.text for glyph in glyphs).strip())
        return words_of(level) + in_cells

    def _held_upright(self, word: Word, turns: int) -> Word:
        """From the page held so that the word is level, a quarter turn at a time."""
        left, top, right, bottom = word[1:5]
        for held in range(turns, turns + (self._paper.turns - turns) % 4):
            width = self._paper._replace(turns=held % 4).whole.width
            left, top, right, bottom = top, width - right, bottom, width - left
        return word._replace(left=left, top=top, right=right, bottom=bottom)

    def _words_of_fields(self, words: Sequence[Word]) -> list[Word]:
        """Values that the file leaves to the viewer to draw. Any other annotation's unshown text is an aside."""
        added = []
        for annotation in (each for each in self._annotations if each.text):
            box = self._paper.box(*annotation.sides)
            within = "".join(word.text for word in words if box.shared(Box(*word[1:5])).area)
            if "".join(annotation.text.split()) in within:
                continue
            if annotation.is_field and not within:
                middle, half = (box.top + box.bottom) / 2, _LETTERS_IN_A_FIELD / 2
                right = min(box.left + half * len(annotation.text), box.right)
                added += [Word(annotation.text, box.left, middle - half, right, middle + half)] if box.area else []
            else:
                self._asides.append(annotation.text)
        return added


def _lost(letters: Sequence[Letter]) -> list[Sighting]:
    """One for all of a page's undecodable text. Codes mean nothing outside their font, so widths count too."""
    if not letters:
        return []
    shapes = [(letter.glyph.text, round(letter.box.width / letter.glyph.size, 1)) for letter in letters]
    return [Sighting("text", letters[0].box, digest_of(repr(shapes).encode()))]
