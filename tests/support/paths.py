import atexit
import shutil
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BIN = Path(sys.executable).parent
# For what must hold of any valid data. A test that expects a company's figure takes REAL_CATALOGUE.
SHIPPED_CATALOGUE = ROOT / "catalogue"


def _with_quoted_companies():
    """The shipped taxes, caps and reference, with a copy of companies' files that no contribution changes."""
    folder = tempfile.mkdtemp(prefix="quoted-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    root = shutil.copytree(Path(__file__).with_name("quoted"), Path(folder, "catalogue"))
    for name in ("taxes.yaml", "government-caps.yaml", "reference.yaml"):
        shutil.copy(SHIPPED_CATALOGUE / name, root)
    return root


REAL_CATALOGUE = _with_quoted_companies()
