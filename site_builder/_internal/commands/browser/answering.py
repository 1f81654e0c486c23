"""Writes the visitor's answers to the guides that `check` would find."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from site_builder._internal.base.findings import CommandError, quoted
from site_builder._internal.base.messages import say
from site_builder._internal.commands.answering import keep_answer
from site_builder._internal.reading.guides.answers import typed_fact
from site_builder._internal.reading.guides.guide_file import load_guide, sidecar_of
from site_builder._internal.reading.scalars import BadValueError


def guided(
    lists: Sequence[Path], guides: Sequence[Path], answers: Iterable[Mapping[str, Any]]
) -> tuple[Path | None, list[Path]]:
    """The guide for all the lists, unless each has its own, and the guides that now hold an answer."""
    common = next((guide for guide in guides if guide not in map(sidecar_of, lists)), None)
    if common and len(guides) > 1:
        sample = sidecar_of(lists[0]).name
        raise CommandError(say("choose one guide, or name each after its list, such as {name}", name=sample))
    answered = []
    for answer in answers:
        path = common or sidecar_of(Path(answer["file"]))
        # The check reports a faulty guide.
        if path.exists() and load_guide(path).faults:
            continue
        if faults := keep_answer(path, answer["guide"]):
            opening = say("the answer {text} does not fit the guide", text=quoted(answer["label"]))
            raise CommandError(opening, *(fault.message for fault in faults))
        answered.append(path)
    return common, list(dict.fromkeys(answered))


def typed_answer(fact: str, text: str) -> dict[str, object]:
    try:
        return {"label": text.strip(), "guide": typed_fact(fact, text)}
    except BadValueError as error:
        return {"error": str(error)}
