"""Says what a catalogue lacks on a day, what ends soon, and what it cannot vouch for."""

from datetime import date
from pathlib import Path

from site_builder._internal.base.resources import PACKAGED_CATALOGUE
from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from site_builder._internal.checking.status import status_of
from site_builder._internal.site.render.wording import wording_of
from site_builder._internal.site.status_rows import Section, StatusWriter


def status(opened: OpenCatalogue, day: date) -> list[Section]:
    """A company's faulty files do not stop it, since it is wanted most while drafts are open."""
    catalogue, findings, _ = opened.usable().validate()
    faulty = {Path(finding.path).relative_to(opened.root).as_posix() for finding in findings if finding.is_error}
    # The packaged catalogue is not the one to edit, so its rows speak of a clone's.
    folder = "catalogue" if opened.root == PACKAGED_CATALOGUE else opened.root.as_posix()
    return StatusWriter(wording_of("en"), date.isoformat, folder).sections(status_of(catalogue, day, faulty))
