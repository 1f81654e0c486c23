"""The commands as earlier releases offered them: a namespace in, which lacks every later option."""

from argparse import Namespace
from collections.abc import Callable
from importlib import import_module
from pathlib import Path

from site_builder._internal.cli.arguments import make_parser
from site_builder._internal.commands.named_files import named_files


def _runner(*shortest_command_line: str) -> Callable[[Namespace], int]:
    def run(arguments: Namespace) -> int:
        defaults = make_parser().parse_args(shortest_command_line)
        completed = Namespace(**vars(defaults) | vars(arguments))
        status: int = import_module(f"site_builder._internal.cli.{defaults.module}").run(completed)
        return status

    return run


run_build = _runner("build")
run_check = _runner("check", "FILE")
run_diff = _runner("diff", "REF")
run_quote = _runner(
    "quote", "--commodity=gas", "--customers=household", "--kwh=1", "--from=2000-01-01", "--through=2000-01-01"
)
run_schema = _runner("schema")
run_serve = _runner("serve")
run_template = _runner("template", "--out=FILE")
run_validate = _runner("validate")


def run_import(arguments: Namespace) -> int:
    """The first release took one `file`."""
    given = vars(arguments)
    files = [given["file"]] if given.get("file") else given.get("files", [])
    return _runner("import")(Namespace(**given | {"files": list(map(str, files))}))


def files_named(name: str) -> list[Path]:
    return named_files([name]).lists
