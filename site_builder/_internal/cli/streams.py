"""Output whose reader may leave early, as `head` does. That must not leave a command's work half done."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TextIO

# Windows answers a write to a closed pipe with EINVAL.
_READER_LEFT = (errno.EPIPE, errno.EINVAL)


class OutlastingItsReader:
    """The stream, except that what nobody reads any more is dropped."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def write(self, text: str) -> int:
        with self._dropping_if_unread():
            self._stream.write(text)
        return len(text)

    def flush(self) -> None:
        with self._dropping_if_unread():
            self._stream.flush()

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    @contextmanager
    def _dropping_if_unread(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            if error.errno not in _READER_LEFT:
                raise
            # Python flushes the stream itself once more as it exits.
            with Path(os.devnull).open("wb") as nowhere:
                os.dup2(nowhere.fileno(), self._stream.fileno())
