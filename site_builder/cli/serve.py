"""`cenostrop serve`."""

import signal
import threading
from argparse import Namespace
from contextlib import suppress
from pathlib import Path

from watchfiles import Change, watch

from site_builder.cli._live_site import LiveSite
from site_builder.cli.common import tell
from site_builder.findings import CommandError
from site_builder.reading.files import real_path
from site_builder.reading.folder import locate_catalogue
from site_builder.resources import TEMPLATES
from site_builder.site.preview import Preview

# An editor saves in several steps; an edit is over when its files have been still for this long.
_STILL_MILLISECONDS = 20
_IDLE_MILLISECONDS = 60


def run(arguments: Namespace) -> int:
    root = locate_catalogue(arguments.catalogue)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        server = Preview(None, arguments.port)
    except (OSError, OverflowError) as error:
        raise CommandError(f"cannot listen on port {arguments.port} ({error}); choose another with --port") from error
    live = LiveSite(root, arguments.today, server)
    rounds = watch(
        real_path(root),
        real_path(TEMPLATES),
        watch_filter=_is_an_edit,
        step=_STILL_MILLISECONDS,
        rust_timeout=_IDLE_MILLISECONDS,
        yield_on_timeout=True,
    )
    with suppress(KeyboardInterrupt):
        # The catalogue is first read once the watch has started, so that no edit falls between the two.
        for round_number, changes in enumerate(rounds):
            live.update({Path(path) for _, path in changes})
            if round_number == 0:
                threading.Thread(target=server.serve_forever, daemon=True).start()
                tell(f"Serving {server.address} and watching {root}. Ctrl+C stops it.")
    return 0


def _is_an_edit(change: Change, name: str) -> bool:
    """Not an editor's or git's own file, nor a folder that some systems report along with a file in it."""
    path = Path(name)
    return not (path.name.startswith(".") or ".git" in path.parts or (change == Change.modified and path.is_dir()))
