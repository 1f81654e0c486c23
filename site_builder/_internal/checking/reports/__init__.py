"""One module for each format of report; each has `render(report) -> str`."""

from importlib import import_module

from site_builder._internal.base.messages import speaking
from site_builder._internal.checking.reports.report import Report


def rendered(report: Report, format_name: str) -> str:
    """In the language that the report was made in. Only this format's module is loaded, since HTML needs Jinja."""
    module = import_module(f"{__name__}.{format_name}")
    with speaking(report.language):
        return str(module.render(report))
