"""What a guide says of a heading, a label or a sentence, in words that the table reader knows."""

from site_builder._internal.model.money import plain
from site_builder._internal.reading.amounts.measures import for_a_month
from site_builder._internal.reading.amounts.numbers import numbers_in
from site_builder._internal.reading.amounts.words import facet_in
from site_builder._internal.reading.formats.grid import Cell
from site_builder._internal.reading.guides.guide import Meaning
from site_builder._internal.reading.scalars import BadValueError, read_amount
from site_builder._internal.reading.tables.codes import codes_in
from site_builder._internal.reading.tables.statements import days_named_in, likely_first_days, plain_text

SPANS = {"EUR/month": "month", "EUR/day": "day", "EUR/year": "year"}
CENTS = "ct/kWh"
_VAT = {"net": "bez DPH", "gross": "s DPH"}
_DAYS = {"valid_from": "od", "valid_through": "do"}


def in_known_words(text: str, meaning: Meaning, *, is_alone: bool) -> str | None:
    """None where the words are nothing for a table: a note with an amount, or a title that is only a name."""
    if meaning.role in _DAYS:
        days = (meaning.role == "valid_from" and likely_first_days(text)) or days_named_in(text)
        day = days and days[0 if meaning.role == "valid_from" else -1]
        return f"Cenník platí {_DAYS[meaning.role]} {day}." if day else f"Platnosť {_DAYS[meaning.role]}"
    if meaning.role in ("surcharge", "offer") or any(each.kind == "money" for each in numbers_in(plain_text(text))):
        return None
    if meaning.role == "name":
        return None if is_alone else "Názov"
    if meaning.role == "tariff" and not meaning.tariff:
        return "Tarifa"
    if meaning.tariff and meaning._replace(role=None, tariff=None) == Meaning():
        return meaning.tariff
    return _as_a_heading(text, meaning)


def _as_a_heading(text: str, meaning: Meaning) -> str:
    """What the guide leaves out is kept from the heading itself."""
    vat = _VAT.get(meaning.vat or facet_in(text, "net", "gross") or "")
    codes = meaning.tariff or ", ".join(codes_in(text))
    if meaning.role is None and meaning.unit is None:
        return f"{text} {vat}" if not facet_in(text, "net", "gross") else text
    if meaning.role == "monthly_fee" or meaning.unit in SPANS:
        return " ".join(filter(None, [codes, "mesačná platba", vat]))
    band = meaning.band or facet_in(text, "VT", "NT")
    unit = "EUR/kWh" if meaning.unit == CENTS else meaning.unit or facet_in(text, "EUR/kWh", "EUR/MWh")
    return " ".join(filter(None, [codes, "cena", band if band in (None, "VT", "NT") else f"pásmo {band}", unit, vat]))


def converted(cell: Cell, meaning: Meaning) -> Cell:
    """A number in cents, by the day or by the year, in the unit that its heading now has."""
    if meaning.unit != CENTS and SPANS.get(meaning.unit or "") in (None, "month"):
        return cell
    try:
        value = read_amount(cell.text.split("/")[0].rstrip("ct ")).value
    except BadValueError as error:
        return cell._replace(problem=str(error))
    return cell._replace(
        text=plain(value.scaleb(-2) if meaning.unit == CENTS else for_a_month(value, SPANS[meaning.unit or ""]))
    )
