"""Every address here is only a name on the invented network: each connection goes to the test's own server."""

import ssl

import pytest
import trustme

from site_builder._internal.importing.web import exchange
from site_builder._internal.importing.web.client import Client
from site_builder._internal.importing.web.hosts import FetchError, is_public
from tests.support.batches import decision, filed
from tests.support.web import InventedNetwork, Site, page, redirect, running

PUBLIC = "11.22.33.44"
REGISTER = "http://register.example/"


@pytest.fixture(autouse=True)
def _names(network):
    network.names = {"register.example": [[PUBLIC]], "inside.example": [["10.0.0.7"]]}


@pytest.mark.parametrize(
    "ip",
    [
        *("127.0.0.1", "0.0.0.0", "10.0.0.7", "172.16.0.1", "192.168.1.1", "169.254.0.9", "100.64.0.1", "224.0.0.1"),
        *("::1", "::", "fc00::1", "fe80::1", "fec0::1", "ff0e::1"),
        *("::ffff:10.0.0.7", "::10.0.0.7", "64:ff9b::10.0.0.7", "2002:a00:7::"),
    ],
)
def test_what_is_not_public(ip):
    assert not is_public(ip)


@pytest.mark.parametrize("ip", [PUBLIC, "2a00::1", f"::ffff:{PUBLIC}", f"64:ff9b::{PUBLIC}"])
def test_what_is_public(ip):
    assert is_public(ip)


@pytest.mark.parametrize("host", ["inside.example", "127.0.0.1", "2130706433", "0x7f.1", "[::1]", "[::ffff:10.0.0.7]"])
@pytest.mark.parametrize("way", ["link", "redirect of a link", "redirect of the page", "robots.txt", "inner page"])
def test_a_public_page_never_leads_to_a_private_address(bulk, network, site, host, way):
    inside = f"http://{host}/0903_2024_P.pdf"
    site.routes = {
        "link": {"/": page(f'<a href="{inside}">here</a>')},
        "redirect of a link": {"/": page('<a href="a.pdf">here</a>'), "/a.pdf": redirect(inside)},
        "redirect of the page": {"/": redirect(inside)},
        "robots.txt": {"/robots.txt": redirect(inside)},
        "inner page": {"/": page('<a href="a">0903/2024/P</a>'), "/a": page(f'<a href="{inside}">text</a>')},
    }[way]
    ran = bulk("--links", REGISTER)
    assert (set(network.dialled), "private address" in ran.err, ran.status > 0) == ({PUBLIC}, True, True)


@pytest.mark.parametrize("answers", [[[PUBLIC], ["10.0.0.7"]], [["10.0.0.7", PUBLIC]]], ids=["changing", "mixed"])
def test_a_name_server_cannot_lead_there_either(bulk, fictional, network, site, answers):
    network.names["register.example"] = answers
    site.routes = {"/": page('<a href="a.pdf">here</a>'), "/a.pdf": decision()}
    assert bulk("--write", "--links", REGISTER).status == 0
    assert (set(network.dialled), list(filed(fictional))) == ({PUBLIC}, ["0903-2024-P"])
    assert {headers["Host"] for _, headers in site.requests} == {"register.example"}


def test_a_private_page_may_lead_anywhere_but_not_back_through_a_public_host(bulk, site):
    site.routes = {
        "/": page(f'<a href="a.pdf">one</a> <a href="{REGISTER}b.pdf">two</a>'),
        "/a.pdf": decision(),
        "/b.pdf": redirect("http://inside.example/c.pdf"),
    }
    assert "1 drafted, 0 already held, 0 marked, 1 refused." in bulk("--links", "http://inside.example/").err
    assert site.fetched == ["/", "/a.pdf", "/b.pdf"]


def test_a_link_local_address_is_never_fetched(network):
    network.names["near.example"] = [["169.254.0.9"]]
    with pytest.raises(FetchError, match="link-local"):
        Client().get("http://near.example/", may_be_private=True)
    assert network.dialled == []


@pytest.mark.parametrize(
    ("certified", "is_trusted", "passes"),
    [("register.example", True, True), ("other.example", True, False), ("register.example", False, False)],
)
def test_a_certificate_is_held_to_the_name(monkeypatch, tmp_path, certified, is_trusted, passes):
    authority, server, site = trustme.CA(), ssl.create_default_context(ssl.Purpose.CLIENT_AUTH), Site()
    authority.issue_cert(certified).configure_cert(server)
    site.socket = server.wrap_socket(site.socket, server_side=True)
    site.routes = {"/": "one"}
    (authority if is_trusted else trustme.CA()).cert_pem.write_to_path(tmp_path / "authority.pem")
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "authority.pem"))
    monkeypatch.setattr(exchange, "_tls", exchange._tls.__wrapped__)
    InventedNetwork(monkeypatch, site).names = {"register.example": [[PUBLIC]]}
    with running(site):
        if passes:
            assert Client().get("https://register.example/", may_be_private=False).content == b"one"
        else:
            with pytest.raises(FetchError, match="certificate is not trusted"):
                Client().get("https://register.example/", may_be_private=False)
