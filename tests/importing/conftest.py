from datetime import date

import pytest
import yaml

from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from site_builder._internal.importing.drafts.drafting import draft_file
from tests.support.commands import run


class Drafted:
    def __init__(self, ran):
        self.status, self.text, self.err = ran
        self.marks = [line for line in self.text.splitlines() if "# REVIEW" in line]

    @property
    def data(self):
        return yaml.load(self.text, yaml.BaseLoader)

    def marked(self, key):
        return " ".join(line for line in self.marks if line.lstrip(" -").startswith(key))


@pytest.fixture
def draft(tmp_path, fictional):
    def write_and_import(content, *options, name="document.txt"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return Drafted(run("import", tmp_path / name, *fictional.option, *options))

    return write_and_import


@pytest.fixture
def drafted(fictional):
    return lambda text, **more: draft_file(
        text if isinstance(text, bytes) else text.encode(), OpenCatalogue(fictional.root, date(2026, 1, 1)), **more
    )
