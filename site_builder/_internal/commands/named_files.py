"""The files that a check's arguments name: a file, the lists in a folder, or the matches of a glob."""

import glob
import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from site_builder._internal.base.findings import CommandError
from site_builder._internal.base.messages import say
from site_builder._internal.reading.files import real_path
from site_builder._internal.reading.guides.guide_file import is_a_guide
from site_builder._internal.reading.loading import TABLE_SUFFIXES, YAML_SUFFIXES


class OnlyGuidesError(CommandError):
    """Each file that was named is a guide."""


class NamedFiles(NamedTuple):
    lists: list[Path]
    passed_over: list[Path]


def named_files(names: Iterable[str], others: Iterable[Path] = ()) -> NamedFiles:
    """`others` have another part in the run, such as a decision that lies beside the lists."""
    # A shell's glob, or the pre-commit hook, names the guides along with the lists.
    found = [_files_at(name) for name in names if not (Path(name).is_file() and is_a_guide(Path(name)))]
    if not found:
        raise OnlyGuidesError(say("only a guide was named; name the price list, and pass the guide as --guide"))
    lists = list(dict.fromkeys(path for each in found for path in each.lists))
    other_paths = set(map(real_path, others))
    accounted_for = other_paths | set(map(real_path, lists))
    passed_over = dict.fromkeys(path for each in found for path in each.passed_over)
    return NamedFiles(
        [path for path in lists if real_path(path) not in other_paths] or lists,
        [path for path in passed_over if real_path(path) not in accounted_for],
    )


def _files_at(name: str) -> NamedFiles:
    """Finding no list is an error."""
    found = NamedFiles([], [])
    for match in _matches(name):
        if not match.is_dir():
            found.lists.append(match)
            continue
        for path in _files_in(match, set()):
            is_a_list = path.suffix.lower() in YAML_SUFFIXES + TABLE_SUFFIXES
            (found.lists if is_a_list else found.passed_over).append(path)
    found.lists[:] = [path for path in found.lists if not is_a_guide(path)]
    if not found.lists or not all(path.exists() for path in found.lists):
        hints = [say("name {path} itself to check it", path=path.as_posix()) for path in found.passed_over[:5]]
        raise CommandError(say("no price list found at {name}", name=name), *hints)
    return found


def _matches(name: str) -> list[Path]:
    if os.path.lexists(name):
        return [Path(name)]
    matches = sorted(map(Path, glob.glob(name, recursive=True)))  # noqa: PTH207 - it may be absolute
    return [path for path in matches if not path.name.startswith("~$")]


def _files_in(folder: Path, seen: set[Path]) -> Iterator[Path]:
    """Without hidden files and the lock files of open documents."""
    seen.add(here := real_path(folder))
    for path in sorted(folder.iterdir()):
        if path.name.startswith((".", "~$")):
            continue
        if not path.is_dir():
            yield path
        elif not (path.is_symlink() and (real_path(path) in seen or here.is_relative_to(real_path(path)))):
            yield from _files_in(path, seen)
