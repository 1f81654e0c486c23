"""Says in Markdown how a catalogue differs from the one at a git revision."""

from pathlib import Path
from tempfile import TemporaryDirectory

from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from site_builder._internal.diffing.report import describe
from site_builder._internal.diffing.revision import copy_at_revision
from site_builder._internal.reading.folder import SETTINGS_FILE


def diff(opened: OpenCatalogue, revision: str) -> str:
    with TemporaryDirectory() as folder:
        copy_at_revision(opened.root, revision, Path(folder))
        existed = Path(folder, SETTINGS_FILE).exists()
        old = OpenCatalogue(Path(folder), opened.today).validate().catalogue if existed else None
    new, findings, _ = opened.validate()
    faulty = {Path(finding.path).relative_to(opened.root).as_posix() for finding in findings if finding.is_error}
    return "\n".join(describe(old or new._replace(suppliers=(), networks=()), new, revision, faulty))
