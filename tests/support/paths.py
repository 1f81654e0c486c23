import atexit
import shutil
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BIN = Path(sys.executable).parent
# For what must hold of any valid data. A test that expects a figure takes REAL_CATALOGUE.
SHIPPED_CATALOGUE = ROOT / "catalogue"


def _quoted_copy():
    """The real catalogue as it once stood, which no contribution changes. Tests get a copy, and so cannot either."""
    folder = tempfile.mkdtemp(prefix="quoted-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return shutil.copytree(Path(__file__).with_name("quoted"), Path(folder, "catalogue"))


REAL_CATALOGUE = _quoted_copy()
