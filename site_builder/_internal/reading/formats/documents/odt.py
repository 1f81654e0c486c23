"""OpenDocument's text documents."""

from xml.etree.ElementTree import Element

from site_builder._internal.reading.formats.flow import Block, each_once
from site_builder._internal.reading.formats.office.open_text import OpenText
from site_builder._internal.reading.formats.office.package import Package

_WHITE = "#ffffff"


def read_odt(package: Package) -> list[Block] | None:
    """None if the package holds something else."""
    root = package.xml("content.xml")
    common = package.xml("styles.xml") if "styles.xml" in package else Element("styles")
    text = root.find("body/text")
    if text is None:
        return None
    main, margins = OpenText(root, common, package), OpenText(common, common, package)
    body = main.blocks(text, {"paper": _WHITE} if _is_on_white(root, common) else {})
    pages = _pages_in_use(root, common, main)
    headers, footers = (
        each_once([part for page in pages for part in margins.margins(page, kind)]) for kind in ("header", "footer")
    )
    return [*headers, *body, *main.notes, *footers]


def _pages_in_use(root: Element, common: Element, main: OpenText) -> list[Element]:
    """The first master page, those that the text's styles name, and those that follow them."""
    pages = {page.get("name"): page for page in common.iter("master-page")}
    names = [*list(pages)[:1], "Standard"]
    for tag, family in (("p", "paragraph"), ("h", "paragraph"), ("table", "table")):
        styles = dict.fromkeys(each.get("style-name") for each in root.iter(tag))
        names += [main.styles.properties(family, style).get("master-page-name") for style in styles]
    used: dict[str | None, Element] = {}
    for name in names:
        while name in pages and name not in used:
            used[name] = pages[name]
            name = pages[name].get("next-style-name")
    return list(used.values())


def _is_on_white(root: Element, common: Element) -> bool:
    """Whether nothing can lie behind the main text: no floating shape, and no colour or picture on the page."""
    anchors = {each.get("anchor-type", "as-char") for part in (root, common) for each in part.iter()}
    pages = [*common.iter("page-layout-properties"), *common.iter("drawing-page-properties")]
    fills = {page.get(key, "none") for page in pages for key in ("background-color", "fill")}
    return anchors == {"as-char"} and fills <= {"none", "transparent", _WHITE}
