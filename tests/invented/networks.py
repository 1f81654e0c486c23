"""Invented network operators and national tariffs, which make every bill whole."""

from decimal import Decimal

from tests.invented.files import INVENTED, write, yaml_of, years
from tests.invented.prices import GAS_BANDS, GAS_NETWORK, euros, per_kwh

_AREAS = {
    "zapad": ("Západná", "vymyslený západ", "an invented west", 100),
    "stred": ("Stredná", "vymyslený stred", "an invented centre", 106),
    "vychod": ("Východná", "vymyslený východ", "an invented east", 113),
}


def write_networks(root, spans, present):
    """`spans` are the first and last years of each set of tariffs."""
    for slug, (name, sk, en, dearness) in _AREAS.items():
        about = {"name": f"{name} vzorová sieť, a.s.", "commodity": "electricity", "area": {"sk": sk, "en": en}}
        _write_network(root / "networks" / f"vzor-{slug}", about, spans, present, _electricity, dearness)
    area = {"sk": "celá vymyslená krajina", "en": "the whole invented country"}
    about = {"name": "Vzorové plynovody, a.s.", "commodity": "gas", "area": area}
    _write_network(root / "networks" / "vzor-plyn", about, spans, present, _gas, 100)
    _replace_national_tariffs(root / "taxes.yaml", spans, present)


def _percent(year, present):
    return 100 + 2 * (year - present)


def _write_network(folder, about, spans, present, tariffs, dearness):
    write(folder / "network.yaml", about)
    for first, last in spans:
        prices = {"unit": "EUR/kWh", "tariffs": tariffs(_percent(first, present) * dearness // 100)}
        write(folder / "tariffs" / f"{first}.yaml", {**years(first, last), "source": INVENTED, **prices})


def _electricity(percent):
    def tariff(serves, distribution, cents=None, per_ampere=None):
        return {
            "serves": serves.split(),
            "monthly_fee": cents and euros(cents * percent // 100),
            "per_ampere": per_ampere and per_kwh(per_ampere, percent),
            "distribution": distribution,
            "losses": per_kwh(105, percent, 6),
        }

    def price(today):
        return per_kwh(today, percent, 6)

    return {
        "D1": tariff("DD1", price(400), cents=135),
        "D2": tariff("DD2 DD9", price(140), cents=480),
        "D3": tariff("DD3", {"VT": price(140), "NT": price(60)}, per_ampere=1250),
        "D4": tariff("DD4", price(50), per_ampere=1500),
        "D5": tariff("DD5 DD6 DD7 DD8", price(45), per_ampere=1500),
        "C2": tariff(" ".join(f"DMP{number}" for number in range(1, 9)), price(260), per_ampere=2200),
    }


def _gas(percent):
    return {
        f"TD{number}": {
            "annual_kwh": band,
            "monthly_fee": euros(cents * percent // 100),
            "distribution": per_kwh(price, percent),
            "losses": per_kwh(12, percent),
            "transport": per_kwh(65, percent),
            "storage": per_kwh(28, percent),
        }
        for number, ((cents, price), band) in enumerate(zip(GAS_NETWORK, GAS_BANDS, strict=True), 1)
    }


def _replace_national_tariffs(path, spans, present):
    def tariff(name, sk, en, today):
        rates = [
            {"eur_per_mwh": Decimal(today) * _percent(first, present) / 100, **years(first, last), "source": INVENTED}
            for first, last in spans
        ]
        return {"id": name, "name": {"sk": sk, "en": en}, "commodities": ["electricity"], "rates": rates}

    tariffs = [
        tariff("system-operation", "Tarifa za prevádzkovanie systému (TPS)", "System operation tariff (TPS)", "15.00"),
        tariff("system-services", "Tarifa za systémové služby (TSS)", "System services tariff (TSS)", "9.00"),
    ]
    taxes = path.read_text(encoding="utf-8").partition("national_tariffs:")[0]
    path.write_text(taxes + yaml_of({"national_tariffs": tariffs}), encoding="utf-8")
