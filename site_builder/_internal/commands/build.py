"""Validates a catalogue, then writes its site."""

from pathlib import Path
from typing import NamedTuple

from site_builder._internal.base.findings import CommandError, has_errors
from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from site_builder._internal.checking.reports.report import Report
from site_builder._internal.commands.validate import report_of
from site_builder._internal.reading.files import real_path
from site_builder._internal.reading.folder import SUPPLIERS
from site_builder._internal.site.addresses import BaseUrl
from site_builder._internal.site.build import build_site
from site_builder._internal.site.context import Site
from site_builder._internal.site.runtime.folder import open_runtime


class Built(NamedTuple):
    """`pages` is None if the catalogue has errors, and then nothing was written."""

    validation: Report
    pages: int | None


def build(
    opened: OpenCatalogue,
    out: Path,
    base_url: BaseUrl,
    repository: str | None = None,
    runtime_folder: Path | None = None,
) -> Built:
    root = real_path(opened.root)
    if root.is_relative_to(real_path(out)) or real_path(out).is_relative_to(root / SUPPLIERS):
        raise CommandError(f"--out {out} would mix the site with the catalogue; choose another folder")
    if runtime_folder and real_path(runtime_folder).is_relative_to(real_path(out)):
        raise CommandError(f"--out {out} is replaced whole, so it cannot hold the runtime; choose another folder")
    runtime = open_runtime(runtime_folder, opened.root) if runtime_folder else None
    validated = opened.validate()
    report = report_of(validated, opened.root)
    if has_errors(validated.findings):
        return Built(report, None)
    catalogue = validated.catalogue
    if repository:
        catalogue = catalogue._replace(settings=catalogue.settings._replace(repository=repository.rstrip("/")))
    return Built(report, build_site(Site(catalogue, base_url, opened.today, runtime=runtime), out))
