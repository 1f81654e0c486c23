"""The folder that `cenostrop runtime` fills and `--runtime` names, and where its parts lie in the site."""

import json
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from site_builder._internal.base.findings import CommandError
from site_builder._internal.site.output import write_files
from site_builder._internal.site.runtime.engine import WHEEL, wheel
from site_builder._internal.site.runtime.packing import File, served_files
from site_builder._internal.site.runtime.pins import pins

RUNTIME_FOLDER = "runtime/"
_INVENTORY = "cenostrop-runtime.json"


class Bundle:
    """Files that are served together. Their folder is named after their content, so a browser may keep it for ever."""

    def __init__(self, name: str, contents: Mapping[str, bytes]) -> None:
        self.contents = contents
        self.folder = f"{RUNTIME_FOLDER}{name}-{sha256(repr(_hashes(contents)).encode()).hexdigest()[:12]}/"

    def files(self) -> Iterator[File]:
        return ((self.folder + name, content) for name, content in self.contents.items())

    def to_download(self) -> dict[str, object]:
        """For a page's progress bar: the size of each file that a script fetches. Modules are imported instead."""
        sizes = {name: len(content) for name, content in self.contents.items() if not name.endswith((".js", ".txt"))}
        return {"folder": self.folder, "files": sizes}


class Runtime(NamedTuple):
    python: Bundle
    pdfjs: Bundle
    engine: Bundle
    catalogue: Path

    @property
    def bundles(self) -> tuple[Bundle, ...]:
        return self.python, self.pdfjs, self.engine


def open_runtime(folder: Path, catalogue: Path) -> Runtime:
    files = _read_if_current(folder)
    if files is None:
        raise CommandError(
            f"--runtime {folder} does not hold this version's runtime; `cenostrop runtime --out {folder}` fetches it"
        )

    def bundle(part: str) -> Bundle:
        own = {name.partition("/")[2]: content for name, content in files.items() if name.startswith(f"{part}/")}
        return Bundle(part, own)

    return Runtime(bundle("python"), bundle("pdfjs"), Bundle("cenostrop", {WHEEL: wheel()}), catalogue)


def fetch_runtime(folder: Path) -> bool:
    """False if the folder was up to date. A failure leaves it as it was."""
    from site_builder._internal.site.runtime.downloading import download

    if _read_if_current(folder) is not None:
        return False
    if folder.exists() and not (folder.is_dir() and ((folder / _INVENTORY).is_file() or not any(folder.iterdir()))):
        raise CommandError(f"{folder} was not made by `cenostrop runtime`, so it is left alone; choose another --out")
    pinned = pins()
    with tempfile.TemporaryDirectory(prefix="cenostrop-runtime-") as downloads:
        files = served_files(pinned, download(pinned, Path(downloads)))
    inventory = json.dumps({"pins": pinned.digest, "files": _hashes(files)}, indent=2).encode()
    # The inventory comes first: it marks the folder as ours, and shows up any file that is then left unwritten.
    write_files(folder, [(_INVENTORY, inventory), *files.items()])
    return True


def _read_if_current(folder: Path) -> dict[str, bytes] | None:
    """The folder's files, if they were made from today's pins and none has changed since."""
    with suppress(OSError, ValueError, LookupError, TypeError):
        inventory = json.loads((folder / _INVENTORY).read_bytes())
        files = {name: (folder / name).read_bytes() for name in inventory["files"]}
        if inventory == {"pins": pins().digest, "files": _hashes(files)}:
            return files
    return None


def _hashes(files: Mapping[str, bytes]) -> dict[str, str]:
    return {name: sha256(content).hexdigest() for name, content in sorted(files.items())}
