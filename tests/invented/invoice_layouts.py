"""Prints an invented invoice in a seeded layout: as blocks, which become pasted text or a PDF.

A block is a line of text, or a table as a list of rows of cells.
"""

import random
import textwrap
from decimal import Decimal
from fractions import Fraction
from itertools import groupby, zip_longest

from tests.imitations.office import Look, by_chromium, by_writer
from tests.imitations.printing import as_pdf
from tests.imitations.tables import Table
from tests.invented.invoices import to_places

CUSTOMER = ("Alena Vymyslená", "Orgovánová 7", "SK89 0000 0000 0012 5752 8348", "20523931")
_LABELS = {
    "supply-energy": ["Cena za elektrinu", "Silová elektrina", "Dodávka elektriny", "Odobratá elektrina", "Spotreba"],
    "supply-fee": ["Mesačná platba za jedno odberné miesto", "Stála platba", "Mesačný poplatok za dodávku"],
    "aid": ["Energopomoc", "Adresná energetická pomoc podľa zákona č. 260/2025 Z. z.", "Kompenzácia od štátu"],
    "excise": ["Spotrebná daň", "Spotrebná daň (domácnosť je oslobodená)"],
    "network-fee": ["Pevná mesačná zložka tarify za 1 OM", "Tarifa za prístup do distribučnej sústavy"],
    "distribution": ["Variabilná zložka tarify za distribúciu", "Distribúcia bez strát vrátane prenosu"],
    "losses": ["Platba za straty elektr.pri distr.el.", "Tarifa za straty pri distribúcii elektriny", "Straty"],
    "system-operation": ["Platba za prevádzkovanie systému", "TPS", "Tarifa za prev. systému (TPS)"],
    "system-services": ["Platba za systémové služby", "TSS", "Systémové služby"],
    "nuclear-levy": ["Odvod do jadrového fondu", "Efektívna sadzba odvodu do Národného jadrového fondu", "Odvod NJF"],
}
_GAS_LABELS = [("Fixná mesačná sadzba (FMS)", "Sadzba za odobratý plyn (SOP)"), ("FMS", "SOP")]
_GROUPS = {"supply": "Dodávka", "network": "Distribúcia", "transport": "Preprava", "storage": "Skladovanie"}
_HEADINGS = {
    "label": "Názov položky",
    "days": "Obdobie",
    "from": "Dátum od",
    "through": "Dátum do",
    "count": "Dni",
    "quantity": "Množstvo",
    "unit": "MJ",
    "price": "Jednotková cena",
    "amount": "Suma v €",
    "percent": "DPH",
    "vat": "DPH v €",
    "gross": "Spolu s DPH",
}


def _group_of(line):
    if line.kind in ("transport", "storage"):
        return line.kind
    return "supply" if line.kind in ("supply-energy", "supply-fee", "aid", "excise") else "network"


