"""Writes a site beside its folder and swaps it in whole, so that no failure harms the previous one."""

import ctypes
import errno
import io
import os
import shutil
import sys
import tempfile
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from pathlib import Path

from site_builder._internal.base.findings import CommandError
from site_builder._internal.reading.files import real_path

MARKER = ".cenostrop-site"
_MARKER_TEXT = b"cenostrop build made this folder and replaces all of it.\n"
_SITE, _SCRATCH, _PREVIOUS = "site", "scratch", "previous"
_REMOVERS = 16
_AT_FDCWD, _RENAME_EXCHANGE = -100, 2


def write_files(folder: Path, files: Iterable[tuple[str, bytes]]) -> None:
    # Path objects would take a good part of a large build's time.
    for name, content in files:
        path = f"{folder}/{name}"
        try:
            file = io.FileIO(path, "w")
        except FileNotFoundError:
            os.makedirs(path.rpartition("/")[0], exist_ok=True)  # noqa: PTH103
            file = io.FileIO(path, "w")
        with io.BufferedWriter(file) as output:
            output.write(content)


@contextmanager
def replacing(out: Path) -> Iterator[tuple[Path, Path]]:
    """Yields a folder for the new site and one for scratch. If the block succeeds, the site takes `out`'s place."""
    real = real_path(out)
    prefix = f".{real.name}.cenostrop-"
    try:
        with _replacing(real, prefix) as folders:
            yield folders
    except OSError as error:
        failed = Path(error.filename or real)
        if not (real.is_relative_to(failed) or failed.is_relative_to(real) or prefix in str(failed)):
            raise
        message = f"cannot write the site to --out {out}: {error.strerror or error}"
        if isinstance(error, PermissionError) or error.errno == errno.EROFS:
            message += f". It is replaced whole, so both it and {real.parent} must be writable"
        raise CommandError(message) from error


@contextmanager
def _replacing(out: Path, prefix: str) -> Iterator[tuple[Path, Path]]:
    _refuse_foreign(out)
    out.parent.mkdir(parents=True, exist_ok=True)
    with _alone_in(out.parent):
        for leftover in out.parent.iterdir():
            if leftover.name.startswith(prefix) and _is_work_of_a_build(leftover):
                _put_back(leftover, out)
                # Not _remove: rmtree stays inside even a folder that someone else can change meanwhile.
                shutil.rmtree(leftover, ignore_errors=True)
        work = Path(tempfile.mkdtemp(prefix=prefix, dir=out.parent))
        try:
            site, scratch = work / _SITE, work / _SCRATCH
            write_files(site, [(MARKER, _MARKER_TEXT)])
            scratch.mkdir()
            yield site, scratch
            _refuse_foreign(out)
            if not (out.exists() and _exchange(site, out)):
                if out.exists():
                    out.rename(work / _PREVIOUS)
                site.rename(out)
        finally:
            _put_back(work, out)
            _remove(work)


def _refuse_foreign(out: Path) -> None:
    if not os.path.lexists(out):
        return
    if not out.is_dir() or (not (out / MARKER).is_file() and any(out.iterdir())):
        raise CommandError(f"{out} was not made by `cenostrop build`, so it is left alone; choose another --out")
    if (out / ".git").exists() or Path.cwd().is_relative_to(out):
        raise CommandError(f"{out} is replaced whole, so it cannot be a git repository or hold the current folder")


def _is_work_of_a_build(path: Path) -> bool:
    if path.is_symlink() or not path.is_dir() or not os.access(path, os.R_OK):
        return False
    return {inner.name for inner in path.iterdir()} <= {_SITE, _SCRATCH, _PREVIOUS}


def _put_back(work: Path, out: Path) -> None:
    """A build stopped between its two renames left the previous site here."""
    if not out.exists() and (work / _PREVIOUS).is_dir():
        (work / _PREVIOUS).rename(out)


def _remove(work: Path) -> None:
    """Each deletion may wait for the disk, so many run at once. Whatever that leaves is removed in turn."""
    tree = list(os.walk(work))
    files = [f"{folder}/{name}" for folder, _, names in tree for name in names]
    innermost = [folder for folder, inner, _ in tree if not inner]
    with ThreadPoolExecutor(_REMOVERS) as pool:
        for remove, paths in ((os.unlink, files), (os.rmdir, innermost)):
            wait([pool.submit(list, map(remove, paths[start::_REMOVERS])) for start in range(_REMOVERS)])
    shutil.rmtree(work, ignore_errors=True)


@contextmanager
def _alone_in(folder: Path) -> Iterator[None]:
    """Waits for other builds there, whose work would otherwise look like leftovers."""
    if sys.platform == "win32":
        yield
        return
    import fcntl

    descriptor = os.open(folder, os.O_RDONLY)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield
    finally:
        os.close(descriptor)


def _exchange(one: Path, other: Path) -> bool:
    """Swaps two folders in one step, where the system can."""
    rename = getattr(ctypes.CDLL(None), "renameat2", None) if sys.platform == "linux" else None
    return bool(rename and rename(_AT_FDCWD, bytes(one), _AT_FDCWD, bytes(other), _RENAME_EXCHANGE) == 0)
