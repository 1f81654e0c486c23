"""Whether an amount is plainly a price, plainly added to one, or plainly another matter. All else is unclear."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from site_builder._internal.base.messages import later
from site_builder._internal.reading.amounts.clauses import Clause
from site_builder._internal.reading.amounts.numbers import Written
from site_builder._internal.reading.amounts.words import (
    IN_A_YEAR,
    SOME_MEASURE,
    facet_in,
    folded,
    matter_in,
    purpose_of,
    says,
    unknown_words,
)
from site_builder._internal.reading.document import NETWORK_CHARGE, Role
from site_builder._internal.reading.tables.codes import tariff_in

_WHY = {
    "discount": later("a discount"),
    "past": later("an earlier price"),
    "internal": later("an internal figure"),
    "example": later("an example or a comparison"),
    "advance": later("an advance"),
    "network": NETWORK_CHARGE,
    "total": later("a total with the network's charges"),
    "tax": later("a tax or a levy"),
    "service": later("a fee for a service, not paid by the month or the kWh"),
    "once": later("not paid by the month or the kWh"),
}
# Euros a month. A bill or an advance is more than this, and a surcharge seldom is.
_LEAST_BILL = 5
# Euros a MWh. The excise and the levy together are half of this.
_MOST_TAX = 10
# Euros a MWh. A discount is less.
_LEAST_PRICE = 20
# Euros. No monthly fee or MWh costs this much, so it is neither unless its words say so.
_MOST_PRICE = 300

# None where the number is no amount of money at all.
Verdict = tuple[Role | None, str]
_UNCLEAR: Verdict = Role.UNCLEAR, ""


class Evidence(NamedTuple):
    number: Written
    clause: Clause
    sentence: str
    names: Sequence[str]
    above: Sequence[str]
    measure: str | None
    codes: tuple[str, ...]
    is_on_a_price: bool

    @property
    def own(self) -> list[str]:
        return [self.clause.subject, *self.names]

    def says(self, kind: str) -> bool:
        return any(says(kind, words) for words in self.own)

    @property
    def adds(self) -> bool:
        is_in_a_sum = "=" in self.sentence
        has_a_plus = self.clause.lead.rstrip().endswith("+") and not is_in_a_sum
        has_a_plus |= any(name.startswith("+") for name in self.names)
        return has_a_plus or self.says("adds") or self.says("surcharge")

    @property
    def is_share(self) -> bool:
        return self.number.kind in ("percent", "multiple")


def role_of(seen: Evidence) -> Verdict:
    if seen.number.kind == "unnamed":
        return (None, "") if says("hedge", seen.sentence) else _UNCLEAR
    if "=" in seen.sentence and (factor := _as_a_factor(seen)):
        return factor
    matter = _matter_of(seen)
    if matter and (verdict := _as_another_matter(matter, seen)):
        return verdict
    if _is_a_share_of_something_else(seen):
        return None, ""
    if seen.measure is None and not seen.is_share and _is_paid_once(seen):
        return Role.ASIDE, _WHY["once"]
    whole = " ".join([seen.sentence, *seen.names])
    is_for_something_else = any(map(purpose_of, seen.own)) or any(map(_names_something_else, seen.names))
    if matter == "example" and not (seen.adds or is_for_something_else):
        return Role.PRICE, ""
    if matter not in (None, "service") or (seen.adds and says("hedge", whole)):
        return _UNCLEAR
    if seen.adds:
        return Role.ADDED, ""
    if matter or seen.is_share or is_for_something_else or says("adds", seen.sentence):
        return _UNCLEAR
    return (Role.PRICE if seen.measure else Role.UNCLEAR), ""


def _is_a_share_of_something_else(seen: Evidence) -> bool:
    """As in "95 % zákazníkov": a noun follows it, and nothing speaks of money."""
    if seen.number.kind != "percent" or seen.adds:
        return False
    has_a_noun = bool(folded(seen.clause.own.partition(" 0 eur ")[2]) or any(map(unknown_words, seen.names)))
    speaks_of_money = seen.is_on_a_price or says("money", seen.sentence) or seen.says("money")
    return seen.number.value == 100 or (has_a_noun and not speaks_of_money)


def _as_a_factor(seen: Evidence) -> Verdict | None:
    """In "2,4 × 89,50 € = 214,80 €" the first number is a quantity, and the second a price."""
    if seen.number.kind == "bare" and seen.sentence[seen.number.end :].lstrip().startswith(("×", "x ", "*")):
        return None, ""
    return (Role.PRICE, "") if seen.clause.lead.rstrip().endswith(("×", " x", "*")) else None


def _names_something_else(name: str) -> bool:
    return bool(unknown_words(name)) and not tariff_in(name)


def _matter_of(seen: Evidence) -> str | None:
    """A title speaks for a row only where the row's own words name nothing else, or the title names a whole kind."""
    if seen.number.is_negative:
        return "discount"
    if seen.is_on_a_price and any(folded(name).startswith(("zmena", "change")) for name in seen.names):
        return "example"
    if any(unknown_words(name) in ("dph", "vat") and not facet_in(name, "net", "gross") for name in seen.names):
        return "vat"
    own = [words for words in seen.own if words is seen.clause.subject or not _is_a_tariffs_name(words)]
    matters = [matter for words in own if (matter := matter_in(words))]
    if "total" in matters or ("network" in matters and seen.says("with network")):
        return next((matter for matter in matters if matter in ("example", "past", "advance")), "total")
    if matters:
        return next((matter for matter in matters if matter != "service"), "service")
    for matter in filter(None, map(matter_in, seen.above)):
        is_plain_row = seen.names and not any(map(_names_something_else, seen.own))
        if (
            matter in ("example", "advance", "service")
            or is_plain_row
            or (seen.names and matter in ("past", "internal"))
        ):
            return matter
    is_a_sum = "=" in seen.sentence and any(sign in seen.sentence for sign in ("×", " x ", "*"))
    return "example" if is_a_sum or matter_in(seen.sentence) == "example" else None


