"""An invented supplier's decisions, amendments and price lists."""

from decimal import ROUND_UP, Decimal

from tests.invented import prices
from tests.invented.files import write, years

_CONDITIONS = {
    "sk": "- **Kto má nárok ({a}.1).** Zraniteľní odberatelia, ktorí o to požiadajú aspoň {b} dní vopred.\n"
    "- **Zmena tarify ({a}.3).** Žiada sa písomne, najskôr po {b} týždňoch, a platí od ďalšieho mesiaca.\n"
    "- **Neúplný mesiac ({a}.5).** Platí sa pomerná časť podľa počtu dní.\n"
    "- **Čo sa platí navyše ({a}.8).** Dane a objednané služby podľa sadzobníka {c}.\n"
    "- **Vyúčtovanie ({a}.9).** Najmenej raz za rok; preplatok sa vracia do {b} dní.",
    "en": "- **Who qualifies ({a}.1).** Vulnerable customers who ask at least {b} days ahead.\n"
    "- **Changing tariff ({a}.3).** Ask in writing, after {b} weeks at the earliest; it starts with the next month.\n"
    "- **Part months ({a}.5).** You pay a share by the number of days.\n"
    "- **What comes on top ({a}.8).** Taxes, and services that you order under schedule {c}.\n"
    "- **Settlement ({a}.9).** At least once a year; an overpayment comes back within {b} days.",
}
_NAMES = {
    "gas": ("Plyn", "Gas"),
    "electricity": ("Elektrina", "Electricity"),
    "household": ("pre domácnosti", "for households"),
    "small-business": ("pre malé podniky", "for small businesses"),
    "social-services": ("pre sociálne služby", "for social services"),
    "apartment-building": ("pre bytové domy", "for apartment buildings"),
}


def fictional_ico(number):
    """Real ones do not start with 99."""
    digits = f"99{number:05}"
    return digits + str((11 - sum(int(d) * w for d, w in zip(digits, range(8, 1, -1), strict=True)) % 11) % 10)


class Business:
    """One supplier in one market. Each method writes a file that follows on from the one before.

    `numbers` counts the decisions of each year and commodity, and is shared by all suppliers.
    """

    def __init__(self, folder, ico, market, rng, numbers, present):
        self._folder, self._ico, self._rng, self._numbers, self._present = folder, ico, rng, numbers, present
        self._commodity, self._customers = market
        self._number = self._covers = self._tariffs = self._years = None

    def decide(self, first, last, covers="supply", *, amending=False, repealing=False, more_tariffs=None):
        self._covers = covers
        self._tariffs = prices.maximums(self._rng, self._commodity, self._customers, covers, self._present - first)
        self._tariffs |= more_tariffs or {}
        part_month = "days-of-month" if self._commodity == "gas" else "days-of-year"
        schedule = {"covers": covers, "part_month": part_month, "unit": "EUR/kWh", "tariffs": self._tariffs}
        blanks = {"a": self._rng.randint(1, 9), "b": self._rng.randint(10, 60), "c": self._rng.randint(100, 999)}
        self._write_decision(
            first,
            last,
            amends=self._number if amending else None,
            repeals=[self._number] if repealing else None,
            schedules=[{"customers": [self._customers], **schedule}],
            conditions={language: text.format(**blanks) for language, text in _CONDITIONS.items()},
        )

    def amend_one_tariff(self, first, last):
        code = list(self._tariffs)[1]
        change = {"energy": self._tariffs[code]["energy"] + Decimal(self._rng.choice((-45, -20, 30, 55))).scaleb(-4)}
        self._tariffs = self._tariffs | {code: self._tariffs[code] | change}
        schedule = {"customers": [self._customers], "partial": True, "tariffs": {code: change}}
        self._write_decision(first, last, amends=self._number, schedules=[schedule])

    def extend(self, first, last):
        self._write_decision(first, last, amends=self._number)

    def publish(self, span=None, *, aid=False):
        """A list a little below the maximums, for the latest decision's years unless others are given."""
        first, last = span or self._years
        vat = prices.vat_percent(self._commodity, first, last)
        discount = Decimal(self._rng.randint(0, 30)).scaleb(-4)
        if aid or (self._customers == "social-services" and first == self._present):
            discount += prices.AID.quantize(discount, ROUND_UP)
        tariffs = {}
        for code, approved in self._tariffs.items():
            net = {"monthly_fee": approved["monthly_fee"]}
            if not approved.get("dynamic"):
                net["energy"] = prices.each_band(approved["energy"], lambda maximum: maximum - discount)
            tariffs[code] = {**net, "with_vat": prices.with_vat(net, vat) if vat else None}
        words = [_NAMES[self._commodity], _NAMES[self._customers], *([("s energopomocou", "with energy aid")] * aid)]
        sk, en = (f"{' '.join(name)} {first}" for name in zip(*words, strict=True))
        about = {"name": {"sk": sk, "en": en}, **self._heading(first, last), "customers": self._customers}
        data = {**about, "aid": aid or None, "decision": self._number, "unit": "EUR/kWh", "tariffs": tariffs}
        write(self._folder / "price-lists" / f"{self._commodity}-{self._customers}-{'aid-' * aid}{first}.yaml", data)

    def _heading(self, first, last):
        return {"supplier": self._ico, "commodity": self._commodity, **years(first, last)}

    def _write_decision(self, first, last, **content):
        self._numbers[first, self._commodity] += 1
        number = f"{self._numbers[first, self._commodity]:04}/{first}/{'P' if self._commodity == 'gas' else 'E'}"
        source = {"title": {"sk": f"Vymyslené rozhodnutie {number}", "en": f"Invented decision {number}"}}
        issued = f"{first - 1}-12-{self._rng.randint(10, 28)}"
        data = {"number": number, "issued": issued, **self._heading(first, last), "source": source, **content}
        write(self._folder / "decisions" / f"{number.replace('/', '-')}.yaml", data)
        self._number, self._years = number, (first, last)
