"""Invented decisions and lists in the layouts that ÚRSO and suppliers use, as text and as PDF."""

import io
import textwrap
import unicodedata
from pathlib import Path

import pypdfium2
import reportlab
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

_OPENING = """\
ROZHODNUTIE
Číslo: {number}
Bratislava 07. 11. 2023
Úrad vo veci ceny za dodávku {commodity} pre zraniteľných odberateľov
r o z h o d o l
tak, že pre regulovaný subjekt Čistá žiara, s.r.o., Vymyslená 1, 010 01 Žilina, IČO 99 000 016 {ruling}
"""
_APPROVES = "s c h v a ľ u j e na obdobie od 1. februára 2024 do 31. decembra 2024 tieto maximálne ceny:"
_AMENDS = (
    "m e n í rozhodnutie č. 0901/2023/P v znení rozhodnutia č. 0902/2023/P, ktorým úrad schválil na obdobie "
    "od 1. januára 2023 do 31. decembra 2023 maximálne ceny, "
    "s účinnosťou od 1. 2. 2024 do konca 6. regulačného obdobia takto:"
)
_REASONING = """\
Odôvodnenie:
Pre porovnanie sú tu vlaňajšie ceny:
Tarifa\tPlatba (euro/mesiac)\tSadzba (euro/kWh)
D1\t9,99\t0,9999
D7\t9,99\t0,9999
SADZBA DD8 – stará sadzba z mesačnej platby 9,99 €/mesiac
"""


def _comma(price):
    return price.replace(".", ",")


def _spaced(kwh):
    return f"{int(kwh):,}".replace(",", " ")


def gas_decision(tariffs, separator="\t", amendment=False):
    rows = [["Druh tarify", "Fixná mesačná sadzba (euro/mesiac)", "Sadzba za odobratý plyn (euro/kWh)"]]
    rows += [[code, _comma(tariff["monthly_fee"]), _comma(tariff["energy"])] for code, tariff in tariffs.items()]
    table = [f"| {' | '.join(row)} |" if separator == "|" else separator.join(row) for row in rows]
    if separator == "|":
        table.insert(1, "|---|---|---|")
    bands = [
        f"Tarifa {code} je určená pre ročný odber "
        + (f"nad {_spaced(band['above'])} kWh" if "above" in band else "od 0 kWh")
        + f" do {_spaced(band['through'])} kWh vrátane."
        for code, tariff in tariffs.items()
        if (band := tariff.get("annual_kwh"))
    ]
    return "\n".join(
        [
            _OPENING.format(number="0903/2024/P", commodity="plynu", ruling=_AMENDS if amendment else _APPROVES),
            "a) Maximálne ceny za dodávku plynu pre odberateľov v domácnosti:",
            *table,
            "b) Podmienky",
            *bands,
            "Ceny nezahŕňajú tarifu za prístup do distribučnej siete.",
            "Za neúplný mesiac sa platba vydelí počtom dní daného mesiaca.",
            _REASONING,
        ]
    )


def electricity_decision(household, business):
    lines = [
        _OPENING.format(number="0904/2024/E", commodity="elektriny", ruling=_APPROVES),
        "I. Podmienky",
        "Zraniteľným odberateľom sa rozumie domácnosť alebo malý podnik, ktorý minie najviac 30 000 kWh za rok.",
        "Sadzby nezahŕňajú tarifu za distribúciu. Deň stojí 1/365 dvanástich platieb.",
        "II. Maximálne ceny za dodávku elektriny zraniteľným odberateľom:",
    ]
    for number, (code, tariff) in enumerate((household | business).items(), start=1):
        energy = tariff.get("energy", {})
        kind = "dvojpásmová sadzba, NT trvá osem hodín" if isinstance(energy, dict) else "jednopásmová sadzba"
        lines += [
            f"{number}. SADZBA {code} – {kind}",
            "Sadzba sa skladá:",
            f"a) z mesačnej platby za odberné miesto {_comma(tariff['monthly_fee'])} €/mesiac,",
        ]
        where = {"VT": " vo vysokom pásme (VT)", "NT": " v NT", "": ""}
        for band, price in (energy if isinstance(energy, dict) else {"": energy}).items():
            lines.append(f"b) z ceny za elektrinu{where[band]} {_comma(price)} €/MWh.")
    return "\n".join([*lines, _REASONING])


def price_list(tariffs):
    lines = [
        "Cenník spoločnosti Čistá žiara, s.r.o., Vymyslená 1, 010 01 Žilina, IČO: 99 000 016",
        "za dodávku plynu pre malé podniky, účinný od 1. 1. 2024 do 30. 6. 2024, vydaný podľa rozhodnutia 0905/2024/P.",
    ]
    for code, tariff in tariffs.items():
        lines += [f"{code} ({tariff['name']})", "Tarifa je zložená z:\tbez DPH [€]\ts DPH [€]"]
        for label, key in (
            ("Fixná mesačná platba [€/mesiac]", "monthly_fee"),
            ("Sadzba za odobratý plyn [€/kWh]", "energy"),
        ):
            lines.append(f"{label}\t{_comma(tariff[key])}\t{_comma(tariff['with_vat'][key])}")
    return "\n".join([*lines, "K cenám sa pripočíta cena za distribúciu."])


def without_accents(text):
    return "".join(char for char in unicodedata.normalize("NFD", text) if not unicodedata.combining(char))


def wrapped(text, width):
    return "\n".join(
        line if "\t" in line else textwrap.fill(line, width, break_long_words=False) for line in text.split("\n")
    )


def as_pdf(text):
    """Cells parted by tabs are drawn one by one, as in a real table. The bundled font lacks most Slovak letters."""
    registerFont(TTFont("Vera", Path(reportlab.__file__).parent / "fonts" / "Vera.ttf"))
    content = io.BytesIO()
    canvas = Canvas(content, invariant=True)
    lines = wrapped(without_accents(text), 88).split("\n")
    for start in range(0, len(lines), 22):
        canvas.setFont("Vera", 10)
        for number, line in enumerate(lines[start : start + 22]):
            for x, cell in zip(
                (50, 250, 450) if line.count("\t") and len(line) < 70 else (50, 130, 350),
                line.split("\t"),
                strict=False,
            ):
                canvas.drawString(x, 780 - 22 * number, cell)
        canvas.showPage()
    canvas.save()
    return content.getvalue()


def as_scan(pdf):
    first, *rest = (page.render(scale=3, grayscale=True).to_pil() for page in pypdfium2.PdfDocument(pdf))
    content = io.BytesIO()
    first.save(content, "PDF", resolution=216, save_all=True, append_images=rest, quality=90)
    return content.getvalue()
