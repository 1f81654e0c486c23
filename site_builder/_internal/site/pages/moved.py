"""Pages at a supplier's former addresses. A static host cannot redirect, so each leads on by itself."""

from collections.abc import Iterator

from site_builder._internal.model.supplier import Supplier
from site_builder._internal.site import addresses
from site_builder._internal.site.render.renderer import Page
from site_builder._internal.site.render.wording import Wording


def former_paths(supplier: Supplier) -> dict[str, str]:
    """Each with the path that it leads to. A decision's address never held the slug."""
    paths = {}
    for slug in supplier.former_slugs:
        paths[addresses.supplier_path(slug)] = addresses.supplier_path(supplier.slug)
        for each in supplier.price_lists:
            paths[addresses.list_path(slug, each.slug)] = addresses.list_path(supplier.slug, each.slug)
    return paths


def moved_pages(supplier: Supplier, words: Wording) -> Iterator[Page]:
    for path, target in former_paths(supplier).items():
        yield Page(path, "moved", supplier.name, words.t("provenance.moved"), {"target": target})
