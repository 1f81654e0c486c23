"""Tables in text that has lost its columns, as when it is copied from a PDF: only the order of the words is left."""

from collections.abc import Iterator, Set
from typing import NamedTuple

from site_builder._internal.base.findings import Place
from site_builder._internal.base.messages import say
from site_builder._internal.importing.ledger.codes import mentions_in
from site_builder._internal.importing.ledger.grids import TableCell, TableRow
from site_builder._internal.importing.ledger.labels import CURRENCY, SINGLE, bands_in, labels_in, vat_in
from site_builder._internal.importing.text.amounts import DECIMAL
from site_builder._internal.importing.text.customers import groups_in
from site_builder._internal.importing.text.source_text import SourceText, Span

_VALUE = rf"(?: (?=\S*[0-9]) {DECIMAL} (?:\s?€)? \**[“\"]? | [-–—x×] | neuplatnuje\ssa )"
_VALUES = rf"""(?x)
    (?<!\S) (?: {_VALUE} | [vnj]t (?! \s [0-9]+ \s ) )
    (?: \s {_VALUE}                                                   # each may have a line of its own
      | [^\S\n] (?: [vnj]t | [0-9]{{1,5}} (?=\s[0-9]+,|$) ) ){{0,24}}
    $ (?! \s {CURRENCY} )
"""
_UNIT = (
    rf"(?x) (?:{CURRENCY}|\beur\b) \s? (?:/|za)? \s? (?:1\s)? (?:om\s?/\s?)? (?: (?P<fee>mes) | (?P<energy>[km])\s?wh )"
)
# Of a table with its tariffs as columns: "Tarifa D1 D2 D3".
_CODES_ACROSS = (
    r"(?x) ^ (?: tarif | sadzb | druh | polozk | oznac ) [a-z\ ]*? (?P<codes> (?: \  [a-z]{0,3}[0-9]{1,2} ){2,} ) $"
)
_MOST_HEADING_LINES, _MOST_WRAPPED_LINES = 12, 3
_FEE_HEADING = "Mesačná platba EUR/mesiac"
_VAT_WORDS = {"net": "bez DPH", "gross": "s DPH", "": ""}


class _Row(NamedTuple):
    """`label` is what stands before its `values`: prices, dashes and names of bands."""

    label: Span
    values: list[Span]
    had_columns: bool

    @property
    def band(self) -> Span | None:
        return next((value for value in self.values if value.is_all("[vnj]t")), None)


def flat_grids(span: Span, in_columns: Set[int]) -> Iterator[list[TableRow]]:
    """Each row gets headings of its own, since which of its cells are empty is told only by their number.

    `in_columns` are the starts of lines whose columns made no sense. There the order of the words is less sure.
    """
    headings = span.between(0, 0)
    done = span.start
    for match in span.find_all(_VALUES):
        values = [
            span.between(*each.span())
            for each in span.between(*match.span()).find_all(r"neuplatnuje sa|[^\s€]\S*(?: ?€)?")
        ]
        if not any(value.find("[0-9][,.]") for value in values):
            continue
        above, label = _parted(span.between(done, match.start()), headings)
        own = _headings_in(above)
        had_columns = span.source.text.rfind("\n", 0, match.start()) + 1 in in_columns
        # A subtitle may stand between the headings and the first row.
        farther = None if own or not above.text else _headings_in(above.before(_lines(above)[-1].start))
        headings, done = own or farther or headings, match.end()
        if grid := _grid(headings, _Row(label, values, had_columns), is_first=own is not None):
            yield grid


def _lines(span: Span) -> list[Span]:
    return [span.between(*match.span()) for match in span.find_all(r"[^\n]+")]


def _starts_row(line: Span) -> bool:
    mention = next(mentions_in(line), None)
    is_first = mention and line.before(mention.words.start).is_all(r"[„\"]?(?:tarifa |sadzba |tarifna skupina )?")
    return bool(is_first or line.opens_with(r"(?:[0-9]{1,2}|7[0o][0-9])(?: |$)"))


def _parted(before: Span, headings: Span) -> tuple[Span, Span]:
    """The text above a row, and the row's label, which may wrap."""
    lines = _lines(before)
    for line in reversed(lines[-_MOST_WRAPPED_LINES:]):
        if _starts_row(line) and not before.after(line.start).find(_UNIT):
            return before.before(line.start), before.after(line.start)
    if _codes_across(headings) and len(lines) <= _MOST_WRAPPED_LINES and not _codes_across(before):
        return before.before(0), before
    start = lines[-1].start if lines and lines[-1].end == before.end else before.end
    return before.before(start), before.after(start)


def _headings_in(above: Span) -> Span | None:
    """The lines since the last sentence or title."""
    start = above.end
    for line in reversed(_lines(above)[-_MOST_HEADING_LINES:]):
        is_title = line.find(r"(?:[a-z]{4}\.|:)\Z|[0-9],[0-9]") or line.opens_with(
            r"\W?(?:[0-9]+|[ivx]+|[a-z][0-9]?)[.)] "
        )
        is_named = _starts_row(line) or line.opens_with(r"maximalne ceny") or groups_in(line)
        if (is_title or is_named) and not _codes_across(line):
            break
        start = line.start
    headings = above.after(start)
    labels = labels_in(headings)
    return (
        headings
        if (labels.kind and labels.unit) or labels.is_by_unit or len(vat_in(headings)) > 1 or _codes_across(headings)
        else None
    )


