"""Titles and footnotes: what they say about the prices, and whether they hide any."""

import re
from contextlib import suppress

from site_builder.findings import Rule, quoted
from site_builder.reading.document import Document
from site_builder.reading.grid import Cell, Row, distinct_cells
from site_builder.reading.scalars import BadValueError, read_date
from site_builder.reading.tables.headings import facets_of, is_amount, looks_like_tariff
from site_builder.reading.vocabulary import PRICE_WORDS, VALUES, fold, pattern_of, unaccented

_NO_AMOUNTS = (
    r"[0-9]{1,2}\. ?[0-9]{1,2}\. ?[0-9]{2,4}|[0-9]{1,2}(?:[.,][0-9]+)? ?%"
    r"|(?:bod\w{0,3}|čl\.|§|clause|verzia|version|v\.) ?[0-9.]{1,12}"
    r"|^(?:- )?[0-9]{1,2}\.[0-9]{1,2}\.?(?= [^\W\d]{2}(?<!eu))"
)
_DATE = r"([0-9]{1,2}\. ?[0-9]{1,2}\. ?[0-9]{4}|[0-9]{4}-[0-9]{2}-[0-9]{2})"
_NOTED_DATES = {
    "valid_from": rf"(?:plat|ucinn|valid)\w* (?:od|from):? {_DATE}",
    "valid_through": rf"(?:plat|ucinn|valid).{{0,40}}? (?:do|through|until|to):? {_DATE}",
}
_DECIMAL = r"[0-9][.,][0-9]"
_MONEY = r"[0-9] ?(?:€|eur)|€ ?[0-9]"
_CODE = r"\b(?:D|DD|DMP|M|TO) ?[0-9]{1,2}\b"
_TAXES = "dan | dane | danou | dph | odvod* | tax* | vat | excise | levy | kurz"


def hides_prices(row: Row) -> bool:
    """Whether a row outside any table looks like tariffs' prices all the same."""
    cells = distinct_cells(row)
    text = _without_dates(cells)
    amounts = [cell.text for cell in cells if is_amount(cell.text)]
    if amounts and (len(amounts) > 1 or any(looks_like_tariff(cell.text) for cell in cells)):
        return True
    if re.search(_CODE, text) and re.search(f"{_DECIMAL}|{_MONEY}", text, re.IGNORECASE):
        return True
    return any(re.search(_DECIMAL, amount) and amount in text for amount in amounts) and not _is_about_tax(text)


def heed_note(cells: list[Cell], document: Document) -> None:
    """A note is no fact, but the rules point out one that names an amount or contradicts the facts."""
    text, place = _without_dates(cells), cells[-1].place
    if re.search(rf"{_MONEY}|\b0[.,][0-9]{{3}}", text, re.IGNORECASE) and not _is_about_tax(text):
        message = f"this note names an amount that was not checked: {quoted(cells[-1].text)}"
        document.report_at(Rule.UNREAD_NOTE, place, message)
    written = unaccented(" ".join(cell.text for cell in cells)).lower()
    for key, pattern in _NOTED_DATES.items():
        if match := re.search(pattern, written):
            with suppress(BadValueError):
                document.noted.append((key, read_date(match[1]), place))
    words = fold(written)
    groups = [group for group, phrases in VALUES["customers"].items() if pattern_of(phrases).search(words)]
    if len(groups) == 1 and (re.match(r"cennik|male podniky|domacnosti", words)):
        document.noted.append(("customers", groups[0], place))
    if re.search(r"\bcen\w* (?:nezahrn|neobsahuj)\w+ (?:\w+ ){0,3}distribuci", words):
        document.noted.append(("covers", "supply", place))


def says_prices_are_gross(text: str) -> bool:
    words = fold(re.sub(_NO_AMOUNTS, " ", text))
    gross = pattern_of(PRICE_WORDS["gross"] + " | zahrnaju dph | obsahuju dph | dph je zahrnuta").search(words)
    return bool(gross) and not pattern_of(PRICE_WORDS["net"] + " | nie | not | informativ* | orientac*").search(words)


def units_named(text: str) -> list[str]:
    """The units in "Ceny sú v EUR/MWh", but not the one in "daň 1,32 EUR/MWh"."""
    found = re.findall(r"(?<![0-9] )\beur (?:za |per )?([km])wh", fold(re.sub(_NO_AMOUNTS, " ", text)))
    return ["EUR/kWh" if prefix == "k" else "EUR/MWh" for prefix in found]


def common_fee(row: Row) -> list[tuple[str | None, Cell]] | None:
    """A fee for all tariffs, as in "Mesačná platba: 0,65 € (0,78 € s DPH)", each amount with its VAT."""
    amounts: list[Cell] = []
    words: list[str] = []
    for cell in distinct_cells(row):
        pieces = re.split(r"([0-9]+(?:[.,][0-9]+)?)", re.sub(r"[0-9]{1,2} ?%", " ", cell.text))
        amounts += [cell._replace(text=piece) for piece in pieces[1::2]]
        words += [piece for piece in pieces[::2] if fold(piece)]
        if re.search(r"[-−] ?[0-9]", cell.text):
            return None
    facets = [facets_of(piece) for piece in words]
    understood = [each for each in facets if each is not None and not each.unit and not each.band]
    if not amounts or len(understood) < len(facets) or not any(each.is_fee for each in understood):
        return None
    vats: list[str | None] = [each.vat for each in understood if each.vat]
    if len(vats) == len(amounts) - 1 and vats in ([], ["gross"]):
        vats.insert(0, None)
    return list(zip(vats, amounts, strict=True)) if len(vats) == len(amounts) else None


def _without_dates(cells: list[Cell]) -> str:
    return re.sub(_NO_AMOUNTS, " ", " ".join(cell.text for cell in cells), flags=re.IGNORECASE)


def _is_about_tax(text: str) -> bool:
    words = pattern_of(PRICE_WORDS["net"] + "|" + PRICE_WORDS["gross"]).sub("", fold(text))
    return bool(pattern_of(_TAXES).search(words))
