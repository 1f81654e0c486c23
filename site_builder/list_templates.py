"""A price list filled in at a decision's maximums, as YAML, CSV or XLSX."""

import io
from collections.abc import Callable, Sequence
from datetime import date, datetime, time
from decimal import Decimal
from typing import NamedTuple

from site_builder.model.decision import Decision, Ruling
from site_builder.model.money import decimal_places, plain
from site_builder.model.supplier import Supplier
from site_builder.model.tariff import ALL_HOURS, HIGH_BAND, LOW_BAND
from site_builder.model.terms import Customers, Market
from site_builder.spreadsheet_text import csv_text
from site_builder.yaml_text import energy_value, scalar, schema_comment

_SLOVAK = {
    "gas": "plyn",
    "electricity": "elektrina",
    "household": "domácnosti",
    "small-business": "malé podniky",
    "supply": "dodávka",
    "supply-and-network": "dodávka a distribúcia",
}


class ListTemplate(NamedTuple):
    supplier: Supplier
    customers: Customers
    ruling: Ruling
    schema_address: str


def templates_for(supplier: Supplier, decision: Decision, site: str | None) -> list[ListTemplate]:
    """One for each customer group, dated to the first days on which no amendment replaces the decision."""
    address = f"{site.rstrip('/')}/schemas/{decision.slug}.json" if site else f"{decision.slug}.json"

    def first_ruling(market: Market) -> Ruling | None:
        return next((r for r in supplier.rulings[market] if r.decision.number == decision.number), None)

    return [
        ListTemplate(supplier, m.customers, ruling, address) for m in decision.markets if (ruling := first_ruling(m))
    ]


def as_yaml(template: ListTemplate) -> bytes:
    period, decision, schedule = template.ruling
    lines = [
        schema_comment(template.schema_address),
        "# Each price is the approved maximum, without VAT. Put your own in its place.",
        f"supplier: {scalar(decision.supplier)}",
        f"commodity: {decision.commodity}",
        f"customers: {template.customers}",
        f"valid_from: {period.first}",
        f"valid_through: {period.last}",
        f"decision: {decision.number}",
        f"covers: {schedule.covers}",
        f"unit: {schedule.unit}",
        "tariffs:",
    ]
    for tariff in schedule.tariffs:
        lines += [f"  {scalar(tariff.code)}:", f"    monthly_fee: {plain(tariff.monthly_fee)}"]
        if tariff.energy:
            lines.append(f"    energy: {energy_value(tariff.energy)}")
    return ("\n".join(lines) + "\n").encode()


def _rows(template: ListTemplate) -> list[Sequence[str | date | Decimal]]:
    period, decision, schedule = template.ruling
    bands = list(dict.fromkeys(band for tariff in schedule.tariffs for band in tariff.energy))
    return [
        ["Dodávateľ", template.supplier.name],
        ["IČO", decision.supplier],
        ["Komodita", _SLOVAK[decision.commodity]],
        ["Odberatelia", _SLOVAK[template.customers]],
        ["Platnosť od", period.first],
        ["Platnosť do", period.last],
        ["Rozhodnutie", decision.number],
        ["Cena zahŕňa", _SLOVAK[schedule.covers]],
        ["Jednotka", schedule.unit],
        [],
        [
            "Tarifa",
            "Mesačná platba bez DPH (EUR/mesiac)",
            *(f"{_band_heading(b)} bez DPH ({schedule.unit})" for b in bands),
        ],
        *([t.code, t.monthly_fee, *(t.energy.get(band, "–") for band in bands)] for t in schedule.tariffs),
    ]


def _band_heading(band: str) -> str:
    if band == ALL_HOURS:
        return "Cena"
    return f"Cena {band}" if band in (HIGH_BAND, LOW_BAND) else f"Cena pásmo {band}"


def _in_slovak(value: str | date | Decimal) -> str:
    if isinstance(value, date):
        return f"{value.day}. {value.month}. {value.year}"
    return plain(value).replace(".", ",") if isinstance(value, Decimal) else value


def as_csv(template: ListTemplate) -> bytes:
    """Slovak Excel needs semicolons, decimal commas, and the mark to see that it is UTF-8."""
    return csv_text(([_in_slovak(value) for value in row] for row in _rows(template)), ";").encode("utf-8-sig")


def as_xlsx(template: ListTemplate) -> bytes:
    import xlsxwriter

    decision = template.ruling.decision
    content = io.BytesIO()
    book = xlsxwriter.Workbook(content, {"in_memory": True})
    # Dated by the decision, so that the same catalogue gives the same bytes.
    book.set_properties({"created": datetime.combine(decision.issued, time())})
    sheet = book.add_worksheet("Cenník")
    sheet.set_column(0, 0, 14)
    sheet.set_column(1, 8, 36)
    label, text = book.add_format({"bold": True}), book.add_format({"num_format": "@"})
    heading = book.add_format({"bold": True, "align": "right", "bottom": 1})
    day = book.add_format({"num_format": "d. m. yyyy", "align": "left"})
    price_formats = {}
    for row, values in enumerate(_rows(template)):
        for column, value in enumerate(values):
            if isinstance(value, str):
                style = label if column == 0 else heading if values[0] == "Tarifa" else text
                sheet.write_string(row, column, value, style)
            elif isinstance(value, date):
                sheet.write_datetime(row, column, value, day)
            else:
                places = max(2, decimal_places(value))
                if places not in price_formats:
                    price_formats[places] = book.add_format({"num_format": "0." + "0" * places, "bg_color": "#FFF8E1"})
                sheet.write_number(row, column, value, price_formats[places])
                sheet.data_validation(row, column, row, column, _at_most(value, decision.number))
    book.close()
    return content.getvalue()


def _at_most(maximum: Decimal, decision: str) -> dict[str, object]:
    return {
        "validate": "decimal",
        "criteria": "between",
        "minimum": 0,
        "maximum": maximum,
        "error_title": "Cena je nad maximom",
        "error_message": f"Rozhodnutie {decision} dovoľuje 0 až {_in_slovak(maximum)}.",
    }


WRITERS: dict[str, Callable[[ListTemplate], bytes]] = {"yaml": as_yaml, "csv": as_csv, "xlsx": as_xlsx}
