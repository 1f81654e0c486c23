"""`cenostrop serve`."""

import signal
from argparse import Namespace
from functools import partial

from site_builder._internal.cli.common import tell
from site_builder._internal.commands.serve import serve


def run(arguments: Namespace) -> int:
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    show_errors = partial(print, flush=True)
    serve(arguments.catalogue, arguments.today, arguments.port, tell, show_errors, arguments.runtime)
    return 0
