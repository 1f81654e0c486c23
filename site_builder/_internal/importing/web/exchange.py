"""One request and its reply, bounded in time and size."""

import socket
import ssl
import threading
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from functools import cache
from http.client import HTTPException
from typing import NamedTuple

import certifi
from urllib3 import BaseHTTPResponse, HTTPHeaderDict, exceptions
from urllib3.connection import HTTPConnection, HTTPSConnection
from urllib3.util import Url

from site_builder import __version__
from site_builder._internal.base import limits
from site_builder._internal.importing.web.hosts import FetchError

_MOST_IPS = 3
# Servers also write such things as "none" or "UTF-8" there, which pack nothing.
_COMPRESSIONS = ("gzip", "x-gzip", "deflate", "br", "zstd", "compress", "x-compress")


class PassingError(FetchError):
    """A failure that may be gone on the next try."""


class SilenceError(PassingError):
    """The server said nothing at all."""


class Answer(NamedTuple):
    status: int
    headers: HTTPHeaderDict
    content: bytes


def exchange(url: Url, ips: Sequence[str], most_bytes: int) -> Answer:
    """Connects to one of `ips` and not to the name, so that no later DNS answer can send it elsewhere."""
    headers = {
        "Host": url.netloc or "",
        "User-Agent": f"cenostrop/{__version__} (imports decisions on energy prices)",
        "Accept-Encoding": "gzip",
    }
    try:
        with closing(_connected(url, ips)) as connection, _deadline(connection.sock):
            connection.request("GET", url.request_uri, headers=headers, preload_content=False)
            with connection.getresponse() as response:
                content = _body(response, most_bytes) if response.status == 200 else b""
                return Answer(response.status, response.headers, content)
    except ssl.SSLCertVerificationError as error:
        raise FetchError(f"the server's certificate is not trusted: {error.verify_message}") from None
    except exceptions.NewConnectionError:
        raise SilenceError("the server takes no connection") from None
    except (TimeoutError, exceptions.TimeoutError):
        raise SilenceError(f"the server timed out, with no answer for {limits.WEB_SILENCE_SECONDS} s") from None
    except (OSError, ValueError, HTTPException, exceptions.HTTPError):
        raise PassingError("the reply was cut short or damaged") from None


def _connected(url: Url, ips: Sequence[str]) -> HTTPConnection:
    *others, last = ips[:_MOST_IPS]
    for ip in others:
        with suppress(exceptions.ConnectTimeoutError):
            return _connected_to(url, ip)
    return _connected_to(url, last)


def _connected_to(url: Url, ip: str) -> HTTPConnection:
    patience = limits.WEB_SILENCE_SECONDS
    connection = (
        HTTPSConnection(ip, url.port or 443, timeout=patience, ssl_context=_tls(), server_hostname=url.host)
        if url.scheme == "https"
        else HTTPConnection(ip, url.port or 80, timeout=patience)
    )
    connection.connect()
    return connection


@cache
def _tls() -> ssl.SSLContext:
    """The system's authorities, and certifi's for a Python that knows of none, as on macOS."""
    context = ssl.create_default_context()
    context.load_verify_locations(certifi.where())
    return context


@contextmanager
def _deadline(connected: socket.socket) -> Iterator[None]:
    """A socket's time-out starts again with each byte, so a reply that drips has to be cut off."""
    expired = threading.Event()

    def cut_off() -> None:
        expired.set()
        with suppress(OSError):
            connected.shutdown(socket.SHUT_RDWR)

    timer = threading.Timer(limits.WEB_REPLY_SECONDS, cut_off)
    timer.start()
    try:
        yield
    finally:
        timer.cancel()
        if expired.is_set():
            raise FetchError(f"the reply timed out, past the limit of {limits.WEB_REPLY_SECONDS} s")


def _body(response: BaseHTTPResponse, most_bytes: int) -> bytes:
    too_large = FetchError(f"the reply is past the limit of {most_bytes // limits.MIB} MiB")
    if (response.length_remaining or 0) > most_bytes:
        raise too_large
    _name_every_coding(response)
    content = bytearray()
    # Left to its default, urllib3 decodes only a reply that is not chunked.
    for chunk in response.stream(decode_content=True):
        content += chunk
        if len(content) > most_bytes:
            raise too_large
    return bytes(content)


def _name_every_coding(response: BaseHTTPResponse) -> None:
    """urllib3 undoes only what Content-Encoding names, and hands on as it is a coding that it does not know."""
    stated = ",".join(response.headers.get(name, "") for name in ("Content-Encoding", "Transfer-Encoding"))
    codings = [each for each in stated.lower().replace(",", " ").split() if each in _COMPRESSIONS]
    for coding in codings:
        if coding not in response.CONTENT_DECODERS:
            raise FetchError(f"the reply is packed with {coding}, which was not asked for")
    response.headers["Content-Encoding"] = ", ".join(codings)
