"""Runs work that cannot be interrupted, such as PDFium's, in a process that ends itself past its bounds."""

import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from multiprocessing import current_process, get_context, parent_process
from typing import Any, Generic, NamedTuple, TypeVar

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError, UnreadableError
from site_builder._internal.base.messages import say, speaking, spoken_language

Item = TypeVar("Item")

_OUT_OF_TIME, _OUT_OF_MEMORY = 90, 91
_SECONDS_BETWEEN_LOOKS = 0.005


class Bounds(NamedTuple):
    """Processor time for each item, and memory for all. `task` ends the name of either limit."""

    seconds: int
    memory_bytes: int
    task: str


def within_bounds(work: Callable[[], Iterator[Item]], bounds: Bounds) -> list[Item]:
    """What `work` yields. Its UnreadableError is raised here, and a crash becomes one."""
    # A browser has no processes, and its page ends the whole worker instead. A worker of a caller's own pool may
    # start none, so it goes without bounds.
    if sys.platform == "emscripten" or current_process().daemon:
        return list(work())
    context = get_context("fork") if sys.platform == "linux" else get_context("spawn")
    receiver, sender = context.Pipe(duplex=False)
    process = context.Process(target=_Worker(work, bounds, sender).run, daemon=True)
    process.start()
    sender.close()
    try:
        result: list[Item] | UnreadableError = receiver.recv()
    except (EOFError, OSError):
        process.join()
        raise _why_it_ended(process.exitcode, bounds) from None
    finally:
        process.kill()
        process.join()
        receiver.close()
    if isinstance(result, UnreadableError):
        raise result
    return result


def _why_it_ended(status: int | None, bounds: Bounds) -> UnreadableError:
    if status == _OUT_OF_TIME:
        return LimitError(say("{seconds} s {task}", seconds=bounds.seconds, task=say(bounds.task)))
    if status == _OUT_OF_MEMORY:
        return LimitError(say("{size} MiB {task}", size=bounds.memory_bytes // limits.MIB, task=say(bounds.task)))
    return UnreadableError(say("the file stopped its reader, so it is probably damaged"))


class _Worker(Generic[Item]):
    def __init__(self, work: Callable[[], Iterator[Item]], bounds: Bounds, sender: Any) -> None:
        self._work = work
        self._bounds = bounds
        self._sender = sender
        self._item_started = 0.0
        self._language = spoken_language()

    def run(self) -> None:
        with speaking(self._language):
            self._run()

    def _run(self) -> None:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        self._item_started = time.process_time()
        threading.Thread(target=self._watch, args=[_peak_memory()], daemon=True).start()
        items = []
        try:
            for item in self._work():
                items.append(item)
                self._item_started = time.process_time()
        except UnreadableError as error:
            self._sender.send(error)
        else:
            self._sender.send(items)

    def _watch(self, memory_at_start: int) -> None:
        parent = parent_process()
        while parent and parent.is_alive():
            if _peak_memory() - memory_at_start > self._bounds.memory_bytes:
                os._exit(_OUT_OF_MEMORY)
            if time.process_time() - self._item_started > self._bounds.seconds:
                os._exit(_OUT_OF_TIME)
            time.sleep(_SECONDS_BETWEEN_LOOKS)
        os._exit(1)


def _peak_memory() -> int:
    """In bytes. Windows does not tell, so only time is bounded there."""
    if sys.platform == "win32":
        return 0
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