def _codes_across(headings: Span) -> list[str]:
    match = headings.find(_CODES_ACROSS)
    return headings.written(match, "codes").split() if match else []


def _columns(headings: Span, row: _Row) -> list[str]:
    """Its lines may interleave, so the columns go by the order of their units, or else of their words."""
    if codes := _codes_across(headings):
        return [f"Tarifa {code}" for code in codes]
    if labels_in(row.label).is_by_unit:
        return [_VAT_WORDS[vat] for vat in vat_in(headings)]
    units = list(headings.find_all(_UNIT))
    fee = next((each for each in units if each["fee"]), None) or headings.find(r"\b(?:mesac|fixn|stal|platb)")
    energy = next((each for each in units if each["energy"]), None) or headings.find(r"\bcen|\bza odobr")
    parts = _energy_columns(headings, row) if energy else []
    if fee:
        parts.insert(len(parts) if energy and energy.start() < fee.start() else 0, _FEE_HEADING)
    return _with_vat(parts, vat_in(headings))


def _energy_columns(headings: Span, row: _Row) -> list[str]:
    unit = labels_in(headings).unit
    bands = [band for band in bands_in(headings) if band != SINGLE]
    return [
        f"Cena {band} {unit.value if unit else ''}" for band in (bands if len(bands) > 1 and not row.band else [""])
    ]


def _with_vat(parts: list[str], vats: list[str]) -> list[str]:
    """Net and gross stand side by side under each price, or all of one kind come first."""
    if len(set(vats)) < 2:
        return [f"{part} {_VAT_WORDS[min(vats, default='')]}" for part in parts]
    if len(vats) > 2 and vats[0] != vats[1]:
        return [f"{part} {_VAT_WORDS[vat]}" for part in parts for vat in vats[:2]]
    return [f"{part} {_VAT_WORDS[vat]}" for vat in dict.fromkeys(vats) for part in parts]


def _grid(headings: Span, row: _Row, *, is_first: bool) -> list[TableRow]:
    columns, is_across = _columns(headings, row), bool(_codes_across(headings))
    is_labelled = is_across or _starts_row(row.label) or labels_in(row.label).is_by_unit
    if not columns or (row.label.text and not is_labelled):
        return []
    columns, values = _matched(columns, row)
    doubt = _doubt(headings, row, len(values), len(columns))
    lines = row.label._replace(start=headings.start if is_first else row.label.start, end=row.values[-1].end)
    code, consumption = _code_and_consumption(row.label, headings)
    labels = {"Tarifa": code, "Odber (kWh)": consumption, "Pásmo": row.band}
    top = {column: _cell(_words(heading), lines) for column, heading in enumerate(labels)}
    cells = {column: _cell(words, lines) for column, words in enumerate(labels.values()) if words and words.text}
    for index, value in enumerate(values):
        top[len(labels) + index] = _cell(_words(columns[min(index, len(columns) - 1)]), lines)
        cells[len(labels) + index] = _cell(value, value, doubt)
    # The headings' own words are weighed as those of a column with no prices.
    return [top if is_across else top | {len(top): _cell(headings, lines)}, cells]


def _code_and_consumption(label: Span, headings: Span) -> tuple[Span, Span | None]:
    code = label.opens_with(r"(?:tarifa )?[a-z]{0,3}[0-9]{1,2}(?= )")
    if code and headings.find(r"\b(?:odberu?|odberne pasmo|spotreb[ay])\b"):
        return label.before(code.end()), label.after(code.end() + 1)
    return label, None


def _matched(columns: list[str], row: _Row) -> tuple[list[str], list[Span]]:
    values = [value for value in row.values if not value.is_all("[vnj]t")]
    # A description may end in a dash.
    while len(values) > len(columns) and not values[0].find("[0-9][,.]"):
        values = values[1:]
    # An NT row has no fee, and a tariff of one band leaves the NT column empty.
    fewer = [each for each in columns if (_FEE_HEADING if row.band else " NT ") not in each]
    return fewer if len(values) == len(fewer) else columns, values


def _doubt(headings: Span, row: _Row, values: int, columns: int) -> str:
    if values != columns:
        return say("its row has {numbers} numbers under {headings} known headings", numbers=values, headings=columns)
    # Where the units, or VT and NT, are on different lines, their order is not that of the columns.
    lines = _lines(headings)
    are_bands_apart = len(bands_in(headings)) > 1 and all(len(bands_in(line)) < 2 for line in lines)
    may_interleave = are_bands_apart or (columns > 2 and sum(bool(line.find(_UNIT)) for line in lines) > 1)
    is_unsure = headings.source.is_scan or may_interleave
    return say("its table was not fully understood; check which price is which") * (row.had_columns and is_unsure)


def _words(text: str) -> Span:
    return SourceText([("", text)]).whole


def _cell(words: Span, lines: Span, doubt: str = "") -> TableCell:
    return TableCell(words.until(r"\s*\Z"), lines, Place(), doubt)
