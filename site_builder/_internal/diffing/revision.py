"""The catalogue as it stood at a git revision."""

import io
import subprocess
from pathlib import Path

from site_builder._internal.base.findings import CommandError

_ORDINARY_FILE = (b"100644", b"100755")


def copy_at_revision(root: Path, revision: str, into: Path) -> None:
    """Writes the ordinary files that `root` then held. The work tree is not touched."""
    commit = _git(root, "rev-parse", "--verify", "--end-of-options", f"{revision}^{{commit}}").decode().strip()
    blobs: dict[Path, bytes] = {}
    for entry in filter(None, _git(root, "ls-tree", "-r", "-z", commit).split(b"\0")):
        described, _, name = entry.partition(b"\t")
        mode, _, blob = described.split()
        path = into / name.decode(errors="surrogateescape")
        if mode in _ORDINARY_FILE and path.resolve().is_relative_to(into.resolve()):
            blobs[path] = blob
    contents = io.BytesIO(_git(root, "cat-file", "--batch", stdin=b"\n".join(blobs.values())))
    for path in blobs:
        size = int(contents.readline().split()[2])
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(contents.read(size + 1)[:size])


def _git(folder: Path, *arguments: str, stdin: bytes = b"") -> bytes:
    try:
        done = subprocess.run(["git", "-C", str(folder), *arguments], input=stdin, capture_output=True, check=False)
    except FileNotFoundError:
        raise CommandError("diff needs git, which is not installed") from None
    if done.returncode:
        problem = done.stderr.decode(errors="replace").strip()
        raise CommandError(f"git cannot read {folder} at that revision; is it in a repository that has it?", problem)
    return done.stdout
