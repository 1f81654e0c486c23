"""A schedule's prices as a table, in one of many layouts. "^1" in a text is a footnote's raised mark."""

from typing import NamedTuple

_DESCRIPTIONS = [
    "jednopásmová sadzba pre odberné miesta s nižšou spotrebou",
    "jednopásmová sadzba pri spotrebe nad 1 500 kWh",
    "dvojpásmová sadzba, NT 8 hodín denne",
    "dvojpásmová sadzba s blokovaním spotrebičov",
    "priamovýhrevné vykurovanie, NT 20 hodín",
]
_GAS_USES = ["varenie", "varenie a ohrev vody", "vykurovanie, ohrev vody a varenie", "väčší odber"]


class Table(NamedTuple):
    """`merges` are pairs of corners, each a column and a row. `widths` are shares of the page."""

    rows: list[list[str]]
    header_rows: int
    merges: list[tuple[tuple[int, int], tuple[int, int]]]
    widths: list[float]


class TableStyle(NamedTuple):
    shape: str
    tariff: str
    fee: str
    energy: str
    extra: str
    no_price: str
    fee_is_last: bool
    has_footnotes: bool


def table_style(rng, commodity, unit):
    euro, (left, right) = rng.choice(["€", "€", "eur", "euro", "EUR"]), rng.choice(["()", "()", "[]"])
    if commodity == "gas":
        shape = rng.choice(["rows"] * 4 + ["units-row", "columns"])
        tariff = rng.choice(["Druh tarify", "Tarifa", "Tarifná skupina", "Označenie druhu tarify"])
        fee = rng.choice(["Fixná mesačná sadzba", "Maximálna výška fixnej mesačnej sadzby", "Stála mesačná platba"])
        energy = rng.choice(["Sadzba za odobratý plyn", "Maximálna výška sadzby za odobratý plyn", "Cena za plyn"])
    else:
        shape = rng.choice(["rows", "rows", "merged-header", "band-rows", "columns"])
        tariff = rng.choice(["Sadzba", "Druh sadzby", "Označenie sadzby"])
        fee = rng.choice(["Mesačná platba", "Mesačná platba za odberné miesto", "Platba za odberné miesto"])
        energy = rng.choice(["Cena za elektrinu", "Cena", "Cena za odobratú elektrinu"])
    slash = rng.choice(["/", "/", " / "])
    return TableStyle(
        shape,
        tariff,
        f"{fee}|{left}{euro}{slash}mesiac{right}",
        f"{energy}|{left}{euro}{slash}{unit[4:]}{right}",
        rng.choice(["", "", "description", "band" if commodity == "gas" else "description"]) * (shape != "columns"),
        rng.choice(["–", "-", "", "x"]),
        rng.random() < 0.15 and shape == "rows",
        rng.random() < 0.2,
    )


def comma(price):
    return price.replace(".", ",")


def spaced(kwh):
    return f"{int(kwh):,}".replace(",", " ")


def band_words(band):
    start = f"nad {spaced(band['above'])} kWh" if "above" in band else "od 0 kWh"
    return f"{start} do {spaced(band['through'])} kWh"


def table_of(rng, tariffs, style):
    bands = ["VT", "NT"] if any("VT" in tariff["energy"] for tariff in tariffs.values()) else [""]
    shape = style.shape if len(bands) > 1 or style.shape in ("columns", "units-row") else "rows"

    def marked(price):
        return comma(price) + (rng.choice(["^1", "^1)", "*"]) if style.has_footnotes and rng.random() < 0.3 else "")

    def prices(tariff):
        energy = tariff["energy"]
        return [marked(energy[band]) for band in bands] if "VT" in energy else [marked(energy), style.no_price]

    leads = [[style.tariff, *_extra_heading(style)]]
    leads += [[code, *_extra(style, at, tariff)] for at, (code, tariff) in enumerate(tariffs.items())]
    fees = [style.fee, *(marked(tariff["monthly_fee"]) for tariff in tariffs.values())]
    energies = [[style.energy.replace("|", f" {band}|" if band else "|") for band in bands]]
    energies += [prices(tariff)[: len(bands)] for tariff in tariffs.values()]
    rows = [
        [*lead, *energy, fee] if style.fee_is_last else [*lead, fee, *energy]
        for lead, fee, energy in zip(leads, fees, energies, strict=True)
    ]
    header_rows, merges = 1, []
    if shape == "columns":
        rows = [list(row) for row in zip(*rows, strict=True)]
    elif shape == "units-row":
        rows[:1] = [[cell.partition("|")[side] for cell in rows[0]] for side in (0, 2)]
        header_rows = 2
    elif shape == "merged-header":
        last = len(rows[0]) - 1
        rows[:1] = [[*rows[0][:-2], style.energy, ""], [*[""] * (last - 1), "VT", "NT"]]
        header_rows, merges = 2, [((last - 1, 0), (last, 0)), *(((at, 0), (at, 1)) for at in range(last - 1))]
    elif shape == "band-rows":
        rows, merges = _band_rows(rows, style)
    widths = [1.0] * len(rows[0])
    widths[0 if shape == "columns" else 1] = 2.2 if shape == "columns" or style.extra else 1.0
    rows = [[cell.replace("|", " ") for cell in row] for row in rows]
    return Table(rows, header_rows, merges, [width / sum(widths) for width in widths])


def _band_rows(rows, style):
    lead = len(rows[0]) - 2
    split, merges = [[*rows[0][:lead], "Pásmo", style.energy]], []
    for *start, high, low in rows[1:]:
        if low == style.no_price:
            split.append([*start, "JT", high])
        else:
            merges += [((at, len(split)), (at, len(split) + 1)) for at in range(lead)]
            split += [[*start, "VT", high], [*[""] * lead, "NT", low]]
    return split, merges


def _extra_heading(style):
    return {"": [], "description": ["Popis"], "band": ["Ročný odber"]}[style.extra]


def _extra(style, at, tariff):
    if style.extra == "band":
        return [band_words(tariff["annual_kwh"])]
    texts = _GAS_USES if "annual_kwh" in tariff else _DESCRIPTIONS
    return ["dynamická sadzba" if "dynamic" in tariff else texts[min(at, len(texts) - 1)]] if style.extra else []
