"""What a file's sheets hold, and pictures to put in files."""

import io
from functools import cache

from PIL import Image, ImageDraw, ImageFilter, ImageFont

from site_builder._internal.reading.formats.grid import distinct_cells
from site_builder._internal.reading.formats.sheets import sheets_of

NOTE = "Príplatok 0,003 €/kWh"


def sheets_in(folder, name, content):
    (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return sheets_of(folder / name)


def cells_of(sheet):
    return [cell for _, row in sheet.rows() for cell in distinct_cells(row)]


def texts_of(sheet):
    return [[cell.text for cell in distinct_cells(row)] for _, row in sheet.rows()]


def places_of(sheet):
    return {cell.text: str(cell.place) for cell in cells_of(sheet)}


def _written(size, lines, ink="black", paper="white", letters=10):
    """At two pixels for a point. A line's cells are spread over the width."""
    picture = Image.new("RGBA", (size[0] * 2, size[1] * 2), paper)
    pen, font = ImageDraw.Draw(picture), ImageFont.load_default(letters * 2)
    for row, cells in enumerate(lines):
        for column, text in enumerate(cells):
            pen.text((6 + picture.width * column // len(cells), 2 + row * letters * 3), text, ink, font)
    return picture


def _soft(size):
    noise = Image.radial_gradient("L").resize((size[0] * 2, size[1] * 2)).convert("RGBA")
    ImageDraw.Draw(noise).ellipse((40, 40, 300, 200), "orange")
    return noise.filter(ImageFilter.GaussianBlur(6))


_TABLE = [["Tarifa", "Platba", "Cena"], ["D1", "1,76", "0,0533"], ["D2", "4,55", "0,0420"]]
# Each with its size in points, and whether it could hold prices where it stands below the text.
PICTURES = {
    "table": ((380, 60), lambda size: _written(size, _TABLE), True),
    "small table": ((180, 50), lambda size: _written(size, _TABLE, "navy"), True),
    "table on nothing": ((380, 60), lambda size: _written(size, _TABLE, paper=(0, 0, 0, 0)), True),
    "light table": ((380, 60), lambda size: _written(size, _TABLE, "white", "navy"), True),
    "line": ((260, 16), lambda size: _written(size, [["Priplatok 0,003 EUR/kWh"]]), True),
    "price": ((44, 14), lambda size: _written(size, [["0,0450"]]), True),
    "boxed note": ((150, 40), lambda size: _written(size, [["K cene patri priplatok"], ["0,003 EUR/kWh"]]), True),
    "logo": ((150, 45), lambda size: _written(size, [["ENERGY ONE"]], "white", "teal", 20), False),
    "stamp": ((150, 60), lambda size: _written(size, [["ENERGY ONE"], ["Hlavna 1"], ["Bratislava"]], "blue"), False),
    "stripe": ((480, 12), lambda size: _written(size, [], paper="teal"), False),
    "soft photograph": ((400, 200), _soft, False),
}


@cache
def picture(name, form="PNG", mode=None):
    """Its file, its width and its height."""
    size, make, _ = PICTURES[name]
    content, made = io.BytesIO(), make(size)
    if form == "JPEG":
        made = Image.alpha_composite(Image.new("RGBA", made.size, "white"), made).convert("RGB")
    (made.convert(mode) if mode else made).save(content, form)
    return content.getvalue(), *size
