"""A program written against a release keeps working."""

from itertools import takewhile
from pathlib import Path
from pkgutil import resolve_name

import pytest

from tests.project.public_names import parameters_of

RELEASED = [line.split() for line in Path(__file__).with_name("released-names.txt").read_text().splitlines()]


def accepts_old_calls(old, new):
    def positional(parameters):
        return [each.rstrip("=") for each in takewhile(lambda each: not each.startswith("*"), parameters)]

    def required(parameters):
        return {each.lstrip("*") for each in parameters if not each.endswith(("=", "*"))}

    def names(parameters):
        return {each.strip("*=") or each for each in parameters}

    keeps_order = positional(new)[: len(positional(old))] == positional(old)
    return keeps_order and names(old) <= names(new) and required(new) <= required(old)


def test_every_released_name_takes_the_calls_that_it_took():
    broken = []
    for name, *old in RELEASED:
        try:
            new = parameters_of(resolve_name(name))
        except (ImportError, AttributeError):
            broken.append(f"{name} is gone")
        else:
            if not accepts_old_calls(old, new):
                broken.append(f"{name} took {old} and takes {new}")
    assert not broken, "\n".join(broken)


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
