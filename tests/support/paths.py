import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
REAL_CATALOGUE = ROOT / "catalogue"
BIN = Path(sys.executable).parent
