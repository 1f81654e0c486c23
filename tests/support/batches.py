"""Small invented decisions that differ in number, supplier and year, for runs of many."""

import yaml

from tests.support.catalogues import one_tariff
from tests.support.documents import gas_decision

SECOND_ICO = "99000024"


def decision(serial=903, year=2024, energy="0.0396", ico="99000016", name="Čistá žiara"):
    text = gas_decision(one_tariff("0.0412", "1.50", "D1") | one_tariff(energy, "4.15"))
    text = text.replace("0903/2024/P", f"{serial:04}/2024/P").replace("07. 11. 2023", f"07. 11. {year - 1}")
    return text.replace("2024", str(year)).replace("99 000 016", ico).replace("Čistá žiara", name)


def amendment(serial, amended, energy="0.0400"):
    """Of a decision for 2024, from July. It bears the same day of issue, so only its words tell the order."""
    return decision(serial, energy=energy).replace(
        "s c h v a ľ u j e na obdobie od 1. februára 2024 do 31. decembra 2024 tieto maximálne ceny:",
        f"m e n í rozhodnutie č. {amended:04}/2024/P s účinnosťou od 1. júla 2024 do 31. decembra 2024 takto:",
    )


def filed(catalogue, pattern="suppliers/*/*/*.yaml"):
    """The catalogue's decisions and lists by their files' names."""
    paths = sorted(catalogue.root.glob(pattern))
    return {path.stem: yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader) for path in paths}
