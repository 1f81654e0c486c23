"""A file of any supported format to a Document. Nothing raised by bad input gets past this module."""

from pathlib import Path

from site_builder import limits
from site_builder.findings import Place, Rule, UnreadableError
from site_builder.reading import nodes
from site_builder.reading.document import Document
from site_builder.reading.files import read_text
from site_builder.reading.options import Options, option_name, read_fact
from site_builder.reading.shaping import shape
from site_builder.reading.yaml_nodes import parse_yaml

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


def load_price_list(path: Path, shown: str, options: Options) -> Document:
    try:
        if path.suffix.lower() in YAML_SUFFIXES:
            return document_from_text(read_text(path), shown, "price-list", options)
        from site_builder.reading.tables import read_table

        document = Document(shown, is_table=True)
        shape(read_table(path, options, document), "price-list", document)
        return document
    except UnreadableError as error:
        return Document(shown, findings=[error.finding(shown)])


def _report_disagreement(document: Document, key: str, given: str) -> None:
    stated = document.data.get(key)
    if stated is not None and str(stated) != read_fact(key, given):
        document.report(Rule.CONFLICT, (key,), f"{key} is {stated} here, but {option_name(key)} says {given}")


def _report_marks(text: str, document: Document) -> None:
    if REVIEW_MARK not in text:
        return
    for number, line in enumerate(text.split("\n")[: limits.VALUES_PER_FILE], start=1):
        before, mark, doubt = line.partition(REVIEW_MARK)
        if mark:
            message = f"this is still a draft: {doubt.lstrip(': ')[:200]}. Settle it, then delete the comment"
            document.report_at(Rule.UNRESOLVED_MARK, Place(number, len(before) + 1), message)
