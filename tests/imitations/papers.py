"""Invented decisions as a clerk might type them, each with a list as a pricing department might lay it out.

Every list is at its decision's maximums, and `digit` is a price of the list that is raised by its last digit.
"""

from decimal import Decimal
from typing import NamedTuple

from tests.imitations.office import Look
from tests.imitations.tables import Table

FIRM = "Čistá žiara, s.r.o., Vymyslená 1, 010 01 Žilina, IČO 99 000 016"
_OFFICE = "Úrad pre reguláciu sieťových odvetví"
_ADDRESS = "Tomášikova 28C, 821 01 Bratislava"
_POINTS = [
    "1> Odberateľ si druh tarify volí sám podľa toho, akú spotrebu na odbernom mieste očakáva počas dvanástich po sebe "
    "idúcich mesiacov, a svoju voľbu oznámi dodávateľovi písomne alebo prostredníctvom zákazníckeho portálu.",
    "1> Ceny určené týmto rozhodnutím nezahŕňajú tarify za prístup do distribučnej siete, ktoré dodávateľ vyúčtuje "
    "osobitne podľa cenových rozhodnutí vydaných pre príslušného prevádzkovateľa.",
    "1> Ak dodávka trvá iba časť kalendárneho mesiaca, mesačná platba sa vydelí počtom dní daného mesiaca a vynásobí "
    "počtom dní dodávky.",
    "1> Všetky ceny sú uvedené bez dane z pridanej hodnoty a bez spotrebnej dane.",
]
_YEAR = "na obdobie od 1. januára 2026 do 31. decembra 2026"


class Papers(NamedTuple):
    """`maximums` are each tariff's fee and prices of energy, in the order of the decision."""

    decision: list
    decision_look: Look
    price_list: list
    list_look: Look
    maximums: str
    digit: str
    is_sheet: bool = False


def table(text, widths, header_rows=1):
    """Cells are parted by "|". One that holds "<" is merged with the cell to its left, and "/\\" with the one above."""
    rows = [[cell.strip() for cell in line.split("|")] for line in text.strip().split("\n")]
    owners, corners = {}, {}
    for y, row in enumerate(rows):
        for x, cell in enumerate(row):
            owner = owners[x, y] = {"<": owners.get((x - 1, y)), "/\\": owners.get((x, y - 1))}.get(cell, (x, y))
            if owner != (x, y):
                corners[owner], row[x] = (x, y), ""
    return Table(rows, header_rows, list(corners.items()), [width / sum(widths) for width in widths])


def _decision(number, whom, body, *, days=_YEAR, top=None, verbs=("++rozhodol++", "**++schvaľuje++**")):
    commodity = "plynu" if number.endswith("P") else "elektriny"
    return [
        f"# {_OFFICE.upper()}",
        "# ROZHODNUTIE",
        *(top or [f"Číslo: {number}\tBratislava 27. 11. 2025", "Číslo spisu: 4410-2025-BA"]),
        f"{_OFFICE}, ktorý je podľa zákona č. 250/2012 Z. z. vecne príslušný na toto konanie, vo veci návrhu ceny za "
        f"dodávku {commodity} {whom}",
        f"# {verbs[0]}",
        f"podľa § 14 ods. 11 zákona č. 250/2012 Z. z. tak, že pre regulovaný subjekt **{FIRM}** {verbs[1]} {days} "
        f"tieto maximálne ceny za dodávku {commodity} {whom} a podmienky ich uplatnenia:",
        *body,
        "# Odôvodnenie:",
        "1> Návrh ceny bol úradu doručený 30. 9. 2025. Oproti roku 2025 sa ceny menia takto:",
        table("Tarifa | Rok 2025 (€/rok) | Rok 2026 (€/rok)\nD1 | 61,20 | 63,75\nDD2 | 512,40 | 530,16", (1, 1, 1)),
        "**Poučenie:** Proti tomuto rozhodnutiu možno podať odvolanie do 40 dní od jeho oznámenia.",
    ]


def _sentences(number, code, kind, fee, *prices):
    items = ["b) z ceny za elektrinu vo vysokom pásme (VT)", "c) z ceny za elektrinu v nízkom pásme (NT)"]
    items = items if len(prices) > 1 else ["b) z ceny za elektrinu"]
    return [
        f"**{number}. SADZBA {code} – {kind}**",
        "Sadzba sa skladá:",
        f"a) z mesačnej platby za jedno odberné miesto\t**{fee} €/mesiac,**",
        *(f"{item}\t**{price} €/MWh**" for item, price in zip(items, prices, strict=True)),
    ]


