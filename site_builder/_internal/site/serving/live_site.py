"""Keeps what `cenostrop serve` shows in step with the catalogue and the templates."""

import traceback
from collections.abc import Callable, Collection
from datetime import date
from pathlib import Path

from site_builder._internal.base.findings import CommandError, printable
from site_builder._internal.base.resources import TEMPLATES
from site_builder._internal.checking.catalogue.revalidation import Revalidation
from site_builder._internal.checking.reports.text import finding_line
from site_builder._internal.model.catalogue import Catalogue
from site_builder._internal.model.period import today_in_bratislava
from site_builder._internal.reading.files import real_path
from site_builder._internal.reading.folder import NATIONAL_FILES, SUPPLIERS
from site_builder._internal.reading.values.networks import NETWORKS
from site_builder._internal.site.addresses import BaseUrl
from site_builder._internal.site.context import Site
from site_builder._internal.site.layout import SEARCH_FOLDER, unstamped
from site_builder._internal.site.runtime.folder import Runtime
from site_builder._internal.site.serving.on_demand import OnDemand, forget_templates
from site_builder._internal.site.serving.preview import Preview

_READ = {*NATIONAL_FILES, NETWORKS, SUPPLIERS}


class LiveSite:
    """No fault in a file that is being edited stops the server: the last good site stays, with the fault above it."""

    def __init__(
        self,
        root: Path,
        today: date | None,
        server: Preview,
        tell: Callable[[str], None],
        show_errors: Callable[[str], None],
        runtime: Runtime | None = None,
    ) -> None:
        self._runtime = runtime
        self._tell = tell
        self._show_errors = show_errors
        self._root = root
        self._fixed_day = today
        self._server = server
        self._validation = Revalidation(root)
        self._day: date | None = None
        self._shown: OnDemand | None = None
        self._confirmed: Site | None = None
        self._earlier: Site | None = None
        self._last_good: dict[str, bytes] = {}
        server.files = self._file

    def update(self, changed: Collection[Path]) -> None:
        """With nothing changed, goes on with whatever checking is left."""
        today = self._fixed_day or today_in_bratislava()
        # The catalogue's folder may be a repository's, with a built site or this command's own log in it.
        in_catalogue = [path for path in _within(self._root, changed) if _READ.issuperset(path.parts[:1])]
        in_templates = _within(TEMPLATES, changed)
        is_edited, self._day = bool(in_catalogue or in_templates) or today != self._day, today
        if not is_edited and self._validation.is_confirmed:
            return
        if in_templates:
            forget_templates(in_templates)
        if in_templates or any(path.parts[:1] != (SUPPLIERS,) for path in in_catalogue):
            self._earlier = None
        try:
            validated = self._validation.validate(in_catalogue, today)
            # A large catalogue's warnings would bury them.
            if errors := [finding for finding in validated.findings if finding.is_error]:
                self._fall_back("\n".join(map(finding_line, errors)))
                return
            if is_edited:
                self._show_edit(validated.catalogue, today)
        except Exception as error:
            self._fall_back(_described(error))
            return
        if self._shown and self._validation.is_confirmed:
            self._confirmed = self._shown.site

    def report_unwatched(self, error: Exception) -> None:
        """Before the first update there is no site to keep up, so the command ends."""
        message = f"Edits cannot be watched: {_reason(error)}"
        if self._day is None:
            raise CommandError(message) from error
        self._fall_back(f"{message}. Trying again.")

    def _show_edit(self, catalogue: Catalogue, today: date) -> None:
        self._earlier = Site(catalogue, BaseUrl.parse(self._server.address), today, self._earlier, self._runtime)
        self._server.findings = ""
        self._show(self._earlier)
        self._tell("Built the site.")

    def _show(self, site: Site) -> None:
        self._shown = OnDemand(site)
        self._server.builds += 1

    def _fall_back(self, findings: str) -> None:
        if self._shown and self._confirmed and self._shown.site is not self._confirmed:
            self._show(self._confirmed)
        self._report(findings)

    def _report(self, findings: str) -> None:
        if findings != self._server.findings:
            self._server.findings = findings
            self._show_errors(findings)
            self._tell("The build failed; the last good site is still served.")

    def _file(self, name: str) -> bytes | None:
        name = unstamped(name)
        try:
            content = self._shown.file(name) if self._shown else None
        except Exception as error:
            self._report(_described(error))
            return self._last_good.get(name)
        # The index's files are named after their content, so they would pile up with each edit.
        if content is not None and not name.startswith(f"{SEARCH_FOLDER}/"):
            self._last_good[name] = content
        return content


def _within(folder: Path, paths: Collection[Path]) -> list[Path]:
    folder = real_path(folder)
    return [path.relative_to(folder) for path in paths if path.is_relative_to(folder)]


def _reason(error: Exception) -> str:
    if isinstance(error, OSError) and error.filename:
        return printable(f"{error.filename}: {error.strerror}")
    return printable(str(error))


def _described(error: Exception) -> str:
    if isinstance(error, CommandError):
        return "\n".join(map(printable, error.args))
    if isinstance(error, OSError) and error.filename:
        return _reason(error)
    # Jinja puts the lines of templates into the traceback, and they are all that their author needs.
    frames = traceback.extract_tb(error.__traceback__)
    in_templates = [frame for frame in frames if Path(frame.filename).is_relative_to(TEMPLATES)]
    return "".join([*traceback.format_list(in_templates or frames[-1:]), *traceback.format_exception_only(error)])
