"""Questions on the page check-list/, and the guide that keeps their answers."""

from hashlib import sha256

import pytest
import yaml
from playwright.sync_api import expect

from tests.browser.test_accessibility import tab_to
from tests.support.commands import check_file, run
from tests.support.tables import FACTS, HEADER, delimited

# Decision 0005/2015/P allows D2 0.0396, so the price is within, and over with 0.002 added.
PRICES = ["D2", "4,05", "0,0390"]
NOTE = "Za program Zelená žiara platíte 0,002 €/kWh."
NOTED = ("plyn.csv", delimited([*FACTS, HEADER, PRICES, [NOTE]]))
BARE = ("holý.csv", delimited([HEADER, PRICES]))


@pytest.fixture
def offered(tmp_path):
    """The command's question about the note."""
    (tmp_path / NOTED[0]).write_bytes(NOTED[1])
    (question,) = run("check", tmp_path / NOTED[0], "--format", "json").json["files"][0]["questions"]
    return question


def label_of(question, section):
    return next(answer["label"] for answer in question["answers"] if section in answer["guide"])


def test_the_page_asks_what_the_command_asks_and_a_click_checks_again(list_check, offered):
    page = list_check.choose(NOTED).page
    assert list_check.verdicts == ["invalid"]
    expect(list_check.status).to_contain_text("We need your answer")
    expect(page.locator(".asking legend")).to_have_text(offered["text"])
    expect(page.locator(".asking .answers button")).to_have_text([answer["label"] for answer in offered["answers"]])
    expect(page.locator(".as-read mark")).to_have_text(NOTE)
    expect(page.locator(".as-read .remark")).to_have_text(offered["text"])

    assert list_check.press(label_of(offered, "read_as")).verdicts == ["over"]
    expect(list_check.lists).to_contain_text("0.0014 above")
    expect(list_check.lists.locator("tr.over, .notice.warn")).not_to_have_count(0)
    assert list_check.press("Change: ").verdicts == ["invalid"]
    assert list_check.press(label_of(offered, "set_aside")).verdicts == ["within"]


def test_the_downloaded_guide_serves_the_command_and_next_years_list(list_check, offered, tmp_path):
    list_check.choose(NOTED).press(label_of(offered, "set_aside"))
    name, guide = list_check.download("Download the guide")
    assert name == "plyn.csv.guide.yaml"
    (tmp_path / name).write_bytes(guide)
    assert check_file(tmp_path / NOTED[0]).verdict == "within"
    assert sha256(guide).hexdigest() in list_check.download("Download the report")[1].decode()

    later = [*FACTS, HEADER, ["D2", "4,10", "0,0395"], [NOTE.replace("0,002", "0,003")]]
    assert list_check.start_again().choose(("nový.csv", delimited(later)), (name, guide)).verdicts == ["within"]
    later.append(["K cene plynu účtujeme príplatok 0,001 €/kWh."])
    assert list_check.choose(("nový.csv", delimited(later))).verdicts == ["over"]


def test_answers_outlast_a_correction_and_do_not_pass_to_another_list(list_check, offered):
    list_check.choose(NOTED).press(label_of(offered, "set_aside"))
    assert list_check.choose((NOTED[0], NOTED[1].replace(b"4,05", b"4,06"))).verdicts == ["within"]
    assert list_check.choose(("iný.csv", NOTED[1])).verdicts == ["invalid"]


def test_missing_facts_are_stated_by_keyboard(list_check):
    page = list_check.choose(BARE).page
    assert "--supplier" not in page.locator("main").inner_text()
    tab_to(page, "[name=supplier]")
    page.keyboard.type("abc\n")
    expect(page.get_by_role("alert")).to_contain_text("IČO")
    expect(page.locator("[name=supplier]")).to_have_attribute("aria-invalid", "true")
    page.keyboard.press("Control+A")
    page.keyboard.type("31 366 937\n")
    for count, (target, keys) in enumerate(
        [(".answers button", "\n"), (".answers button", "\n"), ("[name=valid_from]", "1. 1. 2015\n")], start=1
    ):
        expect(page.locator("#answers li")).to_have_count(count)
        expect(page.locator(".asking").first).to_be_focused()
        tab_to(page, target)
        page.keyboard.type(keys)
    expect(page.locator("#answers li")).to_have_count(4)
    assert list_check.answered().verdicts == ["within"]
    facts = {"supplier": "31366937", "commodity": "gas", "customers": "household", "valid_from": "2015-01-01"}
    assert yaml.load(list_check.download("Download the guide")[1], yaml.BaseLoader) == {"facts": facts}


def test_the_example_has_a_question_to_try(list_check):
    page = list_check.press("fictional example").page
    page.locator(".asking .answers button").first.click()
    expect(page.locator("#answers li")).to_have_count(1)
    expect(page.locator(".asking")).to_have_count(0)