_HOMES, _FIRMS = "pre odberateľov v domácnosti", "pre malé podniky"
_GAS = "D1 1.50 0.0612, D2 1.50 0.0487, D3 1.50 0.0479, D4 1.50 0.0471"
_GAS_ROWS = "D1 | 1,50 | 0,0612\nD2 | 1,50 | 0,0487\nD3 | 1,50 | 0,0479\nD4 | 1,50 | 0,0471"
_GAS_HEADINGS = "Druh tarify | Fixná mesačná sadzba (€/mesiac) | Sadzba za odobratý plyn (€/kWh)\n"
_POWER = "DD1 1.5000 118.4210, DD2 1.5000 121.0375, DD3 1.5000 139.2204 96.5518, DD5 1.5000 150.7731 108.0942"
_POWER_TABLE = r"""
    Sadzba | Mesačná platba za odberné miesto (€/mesiac) | Cena za elektrinu (€/MWh) | <
    /\ | /\ | VT | NT
    DD1 | 1,5000 | 118,4210 | <
    DD2 | 1,5000 | 121,0375 | <
    DD3 | 1,5000 | 139,2204 | 96,5518
    DD5 | 1,5000 | 150,7731 | 108,0942"""
_POWER_SENTENCES = [
    *_sentences(1, "DD1", "jednopásmová sadzba s nižšou spotrebou", "1,5000", "118,4210"),
    *_sentences(2, "DD2", "jednopásmová sadzba s vyššou spotrebou", "1,5000", "121,0375"),
    *_sentences(3, "DD3", "dvojpásmová sadzba", "1,5000", "139,2204", "96,5518"),
    *_sentences(4, "DD5", "dvojpásmová sadzba pre priamovýhrevné vykurovanie", "1,5000", "150,7731", "108,0942"),
]
_NET = "Ceny sú uvedené bez DPH."
_CONTACT = "Čistá žiara, s.r.o. | Zákaznícka linka 0800 000 000 | www.cista-ziara.example"

