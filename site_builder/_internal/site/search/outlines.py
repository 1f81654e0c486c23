"""Help and the glossary by their sections, so that a hit opens at its topic or term."""

import re
from collections.abc import Iterator
from textwrap import shorten
from typing import NamedTuple

from markupsafe import Markup

from site_builder._internal.base.messages import LANGUAGES
from site_builder._internal.site.context import Site
from site_builder._internal.site.pages.general import GENERAL
from site_builder._internal.site.render.wording import Wording, wording_of
from site_builder._internal.site.search.pagefind import SearchIndex
from site_builder._internal.site.search.records import Record

OUTLINED = ("help", "glossary")
_SUMMARY_LENGTH = 220
_SECTION = re.compile(
    r"""
    <(?P<tag>h2|dt)\ id="(?P<anchor>[^"]+)">(?P<heading>.*?)</(?P=tag)>
    (?P<text>.*?)(?=<h2|<dt|\Z)
    """,
    re.VERBOSE | re.DOTALL,
)


class Section(NamedTuple):
    article: str
    anchor: str
    heading: str
    text: str

    @property
    def path(self) -> str:
        return f"{self.article}/#{self.anchor}"

    @property
    def summary(self) -> str:
        return shorten(self.text, _SUMMARY_LENGTH, placeholder=" …", break_on_hyphens=False)


def sections_of(site: Site, article: str, words: Wording) -> Iterator[Section]:
    for found in _SECTION.finditer(GENERAL[f"{article}/"](site, words).values["text"]):
        yield Section(article, found["anchor"], _plain(found["heading"]), _plain(found["text"]))


def _plain(html: str) -> str:
    """No-break spaces stay, which Markup.striptags would not let them."""
    return re.sub("[ \n]+", " ", Markup(re.sub("<[^>]*>", "", html)).unescape()).strip()


def add_outlines(index: SearchIndex, site: Site) -> None:
    for language in LANGUAGES:
        sections = (each for article in OUTLINED for each in sections_of(site, article, wording_of(language)))
        index.add(
            (Record(f"/{each.path}", each.heading, "", " ".join(each.text.split())) for each in sections), language
        )
