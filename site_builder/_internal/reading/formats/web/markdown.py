"""Markdown to HTML, line for line: places stay true, and no cell past a table's last heading is dropped."""

import re
from collections.abc import Callable, Iterator
from functools import partial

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
_FENCE = re.compile(r" *(?:```+|~~~+) *+[\w-]* *")
_FOOTNOTE = re.compile(r"\[\^([^\]\s]{1,30})\]:?")


def as_html(text: str) -> str:
    from markdown_it import MarkdownIt

    parser, references = MarkdownIt("commonmark").enable("strikethrough"), {"references": dict[str, object]()}
    lines = _lines_of(text)
    parser.parse("\n\n".join(filter(_DEFINITION.fullmatch, lines)), references)
    render = partial(parser.renderInline, env=references)
    html, in_table = [], False
    for (kind, line), following in zip(_by_kind(lines), [*lines[1:], ""], strict=True):
        if kind == "html":
            html.append(line)
            continue
        cells = re.split(r"(?<!\\)\||\t", line.strip(" ").removeprefix("|").removesuffix("|"))
        was_in_table, in_table = in_table, len(cells) > 1 or (in_table and "|" in line)
        edge = "" if in_table == was_in_table else "<table>" if in_table else "</table>"
        if in_table:
            is_rule = re.fullmatch(r"[\s|:-]+", line)
            row = "" if is_rule else "<tr>" + "".join(f"<td>{render(cell)}</td>" for cell in cells)
        elif kind == "code":
            row = f"<pre>{line}</pre>"
        else:
            row = _text_line(line, following, render)
        html.append(edge + row.replace("\n", " "))
    return "\n".join(html)


def _by_kind(lines: list[str]) -> Iterator[tuple[str, str]]:
    """Each line as "html" that is ready, as "code", or as "text"."""
    in_code, closing = False, ""
    for line in lines:
        if not (closing or in_code) and (opening := _OPENING.match(line)):
            closing = _CLOSING[opening[1].lower()]
        if closing:
            yield "html", line
            closing = "" if closing in line.lower() else closing
        elif _FENCE.fullmatch(line):
            in_code = not in_code
            yield "text", ""
        elif in_code:
            yield "code", line.replace("<", "&lt;")
        else:
            yield "text", "" if _DEFINITION.fullmatch(line) else line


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


def _text_line(line: str, following: str, render: Callable[[str], str]) -> str:
    if _ALIGNED.search(line) and "<" not in line:
        return f"<pre>{render(line)}</pre>"
    is_wrapped = len(line) > 60 and re.match(r"[^\W\dA-ZČĎĽŠŤŽÚ]", following)
    is_html = line.lstrip().startswith("<") and not line.startswith("<sup>")
    return render(re.sub(r"^\s*(?:#+|[>*+-])\s", "", line)) + (" " if is_wrapped or is_html else "<br>")
