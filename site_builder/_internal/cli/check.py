"""`cenostrop check`."""

import os
from argparse import Namespace
from pathlib import Path

from site_builder._internal.base.findings import CommandError
from site_builder._internal.base.messages import say
from site_builder._internal.checking.reports import rendered
from site_builder._internal.cli.arguments import list_facts
from site_builder._internal.cli.asking import ask_and_check
from site_builder._internal.cli.common import open_catalogue, print_report, tell
from site_builder._internal.commands.check import CheckRequest, CheckRun
from site_builder._internal.commands.named_files import OnlyGuidesError
from site_builder._internal.reading.files import real_path

_REPORT_MARKS = (b"(Cenostrop ", b'"catalogue": {', b'<testsuite name="cenostrop"')


def run(arguments: Namespace) -> int:
    out: Path | None = arguments.out
    if out:
        _refuse_to_replace(out, [*map(Path, arguments.files), *arguments.decisions, *filter(None, [arguments.guide])])
    request = CheckRequest(
        names=arguments.files,
        facts=list_facts(arguments),
        decisions=arguments.decisions,
        sheets=arguments.sheets,
        strict=arguments.strict,
        allow_unverified=arguments.allow_unverified,
        report_file=out,
        guide=arguments.guide,
    )
    try:
        check_run = CheckRun(open_catalogue(arguments).usable(), request)
    except OnlyGuidesError:
        # The hook is given the files of a commit, and a commit may change nothing but a guide.
        if not os.environ.get("PRE_COMMIT"):
            raise
        tell(say("Only a guide has changed, so no list was checked."))
        return 0
    report = ask_and_check(check_run, request.guide) if arguments.ask else check_run.report()
    if out is None:
        return print_report(report, arguments.format)
    out.write_text(rendered(report, arguments.format), encoding="utf-8", errors="backslashreplace")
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
