import pytest
import yaml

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