PAPERS = {
    "gas, plain": Papers(
        _decision("0031/2026/P", _HOMES, [table(_GAS_HEADINGS + _GAS_ROWS, (1, 2, 2)), "**Podmienky**", *_POINTS]),
        Look(size=12, footer="{page}"),
        [
            "# Cenník plynu pre domácnosti",
            FIRM,
            "Platný od 1. 1. 2026",
            table(_GAS_HEADINGS + _GAS_ROWS, (1, 2, 2)),
            _NET,
        ],
        Look(font="Liberation Sans"),
        _GAS,
        "0,0487",
    ),
    "gas, a page ends in the table": Papers(
        _decision(
            "0032/2026/P",
            _HOMES,
            ["**a) Maximálne ceny za dodávku plynu:**", table(_GAS_HEADINGS + _GAS_ROWS, (1, 2, 2)), *_POINTS],
        ),
        Look(
            size=12,
            gap=345,
            repeats_headings=False,
            header="Rozhodnutie č. 0032/2026/P zo dňa 27. 11. 2025\tstrana {page}",
            footer=f"{_OFFICE}, {_ADDRESS}, IČO: 36 069 841, tel. 02/5810 0000",
        ),
        [
            "# Cenník za dodávku zemného plynu – domácnosti",
            "účinný od 1. januára 2026 do 31. decembra 2026",
            table(
                r"""
                Tarifa | Ročná spotreba (kWh) | Stála mesačná platba (€/mes.) | < | Cena za plyn (€/kWh) | <
                /\ | /\ | bez DPH | s DPH | bez DPH | s DPH
                D1 | 0 – 2 138 | 1,50 | 1,85 | 0,0612 | 0,0753
                D2 | 2 139 – 18 173 | 1,50 | 1,85 | 0,0487 | 0,0599
                D3 | 18 174 – 42 760 | 1,50 | 1,85 | 0,0479 | 0,0589
                D4 | 42 761 – 69 485 | 1,50 | 1,85 | 0,0471 | 0,0579""",
                (1, 2, 1, 1, 1, 1),
                2,
            ),
        ],
        Look(font="Carlito", is_landscape=True, cells="right", header="Cenník 2026", footer="Strana {page}"),
        _GAS,
        "0,0471",
        is_sheet=True,
    ),
    "gas, no rules": Papers(
        _decision(
            "0033/2026/P",
            _HOMES,
            [
                table(
                    "**Označenie tarify** | **Maximálna fixná mesačná sadzba** | **Maximálna sadzba za plyn**\n"
                    f"| __(eur/mesiac)__ | __(eur/kWh)__\n{_GAS_ROWS}",
                    (1, 1, 1),
                    2,
                ),
                *_POINTS,
            ],
            top=["Číslo: 0033/2026/P", "V Bratislave dňa 27. novembra 2025"],
            verbs=("r o z h o d o l", "s c h v a ľ u j e"),
        ),
        Look(font="Liberation Sans", rules="none", footer="- {page} -"),
        [
            "# @@CENNÍK PLYNU PRE DOMÁCNOSTI@@",
            "Platnosť: od 01.01.2026",
            table(f"++Tarifa++ | ++Mesačná platba (€)++ | ++Cena (€/kWh)++\n{_GAS_ROWS}", (1, 2, 2)),
            _NET,
        ],
        Look(font="DejaVu Sans", rules="none", cells="left", footer=_CONTACT),
        _GAS,
        "0,0612",
    ),
    "gas, justified cells": Papers(
        _decision(
            "0034/2026/P",
            _HOMES,
            [
                table(
                    "Označenie druhu tarify | Maximálna výška fixnej mesačnej sadzby za odberné miesto (€/mesiac) | "
                    f"Maximálna výška sadzby za odobratý zemný plyn (€/kWh)\n{_GAS_ROWS}",
                    (1, 1, 1),
                ),
                *_POINTS,
            ],
        ),
        Look(font="DejaVu Serif", size=12, cells="justify", rules="across", valign="top"),
        [
            "# Ceny plynu pre domácnosti od 1. 1. 2026",
            table(
                """
                Tarifa | D1 | D2 | D3 | D4
                Fixná mesačná sadzba bez DPH (€/mesiac) | 1,50 | 1,50 | 1,50 | 1,50
                Sadzba za odobratý plyn bez DPH (€/kWh)^1 | 0,0612 | 0,0487 | 0,0479 | 0,0471""",
                (2, 1, 1, 1, 1),
            ),
            "^1 Objem v m^3 sa na energiu prepočíta spaľovacím teplom.",
        ],
        Look(cells="justify", size=13),
        _GAS,
        "0,0479",
    ),
    "gas, small firms": Papers(
        _decision(
            "0035/2026/P",
            _FIRMS,
            [
                table(
                    r"""
                    Tarifa | Ročný odber | Maximálna cena | <
                    /\ | /\ | fixná mesačná sadzba [€/mesiac] | sadzba za odobratý plyn [€/kWh]
                    M1 | do 2 138 kWh vrátane | 1,50 | 0,0598
                    M2 | nad 2 138 do 18 173 kWh vrátane | /\ | 0,0561
                    M3 | nad 18 173 do 100 000 kWh vrátane | /\ | 0,0554""",
                    (1, 2, 2, 2),
                    2,
                ),
                *_POINTS,
            ],
            days="s účinnosťou od 1. 1. 2026 do 31. 12. 2026",
        ),
        Look(font="Carlito", size=12),
        [
            "# Cenník plynu pre malé podniky",
            f"Dodávateľ: {FIRM}",
            "Tento cenník platí od 1. januára 2026 a vychádza z rozhodnutia ÚRSO č. 0035/2026/P.",
            *(
                block
                for code, price in (("M1", "0,0598"), ("M2", "0,0561"), ("M3", "0,0554"))
                for block in (
                    f"**Tarifa {code}**",
                    table(
                        "Zložka ceny | Cena bez DPH\nFixná mesačná platba | 1,50 €/mesiac\n"
                        f"Sadzba za odobratý plyn | {price} €/kWh",
                        (2, 1),
                    ),
                )
            ),
        ],
        Look(font="Liberation Sans Narrow", rules="across", cells="left", footer=_CONTACT),
        "M1 1.50 0.0598, M2 1.50 0.0561, M3 1.50 0.0554",
        "0,0561",
    ),
    "gas, headings that run upwards": Papers(
        _decision("0036/2026/P", _HOMES, [*_POINTS, table(_GAS_HEADINGS + _GAS_ROWS, (1, 2, 2))]),
        Look(font="Liberation Sans Narrow", gap=470, header=f"{_OFFICE}\t0036/2026/P", footer="Strana {page} z 2"),
        [
            "Cenník dodávky plynu pre domácnosti na rok 2026",
            table(f"Tarifa | ↑Mesačná platba (€/mesiac) | ↑Cena za plyn (€/kWh)\n{_GAS_ROWS}", (1, 1, 1)),
            _NET,
        ],
        Look(font="Liberation Sans", size=10),
        _GAS,
        "0,0487",
        is_sheet=True,
    ),
    "gas, divided words and a header within the table": Papers(
        _decision(
            "0037/2026/P",
            _HOMES,
            [table(_GAS_HEADINGS + _GAS_ROWS, (1, 2, 2)), *_POINTS],
            days="na ob-\ndobie od 1. janu-\nára 2026 do 31. decem-\nbra 2026",
        ),
        Look(align="left"),
        ["Cenník plynu pre domácnosti platný od 1. 1. 2026", table(_GAS_HEADINGS + _GAS_ROWS, (1, 2, 2))],
        Look(gap=585, rules="none", repeats_headings=False, header="Čistá žiara, s.r.o.\tCenník", footer="{page}"),
        _GAS,
        "0,0471",
    ),
    "electricity, sentences with leaders": Papers(
        _decision("0141/2026/E", _HOMES, ["**I. Všeobecné podmienky**", *_POINTS, "**II. Sadzby**", *_POWER_SENTENCES]),
        Look(size=12, leader=".", footer="{page}"),
        ["# Cenník elektriny pre domácnosti", "platný od 1. 1. 2026", table(_POWER_TABLE, (1, 2, 1, 1), 2), _NET],
        Look(font="Liberation Sans", is_landscape=True),
        _POWER,
        "96,5518",
        is_sheet=True,
    ),
    "electricity, merged cells": Papers(
        _decision("0142/2026/E", _HOMES, [table(_POWER_TABLE, (1, 2, 1, 1), 2), *_POINTS]),
        Look(font="Carlito", footer=f"{_ADDRESS}\t{{page}}"),
        [
            "# Elektrina pre domácnosti",
            "Cenník platný od 1. januára 2026",
            table(
                r"""
                Produkt | Sadzba | Pásmo | Mesačná platba bez DPH (€/mesiac) | Cena elektriny bez DPH (€/kWh)
                Domov Mini | DD1 | JT | 1,50 | 0,1184210
                Domov Klasik | DD2 | JT | 1,50 | 0,1210375
                Domov Duo | DD3 | VT | 1,50 | 0,1392204
                /\ | /\ | NT | /\ | 0,0965518
                Domov Teplo | DD5 | VT | 1,50 | 0,1507731
                /\ | /\ | NT | /\ | 0,1080942""",
                (2, 1, 1, 2, 2),
            ),
        ],
        Look(font="DejaVu Sans", size=10, footer=_CONTACT),
        _POWER,
        "0,1080942",
    ),
    "electricity, a page ends in the sentences": Papers(
        _decision("0143/2026/E", _HOMES, [*_POWER_SENTENCES, *_POINTS]),
        Look(
            font="Liberation Sans",
            gap=250,
            header="Pokračovanie rozhodnutia č. 0143/2026/E z 27. 11. 2025\t{page}",
            footer=f"{_OFFICE} • {_ADDRESS} • IČO 36069841",
        ),
        [
            "# Cenník elektriny pre domácnosti na rok 2026",
            table(
                """
                Sadzba | Mesačná platba (€) | Cena VT (€/MWh) | Cena NT (€/MWh)
                DD1 | 1,50 | 118,4210 | –
                DD2 | 1,50 | 121,0375 | –
                DD3 | 1,50 | 139,2204 | 96,5518
                DD5 | 1,50 | 150,7731 | 108,0942""",
                (1, 1, 1, 1),
            ),
            _NET,
        ],
        Look(gap=570, repeats_headings=False, header=f"{FIRM}\tstrana {{page}}", footer=_CONTACT),
        _POWER,
        "150,7731",
    ),
    "electricity, a page ends in the ruling": Papers(
        _decision("0144/2026/E", _HOMES, [table(_POWER_TABLE, (1, 2, 1, 1), 2), *_POINTS]),
        Look(
            font="DejaVu Serif",
            size=12,
            gap=440,
            rules="across",
            header="Číslo: 0144/2026/E\tStrana {page}",
            footer=f"{_ADDRESS}, IČO: 36 069 841",
        ),
        [
            "Cenník dodávky elektriny – domácnosti",
            "Platnosť od 1. 1. 2026 do 31. 12. 2026, ceny bez DPH",
            table(
                """
                Sadzba | Popis | Platba za odberné miesto €/mes. | VT €/MWh | NT €/MWh
                DD1 | jednopásmová sadzba pre byty s nižšou spotrebou | 1,50 | 118,4210 |
                DD2 | jednopásmová sadzba pre byty a domy s vyššou spotrebou | 1,50 | 121,0375 |
                DD3 | dvojpásmová sadzba, nízke pásmo 8 hodín denne | 1,50 | 139,2204 | 96,5518
                DD5 | priamovýhrevné vykurovanie, nízke pásmo 20 hodín denne | 1,50 | 150,7731 | 108,0942""",
                (1, 3, 2, 1.3, 1.3),
            ),
        ],
        Look(font="Liberation Sans", size=10, rules="none", cells="left", header="Hárok1", footer="Strana {page}"),
        _POWER,
        "121,0375",
        is_sheet=True,
    ),
    "electricity, small firms": Papers(
        _decision(
            "0145/2026/E",
            _FIRMS,
            [
                *_POINTS,
                *_sentences(1, "DMP1", "jednopásmová sadzba", "1,5000", "127,3306"),
                *_sentences(2, "DMP4", "dvojpásmová sadzba", "1,5000", "141,9087", "101,2650"),
            ],
        ),
        Look(font="Carlito", size=12, leader="_", align="left"),
        [
            "# Cenník elektriny pre malé podniky",
            "Účinnosť od 1. 1. 2026",
            table(
                r"""
                Sadzba | Ceny bez DPH | < | < | Ceny s DPH | < | <
                /\ | Mesačná platba €/mes. | VT €/MWh | NT €/MWh | Mesačná platba €/mes. | VT €/MWh | NT €/MWh
                DMP1 | 1,5000 | 127,3306 | x | 1,7850 | 151,5234 | x
                DMP4 | 1,5000 | 141,9087 | 101,2650 | 1,7850 | 168,8714 | 120,5054""",
                (1,) * 7,
                2,
            ),
        ],
        Look(font="Carlito", is_landscape=True, rules="across", cells="right"),
        "DMP1 1.5000 127.3306, DMP4 1.5000 141.9087 101.2650",
        "101,2650",
        is_sheet=True,
    ),
    "electricity, a list set with tabs": Papers(
        _decision(
            "0146/2026/E",
            "pre zraniteľných odberateľov",
            [
                "**Časť A: Maximálne ceny za dodávku elektriny pre odberateľov v domácnosti**",
                table(_POWER_TABLE, (1, 2, 1, 1), 2),
                "**Časť B: Podmienky**",
                *_POINTS,
            ],
        ),
        Look(font="DejaVu Sans", size=10, rules="none", valign="top"),
        [
            "# Cenník elektriny pre domácnosti",
            f"{FIRM}\tCenník platí od 1. 1. 2026",
            *("**Sadzba DD1**", "Mesačná platba\t1,50 €/mesiac", "Cena za elektrinu\t118,4210 €/MWh"),
            *("**Sadzba DD2**", "Mesačná platba\t1,50 €/mesiac", "Cena za elektrinu\t121,0375 €/MWh"),
            *(
                "**Sadzba DD3**",
                "Mesačná platba\t1,50 €/mesiac",
                "Cena vo VT\t139,2204 €/MWh",
                "Cena v NT\t96,5518 €/MWh",
            ),
            *(
                "**Sadzba DD5**",
                "Mesačná platba\t1,50 €/mesiac",
                "Cena vo VT\t150,7731 €/MWh",
                "Cena v NT\t108,0942 €/MWh",
            ),
            _NET,
        ],
        Look(leader=".", size=10),
        _POWER,
        "139,2204",
    ),
}


def one_digit_higher(papers):
    """The list's blocks, with that one price raised."""
    step = Decimal(10) ** -len(papers.digit.partition(",")[2])
    higher = str(Decimal(papers.digit.replace(",", ".")) + step).replace(".", ",")

    def raised(block):
        if isinstance(block, Table):
            return block._replace(rows=[list(map(raised, row)) for row in block.rows])
        return block.replace(papers.digit, higher)

    return list(map(raised, papers.price_list))
