"""Where the shipped data is: inside the package in a wheel, beside it in a clone."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[2]
_ROOT = PACKAGE / "_data" if (PACKAGE / "_data").is_dir() else PACKAGE.parent

PACKAGED_CATALOGUE = _ROOT / "catalogue"
SCHEMAS = _ROOT / "schema"
TEMPLATES = _ROOT / "templates"
