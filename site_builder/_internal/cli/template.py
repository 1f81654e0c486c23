"""`cenostrop template`."""

from argparse import Namespace

from site_builder._internal.cli.common import open_catalogue, tell
from site_builder._internal.commands.template import TemplateRequest, write_template


def run(arguments: Namespace) -> int:
    request = TemplateRequest(
        out=arguments.out,
        number=arguments.number,
        decisions=arguments.decisions,
        customers=arguments.customers,
        aid=arguments.aid,
        force=arguments.force,
    )
    write_template(open_catalogue(arguments).usable(), request, tell)
    return 0
