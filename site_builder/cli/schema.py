"""`cenostrop schema`."""

import sys
from argparse import Namespace

from site_builder.checking.cap_schema import schema_json
from site_builder.cli.common import open_catalogue


def run(arguments: Namespace) -> int:
    _, decision = open_catalogue(arguments).usable().decision(arguments.number)
    sys.stdout.write(schema_json(decision).decode())
    return 0
