"""The catalogue's Markdown."""

import random

import pytest

from site_builder._internal.site.render.prose import _CLEANER, _parsed, _points_as_html, catalogue_prose

WORDS = ("Kto", "má", "4.1", "(II.3).", "100\u00a0000", "§", "„tarifa“", '"D2"', "it's", "–", "50 %", " ", " ", " ")
ODDITIES = (*"\\`*_<>&[]#!-+=~|:\t\r\n\0\u00a0\u2003\u2028\u0085\u200b\u0301€", "  ", "**", "&amp;", "1. ", "\n\n")


@pytest.mark.parametrize("text", ["2) druhý bod", "> " * 500 + "hlboko", "- " * 40 + "hlboko", "<b>tučne</b>"])
def test_prose_loses_no_word_or_number(text):
    assert catalogue_prose(text).striptags() == text


@pytest.mark.parametrize("point", ["> 100 kWh ročne", ">100 kWh", "+ 5 % príplatok", "- 5 % zľava", "-5 %"])
def test_a_point_keeps_the_sign_of_its_figure(point):
    assert catalogue_prose(f"- Pásma\n- {point}").striptags() == f"Pásma {point}"


@pytest.mark.parametrize("text", ["2*3*4", "istič 3*25 A alebo 1*16 A", "- > 100 kWh", "31. decembra"])
@pytest.mark.parametrize("frame", ["Platí {}", "`{}`", "```\n{}\n```"])
def test_figures_stay_as_written_in_text_and_in_code(frame, text):
    assert catalogue_prose(frame.format(text)).striptags().removeprefix("Platí ") == text


def test_a_link_keeps_a_star_between_digits():
    assert 'href="https://example.org/3*25"' in catalogue_prose("[istič](https://example.org/3*25)")


def test_points_with_a_bold_lead_make_a_list():
    assert catalogue_prose("- **Kto (4.1).** Každý.\n- **Kedy.** Do 31. mája.") == (
        "<ul>\n<li><strong>Kto (4.1).</strong> Každý.</li>\n<li><strong>Kedy.</strong> Do 31. mája.</li>\n</ul>\n"
    )


def test_points_that_skip_the_parser_get_the_html_that_it_gives():
    chance = random.Random(0)

    def words():
        return "".join(chance.choice(WORDS if chance.random() < 0.9 else ODDITIES) for _ in range(chance.randint(1, 4)))

    texts = ["\n".join(f"- **{words()}** {words()}" for _ in range(chance.randint(1, 2))) for _ in range(20_000)]
    plain = [text for text in texts if _points_as_html(text)]
    assert 1000 < len(plain) < len(texts) / 2
    for text in plain:
        assert catalogue_prose(text) == _CLEANER.clean(_parsed(text)), text
