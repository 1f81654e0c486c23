"""The documents at addresses, and the decisions that pages link to. What is held is not fetched."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cached_property, partial
from pathlib import Path, PurePosixPath
from tempfile import mkdtemp
from urllib.parse import unquote, urlsplit

from site_builder._internal.base import limits
from site_builder._internal.base.bounded import Bounds, within_bounds
from site_builder._internal.base.findings import UnreadableError
from site_builder._internal.importing.batch.local import DOCUMENT_SUFFIXES, is_pdf
from site_builder._internal.importing.batch.outcomes import Fate, Outcome, Source
from site_builder._internal.importing.web.client import Client, Reply, normal_url
from site_builder._internal.importing.web.hosts import FetchError
from site_builder._internal.importing.web.links import Link, links_in
from site_builder._internal.reading.folder import DECISIONS, CatalogueFolder

# .github/watch/import.sh looks for these words.
_NO_DECISION = "no link to a decision was found on the page; links that a script makes are not seen"
_ON_SUPPLY = re.compile(r"/[EP]$")
_DECLARED_CHARSET = re.compile(rb"""<meta[^>]{0,200}charset\s*=\s*["']?([\w-]{1,30})""", re.IGNORECASE)


class Downloads:
    """Keeps what it fetches in `folder`, and says each address through `progress` before it asks for it."""

    def __init__(self, folder: Path, catalogue: Path, progress: Callable[[str], None]) -> None:
        self.pages_read = 0
        self._folder = folder
        self._catalogue = CatalogueFolder(catalogue)
        self._progress = progress
        self._client = Client()
        self._seen: set[str] = set()
        self._links_left = 0
        self._reached_from: dict[str, set[str]] = {}

    def document_at(self, address: str) -> Source | Outcome:
        try:
            url = normal_url(address).url
            self._seen.add(url)
            return self._kept(url, self._get(url, may_be_private=True), is_linked=False)
        except FetchError as error:
            return Outcome(_without_password(address), Fate.REFUSED, str(error))

    def linked_from(self, address: str) -> Iterator[Source | Outcome]:
        try:
            page = self._get(normal_url(address).url, may_be_private=True)
            links = [] if is_pdf(page.content) else _links_of(page)
        except FetchError as error:
            yield Outcome(_without_password(address), Fate.REFUSED, str(error))
            return
        self.pages_read += 1
        self._links_left = limits.WEB_LINKS
        if is_pdf(page.content):
            yield self._kept(normal_url(address).url, page, is_linked=True)
            return
        reached = self._reached_from[address] = self._seen & {link.url for link in links}
        # The newest come first, so that the limit on links falls on the oldest.
        for link in sorted(links, key=lambda each: max((n[5:9] for n in each.numbers), default=""), reverse=True):
            for each in self._followed(link, page, may_descend=True):
                reached.add(each.name)
                yield each
        if self._links_left < 0:
            reason = f"the page is past the limit of {limits.WEB_LINKS} links to fetch; {-self._links_left} were left"
            yield Outcome(address, Fate.REFUSED, reason)

    def pages_without_decisions(self, outcomes: Iterable[Outcome]) -> Iterator[Outcome]:
        """Such a page has moved or changed its form, and a watch on it would stay silent for ever."""
        # After a space, a name says which of a document's lists is meant.
        aside = {outcome.name.partition(" ")[0] for outcome in outcomes if outcome.fate is Fate.SET_ASIDE}
        for address, reached in self._reached_from.items():
            if reached <= aside:
                yield Outcome(address, Fate.REFUSED, _NO_DECISION)

    def _followed(self, link: Link, page: Reply, *, may_descend: bool) -> Iterator[Source | Outcome]:
        if link.url in self._seen:
            return
        self._seen.add(link.url)
        if known := self._known_unseen(link):
            yield known
            return
        self._links_left -= 1
        if self._links_left < 0:
            return
        try:
            reply = self._get(link.url, may_be_private=page.is_private)
            if not _is_page(reply):
                yield self._kept(link.url, reply, is_linked=True)
            elif link.numbers and may_descend and (inner := _documents_among(_links_of(reply))):
                # A register may give each decision a page of its own, which links to the text.
                for each in inner:
                    yield from self._followed(each, reply, may_descend=False)
            else:
                fate = Fate.REFUSED if link.number or link.url.lower().endswith(".pdf") else Fate.SET_ASIDE
                yield Outcome(link.url, fate, "it is a web page, not a document")
        except FetchError as error:
            yield Outcome(link.url, Fate.REFUSED, str(error))

    def _known_unseen(self, link: Link) -> Outcome | None:
        """What the link alone tells, if that spares fetching it."""
        numbers, by_url = self._held
        if link.number in numbers:
            return Outcome(link.url, Fate.HELD, f"decision {link.number}")
        if link.number and not _ON_SUPPLY.search(link.number):
            return Outcome(link.url, Fate.SET_ASIDE, f"by its number, {link.number} is about another matter")
        # A site may put each year's decision at one address, so a new number outweighs a known address.
        if link.url in by_url and not link.number:
            return Outcome(link.url, Fate.HELD, f"decision {by_url[link.url]}")
        return None

    @cached_property
    def _held(self) -> tuple[set[str], dict[str, str]]:
        """The decisions' numbers, and each source's address with its number. Open drafts count."""
        numbers, by_url = set(), {}
        for supplier in self._catalogue.supplier_folders():
            for path in self._catalogue.data_files(supplier / DECISIONS):
                document = self._catalogue.load(path, "decision")
                if number := document.data.get("number"):
                    numbers.add(number)
                    with suppress(FetchError):
                        by_url[normal_url(document.mapping("source").get("url") or "").url] = number
        return numbers, by_url

    def _get(self, url: str, *, may_be_private: bool) -> Reply:
        self._progress(f"Fetching {url}")
        return self._client.get(url, may_be_private=may_be_private)

    def _kept(self, url: str, reply: Reply, *, is_linked: bool) -> Source:
        """The file's ending chooses its reader. Its name is reduced to what no file system minds."""
        named = PurePosixPath(reply.headers.get_filename() or unquote(urlsplit(reply.url).path))
        suffix = named.suffix.lower() if named.suffix.lower() in DOCUMENT_SUFFIXES else ""
        suffix = ".pdf" if is_pdf(reply.content) else ".html" if _is_page(reply) else suffix
        stem = re.sub(r"[^\w-]+", "-", named.stem)[:50] or "document"
        path = Path(mkdtemp(dir=self._folder), stem + suffix)
        path.write_bytes(reply.content)
        return Source(url, path, url, is_linked)


