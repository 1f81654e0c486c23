"""Times whole processes side by side."""

import resource
import statistics
import subprocess
import threading
import time
from contextlib import suppress
from typing import NamedTuple

import psutil

QUIET = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}


class Run(NamedTuple):
    seconds: float
    cpu_seconds: float


def seconds(*commands):
    started = time.perf_counter()
    for command in commands:
        subprocess.run(command, check=True, **QUIET)
    return time.perf_counter() - started


def medians(runs, *contenders, warm_up=1):
    """Alternating spreads the machine's moods over all contenders."""
    rounds = [[contender() for contender in contenders] for _ in range(warm_up + runs)][warm_up:]
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


def read_into_cache(folder):
    """The system may drop files that have lain unread for a few minutes, and the next run would wait for the disk."""
    for path in folder.rglob("*"):
        if path.is_file():
            path.read_bytes()


def timed(command):
    cpu_before = _cpu_of_children()
    return Run(seconds(command), _cpu_of_children() - cpu_before)


def peak_megabytes(command):
    """The most memory that the process and its children hold at once, counting shared pages once (PSS)."""
    peak, done = 0, threading.Event()

    def sample():
        nonlocal peak
        # Reading PSS would slow a large process, so it is done only when the cheap figure has moved.
        last_resident = 0
        while not done.wait(0.1):
            with suppress(psutil.Error):
                family = [process, *process.children(recursive=True)]
                resident = sum(each.memory_info().rss for each in family)
                if resident > peak and abs(resident - last_resident) > 0.02 * resident:
                    last_resident = resident
                    sizes = (each.memory_full_info() for each in family)
                    peak = max(peak, sum(getattr(size, "pss", size.rss) for size in sizes))

    process = psutil.Popen(command, **QUIET)
    threading.Thread(target=sample, daemon=True).start()
    status = process.wait()
    done.set()
    assert status == 0, command
    return peak / 1e6


def _cpu_of_children():
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def row(work, figure, most, unit, detail=""):
    """Prints a line of the table in docs/performance.md."""
    verdict = "met" if figure <= most else "MISSED"
    print(f"| {work} | {figure:.2f} {unit} | {most} {unit} | {verdict} | {detail} |", flush=True)
