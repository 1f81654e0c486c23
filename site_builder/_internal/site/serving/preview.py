"""A server on loopback for `cenostrop serve`. Its pages reload after an edit, and show a faulty one's findings."""

import json
import select
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path, PurePosixPath
from typing import Any
from urllib.parse import quote, unquote

from site_builder._internal.base.resources import TEMPLATES
from site_builder._internal.site.render.renderer import NOT_FOUND
from site_builder._internal.site.runtime.folder import RUNTIME_FOLDER

_STATUS = "/.preview/status"
_EVENTS = "/.preview/events"
_SCRIPT = "/.preview/reload.js"
_STATUS_SECONDS = 0.02
_NO_SITE_YET = b'<!doctype html><html lang="en"><meta charset="utf-8"><title>Cenostrop</title><body></body></html>'
# Python's own table gives way to Windows' registry, where .js is often text/plain; a browser then refuses modules.
_MEDIA_TYPES = {
    ".css": "text/css; charset=utf-8",
    ".csv": "text/csv; charset=utf-8",
    ".html": "text/html; charset=utf-8",
    ".js": "text/javascript",
    ".json": "application/json",
    ".png": "image/png",
    ".svg": "image/svg+xml",
    ".txt": "text/plain; charset=utf-8",
    ".wasm": "application/wasm",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".xml": "application/xml",
    ".yaml": "application/yaml",
}


class Preview(ThreadingHTTPServer):
    """Serves what `files` gives for a path such as en/index.html: the files of `folder`, until it is set."""

    # A browser asks for a page's modules all at once.
    request_queue_size = 64

    def __init__(self, folder: Path | None, port: int) -> None:
        super().__init__(("127.0.0.1", port), _Handler)
        self.files: Callable[[str], bytes | None] = partial(_read, folder)
        self.builds = 0
        self.findings = ""

    @property
    def address(self) -> str:
        return f"http://127.0.0.1:{self.server_port}/"


def _read(folder: Path | None, name: str) -> bytes | None:
    with suppress(OSError, ValueError):
        if folder and not Path(name).anchor and ".." not in Path(name).parts:
            return (folder / name).read_bytes()
    return None


class _Handler(BaseHTTPRequestHandler):
    server: Preview

    def handle(self) -> None:
        # A page that reloads drops its requests.
        with suppress(ConnectionError):
            super().handle()

    def do_GET(self) -> None:
        path, mark, query = self.path.partition("?")
        if path == _STATUS:
            self._send(HTTPStatus.OK, ".json", self._status())
        elif path == _EVENTS:
            self._send_each_status()
        elif path == _SCRIPT:
            self._send(HTTPStatus.OK, ".js", (TEMPLATES / "preview.js").read_bytes())
        else:
            self._send_file(unquote(path).lstrip("/") + ("index.html" if path.endswith("/") else ""), mark + query)

    def do_HEAD(self) -> None:
        self.do_GET()

    def log_message(self, format: str, *args: Any) -> None:
        """Requests would bury the findings."""

    def _status(self) -> bytes:
        return json.dumps({"builds": self.server.builds, "findings": self.server.findings}).encode()

    def _send_each_status(self) -> None:
        """As server-sent events, until the browser hangs up."""
        self._start(HTTPStatus.OK, {"Content-Type": "text/event-stream"})
        sent = None
        while not select.select([self.connection], [], [], _STATUS_SECONDS)[0]:
            if (now := (self.server.builds, self.server.findings)) != sent:
                sent = now
                self.wfile.write(b"data: " + self._status() + b"\n\n")

    def _send_file(self, name: str, query: str) -> None:
        # The number comes first: a page may claim to be older than it is, and reload, but never newer.
        script = f'<script type="module" src="{_SCRIPT}?{self.server.builds}"></script></body>'.encode()
        files, status, suffix = self.server.files, HTTPStatus.OK, PurePosixPath(name).suffix
        content = files(name)
        if content is None and files(f"{name}/index.html") is not None:
            self._start(HTTPStatus.MOVED_PERMANENTLY, {"Location": f"/{quote(name)}/{query}", "Content-Length": "0"})
            return
        if content is None:
            status, suffix, content = HTTPStatus.NOT_FOUND, ".html", files(NOT_FOUND) or _NO_SITE_YET
        self._send(status, suffix, content.replace(b"</body>", script) if suffix == ".html" else content)

    def _send(self, status: HTTPStatus, suffix: str, content: bytes) -> None:
        kind = _MEDIA_TYPES.get(suffix, "application/octet-stream")
        headers = {"Content-Type": kind, "Content-Length": str(len(content))}
        if status == HTTPStatus.OK and self.path.startswith(f"/{RUNTIME_FOLDER}"):
            headers["Cache-Control"] = "max-age=31536000, immutable"
        self._start(status, headers)
        if self.command != "HEAD":
            self.wfile.write(content)

    def _start(self, status: HTTPStatus, headers: dict[str, str]) -> None:
        self.send_response(status)
        for name, value in {"Cache-Control": "no-store", **headers}.items():
            self.send_header(name, value)
        self.end_headers()
