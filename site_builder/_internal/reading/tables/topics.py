"""Whether words are about something else than the supplier's prices, or change what a price is for."""

import re

from site_builder._internal.base.messages import say
from site_builder._internal.reading.vocabulary import PRICE_WORDS, TOPICS, VARIANTS, fold, pattern_of

# These name a tax, a network or a service only to say what a price includes, or whom it is for.
_NO_TOPIC = " | ".join(
    [
        PRICE_WORDS["net"],
        PRICE_WORDS["gross"],
        *VARIANTS["area"].values(),
        "bez spotrebnej dane | bez distribuc* | bez sietovych poplatkov | distribucn* oblast* | distribucn* uzem*",
        "distribucn* siet* | distribucn* sustav*",
        "sluzby obchodnika | socialn* sluzb* | socialnych sluzieb | univerzaln* sluzb* | mesacne poplatky",
    ]
)
# A rate of VAT, and the addresses of sites and mailboxes.
_NO_WORDS = re.compile(r"[0-9]{1,2} ?% |(?:www\.|https?:|@)\S+")
# What a price cannot be converted from.
_OTHER_MEASURES = {
    "day": r"(?:za|na|eur|om|per|a) (?:1 |jeden |kazdy |kalendarny )*(?:den|day)|denn[aey](?! prud| tarif)|daily",
    "period": r"(?:za|eur|om|per|a) (?:1 |jeden )?(?:rok|year|tyzden|week|stvrtrok|kvartal)|rocn[aey]"
    r"|tyzdenn[aey]|stvrtrocn[aey]|yearly|annual",
    "cents": r"(?:euro ?)?cent(?:och|ov|y|s)?|ct|c kwh",
    "currency": r"kc|czk|sk|skk|usd|huf|pln|gbp|chf|(?:korun|libr|dolar|forint|zlot)\w+",
    "measure": r"100 kwh|hod|hodin\w*|m3|eur m3|gj|kw|ampe?r\w*|percent\w*",
    "change": r"zlav[ay]|priplat\w+|prirazk\w+|navysen\w+|zvysen\w+|zmena|discount|surcharge",
}


def topic_of(text: str) -> str | None:
    words = pattern_of(_NO_TOPIC).sub(" ", fold(_NO_WORDS.sub("", text)))
    return next((topic for topic, phrases in TOPICS.items() if pattern_of(phrases).search(words)), None)


def is_of_network_charges_apart(text: str) -> bool:
    """Whether the words name charges of the network that the price leaves out, unlike "z toho distribúcia"."""
    return topic_of(text) == "network" and not re.search("z toho|zahrnut|obsiahnut|of which|included", fold(text))


def spelled_out(text: str) -> str:
    """With the units that folding would lose."""
    return re.sub(r"/ ?[Aa]\b", " amper ", text.replace("m³", "m3"))


def other_measure(text: str) -> str | None:
    words = fold(spelled_out(_NO_WORDS.sub("", text)).replace("%", " percent "))
    return next((kind for kind, pattern in _OTHER_MEASURES.items() if re.search(rf"\b(?:{pattern})\b", words)), None)


def why_not_comparable(measure: str) -> str:
    if measure == "day":
        return say("it is by the day, and the maximum is for a month; give the monthly fee")
    if measure == "period":
        return say("it is not for one month, as the maximum is; give the monthly fee")
    if measure in ("cents", "currency"):
        return say("it is not in euros; give fees in EUR a month and energy in EUR/kWh or EUR/MWh")
    if measure == "change":
        return say("it is a change to a price; give the price that is paid")
    return say("it is not in EUR a month, EUR/kWh or EUR/MWh, as the maximums are")
