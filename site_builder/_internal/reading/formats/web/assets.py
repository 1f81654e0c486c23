"""The files that a page names. Only those within it, or in or below its own folder, are read. Nothing is fetched."""

import base64
import re
from contextlib import suppress
from pathlib import Path
from urllib.parse import unquote, unquote_to_bytes

from site_builder._internal.base import limits
from site_builder._internal.base.findings import UnreadableError
from site_builder._internal.reading.files import read_bytes, real_path


class Assets:
    def __init__(self, folder: Path | None) -> None:
        self._folder = folder and real_path(folder)
        self._read: dict[str, bytes | None] = {}
        self._bytes_left = limits.UNPACKED_PICTURE_BYTES

    def content(self, address: str) -> bytes | None:
        if address not in self._read:
            self._read[address] = None
            with suppress(UnreadableError, OSError, ValueError):
                self._read[address] = self._load(address.strip())
        return self._read[address]

    def _load(self, address: str) -> bytes | None:
        if address.startswith("data:"):
            kind, _, data = address.partition(",")
            return base64.b64decode(unquote(data) + "==") if kind.endswith("base64") else unquote_to_bytes(data)
        name = unquote(re.split("[?#]", address)[0])
        if not self._folder or re.search(r"^/|[:\\]", name):
            return None
        path = real_path(self._folder / name)
        if not path.is_relative_to(self._folder):
            return None
        content = read_bytes(path, min(limits.WORKBOOK_BYTES, self._bytes_left))
        self._bytes_left -= len(content)
        return content
