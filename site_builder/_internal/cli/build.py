"""`cenostrop build`."""

from argparse import Namespace

from site_builder._internal.base.findings import CommandError, has_errors
from site_builder._internal.checking.reports.report import counted
from site_builder._internal.cli.common import open_catalogue, print_report, tell
from site_builder._internal.cli.validate import report_of
from site_builder._internal.reading.files import real_path
from site_builder._internal.reading.folder import SUPPLIERS
from site_builder._internal.site.addresses import BaseUrl
from site_builder._internal.site.build import build_site
from site_builder._internal.site.context import Site


def run(arguments: Namespace) -> int:
    base_url = BaseUrl.parse(arguments.base_url)
    opened = open_catalogue(arguments)
    root, out = real_path(opened.root), real_path(arguments.out)
    if root.is_relative_to(out) or out.is_relative_to(root / SUPPLIERS):
        raise CommandError(f"--out {arguments.out} would mix the site with the catalogue; choose another folder")
    validated = opened.validate()
    if has_errors(validated.findings):
        status = print_report(report_of(validated, opened.root), "text")
        tell(f"The catalogue has errors, so {arguments.out} is left as it was.")
        return status
    catalogue = validated.catalogue
    if arguments.repository:
        settings = catalogue.settings._replace(repository=arguments.repository.rstrip("/"))
        catalogue = catalogue._replace(settings=settings)
    pages = build_site(Site(catalogue, base_url, opened.today), arguments.out)
    warnings = (
        f" `cenostrop validate` lists {counted(len(validated.findings), 'warning')}." if validated.findings else ""
    )
    tell(f"Wrote {pages} pages to {arguments.out}.{warnings}")
    return 0
