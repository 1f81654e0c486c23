"""Finds the numbers in a sentence that may be money or a share of it."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import lru_cache
from typing import Literal, NamedTuple

# All patterns here are for text in lower case without accents.
_NO_AMOUNTS = re.compile(
    r"""
      (?<![0-9,.]) [0-9]{1,2} \.\ ? [0-9]{1,2} \. (?:\ ?[0-9]{4}|[0-9]{2})?               # 1. 7. 2026
    | (?<![0-9,]) [0-9]+ (?:\.[0-9]+){2,}                                                # 4.2.1
    | (?: \bbod\w{0,3} | \bcl\. | § | clause | section | verzi[ae] | version | \bv\. ) \ ?[0-9][0-9.]{0,11}
    | ^ (?:-\ )? [0-9]{1,2} \. [0-9]{1,2} \.? (?= \ (?!eur|cent|ct\b)[^\W\d] )              # a clause's own number
    | (?<![0-9.,]) 20[0-9]{2} (?= \ (?:€|eur)/ )                      # Stály plat 2024 €/mes.
    | [12]?[0-9] \.[0-5][05] \ ?(?:[-–]|do)\ ? [12][0-9] \.[0-5][05] (?!\ ?(?:€|eur))      # 8.00 – 16.00
    | (?: https?: | www\. ) \S+
    """,
    re.VERBOSE,
)
_CENTS = r"(?:euro\ ?)? cent (?:u|a|y|ov|om|och|mi|s)? \b | ct \b | c (?=\ ?/) | (?<=[0-9]) c \b | ¢"
_EUROS = r"€ | eur (?:o|a|om|ami|ach|os)? \b"
_NUMBER = re.compile(
    rf"""
    (?: (?<![^\s(]) (?P<minus>[-−–]) )?
    (?: (?P<sign>€\ ?|\beur\ ?) | (?<![\w.,]) )
    (?P<number> [0-9]{{1,3}} (?:\ [0-9]{{3}})+ (?:[.,][0-9]{{1,12}})? (?![0-9])           # 5 000,50
              | [0-9]{{1,12}} (?:[.,][0-9]{{1,12}})? )
    (?![0-9]) (?:,[-–])?
    (?: [\ -]? (?: (?P<cents> {_CENTS} ) | (?P<euros> {_EUROS} ) | (?P<percent> % | per\ ?cent\w* )
                | (?P<foreign> (?:kc|czk|usd|huf|pln|gbp|chf) \b | [$£‰] | (?<!12.) nasob\w* )
                | (?P<quantity> (?:[kmg]wh?|m3|m³|[mg]j|k?pa|ks|km|mm|h|hod\w*|min\w*|mil\w*|tis\w*) \b | ° ) ) )?
    """,
    re.VERBOSE,
)
_NUMERALS = r"""
      jede?n\w{0,3} | dv[ae] | dvo(?:ch|ma) | tri | tro(?:ch|mi) | styr\w{1,3} | pat | piat\w{1,3} | si?est\w{0,3}
    | si?ede?m\w{0,3} | ose?m\w{0,3} | devat | desat\w{0,3} | \w+(?:nast|dsat|desiat)\w{0,3} | sto | pol | stvrt\w{0,3}
    | one | two | three | four | five | six | seven | eight | nine | ten | \w+teen | twenty | thirty | forty
    | fifty | half
"""
# Twelve times the fee, by the day, is the usual rule for part of a month.
_IN_WORDS = re.compile(
    rf"""
      \b (?: {_NUMERALS} ) \ (?:(?:of\ )?an?\ )? (?P<money> {_CENTS} | {_EUROS} | percent\w* )   # dve eurá, half a cent
    | \b (?: o | plus | a | an ) \ (?: cent | euro ) \b                                       # o cent viac
    | \b (?: (?!dvanast)[a-z]{{3,12}}nasob(?:ok|k\w+|n\w+) | (?:dva|tri|\w+nast)krat | twice | doubled? )
    | \b o\ (?:\w+\ )? (?: polovic | tretin | stvrtin | patin | desatin | dvadsatin )u \b
    | \b (?: cenou | sadzbou | za\ cenu | za\ sadzbu | at\ the
         | (?:uctujeme|plati\w*)\ (?:\w+\ ){{0,2}} (?: sadzbu | cenu ) )
      \ (?:\w+\ ){{0,3}}      # another tariff's price
      (?: vt | vysok\w+ | peak | (?:dd|dmp|d|m)[0-9] ) \b
    """,
    re.VERBOSE,
)
# A rise whose amount the sentence does not give.
_UNNAMED = re.compile(
    r"""
      \b (?: priplat | prirazk | surcharge ) \w*
    | \b (?: pripocit | priratav ) \w+ \ (?:\w+\ ){0,4} (?: poplatok | marzu ) \b           # pripočítame poplatok
    | \b inak \ (?:\w+\ ){0,2} (?: vyss | drahs ) \w+ | \b plat(?:ia|ite) \ viac \b
    | \b (?: uctujeme | plat(?:ia|ite) ) \ (?: vyssiu | aj\ (?:\w+\ )?mesacny )
    """,
    re.VERBOSE,
)
_MAY_HOLD_WORDS = re.compile("cent|eur|€|nasob|krat|twice|double|inu|icu|cen[ou]|sadzb[ou]|at the")
# With no currency, so large a whole number is a code or a consumption.
_LEAST_CODE = 1000

Kind = Literal["money", "percent", "multiple", "bare", "unnamed"]


class Written(NamedTuple):
    """`value` is in euros or percent, and None where it is in words or in another currency."""

    start: int
    end: int
    kind: Kind
    value: Decimal | None
    is_negative: bool = False


def without_other_numbers(plain: str) -> str:
    """With spaces in place of dates, addresses and the numbers of clauses."""
    return _NO_AMOUNTS.sub(lambda match: " " * len(match[0]), plain)


@lru_cache(maxsize=1024)
def numbers_in(plain: str) -> Sequence[Written]:
    """In their order. A whole number counts only with a currency, with a measure, or alone in its cell."""
    found = list(_in_figures(without_other_numbers(plain)))
    if _MAY_HOLD_WORDS.search(plain):
        for match in _IN_WORDS.finditer(plain):
            is_money = match[0].endswith(("cent", "euro")) or (match["money"] and "percent" not in match["money"])
            found.append(Written(match.start(), match.end(), "money" if is_money else "multiple", None))
    if not found and plain.endswith(".") and (unnamed := _UNNAMED.search(plain)):
        return [Written(*unnamed.span(), "unnamed", None)]
    return sorted(found, key=lambda each: each.start)


def _in_figures(plain: str) -> Iterator[Written]:
    for match in _NUMBER.finditer(plain):
        value = Decimal(match["number"].replace(" ", "").replace(",", "."))
        where, is_negative = (match.start(), match.end()), bool(match["minus"])
        if match["percent"]:
            yield Written(*where, "percent", value, is_negative)
        elif match["foreign"]:
            yield Written(*where, "multiple" if "nasob" in match["foreign"] else "money", None)
        elif match["cents"]:
            yield Written(*where, "money", value.scaleb(-2), is_negative)
        elif match["euros"] or (match["sign"] and not match["quantity"]):
            yield Written(*where, "money", value, is_negative)
        elif not match["quantity"] and _may_be_bare_amount(match, plain):
            yield Written(*where, "bare", value, is_negative)


def _may_be_bare_amount(match: re.Match[str], plain: str) -> bool:
    has_decimals = not match["number"].replace(" ", "").isdigit()
    if not has_decimals and int(match["number"].replace(" ", "")) >= _LEAST_CODE:
        return False
    has_measure = re.match(r" ?(?:/|za|per) ?(?:[km]wh|mes|month)", plain[match.end() : match.end() + 12])
    return has_decimals or bool(has_measure) or match[0] == plain.strip(" +*")
