"""A server on loopback for `cenostrop serve`. Its pages reload after a build and show a failed one's findings."""

import json
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from site_builder.resources import TEMPLATES
from site_builder.site.renderer import NOT_FOUND

_STATUS = "/.preview/status"
_SCRIPT = "/.preview/reload.js"
_NO_SITE_YET = b'<!doctype html><html lang="en"><meta charset="utf-8"><title>Cenostrop</title><body></body></html>'


class Preview(ThreadingHTTPServer):
    def __init__(self, folder: Path, port: int) -> None:
        super().__init__(("127.0.0.1", port), partial(_Handler, directory=str(folder)))
        self.builds = 0
        self.findings = ""

    @property
    def address(self) -> str:
        return f"http://127.0.0.1:{self.server_port}/"


class _Handler(SimpleHTTPRequestHandler):
    server: Preview

    def do_GET(self) -> None:
        path = self.path.partition("?")[0]
        target = Path(self.translate_path(path), "index.html" if path.endswith("/") else "")
        if path == _STATUS:
            status = {"builds": self.server.builds, "findings": self.server.findings}
            self._send(HTTPStatus.OK, "application/json", json.dumps(status).encode())
        elif path == _SCRIPT:
            self._send(HTTPStatus.OK, "text/javascript", (TEMPLATES / "preview.js").read_bytes())
        elif not target.exists():
            self._send_page(HTTPStatus.NOT_FOUND, Path(self.directory, NOT_FOUND))
        elif target.suffix == ".html":
            self._send_page(HTTPStatus.OK, target)
        else:
            super().do_GET()

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-store")
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        """Requests would bury the findings."""

    def _send_page(self, status: HTTPStatus, page: Path) -> None:
        script = f'<script type="module" src="{_SCRIPT}?{self.server.builds}"></script></body>'
        html = page.read_bytes() if page.is_file() else _NO_SITE_YET
        self._send(status, "text/html; charset=utf-8", html.replace(b"</body>", script.encode()))

    def _send(self, status: HTTPStatus, kind: str, content: bytes) -> None:
        self.send_response(status)
        self.send_header("Content-Type", kind)
        self.send_header("Content-Length", str(len(content)))
        self.end_headers()
        self.wfile.write(content)
