"""Where a request may go. What came from a public host never leads to a private address."""

import socket
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network
from typing import NamedTuple

_NAT64 = ip_network("64:ff9b::/96")


class FetchError(Exception):
    """Why an address gave no document."""


class Host(NamedTuple):
    ips: tuple[str, ...]
    is_private: bool


def resolve(name: str) -> Host:
    """A name with both kinds of address counts as public, and only its public addresses are used."""
    try:
        answers = socket.getaddrinfo(name, None, type=socket.SOCK_STREAM)
    except (OSError, UnicodeError):
        raise FetchError(f"the host {name} was not found") from None
    ips = list(dict.fromkeys(str(address[0]) for *_, address in answers))
    if public := tuple(filter(is_public, ips)):
        return Host(public, is_private=False)
    # A cloud machine's own services are link-local, and no document is.
    if private := tuple(ip for ip in ips if not _unwrapped(ip).is_link_local):
        return Host(private, is_private=True)
    raise FetchError(f"{name} is a private address of the link-local kind, which is never fetched")


def is_public(ip: str) -> bool:
    address = _unwrapped(ip)
    is_site_local = isinstance(address, IPv6Address) and address.is_site_local
    return address.is_global and not (address.is_multicast or address.is_reserved or is_site_local)


def _unwrapped(ip: str) -> IPv4Address | IPv6Address:
    """An IPv6 address that stands for an IPv4 one is judged as that one."""
    address = ip_address(ip)
    if isinstance(address, IPv4Address):
        return address
    if address in _NAT64:
        return IPv4Address(address.packed[-4:])
    return address.ipv4_mapped or address.sixtofour or address
