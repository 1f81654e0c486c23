from decimal import Decimal

import pytest
from hypothesis import given, strategies
from jinja2 import Environment, StrictUndefined, UndefinedError
from markupsafe import Markup

from site_builder._internal.site.render.jinja import LeanEnvironment

EVERY_WAY_OUT = """{{ value }}{% macro shown(inner) %}<i title="{{ inner }}">{{ inner ~ "&" }}</i>{% endmacro %}
{{ shown(value) }}{% set kept %}{{ value }}{% endset %}{{ kept }}
{% block own %}{{ [value, kept] | join }}{% endblock %}"""
TEXTS = strategies.text("&<>'\" až\n") | strategies.text()


@given(TEXTS | TEXTS.map(Markup) | strategies.sampled_from([None, 3, Decimal("1.50"), ["<"], b"<"]))
def test_a_value_comes_out_as_plain_jinja_writes_it(value):
    lean, plain = (kind(autoescape=True).from_string(EVERY_WAY_OUT) for kind in (LeanEnvironment, Environment))
    assert lean.render(value=value) == plain.render(value=value)


@pytest.mark.parametrize(
    ("mark", "written"), [("&", "&amp;"), ("<", "&lt;"), (">", "&gt;"), ("'", "&#39;"), ('"', "&#34;")]
)
def test_each_mark_is_escaped_on_its_own(mark, written):
    assert LeanEnvironment(autoescape=True).from_string("{{ text }}").render(text=f"a\n{mark}") == f"a\n{written}"


def test_an_unknown_name_is_still_an_error():
    with pytest.raises(UndefinedError):
        LeanEnvironment(autoescape=True, undefined=StrictUndefined).from_string("{{ missing }}").render()


def test_calls_and_attributes_work_as_in_plain_jinja():
    source = """{% macro boxed(first, last="z") %}[{{ first }} {{ last }} {{ varargs }} {{ caller(2) }}]{% endmacro %}
{% for word in words %}{% call(times) boxed(word.upper(), *words) %}{{ word * times }}{% endcall %}{{ loop.index }}
{% call(_) boxed(last=(1).real, **{"first": "{class}".format(class="<")}) %}{% endcall %}{% endfor %}"""
    lean, plain = (kind(autoescape=True).from_string(source) for kind in (LeanEnvironment, Environment))
    assert lean.render(words=["a", "b"]) == plain.render(words=["a", "b"])
