"""`cenostrop check`."""

import glob
import os
from argparse import Namespace
from pathlib import Path

from site_builder._check_files import check_files
from site_builder._language import say, spoken_language
from site_builder.checking.reports.report import Report
from site_builder.cli.arguments import list_facts
from site_builder.cli.common import catalogue_name, open_catalogue, print_report
from site_builder.findings import CommandError
from site_builder.reading.files import real_path
from site_builder.reading.loading import TABLE_SUFFIXES, YAML_SUFFIXES


def run(arguments: Namespace) -> int:
    paths = list(dict.fromkeys(path for name in arguments.files for path in files_named(name)))
    catalogue = open_catalogue(arguments).usable()
    sheets, decisions = getattr(arguments, "sheets", []), getattr(arguments, "decisions", [])
    outcomes, own = check_files(catalogue, paths, list_facts(arguments), sheets, decisions)
    report = Report(
        outcomes,
        catalogue_name(catalogue.root),
        strict=arguments.strict,
        allow_unverified=arguments.allow_unverified,
        own_decisions=tuple(own),
        language=spoken_language(),
        day=catalogue.today,
    )
    return print_report(report, arguments.format)


def files_named(name: str) -> list[Path]:
    """The file, the lists in the folder, or the matches of the glob. Finding none is an error."""
    if os.path.lexists(name):
        found = _lists_in(Path(name), set()) if Path(name).is_dir() else [Path(name)]
    else:
        matches = sorted(map(Path, glob.glob(name, recursive=True)))  # noqa: PTH207 - it may be absolute
        found = [path for match in matches for path in (_lists_in(match, set()) if match.is_dir() else [match])]
        found = [path for path in found if not path.name.startswith("~$")]
    if not found or not all(path.exists() for path in found):
        raise CommandError(say("no price list found at {name}", name=name))
    return found


def _lists_in(folder: Path, seen: set[Path]) -> list[Path]:
    """Hidden files and the lock files of an open workbook are no lists."""
    seen.add(here := real_path(folder))
    found = []
    for path in sorted(folder.iterdir()):
        if path.name.startswith((".", "~$")):
            continue
        if path.is_dir():
            is_loop = path.is_symlink() and (real_path(path) in seen or here.is_relative_to(real_path(path)))
            found += [] if is_loop else _lists_in(path, seen)
        elif path.suffix.lower() in YAML_SUFFIXES + TABLE_SUFFIXES:
            found.append(path)
    return found
