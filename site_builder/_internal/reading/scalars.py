"""Numbers, dates and identifiers as people write them. Each reader returns a value or says what is wrong."""

import re
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from site_builder._internal.base import limits
from site_builder._internal.base.findings import Rule, quoted
from site_builder._internal.base.messages import say, translated
from site_builder._internal.model.money import FEE_UNIT, plain
from site_builder._internal.reading.file_names import device_problem, slug_problem
from site_builder._internal.reading.vocabulary import MONTHS, VALUES, fold, meaning_of, unaccented


class BadValueError(ValueError):
    def __init__(self, message: str, rule: Rule = Rule.BAD_VALUE) -> None:
        super().__init__(message)
        self.rule = rule


class Amount(NamedTuple):
    value: Decimal
    unit: str | None = None


_CLEAN_NUMBER = re.compile(r"[0-9]{1,12}(\.[0-9]{1,12})?")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad"))
_AMOUNT = re.compile(
    r"""
    (?: € | eur )? \ ? \+?                                      # "€ 1,76"
    (?P<number> [0-9.,] [0-9.,\ ]*? (?: e [+-]? [0-9]+ )? )     # "1 234,5" or "5.33e-2"; `_decimal` judges it
    (?: ,[-–] )? \ ?                                            # "4,–"
    (?: (?: € | euro? ) \ ?                                     # "1,76 €"
        (?: (?: / | za\  | per\  ) \ ? (?P<per> kwh | mwh | mesiac | mes\.? | month ) )?    # "€/kWh", "eur za mesiac"
    )?
    \ ? \**                                                     # a footnote's stars
    """,
    re.VERBOSE | re.IGNORECASE,
)
_UNGROUPED_NUMBER = re.compile(
    r"""
    (?: [0-9]+ [.,]? [0-9]* | [.,] [0-9]+ )     # "12", "12,5" or ".5"
    (?: [eE] [+-]? 0* (?P<exponent> [0-9]+ ) )?
    """,
    re.VERBOSE,
)
_PER = {"kwh": "EUR/kWh", "mwh": "EUR/MWh"}


def tidy(text: str) -> str:
    """One line, with plain single spaces and no invisible characters."""
    return " ".join((text if text.isascii() else text.translate(_INVISIBLE)).split())


def read_amount(text: str) -> Amount:
    """A price such as 0.0533, 0,0533 or 1,76 €/mesiac. A lone comma or point is the decimal mark."""
    if _CLEAN_NUMBER.fullmatch(text):
        return Amount(Decimal(text))
    written = tidy(text)
    if len(written) > 4 * limits.NUMBER_DIGITS and sum(map(str.isdigit, written)) > limits.NUMBER_DIGITS:
        raise _too_long(written)
    match = _AMOUNT.fullmatch(written[: 4 * limits.NUMBER_DIGITS + 1])
    if match is None:
        raise BadValueError(_why_no_number(written))
    per = (match["per"] or "").lower()
    return Amount(_decimal(match["number"].strip()), _PER.get(per, FEE_UNIT) if per else None)


def _why_no_number(written: str) -> str:
    if re.match(r"(€|EUR)? ?[-−–(] ?[0-9.,]", written):
        return say("{text} is negative", text=quoted(written))
    if re.match(r"[0-9]{4}-[0-9]{2}-[0-9]{2}", written):
        return say(
            "{text} is a date, not a number; a spreadsheet may have turned a price into it", text=quoted(written)
        )
    return say("{text} is not a number; write it like 0.0533", text=quoted(written))


def _too_long(written: str) -> BadValueError:
    return BadValueError(
        say("{text} is past the limit of {count} digits in a number", text=quoted(written), count=limits.NUMBER_DIGITS),
        Rule.LIMIT,
    )


def _decimal(number: str) -> Decimal:
    if re.fullmatch(r"[0-9]{1,3}( [0-9]{3})+([.,][0-9]+)?", number):
        digits = number.replace(" ", "")
    elif re.fullmatch(r"[1-9][0-9]{0,2}(\.[0-9]{3})+,[0-9]+", number):
        digits = number.replace(".", "")
    elif re.fullmatch(r"[1-9][0-9]{0,2}(,[0-9]{3})+\.[0-9]+", number):
        digits = number.replace(",", "")
    else:
        digits = number
    match = _UNGROUPED_NUMBER.fullmatch(digits)
    if match is None:
        raise BadValueError(_why_no_number(number))
    if len(match["exponent"] or "") > 2:
        raise _too_long(number)
    expanded = plain(Decimal(digits.replace(",", ".")))
    if len(expanded.replace(".", "")) > limits.NUMBER_DIGITS:
        raise _too_long(number)
    return Decimal(expanded)


