"""The lines that run the same check elsewhere. A file's name stays a name in them."""

import shlex
from collections.abc import Iterable
from pathlib import Path

from site_builder._internal.base.messages import spoken_language
from site_builder._internal.commands.check import CheckRequest
from site_builder._internal.writing.yaml_text import scalar

_WORKFLOW = """\
on: [push, pull_request]
permissions:
  contents: read
jobs:
  price-lists:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: {action}/.github/actions/check@main
        with:
"""


def command_line(request: CheckRequest) -> str:
    words = ["cenostrop", "check", *map(_no_option, request.names)]
    for decision in request.decisions:
        words += ["--decision", _no_option(decision)]
    if request.guide:
        words += ["--guide", _no_option(request.guide)]
    return shlex.join([*words, "--lang", spoken_language()])


def workflow(request: CheckRequest, action: str) -> str:
    inputs = {
        "files": _lines(request.names),
        "decisions": _lines(request.decisions),
        "guide": _lines(filter(None, [request.guide])),
        "lang": spoken_language(),
    }
    given = (f"          {key}: {scalar(value)}\n" for key, value in inputs.items() if value)
    return _WORKFLOW.format(action=action) + "".join(given)


def _no_option(name: str | Path) -> str:
    return f"./{name}" if str(name).startswith("-") else str(name)


def _lines(names: Iterable[str | Path]) -> str:
    """GitHub would work out whatever follows ${{ in a name."""
    return "\n".join(map(_no_option, names)).replace("${{", "${{ '${{' }}")
