"""The catalogue's Markdown."""

import time

import pytest

from site_builder._internal.site.render.catalogue_markdown import catalogue_prose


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


@pytest.mark.parametrize("text", ["a & b &amp; &lt; &#65;", "#1 tarifa", "![a](http://x/y)", "a\n---\nb", "[x]: y"])
def test_other_markup_stays_text(text):
    assert catalogue_prose(text).striptags() == " ".join(text.split())


@pytest.mark.parametrize("outer", ["", "  "])
@pytest.mark.parametrize("step", ["  ", "   ", "    ", "\t"])
def test_a_list_needs_no_empty_line_and_nests_at_any_indent(outer, step):
    html = catalogue_prose(f"Pásma:\n{outer}- a\n{outer}{step}- b\n{outer}- c")
    assert html.replace("\n", "") == "<p>Pásma:</p><ul><li>a<ul><li>b</li></ul></li><li>c</li></ul>"


@pytest.mark.parametrize("piece", ["[a](", "``a`", "*a "])
def test_tangled_markup_is_shown_as_typed_and_takes_no_time(piece):
    text, start = (piece * 10_000).strip(), time.process_time()
    assert catalogue_prose(text) == f"<p>{text}</p>"
    assert time.process_time() - start < 1
