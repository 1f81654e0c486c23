"""OpenDocument's styles, each with what it inherits."""

from collections.abc import Iterable, Mapping
from xml.etree.ElementTree import Element

_DEEPEST_STYLE, _MOST_GROUPS = 20, 10
_WANTED = (
    *("display", "color", "background-color", "fill", "fill-image-name", "text-position", "text-line-through-style"),
    *("master-page-name", "data-style-name", "row-height", "column-width"),
)


class OpenStyles:
    def __init__(self, holders: Iterable[Element]) -> None:
        """Later holders of styles win. What has no family is of "list" or of "data"."""
        self._styles = {
            (style.get("family") or ("list" if style.tag == "list-style" else "data"), style.get("name")): style
            for holder in holders
            for style in holder
        }
        self._known: dict[tuple[str, str | None], Mapping[str, str]] = {}

    def element(self, family: str, name: str | None) -> Element | None:
        return self._styles.get((family, name)) if name else None

    def properties(self, family: str, name: str | None) -> Mapping[str, str]:
        """Those that tell what shows, from the style and from its groups of properties."""
        if (family, name) not in self._known:
            found: dict[str, str] = {}
            style = self.element(family, name)
            for _ in range(_DEEPEST_STYLE):
                if style is None:
                    break
                for holder in (style, *style[:_MOST_GROUPS]):
                    found = {key: holder.attrib[key] for key in _WANTED if key in holder.attrib} | found
                style = self.element(family, style.get("parent-style-name"))
            self._known[family, name] = found
        return self._known[family, name]
