"""A small fictional catalogue that shows every feature, and is in force on the day that it is made.

Usage: python -m tests.invented.demo FOLDER [YYYY-MM-DD]
"""

import random
import shutil
import sys
from collections import Counter
from datetime import date
from decimal import Decimal
from hashlib import sha256
from pathlib import Path

from site_builder._internal.model.period import today_in_bratislava
from tests.invented.files import INVENTED, start_catalogue, write, yaml_of, years
from tests.invented.networks import write_networks
from tests.invented.prices import AID
from tests.invented.suppliers import Business, fictional_ico

_SUPPLIERS = {
    "vzorova-energia": "Vzorová energia, a.s.",
    "ukazkove-svetlo": "Ukážkové svetlo, s.r.o.",
    "skusobne-teplo": "Skúšobné teplo, s.r.o.",
    "fiktivny-prud": "Fiktívny prúd, a.s.",
    "modelova-energetika": "Modelová energetika, s.r.o.",
}
_HOUSEHOLDS = (("electricity", "household"), ("gas", "household"))
_OTHER_MARKETS = (
    ("electricity", "small-business"),
    ("gas", "small-business"),
    ("electricity", "social-services"),
    ("gas", "apartment-building"),
)
_DYNAMIC = {"DD9": {"monthly_fee": Decimal("1.50"), "energy": Decimal("0.1400"), "dynamic": True}}
_SETTINGS = {"format": 3, "title": {"sk": "Cenostrop: ukážka", "en": "Cenostrop demo"}, "fictional": True}


def generate_demo(root, today):
    year = today.year
    # Today's prices run through next year, so that twelve months from any day can be priced.
    past, present = [(each, each) for each in range(year - 5, year)], (year, year + 1)
    start_catalogue(root)
    write(root / "catalogue.yaml", _SETTINGS)
    write(root / "government-caps.yaml", {"caps": _caps(year)})
    write_networks(root, [*past, present], year)
    rng, numbers = random.Random(1), Counter()
    for index, (slug, name) in enumerate(_SUPPLIERS.items()):
        folder, ico = root / "suppliers" / slug, fictional_ico(index)
        write(folder / "supplier.yaml", {"name": name, "ico": ico, "address": f"Vymyslená {index + 1}, Vzorovce"})
        for market in _HOUSEHOLDS:
            business = Business(folder, ico, market, rng, numbers, year)
            _history(business, slug, past, year)
            _today(business, slug, market, present)
        for market in _OTHER_MARKETS[: 5 - index]:
            business = Business(folder, ico, market, rng, numbers, year)
            for span in (past[-1], present):
                business.decide(*span)
                business.publish()
    _merged_supplier(root, rng, numbers, year)
    _provenance(root, year)
    return root


def _merged_supplier(root, rng, numbers, year):
    """Its last decision runs on after its last day of supply."""
    folder, ico = root / "suppliers/niekdajsi-plyn", fictional_ico(len(_SUPPLIERS))
    successor = {"name": _SUPPLIERS["vzorova-energia"], "ico": fictional_ico(0)}
    about = {"name": "Niekdajší plyn, s.r.o.", "ico": ico, "ceased": date(year - 1, 9, 30), "successor": successor}
    write(folder / "supplier.yaml", about)
    business = Business(folder, ico, ("gas", "household"), rng, numbers, year)
    for span in ((year - 2, year - 2), (year - 1, year + 1)):
        business.decide(*span)
        business.publish((span[0], span[0]))


def _provenance(root, year):
    def add(file, **keys):
        with (root / file).open("a", encoding="utf-8") as text:
            text.write(yaml_of(keys))

    former = [{"name": "Pokusná žiara, s.r.o.", "through": date(year - 2, 12, 31)}]
    add("suppliers/ukazkove-svetlo/supplier.yaml", former_names=former, former_slugs=["pokusna-ziara"])
    note = {"sk": "V jednej cene boli prehodené dve číslice.", "en": "Two digits of one price were swapped."}
    history = {
        "corrections": [{"on": date(year - 1, 12, 30), "note": note}],
        "checked": {"on": date(year - 1, 12, 31), "by": "demo"},
    }
    decision = f"suppliers/vzorova-energia/decisions/0001-{year}-E.yaml"
    price_list = f"suppliers/vzorova-energia/price-lists/electricity-household-{year}.yaml"
    for file in (decision, price_list, f"networks/vzor-zapad/tariffs/{year}.yaml"):
        add(file, **history)
    digest = sha256(b"An invented document").hexdigest()
    text = (root / decision).read_text(encoding="utf-8")
    (root / decision).write_text(text.replace("source:\n", f'source:\n  sha256: "{digest}"\n'), encoding="utf-8")


def _caps(year):
    def cap(commodity, customers, span, **amounts):
        dated = {"commodities": [commodity], "customers": customers, **years(*span)}
        return {**dated, **amounts, "unit": "EUR/MWh", "source": INVENTED}

    present, crisis, less = (year, year + 1), (year - 3, year - 2), AID.scaleb(3)
    return [
        *(cap(*market, present, only_with_aid=True, below_maximum=less) for market in _HOUSEHOLDS),
        cap("electricity", "social-services", present, below_maximum=less, monthly_fee=Decimal("1.50")),
        cap("electricity", "household", crisis, energy=Decimal(95)),
        cap("gas", "household", crisis, energy=Decimal(48)),
    ]


def _history(business, slug, past, year):
    for first, last in past:
        if slug == "ukazkove-svetlo" and first == year - 4:
            business.extend(first, last)
        elif slug in ("vzorova-energia", "skusobne-teplo") and first == year - 1:
            business.decide(first, year + 1)
        else:
            business.decide(first, last)
        business.publish((first, last))


def _today(business, slug, market, present):
    if slug == "vzorova-energia":
        business.amend_one_tariff(*present)
    else:
        has_dynamic = slug == "fiktivny-prud" and market[0] == "electricity"
        business.decide(*present, repealing=slug == "skusobne-teplo", more_tariffs=_DYNAMIC if has_dynamic else None)
    # The last supplier is known by its maximums alone.
    if slug != "modelova-energetika":
        business.publish()
        business.publish(aid=True)


def _clear(root):
    """Only an earlier demo is deleted."""
    settings = root / "catalogue.yaml"
    if settings.is_file() and _SETTINGS["title"]["en"] in settings.read_text(encoding="utf-8"):
        shutil.rmtree(root)
    elif root.exists():
        sys.exit(f"{root} exists and is no demo catalogue; name another folder")


if __name__ == "__main__":
    _clear(Path(sys.argv[1]))
    generate_demo(Path(sys.argv[1]), date.fromisoformat(sys.argv[2]) if sys.argv[2:] else today_in_bratislava())
