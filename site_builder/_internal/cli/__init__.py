"""Arguments in, exit status out. A command's module is imported only when it runs, to start quickly."""

import gc
import io
import re
import sys
from argparse import Namespace
from collections.abc import Sequence
from contextlib import redirect_stderr, redirect_stdout
from importlib import import_module

from site_builder._internal.base.findings import CommandError, printable
from site_builder._internal.base.library_messages import argparse_translated, relayed
from site_builder._internal.base.messages import speaking
from site_builder._internal.cli.arguments import make_parser
from site_builder._internal.cli.streams import OutlastingItsReader

CANNOT_RUN = 2
_INTERRUPTED = 130


def command() -> int:
    """`main` for a process of its own, which need not collect garbage often, nor at all as it exits."""
    gc.set_threshold(700_000, 20, 100)
    status = main()
    gc.freeze()
    return status


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    with redirect_stdout(OutlastingItsReader(sys.stdout)), redirect_stderr(OutlastingItsReader(sys.stderr)):
        try:
            return _parse_and_run(argv)
        except SystemExit:
            sys.stdout.flush()  # what --help wrote
            raise


def _parse_and_run(argv: Sequence[str] | None) -> int:
    # The language is needed before the other options are read, for what is wrong with them.
    words = " ".join(sys.argv[1:] if argv is None else argv)
    with speaking("sk" if re.search("(?:^| )--lang[ =]sk(?: |$)", words) else "en"), argparse_translated():
        arguments = make_parser().parse_args(argv)
    with speaking(getattr(arguments, "lang", "en")):
        return _run(arguments)


def _run(arguments: Namespace) -> int:
    try:
        try:
            status: int = import_module(f"site_builder._internal.cli.{arguments.module}").run(arguments)
        finally:
            sys.stdout.flush()
    except CommandError as error:
        return _refuse(*error.args)
    except OSError as error:
        return _refuse(": ".join(str(part) for part in (error.filename, relayed(error.strerror or error)) if part))
    except KeyboardInterrupt:
        return _INTERRUPTED
    return status


def _refuse(*lines: str) -> int:
    print("cenostrop: " + "\n".join(map(printable, lines)), file=sys.stderr)
    return CANNOT_RUN
