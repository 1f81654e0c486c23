"""An invented decision on electricity in prose, and the pieces to write amendments of it."""

HOUSEHOLDS = "Maximálne ceny za dodávku elektriny pre odberateľov v domácnosti"
TERMS = "I. Podmienky\nCeny nezahŕňajú distribúciu. Deň stojí 1/365 dvanástich platieb."
STAYS = "Zvyšok výroku sa nemení."
_APPROVES = (
    "schvaľuje na obdobie od 1. januára 2026 do 31. decembra 2027 "
    "tieto maximálne ceny za dodávku elektriny zraniteľným odberateľom:"
)


def decision(body, ruling=_APPROVES, number="0101/2026/E", issued="28. 11. 2025"):
    return f"""ROZHODNUTIE
Číslo: {number} Bratislava {issued}
Úrad vo veci ceny za dodávku elektriny zraniteľným odberateľom
rozhodol
tak, že pre regulovaný subjekt Čistá žiara, s.r.o., Vymyslená 1, 010 01 Žilina, IČO 99 000 016 {ruling}
{body}
Odôvodnenie:
Účastník konania žiadal vyššie ceny, čo úrad posúdil.
"""


def prose(code, price, low=None):
    energy = f"vo VT {price} €/MWh,\nc) z ceny za elektrinu v NT {low}" if low else price
    return (
        f"{code[-1]}. SADZBA {code} – {'dvojpásmová' if low else 'jednopásmová'} sadzba\n"
        f"a) z mesačnej platby 1,5000 €/mesiac,\nb) z ceny za elektrinu {energy} €/MWh."
    )


def restated(prices):
    return f"Vo výroku časť II. znie:\n„II. {HOUSEHOLDS}:\n{prices}“"


_TARIFFS = [prose("DD1", "112,4810"), prose("DD2", "114,2035"), prose("DD3", "130,1000", "90,2000")]
BASE = decision("\n".join([TERMS, f"II. {HOUSEHOLDS}:", *_TARIFFS]))
