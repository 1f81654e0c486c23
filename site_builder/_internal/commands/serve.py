"""Serves a catalogue's site on loopback until it is interrupted."""

import gc
import threading
from collections.abc import Callable
from contextlib import suppress
from datetime import date
from pathlib import Path

from site_builder._internal.base.findings import CommandError
from site_builder._internal.base.resources import TEMPLATES
from site_builder._internal.commands.catalogues import Tell
from site_builder._internal.reading.files import real_path
from site_builder._internal.reading.folder import locate_catalogue
from site_builder._internal.site.runtime.folder import open_runtime
from site_builder._internal.site.serving.live_site import LiveSite
from site_builder._internal.site.serving.preview import Preview
from site_builder._internal.site.serving.watching import edits_in

_USUAL_COLLECTION = (700, 10, 10)


def serve(
    folder: Path | None,
    today: date | None,
    port: int,
    tell: Tell,
    show_errors: Callable[[str], None],
    runtime_folder: Path | None = None,
) -> None:
    root = locate_catalogue(folder)
    # A path through the current folder would go on leading to the old one once that is replaced.
    if Path.cwd().is_relative_to(real_path(root)):
        root = real_path(root)
    runtime = open_runtime(runtime_folder, root) if runtime_folder else None
    try:
        server = Preview(None, port)
    except (OSError, OverflowError) as error:
        raise CommandError(f"cannot listen on port {port} ({error}); choose another with --port") from error
    live = LiveSite(root, today, server, tell, show_errors, runtime)
    with suppress(KeyboardInterrupt):
        # The catalogue is first read once the watch has started, so that no edit falls between the two.
        for round_number, changed in enumerate(edits_in((root, TEMPLATES), live.report_unwatched)):
            live.update(changed)
            if round_number == 0:
                # The command line all but stops collecting garbage, and each edit leaves a whole site of it.
                gc.set_threshold(*_USUAL_COLLECTION)
                threading.Thread(target=server.serve_forever, daemon=True).start()
                tell(f"Serving {server.address} and watching {root}. Ctrl+C stops it.")
