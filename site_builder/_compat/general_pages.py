"""The pages of which there is one, all together."""

from collections.abc import Iterator

from site_builder._internal.site.context import Site
from site_builder._internal.site.pages.general import GENERAL, Upcoming
from site_builder._internal.site.render.renderer import Page
from site_builder._internal.site.render.wording import Wording

__all__ = ["Upcoming", "general_pages"]


def general_pages(site: Site, words: Wording) -> Iterator[Page]:
    return (make(site, words) for make in GENERAL.values())
