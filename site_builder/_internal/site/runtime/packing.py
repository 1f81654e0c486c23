"""Takes from the pinned archives what the site serves, with their licences."""

import io
import json
import tarfile
import zipfile
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from fnmatch import fnmatchcase
from pathlib import Path

from site_builder._internal.reading.files import decode
from site_builder._internal.site.runtime.pins import Pin, Pins

File = tuple[str, bytes]

_LICENCES = "LICENCES.txt"
_LICENCE_FILES = ("*.dist-info/licenses/*", "*/LICENSE*")
_NEVER_RUN = ("*.dist-info/*", "*/tests/*", "*/benchmarks/*", "*.pyi")


def served_files(pins: Pins, archives: Mapping[str, Path]) -> dict[str, bytes]:
    files: dict[str, bytes] = defaultdict(bytes)
    for pin in pins.npm:
        for name, content in _from_package(pin, archives[pin.name]):
            files[name] += content
    libraries = []
    for pin in pins.wheels:
        for name, content in _members(archives[pin.name]):
            if _matches(name, _LICENCE_FILES):
                files[f"python/{_LICENCES}"] += _headed(f"{pin.name} {pin.version}: {name}", content)
            elif _matches(name, pin.only) and not _matches(name, _NEVER_RUN):
                libraries.append((name, content))
    return {**files, "python/libraries.zip": zipped(libraries)}


def zipped(files: Iterable[File]) -> bytes:
    """The same files give the same bytes on any day, so the archive keeps its address."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in sorted(files):
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def _from_package(pin: Pin, archive: Path) -> Iterator[File]:
    if pin.notice:
        yield f"python/{_LICENCES}", _headed(f"{pin.name} {pin.version}", pin.notice.encode())
    with tarfile.open(archive) as package:
        for source, name in pin.files.items():
            member = package.extractfile(f"package/{source}")
            content = member.read() if member else b""
            if not name.endswith(_LICENCES):
                yield name, content
            elif source.endswith(".json"):
                licence = json.loads(content)
                yield name, _headed(licence["name"], licence["licenseText"].encode())
            else:
                yield name, _headed(f"{pin.name} {pin.version}", content)


def _members(wheel: Path) -> list[File]:
    with zipfile.ZipFile(wheel) as archive:
        return [(each.filename, archive.read(each)) for each in archive.infolist() if not each.is_dir()]


def _matches(name: str, patterns: Iterable[str]) -> bool:
    return any(fnmatchcase(name, pattern) for pattern in patterns)


def _headed(title: str, text: bytes) -> bytes:
    """Not every licence is in UTF-8."""
    return f"===== {title} =====\n\n{decode(text).strip()}\n\n".encode()
