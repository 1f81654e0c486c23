import os
import pty
import signal
import subprocess
import sys
from contextlib import suppress

import pytest

from site_builder._internal.base.findings import CommandError
from site_builder._internal.base.parallel import map_in_parallel
from tests.benchmarks.national import generate


def test_progress_shows_on_a_terminal_and_not_in_a_log(tmp_path):
    command = [sys.executable, "-m", "site_builder", "validate", "--catalogue", generate(tmp_path / "catalogue", 24)]
    screen, terminal = pty.openpty()
    shown = b""
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=terminal, env=os.environ | {"TERM": "xterm"}):
        os.close(terminal)
        # Linux ends a terminal's output with an error.
        with suppress(OSError), os.fdopen(screen, "rb", buffering=0) as output:
            while more := output.read(4096):
                shown += more
    assert b"Checking suppliers" in shown
    assert subprocess.run(command, capture_output=True, check=True).stderr == b""


@pytest.mark.skipif(sys.platform != "linux" or len(os.sched_getaffinity(0)) < 2, reason="work is not forked here")
def test_a_killed_worker_is_an_error_of_the_command():
    with pytest.raises(CommandError, match="Counting: one of the processes was killed"):
        map_in_parallel(lambda _: os.kill(os.getpid(), signal.SIGKILL), range(4), "Counting", worth=2)


def test_work_may_itself_be_parallel():
    def row(first):
        return map_in_parallel(lambda second: first * second, range(3), "Inner", worth=2)

    assert map_in_parallel(row, range(6), "Outer", worth=2) == [[0, first, 2 * first] for first in range(6)]
