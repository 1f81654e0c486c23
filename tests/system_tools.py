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


def firefox_on_path():
    return shutil.which("firefox-esr") or shutil.which("firefox")


def has_webkit():
    return bool(shutil.which("WebKitWebDriver") and shutil.which("Xvfb"))


def has_libreoffice():
    """With Writer and Calc, which Debian packs apart from the program."""
    program = shutil.which("soffice")
    if program is None:
        return False
    return sys.platform != "linux" or all(
        Path(program).resolve().with_name(app).exists() for app in ("swriter", "scalc")
    )


def has_poppler():
    return shutil.which("pdftotext") is not None


def has_slovak_ocr():
    if shutil.which("tesseract") is None:
        return False
    return "slk" in subprocess.run(["tesseract", "--list-langs"], capture_output=True, text=True, check=False).stdout


def _has_playwrights_chromium():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        return Path(playwright.chromium.executable_path).exists()


def _apt_install(*packages):
    """As root, or through sudo on a CI runner. It never asks a person for a password."""
    if not shutil.which("apt-get"):
        return False
    apt = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    if os.geteuid() != 0:
        if not (os.environ.get("CI") and shutil.which("sudo")):
            return False
        apt = ["sudo", "--non-interactive", *apt]
    subprocess.run([*apt, "update"], check=False)
    install = [*apt, "install", "--yes", "--no-install-recommends", *packages]
    return subprocess.run(install, stdout=subprocess.DEVNULL, check=False).returncode == 0


# What some tests skip without: its name, how to tell that it is there, and Debian's packages.
OPTIONAL = [
    ("tesseract with Slovak", has_slovak_ocr, ["tesseract-ocr", "tesseract-ocr-slk"]),
    ("LibreOffice", has_libreoffice, ["libreoffice-writer", "libreoffice-calc", "fonts-liberation"]),
    ("pdftotext", has_poppler, ["poppler-utils"]),
    ("jq", lambda: shutil.which("jq"), ["jq"]),
    ("Firefox", firefox_on_path, ["firefox-esr"]),
    ("WebKit", has_webkit, ["webkit2gtk-driver", "xvfb"]),
]


def main():
    if not (chromium_on_path() or _has_playwrights_chromium() or _apt_install("chromium", "fonts-liberation")):
        install = [sys.executable, "-m", "playwright", "install", "chromium"]
        if subprocess.run(install, check=False).returncode:
            sys.exit("The browser tests need Chromium and none could be installed. Put one on PATH.")
    if not (shutil.which("git") or _apt_install("git")):
        sys.exit("The tests need git.")
    for name, is_installed, packages in OPTIONAL:
        if not (is_installed() or _apt_install(*packages)):
            print(f"{name} is missing, so its tests will be skipped. Debian has it in {' '.join(packages)}.")


if __name__ == "__main__":
    main()
