"""`cenostrop serve`."""

import signal
import subprocess
import sys
import threading
from argparse import Namespace
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from watchfiles import watch

from site_builder.cli.common import tell
from site_builder.findings import CommandError
from site_builder.reading.folder import locate_catalogue
from site_builder.resources import TEMPLATES
from site_builder.site.preview import Preview


def run(arguments: Namespace) -> int:
    root = locate_catalogue(arguments.catalogue)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with TemporaryDirectory() as folder, suppress(KeyboardInterrupt):
        out = Path(folder, "site")
        try:
            server = Preview(out, arguments.port)
        except (OSError, OverflowError) as error:
            raise CommandError(
                f"cannot listen on port {arguments.port} ({error}); choose another with --port"
            ) from error
        options = [f"--catalogue={root}", f"--out={out}", f"--base-url={server.address}"]
        options += [f"--today={arguments.today}"] if arguments.today else []
        # The first build starts once the watch has, so that no edit falls between the two.
        for round_number, changes in enumerate(watch(root, TEMPLATES, rust_timeout=200, yield_on_timeout=True)):
            if changes or round_number == 0:
                _build(server, options)
            if round_number == 0:
                threading.Thread(target=server.serve_forever, daemon=True).start()
                tell(f"Serving {server.address} and watching {root}. Ctrl+C stops it.")
    return 0


def _build(server: Preview, options: list[str]) -> None:
    """In a process of its own: it reads edited templates afresh, and no fault in it stops the server."""
    command = [sys.executable, "-m", "site_builder", "build", *options]
    built = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", check=False)
    if built.returncode == 0:
        server.findings = ""
        server.builds += 1
        tell("Built the site.")
    else:
        server.findings = built.stdout or built.stderr
        print(server.findings, flush=True)
        tell("The build failed; the last good site is still served.")
