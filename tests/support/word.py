"""Text documents from their XML, as Word and LibreOffice write it."""

import io
import zipfile

_OFFICE = "http://schemas.openxmlformats.org"
_WORDS = {
    "w": f"{_OFFICE}/wordprocessingml/2006/main",
    "r": f"{_OFFICE}/officeDocument/2006/relationships",
    "mc": f"{_OFFICE}/markup-compatibility/2006",
    "wp": f"{_OFFICE}/drawingml/2006/wordprocessingDrawing",
    "a": f"{_OFFICE}/drawingml/2006/main",
    "wps": "http://schemas.microsoft.com/office/word/2010/wordprocessingShape",
    "v": "urn:schemas-microsoft-com:vml",
    "o": "urn:schemas-microsoft-com:office:office",
}
_OPEN = {
    name: f"urn:oasis:names:tc:opendocument:xmlns:{full}:1.0"
    for name, full in {
        **{name: name for name in ("office", "text", "table", "style", "form")},
        **{"draw": "drawing", "fo": "xsl-fo-compatible", "svg": "svg-compatible"},
    }.items()
} | {"xlink": "http://www.w3.org/1999/xlink", "dc": "http://purl.org/dc/elements/1.1/"}


def zipped(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return content.getvalue()


def _root(tag, inner, spaces, attributes=""):
    declared = " ".join(f'xmlns:{name}="{address}"' for name, address in spaces.items())
    return f'<?xml version="1.0" encoding="UTF-8"?><{tag} {declared} {attributes}>{inner}</{tag}>'


def _links(targets):
    links = (f'<Relationship Id="{kind}" Type="{_WORDS["r"]}/{kind}" Target="{to}"/>' for kind, to in targets.items())
    return f'<Relationships xmlns="{_OFFICE}/package/2006/relationships">{"".join(links)}</Relationships>'


def docx(body, **linked):
    """Each further part is named by the kind of its link, which is also the link's id. Bytes are stored as they are."""
    parts = {
        f"word/{kind}.xml": part if isinstance(part, bytes) else _root(f"w:{kind}", part, _WORDS)
        for kind, part in linked.items()
    }
    parts["_rels/.rels"] = _links({"officeDocument": "word/document.xml"})
    parts["word/_rels/document.xml.rels"] = _links({kind: f"{kind}.xml" for kind in linked})
    return zipped(parts | {"word/document.xml": _root("w:document", f"<w:body>{body}</w:body>", _WORDS)})


def run(text, look=""):
    return f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def paragraph(*pieces, settings=""):
    """Each piece is plain text, or XML."""
    runs = (piece if piece.startswith("<") else run(piece) for piece in pieces)
    return f"<w:p><w:pPr>{settings}</w:pPr>{''.join(runs)}</w:p>"


def cell(content, settings=""):
    return f"<w:tc><w:tcPr>{settings}</w:tcPr>{content if content.startswith('<') else paragraph(content)}</w:tc>"


def table(*rows):
    lines = ("".join(each if each.startswith("<w:tc>") else cell(each) for each in row) for row in rows)
    return "<w:tbl>" + "".join(f"<w:tr>{line}</w:tr>" for line in lines) + "</w:tbl>"


def drawing(graphic, width=300, height=80):
    """In points."""
    extent = f'<wp:extent cx="{width * 12700}" cy="{height * 12700}"/><wp:docPr id="1" name="a"/>'
    inner = f"{extent}<a:graphic><a:graphicData>{graphic}</a:graphicData></a:graphic>"
    return f"<w:r><w:drawing><wp:inline>{inner}</wp:inline></w:drawing></w:r>"


def odt(text, styles=""):
    inner = f"<office:automatic-styles>{styles}</office:automatic-styles>"
    inner += f"<office:body><office:text>{text}</office:text></office:body>"
    return zipped({"content.xml": _root("office:document-content", inner, _OPEN)})


def flat_odt(inner):
    """For LibreOffice to open."""
    kind = 'office:version="1.3" office:mimetype="application/vnd.oasis.opendocument.text"'
    return _root("office:document", inner, _OPEN, kind)
