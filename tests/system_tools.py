"""Gets what the tests need beyond Python packages. `make test` runs this first."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

# Chromium's own connections have nothing to do with the tests.
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


def chromium_on_path():
    names = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable")
    return next(filter(None, map(shutil.which, names)), None)


def launch_chromium(playwright):
    return playwright.chromium.launch(executable_path=chromium_on_path(), args=QUIET)


def has_slovak_ocr():
    if shutil.which("tesseract") is None:
        return False
    return "slk" in subprocess.run(["tesseract", "--list-langs"], capture_output=True, text=True, check=False).stdout


def _has_playwrights_chromium():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        return Path(playwright.chromium.executable_path).exists()


def _apt_install(*packages):
    if not (hasattr(os, "geteuid") and os.geteuid() == 0 and shutil.which("apt-get")):
        return False
    environment = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
    subprocess.run(["apt-get", "update", "-qq"], env=environment, check=False)
    install = ["apt-get", "install", "-qq", "--yes", "--no-install-recommends", *packages]
    return subprocess.run(install, env=environment, stdout=subprocess.DEVNULL, check=False).returncode == 0


def main():
    if not (chromium_on_path() or _has_playwrights_chromium() or _apt_install("chromium", "fonts-liberation")):
        install = [sys.executable, "-m", "playwright", "install", "chromium"]
        if subprocess.run(install, check=False).returncode:
            sys.exit("The browser tests need Chromium and none could be installed. Put one on PATH.")
    if not (shutil.which("git") or _apt_install("git")):
        sys.exit("The tests need git.")
    if not (has_slovak_ocr() or _apt_install("tesseract-ocr", "tesseract-ocr-slk")):
        print("tesseract with Slovak is missing, so the tests of scanned PDFs will be skipped.")


if __name__ == "__main__":
    main()