def _documents_among(links: list[Link]) -> list[Link]:
    """On a decision's own page, other decisions' pages are only its neighbours."""
    return [link for link in links if link.is_pdf] or links


def _is_page(reply: Reply) -> bool:
    opens_as_html = reply.content.lstrip(b"\xef\xbb\xbf \t\r\n")[:14].lower().startswith((b"<!doctype html", b"<html"))
    is_called_html = "html" in reply.headers.get_content_subtype() and b"<" in reply.content[:1024]
    return not is_pdf(reply.content) and (opens_as_html or is_called_html)


def _links_of(page: Reply) -> list[Link]:
    if len(page.content) > limits.WEB_PAGE_BYTES:
        raise FetchError(f"the page is past the limit of {limits.WEB_PAGE_BYTES // limits.MIB} MiB")
    # html.parser takes quadratic time over some broken markup.
    bounds = Bounds(limits.WEB_PAGE_SECONDS, limits.UNPACKED_SCAN_BYTES, "to read a page's links")
    try:
        return within_bounds(partial(links_in, _text_of(page), page.url), bounds)
    except UnreadableError as error:
        raise FetchError(str(error)) from None


def _text_of(page: Reply) -> str:
    declared = _DECLARED_CHARSET.search(page.content[:4096])
    for charset in (page.headers.get_content_charset(), declared and declared[1].decode(), "utf-8"):
        with suppress(LookupError, ValueError):
            return page.content.decode(charset or "")
    return page.content.decode("cp1250", "replace")


def _without_password(address: str) -> str:
    return re.sub(r"(?<=//)[^/]*@", "", address)
