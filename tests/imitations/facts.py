"""What a fictional decision says, drawn from a seed, in the catalogue's own shape."""

import copy
from typing import NamedTuple

GAS_EDGES = ["", "2138", "18173", "42760", "69485", "85000", "100000", "300000", "641400"]
GROUPS = ["household", "small-business", "social-services", "apartment-building"]
KINDS = {"approval": 14, "whole": 2, "one-tariff": 2, "replaced-price": 2, "extension": 1, "repeal": 1}

_NAMES = ["Čistá žiara", "Vzorový prúd", "ŽIARA PLUS", "Modrý plamienok", "Energia Vymyslená", "Šťastná iskra Juh"]
_FORMS = [", s.r.o.", ", s. r. o.", ", a.s.", ", a. s.", " spol. s r.o."]


class Facts(NamedTuple):
    """`data` is the file that a maintainer would write. `base` is the decision that it changes, if any."""

    kind: str
    name: str
    data: dict
    base: dict | None


def facts_from(rng, kind=None):
    kind = kind or rng.choices(list(KINDS), list(KINDS.values()))[0]
    commodity, year = rng.choice(["gas", "electricity"]), rng.randint(2023, 2026)
    name = rng.choice(_NAMES) + rng.choice(_FORMS)
    groups = rng.choice([GROUPS[:1], GROUPS[:1], GROUPS[1:2], GROUPS[:2], GROUPS[:2], GROUPS[:3], GROUPS])
    terms = {
        "covers": "supply",
        "part_month": rng.choice(["days-of-month", "days-of-year"]),
        "unit": rng.choice(["EUR/kWh"] * 5 + ["EUR/MWh"] if commodity == "gas" else ["EUR/MWh"]),
    }
    fee_decimals = rng.choice([2, 4])
    data = {
        "number": _number(rng, year, commodity, 1),
        "issued": f"{year - 1}-{rng.randint(10, 12)}-{rng.randint(1, 28):02}",
        "supplier": _ico(rng),
        "commodity": commodity,
        "valid_from": f"{year}-01-01",
        "valid_through": f"{year if kind == 'extension' else rng.choice([year, 2027])}-12-31",
        "schedules": [_schedule(rng, commodity, group, terms, fee_decimals) for group in groups],
    }
    return Facts(kind, name, data, None) if kind == "approval" else Facts(kind, name, _change(rng, kind, data), data)


def _number(rng, year, commodity, hundreds):
    return f"{hundreds * 100 + rng.randint(0, 99):04}/{year}/{'P' if commodity == 'gas' else 'E'}"


def _ico(rng):
    """In a range that no company has, with a true check digit."""
    digits = f"99{rng.randint(0, 99999):05}"
    return digits + str((11 - sum(int(digit) * (8 - at) for at, digit in enumerate(digits)) % 11) % 10)


def _energy(rng, commodity, unit):
    if unit == "EUR/kWh":
        return f"0.0{rng.randint(400, 890)}"
    return f"{rng.randint(45, 85) if commodity == 'gas' else rng.randint(85, 160)}.{rng.randint(0, 9999):04}"


def _schedule(rng, commodity, group, terms, fee_decimals):
    def price():
        return _energy(rng, commodity, terms["unit"])

    def fee():
        return f"1.{rng.choice([50, 50, 58, 10, rng.randint(10, 99)])}".ljust(2 + fee_decimals, "0")

    tariffs = {}
    if commodity == "gas":
        prefix = rng.choice(["", "D" if group == "household" else "M"])
        for n in range(1, rng.choice([3, 4, 6, 6, 8 if group != "small-business" else 6]) + 1):
            band = {end: kwh for end, kwh in (("above", GAS_EDGES[n - 1]), ("through", GAS_EDGES[n])) if kwh}
            tariffs[f"{prefix}{n}"] = {"monthly_fee": fee(), "energy": price(), "annual_kwh": band}
    else:
        prefix = {"household": "DD", "social-services": rng.choice(["DMP", "DSS"])}.get(group, "DMP")
        for n in range(1, rng.choice([2, 4, 5, 8, 9 if prefix == "DD" else 6]) + 1):
            energy = price() if n < 3 or n == 9 else {"VT": price(), "NT": price()}
            tariffs[f"{prefix}{n}"] = {"monthly_fee": fee(), "energy": energy} | ({"dynamic": "true"} if n == 9 else {})
    limit = {"max_annual_kwh": "100000" if commodity == "gas" else "30000"}
    eligibility = {"eligibility": {group: limit}} if group == "small-business" else {}
    return {"customers": [group], **terms, **eligibility, "tariffs": tariffs}


def _change(rng, kind, base):
    year, month = int(base["valid_from"][:4]), rng.randint(4, 10)
    data = {
        **{key: base[key] for key in ("supplier", "commodity", "valid_through")},
        "number": _number(rng, year, base["commodity"], 3),
        "issued": f"{year}-{month - 1:02}-{rng.randint(1, 28):02}",
        "valid_from": f"{year}-{month:02}-01",
    }
    if kind == "repeal":
        del data["valid_through"]
        return data | {"repeals": [base["number"]]}
    data["amends"] = base["number"]
    if kind == "extension":
        return data | {
            "valid_from": f"{year + 1}-01-01",
            "valid_through": f"{year + 1}-{rng.choice(['06-30', '12-31'])}",
        }
    schedules = copy.deepcopy(base["schedules"] if kind == "whole" else [rng.choice(base["schedules"])])
    for schedule in schedules:
        if kind != "whole":
            code = rng.choice(list(schedule["tariffs"]))
            schedule |= {"partial": "true", "tariffs": {code: schedule["tariffs"][code]}}
        for tariff in schedule["tariffs"].values():
            holder, key = (
                (tariff["energy"], rng.choice(["VT", "NT"])) if "VT" in tariff["energy"] else (tariff, "energy")
            )
            holder[key] = _nudged(rng, holder[key])
    return data | {"schedules": schedules}


def _nudged(rng, price):
    return f"{price[:-2]}{(int(price[-2:]) + rng.randint(1, 99)) % 100:02}"
