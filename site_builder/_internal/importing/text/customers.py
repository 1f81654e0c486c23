"""Which customer groups a heading or a definition names."""

import re

from site_builder._internal.base.messages import say
from site_builder._internal.importing.found import Found
from site_builder._internal.importing.text.source_text import Span

HOUSEHOLD, SMALL_BUSINESS, SOCIAL_SERVICES, APARTMENT_BUILDING = GROUPS = (
    "household",
    "small-business",
    "social-services",
    "apartment-building",
)

_HOUSEHOLDS = r"dom.{1,2}cnost"
_ALL_BUT_HOUSEHOLDS = rf"\b(?:mimo|okrem|nie su|nie je|s vynimkou) (?:\w+ ){{0,3}}{_HOUSEHOLDS}\w*"
_EXCEPT = r"\b(?:okrem|s vynimkou|nie su|nie je)\b"
_NAMES = {
    # The heat of an apartment building is made "pre domácnosti", who are not the customers.
    HOUSEHOLD: rf"(?<!vody pre )(?<!tepla pre )(?<!vody v ){_HOUSEHOLDS}",
    SMALL_BUSINESS: r"""(?x)
          \b (?: mal | drobn )\w{1,3} \s (?: podnik | odberate | firm ) | \b maloodberate
        | \b (?: najviac | do ) \s (?:30|100) (?: \s?000 \s k | \s m ) wh
    """,
    SOCIAL_SERVICES: r"\bsocialn\w+ (?:sluz|byvan|ochran|kuratel|zariaden)|\bnajomn\w+ (?:byt|byvan)",
    APARTMENT_BUILDING: r"""(?x)
          \b vlastni\w+ \s bytov
        | \b bytov\w+ \s dom\w*+ (?! \s s \s najomn )       # with rental flats, it is social housing
        | \b spolocn\w+ \s (?: tepeln\w+ \s )? zdroj | \b kotoln
    """,
}
# Act 250/2012 lists the groups in § 2(k), two points to a group: "§ 2 písm. k) piateho a šiesteho bodu".
_POINT_NAMES = ("prv", "druh", "tret", "stvrt", "piat", "siest", "siedm", "osm")
_POINT = rf"[1-8]\b|(?:{'|'.join(_POINT_NAMES)})\w{{1,4}}"
_POINTS = rf"\b[0-9s]?2 pism\. ?k\) (?P<points>(?:(?:bod\w*|{_POINT}|az|alebo|a)\b[.,]? ?)+)"


def groups_in(span: Span) -> Found | None:
    """The groups, as a YAML list's items. Those that follow "except" are left out."""
    others = span.find(_ALL_BUT_HOUSEHOLDS)
    meant = span.until(_EXCEPT)
    named = {group: meant.find(pattern) for group, pattern in _NAMES.items()}
    named[HOUSEHOLD] = _households(meant)
    mentions = {group: match for group, match in named.items() if match} or _cited(meant)
    doubt = ""
    if others and SMALL_BUSINESS not in mentions:
        # "Mimo domácnosti" alone means small businesses; before another group it only leads up to that group.
        if not {SOCIAL_SERVICES, APARTMENT_BUILDING} & mentions.keys():
            mentions[SMALL_BUSINESS] = others
        elif span.between(others.end(), others.end() + 8).find(r"(?<=[a-z]),? (?:a|alebo|pre) "):
            mentions[SMALL_BUSINESS] = others
            doubt = say("it is not clear whether small businesses are among these customers")
    if not mentions:
        return None
    first = min(mentions.values(), key=re.Match.start)
    return span.found(", ".join(group for group in GROUPS if group in mentions), first).doubted(doubt)


def _households(span: Span) -> re.Match[str] | None:
    denials = [match.span() for match in span.find_all(_ALL_BUT_HOUSEHOLDS)]
    mentions = span.find_all(_NAMES[HOUSEHOLD])
    return next((each for each in mentions if not any(start <= each.start() < end for start, end in denials)), None)


def _cited(span: Span) -> dict[str, re.Match[str]]:
    match = span.find(_POINTS)
    if match is None:
        return {}
    points = [
        int(word) if word.isdigit() else next(n for n, stem in enumerate(_POINT_NAMES, 1) if word.startswith(stem))
        for word in re.findall(_POINT, match["points"])
    ]
    if points and "az" in match["points"].split():
        points = list(range(min(points), max(points) + 1))
    return {GROUPS[(point - 1) // 2]: match for point in points}
