"""Puts a sheet into words that the table reader knows, less what is hidden or is told to be something else."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from site_builder._internal.base.findings import Place
from site_builder._internal.model.money import plain
from site_builder._internal.reading.amounts.numbers import numbers_in
from site_builder._internal.reading.amounts.surroundings import Surroundings, is_figure, surroundings_in
from site_builder._internal.reading.document import SetAside
from site_builder._internal.reading.formats.grid import Cell, Sheet
from site_builder._internal.reading.guides.guide import Guide, GuideEntry, Meaning
from site_builder._internal.reading.guides.rewording import converted, in_known_words
from site_builder._internal.reading.tables.codes import tariff_in
from site_builder._internal.reading.tables.headings import likely_facets
from site_builder._internal.reading.tables.statements import plain_text, sentences_of

# The table reader does not see these: their amounts are held to the maximums one by one.
_NOT_FOR_THE_TABLE = ("surcharge", "offer")


class Told(NamedTuple):
    """An entry about a cell. A `wide` one names the cell's whole table or sheet."""

    entry: GuideEntry
    is_wide: bool = False


@dataclass(slots=True)
class GuidedSheet:
    """`cells` are as the file has them, and `for_tables` is what the table reader gets."""

    original: Sheet
    cells: list[Surroundings]
    for_tables: Sheet = field(default_factory=Sheet)
    reworded: dict[Cell, Cell] = field(default_factory=dict)
    told: dict[tuple[int, int], Told] = field(default_factory=dict)
    used: dict[GuideEntry, Place] = field(default_factory=dict)

    def is_hidden(self, row: int, column: int) -> bool:
        sheet = self.original
        return sheet.is_hidden or row in sheet.hidden_rows or column in sheet.hidden_columns

    def words_of(self, cell: Cell) -> str:
        return self.reworded.get(cell, cell).text

    def hidden_parts(self) -> Iterator[SetAside]:
        """The sheet, or else the first cell of each run of hidden rows and of each hidden column."""
        sheet, columns = self.original, set()
        if sheet.is_hidden and self.cells:
            yield SetAside("hidden", sheet.name or "", sheet.place(1, 1))
            return
        last_row = None
        for each in self.cells:
            starts_rows = each.row in sheet.hidden_rows and last_row not in sheet.hidden_rows
            if starts_rows or (each.column in sheet.hidden_columns and each.column not in columns):
                yield SetAside("hidden", each.cell.text, each.cell.place)
            columns.add(each.column)
            last_row = each.row


def guided_sheets(sheets: Sequence[Sheet], guide: Guide) -> list[GuidedSheet]:
    guided = [GuidedSheet(sheet, surroundings_in(sheet)) for sheet in sheets]
    for each in guided if guide.entries else ():
        _match(each, guide)
    _spare_prices_that_share_a_name(guided)
    for each in guided:
        each.for_tables = _for_tables(each, guide)
    return guided


def entry_for_sentence(sentence: str, guide: Guide) -> GuideEntry | None:
    return guide.entry_for(sentence) or guide.entry_for(
        sentence.partition(" ")[2] if sentence[:2].endswith(")") else ""
    )


def _match(guided: GuidedSheet, guide: Guide) -> None:
    sheet = guided.original
    for_the_sheet = guide.entry_for(sheet.name) if sheet.name else None
    if for_the_sheet:
        guided.used[for_the_sheet] = sheet.place(1, 1)
    rows_with_figures = {each.row for each in guided.cells if is_figure(each.cell.text)}
    stand_ins = _stand_in_codes(guided.cells, guide)
    for each in guided.cells:
        cell = each.cell
        if own := guide.entry_for(cell.text):
            guided.used.setdefault(own, cell.place)
            if own.meaning and (words := _reworded(each, own.meaning, stand_ins)):
                guided.reworded[cell] = cell._replace(text=words)
        told = _entries_over(each, guide, has_figures=each.row in rows_with_figures)
        told += [Told(for_the_sheet, is_wide=True)] if for_the_sheet else []
        # What a row's code or a column of names means says nothing of the amounts beside it.
        if first := Told(own) if own else next((it for it in told if _is_about_amounts(it.entry)), None):
            guided.told[each.row, each.column] = first


def _stand_in_codes(cells: Sequence[Surroundings], guide: Guide) -> dict[str, str]:
    """For the words beside or over prices that are told to be tariffs, but not which. `check` then asks that."""
    prices = (each for each in cells if is_figure(each.cell.text) and not each.cell.text.isdigit())
    names = dict.fromkeys(name.text for each in prices for name in (*each.labels, *each.headings, each.title) if name)
    told = [name for name in names if (entry := guide.entry_for(name)) and entry.meaning == Meaning("tariff")]
    return {name: f"TO{number}" for number, name in enumerate(told, start=1)}


