"""The guide of each file in a run, and what the run has to say about those guides."""

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from site_builder._internal.base.findings import FILE_START, CommandError, Finding, Rule, quoted
from site_builder._internal.base.messages import say
from site_builder._internal.checking.lists.outcome import Outcome
from site_builder._internal.reading.guides.guide import Guide, GuideEntry
from site_builder._internal.reading.guides.guide_file import GuideFile, load_guide, sidecar_of
from site_builder._internal.reading.options import Options, option_name


def guides_for(lists: Iterable[Path], named: Path | None, options: Options) -> dict[str, GuideFile]:
    """By the path of each list that has one, and without the facts that an option overrules."""
    if named is None:
        sidecars = {path.as_posix(): sidecar_of(path) for path in lists}
        return {shown: _loaded(path, options) for shown, path in sidecars.items() if os.path.lexists(path)}
    if not os.path.lexists(named):
        raise CommandError(say("no guide found at {path}", path=named.as_posix()))
    return dict.fromkeys((path.as_posix() for path in lists), _loaded(named, options))


def _loaded(path: Path, options: Options) -> GuideFile:
    file = load_guide(path)
    facts = {key: value for key, value in file.guide.facts.items() if key not in options}
    return file._replace(guide=Guide(file.guide.entries, facts))


def left_unchecked(path: str, file: GuideFile) -> Outcome:
    """Read without its guide, a list could get any verdict, right or wrong."""
    message = say("the file was not checked, because its guide {path} has errors", path=file.path)
    return Outcome(path, "invalid", [Finding(Rule.FAULTY_GUIDE, path, FILE_START, message)])


def report_on_guides(guides: Mapping[str, GuideFile], outcomes: Sequence[Outcome]) -> None:
    """A guide is no list, so its findings go with the first list that it guides."""
    guided: dict[str, list[Outcome]] = {}
    for outcome in outcomes:
        if file := guides.get(outcome.path):
            guided.setdefault(file.path, []).append(outcome)
    for lists in guided.values():
        file, findings = guides[lists[0].path], lists[0].findings
        for outcome in lists:
            outcome.findings[:] = [_naming_the_guide(finding, file) for finding in outcome.findings]
        findings[:0] = file.faults
        findings += [_unused(entry, file) for entry in _unmatched(file.guide, lists)]


def _naming_the_guide(finding: Finding, file: GuideFile) -> Finding:
    """The reader takes a guide's facts for options, and a message must not send anyone to an option never given."""
    message = finding.message
    for key in file.guide.facts:
        if (option := option_name(key)) in message:
            message += " " + say("({option} comes from {key} in {path})", option=option, key=key, path=file.path)
    return replace(finding, message=message)


def _unmatched(guide: Guide, lists: list[Outcome]) -> list[GuideEntry]:
    # Nobody knows what a file that could not be read would have matched.
    if any(finding.rule in (Rule.UNREADABLE, Rule.LIMIT) for each in lists for finding in each.findings):
        return []
    used = {entry for each in lists for entry, _ in each.guided}
    return [entry for entry in guide.entries if entry not in used]


def _unused(entry: GuideEntry, file: GuideFile) -> Finding:
    message = say(
        "the guide's entry {text} matches nothing that was checked; correct it or remove it", text=quoted(entry.text)
    )
    return Finding(Rule.UNUSED_GUIDE_ENTRY, file.path, entry.place, message)
