"""A price list filled in at a decision's maximums, as YAML, CSV or XLSX."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from site_builder._internal.model.decision import Decision, Ruling
from site_builder._internal.model.money import plain
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.tariff import ALL_HOURS, HIGH_BAND, LOW_BAND
from site_builder._internal.model.terms import Customers, Market
from site_builder._internal.writing.capped_workbook import Row, capped_workbook
from site_builder._internal.writing.spreadsheet_text import csv_text
from site_builder._internal.writing.yaml_text import energy_value, scalar, schema_comment

_SLOVAK = {
    "gas": "plyn",
    "electricity": "elektrina",
    "household": "domácnosti",
    "small-business": "malé podniky",
    "social-services": "sociálne služby",
    "apartment-building": "bytové domy",
    "supply": "dodávka",
    "supply-and-network": "dodávka a distribúcia",
}


class ListTemplate(NamedTuple):
    supplier: Supplier
    customers: Customers
    ruling: Ruling
    schema_address: str
    aid: bool = False
    # The catalogue lacks the decision.
    is_own: bool = False


def templates_for(supplier: Supplier, decision: Decision, site: str | None) -> list[ListTemplate]:
    """One for each customer group, dated to the first days on which no amendment replaces the decision."""
    address = f"{site.rstrip('/')}/schemas/{decision.slug}.json" if site else f"{decision.slug}.json"

    def first_ruling(market: Market) -> Ruling | None:
        own = (ruling for ruling in supplier.rulings[market] if ruling.decision.number == decision.number)
        return next((ruling for ruling in own if ruling.schedule.tariffs), None)

    return [
        ListTemplate(supplier, m.customers, ruling, address) for m in decision.markets if (ruling := first_ruling(m))
    ]


def _schema_advice(template: ListTemplate) -> str:
    own = " --decision FILE" * template.is_own
    return f"# For your editor: cenostrop schema {template.ruling.decision.number}{own} > {template.schema_address}"


def as_yaml(template: ListTemplate) -> bytes:
    period, decision, schedule = template.ruling
    lines = [
        schema_comment(template.schema_address),
        *([] if "/" in template.schema_address else [_schema_advice(template)]),
        f"# Each price is the approved maximum{' less the aid' * template.aid}, without VAT. Replace it with yours.",
        f"supplier: {scalar(decision.supplier)}",
        f"commodity: {decision.commodity}",
        f"customers: {template.customers}",
        *(["aid: true"] if template.aid else []),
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
            remark = "  # Dynamic: this caps a bill's weighted average, and may be left out." if tariff.dynamic else ""
            lines.append(f"    energy: {energy_value(tariff.energy)}{remark}")
    return ("\n".join(lines) + "\n").encode()


def _rows(template: ListTemplate) -> list[Row]:
    period, decision, schedule = template.ruling
    bands = list(dict.fromkeys(band for tariff in schedule.tariffs for band in tariff.energy))
    return [
        ["Dodávateľ", template.supplier.name],
        ["IČO", decision.supplier],
        ["Komodita", _SLOVAK[decision.commodity]],
        ["Odberatelia", _SLOVAK[template.customers]],
        *([["Energopomoc", "áno"]] if template.aid else []),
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
    return capped_workbook(_rows(template))


WRITERS: dict[str, Callable[[ListTemplate], bytes]] = {"yaml": as_yaml, "csv": as_csv, "xlsx": as_xlsx}
