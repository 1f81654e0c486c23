"""Long work on every core, with progress on a terminal and silence in a log."""

import gc
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, TypeVar

from site_builder._internal.base.findings import CommandError
from site_builder._internal.base.messages import say

Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_WORKERS = 8
_job: tuple[Callable[[Any], Any], Sequence[Any]]
_is_worker = False


def map_in_parallel(
    work: Callable[[Item], Result],
    items: Sequence[Item],
    label: str,
    *,
    worth: int,
    on_result: Callable[[Result], object] = lambda _: None,
) -> list[Result]:
    """`work` of each item, in order. Fewer than `worth` items do not repay starting processes.

    `on_result` sees each in this process, in that order, while later ones are still being worked out.
    """

    def gathered(results: Iterable[Result]) -> list[Result]:
        seen = []
        for result in results:
            on_result(result)
            seen.append(result)
        return seen

    # A worker has no core to spare, and its parent already shows the progress.
    if len(items) < worth or _is_worker:
        return gathered(map(work, items))
    # Workers are forked so that they share the catalogue without copying it; only Linux forks safely.
    workers = min(len(os.sched_getaffinity(0)), _MOST_WORKERS) if sys.platform == "linux" else 1
    if workers == 1:
        return gathered(_with_progress(map(work, items), len(items), label))

    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
    from multiprocessing import get_context

    global _job
    _job = (work, items)
    gc.freeze()
    pool = ProcessPoolExecutor(workers, get_context("fork"), initializer=_become_worker)
    try:
        results = pool.map(_run, range(len(items)), chunksize=max(1, len(items) // 400))
        return gathered(_with_progress(results, len(items), label))
    except BrokenExecutor:
        message = say("{task}: one of the processes was killed, perhaps for lack of memory", task=label)
        raise CommandError(message) from None
    finally:
        pool.shutdown(cancel_futures=True)
        gc.unfreeze()


def _run(index: int) -> Any:
    work, items = _job
    return work(items[index])


def _become_worker() -> None:
    """A worker leaves Ctrl+C to its parent, and dies with it."""
    import signal
    import threading
    from multiprocessing import parent_process

    def watch() -> None:
        if parent := parent_process():
            parent.join()
        os._exit(1)

    global _is_worker
    _is_worker = True
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()


def _with_progress(results: Iterable[Result], total: int, label: str) -> Iterator[Result]:
    if not sys.stderr.isatty():
        yield from results
        return
    from rich.console import Console
    from rich.progress import track

    yield from track(results, label, total=total, console=Console(stderr=True), transient=True)