class Layout:
    def __init__(self, seed):
        self._rng = rng = random.Random(f"layout {seed}")
        self.labels = {kind: rng.choice(labels) for kind, labels in _LABELS.items()}
        self.gas_labels = rng.choice(_GAS_LABELS)
        self.mark, self.thousands = rng.choice(
            [(",", " "), (",", " "), (",", "\u00a0"), (",", ""), (",", "."), (".", "")]
        )
        self.date = rng.choice(["{0:%d.%m.%Y}", "{0:%d.%m.%Y}", "{0.day}. {0.month}. {0.year}", "{0:%Y-%m-%d}"])
        self.energy_units = rng.choice([("kWh", "kWh"), ("kWh", "kWh"), ("MWh", "MWh"), ("kWh", "MWh")])
        self.units = rng.choice(["cell", "cell", "both", "column", "none"])
        self.fees = rng.choice(["months"] * 4 + ["days"])
        self.breaker = rng.choice(["in the price", "times", "implied", "in the quantity"])
        self.has_groups, self.has_subtotals = rng.random() < 0.5, rng.random() < 0.5
        self.is_gross = rng.random() < 0.12
        self.euro = rng.choice(["", "", " €"])
        self.columns = self._columns(rng)

    def _columns(self, rng):
        dates = rng.choice([["days"], ["from", "through"], ["from", "through", "count"], []])
        figures = [["quantity", "unit"] if self.units == "column" else ["quantity"], ["price"]]
        rng.shuffle(figures)
        taxes = [] if self.is_gross else rng.choice([[], [], [], ["percent"], ["percent", "vat", "gross"]])
        parts = [*rng.sample([["label"], dates], 2), *figures, ["amount", *taxes]]
        if rng.random() < 0.2:
            rng.shuffle(parts)
        return [column for part in parts for column in part]

    def number(self, value, places=2):
        text = f"{to_places(value, places):,f}"
        return text.translate({ord(","): self.thousands, ord("."): self.mark})

    def money(self, value):
        return self.number(value) + self.euro

    def days(self, first, last):
        return f"{self.date.format(first)} – {self.date.format(last)}"

    def gross(self, value, line):
        return value * (100 + line.percent) / 100 if self.is_gross else value

    def _label(self, line):
        if line.commodity == "gas" and line.kind != "excise":
            label = self.gas_labels[not line.is_fee]
            return label if self.has_groups else f"{_GROUPS[_group_of(line)]} – {label}"
        return "Platba za istič 3x25 A" if line.amperes > 1 else f"{self.labels[line.kind]} {line.band}".strip()

    def _working(self, line):
        """The quantity and its unit, and the price and what it is for."""
        price = self.gross(line.price, line)
        if not line.is_fee:
            counted, priced = self.energy_units
            quantity = self.number(line.quantity / 1000, 3) if counted == "MWh" else self.number(line.quantity, 0)
            return quantity, counted, self.number(price * 1000, 4) if priced == "MWh" else self.number(price, 7), priced
        months = self.number(line.quantity, 0 if line.quantity.denominator == 1 else 4)
        if line.amperes > 1 and self.breaker != "in the price":
            quantity, unit = {
                "times": (f"75 A × {months}", "mes."),
                "implied": (months, "mes."),
                "in the quantity": (self.number(line.quantity * 75, 2), "A"),
            }[self.breaker]
            return quantity, unit, self.number(price, 6), "A"
        if self.fees == "days":
            count = (line.last - line.first).days + 1
            return str(count), "dní", self.number(line.quantity * line.amperes / count * Fraction(price), 6), "deň"
        return months, "mes.", self.number(price * line.amperes, 4), "mes."

    def _cells(self, line):
        quantity, unit, price, per = self._working(line)
        vat = to_places(line.amount * line.percent / 100, 2)
        return {
            "label": self._label(line),
            "days": self.days(line.first, line.last),
            "from": self.date.format(line.first),
            "through": self.date.format(line.last),
            "count": str((line.last - line.first).days + 1),
            "quantity": f"{quantity} {unit}" if self.units in ("cell", "both") else quantity,
            "unit": unit,
            "price": f"{price} €/{per}" if self.units == "both" else price,
            "amount": self.money(self.gross(line.amount, line)),
            "percent": f"{line.percent} %",
            "vat": self.money(vat),
            "gross": self.money(line.amount + vat),
        }

    def _row(self, **cells):
        return [cells.get(column, "") for column in self.columns]

    def _table(self, lines, extras):
        rows = [self._row(**_HEADINGS)]
        for (first, last), stretch in groupby(lines, lambda line: (line.first, line.last)):
            if not {"days", "from"} & set(self.columns):
                rows.append(self._row(label=f"Obdobie {self.days(first, last)}"))
            for group, grouped in groupby(stretch, _group_of):
                own = list(grouped)
                rows += [self._row(label=_GROUPS[group])] * self.has_groups
                rows += [self._row(**self._cells(line)) for line in own]
                subtotal = sum(to_places(self.gross(line.amount, line), 2) for line in own)
                rows += [self._row(label="Spolu", amount=self.money(subtotal))] * (
                    self.has_groups and self.has_subtotals
                )
        last_line = lines[-1]
        return rows + [
            self._row(label=label, amount=self.money(self.gross(amount, last_line))) for label, amount in extras
        ]

    def _totals(self, invoice):
        net, total, taxes = invoice.net, invoice.total, invoice.taxes
        if self.is_gross:
            amounts = [self.gross(line.amount, line) for line in invoice.lines]
            amounts += [self.gross(amount, invoice.lines[-1]) for amount in invoice.extras.values()]
            total = sum(to_places(amount, 2) for amount in amounts)
            net = total - sum(taxes.values())
        if self._rng.random() < 0.4 and not invoice.errors:
            rows = [["Sadzba DPH", "Základ dane", "DPH", "Spolu"]]
            for percent, base in invoice.bases.items() if not self.is_gross else ():
                rows.append([f"{percent} %", *map(self.money, (base, taxes[percent], base + taxes[percent]))])
            return [*rows, ["Celkom", *map(self.money, (net, sum(taxes.values()), total))]]
        names = self._rng.choice([("Spolu bez DPH", "Spolu s DPH"), ("Základ dane", "Celkom")])
        vat_rows = [[f"DPH {percent} %", self.money(vat)] for percent, vat in taxes.items()]
        return [[names[0], self.money(net)], *vat_rows, [names[1], self.money(total)]]

    def _meters(self, lines):
        rows = [["Obdobie", "Počiatočný stav", "Konečný stav", "Spotreba", "Spaľovacie teplo", "Energia (kWh)"]]
        for line in (each for each in lines if each.kind == "supply-energy"):
            start, is_gas = self._rng.randint(100, 40_000), line.commodity == "gas"
            used = round(line.quantity / Fraction("10.842")) if is_gas else line.quantity
            figures = [self.number(each, 0) for each in (start, start + used, used)]
            converted = [self.number(Decimal("10.842"), 3), self.number(line.quantity, 0)] if is_gas else []
            rows.append([self.days(line.first, line.last), *figures, *converted])
        return [row[: len(rows[1])] for row in rows]

    def blocks(self, invoice):
        totals, advance = self._totals(invoice), (invoice.total / 11).quantize(Decimal(1))
        balance = invoice.total - advance * 11
        blocks = ["Vyúčtovacia faktúra č. 8760310050", "Dodávateľ", invoice.supplier, f"IČO: {invoice.ico}"]
        blocks += ["Odberateľ", *CUSTOMER[:2], f"IBAN {CUSTOMER[2]}", f"Zákaznícke číslo: {CUSTOMER[3]}"]
        blocks += [f"Fakturačné obdobie: {self.days(invoice.first, invoice.last)}"]
        blocks += [totals] * (self._rng.random() < 0.5)
        paid = [["Zaplatené preddavky", f"11 × {self.money(advance)}", self.money(advance * 11)]]
        blocks += [paid, f"{'Nedoplatok' if balance > 0 else 'Preplatok'} {self.money(abs(balance))}"]
        blocks += [f"Nový mesačný preddavok: {self.number(advance)} €", f"{invoice.supplier} · strana 1"]
        for commodity, grouped in groupby(invoice.lines, lambda line: line.commodity):
            lines = list(grouped)
            name, term = ("Zemný plyn", "Tarifa") if commodity == "gas" else ("Elektrina", "Sadzba")
            blocks += [f"{term}: {invoice.tariffs[commodity]}", self._meters(lines), name]
            blocks.append(self._table(lines, invoice.extras.items() if lines[-1] == invoice.lines[-1] else ()))
        return [*blocks, totals, f"Ceny sú {'s' if self.is_gross else 'bez'} DPH.", f"{invoice.supplier} · strana 2"]


