"""`serve` as a process with its real watcher, through what a long day of editing brings."""

import re
import shutil
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

import pytest

from tests.support.catalogues import one_tariff

PAGE = "en/decisions/0001-2020-P/"


def until(condition):
    deadline = time.monotonic() + 20
    while not (result := condition()):
        assert time.monotonic() < deadline, "serve did not follow"
        time.sleep(0.02)
    return result


class Server:
    def __init__(self, fictional, process, log):
        self._fictional, self._process, self._log = fictional, process, log
        self._address = until(lambda: re.search(r"http://127\.0\.0\.1:\d+/", self.said()))[0]

    def said(self):
        return self._log.read_text(encoding="utf-8")

    def get(self, path):
        """Empty for a page that is not there."""
        with suppress(HTTPError), build_opener(ProxyHandler({})).open(self._address + path, timeout=20) as response:
            return response.read().decode()
        return ""

    def shows(self, price):
        return until(lambda: price in self.get(PAGE))

    def edit(self, price):
        self._fictional.decision(tariffs=one_tariff(price))
        assert self.shows(price)

    def megabytes(self):
        return int(re.search(r"VmRSS:\s+(\d+)", Path(f"/proc/{self._process.pid}/status").read_text())[1]) / 1024


@contextmanager
def serving(fictional, log):
    fictional.decision()
    command = [sys.executable, "-m", "site_builder", "serve", "--port", "0", *fictional.option]
    with log.open("wb") as output, subprocess.Popen(command, stdout=output, stderr=output) as process:
        try:
            yield Server(fictional, process, log)
        finally:
            process.terminate()


@pytest.mark.skipif(sys.platform != "linux", reason="memory is read from /proc")
def test_memory_reaches_a_plateau(fictional, tmp_path):
    with serving(fictional, tmp_path / "log") as server:
        sizes = []
        for step in range(1, 101):
            server.edit(f"0.04{step:03}1")
            sizes.append(server.megabytes())
    assert max(sizes[70:]) - max(sizes[:40]) < 6


@pytest.mark.parametrize("is_slow", [False, True])
@pytest.mark.parametrize("how", ["deleted", "moved away"])
@pytest.mark.parametrize("folder", [".", "suppliers"])
def test_it_follows_a_folder_that_is_replaced(fictional, tmp_path, folder, how, is_slow):
    replaced = fictional.root / folder
    fictional.decision(tariffs=one_tariff("0.0411"))
    new = shutil.copytree(replaced, tmp_path / "new")
    with serving(fictional, tmp_path / "log") as server:
        said = server.said()
        if how == "deleted":
            shutil.rmtree(replaced)
        else:
            replaced.rename(tmp_path / "old")
        if is_slow:
            until(lambda: server.said() != said)
        shutil.copytree(new, replaced)
        assert server.shows("0.0411")
        server.edit("0.0422")
        assert '"findings": ""' in server.get(".preview/status")
        assert 'File "' not in server.said()
