"""What flows down a text document or a web page, whatever its format: paragraphs, tables and pictures."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from site_builder._internal.base.findings import Place
from site_builder._internal.reading.formats.pictures import Picture
from site_builder._internal.reading.formats.styled_text import Run


class Paragraph(NamedTuple):
    """Its text may have tabs and line breaks. Here as below, only a format with lines of its own gives a `place`."""

    runs: list[Run]
    place: Place | None = None

    @property
    def text(self) -> str:
        return "".join(run.text for run in self.runs)


class TableCell(NamedTuple):
    blocks: list["Block"]
    rows: int = 1
    columns: int = 1


class Table(NamedTuple):
    """As in HTML, a row lacks the cells that others span."""

    rows: list[list[TableCell]]


class Figure(NamedTuple):
    picture: Picture
    place: Place | None = None


class Part(NamedTuple):
    """What stands outside the main text, with the `name` by which a person finds it: "footnote 2"."""

    name: str
    blocks: list["Block"]
    is_comment: bool = False
    is_head: bool = False


Block = Paragraph | Table | Figure | Part


def blocks_of(content: Iterable[Run | Block]) -> list[Block]:
    """Runs that follow each other become a paragraph."""
    blocks: list[Block] = []
    for are_runs, group in groupby(content, key=lambda each: isinstance(each, Run)):
        items = list(group)
        if are_runs:
            blocks += paragraph_of(items)
        else:
            blocks += [each for each in items if not isinstance(each, Run)]
    return blocks


def paragraph_of(content: Iterable[Run | Block]) -> list[Block]:
    """One paragraph of all the runs, unless they are blank, and after it whatever is anchored among them."""
    items = list(content)
    paragraph = Paragraph([each for each in items if isinstance(each, Run)])
    anchored = [each for each in items if not isinstance(each, Run)]
    return [paragraph, *anchored] if paragraph.text.strip() else anchored


def footnote(name: str, number: int, blocks: list[Block]) -> tuple[Run, Part]:
    """The mark for the text, and the note, which starts with the same mark."""
    mark = Run(str(number), is_raised=True)
    if blocks and isinstance(blocks[0], Paragraph):
        blocks = [Paragraph([mark, Run(" "), *blocks[0].runs]), *blocks[1:]]
    return mark, Part(name, blocks)


def figures_and_words(blocks: Iterable[Block]) -> tuple[list[Block], list[Block]]:
    """A shape's pictures stand in the flow, and its words in a text box."""
    figures: list[Block] = []
    words: list[Block] = []
    for block in blocks:
        (figures if isinstance(block, Figure) else words).append(block)
    return figures, words


def each_once(parts: Iterable[Part]) -> list[Part]:
    """Sections often have the same header."""
    return list({_key_of(part.blocks): part for part in parts}.values())


def _key_of(block: object) -> object:
    return tuple(map(_key_of, block)) if isinstance(block, list | tuple) else block


def text_of(blocks: Iterable[Block]) -> str:
    return " ".join(block.text for block in blocks if isinstance(block, Paragraph))


def split_runs(runs: Iterable[Run], separator: str) -> Iterator[list[Run]]:
    piece: list[Run] = []
    for run in runs:
        first, *others = re.split(separator, run.text)
        piece.append(run._replace(text=first))
        for text in others:
            yield piece
            piece = [run._replace(text=text)]
    yield piece


def list_number(number: int, style: str) -> str:
    """`style` is how the first item is numbered: 1, a, A, i or I."""
    if style in ("a", "A") and 0 < number <= 26:
        return chr(ord(style) + number - 1)
    if style in ("i", "I") and 0 < number < 40:
        roman = "x" * (number // 10) + ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")[number % 10]
        return roman if style == "i" else roman.upper()
    return str(number)
