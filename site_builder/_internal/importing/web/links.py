"""The links of a page that may lead to decisions, and what each tells of its decision's number."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple
from urllib.parse import unquote, urljoin, urlsplit

from site_builder._internal.importing.web.anchors import Anchor, Block, Page
from site_builder._internal.importing.web.client import normal_url
from site_builder._internal.importing.web.hosts import FetchError
from site_builder._internal.reading.vocabulary import unaccented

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
_OF_A_CHANGE = re.compile(r"zmen|meni|oprav|zrus|dodat(?:ok|k)|predlz|amend", re.IGNORECASE)
_OF_A_PDF = re.compile(r"(?<![a-z])pdf(?![a-z])")
_OF_A_DOWNLOAD = re.compile(r"rozhodnuti|stiahn|prevzi|priloh|download|attachment|(?:get|\$|\b)file\b|subor")
_NO_DOCUMENT = re.compile(r"\.(?:jpe?g|png|gif|svg|webp|ico|css|js|mp[34]|zip|rar|exe|docx?|rtf|xlsx?|ods|csv)$")
# A full stop before a capital. After "č." comes a digit.
_SENTENCE_END = re.compile(r"[.!?]\s+(?=[A-ZÁČĎÉÍĽŇÓŠŤÚŽ])|;")
_CONTEXT_CHARACTERS = 300
_NEIGHBOURS = 10


class Link(NamedTuple):
    """`number` is surely its decision's own. `numbers` are all that stand in or near it."""

    url: str
    number: str = ""
    numbers: tuple[str, ...] = ()
    is_pdf: bool = False


class _Seen(NamedTuple):
    anchor: Anchor
    url: str
    file_name: str
    address: str
    text: str

    def says(self, pattern: re.Pattern[str]) -> bool:
        return bool(pattern.search(unaccented(f"{self.address} {self.text}").lower()))

    @property
    def numbers(self) -> tuple[str, ...]:
        return _numbers(self.file_name) or _numbers(self.address) or _numbers(self.text)


def links_in(html: str, address: str) -> Iterator[Link]:
    """In the page's order, each address once."""
    page = Page(html)
    links: dict[str, Link] = {}
    for block in page.blocks:
        seen = [each for each in _seen_in(block, address, page.base) if each.url != address]
        for index, each in enumerate(seen):
            link = _link(each, block, seen[max(0, index - _NEIGHBOURS) : index + _NEIGHBOURS])
            if link and (link.url not in links or (link.number and not links[link.url].number)):
                links[link.url] = link
    yield from links.values()


def _seen_in(block: Block, address: str, base: str) -> Iterator[_Seen]:
    for anchor in block.anchors:
        with suppress(FetchError, ValueError):
            url = normal_url(anchor.target, urljoin(address, base)).url
            _, _, path, query, _ = urlsplit(url)
            text = f"{block.text[anchor.start : anchor.end]} {anchor.hints}"
            seen = _Seen(
                anchor, url, unquote(path.rpartition("/")[2]), unquote(f"{path} {query.replace('+', ' ')}"), text
            )
            if seen.numbers or not _NO_DOCUMENT.search(path.lower()):
                yield seen


def _link(seen: _Seen, block: Block, neighbours: list[_Seen]) -> Link | None:
    start, end = _sentence_around(seen.anchor, block)
    sentence = block.text[start:end]
    rivals = [each for each in neighbours if each.url != seen.url and start <= each.anchor.start <= end]
    numbers = seen.numbers or _numbers(sentence)
    if _is_document(seen):
        rivals = list(filter(_is_document, rivals))
    elif not numbers or any(map(_is_document, rivals)):
        return None
    number = _own_number(seen, numbers, sentence) if seen.numbers or not rivals else ""
    return Link(seen.url, number, numbers, seen.says(_OF_A_PDF))


def _is_document(seen: _Seen) -> bool:
    return bool(seen.numbers) or seen.says(_OF_A_PDF) or seen.says(_OF_A_DOWNLOAD)


def _own_number(seen: _Seen, numbers: tuple[str, ...], sentence: str) -> str:
    """An amendment that passed for the held decision which it changes would never be fetched."""
    if _NUMBER.fullmatch(seen.file_name.rpartition(".")[0]):
        return numbers[0]  # as ÚRSO names its files
    parts = [_OF_A_CHANGE.split(unaccented(text), maxsplit=1) for text in (seen.address, seen.text, sentence)]
    changed = _numbers(" ; ".join(after for _, *rest in parts for after in rest))
    own = [number for number in numbers if number not in changed]
    is_unclear = not changed and any(len(each) > 1 for each in parts)
    return own[0] if len(own) == 1 and not is_unclear else ""


def _sentence_around(anchor: Anchor, block: Block) -> tuple[int, int]:
    before = _SENTENCE_END.split(block.text[max(0, anchor.start - _CONTEXT_CHARACTERS) : anchor.start + 1])[-1]
    after = _SENTENCE_END.split(block.text[anchor.end : anchor.end + _CONTEXT_CHARACTERS])[0]
    return max(0, min(anchor.start + 1, len(block.text)) - len(before)), anchor.end + len(after)


def _numbers(text: str) -> tuple[str, ...]:
    def written(match: re.Match[str]) -> str:
        kind = "-".join(filter(None, match.group("letter", "ending"))).upper()
        return f"{int(match['serial']):04}/{match['year']}/{kind}"

    return tuple(dict.fromkeys(map(written, _NUMBER.finditer(text))))