def read_kwh(text: str) -> Decimal:
    written = tidy(text)
    if written.lower().endswith("kwh"):
        written = written[:-3].strip()
    if re.fullmatch(r"[1-9][0-9]{0,2}[.,][0-9]{3}", written):
        whole = re.sub("[.,]", "", written)
        raise BadValueError(
            say(
                "{text} may mean {whole} or a fraction; write {whole}, or add a zero at the end",
                text=quoted(written),
                whole=whole,
            )
        )
    return read_amount(written).value


def read_integer(text: str) -> int:
    if not re.fullmatch(r"[0-9]{1,9}", text.strip()):
        raise BadValueError(say("{text} is not a whole number", text=quoted(text)))
    return int(text)


def read_date(text: str) -> date:
    year, month, day = _date_parts(tidy(text))
    try:
        value = date(year, month, day)
    except ValueError:
        raise BadValueError(say("{text} is not a day of the calendar", text=quoted(text))) from None
    if not limits.FIRST_YEAR <= year <= limits.LAST_YEAR:
        raise BadValueError(
            say(
                "{text} is outside the years {first} to {last}",
                text=quoted(text),
                first=limits.FIRST_YEAR,
                last=limits.LAST_YEAR,
            )
        )
    return value


# A spreadsheet gives a day with a time: " 0:00" or "T00:00:00.000Z".
_MIDNIGHT = r"(?: [T\ ] 0?0:00 (?: :00 (?:\.0+)? )? Z? )?"
_YEAR_FIRST = re.compile(
    r"(?P<year> [0-9]{4} ) [-/.] (?P<month> [0-9]{1,2} ) [-/.] (?P<day> [0-9]{1,2} )" + _MIDNIGHT, re.VERBOSE
)
_YEAR_LAST = re.compile(
    r"""
    (?P<day> [0-9]{1,2} ) (?P<mark> [-./] ) \ ?     # "31. "
    (?P<month> [0-9]{1,2} ) (?P=mark) \ ?           # "1. "
    (?P<year> [0-9]{4} ) \.?                        # "2015"
    """
    + _MIDNIGHT,
    re.VERBOSE,
)
_MONTH_IN_WORDS = re.compile(r"(?P<day>[0-9]{1,2}) (?P<month>[a-z]+) (?P<year>[0-9]{4})")


def _date_parts(text: str) -> tuple[int, int, int]:
    if match := _YEAR_FIRST.fullmatch(text):
        return int(match["year"]), int(match["month"]), int(match["day"])
    if match := _YEAR_LAST.fullmatch(text):
        year, month, day = int(match["year"]), int(match["month"]), int(match["day"])
        if match["mark"] != "." and day != month and max(day, month) <= 12:
            raise BadValueError(
                say("{text} may have the day or the month first; write it as YYYY-MM-DD", text=quoted(text))
            )
        is_month_first = match["mark"] == "/" and month > 12
        return (year, day, month) if is_month_first else (year, month, day)
    if (match := _MONTH_IN_WORDS.fullmatch(fold(text))) and (named := month_number(match["month"])):
        return int(match["year"]), named, int(match["day"])
    raise BadValueError(say("{text} is not a date; write it like 2015-01-31 or 31. 1. 2015", text=quoted(text)))


def month_number(folded_word: str) -> int | None:
    numbered = enumerate(MONTHS.split(), start=1)
    return next((number for number, stems in numbered if folded_word[:3] in stems.split("|")), None)


def read_ico(text: str) -> str:
    digits = tidy(text).replace(" ", "")
    if not digits.isdigit():
        digits = re.sub(r"^I[ČC]O:?", "", digits, flags=re.IGNORECASE)
    if not re.fullmatch(r"[0-9]{8}", digits):
        raise BadValueError(
            say("{text} is not an IČO, which has eight digits, leading zeros included", text=quoted(text))
        )
    return digits


_DECISION_NUMBER = re.compile(
    r"""
    (?: Č\. )?
    (?P<serial> [0-9]{1,4} ) [/-] (?P<year> [0-9]{4} ) [/-]     # "0005/2015/", or "5-2015-"
    (?P<kind> [A-Z] (?: - [A-Z]{1,3} )? )                       # "P" or "E-PD"
    """,
    re.VERBOSE,
)


def read_decision_number(text: str) -> str:
    squeezed = tidy(text).replace(" ", "").upper()
    match = _DECISION_NUMBER.fullmatch(squeezed)
    if match is None:
        raise BadValueError(say("{text} is not a decision's number such as 0005/2015/P", text=quoted(text)))
    return f"{int(match['serial']):04}/{match['year']}/{match['kind']}"


