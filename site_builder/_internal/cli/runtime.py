"""`cenostrop runtime`."""

from argparse import Namespace

from site_builder._internal.cli.common import tell
from site_builder._internal.commands.runtime import runtime


def run(arguments: Namespace) -> int:
    runtime(arguments.out, tell)
    return 0
