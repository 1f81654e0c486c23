import gzip
import time
import zlib
from email.utils import formatdate

import pytest

from site_builder import __version__
from site_builder._internal.base import limits
from site_builder._internal.importing.web.client import Client
from site_builder._internal.importing.web.hosts import FetchError
from tests.support.web import Site, redirect, reply, running


def get(url, client=None):
    return (client or Client()).get(url, may_be_private=True).content


def silent(handler):
    handler.server.closing.wait(10)


def dripping(opening):
    def send(handler):
        handler.wfile.write(opening)
        while not handler.server.closing.wait(0.02):
            handler.wfile.write(b"x")

    return send


def test_it_says_who_it_is_and_asks_robots_txt_once(site):
    site.routes = {"/a": "one", "/b": reply(gzip.compress(b"two"), Content_Encoding="gzip")}
    client = Client()
    assert [get(site.url(path), client) for path in ("/a", "/b#part")] == [b"one", b"two"]
    assert [path for path, _ in site.requests] == ["/robots.txt", "/a", "/b"]
    assert all(headers["User-Agent"].startswith(f"cenostrop/{__version__} ") for _, headers in site.requests)


@pytest.mark.parametrize(
    "robots",
    [
        "User-agent: *\nDisallow: /closed/",
        "\ufeffUser-agent: *\nDisallow: /*.pdf$",
        "User-agent: *\nAllow: /\n\nUser-agent: Cenostrop\nDisallow: /\nAllow: /open",
    ],
)
def test_robots_txt_is_obeyed_after_a_redirect_too(site, robots):
    site.routes = {"/robots.txt": robots, "/open": redirect("/closed/a.pdf"), "/closed/a.pdf": "secret"}
    for path in ("/closed/a.pdf", "/open"):
        with pytest.raises(FetchError, match=r"robots\.txt forbids"):
            get(site.url(path))
    assert site.fetched == ["/open"]


def test_a_site_that_fails_to_give_its_robots_txt_is_left_alone(site):
    site.routes = {"/robots.txt": reply(status=500), "/a": "one"}
    client = Client()
    for _ in range(2):
        with pytest.raises(FetchError, match=r"robots\.txt could not be read"):
            get(site.url("/a"), client)
    assert (site.fetched, len(site.requests)) == ([], 3)


def test_a_crawl_delay_is_kept(site):
    site.routes = {"/robots.txt": "User-agent: *\nCrawl-delay: 0.3", "/a": "one"}
    client, started = Client(), time.monotonic()
    for _ in range(2):
        get(site.url("/a"), client)
    assert time.monotonic() - started >= 0.3


@pytest.mark.parametrize("when", [lambda: 1, lambda: formatdate(time.time() + 2, usegmt=True)], ids=["seconds", "date"])
def test_retry_after_is_honoured(site, when):
    started = time.monotonic()
    site.routes = {"/a": [reply(status=429, Retry_After=when()), "one"]}
    assert get(site.url("/a")) == b"one"
    assert time.monotonic() - started >= 1


def test_a_long_retry_after_ends_the_requests_to_that_site(site):
    site.routes = {"/a": reply(status=503, Retry_After=3600), "/b": "two"}
    client = Client()
    for path in ("/a", "/b"):
        with pytest.raises(FetchError, match="try later"):
            get(site.url(path), client)
    assert site.fetched == ["/a"]


