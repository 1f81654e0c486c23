import re

from tests.support.commands import run
from tests.support.paths import ROOT


def test_the_first_check_runs_as_printed(monkeypatch):
    monkeypatch.chdir(ROOT)
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    command, printed = re.search(r"```console\n\$ cenostrop (.*)\n(.*)\n", readme).groups()
    ran = run(*command.split())
    assert (ran.status, ran.out.splitlines()[0]) == (1, printed)
