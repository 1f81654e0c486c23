"""sk.po holds the Slovak of every message in the source, and nothing else."""

import ast
import re

from site_builder._internal.base.messages import SLOVAK_FILE
from site_builder._internal.model.terms import COMMODITIES
from tests.support.slovak import PACKAGE, as_po, forms, in_source, translations, untranslated, whole_file

UPDATE = "run `python -m tests.support.slovak`"


def blanks(sentence):
    return set(re.findall(r"\{\w+\}|%\(\w+\)[sr]|%[sr]", sentence))


def test_every_message_has_its_slovak():
    missing = untranslated()
    assert not missing, f"{UPDATE}, and fill these in:\n\n{as_po(missing)}"


def test_no_entry_is_unused():
    unused = [entry for entry in translations() if entry[0] not in in_source() or entry[1] not in (None, *COMMODITIES)]
    assert not unused, f"{UPDATE}, which drops these:\n\n{as_po(unused)}"


def test_the_file_is_sorted_with_each_entry_once():
    assert SLOVAK_FILE.read_text(encoding="utf-8") == whole_file(translations()), UPDATE


def test_each_translation_has_the_blanks_and_the_forms_of_its_english():
    for english, _, slovak in translations():
        assert len(forms(slovak)) == (1 if isinstance(english, str) else 3), english
        for form in filter(None, forms(slovak)):
            assert blanks(form) == blanks(forms(english)[0]), english


def test_the_slovak_has_slovak_quotation_marks():
    assert [slovak for _, _, slovak in translations() if '"' in "".join(forms(slovak))] == []


def test_the_extractor_sees_every_sentence_that_is_said():
    """It cannot see one that is put together before it is said."""
    seen = {forms(english)[0] for english in in_source()}
    for path in (path for path in PACKAGE.rglob("*.py") if b"_language import" in path.read_bytes()):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Call) and ast.unparse(node.func) in ("say", "say_count", "later"):
                sentence = node.args[0]
                assert not isinstance(sentence, ast.JoinedStr | ast.BinOp | ast.IfExp), f"{path}:{node.lineno}"
                assert not isinstance(sentence, ast.Constant) or sentence.value in seen, f"{path}:{node.lineno}"
