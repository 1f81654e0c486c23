import re

import pytest

from site_builder._internal.site.render.prose import article_text
from site_builder._internal.site.render.texts import messages_of
from site_builder._internal.site.render.wording import wording_of
from tests.support.paths import ROOT

SLOVAK, ENGLISH = messages_of("sk"), messages_of("en")
TEMPLATES = ROOT / "templates"
SAME_IN_BOTH = {"IČO", "kWh", "NT", "json"}


def test_both_languages_have_the_same_keys_and_blanks():
    assert {key for key in SLOVAK if not key.endswith(".few")} == set(ENGLISH)
    assert {key.replace(".one", ".few") for key in SLOVAK if key.endswith(".one")} <= set(SLOVAK)
    for key, slovak in SLOVAK.items():
        assert set(re.findall(r"{\w+}", slovak)) == set(re.findall(r"{\w+}", ENGLISH[key.replace(".few", ".other")])), (
            key
        )


def test_no_text_is_left_untranslated():
    alike = {
        key
        for key, text in ENGLISH.items()
        if SLOVAK[key] == text and re.search(r"[a-z]{3}", re.sub(r"{\w+}|[kM]Wh", "", text))
    }
    assert alike == set()


@pytest.mark.parametrize("template", sorted(TEMPLATES.rglob("*.html")), ids=lambda path: path.name)
def test_no_template_has_words_of_its_own(template):
    markup = re.sub(
        r"<style>.*?</style>|{#.*?#}|{%.*?%}|{{.*?}}", " ", template.read_text(encoding="utf-8"), flags=re.DOTALL
    )
    spoken = " ".join(
        [re.sub("<[^>]+>", " ", markup), *re.findall(r'(?:aria-label|title|alt|placeholder)="([^"]*)"', markup)]
    )
    assert set(re.findall(r"[^\W\d]{2,}", spoken)) <= SAME_IN_BOTH


def test_every_key_that_a_script_names_exists():
    scripts = " ".join(path.read_text(encoding="utf-8") for path in TEMPLATES.glob("assets/**/*.js"))
    named = re.findall(r'\bt\(\s*"([\w.-]+)"', scripts)
    named += [f"left_out.{code}" for code in re.findall(r'NoOffer\("([\w-]+)"', scripts)]
    named += [f"input.{code}" for code in re.findall(r'InputError\([\w"-]+, "([\w-]+)"', scripts)]
    assert len(named) > 60
    assert {key for key in named if f"browser.{key}" not in ENGLISH} == set()


@pytest.mark.parametrize("name", ["help", "glossary", "method", "for-suppliers", "open-data"])
def test_articles_have_the_same_outline(name):
    slovak, english = (
        re.findall(r"^(?:## |- |: |```)|\]\([^)]+\)", article_text(name, each), re.MULTILINE) for each in ("sk", "en")
    )
    assert slovak == english


@pytest.mark.parametrize(
    ("number", "text"),
    [(0, "0 cenníkov"), (1, "1 cenník"), (4, "4 cenníky"), (5, "5 cenníkov"), (2000, "2\u00a0000 cenníkov")],
)
def test_slovak_plurals(number, text):
    assert wording_of("sk").count("count.lists", number) == text
