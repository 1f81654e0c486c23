"""The sheets of one file to its lists, each with the amounts beside its prices and the questions that it raises."""

from collections.abc import Collection, Sequence
from functools import cache, partial

from site_builder._internal.base.findings import UnreadableError
from site_builder._internal.base.messages import say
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
from site_builder._internal.reading.tables.lists import gathered_lists, nodes_of
from site_builder._internal.reading.tables.walk import Walk
from site_builder._internal.reading.values.nodes import Node
from site_builder._internal.reading.values.shaping import shape


def lists_of(sheets: Sequence[Sheet], path: str, options: Options, assumed: Options, guide: Guide) -> list[Document]:
    """At least one, so that a file with no prices has a place for its findings. The first has those of the file."""
    guided = guided_sheets(sheets, guide)
    lists = lists_in(guided, path, options, assumed, guide)
    for document, node in lists:
        shape(node, "price-list", document)
        add_questions(document, guided)
        ask_about_stale_formulas(document, guide)
    return [document for document, _ in lists]


def lists_in(
    guided: Sequence[GuidedSheet], path: str, options: Options, assumed: Options, guide: Guide
) -> list[tuple[Document, Node]]:
    for sheet in guided:
        check_amounts_in_notes(sheet)
    walks = [Walk(each.for_tables, path) for each in guided]
    pairs = list(zip(guided, walks, strict=True))
    names = {name for sheet, walk in pairs for name in names_of_prices(sheet, walk.taken)}
    mentions = [Ledger(sheet, walk.taken, guide, names).mentions() for sheet, walk in pairs]
    mentions = adopt_missing_prices(walks, mentions)
    lists = gathered_lists(walks, options, path, assumed, cache(partial(likely_facts, guided)))
    share_out(list(zip(walks, mentions, strict=True)), lists)
    for sheet in guided:
        _add_what_tables_do_not_hold(sheet, guide, lists[0].document)
    return nodes_of(lists, walks, options)


def _add_what_tables_do_not_hold(sheet: GuidedSheet, guide: Guide, document: Document) -> None:
    document.set_aside += sheet.hidden_parts()
    document.guided = sheet.used | document.guided
    for unread in () if sheet.original.is_hidden else sheet.original.unread:
        if entry := guide.entry_for_picture(unread.digest):
            document.guided.setdefault(entry, unread.place)
        else:
            ask_about_unread(unread, document)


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
