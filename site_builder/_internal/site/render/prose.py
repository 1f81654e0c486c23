"""Markdown to HTML: the catalogue's, which is not trusted, and the site's own articles."""

import re
from functools import lru_cache
from string import Template
from urllib.parse import quote

import nh3
from markdown import Markdown
from markdown.extensions.toc import slugify
from markdown_it import MarkdownIt
from markupsafe import Markup

from site_builder._internal.base.messages import Language
from site_builder._internal.base.resources import TEMPLATES
from site_builder._internal.site.render.typography import unbroken

_TAGS = {"p", "br", "strong", "em", "code", "pre", "ul", "li", "a", "blockquote", "h3"}
_CLEANER = nh3.Cleaner(tags=_TAGS, attributes={"a": {"href"}}, url_schemes={"http", "https", "mailto"})
# HTML, images, tables and the like stay text.
_CATALOGUE_MARKDOWN = MarkdownIt("zero").enable(
    ["list", "emphasis", "link", "autolink", "escape", "backticks", "fence", "code", "blockquote", "heading"]
)
# The cleaner judges links, so that a refused one leaves only its words.
_CATALOGUE_MARKDOWN.validateLink = lambda url: True  # type: ignore[method-assign]
# Not much deeper, the parser drops text without a word.
_DEEPEST = 16
_NUMBERED_LINE = re.compile(r"^([ \t>*+-]*[0-9]+)(?=[.)](?:\s|$))", re.MULTILINE)
_SIGNED_POINT = re.compile(r"^([ \t]*[*+-] +)(?=[>+-] *[0-9])", re.MULTILINE)
STAR_BETWEEN_DIGITS = re.compile(r"(?<=[0-9])\*(?=[0-9])")
# Noncharacters hide a sign from the parser. A backslash would show inside code.
_GUARD, _STAR = "\ufdd0", "\ufdd1"
# No markup, and no space at the end.
_WORDS = r"[^\0-\x1f\\`*_<>&\[\]]+(?<!\s)"
_POINT = re.compile(rf"- \*\*(?=\w)(?P<lead>{_WORDS})\*\* (?P<rest>{_WORDS})")
_NEW_CLAUSE = re.compile(r"(?<=[.:;!?])\n(?=[0-9]+\.[0-9.]* )")
_TERM = re.compile("<dt>(.*?)</dt>")
# [the manual]($repository/blob/main/docs/suppliers.md)
_REPOSITORY_LINK = re.compile(r"\[([^]]*)\]\(\$\{?repository[^)]*\)")
_NO_REPOSITORY = {"repository": "https://github.com/OWNER/cenostrop", "action": "OWNER/cenostrop"}


@lru_cache(maxsize=256)
def catalogue_prose(text: str) -> Markup:
    """HTML in the text stays text, and numbers stay as written: "4." or "31. decembra" starts no list."""
    return Markup(_CLEANER.clean(_points_as_html(text) or _parsed(text)))


def _points_as_html(text: str) -> str | None:
    """Nearly all conditions are points with a bold lead and no other markup, which need no parser."""
    lines = text.split("\n")
    points = [point for line in lines if (point := _POINT.fullmatch(line))]
    if len(points) < len(lines):
        return None
    items = "".join(f"<li><strong>{point['lead']}</strong> {point['rest']}</li>\n" for point in points)
    return f"<ul>\n{items}</ul>\n"


def _parsed(text: str) -> str:
    unlisted = _NUMBERED_LINE.sub(rf"\1{_GUARD}", _NEW_CLAUSE.sub("\n\n", text))
    tokens = _CATALOGUE_MARKDOWN.parse(STAR_BETWEEN_DIGITS.sub(_STAR, _SIGNED_POINT.sub(rf"\1{_GUARD}", unlisted)))
    if any(token.level > _DEEPEST for token in tokens):
        return Markup("<p>{}</p>").format(text)
    html = _CATALOGUE_MARKDOWN.renderer.render(tokens, _CATALOGUE_MARKDOWN.options, {})
    html = html.replace(_GUARD, "").replace(_STAR, "*").replace(quote(_STAR), "*")
    return re.sub(r"<(/?)h[1-6]>", r"<\1h3>", html)


def _anchored(term: re.Match[str]) -> str:
    anchor = slugify(Markup(term[1]).striptags().partition("(")[0], "-")
    return f'<dt id="{anchor}">{term[1]}</dt>'


def article_text(name: str, language: Language) -> str:
    return (TEMPLATES / "text" / f"{name}.{language}.md").read_text(encoding="utf-8")


def article(name: str, language: Language, blanks: dict[str, str]) -> Markup:
    """One of the site's own texts, with each $blank filled in as text. With no repository, nothing links to one."""
    text = article_text(name, language)
    if not blanks.get("repository"):
        text, blanks = _REPOSITORY_LINK.sub(r"\1", text), blanks | _NO_REPOSITORY
    html = Markdown(extensions=["def_list", "fenced_code", "attr_list", "tables"]).convert(unbroken(text))
    html = _TERM.sub(_anchored, html).replace("<pre>", '<pre tabindex="0">')
    return Markup(Template(html).substitute({name: Markup.escape(text) for name, text in blanks.items()}))