def _is_a_tariffs_name(words: str) -> bool:
    coded = tariff_in(words)
    return coded is not None and folded(coded.rest) == folded(coded.label.name or "")


def _as_another_matter(matter: str, seen: Evidence) -> Verdict | None:
    """None where a surcharge might hide behind the matter's words."""
    if seen.says("surcharge") and (matter != "service" or seen.measure):
        return None
    if matter in ("network", "total"):
        return _with_the_network(matter, seen)
    if matter == "vat":
        return Role.ASIDE, _WHY["tax"]
    if matter == "tax":
        return (Role.ASIDE, _WHY[matter]) if _is_like_a_tax(seen) else None
    if matter == "service":
        is_aside = seen.says("interest") if seen.is_share else _is_for_a_service(seen)
    elif matter == "discount":
        is_aside = _is_taken_off(seen)
    elif matter in ("example", "advance"):
        is_aside = not seen.adds and _is_like_a_bill(seen)
    else:
        is_aside = not (seen.adds or seen.says("we charge")) and bool(seen.names or matter == "past")
    return (Role.ASIDE, _WHY[matter]) if is_aside else None


def _per_mwh(seen: Evidence) -> Decimal:
    factor = {"EUR/kWh": 1000, "EUR/MWh": 1}.get(seen.measure or "", 0)
    return Decimal(0) if seen.is_share else (seen.number.value or Decimal(0)) * factor


def _is_taken_off(seen: Evidence) -> bool:
    """A discount that is in the listed price already is a surcharge for those who do not get it."""
    is_less = seen.number.is_negative or seen.says("less") or not (seen.adds or seen.says("we charge"))
    return is_less and not says("already", " ".join([seen.sentence, *seen.names])) and _per_mwh(seen) < _LEAST_PRICE


def _is_like_a_tax(seen: Evidence) -> bool:
    """In "Cena bez spotrebnej dane je 45 €/MWh" the amount is no tax."""
    is_no_tax = seen.says("suppliers own") or seen.number.value is None or seen.is_share or seen.measure == "month"
    return not is_no_tax and _per_mwh(seen) <= _MOST_TAX


def _is_for_a_service(seen: Evidence) -> bool:
    is_with_the_price = seen.says("to the price") or (seen.is_on_a_price and not seen.says("once"))
    return seen.measure is None and not is_with_the_price


def _with_the_network(matter: str, seen: Evidence) -> Verdict | None:
    if seen.says("suppliers own") or seen.is_share:
        return None
    if matter == "total":
        return Role.TOTAL, _WHY[matter]
    is_a_part = seen.says("part of") or says("part of", seen.sentence) or (seen.names and not seen.adds)
    return Role.ASIDE if is_a_part else Role.NETWORK, _WHY[matter]


def _is_like_a_bill(seen: Evidence) -> bool:
    value = seen.number.value
    if seen.says("difference") or seen.is_share:
        return seen.says("difference") or not says("money", seen.sentence)
    if seen.measure not in (None, SOME_MEASURE, *IN_A_YEAR) or value is None:
        return False
    return value * IN_A_YEAR.get(seen.measure or "month", 12) >= _LEAST_BILL * 12


def _is_paid_once(seen: Evidence) -> bool:
    """What recurs must say what it is per. So an amount that does not, and is for something else, does not recur."""
    if seen.says("once") or (seen.number.value or 0) >= _MOST_PRICE:
        return True
    if seen.is_on_a_price or seen.says("to the price") or seen.number.kind == "bare":
        return False
    if any(map(purpose_of, seen.own)):
        return True
    if seen.names:
        return not seen.codes and any(map(_names_something_else, seen.names))
    speaks_of_prices = seen.adds or seen.codes or says("charge", seen.sentence)
    return not speaks_of_prices and bool(unknown_words(seen.sentence))
