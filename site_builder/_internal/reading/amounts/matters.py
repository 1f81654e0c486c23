"""Amounts that are plainly about another matter. Its words excuse an amount only if all else fits it too."""

from collections.abc import Callable, Mapping
from decimal import Decimal

from site_builder._internal.base.messages import later
from site_builder._internal.reading.amounts.passages import Amount
from site_builder._internal.reading.amounts.words import (
    IN_A_YEAR,
    SOME_MEASURE,
    facet_in,
    folded,
    matter_in,
    names_something_else,
    says,
    unknown_words,
)
from site_builder._internal.reading.document import NETWORK_CHARGE
from site_builder._internal.reading.tables.codes import tariff_in

# Euros. A bill or an advance is more than this, and a surcharge seldom is.
_LEAST_BILL, _LEAST_YEARS_BILL = 5, 40
# Euros a MWh. The excise and the levy together are half of the first, and a discount is less than the second.
_MOST_TAX, _LEAST_PRICE = 10, 20


def matter_of(amount: Amount) -> str | None:
    return _by_its_column(amount) or _by_its_own_words(amount) or _by_what_it_stands_under(amount)


def _by_its_column(amount: Amount) -> str | None:
    names = amount.passage.names
    if amount.number.is_negative:
        return "discount"
    if amount.passage.is_on_a_price and any(folded(name).startswith(("zmena", "change")) for name in names):
        return "example"
    is_the_vat = any(unknown_words(name) in ("dph", "vat") and not facet_in(name, "net", "gross") for name in names)
    return "vat" if is_the_vat else None


def _by_its_own_words(amount: Amount) -> str | None:
    names = [name for name in amount.passage.names if not _is_a_tariffs_name(name)]
    matters = [matter for words in (amount.clause.subject, *names) if (matter := matter_in(words))]
    matters += ["example"] if "total" in matters and "example" in map(matter_in, amount.passage.above) else []
    if "total" in matters or ("network" in matters and amount.says("with network")):
        return next((matter for matter in matters if matter in ("example", "past", "advance")), "total")
    return min(matters, key=lambda matter: matter == "service", default=None)


def _is_a_tariffs_name(words: str) -> bool:
    coded = tariff_in(words)
    return coded is not None and folded(coded.rest) == folded(coded.label.name or "")


def _by_what_it_stands_under(amount: Amount) -> str | None:
    """A title of network charges speaks only for rows that name nothing else."""
    passage = amount.passage
    is_a_plain_row = passage.names and not any(map(names_something_else, amount.own_words))
    for matter in filter(None, map(matter_in, passage.above)):
        speaks_for_any_row = passage.names and matter in ("past", "others", "internal")
        if matter in ("example", "advance", "service") or speaks_for_any_row or is_a_plain_row:
            return matter
    is_a_sum = "=" in passage.text and any(sign in passage.text for sign in ("×", " x ", "*"))
    return "example" if is_a_sum or matter_in(passage.text) == "example" else None


def why_it_is_excused(amount: Amount, matter: str) -> str | None:
    """A phrase that `later` has marked, or None where a surcharge might hide behind the matter's words."""
    why, fits = _MATTERS[matter]
    is_called_a_surcharge = amount.says("surcharge") and (matter != "service" or amount.measure)
    return why if fits(amount) and not is_called_a_surcharge else None


def _per_mwh(amount: Amount) -> Decimal:
    factor = {"EUR/kWh": 1000, "EUR/MWh": 1}.get(amount.measure or "", 0)
    return Decimal(0) if amount.is_share else (amount.number.value or Decimal(0)) * factor


def _is_taken_off(amount: Amount) -> bool:
    """A discount that is in the listed price already is a surcharge for those who do not get it."""
    is_charged = amount.says("we charge") or amount.says("to the price") or amount.clause.lead.endswith("+")
    is_less = amount.number.is_negative or amount.says("less") or not is_charged
    return is_less and not says("already", amount.all_words) and _per_mwh(amount) < _LEAST_PRICE


def _is_not_charged(amount: Amount) -> bool:
    return not (amount.adds or amount.says("we charge"))


def _is_out_of_use(amount: Amount) -> bool:
    return _is_not_charged(amount) and not any(
        says("still", words) for words in (amount.clause.own, *amount.passage.above)
    )


def _is_in_a_working(amount: Amount) -> bool:
    return bool(amount.passage.names) and _is_not_charged(amount)


def _is_like_a_bill(amount: Amount) -> bool:
    value, measure = amount.number.value, amount.measure
    if amount.says("upkeep") or "uctujeme" in amount.clause.own:
        return False
    if amount.is_share:
        return (amount.says("difference") and not amount.adds) or not says("money", amount.all_words)
    if amount.adds or amount.says("difference") or amount.says("average"):
        return not amount.adds
    if value is None or measure not in (None, SOME_MEASURE, *IN_A_YEAR):
        return False
    return value >= (_LEAST_YEARS_BILL if measure == "year" else _LEAST_BILL)


def _is_anothers_charge(amount: Amount) -> bool:
    return not (amount.says("suppliers own") or amount.is_share)


def _is_like_a_tax(amount: Amount) -> bool:
    """In "Cena bez spotrebnej dane je 45 €/MWh" the amount is no tax."""
    is_per_energy = amount.number.value is not None and amount.measure != "month"
    return is_per_energy and _is_anothers_charge(amount) and _per_mwh(amount) <= _MOST_TAX


def _is_for_a_service(amount: Amount) -> bool:
    if amount.is_share:
        return amount.says("interest") or not (amount.says("price") or amount.passage.is_on_a_price or amount.codes)
    return amount.measure is None and not amount.may_recur


_MATTERS: Mapping[str, tuple[str, Callable[[Amount], bool]]] = {
    "discount": (later("a discount"), _is_taken_off),
    "past": (later("an earlier price"), _is_out_of_use),
    "others": (later("another's price"), _is_not_charged),
    "internal": (later("an internal figure"), _is_in_a_working),
    "example": (later("an example or a comparison"), _is_like_a_bill),
    "advance": (later("an advance"), _is_like_a_bill),
    "network": (NETWORK_CHARGE, _is_anothers_charge),
    "total": (later("a total with the network's charges"), _is_anothers_charge),
    "tax": (later("a tax or a levy"), _is_like_a_tax),
    "vat": (later("a tax or a levy"), _is_anothers_charge),
    "service": (later("a fee for a service, not paid by the month or the kWh"), _is_for_a_service),
}
