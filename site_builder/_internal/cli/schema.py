"""`cenostrop schema`."""

import sys
from argparse import Namespace

from site_builder._internal.checking.cap_schema import schema_json
from site_builder._internal.cli.common import _named_decision, open_catalogue


def run(arguments: Namespace) -> int:
    _, decision = _named_decision(arguments, open_catalogue(arguments).usable())
    sys.stdout.write(schema_json(decision).decode())
    return 0