@pytest.mark.parametrize(
    ("route", "words", "tries"),
    [
        (reply(status=404), "404", 1),
        (reply(status=500), "500", 3),
        (reply(status=503, Retry_After="soon"), "503", 3),
        (reply("part", status=206), "206", 1),
        (reply(status=302), "302", 1),
        (reply("half", Content_Length=8), "cut short", 3),
        (reply("5\r\nhal", Content_Length=None, Transfer_Encoding="chunked"), "cut short", 3),
        (reply("not gzip", Content_Encoding="gzip"), "damaged", 3),
        (lambda handler: handler.wfile.write(b"nonsense\r\n"), "damaged", 3),
        (redirect("/a"), "5 redirects", 6),
        (redirect("file:///decision.pdf"), "only http and https", 1),
        (redirect("http://[broken"), "not a valid address", 1),
        (reply(Content_Length=2**40), "limit of 1 MiB", 1),
        (reply(b"x" * (2**20 + 1), Content_Length=None), "limit of 1 MiB", 1),
        (reply(gzip.compress(bytes(2**24)), Content_Encoding="gzip"), "limit of 1 MiB", 1),
        (silent, "no answer", 3),
        (dripping(b"HTTP/1.0 200 OK\r\nSlow: "), "timed out, past the limit", 1),
        (dripping(b"HTTP/1.0 200 OK\r\n\r\n"), "timed out, past the limit", 1),
    ],
)
def test_a_bad_reply_is_refused_with_its_reason(site, monkeypatch, route, words, tries):
    monkeypatch.setattr(limits, "PDF_BYTES", limits.MIB)
    if route is silent:
        monkeypatch.setattr(limits, "WEB_SILENCE_SECONDS", 0.5)
    if "past the limit" in words:
        monkeypatch.setattr(limits, "WEB_REPLY_SECONDS", 0.5)
    site.routes = {"/a": route}
    with pytest.raises(FetchError, match=words):
        get(site.url("/a"))
    assert site.fetched == ["/a"] * tries


def test_a_reply_that_was_cut_short_is_asked_for_again(site):
    site.routes = {"/a": [reply("wh", Content_Length=5), reply(status=502), "whole"]}
    assert get(site.url("/a")) == b"whole"


def test_a_server_that_has_stopped_answering_is_given_up(site, monkeypatch):
    site.routes = {"/a": "one", "/b": silent}
    client = Client()
    get(site.url("/a"), client)
    monkeypatch.setattr(limits, "WEB_SILENCE_SECONDS", 0.05)
    for words in ["no answer"] * 3 + ["stopped answering"]:
        with pytest.raises(FetchError, match=words):
            get(site.url("/b"), client)


def test_a_closed_port_is_named():
    with running(Site()) as site:
        url = site.url()
    with pytest.raises(FetchError, match="takes no connection"):
        get(url)


def test_a_run_fetches_only_so_much(site, monkeypatch):
    monkeypatch.setattr(limits, "WEB_RUN_BYTES", 2)
    site.routes = {"/a": "one"}
    client = Client()
    get(site.url("/a"), client)
    with pytest.raises(FetchError, match="the run is past"):
        get(site.url("/a"), client)


def test_an_accented_redirect_is_followed(site):
    site.routes = {"/a": redirect("/cenník 1.pdf".encode().decode("latin-1")), "/cenn%C3%ADk%201.pdf": "one"}
    assert get(site.url("/a")) == b"one"


def in_chunks(content):
    parts = [content[start : start + 7] for start in range(0, len(content), 7)]
    return b"".join(b"%x\r\n%s\r\n" % (len(part), part) for part in [*parts, b""])


@pytest.mark.parametrize(
    ("pack", "content_coding", "transfer_coding"),
    [
        (gzip.compress, "gzip", "chunked"),
        (gzip.compress, "X-GZIP", "Chunked"),
        (gzip.compress, None, "gzip, chunked"),
        (zlib.compress, "deflate", "chunked"),
        (lambda text: gzip.compress(zlib.compress(text)), "deflate", "gzip, chunked"),
        (bytes, "identity", "chunked"),
        (bytes, "UTF-8", "chunked"),
    ],
)
def test_a_chunked_reply_is_unpacked(site, pack, content_coding, transfer_coding):
    text = b"<a href='0001_2027_E.pdf'>here</a>" * 9
    codings = {"Content_Encoding": content_coding, "Transfer_Encoding": transfer_coding}
    site.routes = {"/a": reply(in_chunks(pack(text)), Content_Length=None, **codings)}
    assert get(site.url("/a")) == text


@pytest.mark.parametrize(
    ("content", "coding", "words"),
    [(gzip.compress(bytes(2**24)), "gzip", "limit of 1 MiB"), (b"packed", "compress", "packed with compress")],
    ids=["too large", "unknown coding"],
)
def test_a_chunked_reply_that_cannot_be_unpacked_is_refused(site, monkeypatch, content, coding, words):
    monkeypatch.setattr(limits, "PDF_BYTES", limits.MIB)
    headers = {"Content_Length": None, "Transfer_Encoding": "chunked", "Content_Encoding": coding}
    site.routes = {"/a": reply(in_chunks(content), **headers)}
    with pytest.raises(FetchError, match=words):
        get(site.url("/a"))