def _reworded(each: Surroundings, meaning: Meaning, stand_ins: Mapping[str, str]) -> str | None:
    text = each.cell.text
    numbers = numbers_in(plain_text(text))
    is_a_price = meaning.role in ("monthly_fee", "energy") and each.headings and not each.is_heading and each.labels
    if is_a_price and len(numbers) == 1 and numbers[0].kind != "percent" and numbers[0].value is not None:
        return plain(numbers[0].value)
    return stand_ins.get(text) or in_known_words(text, meaning, is_alone=each.is_alone)


def _entries_over(each: Surroundings, guide: Guide, *, has_figures: bool) -> list[Told]:
    """A label with an amount of its own is a note, and a header's cells are no labels of each other."""
    labels = [label for label in each.labels if has_figures and not _has_amount(label)]
    titles = [] if each.is_alone else [title for title in (each.title, each.corner) if title]
    names = (*labels, *each.headings, *titles)
    return [Told(entry, is_wide=name in titles) for name in names if (entry := guide.entry_for(name.text))]


def _has_amount(cell: Cell) -> bool:
    return any(number.kind == "money" for number in numbers_in(plain_text(cell.text)))


def _is_about_amounts(entry: GuideEntry) -> bool:
    meaning = entry.meaning
    return meaning is None or bool(meaning.unit) or meaning.role in ("monthly_fee", "energy", *_NOT_FOR_THE_TABLE)


def _spare_prices_that_share_a_name(guided: Sequence[GuidedSheet]) -> None:
    """An entry that sets "D2" aside in a table of examples must not hide D2's prices as well."""
    under: dict[GuideEntry, list[tuple[GuidedSheet, Surroundings]]] = {}
    for sheet in guided:
        for each in sheet.cells:
            if (told := sheet.told.get((each.row, each.column))) and told.entry.why and not told.is_wide:
                under.setdefault(told.entry, []).append((sheet, each))
    for cells in under.values():
        priced = {(id(sheet), each.table) for sheet, each in cells if _is_a_tariffs_price(each)}
        if any((id(sheet), each.table) not in priced and is_figure(each.cell.text) for sheet, each in cells):
            for sheet, each in cells:
                if (id(sheet), each.table) in priced:
                    del sheet.told[each.row, each.column]


def _is_a_tariffs_price(each: Surroundings) -> bool:
    facets = (likely_facets(name.text) for name in (*each.labels, *each.headings))
    return bool(each.codes) and is_figure(each.cell.text) and any(it and (it.is_fee or it.unit) for it in facets)


def _for_tables(guided: GuidedSheet, guide: Guide) -> Sheet:
    sheet = guided.original
    if not (guide.entries or sheet.is_hidden or sheet.hidden_rows or sheet.hidden_columns):
        return sheet
    changed = {(each.row, each.cell): _for_the_table(each, guided, guide) for each in guided.cells}

    def cell_at(row: int, column: int, cell: Cell) -> Cell | None:
        return None if guided.is_hidden(row, column) else changed[row, cell]

    return sheet.with_cells(cell_at)


def _for_the_table(each: Surroundings, guided: GuidedSheet, guide: Guide) -> Cell | None:
    cell = guided.reworded.get(each.cell, each.cell)
    told = guided.told.get((each.row, each.column))
    meaning = told and told.entry.meaning
    if told is None:
        return _without_told_sentences(cell, guided, guide)
    if meaning is None or meaning.role in _NOT_FOR_THE_TABLE:
        # A row's code may speak for the rows below it too.
        is_a_code = tariff_in(cell.text) and not told.is_wide and guide.entry_for(cell.text) is None and not each.labels
        return cell if is_a_code and not is_figure(cell.text) else None
    if is_figure(cell.text) and each.cell not in guided.reworded:
        return converted(cell, meaning)
    return cell if each.cell in guided.reworded or guide.entry_for(cell.text) is None else None


def _without_told_sentences(cell: Cell, guided: GuidedSheet, guide: Guide) -> Cell | None:
    kept = []
    for sentence in sentences_of(cell.text):
        if entry := entry_for_sentence(sentence, guide):
            guided.used.setdefault(entry, cell.place)
        words = in_known_words(sentence, entry.meaning, is_alone=True) if entry and entry.meaning else None
        kept += [words] if words else [] if entry else [sentence]
    return cell._replace(text=" ".join(kept)) if kept or cell.problem else None
