"""The text in an image, through the system's tesseract."""

import os
import shutil
import subprocess
from typing import NamedTuple

from site_builder._internal.base.findings import CommandError
from site_builder._internal.base.library_messages import relayed
from site_builder._internal.base.messages import later, say

DOTS_PER_INCH = 300

_SECONDS_PER_PAGE = 120
_TSV_COLUMNS = 12
_HOW_TO_INSTALL = later(
    "this PDF is a scan, and reading it needs tesseract with Slovak. Install it with "
    "`apt-get install tesseract-ocr tesseract-ocr-slk` (Debian, Ubuntu) "
    "or `brew install tesseract tesseract-lang` (macOS)"
)


def require_tesseract() -> None:
    if shutil.which("tesseract") is None:
        raise CommandError(say(_HOW_TO_INSTALL))
    listed = subprocess.run(["tesseract", "--list-langs"], capture_output=True, check=False)
    if b"slk" not in (listed.stdout + listed.stderr).split():
        raise CommandError(say(_HOW_TO_INSTALL))


class ReadWord(NamedTuple):
    """A word, its box in dots, how sure tesseract is of it in per cent, and what tells its line from others."""

    text: str
    box: tuple[int, int, int, int]
    confidence: float
    line: tuple[str, ...]


def recognised(image: bytes) -> str:
    return _run(image)


def words_read_in(image: bytes) -> list[ReadWord]:
    words = []
    for row in _run(image, "-c", "tessedit_create_tsv=1").split("\n")[1:]:
        cells = row.split("\t")
        if len(cells) == _TSV_COLUMNS and cells[-1].strip():
            left, top, width, height = map(int, cells[6:10])
            box = (left, top, left + width, top + height)
            words.append(ReadWord(cells[-1].strip(), box, float(cells[10]), tuple(cells[2:5])))
    return words


def _run(image: bytes, *options: str) -> str:
    # Mode 6 reads a page as one block, which keeps each row of a table on its line.
    command = ["tesseract", "stdin", "stdout", "-l", "slk", "--psm", "6", "--dpi", str(DOTS_PER_INCH), *options]
    try:
        done = subprocess.run(
            command,
            input=image,
            capture_output=True,
            check=True,
            timeout=_SECONDS_PER_PAGE,
            env={**os.environ, "OMP_THREAD_LIMIT": "1"},
        )
    except subprocess.SubprocessError as error:
        raise CommandError(say("tesseract could not read a page: {error}", error=relayed(error))) from None
    return done.stdout.decode("utf-8", "replace")
