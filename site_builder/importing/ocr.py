"""The text in an image, through the system's tesseract."""

import os
import shutil
import subprocess

from site_builder.findings import CommandError

DOTS_PER_INCH = 300

_SECONDS_PER_PAGE = 120
_HOW_TO_INSTALL = (
    "this PDF is a scan, and reading it needs tesseract with Slovak. Install it with "
    "`apt-get install tesseract-ocr tesseract-ocr-slk` (Debian, Ubuntu) "
    "or `brew install tesseract tesseract-lang` (macOS)"
)


def require_tesseract() -> None:
    if shutil.which("tesseract") is None:
        raise CommandError(_HOW_TO_INSTALL)
    listed = subprocess.run(["tesseract", "--list-langs"], capture_output=True, check=False)
    if b"slk" not in (listed.stdout + listed.stderr).split():
        raise CommandError(_HOW_TO_INSTALL)


def recognised(image: bytes) -> str:
    # Mode 6 reads a page as one block, which keeps each row of a table on its line.
    command = ["tesseract", "stdin", "stdout", "-l", "slk", "--psm", "6", "--dpi", str(DOTS_PER_INCH)]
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
        raise CommandError(f"tesseract could not read a page: {error}") from None
    return done.stdout.decode("utf-8", "replace")
