"""The parts of a zipped workbook or text document, within the limits on their size."""

import io
import posixpath
import re
import zipfile
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import Element, fromstring

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError, UnreadableError
from site_builder._internal.base.messages import say

COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
# Office keeps a locked package under this name in a compound file.
ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
# Colouring whole columns leaves such cells by the thousand. They show nothing.
_EMPTY_CELL = re.compile(rb'<c r="[A-Z]+[0-9]+"(?: s="[0-9]+")?(?: t="n")? ?(?:/>|></c>)')


class Link(NamedTuple):
    kind: str
    name: str


class Package:
    def __init__(self, content: bytes) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(content))
        # Names in a package are compared without regard to case.
        self._members = {each.filename.replace("\\", "/").lstrip("/").lower(): each for each in self._archive.filelist}
        self._bytes = self._tags = self._picture_bytes = 0
        self._linked: set[str] = set()
        self._pictures: dict[str, bytes] = {}

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._members

    @property
    def is_locked(self) -> bool:
        return "meta-inf/manifest.xml" in self and b"encryption-data" in self.read("meta-inf/manifest.xml")

    def read(self, name: str) -> bytes:
        member = self._members[name.lower()]
        self._bytes += member.file_size
        if self._bytes > limits.UNPACKED_WORKBOOK_BYTES:
            size = limits.UNPACKED_WORKBOOK_BYTES // limits.MIB
            raise LimitError(say("{size} MiB on its unpacked size", size=size))
        part = _EMPTY_CELL.sub(b"", self._unpacked(member))
        if b"<!ENTITY" in part.replace(b"\0", b""):
            raise UnreadableError(say("the file declares XML entities, which no office program writes"))
        self._tags += part.count(b"<")
        if self._tags > limits.WORKBOOK_TAGS:
            raise LimitError(say("{count} XML tags", count=limits.WORKBOOK_TAGS))
        return part

    def xml(self, name: str) -> Element:
        return parsed(self.read(name))

    def picture(self, name: str) -> bytes:
        """Its file. For one that is elsewhere or too large to unpack, only what tells it from others."""
        member = self._members.get(name.lower())
        if member is None:
            return name.encode()
        if name not in self._pictures:
            self._picture_bytes += member.file_size
            fits = self._picture_bytes <= limits.UNPACKED_PICTURE_BYTES
            self._pictures[name] = self._unpacked(member) if fits else f"{member.file_size} {member.CRC}".encode()
        return self._pictures[name]

    def links(self, name: str, *, with_external: bool = False) -> dict[str, Link]:
        """What this part links to, by the link's id."""
        folder, file = posixpath.split(name)
        listing = posixpath.join(folder, "_rels", f"{file}.rels")
        links = {
            link.attrib["Id"]: Link(
                link.attrib["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join("/", folder, unquote(link.attrib["Target"]))).lstrip("/"),
            )
            for link in (self.xml(listing) if listing in self else ())
            if with_external or link.get("TargetMode") != "External"
        }
        self._linked.update(link.name.lower() for link in links.values())
        return links

    def unlinked(self, folder: str) -> list[str]:
        """The files in it to which none of the parts that were asked for their links leads."""
        files = (name for name, member in self._members.items() if name.startswith(folder) and member.file_size)
        return [name for name in files if name not in self._linked]

    def _unpacked(self, member: zipfile.ZipInfo) -> bytes:
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile("no office program packs its files this way")
        # A sized read stops at the declared size even where the member lies about it.
        with self._archive.open(member) as packed:
            return packed.read(member.file_size + 1)


def parsed(content: bytes) -> Element:
    """The tree without its namespaces, in which alone the strict and the usual Office files differ."""
    root = fromstring(content)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        for key in [key for key in element.attrib if "}" in key]:
            element.attrib.setdefault(key.rpartition("}")[2], element.attrib.pop(key))
    return root
