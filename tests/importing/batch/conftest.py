import socket

import pytest

from site_builder._internal.importing.web import client
from tests.support.commands import run
from tests.support.web import LOOPBACK, InventedNetwork, Site, running


@pytest.fixture(autouse=True)
def _loopback_only(monkeypatch):
    """Even with the product's guard broken, no test here can reach another address or a name server."""
    connect, resolve = socket.socket.connect, socket.getaddrinfo

    def connect_to_loopback(self, address):
        if address[0] != LOOPBACK:
            pytest.fail(f"a connection to {address} was about to be opened")
        connect(self, address)

    def resolve_numbers(host, port, family=0, type=0, proto=0, flags=0):
        return resolve(host, port, family, type, proto, flags | socket.AI_NUMERICHOST)

    monkeypatch.setattr(socket.socket, "connect", connect_to_loopback)
    monkeypatch.setattr(socket, "getaddrinfo", resolve_numbers)
    monkeypatch.setattr(client, "_FIRST_PAUSE_SECONDS", 0.01)


@pytest.fixture
def site():
    with running(Site()) as served:
        yield served


@pytest.fixture
def network(monkeypatch, site, _loopback_only):
    return InventedNetwork(monkeypatch, site)


@pytest.fixture
def bulk(fictional):
    return lambda *arguments: run("import", *fictional.option, *arguments)


@pytest.fixture
def inbox(tmp_path):
    def fill(files):
        for name, content in files.items():
            path = tmp_path / "inbox" / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / "inbox"

    return fill