_CODE = re.compile(r"[A-Z0-9][A-Z0-9._+-]{0,29}")


def read_code(text: str) -> str:
    """A tariff's or a time band's code: d2 and D 2 are D2."""
    if _CODE.fullmatch(text):
        return text
    code = unaccented(tidy(text)).replace(" ", "").upper()
    if not _CODE.fullmatch(code):
        raise BadValueError(say("{text} is not a code; use up to 30 letters and digits, like D2", text=quoted(text)))
    return code


_LONGEST_LABEL = 200
_CODE_OR_PRICE = r"\b(?:D|DD|DMP|M) ?[0-9]|[0-9],[0-9]|\b0\.[0-9]|€"
# "FirmaMiniPlyn (M1)"
_NAME_THEN_CODE = re.compile(r"(?P<name>[^()0-9]+) \((?P<code>[A-Z]{1,3} ?[0-9]{1,2})\)")
# "M1 – FirmaMiniPlyn", but not the band in "DD3 – VT"
_CODE_THEN_NAME = re.compile(r"(?P<code>[A-Z]{1,3} ?[0-9]{1,2}) [-–] (?!VT$|NT$)(?P<name>[^()0-9]+)")
_RUN_OF_CODES = re.compile(
    r"""
    (?P<letters> [a-z]* ) \ ? (?P<first> [0-9]{1,2} )   # "DD1"
    \ ? (?: [-–—] | až | az | to ) \ ?
    (?P=letters) \ ? (?P<last> [0-9]{1,2} )             # "DD8"
    """,
    re.VERBOSE | re.IGNORECASE,
)


class TariffLabel(NamedTuple):
    codes: tuple[str, ...]
    name: str | None = None


def read_tariff_label(text: str) -> TariffLabel:
    """The tariffs that a label names: D2; DD5, DD6; DD1–DD8; M1 (FirmaMiniPlyn)."""
    if (_CODE.fullmatch(text) and "-" not in text) or len(text) > _LONGEST_LABEL:
        return TariffLabel((read_code(text),))
    label = re.sub(r"^(druh )?(tarif[ay]?|tariff|sadzba):? ", "", tidy(text), flags=re.IGNORECASE).rstrip("*¹²³ ")
    if named := _NAME_THEN_CODE.fullmatch(label) or _CODE_THEN_NAME.fullmatch(label):
        label = f"{named['code']} ({named['name']})"
    names = [name.strip() for name in re.findall(r"\(([^()]*)\)", label)]
    if any(re.search(_CODE_OR_PRICE, name) for name in names):
        raise BadValueError(
            say("{text} has a code or a price in its brackets, which are for a product's name", text=quoted(text))
        )
    pieces = re.split(r"[,;/]| a | and ", re.sub(r" ?\([^()]*\)", "", label))
    codes = [code for piece in pieces for code in _codes_in(piece.strip())]
    return TariffLabel(tuple(codes), names[0] or None if len(names) == 1 else None)


def _codes_in(piece: str) -> list[str]:
    run = _RUN_OF_CODES.fullmatch(piece)
    if run and int(run["first"]) < int(run["last"]):
        return [f"{run['letters'].upper()}{number}" for number in range(int(run["first"]), int(run["last"]) + 1)]
    return [read_code(piece)]


def read_choice(text: str, kind: str) -> str:
    choices = VALUES[kind]
    choice = text if text in choices else meaning_of(text, choices)
    if choice is None:
        raise BadValueError(
            say("{text} is not one of: {choices}", text=quoted(text), choices=", ".join(map(translated, choices)))
        )
    return choice


_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def read_prose(text: str) -> str:
    if _CONTROL.search(text):
        raise BadValueError(say("{text} holds a control character", text=quoted(text)))
    return text.strip()


def read_line(text: str) -> str:
    line = tidy(read_prose(text))
    if not line:
        raise BadValueError(say("the text is empty"))
    return line


def read_url(text: str) -> str:
    if not re.fullmatch(r"https?://[^\s<>\"/][^\s<>\"]*", read_prose(text)):
        raise BadValueError(say("{text} is not an address that starts with https:// or http://", text=quoted(text)))
    return text.strip()


def read_sha256(text: str) -> str:
    digits = text.strip().lower()
    if not re.fullmatch(r"[0-9a-f]{64}", digits):
        raise BadValueError(say("{text} is not a SHA-256 hash, which has 64 hexadecimal digits", text=quoted(text)))
    return digits


def read_slug(text: str) -> str:
    """A name that a company's folder could have."""
    problem = slug_problem(text) or device_problem(text)
    if problem:
        raise BadValueError(f"{quoted(text)}: {problem}")
    return text
