"""A year's decisions as PDFs: importing them, against pdfplumber only extracting their tables."""

import random
import shutil
import subprocess
import sys
import time

from tests.benchmarks.measuring import medians, seconds
from tests.imitations import printing
from tests.imitations.facts import facts_from
from tests.imitations.wording import Wording
from tests.support.catalogues import FictionalCatalogue
from tests.support.paths import BIN

DECISIONS = 86
_EXTRACT_TABLES = """
import sys, pdfplumber
for path in sys.argv[1:]:
    with pdfplumber.open(path) as pdf:
        for page in pdf.pages:
            page.extract_tables()
"""


def write_decisions(folder):
    folder.mkdir()
    for serial in range(1, DECISIONS + 1):
        rng = random.Random(serial)
        facts = facts_from(rng, "approval")
        facts.data["number"] = f"{serial:04}{facts.data['number'][4:]}"
        (folder / f"{serial:04}.pdf").write_bytes(printing.as_pdf(rng, Wording(rng, facts).blocks()))
    return sorted(folder.iterdir())


def measure(folder):
    """Our seconds and pdfplumber's, each the median of three whole processes."""
    files = write_decisions(folder / "decisions")

    def ours():
        shutil.rmtree(folder / "catalogue", ignore_errors=True)
        command = [BIN / "cenostrop", "import", *files, "--write", *FictionalCatalogue(folder / "catalogue").option]
        started = time.perf_counter()
        ran = subprocess.run(command, capture_output=True, text=True, check=False)
        taken = time.perf_counter() - started
        assert f"\n{DECISIONS} written" in ran.stdout, ran.stdout + ran.stderr
        return taken

    return medians(3, ours, lambda: seconds([sys.executable, "-c", _EXTRACT_TABLES, *files]))
