"""A guide's text to its entries, and an answer back into that text."""

import json

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from jsonschema import Draft202012Validator

from site_builder._internal.reading.guides.answers import merged, typed_fact, with_reason
from site_builder._internal.reading.guides.entries import as_written
from site_builder._internal.reading.guides.guide import Meaning, key_of
from site_builder._internal.reading.guides.guide_file import guide_from_text
from site_builder._internal.reading.scalars import BadValueError
from site_builder._internal.reading.values.schemas import standalone_schema
from site_builder._internal.writing.guide_text import guide_lines, with_answer

WHOLE = {
    "facts": {"supplier": "00151866", "customers": "household", "valid_from": "2027-01-01", "valid_through": "open"},
    "read_as": [
        {"text": "Položka", "as": "tariff"},
        {"text": "Komodita deň", "as": {"energy": "VT"}},
        {"text": "100234", "as": {"tariff": "DD2"}},
        {"text": "Za zelenú elektrinu: 2,50 €/MWh, #1", "as": {"is": "surcharge", "unit": "EUR/MWh", "vat": "gross"}},
    ],
    "set_aside": [{"text": "no", "why": "an advance"}, {"picture": "012345670123", "why": "our logo"}],
}


def guide_in(text):
    file = guide_from_text(text, "guide.yaml")
    assert file.faults == ()
    return file.guide


@pytest.mark.parametrize(
    "dump",
    [
        json.dumps,
        lambda data: json.dumps(data, indent="\t"),
        yaml.safe_dump,
        lambda data: yaml.safe_dump(data, allow_unicode=True, default_flow_style=True, width=20),
        lambda data: "\n".join(guide_lines(data)),
    ],
)
def test_a_guide_loads_whichever_program_wrote_it(dump):
    guide = guide_in(dump(WHOLE))
    assert guide.facts == WHOLE["facts"]
    assert list(map(as_written, guide.entries)) == WHOLE["read_as"] + WHOLE["set_aside"]
    assert guide.entry_for("KOMODITA  DEN").meaning == Meaning("energy", "VT")


def test_the_published_schema_stands_alone_and_tells_a_sound_guide_from_a_faulty_one():
    published = standalone_schema("guide")
    assert b"$ref" not in published
    validator = Draft202012Validator(json.loads(published))
    assert validator.is_valid(WHOLE)
    assert not validator.is_valid({"read_as": [{"text": "Cena", "as": 0.04}]})
    assert not validator.is_valid({"set_aside": [{"why": "all of it"}]})


def test_a_number_stays_the_text_that_was_typed():
    guide = guide_in("read_as: [{text: 0100234, as: {tariff: d2}}]\nset_aside: [{picture: 1234E5678901, why: logo}]")
    assert guide.entry_for("0100234").meaning == Meaning(tariff="D2")
    assert guide.entry_for_picture("1234e5678901").why == "logo"


@pytest.mark.parametrize("text", ["", "# later\n", "---\n", "{}", "facts:\nread_as:\n  # none yet\nset_aside: []\n"])
def test_a_guide_may_be_empty(text):
    guide = guide_in(text)
    assert (guide.entries, guide.facts) == ((), {})


def test_entries_for_the_same_words_combine():
    guide = guide_in(
        """
        read_as:
          - {text: Cena 2026, as: energy}
          - {text: cena 2027, as: {energy: NT, vat: net}}
        set_aside:
          - {text: Záloha 50 €, why: an advance}
          - {text: Záloha 60 €, why: paid back}
        """
    )
    assert guide.entry_for("Cena").meaning == Meaning("energy", "NT", vat="net")
    assert guide.entry_for("Záloha 70 €").why == "an advance; paid back"


@pytest.mark.parametrize(
    ("text", "rule", "line", "words"),
    [
        ("- a", "bad-value", 1, "keys with values"),
        ("facts: {a: [}", "unreadable", 1, "not valid YAML"),
        ("facts:\n  supplier: 123", "bad-value", 2, "not an IČO"),
        ("facts:\n  energy: 0.03", "unknown-key", 2, "energy"),
        ("\nreadas: []", "unknown-key", 2, "did you mean read_as"),
        ("read_as: []\nread_as: []", "duplicate", 2, "twice"),
        ("read_as: Cena", "bad-value", 1, "a list is expected"),
        ("read_as:\n- Cena", "bad-value", 2, "keys with values"),
        ("read_as:\n- {text: Cena}", "missing-key", 2, "lacks as"),
        ("read_as:\n- {text: Cena, as: 0.04}", "bad-value", 2, "not one of: tariff"),
        ("read_as:\n- {text: Cena, as: {}}", "bad-value", 2, "nothing is listed"),
        ("read_as:\n- {text: Cena, as: {price: 1}}", "unknown-key", 2, "price"),
        ("read_as:\n- {text: Cena, as: {is: name, energy: VT}}", "conflict", 2, "time band"),
        ("read_as:\n- {text: Cena, as: {energy: VT, unit: EUR/month}}", "conflict", 2, "cannot be in EUR/month"),
        ("read_as:\n- {text: Príplatok 2,50 €, as: surcharge}", "bad-value", 2, "in quotes"),
        ("read_as:\n- {text: '***', as: name}", "bad-value", 2, "no letter or digit"),
        ("read_as:\n- {text: Cena, as: energy}\n- {text: CENA, as: monthly_fee}", "conflict", 3, "line 2"),
        ("set_aside:\n- {text: Cena, why: x}\nread_as:\n- {text: cena, as: energy}", "conflict", 4, "line 2"),
        ("set_aside:\n- {text: Cena}", "missing-key", 2, "lacks why"),
        ("set_aside:\n- {why: x}", "missing-key", 2, "either text or picture"),
        ("set_aside:\n- {text: a, picture: 9f2c41d07a6b, why: x}", "conflict", 2, "either text or picture"),
        ("set_aside:\n- {picture: logo.png, why: x}", "bad-value", 2, "hash"),
        ("set_aside:\n- &a {text: a, why: x}\n- *a", "bad-value", 3, "aliases"),
        ("facts: !!python/object:os.system {}", "unreadable", 1, "tags"),
        pytest.param("facts: " + "[" * 100 + "]" * 100, "limit", 1, "nesting", id="deep"),
        pytest.param("read_as: [" + "{}," * 30_000 + "]", "limit", 1, "values", id="long"),
    ],
)
def test_a_faulty_guide_gets_a_located_error_and_gives_nothing(text, rule, line, words):
    file = guide_from_text(text, "guide.yaml")
    (fault,) = file.faults
    assert (fault.rule.code, fault.place.line, fault.is_error) == (rule, line, True)
    assert words in fault.message
    assert (file.guide.entries, file.guide.facts) == ((), {})


