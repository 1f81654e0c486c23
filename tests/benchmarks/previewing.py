"""From saving a file to being served the page that shows it: `cenostrop serve` and Hugo's server."""

import random
import socket
import time
from contextlib import contextmanager, suppress
from urllib.request import ProxyHandler, build_opener

import psutil

from tests.benchmarks.measuring import QUIET

_PATIENCE_SECONDS = 180
_open = build_opener(ProxyHandler({})).open


@contextmanager
def server(command, first_page):
    """Yields its address once it serves `first_page`."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    process = psutil.Popen([*command, "--port", str(port)], **QUIET)
    try:
        address = f"http://127.0.0.1:{port}/"
        wait_for(lambda: fetch(address + first_page))
        yield address
    finally:
        for each in (*process.children(recursive=True), process):
            each.terminate()
        process.wait()


def fetch(address):
    with suppress(OSError), _open(address, timeout=_PATIENCE_SECONDS) as response:
        return response.read().decode()
    return ""


def wait_for(condition):
    deadline = time.perf_counter() + _PATIENCE_SECONDS
    while not condition():
        assert time.perf_counter() < deadline, "the server never showed it"
        time.sleep(0.02)


class Edit:
    """Each call puts a word that it has not used yet before `anchor` in the file, and times it onto `page`.

    With `then`, the time runs on until that page too is served: for one that is made anew but need not show the word.
    """

    def __init__(self, file, anchor):
        self.file, self.anchor = file, anchor
        self.original = file.read_text(encoding="utf-8")
        assert anchor in self.original, (file, anchor)

    def __call__(self, page, then=None):
        # Hugo gathers changes on a clock of its own, which a steady pace would always meet at the same point.
        time.sleep(0.5 + random.random() / 2)
        word = f"Edit{time.time_ns()}"
        started = time.perf_counter()
        self.file.write_text(self.original.replace(self.anchor, f"{word} {self.anchor}", 1), encoding="utf-8")
        wait_for(lambda: word in fetch(page))
        assert then is None or fetch(then), then
        return time.perf_counter() - started

    def undo(self):
        self.file.write_text(self.original, encoding="utf-8")
