"""`make bench`: measures each target in docs/performance.md. `ONLY="check site"` picks some of them."""

import compileall
import gzip
import os
import shutil
import statistics
import subprocess
import sys
from collections import defaultdict
from functools import cached_property, partial
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

import yaml
from pagefind_bin import get_executable
from playwright.sync_api import sync_playwright

from tests.benchmarks import hugo_site, importing, list_check
from tests.benchmarks.measuring import medians, peak_megabytes, read_into_cache, row, seconds, timed
from tests.benchmarks.national import NATIONAL_SUPPLIERS, generate
from tests.benchmarks.previewing import Edit, server
from tests.support.paths import BIN, ROOT
from tests.support.serving import serving
from tests.system_tools import launch_chromium

BENCHMARKS = ("check", "serve", "site", "browser", "import", "build", "scale", "memory")
TODAY = "2026-06-15"
SUPPLIER = "suppliers/vzor-0075/"
SIZES = {"tenth": NATIONAL_SUPPLIERS // 10, "national": NATIONAL_SUPPLIERS, "tenfold": NATIONAL_SUPPLIERS * 10}
WORST_CASE = (
    "calculator/#commodity=electricity&customers=household&kwh=5000&low-kwh=2000&from=2026-01-01&through=2026-12-31"
)


def growth(what, figures, shown):
    for name, (small, large) in zip(("a tenth to national", "national to ten times"), pairwise(figures), strict=True):
        row(f"{what}, {name}", large / small, 10, "×", f"{shown.format(small)} to {shown.format(large)}")


class Bench:
    def __init__(self, folder, chosen):
        self.folder = folder
        self.chosen = chosen

    def generated(self, size):
        root = self.folder / size
        return root if root.exists() else generate(root, SIZES[size])

    @property
    def catalogue(self):
        return self.generated("national")

    def cenostrop(self, *arguments, size="national"):
        return [BIN / "cenostrop", *arguments, "--catalogue", self.generated(size), "--today", TODAY]

    def fresh(self, name):
        shutil.rmtree(self.folder / name, ignore_errors=True)
        # Else the next run pays for writing out the last one's files.
        os.sync()
        return self.folder / name

    @cached_property
    def built(self):
        seconds(self.cenostrop("build", "--out", self.folder / "site"))
        return self.folder / "site"

    @cached_property
    def hugo_pages(self):
        return hugo_site.mirror(self.built, self.folder / "hugo")

    @cached_property
    def runs(self):
        """Eleven rounds of builds, which `build` and `scale` share. The largest lies between smaller ones."""
        runs = defaultdict(list)
        for number in range(11):
            sizes = ["tenth", "national", *["tenfold"] * (number % 4 == 1)] if "scale" in self.chosen else ["national"]
            if "build" in self.chosen:
                runs["hugo"].append(self.hugo_seconds())
            for size in sizes:
                runs[size].append(timed(self.fresh_build(size)))
        return runs

    def fresh_build(self, size):
        command = self.cenostrop("build", "--out", self.folder / "ours", size=size)
        # Last, so that a catalogue just generated is written out too.
        self.fresh("ours")
        read_into_cache(self.generated(size))
        return command

    def hugo_seconds(self):
        pages, out = len(self.hugo_pages), self.fresh("theirs")
        read_into_cache(self.folder / "hugo")
        taken = seconds(
            [BIN / "hugo", "--source", self.folder / "hugo", "--destination", out, "--quiet"],
            [get_executable(), "--site", out, "--silent"],
        )
        assert len(list(out.rglob("index.html"))) == pages
        return taken

    def median_of(self, size, figure):
        return statistics.median(getattr(run, figure) for run in self.runs[size])

    def check(self):
        listed = min(self.catalogue.glob(f"{SUPPLIER}price-lists/electricity-h*"))
        text = listed.read_text()
        number = yaml.safe_load(text)["decision"]
        schema = self.folder / "schema.json"
        schema.write_bytes(subprocess.run(self.cenostrop("schema", number), capture_output=True, check=True).stdout)
        many = [self.folder / f"list-{count}.yaml" for count in range(1000)]
        for count, path in enumerate(many):
            path.write_text(f"# Cenník {count}\n{text}")
        for work, lists, runs, most in (
            ("`check` of one list", [listed], 21, 0.5),
            ("`check` of 1,000 lists", many, 3, 0.3),
        ):
            ours, theirs = medians(
                runs,
                lambda lists=lists: seconds(self.cenostrop("check", *lists)),
                lambda lists=lists: seconds([BIN / "check-jsonschema", "--schemafile", schema, *lists]),
                # The first comparison leaves both programs warm for the second.
                warm_up=len(lists) == 1,
            )
            row(work, ours / theirs, most, "×", f"{ours:.3f} s against {theirs:.3f} s")

    def serve(self):
        hugo, name = self.folder / "hugo", self.hugo_pages[SUPPLIER]
        ours = Edit(self.catalogue / SUPPLIER / "supplier.yaml", "s.r.o.")
        theirs = Edit(hugo / "content" / f"{name}.md", "s.r.o.")
        hugo_server = [BIN / "hugo", "server", "--source", hugo, "--bind", "127.0.0.1", "--renderToMemory"]
        with server(self.cenostrop("serve"), SUPPLIER) as address, server(hugo_server, f"{name}/") as rival:
            pages = {"the supplier's page": None, "the home page": address, "the ranking": f"{address}compare/"}
            hugos, *times = medians(
                7,
                partial(theirs, f"{rival}{name}/"),
                *(partial(ours, address + SUPPLIER, then) for then in pages.values()),
            )
        ours.undo()
        theirs.undo()
        for page, taken in zip(pages, times, strict=True):
            row(f"`serve`, from an edit to {page}", taken / hugos, 1, "×", f"{taken:.2f} s against {hugos:.2f} s")

    def browser(self):
        out = self.fresh("with-runtime")
        seconds(self.cenostrop("build", "--out", out, "--runtime", ROOT / "_runtime"))
        list_check.measure(out)

    def import_(self):
        (self.folder / "import").mkdir()
        ours, theirs = importing.measure(self.folder / "import")
        row("`import` of 86 PDFs", ours / theirs, 1.5, "×", f"{ours:.1f} s against {theirs:.1f} s")

    def build(self):
        ours, theirs = self.median_of("national", "seconds"), statistics.median(self.runs["hugo"])
        ratios = [run.seconds / rival for run, rival in zip(self.runs["national"], self.runs["hugo"], strict=True)]
        detail = f"{ours:.1f} s against {theirs:.1f} s for {len(self.hugo_pages)} pages"
        row("National `build`", ours / theirs, 2, "×", f"{detail}; rounds from {min(ratios):.2f} to {max(ratios):.2f}")

    def scale(self):
        growth("Time", [self.median_of(size, "seconds") for size in SIZES], "{:.1f} s")
        growth("CPU time", [self.median_of(size, "cpu_seconds") for size in SIZES], "{:.1f} s")
        times = (sorted(run.seconds for run in self.runs[size]) for size in SIZES)
        ranges = ", ".join(f"{each[0]:.1f}–{each[-1]:.1f} s" for each in times)
        print(f"| The runs of each size | | | | {ranges} |", flush=True)

    def memory(self):
        # Watching a build slows it, so these are not the timed ones.
        peaks = [peak_megabytes(self.fresh_build(size)) for size in SIZES]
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


def main(chosen):
    if unknown := set(chosen) - set(BENCHMARKS):
        sys.exit(f"There is no benchmark {', '.join(sorted(unknown))}. Choose from: {' '.join(BENCHMARKS)}")
    # As an installed package is, whatever PYTHONDONTWRITEBYTECODE says.
    compileall.compile_dir(ROOT / "site_builder", quiet=1)
    print("| Work | Measured | Target | | Detail |\n| --- | --- | --- | --- | --- |", flush=True)
    with TemporaryDirectory() as scratch:
        bench = Bench(Path(scratch), chosen)
        for name in chosen:
            getattr(bench, "import_" if name == "import" else name)()


if __name__ == "__main__":
    main(sys.argv[1:] or BENCHMARKS)
