"""The decisions in samples.txt, as blocks to print and as what each should become."""

import re
from pathlib import Path
from typing import NamedTuple

from tests.imitations.tables import Table

_OPENING = """\
# ROZHODNUTIE
Číslo: 0044/2026/{0}\tBratislava 03. 12. 2025
Úrad pre reguláciu sieťových odvetví vo veci návrhu ceny za dodávku {1} zraniteľným odberateľom
**rozhodol**
podľa § 14 ods. 11 zákona č. 250/2012 Z. z. tak, že pre regulovaný subjekt Lesná energia, s. r. o., Lesná 4, \
974 01 Banská Bystrica, IČO 99 000 016 schvaľuje na obdobie od 1. januára 2026 do 31. decembra 2026 tieto maximálne \
ceny za dodávku {1} zraniteľným odberateľom:"""
_SHORTHANDS = {
    "@E": _OPENING.format("E", "elektriny"),
    "@P": _OPENING.format("P", "plynu"),
    "@terms": "Ceny nezahŕňajú tarify za distribúciu.\nDeň neúplného mesiaca stojí 1/365 dvanástich mesačných platieb.",
    "@end": "**Odôvodnenie:**\nÚčastník konania navrhoval v sadzbe DD1 cenu 199,9900 €/MWh, čomu úrad nevyhovel.",
}


class Sample(NamedTuple):
    """`mark` is words that a mark must have. Without one, the draft must be unmarked and be the `summary`."""

    blocks: list
    summary: str
    mark: str


def _table(lines):
    rows = [[cell.strip() for cell in line.split("|")[1:]] for line in lines]
    merges = []
    for top, row in enumerate(rows):
        for left in (column for column, cell in enumerate(row) if cell not in ("<", "^")):
            right = left + len(re.match("<*", "".join(cell[:1] or " " for cell in row[left + 1 :]))[0])
            bottom = top + len(re.match("y*", "".join("ny"[below[left] == "^"] for below in rows[top + 1 :]))[0])
            merges += [((left, top), (right, bottom))] * ((right, bottom) != (left, top))
    plain = [["" if cell in ("<", "^") else cell for cell in row] for row in rows]
    headings = max((bottom + 1 for (_, top), (_, bottom) in merges if top == 0), default=1)
    return Table(plain, headings, merges, [1 / len(rows[0])] * len(rows[0]))


def _sample(text):
    body, _, expected = text.strip().rpartition("\n=> ")
    body = re.sub(r"(?m)^@\w+$", lambda name: _SHORTHANDS[name[0]], body)
    pieces = re.findall(r"(?m)(?:^\|.*\n)+|^.+", body)
    blocks = [_table(piece.splitlines()) if piece.startswith("|") else piece for piece in pieces]
    is_marked = expected.startswith("marked: ")
    return Sample(blocks, "" if is_marked else expected, expected.removeprefix("marked: ") if is_marked else "")


_, *_PARTS = re.split(r"(?m)^== (.*)\n", Path(__file__).with_suffix(".txt").read_text(encoding="utf-8"))
SAMPLES = {name: _sample(text) for name, text in zip(_PARTS[::2], _PARTS[1::2], strict=True)}


def summary_of(data):
    """A draft's schedules, as samples.txt writes them."""
    schedules = []
    for schedule in data.get("schedules") or ():
        whose = ", ".join(schedule["customers"]) + " supply-and-network" * (schedule.get("covers") != "supply")
        schedules.append(f"{whose}: {'; '.join(_tariff(*each) for each in schedule['tariffs'].items())}")
    return " & ".join(schedules)


def _tariff(code, tariff):
    energy, band = tariff.get("energy", ""), tariff.get("annual_kwh")
    words = [
        code,
        tariff["monthly_fee"],
        "/".join(energy[band] for band in sorted(energy, key=lambda band: (band == "NT", band)))
        if isinstance(energy, dict)
        else energy,
    ]
    words += [f"{band.get('above', '')}..{band.get('through', '')}" if band else "", "dynamic" * ("dynamic" in tariff)]
    return " ".join(filter(None, words))
