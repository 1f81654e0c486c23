"""`cenostrop schema`."""

import sys
from argparse import Namespace

from site_builder._internal.checking.cap_schema import schema_json
from site_builder._internal.cli.common import open_catalogue, tell
from site_builder._internal.commands.catalogues import named_decision


def run(arguments: Namespace) -> int:
    _, decision = named_decision(open_catalogue(arguments).usable(), arguments.number, arguments.decisions, tell)
    sys.stdout.write(schema_json(decision).decode())
    return 0
