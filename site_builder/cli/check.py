"""`cenostrop check`."""

import glob
import os
from argparse import Namespace
from pathlib import Path

from site_builder.checking.outcome import Outcome
from site_builder.checking.reports.report import Report
from site_builder.cli.arguments import list_facts
from site_builder.cli.common import catalogue_name, open_catalogue, print_report
from site_builder.findings import CommandError
from site_builder.parallel import map_in_parallel
from site_builder.reading.files import real_path
from site_builder.reading.loading import TABLE_SUFFIXES, YAML_SUFFIXES, load_price_lists


def run(arguments: Namespace) -> int:
    paths = list(dict.fromkeys(path for name in arguments.files for path in files_named(name)))
    catalogue = open_catalogue(arguments).usable()
    checker = catalogue.list_checker()
    options = list_facts(arguments)

    def check(path: Path) -> list[Outcome]:
        documents = load_price_lists(path, path.as_posix(), options)
        return [
            checker.check(each, catalogue.supplier(ico) if (ico := each.data.get("supplier")) else None)
            for each in documents
        ]

    outcomes = [outcome for each in map_in_parallel(check, paths, "Checking lists", worth=100) for outcome in each]
    report = Report(
        outcomes, catalogue_name(catalogue.root), strict=arguments.strict, allow_unverified=arguments.allow_unverified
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
        raise CommandError(f"no price list found at {name}")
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
