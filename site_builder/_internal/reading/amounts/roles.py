"""Whether an amount is plainly a price, plainly added to one, or plainly another matter. All else is unclear."""

from site_builder._internal.base.messages import later
from site_builder._internal.reading.amounts.matters import matter_of, why_it_is_excused
from site_builder._internal.reading.amounts.passages import Amount
from site_builder._internal.reading.amounts.words import (
    matter_in,
    names_something_else,
    purpose_of,
    says,
    unknown_words,
)
from site_builder._internal.reading.document import Role

_PAID_ONCE = later("not paid by the month or the kWh")
_VAT_RATES = (5, 10, 19, 20, 23)
# Euros. No monthly fee or MWh costs this much, so it is neither unless its words say so.
_MOST_PRICE = 300


def is_no_charge(amount: Amount) -> bool:
    """A rate of VAT, a share of something that is no price, or "with no surcharge"."""
    number, clause = amount.number, amount.clause
    if number.kind == "unnamed":
        is_of_another_matter = matter_in(amount.passage.text) in ("network", "tax", "service", "advance")
        return is_of_another_matter or says("hedge", amount.passage.text)
    if not amount.is_share:
        return False
    if number.value in _VAT_RATES and (says("vat", clause.own) or amount.says("vat")):
        return not says("surcharge", clause.own)
    # Whoever does not get a discount that the prices include pays more than they say.
    is_a_part = says("part of", amount.passage.text) and matter_in(amount.passage.text) != "discount"
    if number.value == 100 or (is_a_part and not amount.adds):
        return not amount.adds
    has_a_subject = unknown_words(amount.all_words)
    return bool(has_a_subject) and not (
        amount.passage.is_on_a_price or amount.says("surcharge") or says("money", amount.all_words)
    )


def role_of(amount: Amount) -> tuple[Role, str]:
    """With the reason why it is no price of supply, if there is one."""
    if amount.number.kind == "unnamed":
        return Role.UNCLEAR, ""
    if amount.is_multiplied:
        return Role.PRICE, ""
    matter = matter_of(amount)
    if matter and (why := why_it_is_excused(amount, matter)):
        return _as_another_matter(amount, matter), why
    if amount.measure is None and not amount.is_share and _is_paid_once(amount):
        return Role.ASIDE, _PAID_ONCE
    if amount.adds:
        is_plain = matter in (None, "service") and not says("hedge", amount.all_words)
        return (Role.ADDED if is_plain else Role.UNCLEAR), ""
    return (Role.PRICE if _is_a_price(amount, matter) else Role.UNCLEAR), ""


def _as_another_matter(amount: Amount, matter: str) -> Role:
    """Whether a total, or a charge on top for the network, is capped depends on the decision."""
    if matter == "network":
        is_a_part = says("part of", amount.all_words) or (amount.passage.names and not amount.adds)
        return Role.ASIDE if is_a_part else Role.NETWORK
    return Role.TOTAL if matter == "total" else Role.ASIDE


def _is_for_something_else(amount: Amount) -> bool:
    return any(map(purpose_of, amount.own_words)) or any(map(names_something_else, amount.passage.names))


def _is_a_price(amount: Amount, matter: str | None) -> bool:
    if amount.is_share or _is_for_something_else(amount):
        return False
    return matter == "example" or (matter is None and bool(amount.measure) and not says("adds", amount.passage.text))


def _is_paid_once(amount: Amount) -> bool:
    """What recurs must say what it is per. So an amount that does not, and is for something else, does not recur."""
    passage = amount.passage
    if amount.says("once") or (amount.number.value or 0) >= _MOST_PRICE:
        return True
    if amount.may_recur or amount.adds or amount.number.kind == "bare":
        return False
    if any(map(purpose_of, amount.own_words)):
        return True
    if passage.names:
        return not amount.codes and _is_for_something_else(amount)
    speaks_of_prices = amount.codes or says("charge", passage.text)
    return not speaks_of_prices and bool(unknown_words(passage.text))
