"""The links of a page that may lead to decisions. Nothing is assumed of its markup."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from html.parser import HTMLParser
from typing import NamedTuple
from urllib.parse import unquote, urljoin, urlsplit

from site_builder.importing._web.client import normal_url
from site_builder.importing._web.hosts import FetchError
from site_builder.reading.vocabulary import unaccented

# "0013/2019/E", "č. 13 / 2019 / E", "0013_2019_E.pdf", "0004/2020/P-OP"
_NUMBER = re.compile(
    r"""
    (?<![0-9]) (?P<serial> [0-9]{4} | [0-9]{1,3} (?=\ ?/) ) \ ?[/_.\ -]\ ?
    (?P<year> (?:19|20)[0-9]{2} ) \ ? (?: (?P<slash>/) | [_.-] )? \ ?
    (?P<letter> [EPTVep] )
    # In a file's name other letters may be anything, such as a language; so only the known endings count there.
    (?: [_-] (?P<ending> (?(slash) [A-Z]{2,3} | (?i:OP|PP|KV) ) ) )?
    (?![^\W\d_])
    """,
    re.VERBOSE,
)
_OF_ANOTHER_DECISION = re.compile(r"zmen|meni|oprav|zrus|dodat(?:ok|k)|predlz|amend")
_OF_A_PDF = re.compile(r"(?<![a-z])pdf(?![a-z])")
_OF_A_DOWNLOAD = re.compile(r"rozhodnuti|stiahn|prevzi|priloh|download|attachment|(?:get|\$|\b)file\b|subor")
_NO_DOCUMENT = re.compile(r"\.(?:jpe?g|png|gif|svg|webp|ico|css|js|mp[34]|zip|rar|exe|docx?|rtf|xlsx?|ods|csv)$")
# A full stop before a capital. After "č." comes a digit.
_SENTENCE_END = re.compile(r"[.!?]\s+(?=[A-ZÁČĎÉÍĽŇÓŠŤÚŽ])|;")
_PLAIN_DASHES = str.maketrans("‐‑–", "---")
_CONTEXT_CHARACTERS = 300

_TARGETS = {"a": "href", "area": "href", "iframe": "src", "frame": "src", "embed": "src", "object": "data"}
_BLOCKS = {"tr", "li", "dt", "p", "div", "br", "table", "ul", "ol", "section", "article", "nav", "footer"}
_BLOCKS |= {f"h{level}" for level in range(1, 7)}


class Link(NamedTuple):
    """`numbers` are the link's own if `is_named`. Otherwise they stand near it, and may be of what it amends."""

    url: str
    numbers: tuple[str, ...] = ()
    is_named: bool = False
    is_pdf: bool = False


def links_in(html: str, address: str) -> list[Link]:
    """In the page's order, each address once."""
    page = _Page()
    with suppress(AssertionError):  # html.parser's way to refuse a broken declaration
        page.feed(html)
        page.close()
    links: dict[str, Link] = {}
    for block in page.blocks:
        for anchor in block.anchors:
            with suppress(FetchError, ValueError):
                url = normal_url(anchor.target, urljoin(address, page.base)).url
                link = _link(url, anchor, block) if url != address else None
                if link and (url not in links or (link.is_named and not links[url].is_named)):
                    links[url] = link
    return list(links.values())


@dataclass(slots=True)
class _Anchor:
    target: str
    hints: str
    start: int
    end: int


@dataclass(slots=True)
class _Block:
    """A paragraph, an item or a table's row."""

    text: str = ""
    anchors: list[_Anchor] = field(default_factory=list)


def _link(url: str, anchor: _Anchor, block: _Block) -> Link | None:
    parts = urlsplit(url)
    address = unquote(f"{parts.path} {parts.query.replace('+', ' ')}")
    text = f"{block.text[anchor.start : anchor.end]} {anchor.hints}"
    sentence, is_alone = _sentence_around(anchor, block)
    words = _folded(f"{address} {text}")
    is_pdf = bool(_OF_A_PDF.search(words))
    own = _numbers(unquote(parts.path.rpartition("/")[2])) or _numbers(address) or _numbers(text)
    if not own and _NO_DOCUMENT.search(parts.path.lower()):
        return None
    numbers = own or _numbers(sentence)
    if not (numbers or is_pdf or _OF_A_DOWNLOAD.search(words)):
        return None
    # ÚRSO names a file by its own number. Any other wording may name the decision that this one changes.
    is_official = bool(_NUMBER.fullmatch(parts.path.rpartition("/")[2].rpartition(".")[0]))
    is_plain = not _OF_ANOTHER_DECISION.search(f"{words} {_folded(sentence)}")
    return Link(url, numbers, len(numbers) == 1 and (is_official or (is_plain and (bool(own) or is_alone))), is_pdf)


def _sentence_around(anchor: _Anchor, block: _Block) -> tuple[str, bool]:
    """The sentence, and whether it links to nothing else."""
    before = _SENTENCE_END.split(block.text[max(0, anchor.start - _CONTEXT_CHARACTERS) : anchor.start + 1])[-1]
    after = _SENTENCE_END.split(block.text[anchor.end : anchor.end + _CONTEXT_CHARACTERS])[0]
    start, end = anchor.start + 1 - len(before), anchor.end + len(after)
    others = (each for each in block.anchors if each.target != anchor.target)
    return block.text[start:end], not any(start <= each.start <= end for each in others)


def _numbers(text: str) -> tuple[str, ...]:
    def written(match: re.Match[str]) -> str:
        kind = "-".join(filter(None, match.group("letter", "ending"))).upper()
        return f"{int(match['serial']):04}/{match['year']}/{kind}"

    return tuple(dict.fromkeys(map(written, _NUMBER.finditer(text))))


def _folded(text: str) -> str:
    return unaccented(text).lower()


class _Page(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.base = ""
        self.blocks = [_Block()]
        self._open: _Anchor | None = None
        self._is_code = False
        self._in_cell = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        self._is_code = tag in ("script", "style")
        self._part_at(tag, opens=True)
        if tag == "base":
            self.base = self.base or given.get("href", "")
        elif tag == "img" and self._open:
            self._open.hints += " " + given.get("alt", "")
        elif target := given.get(_TARGETS.get(tag, "")):
            position = len(self.blocks[-1].text)
            anchor = _Anchor(target, " ".join(_hints(given)), position, position)
            self.blocks[-1].anchors.append(anchor)
            self._open = anchor if tag == "a" else self._open

    def handle_endtag(self, tag: str) -> None:
        self._is_code = False
        if tag in ("a", "td", "tr", "li"):
            self._open = None
        self._part_at(tag, opens=False)

    def handle_data(self, data: str) -> None:
        if not self._is_code:
            self.blocks[-1].text += re.sub(r"\s+", " ", data).translate(_PLAIN_DASHES)
            if self._open:
                self._open.end = len(self.blocks[-1].text)

    def _part_at(self, tag: str, *, opens: bool) -> None:
        """A row stays whole whatever its cells hold, and so does a link."""
        if tag in ("td", "th", "tr", "table"):
            self._in_cell = opens and tag in ("td", "th")
        is_inside = self._open is not None or (self._in_cell and tag in ("p", "div"))
        if tag in _BLOCKS and not is_inside:
            self.blocks.append(_Block())
        elif tag in _BLOCKS or tag in ("td", "th", "dd"):
            self.handle_data(" ")


def _hints(attributes: dict[str, str]) -> Iterator[str]:
    yield from (attributes.get(name, "") for name in ("title", "aria-label", "type"))
    if "download" in attributes:
        yield f"download {attributes['download']}"
