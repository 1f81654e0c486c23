"""A list in any format and layout, dressed as suppliers dress it, reads exactly, and never passes with a price over."""

import random
from decimal import Decimal as D

import pytest

from tests.support.commands import check_lists
from tests.support.tables import WRITERS

# Decision 0005/2015/P, under 20 % VAT.
MAXIMUMS = {"D1": (D("1.76"), D("0.0533")), "D2": (D("4.15"), D("0.0396")), "D3": (D("6.46"), D("0.0380"))}
OPENINGS = [
    [["IČO", "31 366 937"], ["Komodita", "plyn"], ["Odberatelia", "domácnosti"], ["Platnosť od", "1. 1. 2015"], []],
    [["Cenník plynu pre domácnosti na rok 2015"], ["ENERGY ONE, s.r.o., IČO: 31 366 937, DIČ: 2020123456"]],
    [["Dodávka zemného plynu – Domácnosť"], ["IČO: 31366937"], ["Ceny platia od 1. januára 2015 do 31. 12. 2016."]],
]
NOTES = [
    "K cenám sa pripočíta DPH vo výške 20 % a spotrebná daň 1,32 €/MWh.",
    "Zákaznícka linka 0850 111 222, Po – Pi 8.00 – 16.30",
    "Tento cenník nahrádza cenník platný od 1. 1. 2014.",
    "Za každý začatý deň neúplného mesiaca sa účtuje 1/365 z dvanástich mesačných platieb.",
    "Ceny s DPH sú zaokrúhlené na štyri desatinné miesta.",
    "Ceny schválil ÚRSO podľa zákona č. 250/2012 Z. z. dňa 12. 11. 2014.",
    "Objem sa prepočíta pri 15 °C a 101,325 kPa; 1 m3 je asi 10,55 kWh.",
    "Cenník pre malé podniky nájdete na našom webe.",
]
FEES = ["Mesačná platba (€/mesiac)", "Fixná mesačná sadzba", "Stály poplatok za odberné miesto"]
ENERGIES = ["Cena ({})", "Sadzba za odobratý plyn v {}", "Variabilná zložka ceny [{}]"]


def gross(price):
    return (price * D("1.2")).quantize(D("0.000001"))


def as_rows(prices, fee, energy):
    rows = [[code, "varenie a ohrev vody v byte alebo v rodinnom dome", *each] for code, each in prices.items()]
    return [["Tarifa", "Popis", fee, energy], *rows], []


def as_columns(prices, fee, energy):
    fees, energies = zip(*prices.values(), strict=True)
    return [["Tarifa", *prices], [fee, *fees], [energy, *energies]], []


def with_gross(prices, fee, energy):
    rows = [[code, one, gross(one), other, gross(other)] for code, (one, other) in prices.items()]
    header = [["Tarifa", fee, "", energy, ""], ["", "bez DPH", "s DPH", "bez DPH", "s DPH"]]
    return [*header, *rows], [(1, 1, 2, 1), (1, 2, 1, 3), (1, 4, 1, 5)]


def as_blocks(prices, fee, energy):
    blocks = (
        [
            [f"Tarifa {code} pre vašu domácnosť"],
            ["Položka", "bez DPH", "s DPH"],
            [fee, one, gross(one)],
            [energy, other, gross(other)],
        ]
        for code, (one, other) in prices.items()
    )
    return [row for block in blocks for row in block], []


def with_merged_codes(prices, fee, energy):
    rows = [row for code, (one, other) in prices.items() for row in ([code, fee, one], ["", energy, other])]
    return [["Tarifa", "Položka", "Cena bez DPH"], *rows], [(top, 1, top + 1, 1) for top in (2, 4, 6)]


def dressed(seed, suffix, *, over):
    """The file, and the fee and the price per kWh of each tariff."""
    chance = random.Random(seed)
    prices = {
        code: [fee - D(chance.choice([0, 1, 30])) / 100, energy - D(chance.choice([0, 1, 70])) / 10_000]
        for code, (fee, energy) in MAXIMUMS.items()
    }
    if over:
        code, part = chance.choice(list(prices)), chance.randrange(2)
        prices[code][part] = MAXIMUMS[code][part] + D(chance.choice(["0.00001", "0.01", "0.5"]))
    unit, scale = chance.choice([("€/kWh", 1), ("EUR/MWh", 1000)])
    layout = chance.choice([as_rows, as_columns, with_gross, as_blocks, with_merged_codes])
    shown = {code: (fee, energy * scale) for code, (fee, energy) in prices.items()}
    table, merges = layout(shown, chance.choice(FEES), chance.choice(ENERGIES).format(unit))
    above = [*chance.choice(OPENINGS), *([note] for note in chance.sample(NOTES, chance.randrange(2)))]
    below = [[note] for note in chance.sample(NOTES, chance.randrange(4))]
    merges = [(top + len(above), left, bottom + len(above), right) for top, left, bottom, right in merges]
    return WRITERS[suffix]([*above, *table, *below], merges=merges), prices


@pytest.mark.parametrize("suffix", WRITERS)
def test_a_list_within_its_maximums_reads_back_in_silence(check, suffix):
    for seed in range(25):
        content, prices = dressed(f"{suffix} {seed}", suffix, over=False)
        checked = check(content, name=f"list.{suffix}")
        assert (seed, checked.status, checked.findings) == (seed, 0, [])
        scale = 1000 if checked.price_list["unit"] == "EUR/MWh" else 1
        assert {code: [each["monthly_fee"], each["energy"] / scale] for code, each in checked.prices.items()} == prices


@pytest.mark.parametrize("suffix", WRITERS)
def test_a_list_with_one_price_over_is_over(tmp_path, suffix):
    for seed in range(25):
        (path := tmp_path / f"list.{suffix}").write_bytes(dressed(f"{seed} {suffix}", suffix, over=True)[0])
        assert (seed, [(each.status, each.verdict) for each in check_lists(path)]) == (seed, [(1, "over")])