def _wrapped(cell):
    return textwrap.wrap(cell, 30, break_on_hyphens=False) if cell[:1].isalpha() else [cell]


def _top_down(row):
    return [" ".join(filter(None, cells)) for cells in zip_longest(*map(_wrapped, row))]


# What copying makes of a table's row.
COPIES = {
    "spaces": lambda row: [" ".join(filter(None, row))],
    "tabs": lambda row: ["\t".join(row)],
    "cells": lambda row: row,
    "wrapped cells": lambda row: [part for cell in row for part in _wrapped(cell)],
    "wrapped in turn": lambda row: [" ".join("\n".join(_wrapped(cell)) for cell in row if cell)],
    "wrapped top down": _top_down,
}


def as_text(blocks, copy="spaces"):
    lines = []
    for block in blocks:
        lines += [block] if isinstance(block, str) else [line for row in block for line in COPIES[copy](row)]
    return "\n".join(lines)


def _printable(block):
    if isinstance(block, str):
        return block
    width = max(map(len, block))
    rows = [row + [""] * (width - len(row)) for row in block]
    # Room for each column's longest figure or word, so that only labels and ranges of days wrap.
    needed = [
        2 + max(min(len(cell), 24 if cell[:1].isalpha() else 16) for cell in column)
        for column in zip(*rows, strict=True)
    ]
    return Table(rows, 1, [], [each / sum(needed) for each in needed])


def _with_look(blocks, seed):
    rng = random.Random(seed)
    choices = {"valign": ["top", "middle", "bottom"], "cells": ["left", "right"], "rules": ["grid", "across", "none"]}
    look = Look("Liberation Sans", 8, "left", is_landscape=True, footer="Strana {page}")
    return list(map(_printable, blocks)), look._replace(**{name: rng.choice(each) for name, each in choices.items()})


# Each prints many invoices at once.
PRINTERS = {
    "LibreOffice": lambda invoices: by_writer([_with_look(each, seed) for seed, each in enumerate(invoices)]),
    "Chromium": lambda invoices: by_chromium([_with_look(each, seed) for seed, each in enumerate(invoices)]),
    "ReportLab": lambda invoices: [
        as_pdf(random.Random(seed), list(map(_printable, each))) for seed, each in enumerate(invoices)
    ],
}
