"""Where the shipped data is: inside the package in a wheel, beside it in a clone."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[2]
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

PACKAGED_CATALOGUE = _ROOT / "catalogue"
SCHEMAS = _ROOT / "schema"
TEMPLATES = _ROOT / "templates"
