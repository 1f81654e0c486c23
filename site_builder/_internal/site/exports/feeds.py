"""The Atom feed and the sitemap."""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import NamedTuple
from uuid import NAMESPACE_URL, uuid5
from xml.etree.ElementTree import Element, SubElement, tostring

from site_builder._internal.base.messages import LANGUAGES
from site_builder._internal.model.decision import ruling_on
from site_builder._internal.model.price_list import PriceList
from site_builder._internal.model.provenance import Correction
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.site import addresses
from site_builder._internal.site.context import Site
from site_builder._internal.site.render.wording import wording_of

_FEED_ENTRIES = 100
_SITEMAP_ADDRESSES = 50_000
_SITEMAP = "http://www.sitemaps.org/schemas/sitemap/0.9"


class _Entry(NamedTuple):
    day: date
    path: str
    title: str
    summary: str
    # What its id is made of, where that is not its path.
    identity: str = ""


def feed(site: Site) -> bytes:
    entries = sorted(_entries(site), reverse=True)[:_FEED_ENTRIES]
    settings = site.catalogue.settings
    title = f"{settings.title.sk}. {wording_of('sk').t('fictional.title')}" if settings.fictional else settings.title.sk
    base = str(site.base_url) if site.base_url.origin else "./"
    root = Element("feed", {"xmlns": "http://www.w3.org/2005/Atom", "xml:lang": "sk"})
    updated = max((entry.day for entry in entries if entry.day <= site.today), default=site.today)
    _describe(root, _Entry(updated, "", title, ""), base)
    SubElement(root, "link", rel="self", href=base + "feed.xml")
    SubElement(SubElement(root, "author"), "name").text = title
    for entry in entries:
        element = SubElement(root, "entry")
        _describe(element, entry, base)
        SubElement(element, "summary").text = entry.summary
    return _xml(root)


def _describe(element: Element, entry: _Entry, base: str) -> None:
    # The id leaves the host out, so that readers see nothing new when the site moves.
    SubElement(element, "id").text = uuid5(NAMESPACE_URL, f"cenostrop/{entry.identity or entry.path}").urn
    SubElement(element, "title").text = entry.title
    SubElement(element, "updated").text = f"{entry.day}T00:00:00Z"
    SubElement(element, "link", href=base + entry.path)


def _entries(site: Site) -> Iterator[_Entry]:
    words = wording_of("sk")
    for supplier in site.catalogue.suppliers:
        for decision in supplier.decisions:
            title = f"{words.t('browser.decision', number=decision.number)}: {supplier.name}"
            summary = words.decision_summary(decision)
            entry = _Entry(decision.issued, addresses.decision_path(decision.number), title, summary)
            yield from (entry, *_corrections(entry, decision.corrections))
        for each in supplier.price_lists:
            path = addresses.list_path(supplier.slug, each.slug)
            title = f"{supplier.name}: {words.list_name(each)}"
            # Under its first address, so that readers see nothing new when the supplier's folder is renamed.
            identity = addresses.list_path((*supplier.former_slugs, supplier.slug)[0], each.slug)
            entry = _Entry(_dated(each, supplier, site.today), path, title, words.list_summary(each), identity)
            yield from (entry, *_corrections(entry, each.corrections))
    for network in site.catalogue.networks:
        for prices in network.prices:
            title = f"{network.name}: {words.t('network.tariffs', days=words.period(prices.period))}"
            entry = _Entry(prices.period.first, addresses.network_path(network.slug), title, "", prices.file)
            yield from _corrections(entry, prices.corrections)


def _corrections(of: _Entry, corrections: Sequence[Correction]) -> Iterator[_Entry]:
    """Each is an entry of its own, since a reader may not show an old entry again."""
    title = wording_of("sk").t("provenance.correction_of", title=of.title)
    for count, (day, note) in enumerate(corrections, start=1):
        yield _Entry(day, of.path, title, note.sk, f"{of.identity or of.path}#correction-{count}")


def _dated(price_list: PriceList, supplier: Supplier, today: date) -> date:
    """A list has no day of issue, so it takes its first day or, until that comes, its decision's day of issue."""
    first = price_list.period.first
    ruling = ruling_on(first, supplier.rulings[price_list.market]) if first > today else None
    return ruling.decision.issued if ruling else first


def sitemaps(site: Site, paths: Sequence[str]) -> Iterator[tuple[str, bytes]]:
    """One sitemap, or an index of several where the protocol's limit demands it."""
    urls = [
        f"{site.base_url}{addresses.language_root(language)}{path}" for path in sorted(paths) for language in LANGUAGES
    ]
    parts = [urls[start : start + _SITEMAP_ADDRESSES] for start in range(0, len(urls), _SITEMAP_ADDRESSES)]
    names = [f"sitemap-{number}.xml" for number in range(len(parts))] if len(parts) > 1 else ["sitemap.xml"]
    for name, part in zip(names, parts, strict=True):
        yield name, _locations("urlset", "url", part)
    if len(parts) > 1:
        yield ("sitemap.xml", _locations("sitemapindex", "sitemap", [f"{site.base_url}{name}" for name in names]))


def _locations(root_tag: str, tag: str, urls: Sequence[str]) -> bytes:
    root = Element(root_tag, xmlns=_SITEMAP)
    for url in urls:
        SubElement(SubElement(root, tag), "loc").text = url
    return _xml(root)


def _xml(root: Element) -> bytes:
    content: bytes = tostring(root, encoding="utf-8", xml_declaration=True)
    return content
