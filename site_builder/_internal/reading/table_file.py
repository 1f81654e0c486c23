"""The sheets of one file to its lists, each with the amounts beside its prices and the questions that it raises."""

from collections.abc import Collection, Sequence
from functools import cache, partial

from site_builder._internal.base.findings import Finding, Rule, UnreadableError
from site_builder._internal.base.messages import say
from site_builder._internal.model.tariff import LOW_BAND
from site_builder._internal.reading.amounts.adopting import adopt_missing_prices
from site_builder._internal.reading.amounts.ledger import Ledger, check_amounts_in_notes, names_of_prices
from site_builder._internal.reading.amounts.sharing import share_out
from site_builder._internal.reading.document import Document, SetAside
from site_builder._internal.reading.formats.grid import Sheet
from site_builder._internal.reading.guides.applying import GuidedSheet, guided_sheets
from site_builder._internal.reading.guides.guide import Guide
from site_builder._internal.reading.guides.questions import add_questions, ask_about_stale_formulas, ask_about_unread
from site_builder._internal.reading.likely_facts import likely_facts
from site_builder._internal.reading.options import Options
from site_builder._internal.reading.tables.headings import looks_like_tariff
from site_builder._internal.reading.tables.lists import drop_partial_repeats, gathered_lists, nodes_of
from site_builder._internal.reading.tables.walk import Walk
from site_builder._internal.reading.values.nodes import Node
from site_builder._internal.reading.values.shaping import shape


def lists_of(sheets: Sequence[Sheet], path: str, options: Options, assumed: Options, guide: Guide) -> list[Document]:
    """At least one, so that a file with no prices has a place for its findings. The first has those of the file.

    Where the headings give no whole list, the prices are read again by their units alone. That is safe, because every
    amount that the second reading does not take is accounted for.
    """
    file = TableFile(sheets, path, options, assumed, guide)
    walks = file.walks()
    documents = _shaped(file.lists(walks))
    if not _are_whole(documents) and _may_be_read_by_units(walks, documents):
        by_units = _shaped(file.lists([walk.without_prices() for walk in walks]))
        loses_nothing = _codes_and_bands(documents) <= _codes_and_bands(by_units)
        documents = by_units if _are_whole(by_units) and loses_nothing else documents
    for document in documents:
        add_questions(document, file.sheets)
        ask_about_stale_formulas(document, guide)
    return documents


class TableFile:
    def __init__(self, sheets: Sequence[Sheet], path: str, options: Options, assumed: Options, guide: Guide) -> None:
        self.sheets = guided_sheets(sheets, guide)
        self._path, self._options, self._assumed, self._guide = path, options, assumed, guide
        for sheet in self.sheets:
            check_amounts_in_notes(sheet)

    def walks(self) -> list[Walk]:
        return [Walk(each.for_tables, self._path) for each in self.sheets]

    def lists(self, walks: Sequence[Walk]) -> list[tuple[Document, Node]]:
        drop_partial_repeats(walks)
        pairs = [(sheet, walk.taken) for sheet, walk in zip(self.sheets, walks, strict=True)]
        names = {name for sheet, taken in pairs for name in names_of_prices(sheet, taken)}
        mentions = [Ledger(sheet, taken, self._guide, names).mentions() for sheet, taken in pairs]
        mentions = adopt_missing_prices(walks, mentions)
        likely = cache(partial(likely_facts, self.sheets))
        lists = gathered_lists(walks, self._options, self._path, self._assumed, likely)
        share_out(list(zip(walks, mentions, strict=True)), lists)
        for sheet in self.sheets:
            self._add_what_tables_do_not_hold(sheet, lists[0].document)
        return nodes_of(lists, walks, self._options)

    def _add_what_tables_do_not_hold(self, sheet: GuidedSheet, document: Document) -> None:
        document.set_aside += sheet.hidden_parts()
        document.guided = sheet.used | document.guided
        for unread in () if sheet.original.is_hidden else sheet.original.unread:
            if entry := self._guide.entry_for_picture(unread.digest):
                document.guided.setdefault(entry, unread.place)
            else:
                ask_about_unread(unread, document)


def _shaped(lists: Sequence[tuple[Document, Node]]) -> list[Document]:
    for document, node in lists:
        shape(node, "price-list", document)
    return [document for document, _ in lists]


def _are_whole(documents: Sequence[Document]) -> bool:
    """Whether each tariff has its prices, and nothing is in doubt but facts and pictures."""
    findings = (finding for each in documents for finding in each.findings)
    return not _lack_energy(documents) and not any(map(_is_a_misreading, findings))


def _lack_energy(documents: Sequence[Document]) -> bool:
    tariffs = (each.mapping("tariffs", code) for each in documents for code in each.mapping("tariffs"))
    energy = (tariff.get("energy", {}) for tariff in tariffs)
    return any(isinstance(each, dict) and each.keys() <= {LOW_BAND} for each in energy)


def _codes_and_bands(documents: Sequence[Document]) -> set[tuple[str, str]]:
    codes = [(each, code) for each in documents for code in each.mapping("tariffs") if looks_like_tariff(code)]
    return {(code, band) for each, code in codes for band in ("", *each.mapping("tariffs", code, "energy"))}


def _is_a_misreading(finding: Finding) -> bool:
    return finding.is_error and finding.question is None


def _may_be_read_by_units(walks: Sequence[Walk], documents: Sequence[Document]) -> bool:
    """Not where that would lose a cell's fault, or the days or customers that a heading or a column gives."""
    cells = (cell for walk in walks for _, row in walk.sheet.rows() for cell in row.values())
    said = (statement for walk in walks for block in walk.blocks for statement in block.scope)
    is_plain = all(statement.key == "offer" or statement.values == ("household",) for statement in said)
    return is_plain and not _is_at_fault(walks, documents) and not any(cell.problem or cell.doubt for cell in cells)


def _is_at_fault(walks: Sequence[Walk], documents: Sequence[Document]) -> bool:
    """Whether the errors are the list's own, and not those of a reading that mistook it."""
    rules = {finding.rule for each in documents for finding in each.findings if _is_a_misreading(finding)}
    has_split_numbers = Rule.TABLE_LAYOUT in rules and any(walk.sheet.splits_at_commas for walk in walks)
    repeats_itself = bool(rules) and rules <= {Rule.DUPLICATE, Rule.CONFLICT} and not _lack_energy(documents)
    return Rule.BAD_VALUE in rules or has_split_numbers or repeats_itself


def picked(sheets: Sequence[Sheet], wanted: Collection[str]) -> tuple[list[Sheet], list[SetAside]]:
    """The sheets that were asked for by name, hidden or not, and the others as set aside."""
    names = {name.casefold().strip() for name in wanted}
    left = [sheet for sheet in sheets if sheet.name and names and sheet.name.casefold().strip() not in names]
    if left and len(left) == len(sheets):
        raise UnreadableError(say("the workbook has none of the sheets asked for"))
    kept = [sheet for sheet in sheets if not any(sheet is other for other in left)]
    for sheet in kept if names else ():
        sheet.is_hidden = False
    return kept, [SetAside("sheet", sheet.name or "", sheet.place(1, 1)) for sheet in left]
