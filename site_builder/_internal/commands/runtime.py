"""Fetches what the site needs to check a list and to read an invoice in the browser."""

from pathlib import Path

from site_builder._internal.commands.catalogues import Tell
from site_builder._internal.site.runtime.folder import fetch_runtime


def runtime(folder: Path, tell: Tell) -> None:
    is_new = fetch_runtime(folder)
    tell(f"Fetched the runtime into {folder}." if is_new else f"The runtime in {folder} is up to date.")
