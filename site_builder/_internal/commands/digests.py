"""The SHA-256 of the files that a report vouches for."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from hashlib import sha256
from pathlib import Path

from site_builder._internal.base import limits
from site_builder._internal.base.findings import CommandError, UnreadableError
from site_builder._internal.base.messages import say
from site_builder._internal.reading.files import read_bytes


@contextmanager
def unchanged(paths: Iterable[Path]) -> Iterator[dict[str, str]]:
    """Gives each readable file's hash by its path, and stops the command if one is saved while the block reads it."""
    before = {path: _state_of(path) for path in paths}
    yield {path.as_posix(): state[0] for path, state in before.items() if state}
    for path, state in before.items():
        if _state_of(path) != state:
            raise CommandError(say("{path} changed while it was being checked; check it again", path=path.as_posix()))


def _state_of(path: Path) -> tuple[str, int] | None:
    try:
        return sha256(read_bytes(path, limits.PDF_BYTES)).hexdigest(), path.stat().st_mtime_ns
    except UnreadableError:
        return None
