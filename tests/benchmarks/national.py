"""A seeded, wholly fictional catalogue. At 150 suppliers it has 2,000 decisions and 2,150 lists over 2011–2030.

Every supplier sells electricity to households in every year, which is the calculator's worst case, and has a list
with aid for 2026. A third of the decisions amend another: the whole schedule, one tariff, or only its end.
Usage: python -m tests.benchmarks.national FOLDER [SUPPLIERS]
"""

import random
import sys
from collections import Counter
from itertools import pairwise
from pathlib import Path

from tests.invented.files import start_catalogue, write
from tests.invented.networks import write_networks
from tests.invented.suppliers import Business, fictional_ico

NATIONAL_SUPPLIERS = 150
FIRST_YEAR, YEAR_OF_AID, LAST_YEAR = 2011, 2026, 2030
HOUSEHOLDS = ("electricity", "household")
OTHER_MARKETS = (("gas", "household"), ("gas", "small-business"), ("electricity", "small-business"))
NAMES = ("Vzorová energia", "Skúšobné teplo a svetlo", "Fiktívna západo-východná energetická spoločnosť", "Ukážka")


def generate(root, suppliers=NATIONAL_SUPPLIERS, seed=1):
    start_catalogue(root)
    write_networks(root, [(year, year) for year in range(FIRST_YEAR, LAST_YEAR + 1)], YEAR_OF_AID)
    rng = random.Random(seed)
    numbers = Counter()
    for index in range(suppliers):
        folder, ico = root / "suppliers" / f"vzor-{index:04}", fictional_ico(index)
        write(folder / "supplier.yaml", {"name": f"{rng.choice(NAMES)} {index}, s.r.o.", "ico": ico})
        markets = {
            HOUSEHOLDS: _spans(rng, FIRST_YEAR, 8),
            OTHER_MARKETS[index % 3]: _spans(rng, 2019, 5 + (index % 3 == 0)),
        }
        for market, spans in markets.items():
            _write_years(rng, Business(folder, ico, market, rng, numbers, YEAR_OF_AID), market, spans)
    return root


def _spans(rng, first_year, count):
    starts = [first_year, *sorted(rng.sample(range(first_year + 1, LAST_YEAR + 1), count - 1)), LAST_YEAR + 1]
    return [(start, following - 1) for start, following in pairwise(starts)]


def _write_years(rng, business, market, spans):
    kinds = rng.choices(("new", "repealing", "whole", "partial", "extension"), (11, 1, 3, 3, 2), k=len(spans) - 1)
    for (first, last), kind, following in zip(spans, ["new", *kinds], [*kinds, None], strict=True):
        stated_last = LAST_YEAR if following == "repealing" else last
        if kind == "partial":
            business.amend_one_tariff(first, stated_last)
        elif kind == "extension":
            business.extend(first, stated_last)
        else:
            covers = "supply-and-network" if market[0] == "gas" and rng.random() < 0.2 else "supply"
            business.decide(first, stated_last, covers, amending=kind == "whole", repealing=kind == "repealing")
        business.publish((first, last))
        if market == HOUSEHOLDS and first <= YEAR_OF_AID <= last:
            business.publish((YEAR_OF_AID, YEAR_OF_AID), aid=True)


if __name__ == "__main__":
    generate(Path(sys.argv[1]), *map(int, sys.argv[2:]))
