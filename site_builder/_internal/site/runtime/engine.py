"""What of our own the browser's Python runs on: this package as a wheel, and the site's catalogue."""

from base64 import urlsafe_b64encode
from collections.abc import Iterator
from hashlib import sha256
from pathlib import Path

from msgspec import json

from site_builder import __version__
from site_builder._internal.base.resources import PACKAGE, SCHEMAS, TEMPLATES
from site_builder._internal.reading.files import read_text
from site_builder._internal.reading.folder import DECISIONS, NATIONAL_FILES, SUPPLIER_FILE, CatalogueFolder
from site_builder._internal.site.runtime.packing import File, zipped

WHEEL = f"cenostrop-{__version__}-py3-none-any.whl"
_ABOUT = f"cenostrop-{__version__}.dist-info"
_CODE = (".py", ".po", ".toml", ".typed")


def wheel() -> bytes:
    """Made from the files that are running now, so the page can hold no other engine than the command's."""
    files = [
        *_package(),
        ("rpds.py", Path(__file__).with_name("rpds.py").read_bytes()),
        (f"{_ABOUT}/METADATA", f"Metadata-Version: 2.1\nName: cenostrop\nVersion: {__version__}\n".encode()),
        (f"{_ABOUT}/WHEEL", b"Wheel-Version: 1.0\nGenerator: cenostrop\nRoot-Is-Purelib: true\nTag: py3-none-any\n"),
    ]
    record = [f"{name},sha256={_as_recorded(content)},{len(content)}\n" for name, content in sorted(files)]
    return zipped([*files, (f"{_ABOUT}/RECORD", "".join([*record, f"{_ABOUT}/RECORD,,\n"]).encode())])


def catalogue_json(root: Path) -> bytes:
    """The text of each file that `check` reads, by its path. It never reads the catalogue's own lists."""
    folder = CatalogueFolder(root)
    paths = [root / name for name in NATIONAL_FILES if (root / name).is_file()]
    for supplier in folder.supplier_folders():
        paths += [supplier / SUPPLIER_FILE, *folder.data_files(supplier / DECISIONS)]
    # A file's name need not be valid Unicode.
    return json.encode({folder.relative(path).encode(errors="replace").decode(): read_text(path) for path in paths})


def _package() -> Iterator[File]:
    for path in PACKAGE.rglob("*"):
        if path.suffix in _CODE and not path.name.startswith("."):
            yield path.relative_to(PACKAGE.parent).as_posix(), path.read_bytes()
    for path in (*SCHEMAS.glob("*.json"), *TEMPLATES.glob("report*.*"), *TEMPLATES.glob("example/*")):
        yield f"site_builder/_data/{path.relative_to(TEMPLATES.parent).as_posix()}", path.read_bytes()


def _as_recorded(content: bytes) -> str:
    return urlsafe_b64encode(sha256(content).digest()).rstrip(b"=").decode()
