"""Messages in the reader's language. The English sentence stays in the code; locale/sk.po holds the Slovak."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import date
from decimal import Decimal
from functools import cache
from pathlib import Path

from site_builder.model.money import plain
from site_builder.model.period import Period
from site_builder.model.terms import Language

_spoken: ContextVar[Language] = ContextVar("language", default="en")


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
    """The sentence with its {blanks} filled. Pass amounts, days and periods as values, not as text."""
    return _form_of(sentence, 0).format_map({name: written(value) for name, value in blanks.items()})


def say_count(one: str, many: str, count: int, /, **blanks: object) -> str:
    """As `say`, in the form that {count} calls for. Slovak has one for 1, one for 2 to 4, and one for the rest."""
    if spoken_language() == "sk" and one in _slovak():
        sentence = _form_of(one, 0 if count == 1 else 1 if 2 <= count <= 4 else 2)
    else:
        sentence = one if count == 1 else many
    return sentence.format_map({name: written(value) for name, value in {"count": count, **blanks}.items()})


def later(sentence: str) -> str:
    """Marks a constant for translation; `say` it where it is used."""
    return sentence


def written(value: object) -> str:
    is_slovak = spoken_language() == "sk"
    if isinstance(value, Decimal):
        return plain(value).replace(".", ",") if is_slovak else plain(value)
    if isinstance(value, date) and is_slovak:
        return f"{value.day}. {value.month}. {value.year}"
    if isinstance(value, Period):
        return say("{first} to {last}", first=value.first, last=value.last)
    return str(value)


def _form_of(sentence: str, form: int) -> str:
    return _slovak()[sentence][form] if spoken_language() == "sk" and sentence in _slovak() else sentence


@cache
def _slovak() -> Mapping[str, Sequence[str]]:
    from babel.messages.pofile import read_po

    with (Path(__file__).parent / "locale" / "sk.po").open("rb") as file:
        messages = [message for message in read_po(file) if message.id and message.string]
    return {_forms(message.id)[0]: _forms(message.string) for message in messages}


def _forms(text: str | Sequence[str] | None) -> Sequence[str]:
    return [text] if isinstance(text, str) else text or []
