"""The parts of a sheet that are about something else than the supplier's prices, such as services or distribution."""

import re
from dataclasses import dataclass

from site_builder._internal.reading.formats.grid import Cell
from site_builder._internal.reading.tables.codes import tariff_in
from site_builder._internal.reading.tables.header import PRICE, UNKNOWN, Column
from site_builder._internal.reading.tables.prose import Prose
from site_builder._internal.reading.tables.statements import Statement, plain_text
from site_builder._internal.reading.tables.topics import topic_of
from site_builder._internal.reading.vocabulary import EARLIER_PRICES, OTHERS_PRICES, fold, pattern_of

_COMPARISON = "comparison"
# "Ceny za distribúciu", "II. Distribučné poplatky", "Cena za služby súvisiace s prepravou"
_NETWORK_TITLE = re.compile(
    r"""
    ^ \W* (?: [0-9ivx.]+\  | [a-z][.)]\  | tabulka\ .{1,6}?\  )? (?: (?:inform|orient|regul|prehlad)\w+:?\  )*
    (?: (?: cen\w* | tarif\w* | sadzb\w* | poplat\w* | platby )\ (?: za\ (?: sluzby\ (?:\w+\ s\ )? )? )? )?
    (?: distribuc | preprav | prenos | sietov | pristup\ do | distribution | network )
    """,
    re.VERBOSE,
)


@dataclass(slots=True)
class OtherMatter:
    """It starts at a title, and ends at the next title on prices, or at a second table unless it names the sheet."""

    title: Cell
    topic: str
    headings: list[str] | None = None
    # The title's prose and what it stated, which holds after all if a table of tariffs follows.
    withheld: tuple[Prose, list[Statement]] | None = None

    @property
    def hides_tariffs(self) -> bool:
        return self.topic in ("network", _COMPARISON)

    def takes_in(self, columns: dict[int, Column], *, has_tariffs: bool) -> bool:
        """Whatever it is called, a plain table of tariffs is checked, unless it is a network's or for comparison."""
        has_prices = any(each.facets.unit or each.facets.is_fee or each.facets.vat for each in columns.values())
        has_workings = any(each.role in (UNKNOWN, "aside") for each in columns.values())
        kinds = {each.facets.is_fee for each in columns.values() if each.role == PRICE and not each.facets.tariff}
        is_working = (has_workings or len(kinds) == 1) and self.topic in ("internal", "example")
        return self.hides_tariffs or is_working or not (has_prices and has_tariffs)


def matter_titled(title: Cell) -> OtherMatter | None:
    plain, topic = plain_text(title.text), topic_of(title.text)
    is_the_lists_own = re.search(r"\bnov|\bnew|\bnas|cennik|aktual|\bod [0-9]", plain)
    if pattern_of(f"{EARLIER_PRICES} | {OTHERS_PRICES}").search(fold(plain)) and not is_the_lists_own:
        return OtherMatter(title, _COMPARISON)
    if topic == "network":
        is_another = bool(_NETWORK_TITLE.search(plain)) and not re.search("dodavk|vratane", plain)
    else:
        is_of_supply = topic in ("tax", "service") and re.search("dodavk|cennik (?:elektrin|plyn)", plain)
        is_of_supply = is_of_supply or re.match("cennik (?:dodavky|elektrin|(?:zemneho )?plyn)", plain)
        is_another = topic != "total" and not is_of_supply and (topic == "example" or not tariff_in(title.text))
    return OtherMatter(title, topic) if topic and is_another else None
