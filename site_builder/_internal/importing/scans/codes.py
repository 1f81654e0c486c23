"""Tariffs' codes among a scan's words. Tesseract expects words, so it often misreads a code's digit."""

import re
from collections.abc import Iterator, Sequence

from site_builder._internal.base.messages import say
from site_builder._internal.importing.scans.ocr import ReadWord

# "DD3", "(DMP4)", and as misread: "DMPA4", "DDY", "DD>", "DD"
_CODE = re.compile(
    r"""(?P<before>[„(]?)
        (?P<letters> DMP | DSS | DD | [DM] (?= [^0-9\s]?[0-9] | [IÍl]\b ) )
        (?: [^0-9\s]? (?P<digits>[0-9]{1,2}) [A-ZÍ?]? [<>!“"]? | (?P<like> [^0-9\s,)]{0,2}? ) )
        (?P<after>[,:)]?)""",
    re.VERBOSE,
)
_LOOK_ALIKES = dict(zip("IÍl]|!Z?AÁSGBY", "11111122445689", strict=True))
_SKIPS = {f"{digit - 1}{digit + 1}": str(digit) for digit in range(2, 9)}
_LEGIBLE = 60


def codes_among(words: Sequence[ReadWord]) -> Iterator[tuple[int, str, str | None]]:
    """Each code's index, its mended text, and the doubt of it. A lost number is counted from the codes beside it."""
    codes = [(index, code) for index, word in enumerate(words) if (code := _CODE.fullmatch(word.text))]
    before: dict[str, int] = {}
    for (index, code), following in zip(codes, [*(code for _, code in codes[1:]), None], strict=False):
        letters = code["letters"]
        after = _number(following) if following and following["letters"] == letters else None
        if (number := _in_sequence(code, before.get(letters), after)) is not None:
            before[letters] = number
            digits = code["digits"] if code["digits"] and int(code["digits"]) == number else number
            text = f"{code['before']}{letters}{digits}{code['after']}"
            yield index, text, None if text == code[0] else say('the document reads "{text}"', text=code[0])


def bare_codes_among(words: Sequence[ReadWord]) -> Iterator[tuple[int, str, str]]:
    """A tariff's code may be a lone digit. What is illegible between 2 and 4, in a row or a column, is 3."""
    short = [(index, word) for index, word in enumerate(words) if len(word.text) < 3]
    for index, word in short:
        if word.confidence < _LEGIBLE and not word.text.isdigit():
            for axis in (0, 1):
                in_line = [each for _, each in short if _are_in_line(each, word, axis)]
                at = in_line.index(word)
                if 0 < at < len(in_line) - 1 and (beside := in_line[at - 1].text + in_line[at + 1].text) in _SKIPS:
                    yield index, _SKIPS[beside], say('the document reads "{text}"', text=word.text)


def _are_in_line(one: ReadWord, other: ReadWord, axis: int) -> bool:
    return one.box[axis] < other.box[axis + 2] and other.box[axis] < one.box[axis + 2]


def _in_sequence(code: re.Match[str], before: int | None, after: int | None) -> int | None:
    number = _number(code)
    # A 7 that is read as 2 would give its table one code twice.
    if (before, number, after) == (6, 2, 8):
        return 7
    if number is not None:
        return number
    if after and after > 1:
        return after - 1
    # Bare letters may name the whole group: "sadzby DD".
    return before + 1 if before and code["like"] else None


def _number(code: re.Match[str]) -> int | None:
    digits = code["digits"] or _LOOK_ALIKES.get(code["like"][:1])
    return int(digits) if digits else None
