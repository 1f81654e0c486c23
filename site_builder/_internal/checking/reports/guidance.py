"""What every format of report says of a file's guide: the entries that it used, and the answers that it lacks."""

from collections.abc import Iterator
from pathlib import Path

from site_builder._internal.base.findings import Question, printable
from site_builder._internal.base.messages import say
from site_builder._internal.checking.lists.outcome import Outcome
from site_builder._internal.checking.reports.report import Report, entries_used
from site_builder._internal.reading.guides.choices import meaning_in_words
from site_builder._internal.reading.guides.entries import as_written
from site_builder._internal.reading.guides.guide import GuideEntry
from site_builder._internal.reading.guides.guide_file import sidecar_of
from site_builder._internal.reading.key_words import fact_in_words, in_words
from site_builder._internal.writing.guide_text import guide_lines


def guide_path(report: Report, path: str) -> str:
    """Where the answers about that list go."""
    file = report.guides.get(path)
    return file.path if file else sidecar_of(Path(path)).as_posix()


def used(report: Report, lists: list[Outcome]) -> list[str]:
    """Of one file's guide, each fact and each entry that matched."""
    file = report.guides.get(lists[0].path)
    facts = [f"{in_words([key])}: {fact_in_words(value)}" for key, value in (file.guide.facts if file else {}).items()]
    return facts + [f"{_in_words(entry)} ({place})" for entry, place in entries_used(lists).items()]


def _in_words(entry: GuideEntry) -> str:
    text = say('"{text}"', text=entry.text)
    if entry.meaning:
        return say("{text} is read as: {key}", text=text, key=meaning_in_words(as_written(entry)["as"]))
    if entry.is_picture:
        return say("the picture {text} is set aside: {name}", text=entry.text, name=entry.why)
    return say("{text} is set aside: {name}", text=text, name=entry.why)


def how_to_answer(report: Report, path: str) -> str:
    return say(
        "To answer, check again with --ask, or paste the lines of the right answer into {path}. "
        "If that file already has the first line, put the others under it.",
        path=guide_path(report, path),
    )


def choices(question: Question) -> Iterator[tuple[str, list[str]]]:
    """Each answer's label, and its lines to paste."""
    for number, answer in enumerate(question.answers, start=1):
        yield f"{number}. {answer.label}", guide_lines(answer.guide)
    if question.fact:
        yield say("Write the value in place of the dots."), guide_lines({"facts": {question.fact: "..."}})


def lines_to_paste(question: Question) -> Iterator[str]:
    """They are not indented, and a label is a comment, so that any answer can be pasted as it stands."""
    for label, lines in choices(question):
        yield from map(printable, [f"# {label}", *lines])
