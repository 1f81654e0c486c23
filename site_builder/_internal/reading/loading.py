"""A file of any supported format to a Document. Nothing raised by bad input gets past this module."""

from collections.abc import Collection
from pathlib import Path

from site_builder._internal.base import limits
from site_builder._internal.base.findings import Place, Rule, UnreadableError
from site_builder._internal.base.messages import say
from site_builder._internal.reading.document import Document
from site_builder._internal.reading.files import read_text
from site_builder._internal.reading.guides.guide import NO_GUIDE, Guide
from site_builder._internal.reading.key_words import fact_in_words
from site_builder._internal.reading.options import Options, option_name, read_fact
from site_builder._internal.reading.values import nodes
from site_builder._internal.reading.values.shaping import shape
from site_builder._internal.reading.values.yaml_nodes import parse_yaml

YAML_SUFFIXES = (".yaml", ".yml", ".json")
TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
REVIEW_MARK = "# REVIEW"


def load_yaml(path: Path, shown: str, kind: str) -> Document:
    try:
        return document_from_text(read_text(path), shown, kind)
    except UnreadableError as error:
        return Document(shown, findings=[error.finding(shown)])


def document_from_text(text: str, shown: str, kind: str, options: Options | None = None) -> Document:
    document = Document(shown)
    _report_marks(text, document)
    root = parse_yaml(text)
    if options and isinstance(root, nodes.Mapping):
        stated = {key.text for key, _ in root.pairs}
        for key in sorted(options.keys() - stated):
            place = Place(option=option_name(key))
            root.pairs.append((nodes.Scalar(key, place), nodes.Scalar(options[key], place)))
    shape(root, kind, document)
    for key, given in (options or {}).items():
        _report_disagreement(document, key, given)
    return document


def load_price_lists(
    path: Path,
    shown: str,
    options: Options,
    sheets: Collection[str] = (),
    assumed: Options | None = None,
    guide: Guide = NO_GUIDE,
) -> list[Document]:
    """Each list in the file, in its order.

    With `sheets`, a workbook's other sheets are set aside. `assumed` facts fill a table's gaps, and contradict nothing.
    """
    if path.suffix.lower() in YAML_SUFFIXES:
        return [load_yaml_list(path, shown, options)]
    from site_builder._internal.reading.formats.sheets import sheets_of
    from site_builder._internal.reading.table_file import lists_of, picked

    names: tuple[str, ...] = ()
    try:
        found = sheets_of(path)
        names = tuple(sheet.name for sheet in found if sheet.name is not None)
        wanted, left = picked(found, sheets)
        lists = lists_of(wanted, shown, options, assumed or {}, guide)
    except UnreadableError as error:
        return [Document(shown, findings=[error.finding(shown)], sheets=names)]
    lists[0].sheets = names
    lists[0].set_aside += left
    return lists


def load_yaml_list(path: Path, shown: str, options: Options) -> Document:
    try:
        return document_from_text(read_text(path), shown, "price-list", options)
    except UnreadableError as error:
        return Document(shown, findings=[error.finding(shown)])


def _report_disagreement(document: Document, key: str, given: str) -> None:
    stated = document.data.get(key)
    if stated is not None and str(stated) != read_fact(key, given):
        blanks = {"key": key, "stated": stated, "option": option_name(key), "given": fact_in_words(given)}
        document.report(Rule.CONFLICT, (key,), say("{key} is {stated} here, but {option} says {given}", **blanks))


def _report_marks(text: str, document: Document) -> None:
    if REVIEW_MARK not in text:
        return
    for number, line in enumerate(text.split("\n")[: limits.VALUES_PER_FILE], start=1):
        before, mark, doubt = line.partition(REVIEW_MARK)
        if mark:
            message = say(
                "this is still a draft: {doubt}. Settle it, then delete the comment", doubt=doubt.lstrip(": ")[:200]
            )
            document.report_at(Rule.UNRESOLVED_MARK, Place(number, len(before) + 1), message)
