"""Pagefind as a service, as its own wrappers run it: each message is JSON in base64, ended by a comma.

Its Python wrapper is not used, because that cannot receive an index of more than 2 MiB.
"""

import json
import os
import subprocess
from base64 import b64decode, b64encode
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO, Any, cast

from site_builder.findings import CommandError

_FAILED = "Pagefind could not build the search index"
_READ_BYTES = 2**16


@contextmanager
def answering(requests: Sequence[Mapping[str, Any]], folder: Path) -> Iterator[Callable[[], dict[str, Any]]]:
    """Sends all the requests at once, and yields a function that waits for the answer to the last."""
    from pagefind_bin import get_executable

    messages = (json.dumps({"message_id": number, "payload": each}) for number, each in enumerate(requests))
    # Pagefind takes options from its variables and from a pagefind.yml where it runs, so it meets none of the user's.
    environment = {name: value for name, value in os.environ.items() if not name.upper().startswith("PAGEFIND_")}
    with (
        TemporaryFile(dir=folder.parent) as log,
        subprocess.Popen(
            [get_executable(), "--service"],
            bufsize=0,
            cwd=folder,
            env=environment,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=log,
        ) as service,
    ):
        sending, output = cast(IO[bytes], service.stdin), cast(IO[bytes], service.stdout)
        try:
            # Its input stays open, since it ends with it: so it does not outlive a build that is killed.
            with suppress(BrokenPipeError):
                sending.write(b"".join(b64encode(message.encode()) + b"," for message in messages))
            yield lambda: _last_answer(output, len(requests), log)
        finally:
            service.kill()


def _last_answer(output: IO[bytes], count: int, log: IO[bytes]) -> dict[str, Any]:
    for number, message in enumerate(_messages(output), start=1):
        answer: dict[str, Any] = json.loads(b64decode(message))["payload"]
        if answer["type"] == "Error":
            raise CommandError(_FAILED, answer["message"])
        if number == count:
            return answer
    log.seek(0)
    raise CommandError(_FAILED, *log.read().decode("utf-8", "replace").splitlines()[-5:])


def _messages(output: IO[bytes]) -> Iterator[bytes]:
    parts: list[bytes] = []
    while more := output.read(_READ_BYTES):
        *ends, rest = more.split(b",")
        for end in ends:
            yield b"".join([*parts, end])
            parts.clear()
        parts.append(rest)
