"""The edits in folders, which may themselves be deleted, moved away or replaced while they are watched."""

import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from watchfiles import Change, watch

from site_builder._internal.reading.files import real_path

# An editor saves in several steps; an edit is over when its files have been still for this long.
_STILL_MILLISECONDS = 20
_IDLE_MILLISECONDS = 60
_RETRY_SECONDS = 0.2


def edits_in(folders: Sequence[Path], on_failure: Callable[[Exception], None]) -> Iterator[set[Path]]:
    """What changed, or nothing after a quiet moment. Where edits may have been missed, the folders themselves."""
    while True:
        try:
            yield from _until_replaced(folders)
        # watchfiles raises RuntimeError for what it has no better name for.
        except (OSError, RuntimeError) as error:
            on_failure(error)
            time.sleep(_RETRY_SECONDS)


def _until_replaced(folders: Sequence[Path]) -> Iterator[set[Path]]:
    """The system's watch follows a folder, not its name."""
    identities = _identities(folders)
    watched = set(map(real_path, folders))
    rounds = watch(
        *watched, watch_filter=None, step=_STILL_MILLISECONDS, rust_timeout=_IDLE_MILLISECONDS, yield_on_timeout=True
    )
    for round_number, changes in enumerate(rounds):
        # A new folder may get the number of a deleted one.
        was_deleted = any(change == Change.deleted and Path(name) in watched for change, name in changes)
        if was_deleted or _identities(folders) != identities:
            return
        yield {Path(name) for change, name in changes if _is_an_edit(change, name)} if round_number else watched


def _identities(folders: Sequence[Path]) -> list[tuple[int, int]]:
    return [(status.st_dev, status.st_ino) for status in map(Path.stat, folders)]


def _is_an_edit(change: Change, name: str) -> bool:
    """Not an editor's or git's own file, nor a folder that some systems report along with a file in it."""
    path = Path(name)
    return not (path.name.startswith(".") or ".git" in path.parts or (change == Change.modified and path.is_dir()))
