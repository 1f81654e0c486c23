"""Pagefind as a service, as its own wrappers run it: each message is JSON in base64, ended by a comma.

It takes the records and gives the index back in messages. Left to write files, it would retry for ever one that it
cannot create. Its Python wrapper is not used, because that cannot receive an index of more than 2 MiB.
"""

import json
import os
import subprocess
import sys
from base64 import b64decode, b64encode
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from fnmatch import fnmatchcase
from itertools import islice
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO, Any, cast

from msgspec.json import decode, encode

from site_builder._internal.base.findings import CommandError
from site_builder._internal.base.messages import Language
from site_builder._internal.site.search.records import Record

_FAILED = "Pagefind could not build the search index"
_ENTRY = "pagefind-entry.json"
_UNUSED_BUNDLES = ("pagefind-*ui*", "pagefind-highlight.js")
# In each language. Past it, pages share a file, which spares a large site thousands of tiny ones.
_MOST_FRAGMENTS = 256
_READ_BYTES = 2**16


class SearchIndex:
    """Pagefind queues both requests and answers, so only `files` waits for it."""

    def __init__(self, requests: IO[bytes], answers: IO[bytes], log: IO[bytes]) -> None:
        self._requests, self._answers, self._log = requests, answers, log
        self._sent = 0
        self._ids: dict[Language | None, int] = {}
        self._built: Future[list[tuple[str, bytes]]]

    def add(self, records: Iterable[Record], language: Language) -> None:
        """Each language has an index of its own. A record with no prose is left out."""
        index_id = self._index_for(language)
        for url, title, summary, content in filter(lambda record: record.content, records):
            meta = {"title": title, "summary": summary}
            self._send(type="AddRecord", index_id=index_id, url=url, content=content, language=language, meta=meta)

    def add_html(self, files: Iterable[tuple[str, bytes]]) -> None:
        index_id = self._index_for(None)
        for name, html in files:
            self._send(type="AddFile", index_id=index_id, url=f"/{name}", file_contents=html.decode())

    def _index_for(self, language: Language | None) -> int:
        if language not in self._ids:
            self._ids[language] = len(self._ids)
            self._send(type="NewIndex", config={"max_fragments": _MOST_FRAGMENTS})
        return self._ids[language]

    def start_building(self) -> None:
        for index_id in self._ids.values():
            self._send(type="GetFiles", index_id=index_id)
        reader = ThreadPoolExecutor(1)
        self._built = reader.submit(lambda: list(self._read_files()))
        reader.shutdown(wait=False)

    def files(self) -> list[tuple[str, bytes]]:
        with _waiting("Indexing for search"):
            return self._built.result()

    def _read_files(self) -> Iterator[tuple[str, bytes]]:
        built = [file for answer in self._all_answers() for file in answer.get("files", ())]
        entry: dict[str, Any] = {}
        languages: dict[str, object] = {}
        for file in built:
            name, content = file["path"], b64decode(file["content"])
            if name == _ENTRY:
                entry = decode(content)
                languages |= entry["languages"]
            elif not any(fnmatchcase(name, pattern) for pattern in _UNUSED_BUNDLES):
                yield name, content
        # Pagefind may list the languages in a different order on each run.
        yield _ENTRY, json.dumps(entry | {"languages": languages}, sort_keys=True).encode()

    def _send(self, **request: object) -> None:
        self._sent += 1
        message = b64encode(encode({"message_id": self._sent, "payload": request})) + b","
        # If it has ended, its log will say why.
        with suppress(OSError):
            while message:
                message = message[self._requests.write(message) :]

    def _all_answers(self) -> Iterator[dict[str, Any]]:
        missing = self._sent
        for message in islice(_messages(self._answers), self._sent):
            answer: dict[str, Any] = decode(b64decode(message))["payload"]
            if answer["type"] == "Error":
                raise CommandError(_FAILED, answer["message"])
            missing -= 1
            yield answer
        if missing:
            self._log.seek(0)
            raise CommandError(_FAILED, *self._log.read().decode("utf-8", "replace").splitlines()[-5:])


@contextmanager
def search_index() -> Iterator[SearchIndex]:
    """Pagefind ends with its input, so it does not outlive even a build that is killed."""
    from pagefind_bin import get_executable

    program = Path(get_executable())
    # It takes options from its variables and from a pagefind.yml where it runs, so it meets none of the user's.
    environment = {name: value for name, value in os.environ.items() if not name.upper().startswith("PAGEFIND_")}
    with (
        TemporaryFile() as log,
        subprocess.Popen(
            [program, "--service"],
            bufsize=0,
            cwd=program.parent,
            env=environment,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=log,
        ) as service,
    ):
        try:
            yield SearchIndex(cast(IO[bytes], service.stdin), cast(IO[bytes], service.stdout), log)
        finally:
            service.kill()


def _messages(output: IO[bytes]) -> Iterator[bytes]:
    parts: list[bytes] = []
    while more := output.read(_READ_BYTES):
        *ends, rest = more.split(b",")
        for end in ends:
            yield b"".join([*parts, end])
            parts.clear()
        parts.append(rest)


@contextmanager
def _waiting(label: str) -> Iterator[None]:
    if not sys.stderr.isatty():
        yield
        return
    from rich.console import Console

    with Console(stderr=True).status(label):
        yield
