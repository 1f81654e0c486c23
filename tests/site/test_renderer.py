"""What every template can count on."""

from datetime import date
from decimal import Decimal

import pytest
from hypothesis import given, strategies
from jinja2 import Environment, UndefinedError
from markupsafe import Markup

from site_builder._internal.commands.catalogues import catalogue_at
from site_builder._internal.site.addresses import BaseUrl
from site_builder._internal.site.context import Site
from site_builder._internal.site.render.renderer import Renderer
from tests.support.known_catalogue import known_catalogue

EVERY_WAY_OUT = """{{ value }}{% macro shown(inner) %}<i title="{{ inner }}">{{ inner ~ "&" }}</i>{% endmacro %}\
{{ shown(value) }}{% set kept %}{{ value }}{% endset %}{{ kept }}\
{% block own %}{{ [value, kept] | join }}{% endblock %}"""
TEXTS = strategies.text("&<>'\" až\n") | strategies.text()


@pytest.fixture(scope="module")
def template():
    today = date(2026, 6, 15)
    site = Site(catalogue_at(known_catalogue(), today).whole(), BaseUrl("", "/"), today)
    return Renderer(site, "en")._environment.from_string


@given(value=TEXTS | TEXTS.map(Markup) | strategies.sampled_from([None, 3, Decimal("1.50"), ["<"], b"<"]))
def test_a_value_is_escaped_on_every_way_out(template, value):
    escaping = Environment(autoescape=True).from_string(EVERY_WAY_OUT)
    assert template(EVERY_WAY_OUT).render(value=value) == escaping.render(value=value)


@pytest.mark.parametrize(
    ("mark", "written"), [("&", "&amp;"), ("<", "&lt;"), (">", "&gt;"), ("'", "&#39;"), ('"', "&#34;")]
)
def test_each_mark_is_escaped_on_its_own(template, mark, written):
    assert template("{{ text }}").render(text=f"a\n{mark}") == f"a\n{written}"


def test_an_unknown_name_is_an_error(template):
    with pytest.raises(UndefinedError):
        template("{{ missing }}").render()


def test_calls_and_attributes_work_as_jinja_documents_them(template):
    source = "{{ day.nothing is defined }} {{ day.year is defined }} {{ row.code.upper() }}"
    assert template(source).render(day=date(2026, 1, 1), row={"code": "d2"}) == "False True D2"
