"""Markdown to HTML, line for line: places stay true, and no cell past a table's last heading is dropped."""

import re

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError, Place
from site_builder._internal.base.messages import say

# HTML that goes on over several lines, by how it ends.
_OPENING = re.compile(r" {0,3}<(!--|style\b|script\b)", re.IGNORECASE)
_CLOSING = {"!--": "-->", "style": "</style", "script": "</script"}
# [logo]: logo.png, and the comments that are written in that form.
_DEFINITION = re.compile(r""" {0,3}\[[^\]^]+\]: *(?:[#<.]|[\w-]*[:/.][^\s0-9])\S*(?: +(?:".*"|'.*'|\(.*\)))? *""")
# Columns that are set with spaces.
_ALIGNED = re.compile(r"\S {3,}\S")
_FOOTNOTE = re.compile(r"\[\^([^\]\s]{1,30})\]:?")


def as_html(text: str) -> str:
    from markdown_it import MarkdownIt

    parser, references = MarkdownIt("commonmark").enable("strikethrough"), {"references": dict[str, object]()}
    lines = _lines_of(text)
    parser.parse("\n\n".join(filter(_DEFINITION.fullmatch, lines)), references)
    html, in_table, in_code, closing = [], False, False, ""
    for line, following in zip(lines, [*lines[1:], ""], strict=True):
        is_fence = not closing and re.fullmatch(r" *(?:```+|~~~+) *[\w-]* *", line) is not None
        in_code ^= is_fence
        if not (closing or in_code) and (opening := _OPENING.match(line)):
            closing = _CLOSING[opening[1].lower()]
        if closing or is_fence or (not in_code and _DEFINITION.fullmatch(line)):
            html.append(line if closing else "<br>")
            closing = "" if closing in line.lower() else closing
            continue
        own = line.replace("<", "&lt;") if in_code else line
        cells = re.split(r"(?<!\\)\||\t", own.strip(" ").removeprefix("|").removesuffix("|"))
        was_in_table, in_table = in_table, len(cells) > 1 or (in_table and "|" in line)
        edge = "" if in_table == was_in_table else "<table>" if in_table else "</table>"
        if not in_table and (in_code or (_ALIGNED.search(line) and "<" not in line)):
            row = f"<pre>{own if in_code else parser.renderInline(own, references)}</pre>"
        elif not in_table:
            row = parser.renderInline(re.sub(r"^\s*(?:#+|[>*+-])\s", "", own), references) + _ending(own, following)
        elif re.fullmatch(r"[\s|:-]+", line):
            row = ""
        else:
            row = "<tr>" + "".join(f"<td>{parser.renderInline(cell, references)}</td>" for cell in cells)
        html.append(edge + row.replace("\n", " "))
    return "\n".join(html)


def _lines_of(text: str) -> list[str]:
    """With the marks of footnotes as raised numbers."""
    numbers: dict[str, int] = {}
    text = _FOOTNOTE.sub(lambda mark: f"<sup>{numbers.setdefault(mark[1], len(numbers) + 1)}</sup>", text)
    lines = text.split("\n")
    if len(lines) > limits.DOCUMENT_LINES:
        raise LimitError(say("{count} lines in a document", count=limits.DOCUMENT_LINES))
    for number, line in enumerate(lines, start=1):
        if len(line) > limits.LINE_CHARACTERS:
            raise LimitError(say("{count} characters in a line", count=limits.LINE_CHARACTERS), Place(number))
    return lines


def _ending(line: str, following: str) -> str:
    is_wrapped = len(line) > 60 and re.match(r"[^\W\dA-ZČĎĽŠŤŽÚ]", following)
    return " " if is_wrapped or (line.lstrip().startswith("<") and not line.startswith("<sup>")) else "<br>"
