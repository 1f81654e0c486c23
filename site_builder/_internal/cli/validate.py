"""`cenostrop validate`."""

from argparse import Namespace

from site_builder._internal.cli.common import open_catalogue, print_report
from site_builder._internal.commands.validate import validate


def run(arguments: Namespace) -> int:
    return print_report(validate(open_catalogue(arguments), strict=arguments.strict), arguments.format)