@pytest.mark.parametrize("escape", [r"\U00110000", r"\UFFFFFFFF"])
def test_the_parser_without_c_refuses_what_is_no_character(monkeypatch, escape):
    monkeypatch.setattr("site_builder._internal.reading.values.yaml_nodes._Loader", yaml.BaseLoader)
    (fault,) = guide_from_text(f'read_as: [{{text: "{escape}", as: name}}]', "guide.yaml").faults
    assert fault.rule.code == "unreadable"


KEYS = st.sampled_from(["facts", "read_as", "set_aside", "text", "as", "is", "energy", "why", "picture", "unit"])
ANYTHING = st.recursive(
    st.none() | st.integers() | KEYS, lambda inner: st.lists(inner, max_size=2) | st.dictionaries(KEYS, inner)
)


@given(st.fixed_dictionaries({"read_as": st.lists(ANYTHING), "set_aside": st.lists(ANYTHING), "facts": ANYTHING}))
@settings(max_examples=60)
def test_any_shape_gives_faults_or_entries(data):
    file = guide_from_text(json.dumps(data), "guide.yaml")
    assert bool(file.faults or file.guide.entries) >= bool(data["read_as"] or data["set_aside"])


ANSWER = {"facts": {"customers": "small-business", "unit": "EUR/MWh"}, "read_as": [{"text": "Kód", "as": "tariff"}]}


def test_an_answer_is_added_among_a_persons_comments_and_in_their_order():
    before = """\
# Our lists
read_as:
- text: Paušál   # since 2020
  as: monthly_fee

# Ask the legal department first.
facts:
    customers: household  # mostly"""
    after = """\
# Our lists
read_as:
- text: Paušál   # since 2020
  as: monthly_fee
- {text: Kód, as: tariff}

# Ask the legal department first.
facts:
    customers: small-business  # mostly
    unit: EUR/MWh
"""
    assert with_answer(before, ANSWER) == after
    assert with_answer(after, ANSWER) == after


@pytest.mark.parametrize(
    "before",
    [
        "",
        "# kept",
        "---\n# kept\n",
        "read_as: # kept\nfacts:\n",
        "read_as: [] # kept\nfacts: {}\n",
        "read_as: [\n  {text: a, as: name},  # kept\n]\nfacts: {customers: household}\n",
        "  read_as:\n    - as: name # kept\n      text: >\n        two\n        lines\n  set_aside: []\n",
        "read_as: null # kept\n...\n",
        "{read_as: [{text: a, as: name}]} # kept\n",
    ],
)
def test_an_answer_goes_into_any_layout(before):
    after = with_answer(before, ANSWER)
    old = {section: content for section, content in (yaml.safe_load(before) or {}).items() if content}
    assert {key: value for key, value in yaml.safe_load(after).items() if value} == merged(old, ANSWER)
    assert after.count("# kept") == before.count("# kept")
    assert guide_in(after).entry_for("kod")


@pytest.mark.parametrize("before", [{}, WHOLE])
def test_a_guide_in_json_stays_json(before):
    assert json.loads(with_answer(json.dumps(before, indent=2), ANSWER)) == merged(before, ANSWER)


@given(st.text(st.sampled_from("ač 1,.:#[]{}'\"\\&*!|>-\n\t\0\x85\u2028\u202e\u00a0\ufeff😀€"), max_size=12))
def test_any_words_survive_being_written(words):
    text = f"x{words}"
    fragment = {"set_aside": [{"text": text, "why": "noted"}]}
    for written in (with_answer("", fragment), json.dumps(fragment), yaml.safe_dump(fragment)):
        (entry,) = guide_in(written).entries
        assert key_of(entry.text) == key_of(text)


def test_what_is_typed_is_validated():
    assert typed_fact("valid_from", "1. 7. 2027") == {"facts": {"valid_from": "2027-07-01"}}
    assert with_reason(WHOLE, " ours ")["set_aside"][1] == {"picture": "012345670123", "why": "ours"}
    with pytest.raises(BadValueError):
        typed_fact("supplier", "123")
