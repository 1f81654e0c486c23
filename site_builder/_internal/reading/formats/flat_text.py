"""Tables in text that has lost its columns, as when it is copied from a PDF: only the order of the words is left."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from site_builder._internal.base.findings import Place
from site_builder._internal.base.messages import say
from site_builder._internal.reading.formats.grid import Cell, Sheet
from site_builder._internal.reading.tables.headings import Facets, is_dash, likely_facets, role_of
from site_builder._internal.reading.tables.topics import other_measure, topic_of
from site_builder._internal.reading.vocabulary import PRICE_WORDS, fold, pattern_of

# OCR takes 0 for O and 1 for l or I.
_DECIMAL = re.compile(r"(?=.*[0-9])[0-9OolI]{1,4}[,.][0-9OolI]{1,8}(?:€|\*+)?[“\"]?")
_ONE_CODE = r"(?: [A-Z]{1,3} [0-9]{1,2} [A-Za-z]? | (?:DD?|DMP|M|TO) (?: \ [0-9]{1,2} | [lI] ) )"
_CODE = re.compile(
    rf"""
    [„"]? (?: (?i: tarifa | sadzba | tarifná\ skupina ) \  )?
    (?P<code> {_ONE_CODE} (?: (?: ,\ ? | \ a\  | \ a[žz]\  | \ ?[-–]\ ? ) {_ONE_CODE} ){{0,12}}     # DD5, DD6
              (?: \ ?\( [^()]{{1,60}} \) )?                                                         # M1 (Mini)
            | (?P<number> [0-9]{{1,3}} | 7O[0-9] ) )
    (?= \  | $ )
    """,
    re.VERBOSE,
)
_UNIT = re.compile(r"(?:€|eur\w?) ?(?:/|za )", re.IGNORECASE)
_YEARLY_CONSUMPTION = re.compile(r"\brocn\w+(?= spotreb| odber)|(?<=kwh )(?:za )?(?:rok|rocne)\b")
_BANDS = ("VT", "NT", "JT")
_HEADER_REACH = 500
_MOST_WRAPPED_LINES, _MOST_PRICES = 3, 8


class _Header(NamedTuple):
    columns: list[Facets]
    doubt: str | None
    has_units_on_one_line: bool


class _Row(NamedTuple):
    """`values` are its prices, dashes and names of bands. A row of a tariff's second band has no `code`."""

    code: Cell | None
    values: list[Cell]
    has_words: bool
    beyond: int


def flat_tables(lines: Sequence[str], *, had_columns: bool = False) -> Sheet:
    """A cell's place is its line among `lines` and its first character, from 1.

    Where the text `had_columns` that made no sense, short rows and interleaved headings are in doubt.
    """
    sheet = Sheet()
    header: _Header | None = None
    code: Cell | None = None
    index = done = 0
    while index < len(lines):
        if beyond := _put_across(sheet, lines, index):
            index, done, header = beyond, beyond, None
        elif row := _row_at(lines, index):
            above = "\n".join(lines[done:index])
            # Under a tariff's title, the header stands between the code and the prices.
            own = _header_in("\n".join(lines[index + 1 : row.beyond - 1])[-_HEADER_REACH:])
            header = own or _header_in(above[-_HEADER_REACH:]) or (header if len(above) <= _HEADER_REACH else None)
            code = row.code or (code if index == done else None)
            if header and code:
                _put_row(sheet, code, row, header, had_columns)
            index = done = row.beyond
        else:
            index += 1
    return sheet


def _words(lines: Sequence[str], index: int, start: int = 0) -> list[Cell]:
    found = re.finditer(r"\S+", lines[index][start:]) if index < len(lines) else ()
    return [Cell(word[0], Place(index + 1, start + word.start() + 1)) for word in found if word[0] != "€"]


def _is_value(word: Cell) -> bool:
    return bool(_DECIMAL.fullmatch(word.text)) or word.text in _BANDS or is_dash(word.text)


def _has_price(words: Sequence[Cell]) -> bool:
    return any(_DECIMAL.fullmatch(word.text) for word in words)


def _values_ending(words: list[Cell]) -> list[Cell]:
    count = next((n for n, word in enumerate(reversed(words)) if not (_is_value(word) or word.text.isdigit())), None)
    return words if count is None else words[len(words) - count :]


def _row_at(lines: Sequence[str], index: int) -> _Row | None:
    match = _CODE.match(lines[index])
    if match is None:
        words = _words(lines, index) if lines[index].startswith("NT ") else []
        return _Row(None, words, False, index + 1) if _has_price(words) and _values_ending(words) == words else None
    words, beyond = _words(lines, index, match.end()), index + 1
    # A description may wrap before the prices, and each price may have a line of its own.
    while beyond < len(lines) and beyond - index <= _MOST_PRICES:
        below = _words(lines, beyond)
        are_values = all(map(_is_value, below)) and not (below[0].text in _BANDS and _has_price(words))
        wraps = not (match["number"] or _has_price(words) or _CODE.match(lines[beyond]))
        if not (are_values or (wraps and beyond - index <= _MOST_WRAPPED_LINES)):
            break
        words, beyond = words + below, beyond + 1
    values = _values_ending(words)
    # A description may end in "NT 8".
    values = values[2:] if len(values) > 2 and values[0].text in _BANDS and values[1].text.isdigit() else values
    is_in_sentence = _has_price(words[: len(words) - len(values)]) or _UNIT.match("".join(lines[beyond : beyond + 1]))
    if not _has_price(values) or len(values) > _MOST_PRICES + 4 or is_in_sentence:
        return None
    return _Row(Cell(match["code"], Place(index + 1, match.start("code") + 1)), values, values != words, beyond)


def _header_in(above: str) -> _Header | None:
    """Its lines may interleave, so the columns go by the order of their units, or else of their words."""
    header = re.split(r"(?<=[a-zá-ž]{4})(?::|\.)\n", above + "\n")[-1] or above
    words = fold(header)

    def starts(meaning: str, lead: str = "") -> list[int]:
        return [match.start() for match in re.finditer(lead + pattern_of(PRICE_WORDS[meaning]).pattern, words)]

    per = r"\b(?:eur|e|c) (?:za |om )?"
    units = {unit: found for unit in ("EUR/kWh", "EUR/MWh") if (found := starts(unit, per))}
    fee, energy = starts("fee", per), min(units.values(), default=[])
    if not (fee and energy):
        fee = starts("fee")
        energy = energy or (starts("price")[-1:] if fee and role_of(words.partition(" ")[0]) else [])
    if not energy or re.search(r"[0-9],[0-9]{2}", header.rpartition("\n")[2] or header[-80:]):
        return None
    high, low = starts("VT"), starts("NT")
    bands: list[str | None] = (["VT", "NT"] if high < low else ["NT", "VT"]) if high and low else [None]
    parts = [Facets(is_price=True, unit=min(units) if len(units) == 1 else None, band=band) for band in bands]
    if fee:
        parts.insert(0 if fee[0] < energy[0] else len(parts), Facets(is_fee=True))
    vats = [vat for _, vat in sorted((at, vat) for vat in ("net", "gross") for at in starts(vat))]
    is_plain = topic_of(header) is None and other_measure(_YEARLY_CONSUMPTION.sub(" ", words)) is None
    doubt = None if is_plain else say("its table may hold other charges or units too")
    with_units = [line for line in map(fold, header.split("\n")) if re.search(rf"{per}mes|\bmesiac\b|[km]wh", line)]
    return _Header(_with_vat(parts, vats), doubt, len(with_units) == 1)


def _with_vat(parts: list[Facets], vats: list[str]) -> list[Facets]:
    """Net and gross stand side by side under each price, or all of one kind come first."""
    if len(set(vats)) < 2:
        return [part._replace(vat=min(vats, default=None)) for part in parts]
    if len(vats) > 2 and vats[0] != vats[1]:
        return [part._replace(vat=vat) for part in parts for vat in vats[:2]]
    return [part._replace(vat=vat) for vat in dict.fromkeys(vats) for part in parts]


def _put_row(sheet: Sheet, code: Cell, row: _Row, header: _Header, had_columns: bool) -> None:
    """Each row gets headings of its own, since which of its cells are empty is told only by their number."""
    columns, doubt, is_one_line = header
    values = [value for value in row.values if value.text not in _BANDS]
    band = next((value.text for value in row.values if value.text in _BANDS[:2]), None)
    if band:
        columns = list(dict.fromkeys(each._replace(band=None) for each in columns))
    # A description or a range may end in a dash or a whole number.
    while row.has_words and len(values) > len(columns) and not _DECIMAL.fullmatch(values[0].text):
        values.pop(0)
    # An NT row has no fee, and a tariff of one band leaves the NT column empty.
    fewer = [each for each in columns if not (each.is_fee if band else each.band == "NT")]
    if len(values) != len(columns) and not (len(values) == len(fewer) and not had_columns):
        doubt = say(
            "its row has {numbers} numbers under {headings} known headings", numbers=len(values), headings=len(columns)
        )
    elif had_columns and (band or (len(columns) > 2 and not is_one_line)):
        doubt = doubt or say("its table was not fully understood; check which price is which")
    columns = fewer if len(values) == len(fewer) else columns
    priced = [
        (Cell(_heading(each), code.place), value._replace(doubt=doubt))
        for each, value in zip(columns, values, strict=False)
    ]
    labels = [("Tarifa", code), *([("Pásmo", code._replace(text=band))] if band else [])]
    _put_table(sheet, zip(*((Cell(text, code.place), cell) for text, cell in labels), *priced, strict=True))


def _heading(facets: Facets) -> str:
    vat = {"net": "bez DPH", "gross": "s DPH"}.get(facets.vat or "")
    return " ".join(filter(None, ["Mesačná platba" if facets.is_fee else "Cena", facets.band, facets.unit, vat]))


def _put_across(sheet: Sheet, lines: Sequence[str], index: int) -> int:
    """A table with its tariffs as columns: "Tarifa D1 D2 D3". Returns the index beyond it, or 0."""
    words = _words(lines, index) if len(lines[index]) < _HEADER_REACH else []
    codes = words[len(words) - next((n for n, w in enumerate(reversed(words)) if not _CODE.fullmatch(w.text)), 0) :]
    corner = " ".join(word.text for word in words[: len(words) - len(codes)])
    if len(codes) < 2 or role_of(corner) not in ("tariff", "item"):
        return 0
    rows = [[words[0]._replace(text=corner), *codes]]
    beyond = index + 1
    words = []
    for number in range(index + 1, min(index + 1 + _MOST_PRICES * _MOST_WRAPPED_LINES, len(lines))):
        words += _words(lines, number)
        label, values = words[: -len(codes)], words[-len(codes) :]
        if label and _has_price(values) and all(map(_is_value, values)):
            text = " ".join(word.text for word in label)
            if _has_price(label) or likely_facets(text) is None:
                break
            rows.append([label[0]._replace(text=text), *values])
            words, beyond = [], number + 1
    _put_table(sheet, iter(rows if len(rows) > 1 else ()))
    return beyond if len(rows) > 1 else 0


def _put_table(sheet: Sheet, rows: Iterator[Sequence[Cell]]) -> None:
    # Rows may be numbered with gaps, and the count of cells is past the last of them.
    top = len(sheet) + 1
    sheet.table_starts.add(top)
    for number, row in enumerate(rows, start=top):
        for column, cell in enumerate(row, start=1):
            sheet.put(number, column, cell.text.rstrip('“"'), at=cell.place, doubt=cell.doubt)
