"""Times whole processes side by side."""

import statistics
import subprocess
import threading
import time
from contextlib import suppress

import psutil


def seconds(*commands):
    started = time.perf_counter()
    for command in commands:
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    return time.perf_counter() - started


def medians(runs, *contenders):
    """Alternating spreads the machine's moods over all contenders. The first round only warms the caches."""
    rounds = [[contender() for contender in contenders] for _ in range(runs + 1)][1:]
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


def peak_megabytes(command):
    """The most that the process and its children hold at once, counting shared pages once (PSS)."""
    process = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    peak, done = 0, threading.Event()

    def sample():
        nonlocal peak
        while not done.wait(0.1):
            with suppress(psutil.Error):
                sizes = (each.memory_full_info() for each in (process, *process.children(recursive=True)))
                peak = max(peak, sum(getattr(size, "pss", size.rss) for size in sizes))

    threading.Thread(target=sample, daemon=True).start()
    assert process.wait() == 0, command
    done.set()
    return peak / 1e6
