"""`make bench`: measures each target in docs/performance.md. `ONLY="check site"` picks some of them."""

import compileall
import gzip
import os
import shutil
import statistics
import subprocess
import sys
from functools import cached_property
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

from pagefind_bin import get_executable
from playwright.sync_api import sync_playwright

from tests.benchmarks import hugo_site
from tests.benchmarks.measuring import medians, peak_megabytes, seconds
from tests.benchmarks.national import NATIONAL_SUPPLIERS, generate
from tests.support.paths import BIN, ROOT
from tests.support.serving import serving
from tests.system_tools import launch_chromium

TODAY = "2026-06-15"
WORST_CASE = (
    "calculator/#commodity=electricity&customers=household&kwh=5000&low-kwh=2000&from=2026-01-01&through=2026-12-31"
)


def row(work, figure, most, unit, detail=""):
    print(
        f"| {work} | {figure:.2f} {unit} | {most} {unit} | {'met' if figure <= most else 'MISSED'} | {detail} |",
        flush=True,
    )


def growth(what, figures, shown):
    for name, (small, large) in zip(("a tenth to national", "national to ten times"), pairwise(figures), strict=True):
        row(f"{what}, {name}", large / small, 10, "×", f"{shown.format(small)} to {shown.format(large)}")


class Bench:
    def __init__(self, folder):
        self.folder = folder
        self.catalogue = generate(folder / "national")

    def cenostrop(self, *arguments, catalogue=None):
        return [BIN / "cenostrop", *arguments, "--catalogue", catalogue or self.catalogue, "--today", TODAY]

    def fresh(self, name):
        shutil.rmtree(self.folder / name, ignore_errors=True)
        # Else the next run pays for writing out the last one's files.
        os.sync()
        return self.folder / name

    @cached_property
    def built(self):
        seconds(self.cenostrop("build", "--out", self.folder / "site"))
        return self.folder / "site"

    def check(self):
        listed = next(path for path in sorted(self.catalogue.glob("suppliers/vzor-0075/price-lists/electricity-h*")))
        text = listed.read_text()
        number = text.partition("decision: ")[2].split()[0]
        schema = self.folder / "schema.json"
        schema.write_bytes(subprocess.run(self.cenostrop("schema", number), capture_output=True, check=True).stdout)
        many = [self.folder / f"list-{count}.yaml" for count in range(1000)]
        for count, path in enumerate(many):
            path.write_text(f"name: Cenník {count}\n{text}")
        for work, lists, runs, most in (
            ("`check` of one list", [listed], 21, 0.6),
            ("`check` of 1,000 lists", many, 3, 0.3),
        ):
            ours, theirs = medians(
                runs,
                lambda lists=lists: seconds(self.cenostrop("check", *lists)),
                lambda lists=lists: seconds([BIN / "check-jsonschema", "--schemafile", schema, *lists]),
            )
            row(work, ours / theirs, most, "×", f"{ours:.3f} s against {theirs:.3f} s")

    def build(self):
        hugo = self.folder / "hugo"
        hugo_site.mirror(self.built, hugo)
        ours, theirs = medians(
            5,
            lambda: seconds(self.build_of(self.catalogue)),
            lambda: seconds(
                [BIN / "hugo", "--source", hugo, "--destination", self.fresh("theirs"), "--quiet"],
                [get_executable(), "--site", self.folder / "theirs", "--silent"],
            ),
        )
        pages = [len(list((self.folder / name).rglob("index.html"))) for name in ("ours", "theirs")]
        assert pages[0] == pages[1], pages
        row("National `build`", ours / theirs, 1.5, "×", f"{ours:.1f} s against {theirs:.1f} s for {pages[0]} pages")

    @cached_property
    def sizes(self):
        tenth = generate(self.folder / "tenth", NATIONAL_SUPPLIERS // 10)
        return tenth, self.catalogue, generate(self.folder / "tenfold", NATIONAL_SUPPLIERS * 10)

    def build_of(self, catalogue):
        return self.cenostrop("build", "--out", self.fresh("ours"), catalogue=catalogue)

    def scale(self):
        """The smaller sizes run before and after each run of the largest, to meet the same moods of the machine."""
        tenth, national, tenfold = self.sizes
        times = {size: [] for size in self.sizes}
        for size in (*(tenth, national, tenfold, national) * 3, tenth):
            times[size].append(seconds(self.build_of(size)))
        growth("Time", [statistics.median(each) for each in times.values()], "{:.1f} s")
        ranges = ", ".join(f"{min(each):.1f}–{max(each):.1f} s" for each in times.values())
        print(f"| The runs of each size | | | | {ranges} |", flush=True)

    def memory(self):
        peaks = [peak_megabytes(self.build_of(size)) for size in self.sizes]
        row("Memory of the national `build`", peaks[1], 1000, "MB")
        growth("Memory", peaks, "{:.0f} MB")

    def site(self):
        row("The site on disk", sum(path.stat().st_blocks * 512 for path in self.built.rglob("*")) / 1e6, 500, "MB")
        heaviest = max(len(gzip.compress(page.read_bytes())) for page in self.built.glob("suppliers/*/index.html"))
        row("The heaviest supplier's page, gzipped", heaviest / 1e3, 60, "KB")
        with serving(self.built) as address, sync_playwright() as playwright:
            page = launch_chromium(playwright).new_page()
            responses = []
            page.on("response", lambda response: responses.append(response))
            page.goto(address + WORST_CASE)
            page.wait_for_selector(".offer")
            bodies = [response.body() for response in responses]
            weight = sum(len(gzip.compress(body, 6)) for body in bodies)
            row(
                "The calculator to its first result, gzipped",
                weight / 1e3,
                100,
                "KB",
                f"{sum(map(len, bodies)) / 1e3:.0f} KB unpacked",
            )
            page.context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": 4})
            script = (Path(__file__).parent / "recalculate.js").read_text()
            times = [page.evaluate(script, str(3000 + 137 * step)) for step in range(21)]
            row(
                "Recalculating 150 suppliers, CPU slowed 4 times",
                statistics.median(times),
                100,
                "ms",
                f"slowest {max(times):.0f} ms",
            )


with TemporaryDirectory() as scratch:
    # As an installed package is, whatever PYTHONDONTWRITEBYTECODE says.
    compileall.compile_dir(ROOT / "site_builder", quiet=1)
    bench = Bench(Path(scratch))
    print("| Work | Measured | Target | | Detail |\n| --- | --- | --- | --- | --- |")
    for name in sys.argv[1:] or ("check", "build", "site", "scale", "memory"):
        getattr(bench, name)()
