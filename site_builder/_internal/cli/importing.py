"""`cenostrop import`."""

import sys
from argparse import Namespace

from site_builder._internal.base.findings import CommandError
from site_builder._internal.base.resources import PACKAGED_CATALOGUE
from site_builder._internal.cli.arguments import list_facts
from site_builder._internal.cli.common import open_catalogue, show, tell
from site_builder._internal.commands.importing import ImportRequest, Outlets, import_documents


def run(arguments: Namespace) -> int:
    catalogue = open_catalogue(arguments).usable()
    if arguments.write and arguments.catalogue is None and catalogue.root == PACKAGED_CATALOGUE:
        raise CommandError("--write needs a catalogue of your own: run it in a clone, or pass --catalogue")
    request = ImportRequest(
        files=arguments.files,
        facts=list_facts(arguments),
        write=arguments.write,
        url=arguments.url,
        links=arguments.links,
        review=arguments.review,
    )
    return 0 if import_documents(catalogue, request, Outlets(sys.stdout.write, show, tell)) else 1
