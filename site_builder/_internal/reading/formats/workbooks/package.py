"""The parts of a zipped workbook, within the limits on their size."""

import io
import posixpath
import re
import zipfile
from urllib.parse import unquote
from xml.etree.ElementTree import Element, fromstring

from site_builder._internal.base import limits
from site_builder._internal.base.findings import LimitError, UnreadableError
from site_builder._internal.base.messages import say

# Colouring whole columns leaves such cells by the thousand. They show nothing.
_EMPTY_CELL = re.compile(rb'<c r="[A-Z]+[0-9]+"(?: s="[0-9]+")?(?: t="n")? ?(?:/>|></c>)')


class Package:
    def __init__(self, content: bytes) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(content))
        # Names in a package are compared without regard to case.
        self._members = {each.filename.replace("\\", "/").lstrip("/").lower(): each for each in self._archive.filelist}
        self._bytes = self._tags = 0

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._members

    def read(self, name: str) -> bytes:
        member = self._members[name.lower()]
        self._bytes += member.file_size
        if self._bytes > limits.UNPACKED_WORKBOOK_BYTES:
            size = limits.UNPACKED_WORKBOOK_BYTES // limits.MIB
            raise LimitError(say("{size} MiB on a workbook's unpacked size", size=size))
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile("no spreadsheet packs its files this way")
        # A sized read stops at the declared size even where the member lies about it.
        with self._archive.open(member) as packed:
            part = _EMPTY_CELL.sub(b"", packed.read(member.file_size + 1))
        if b"<!ENTITY" in part.replace(b"\0", b""):
            raise UnreadableError(say("the workbook declares XML entities, which no spreadsheet writes"))
        self._tags += part.count(b"<")
        if self._tags > limits.WORKBOOK_TAGS:
            raise LimitError(say("{count} XML tags in a workbook", count=limits.WORKBOOK_TAGS))
        return part

    def xml(self, name: str) -> Element:
        return parsed(self.read(name))

    def links(self, name: str) -> dict[str, tuple[str, str]]:
        """The kind and name of each part that this one links to, by the link's id."""
        folder, file = posixpath.split(name)
        listing = posixpath.join(folder, "_rels", f"{file}.rels")
        return {
            link.attrib["Id"]: (
                link.attrib["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join("/", folder, unquote(link.attrib["Target"]))).lstrip("/"),
            )
            for link in (self.xml(listing) if listing in self else ())
            if link.get("TargetMode") != "External"
        }


def parsed(content: bytes) -> Element:
    """The tree without its namespaces, in which alone the strict and the usual XLSX differ."""
    root = fromstring(content)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        for key in [key for key in element.attrib if "}" in key]:
            element.attrib.setdefault(key.rpartition("}")[2], element.attrib.pop(key))
    return root
