"""A program written against a release keeps working."""

import inspect
import pickle
import subprocess
import sys
from datetime import date
from enum import Enum
from itertools import takewhile
from pkgutil import resolve_name
from typing import get_origin
from unittest import mock

import pytest

from tests.project.released_names import STORED, history_is_here, released_names
from tests.support.known_catalogue import known_catalogue
from tests.support.paths import ROOT

RELEASED = STORED.read_text(encoding="utf-8").splitlines()


def parameters_of(value):
    """In the notation of released-names.txt."""
    if not callable(value) or get_origin(value) or (inspect.isclass(value) and issubclass(value, Enum)):
        return []
    try:
        parameters = inspect.signature(value).parameters.values()
    except ValueError:
        return []
    rest = {inspect.Parameter.VAR_POSITIONAL: "*", inspect.Parameter.VAR_KEYWORD: "**"}
    return [
        rest.get(p.kind) or "*" * (p.kind is p.KEYWORD_ONLY) + p.name + "=" * (p.default is not p.empty)
        for p in parameters
    ]


def accepts_old_calls(old, new):
    def positional(parameters):
        return [each.rstrip("=") for each in takewhile(lambda each: not each.startswith("*"), parameters)]

    def required(parameters):
        return {each.lstrip("*") for each in parameters if not each.endswith(("=", "*"))}

    def names(parameters):
        return {each.strip("*=") or each for each in parameters}

    keeps_order = positional(new)[: len(positional(old))] == positional(old)
    return keeps_order and names(old) <= names(new) and required(new) <= required(old)


def is_a_field(name):
    """A dataclass's field may exist only on its instances."""
    owner, _, member = name.rpartition(".")
    return ":" in owner and member in getattr(resolve_name(owner), "__dataclass_fields__", ())


def test_every_released_name_takes_the_calls_that_it_took():
    calls = {}
    for name, *parameters in map(str.split, RELEASED):
        calls.setdefault(name, []).append(parameters)
    broken = []
    for name, old_calls in calls.items():
        try:
            new = [] if is_a_field(name) else parameters_of(resolve_name(name if ":" in name else f"{name}:"))
        except (ImportError, AttributeError):
            broken.append(f"{name} is gone")
            continue
        # A name that its module only passed on is listed without parameters.
        known = [old for old in old_calls if old] or ([[]] if is_a_function(name) else [])
        broken += [f"{name} took {old} and takes {new}" for old in known if not accepts_old_calls(old, new)]
    assert not broken, "\n".join(broken)


def is_a_function(name):
    return ":" in name and not is_a_field(name) and inspect.isfunction(resolve_name(name))


@pytest.mark.skipif(not history_is_here(), reason="this clone lacks the released commits")
def test_the_stored_names_are_those_of_the_released_commits():
    assert released_names() == RELEASED


@pytest.mark.parametrize(
    ("new", "accepted"),
    [
        ("a b= c= *d *e=", True),
        ("a= b= d=", True),
        ("a b *d", False),
        ("a c= b= *d", False),
        ("x b= *d", False),
        ("a b=", False),
        ("a b= *d *e", False),
    ],
)
def test_what_counts_as_a_break(new, accepted):
    assert accepts_old_calls(["a", "b=", "*d"], new.split()) == accepted


def test_every_way_of_importing_an_old_module_works_in_a_new_process():
    program = """
import site_builder.model.money
from site_builder import limits
from site_builder.reading.tables import header
from site_builder.model.period import *
print(site_builder.model.money.FEE_UNIT, limits.MIB, header.Column.__name__, Period.year(2024).days)
"""
    done = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True, text=True, check=True)
    assert done.stdout.split() == ["EUR/month", "1048576", "Column", "366"]


def test_a_module_that_was_never_released_is_not_found():
    with pytest.raises(ModuleNotFoundError):
        resolve_name("site_builder.model.nothing:")


def test_a_value_pickled_by_a_release_loads():
    day = pickle.dumps(date(2024, 1, 1), protocol=0).removesuffix(b".")
    stored = b"csite_builder.model.period\nPeriod\n(" + day + day + b"tR."
    assert pickle.loads(stored).days == 1


def test_a_limit_set_through_its_old_module_takes_effect(check):
    with mock.patch("site_builder.limits.TABLE_ROWS", 1):
        assert check("a\nb\n", name="list.csv").rules == ["limit"]
    assert "limit" not in check("a\nb\n", name="list.csv").rules


def test_a_pricing_still_answers_to_sheet():
    program = """
import pickle
from datetime import date
from site_builder.api import Cenostrop, LeftOut
left = LeftOut(None, "no-price", "", sheet=1)
print(left.sheet, left._replace(sheet=2).sheet, pickle.loads(pickle.dumps(left)).sheet)
offer = Cenostrop().quote("gas", "household", 10000, date(2015, 1, 1), date(2015, 12, 31)).offers[0]
print(offer.sheet is offer.terms[0].sheet is offer.pricing)
from site_builder.billing.sheets import Sheet, under_legal_limit
print(type(under_legal_limit(sheet=offer.sheet, limits=[])) is Sheet)
print(pickle.loads(pickle.dumps(under_legal_limit)) is under_legal_limit)
"""
    done = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True, text=True, check=True)
    assert done.stdout.split() == ["1", "2", "1", "True", "True", "True"]


def test_pages_made_by_released_functions_have_their_keywords():
    today = date(2015, 6, 1)
    catalogue = resolve_name("site_builder.checking.catalogue:OpenCatalogue")(known_catalogue(), today).whole()
    base_url = resolve_name("site_builder.site.addresses:BaseUrl")("", "/")
    site = resolve_name("site_builder.site.context:Site")(catalogue, base_url, today)
    words = resolve_name("site_builder.site.wording:wording_of")("en")
    supplier = next(each for each in catalogue.suppliers if each.ico == "31366937")
    decision = next(each for each in supplier.decisions if each.number == "0005/2015/P")
    pages = [
        *resolve_name("site_builder.site.pages.supplier:supplier_pages")(site, supplier, words),
        resolve_name("site_builder.site.pages.decision:decision_page")(site, supplier, decision, words),
    ]
    assert all("31366937" in page.keywords.split() for page in pages)
    assert {"5/2015/P", "D2"} <= set(pages[-1].keywords.split())
    general = resolve_name("site_builder.site.pages.general:general_pages")(site, words)
    assert {page.path for page in general if not page.keywords} == {"", "search/", "404.html"}
