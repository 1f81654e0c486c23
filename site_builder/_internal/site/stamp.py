"""Names a build after what it is made from, so that no cache can give a page the files of another build.

A digest of the output would make `serve` work out the whole site before its first page.
"""

from collections.abc import Iterable
from functools import cache, partial
from hashlib import sha256
from pathlib import Path

from msgspec import msgpack

from site_builder._internal.base.resources import PACKAGE, TEMPLATES
from site_builder._internal.site.context import Site


def build_folder_of(site: Site) -> str:
    catalogue = site.catalogue
    # Rulings follow from decisions.
    suppliers = [site.once(each, _digest, partial(_digest, each._replace(rulings={}))) for each in catalogue.suppliers]
    templates = _digest_of_files(path for path in TEMPLATES.rglob("*.*") if not path.name.startswith("."))
    runtime = [bundle.folder for bundle in site.runtime.bundles] if site.runtime else []
    made_from = (
        _digest_of_code(),
        templates,
        runtime,
        catalogue._replace(suppliers=()),
        suppliers,
        site.today,
        site.base_url,
    )
    return f"build/{_digest(made_from)[:12]}/"


@cache
def _digest_of_code() -> str:
    return _digest_of_files(PACKAGE.rglob("*.py"))


def _digest_of_files(paths: Iterable[Path]) -> str:
    return _digest([(path.name, path.read_bytes()) for path in sorted(paths, key=Path.as_posix) if path.is_file()])


def _digest(value: object) -> str:
    try:
        encoded = msgpack.encode(value)
    except UnicodeEncodeError:
        # A file's name need not be valid Unicode.
        encoded = ascii(value).encode()
    return sha256(encoded).hexdigest()
