"""`cenostrop check`."""

from argparse import Namespace
from pathlib import Path

from site_builder._internal.base.findings import CommandError
from site_builder._internal.base.messages import say, spoken_language
from site_builder._internal.checking.reports.report import Report
from site_builder._internal.cli.arguments import list_facts
from site_builder._internal.cli.common import _rendered, catalogue_name, open_catalogue, print_report, tell
from site_builder._internal.commands.check import check_files
from site_builder._internal.commands.named_files import named_files
from site_builder._internal.reading.files import real_path

_REPORT_MARKS = (b"(Cenostrop ", b'"catalogue": {', b'<testsuite name="cenostrop"')


def run(arguments: Namespace) -> int:
    sheets, decisions = getattr(arguments, "sheets", []), getattr(arguments, "decisions", [])
    out: Path | None = getattr(arguments, "out", None)
    if out:
        _refuse_to_replace(out, [*map(Path, arguments.files), *decisions])
    files = named_files(arguments.files, [*decisions, *filter(None, [out])])
    catalogue = open_catalogue(arguments).usable()
    outcomes, own = check_files(catalogue, files.lists, list_facts(arguments), sheets, decisions)
    report = Report(
        outcomes,
        catalogue_name(catalogue.root),
        strict=arguments.strict,
        allow_unverified=arguments.allow_unverified,
        own_decisions=tuple(own),
        language=spoken_language(),
        day=catalogue.today,
        not_read=tuple(path.as_posix() for path in files.passed_over),
    )
    if out is None:
        return print_report(report, arguments.format)
    out.write_text(_rendered(report, arguments.format), encoding="utf-8", errors="backslashreplace")
    tell(report.totals + " " + say("The report is in {path}.", path=out.as_posix()))
    return report.exit_status


def _refuse_to_replace(out: Path, inputs: list[Path]) -> None:
    """A slip in --out must not cost anyone their price list."""
    if real_path(out) in map(real_path, inputs) or (out.exists() and not _may_be_a_report(out)):
        raise CommandError(say("--out would replace {path}, which is no report", path=out.as_posix()))


def _may_be_a_report(path: Path) -> bool:
    """Every format of report names the catalogue that it used."""
    if not path.is_file():
        return True
    content = path.read_bytes().replace(b"\0", b"")
    return not content or any(mark in content for mark in _REPORT_MARKS)


def files_named(name: str) -> list[Path]:
    """The file, the lists in the folder, or the matches of the glob. Finding none is an error."""
    return named_files([name]).lists
