"""`cenostrop build`."""

from argparse import Namespace

from site_builder._internal.checking.reports.report import counted
from site_builder._internal.cli.common import open_catalogue, print_report, tell
from site_builder._internal.commands.build import build
from site_builder._internal.site.addresses import BaseUrl


def run(arguments: Namespace) -> int:
    base_url = BaseUrl.parse(arguments.base_url)
    validation, pages = build(
        open_catalogue(arguments), arguments.out, base_url, arguments.repository, arguments.runtime
    )
    if pages is None:
        status = print_report(validation, "text")
        tell(f"The catalogue has errors, so {arguments.out} is left as it was.")
        return status
    warnings = len(validation.findings)
    remark = f" `cenostrop validate` lists {counted(warnings, 'warning')}." if warnings else ""
    tell(f"Wrote {pages} pages to {arguments.out}.{remark}")
    return 0
