"""`check --ask`. The reader's questions are stood in for, so that these hold whatever it asks."""

import io
from pathlib import Path

import pytest
import yaml

from site_builder._internal.base.findings import FILE_START, Answer, Question, Rule
from site_builder._internal.commands import check as check_command
from tests.support.catalogues import ENERGY_ONE
from tests.support.commands import Keyboard, run

SIDECAR = Path("list.yaml.guide.yaml")


def about(words):
    surcharge = Answer("A surcharge", {"read_as": [{"text": words, "as": "surcharge"}]})
    advance = Answer("An advance", {"set_aside": [{"text": words, "why": "an advance"}]})
    return Question(f"What is {words}?", (surcharge, advance))


@pytest.fixture(autouse=True)
def _a_list_that_asks(tmp_path, monkeypatch):
    """It asks for its supplier, then about two notes, the second only once the first is known."""
    monkeypatch.chdir(tmp_path)
    Path("list.yaml").write_text(ENERGY_ONE, encoding="utf-8")
    load = check_command.load_price_lists

    def load_and_ask(*arguments):
        (document,), guide = load(*arguments), arguments[-1]
        questions = [] if guide.facts else [Question("Whose is it?", fact="supplier")]
        questions += [about(words) for words in ("alpha", "beta") if not guide.entry_for(words)][:1]
        for question in questions:
            document.ask(Rule.UNEXPLAINED_AMOUNT, FILE_START, question.text, question)
        document.guided.update(dict.fromkeys(guide.entries, FILE_START))
        return [document]

    monkeypatch.setattr(check_command, "load_price_lists", load_and_ask)


@pytest.fixture
def ask(monkeypatch):
    def type_and_check(typed, *options):
        monkeypatch.setattr("sys.stdin", Keyboard(typed))
        return run("check", "list.yaml", "--ask", "--format", "json", *options)

    return type_and_check


def kept(path=SIDECAR):
    return yaml.safe_load(Path(path).read_text(encoding="utf-8"))


def test_it_asks_until_nothing_is_left_and_never_again(ask):
    ran = ask("31 366 937\n1\n2 we pay it back\n")
    assert (ran.status, ran.json["files"][0]["verdict"]) == (0, "within")
    assert "What is alpha?\n  1. A surcharge\n  2. An advance\n" in ran.err
    assert kept() == {
        "facts": {"supplier": "31366937"},
        "read_as": [{"text": "alpha", "as": "surcharge"}],
        "set_aside": [{"text": "beta", "why": "we pay it back"}],
    }
    assert (ask("").status, ask("").err) == (0, "")


def test_what_is_no_answer_is_refused_and_asked_for_again(ask):
    ran = ask("1234\n31366937\n0\n3\nyes\n1 and more\n2\n\n")
    assert (ran.err.count("is not an IČO"), ran.err.count("is not the number of an answer")) == (1, 4)
    assert kept()["set_aside"] == [{"text": "alpha", "why": "an advance"}]


def test_a_skipped_question_is_put_once_and_still_fails_the_list(ask):
    ran = ask("\n\n1\n")
    assert (ran.status, len(ran.json["files"][0]["questions"]), ran.err.count("Whose is it?")) == (1, 2, 1)
    assert not SIDECAR.exists()


@pytest.mark.parametrize(("ending", "status"), [("", 1), ("q\n1\n1\n", 1), ("^C", 130)])
def test_the_answers_so_far_are_kept_however_it_ends(ask, ending, status):
    ran = ask(f"31366937\n{ending}")
    assert (ran.status, kept(), f"answers are in {SIDECAR}" in ran.err) == (
        status,
        {"facts": {"supplier": "31366937"}},
        True,
    )


def test_a_named_guide_is_created_and_its_answers_serve_every_file(ask):
    Path("second.yaml").write_text(ENERGY_ONE, encoding="utf-8")
    ask("", "--guide", "ours.yaml")
    assert kept("ours.yaml") is None
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("sys.stdin", Keyboard("31366937\n1\n1\n"))
        ran = run("check", ".", "--ask", "--guide", "ours.yaml", "--lang", "sk")
    assert (ran.status, ran.err.count("Napíšte"), ran.err.count("pre každý súbor")) == (0, 3, 1)
    assert sorted(path.name for path in Path().iterdir()) == ["list.yaml", "ours.yaml", "second.yaml"]


def test_a_guide_from_windows_keeps_its_comments_and_line_ends(ask):
    SIDECAR.write_bytes("# Náš\r\nfacts:\r\n  supplier: '31366937'\r\n".encode("cp1250"))
    ask("1\n")
    expected = "# Náš\r\nfacts:\r\n  supplier: '31366937'\r\nread_as:\r\n  - {text: alpha, as: surcharge}\r\n"
    assert SIDECAR.read_bytes() == expected.encode()


def test_a_faulty_guide_is_reported_and_left_alone(ask):
    SIDECAR.write_text("read_as: [", encoding="utf-8")
    ran = ask("31366937\n")
    assert (ran.status, ran.err, SIDECAR.read_text(encoding="utf-8")) == (1, "", "read_as: [")


def test_an_answer_that_contradicts_the_guide_is_not_written(ask, monkeypatch):
    SIDECAR.write_text(text := "facts: {unit: EUR/kWh}\nread_as: [{text: alpha, as: name}]\n", encoding="utf-8")
    monkeypatch.setattr("site_builder._internal.reading.guides.guide.Guide.entry_for", lambda *_: None)
    ran = ask("2\n\n")
    assert ("disagrees" in ran.err, SIDECAR.read_text(encoding="utf-8")) == (True, text)


def test_without_a_terminal_it_says_so_and_reports(monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO("31366937\n"))
    ran = run("check", "list.yaml", "--ask")
    assert (ran.status, "needs a terminal" in ran.err, "Whose is it?" in ran.out) == (1, True, True)
    assert not SIDECAR.exists()
