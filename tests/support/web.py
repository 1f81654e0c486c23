"""A scripted web server on loopback, and a network of invented names in which every connection ends at one."""

import socket
import threading
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import urllib3.util.connection

LOOPBACK = "127.0.0.1"


def reply(body=b"", status=200, **headers):
    def send(handler):
        content = body.encode() if isinstance(body, str) else body
        handler.send_response(status)
        for name, value in {"Content_Length": len(content), **headers}.items():
            if value is not None:
                handler.send_header(name.replace("_", "-"), str(value))
        handler.end_headers()
        handler.wfile.write(content)

    return send


def page(html):
    return reply(f"<!doctype html><title>Register</title>{html}", Content_Type="text/html; charset=utf-8")


def redirect(to):
    return reply(status=302, Location=to)


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests.append((self.path, self.headers))
        route = self.server.routes.get(self.path, reply(status=404))
        if isinstance(route, list):
            route = route.pop(0) if len(route) > 1 else route[0]
        with suppress(ConnectionError):
            (route if callable(route) else reply(route))(self)

    def log_message(self, *_):
        pass


class Site(ThreadingHTTPServer):
    """A route is a body, a function of the handler, or a list of either: one for each request, the last for ever."""

    def __init__(self):
        super().__init__((LOOPBACK, 0), _Handler)
        self.routes, self.requests = {}, []
        self.closing = threading.Event()

    def url(self, path="/"):
        return f"http://{LOOPBACK}:{self.server_port}{path}"

    @property
    def fetched(self):
        return [path for path, _ in self.requests if path != "/robots.txt"]


@contextmanager
def running(site):
    with site:
        threading.Thread(target=site.serve_forever, kwargs={"poll_interval": 0.01}, daemon=True).start()
        yield site
        site.closing.set()
        site.shutdown()


class InventedNetwork:
    """Asks no name server and opens no connection but to `site`, whichever address the product thinks it dials."""

    def __init__(self, monkeypatch, site):
        self.names, self.dialled = {}, []
        self._site = site
        self._parse = socket.getaddrinfo
        monkeypatch.setattr(socket, "getaddrinfo", self._resolve)
        monkeypatch.setattr(urllib3.util.connection, "create_connection", self._dial)

    def _resolve(self, name, port, *_, **__):
        """A name has a list of answers: one for each look-up, the last for ever."""
        answers = self.names.get(name, [[name]])
        ips = answers.pop(0) if len(answers) > 1 else answers[0]
        return [each for ip in ips for each in self._parse(ip, port, flags=socket.AI_NUMERICHOST)]

    def _dial(self, address, timeout, **_):
        self.dialled.append(address[0])
        connection = socket.socket()
        connection.settimeout(timeout)
        connection.connect((LOOPBACK, self._site.server_port))
        return connection
