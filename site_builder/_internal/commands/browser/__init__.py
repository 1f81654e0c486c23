"""`check` for the page check-list/, which runs this package under Pyodide. Requests and replies are JSON.

No request depends on an earlier one, so the page may end its worker at any moment.
"""

import gc
import json
import tempfile
from collections.abc import Iterable
from contextlib import chdir
from datetime import date
from importlib import import_module
from pathlib import Path
from typing import Any, Protocol

from site_builder._internal.base.findings import CommandError, printable
from site_builder._internal.base.messages import speaking
from site_builder._internal.base.resources import TEMPLATES
from site_builder._internal.commands.browser.answering import guided, typed_answer
from site_builder._internal.commands.browser.pipeline import command_line, workflow
from site_builder._internal.commands.browser.result import result_of
from site_builder._internal.commands.browser.sorting import sorted_file
from site_builder._internal.commands.catalogues import catalogue_at
from site_builder._internal.commands.check import CheckRequest, check

Request = dict[str, Any]

# What the example does not use and most visitors need. PDFium cannot be among them: the page keeps the memory
# after `warm_up`, and a loaded library does not lie in it.
_OFTEN_NEEDED = ("site_builder._internal.reading.formats.workbooks.xlsx", "jsonschema", "ctypes.util")
_OBJECTS_BETWEEN_COLLECTIONS = 100_000


class Dropped(Protocol):
    """A JavaScript object, as Pyodide shows it."""

    name: str
    bytes: Any


def perform(catalogue: str, request: str, dropped: Iterable[Dropped]) -> str:
    files = {each.name: each.bytes.to_bytes() for each in dropped}
    return json.dumps(reply_to(Path(catalogue), json.loads(request), files))


def reply_to(catalogue: Path, request: Request, files: dict[str, bytes]) -> object:
    """The files lie in a folder of their own for as long as the request takes, so messages name them plainly."""
    with speaking(request["language"]), tempfile.TemporaryDirectory() as folder, chdir(folder):
        for name, content in files.items():
            Path(name).write_bytes(content)
        match request["task"]:
            case "sort":
                return {name: sorted_file(Path(name))._asdict() for name in files}
            case "example":
                return [{"name": name, "text": text} for name, text in _example(request["today"][:4]).items()]
            case "fact":
                return typed_answer(request["fact"], request["text"])
        try:
            return _checked(catalogue, request)
        except CommandError as error:
            return {"refusal": [printable(line) for line in error.args]}


def warm_up(catalogue: str) -> None:
    """Checks the example, so that the modules and patterns of a real check are ready."""
    for module in _OFTEN_NEEDED:
        import_module(module)
    today = "2026-01-01"
    files = {name: text.encode() for name, text in _example(today[:4]).items()}
    request = {"language": "sk", "today": today, "answers": [], "action": "", "catalogue": ""}
    roles = {name: "list" if name.endswith(".csv") else "decision" for name in files}
    for task in ("sort", "check"):
        reply_to(Path(catalogue), {**request, "task": task, "roles": roles}, files)
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)


def prepare_for_pdfs() -> None:
    """Most decisions are PDFs, so PDFium is loaded while the visitor is still choosing files."""
    import_module("site_builder._internal.importing.text.pdf")


def _checked(catalogue: Path, request: Request) -> dict[str, Any]:
    def named(role: str) -> list[Path]:
        return [Path(name) for name, own in request["roles"].items() if own == role]

    common, answered = guided(named("list"), named("guide"), request["answers"])
    asked = CheckRequest([path.name for path in named("list")], {}, named("decision"), guide=common)
    report = check(catalogue_at(catalogue, date.fromisoformat(request["today"])).usable(), asked)
    # A report names its catalogue, and the site's address says more than a folder in the browser's memory.
    of_site = report._replace(catalogue=request["catalogue"])
    vars(of_site).update(vars(report))
    return {
        **result_of(of_site),
        "guides": [{"name": path.name, "text": path.read_bytes().decode()} for path in answered],
        "command": command_line(asked),
        "workflow": workflow(asked, request["action"]),
    }


def _example(year: str) -> dict[str, str]:
    """A fictional list and its decision, for this year."""
    paths = sorted((TEMPLATES / "example").iterdir())
    return {path.name: path.read_text(encoding="utf-8").replace("$year", year) for path in paths}
