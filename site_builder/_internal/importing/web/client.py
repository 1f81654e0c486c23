"""A polite client: one request at a time, robots.txt, a few retries, and redirects that are checked like links."""

import time
from collections import Counter
from contextlib import suppress
from email.message import Message
from typing import NamedTuple
from urllib.parse import urljoin

from protego import Protego
from urllib3 import Retry
from urllib3.exceptions import InvalidHeader
from urllib3.util import Url, parse_url

from site_builder._internal.base import limits
from site_builder._internal.importing.web.exchange import Answer, PassingError, SilenceError, exchange
from site_builder._internal.importing.web.hosts import FetchError, Host, resolve

_ROBOT = "cenostrop"
_REDIRECTS = (301, 302, 303, 307, 308)
_BUSY = (408, 429, 500, 502, 503, 504)
_FIRST_PAUSE_SECONDS = 0.5
_MOST_SILENCES_IN_A_ROW = 3 * limits.WEB_TRIES


class Reply(NamedTuple):
    """`url` is where the redirects ended. `is_private` says that no public host had a part in leading there."""

    url: str
    content: bytes
    headers: Message
    is_private: bool


class _StatusError(FetchError):
    def __init__(self, status: int) -> None:
        super().__init__(f"the server answered with HTTP status {status}")
        self.is_final = 400 <= status < 500 and status not in _BUSY


def normal_url(address: str, base: str = "") -> Url:
    """The address as it is requested and recorded: absolute, percent-encoded, and with no fragment."""
    try:
        url = parse_url(urljoin(base, address.strip()))
    except ValueError:
        raise FetchError("this is not a valid address") from None
    if url.scheme not in ("http", "https") or not url.host:
        raise FetchError("only http and https addresses are fetched")
    if url.auth:
        raise FetchError("an address with a user's name or password is not fetched, since it would be published")
    return url._replace(path=url.path or "/", fragment=None)


class Client:
    """For one run. It looks a host up once, so a name cannot turn from public to private on the way."""

    def __init__(self) -> None:
        self._hosts: dict[str, Host] = {}
        self._robots: dict[str, Protego] = {}
        self._given_up: dict[str, str] = {}
        self._silences: Counter[str] = Counter()
        self._not_before: dict[str, float] = {}
        self._bytes = 0

    def get(self, address: str, *, may_be_private: bool) -> Reply:
        """`may_be_private` is for an address that the user gave, or that a private page links to."""
        return self._follow(normal_url(address), may_be_private, limits.PDF_BYTES, ask_robots=True)

    def _follow(self, url: Url, may_be_private: bool, most_bytes: int, *, ask_robots: bool) -> Reply:
        for _ in range(limits.WEB_REDIRECTS + 1):
            host = self._host(url)
            if host.is_private and not may_be_private:
                raise FetchError(f"a public host leads to the private address {url.host}, which is not fetched")
            may_be_private = host.is_private
            if ask_robots:
                self._obey_robots(url, may_be_private)
            answer = self._with_retries(url, most_bytes)
            if answer.status == 200:
                headers = Message()
                for name in ("Content-Type", "Content-Disposition"):
                    headers[name] = answer.headers.get(name, "")
                return Reply(url.url, answer.content, headers, may_be_private)
            if answer.status not in _REDIRECTS or "Location" not in answer.headers:
                raise _StatusError(answer.status)
            url = normal_url(_as_utf8(answer.headers["Location"]), url.url)
        raise FetchError(f"the address is past the limit of {limits.WEB_REDIRECTS} redirects")

    def _host(self, url: Url) -> Host:
        name = (url.host or "").strip("[]")
        if name not in self._hosts:
            self._hosts[name] = resolve(name)
        return self._hosts[name]

    def _obey_robots(self, url: Url, may_be_private: bool) -> None:
        site = _site(url)
        if site not in self._robots:
            self._robots[site] = Protego.parse(self._robots_text(site, may_be_private))
        if not self._robots[site].can_fetch(url.url, _ROBOT):
            raise FetchError("the site's robots.txt forbids fetching it")

    def _robots_text(self, site: str, may_be_private: bool) -> str:
        """As RFC 9309 has it, a site with no such file allows everything, and one that fails to give it nothing."""
        self._refuse_if_given_up(site)
        try:
            url = normal_url("/robots.txt", site)
            reply = self._follow(url, may_be_private, limits.TEXT_FILE_BYTES, ask_robots=False)
        except FetchError as error:
            if isinstance(error, _StatusError) and error.is_final:
                return ""
            self._given_up[site] = f"the site's robots.txt could not be read: {error}"
            raise FetchError(self._given_up[site]) from None
        return reply.content.decode("utf-8-sig", "replace")

    def _with_retries(self, url: Url, most_bytes: int) -> Answer:
        site = _site(url)
        failure = FetchError()
        for attempt in range(limits.WEB_TRIES):
            self._refuse_if_given_up(site)
            pause = _FIRST_PAUSE_SECONDS * 2**attempt
            try:
                answer = self._in_turn(url, most_bytes)
            except PassingError as error:
                failure = error
            else:
                if answer.status not in _BUSY:
                    return answer
                failure = _StatusError(answer.status)
                with suppress(InvalidHeader, ValueError, OverflowError):
                    pause = max(pause, Retry().parse_retry_after(answer.headers.get("Retry-After", "0")))
            self._pause(site, pause)
        raise failure

    def _in_turn(self, url: Url, most_bytes: int) -> Answer:
        site = _site(url)
        if self._bytes > limits.WEB_RUN_BYTES:
            raise FetchError(f"the run is past the limit of {limits.WEB_RUN_BYTES // limits.MIB} MiB fetched")
        time.sleep(max(0.0, self._not_before.get(site, 0) - time.monotonic()))
        try:
            answer = exchange(url, self._host(url).ips, most_bytes)
        except SilenceError:
            self._silences[site] += 1
            if self._silences[site] >= _MOST_SILENCES_IN_A_ROW:
                self._given_up[site] = "the server has stopped answering"
            raise
        self._silences[site] = 0
        self._bytes += len(answer.content)
        if site in self._robots:
            self._pause(site, self._robots[site].crawl_delay(_ROBOT) or 0)
        return answer

    def _pause(self, site: str, seconds: float) -> None:
        """A site that wants a longer pause than we wait is left alone for the rest of the run."""
        if seconds > limits.WEB_PAUSE_SECONDS:
            self._given_up[site] = f"the server asks for a pause of more than {limits.WEB_PAUSE_SECONDS} s; try later"
        self._not_before[site] = max(self._not_before.get(site, 0), time.monotonic() + seconds)

    def _refuse_if_given_up(self, site: str) -> None:
        if site in self._given_up:
            raise FetchError(self._given_up[site])


def _site(url: Url) -> str:
    return f"{url.scheme}://{url.netloc}"


def _as_utf8(header: str) -> str:
    """Headers are decoded as Latin-1, but servers write a file's accented name in UTF-8."""
    try:
        return header.encode("latin-1").decode()
    except UnicodeError:
        return header
