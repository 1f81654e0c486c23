"""Imports an imitation, and holds the draft against the facts that the imitation was made from."""

import random
import tempfile
from datetime import date
from pathlib import Path
from typing import NamedTuple

from site_builder._internal.base.findings import UnreadableError
from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from site_builder._internal.importing.drafts.drafting import draft_file
from tests.imitations import printing
from tests.imitations.clerks import TRAPS, Clerk
from tests.imitations.facts import facts_from
from tests.imitations.office import any_look, by_chromium, by_writer
from tests.imitations.wording import Wording
from tests.support.catalogues import FictionalCatalogue, dump

CLERKS, TRAPPED = 10_000, 20_000
PROGRAMS = {"writer": by_writer, "chromium": by_chromium}
FORMS = ("pdf", "text", "markdown", "scan", *PROGRAMS)
_FIGURES = ("number", "issued", "supplier", "commodity", "valid_from", "valid_through", "amends", "repeals")


class Score(NamedTuple):
    """`edits` are the marks and differences. `unmarked` are wrong or missing figures that no mark points to."""

    prices: int
    right_prices: int
    marked_right_prices: int
    edits: list[str]
    unmarked: list[str]


def _worded(rng, seed):
    """Seeds from 10,000 go to the other clerks, and those from 20,000 have a price that the format cannot hold."""
    facts = facts_from(rng, "approval" if seed >= TRAPPED else None)
    if seed < CLERKS:
        return facts, Wording(rng, facts).blocks()
    return facts, Clerk(rng, facts, TRAPS[seed % len(TRAPS)] * (seed >= TRAPPED)).blocks()


def imitation(seed, form):
    rng = random.Random(seed)
    facts, blocks = _worded(rng, seed)
    if form in ("text", "markdown"):
        return facts, printing.as_text(blocks, markdown=form == "markdown").encode()
    pdf = printing.as_pdf(rng, blocks)
    return facts, printing.as_scan(rng, pdf) if form == "scan" else pdf


def score(seed, form):
    return score_of(*imitation(seed, form))


def scores(seeds, form):
    """By seed. Other programs start slowly, so each prints all its documents at once."""
    if form not in PROGRAMS:
        return ((seed, score(seed, form)) for seed in seeds)
    return ((seed, score_of(*printed)) for seed, printed in zip(seeds, imitations(seeds, form), strict=True))


def imitations(seeds, form):
    if form not in PROGRAMS:
        return [imitation(seed, form) for seed in seeds]
    all_facts, documents = [], []
    for seed in seeds:
        facts, blocks = _worded(rng := random.Random(seed), seed)
        all_facts.append(facts)
        documents.append((blocks, any_look(rng)))
    return list(zip(all_facts, PROGRAMS[form](documents), strict=True))


def score_of(facts, content):
    expected = dict(_flat(facts.data))
    prices = [key for key in expected if _is_price(key)]
    try:
        drafted = _drafted(facts, content)
    except UnreadableError as error:
        return Score(len(prices), 0, 0, [f"refused: {error}"], [])
    groups = {line.where[1]: line.value.strip("[]") for line in drafted.figures if line.where[2:] == ("customers",)}

    def key_of(line):
        return (groups[line.where[1]], *line.where[2:]) if line.where[1:] else line.where

    values = {key_of(line): line.value for line in drafted.figures if line.where[-2:-1] != ("tariffs",)}
    # The mark that every scan gets points to nothing, so it does not count.
    doubts = drafted.doubts[drafted.found.is_scan :]
    marked = {key_of(line) for line in doubts}
    differing = [key for key in expected | values if values.get(key) != expected.get(key) and not _may_go(key, values)]
    edits = [f"{line.text.strip()} # {line.doubt}" for line in doubts]
    edits += [_difference(key, values, expected) for key in differing]
    unmarked = [
        _difference(key, values, expected)
        for key in differing
        if (_is_price(key) or key[0] in _FIGURES) and not _is_marked(key, marked, is_drafted=key in values)
    ]
    right = [key for key in prices if key not in differing]
    return Score(len(prices), len(right), sum(key in marked for key in right), edits, unmarked)


def _drafted(facts, content):
    with tempfile.TemporaryDirectory() as folder:
        catalogue = FictionalCatalogue(Path(folder) / "catalogue")
        catalogue.supplier(ico=facts.data["supplier"], name=facts.name)
        if facts.base:
            name = facts.base["number"].replace("/", "-")
            catalogue.write(f"suppliers/vzor/decisions/{name}.yaml", dump(facts.base | {"source": {"title": name}}))
        return draft_file(content, OpenCatalogue(catalogue.root, date(2026, 1, 1)))


def _flat(value, path=()):
    """Each value by its path, in which a schedule goes by its customers."""
    if path == ("schedules",):
        for schedule in value:
            yield from _flat(schedule, (", ".join(schedule["customers"]),))
    elif path[-1:] == ("eligibility",):
        yield path, str(value).replace("'", "")
    elif isinstance(value, dict):
        for key, each in value.items():
            yield from _flat(each, (*path, key))
    else:
        yield path, f"[{', '.join(value)}]" if isinstance(value, list) else value


def _is_price(key):
    return "monthly_fee" in key or "energy" in key


def _may_go(key, values):
    """What a partial schedule leaves out stays as it stood."""
    return (key[0], "partial") in values and key not in values and not _is_price(key)


def _is_marked(key, marked, *, is_drafted):
    """A drafted figure needs a mark on its line, its tariff or its customers; a missing one, any mark on prices."""
    if is_drafted:
        return not marked.isdisjoint([key, key[:3], key[:4], (key[0], "customers")])
    return any(each in ((), ("schedules",)) or each[1:2] in (("tariffs",), ("customers",)) for each in marked)


def _difference(key, values, expected):
    return f"{'.'.join(key)} is {values.get(key)}, not {expected.get(key)}"
