"""The size and the pixels of a picture's file. PDFium unpacks them, since a browser's Python has no other decoder."""

import io
import re
import struct
from collections.abc import Iterator
from functools import partial
from typing import Any

from site_builder._internal.base import limits
from site_builder._internal.base.findings import UnreadableError
from site_builder._internal.reading.formats.pictures.writing import Pixels

_PNG, _JPEG = b"\x89PNG\r\n\x1a\n", b"\xff\xd8"
_SIDES = (b"width", b"height")
_JPEG_FRAMES = set(range(0xC0, 0xD0)) - {0xC4, 0xC8, 0xCC}
# By a PNG's colour type: grey, colour, palette, grey with opacity, colour with opacity.
_CHANNELS = {0: 1, 2: 3, 3: 1, 4: 2, 6: 4}
# What is transparent becomes a grey on which both black and white letters show.
_BEHIND = 200
_KEPT_WHERE_OPAQUE = bytes(255 * (opacity >= 64) for opacity in range(256))
_BEHIND_WHERE_CLEAR = bytes(_BEHIND * (opacity < 64) for opacity in range(256))


def size_of(content: bytes) -> tuple[float, float] | None:
    """In pixels, from the header of a PNG, JPEG, GIF or SVG."""
    size = None
    if content.startswith(_PNG) and len(content) > 32:
        size = struct.unpack(">II", content[16:24])
    elif content.startswith(b"GIF8") and len(content) > 10:
        size = struct.unpack("<HH", content[6:10])
    elif content.startswith(_JPEG):
        size = _jpeg_size(content)
    elif tag := re.search(rb"<svg\s[^>]*", content[:2000]):
        stated = [re.search(rb"""\s%s=["']([0-9]{1,5})[0-9.]*(?:px)?["']""" % side, tag[0]) for side in _SIDES]
        size = (int(stated[0][1]), int(stated[1][1])) if stated[0] and stated[1] else None
    return size if size and min(size) > 0 else None


def _jpeg_size(content: bytes) -> tuple[int, int] | None:
    at = 2
    while at + 9 < len(content) and content[at] == 0xFF:
        if content[at + 1] in _JPEG_FRAMES:
            height, width = struct.unpack_from(">HH", content, at + 5)
            return width, height
        at += 2 + int.from_bytes(content[at + 2 : at + 4])
    return None


def pixels_of(content: bytes) -> Pixels | None:
    """Of a PNG or a JPEG, unless it is vast or damaged."""
    size = size_of(content)
    if not size or size[0] * size[1] > limits.PIXELS_LOOKED_AT or not content.startswith((_PNG, _JPEG)):
        return None
    from site_builder._internal.base.bounded import Bounds, within_bounds

    bounds = Bounds(limits.PDF_PAGE_SECONDS, limits.UNPACKED_PDF_BYTES, task="")
    try:
        return next(iter(within_bounds(partial(_unpacked, content), bounds)), None)
    except UnreadableError:
        return None


def _unpacked(content: bytes) -> Iterator[Pixels]:
    import pypdfium2

    try:
        if content.startswith(_PNG):
            yield _png(content)
            return
        with pypdfium2.PdfDocument.new() as document:
            image = pypdfium2.PdfImage.new(document)
            image.load_jpeg(io.BytesIO(content), inline=True)
            yield planes_of(image.get_bitmap())
    except (pypdfium2.PdfiumError, ValueError, LookupError):
        return


def planes_of(bitmap: Any) -> Pixels:
    """Of one of PDFium's bitmaps, whose rows may be padded."""
    data, channels, used = bytes(bitmap.buffer), bitmap.n_channels, bitmap.width * bitmap.n_channels
    if used != bitmap.stride:
        data = b"".join(data[start : start + used] for start in range(0, len(data), bitmap.stride))
    return Pixels([data[channel::channels] for channel in range(min(channels, 3))], bitmap.width, bitmap.height)


def _png(content: bytes) -> Pixels:
    """A PDF packs its images as PNG does. All channels go in as one wide image of grey, and are parted afterwards."""
    import pypdfium2

    chunks = _chunks(content)
    width, height, depth, colour_type, _, _, is_interlaced = struct.unpack(">IIBBBBB", content[16:29])
    channels = _CHANNELS[colour_type]
    if is_interlaced or not chunks[b"IDAT"]:
        raise ValueError("a PDF has no such image")
    entries = (
        f"/Subtype/Image/Width {width * channels}/Height {height}/BitsPerComponent {depth}/ColorSpace/DeviceGray"
        f"/Filter/FlateDecode/DecodeParms<</Predictor 15/Colors {channels}/BitsPerComponent {depth}/Columns {width}>>"
    )
    with pypdfium2.PdfDocument(_pdf_with_image(entries.encode(), bytes(chunks[b"IDAT"]))) as document:
        (image,) = document[0].get_objects()
        samples = planes_of(image.get_bitmap()).planes[0]
    if colour_type == 3:
        # PDFium has stretched each colour's number to the range of a byte.
        numbers = samples.translate(bytes(value * (2**depth - 1) // 255 for value in range(256)))
        tables = [chunks[b"PLTE"][channel::3] for channel in range(3)] + [chunks.get(b"tRNS", bytearray())]
        planes = [numbers.translate(table.ljust(256, b"\xff")) for table in tables]
    else:
        planes = [samples[channel::channels] for channel in range(channels)]
    if len(planes) in (2, 4):
        planes = [_over_grey(plane, planes[-1]) for plane in planes[:-1]]
    return Pixels(planes, width, height)


def _chunks(content: bytes) -> dict[bytes, bytearray]:
    chunks: dict[bytes, bytearray] = {}
    at = len(_PNG)
    while at + 8 <= len(content):
        length, kind = struct.unpack_from(">I4s", content, at)
        chunks.setdefault(kind, bytearray()).extend(content[at + 8 : at + 8 + length])
        at += length + 12
    if b"IEND" not in chunks:
        raise ValueError("it is cut short")
    return chunks


def _pdf_with_image(entries: bytes, packed: bytes) -> bytes:
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Count 1/Kids[3 0 R]>>",
        b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 1 1]/Contents 4 0 R/Resources<</XObject<</X 5 0 R>>>>>>",
        b"<</Length 5>>stream\n/X Do\nendstream",
        b"<<%s/Length %d>>stream\n%s\nendstream" % (entries, len(packed), packed),
    ]
    numbered = b"".join(b"%d 0 obj\n%s\nendobj\n" % each for each in enumerate(objects, start=1))
    return b"%PDF-1.4\n" + numbered + b"trailer<</Root 1 0 R>>\n%%EOF"


def _over_grey(plane: bytes, opacity: bytes) -> bytes:
    kept = int.from_bytes(plane) & int.from_bytes(opacity.translate(_KEPT_WHERE_OPAQUE))
    return (kept | int.from_bytes(opacity.translate(_BEHIND_WHERE_CLEAR))).to_bytes(len(plane))
