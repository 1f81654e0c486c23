"""Where each thing is on the site. Paths are relative to a language's root, or to the site's for data."""

import re
from typing import NamedTuple
from urllib.parse import quote, urlencode

from site_builder._internal.base.findings import CommandError
from site_builder._internal.base.messages import Language
from site_builder._internal.billing.pricings import Pricing
from site_builder._internal.model.decision import decision_slug
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.terms import Market

GUIDE_SCHEMA = "schemas/guide.json"
REGULATOR = "https://www.urso.gov.sk/"
DISPUTES = "https://www.urso.gov.sk/alternativne-riesenie-spotrebitelskych-sporov/"
AID_LOOKUP = "https://www.energopomoc.sk/overenie-energopomoci"
_BASE_URL = re.compile(
    r"""
    (?P<origin> https?:// [A-Za-z0-9.:\[\]-]+ )?    # "https://example.org:8000"
    (?P<path> (?: / [^/?\#\s]+ )* ) /*              # "/ceny/"
    """,
    re.VERBOSE,
)


class BaseUrl(NamedTuple):
    """Pages link relatively; only the 404 page, the sitemap, the feed and canonical links need this."""

    origin: str
    path: str

    @staticmethod
    def parse(text: str) -> "BaseUrl":
        match = _BASE_URL.fullmatch(text)
        if match is None:
            raise CommandError(f"--base-url must be like https://example.org/ceny/ or /ceny/, not {text}")
        return BaseUrl(match["origin"] or "", quote(match["path"], safe="/%") + "/")

    def __str__(self) -> str:
        return self.origin + self.path


def language_root(language: Language) -> str:
    return "" if language == "sk" else f"{language}/"


def supplier_path(slug: str) -> str:
    return f"suppliers/{slug}/"


def list_path(supplier_slug: str, list_slug: str) -> str:
    return f"suppliers/{supplier_slug}/{list_slug}/"


def decision_path(number: str) -> str:
    return f"decisions/{decision_slug(number)}/"


def source_path(supplier: Supplier, pricing: Pricing) -> str:
    return list_path(supplier.slug, pricing.source) if pricing.basis == "price-list" else decision_path(pricing.source)


def comparison_path(market: Market, year: int) -> str:
    return f"compare/{market.slug}/{year}/"


def trends_path(market: Market) -> str:
    return f"trends/{market.slug}/"


def network_path(slug: str) -> str:
    return f"networks/{slug}/"


def trends_csv_path(market: Market) -> str:
    return f"api/v1/trends/{market.slug}.csv"


def tool_path(tool: str, market: Market, **options: object) -> str:
    """The calculator or the invoice check, opened on a market. Options that are None are left out."""
    given = {name: value for name, value in options.items() if value is not None}
    return f"{tool}/#{urlencode(market._asdict() | given)}"


def schema_path(number: str) -> str:
    return f"schemas/{decision_slug(number)}.json"


def template_path(number: str, customers: str, suffix: str) -> str:
    return f"downloads/{decision_slug(number)}-{customers}.{suffix}"
