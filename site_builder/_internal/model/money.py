"""Exact arithmetic on prices. Amounts are Decimal; quotients are Fraction until they are rounded."""

from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import cache

from site_builder._internal.model.terms import Unit

FEE_UNIT = "EUR/month"

# The default context keeps 28 digits and would round a long price in silence.
EXACT = Context(prec=200, rounding=ROUND_HALF_UP)


def convert(price: Decimal, unit: Unit, to: Unit) -> Decimal:
    if unit == to:
        return price
    return Decimal(plain(price.scaleb(3 if to == "EUR/MWh" else -3, EXACT)))


def plain(amount: Decimal) -> str:
    """The amount with all its written digits and never an exponent."""
    # A build writes millions, and this is quicker than format().
    digits = EXACT.to_sci_string(amount)
    return format(amount, "f") if "E" in digits else digits


def trimmed(amount: Decimal) -> str:
    """The amount without trailing zeros."""
    return plain(amount.normalize(EXACT))


def decimal_places(amount: Decimal) -> int:
    return len(plain(amount).partition(".")[2])


def round_half_up(amount: Fraction, places: int = 2) -> Decimal:
    return _rounded_quotient(amount.numerator, amount.denominator, places)


def cost_of(quantity: Fraction, price: Decimal, unit: str) -> Decimal:
    """So many months or kWh at the price, rounded half up to a cent."""
    numerator, denominator = price.as_integer_ratio()
    per = 1000 if unit == "EUR/MWh" else 1
    return _rounded_quotient(quantity.numerator * numerator, quantity.denominator * denominator * per, 2)


def _rounded_quotient(numerator: int, denominator: int, places: int) -> Decimal:
    units = (abs(numerator) * 10**places * 2 + denominator) // (denominator * 2)
    return Decimal(-units if numerator < 0 else units).scaleb(-places, EXACT)


def percent_of(amount: Decimal, percent: Decimal) -> Decimal:
    """Rounded half up to a cent."""
    return EXACT.quantize(EXACT.multiply(amount, percent).scaleb(-2, EXACT), _step(2))


def with_vat(net: Decimal, percent: Decimal, places: int) -> Decimal:
    return EXACT.quantize(EXACT.multiply(net, _factor(percent)), _step(places))


@cache
def _factor(percent: Decimal) -> Decimal:
    return EXACT.add(percent, 100).scaleb(-2, EXACT)


@cache
def _step(places: int) -> Decimal:
    return Decimal(1).scaleb(-places)


def printed_places(amount: Decimal, unit: str) -> int:
    """The precision at which a gross price is compared or shown.

    Spreadsheets drop trailing zeros, and at one decimal a gross 0.1 would pass for 0.064.
    So it is never coarser than suppliers print: cents, or four decimals per kWh.
    """
    return max(decimal_places(amount), 4 if unit == "EUR/kWh" else 2)
