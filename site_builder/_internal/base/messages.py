"""Messages in the reader's language. The English sentence stays in the code; sk.po holds the Slovak."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import date
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Literal, Protocol, runtime_checkable

Language = Literal["sk", "en"]
LANGUAGES: tuple[Language, ...] = ("sk", "en")
SLOVAK_FILE = Path(__file__).with_name("sk.po")

_spoken: ContextVar[Language] = ContextVar("language", default="en")


@runtime_checkable
class Worded(Protocol):
    """A value that has its own words in each language."""

    def in_words(self) -> str: ...


def later(sentence: str) -> str:
    """Marks a constant for translation; `say` it where it is used."""
    return sentence


# The values that English shows as files spell them.
_TERMS = {
    later("gas"),
    later("electricity"),
    later("household"),
    later("small-business"),
    later("social-services"),
    later("apartment-building"),
    later("supply"),
    later("supply-and-network"),
    later("days-of-month"),
    later("days-of-year"),
    later("EUR/month"),
    later("error"),
    later("warning"),
}
# These blanks hold a user's own text or a file's key, which may happen to be spelt like a term.
_VERBATIM = ("name", "path", "text", "key", "addition")


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    token = _spoken.set(language)
    try:
        yield
    finally:
        _spoken.reset(token)


def spoken_language() -> Language:
    return _spoken.get()


def say(sentence: str, /, **blanks: object) -> str:
    """The sentence with its {blanks} filled. Pass amounts, days and periods as values, not as text.

    Slovak has another word for a tariff of electricity. A `market` or a `commodity` among the blanks, even one that
    the sentence does not show, picks the entry that has the commodity as its msgctxt, if there is one.
    """
    commodity = getattr(blanks.get("market"), "commodity", blanks.get("commodity"))
    return _filled(translated(sentence, commodity), blanks)


def say_count(one: str, many: str, count: int, /, **blanks: object) -> str:
    """As `say`, in the form that {count} calls for. Slovak has one for 1, one for 2 to 4, and one for the rest."""
    if spoken_language() == "sk" and (forms := _slovak().get((None, one))):
        sentence = forms[0 if count == 1 else 1 if 2 <= count <= 4 else 2]
    else:
        sentence = one if count == 1 else many
    return _filled(sentence, {"count": count, **blanks})


def translated(sentence: str, context: object = None) -> str:
    if spoken_language() == "en":
        return sentence
    return (_slovak().get((context, sentence)) or _slovak().get((None, sentence)) or [sentence])[0]


def written(value: object) -> str:
    if spoken_language() == "en":
        return format(value, "f") if isinstance(value, Decimal) else str(value)
    match value:
        case Decimal():
            return format(value, "f").replace(".", ",")
        case int() if value >= 10_000:
            return f"{value:,}".replace(",", " ")
        case date():
            return f"{value.day}. {value.month}. {value.year}"
        case str() if value in _TERMS:
            return translated(value)
        case Worded():
            return value.in_words()
    return str(value)


def with_workbook_numbers(message: str) -> str:
    """A workbook keeps a number apart from how it is shown, and a Slovak one shows a quoted 0.2 as 0,2."""
    return re.sub(r"(„-?[0-9]+)\.(?=[0-9]+(?![0-9.,]))", r"\1,", message) if spoken_language() == "sk" else message


def _filled(sentence: str, blanks: Mapping[str, object]) -> str:
    return sentence.format_map({name: each if name in _VERBATIM else written(each) for name, each in blanks.items()})


@cache
def _slovak() -> Mapping[tuple[object, str], Sequence[str]]:
    """The forms of each message, by its context and its English."""
    from babel.messages.pofile import read_po

    with SLOVAK_FILE.open("rb") as file:
        messages = [message for message in read_po(file) if message.id and message.string]
    return {(message.context, _forms(message.id)[0]): _forms(message.string) for message in messages}


def _forms(text: str | Sequence[str] | None) -> Sequence[str]:
    return [text] if isinstance(text, str) else text or []
