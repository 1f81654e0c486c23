"""`cenostrop diff`."""

from argparse import Namespace

from site_builder._internal.cli.common import open_catalogue
from site_builder._internal.commands.diff import diff


def run(arguments: Namespace) -> int:
    print(diff(open_catalogue(arguments), arguments.revision))
    return 0
