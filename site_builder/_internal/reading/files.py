"""Bytes from disk within a size limit, and text from bytes in the encodings that Slovak offices use."""

import codecs
import os
from pathlib import Path

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError, Place, UnreadableError
from site_builder._internal.base.library_messages import relayed
from site_builder._internal.base.messages import say
from site_builder._internal.reading.vocabulary import normalized

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def real_path(path: Path) -> Path:
    """As Path.resolve, which before Python 3.13 raises RuntimeError on a loop of links."""
    return Path(os.path.realpath(path))


def read_bytes(path: Path, limit: int) -> bytes:
    if not path.is_file():
        raise UnreadableError(say("this is not an ordinary file"))
    try:
        with path.open("rb") as file:
            content = file.read(min(path.stat().st_size, limit) + 1)
    except OSError as error:
        raise UnreadableError(say("the file cannot be read: {reason}", reason=relayed(error.strerror))) from error
    return within_size(content, limit)


def within_size(content: bytes, limit: int) -> bytes:
    if len(content) > limit:
        raise LimitError(say("{size} MiB on file size", size=limit // limits.MIB))
    return content


def read_text(path: Path) -> str:
    return decode(read_bytes(path, limits.TEXT_FILE_BYTES))


def decode(content: bytes) -> str:
    """Text with composed accents and LF line ends."""
    encoding = _encoding_of(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content[: error.start].count(b"\n") + 1
        raise UnreadableError(
            say("this is not text in UTF-8, UTF-16 or Windows-1250; save it as UTF-8"), Place(line)
        ) from error
    text = text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")
    if "\0" in text:
        line = text[: text.index("\0")].count("\n") + 1
        raise UnreadableError(say("this is not a text file: it holds a zero byte"), Place(line))
    return normalized("NFC", text)


def _encoding_of(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    if content.count(0) > len(content) // 3:
        return "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        # With a stray byte it is still UTF-8, and the error then says where the byte is.
        lenient = content.decode("utf-8", "replace")
        faults = lenient.count("\ufffd")
        return "utf-8" if len(lenient) - len(lenient.encode("ascii", "ignore")) > 3 * faults else "cp1250"
    return "utf-8"
