"""The catalogue's Markdown to HTML. It is not trusted, and no sign or number in it may be lost as markup."""

import re
from functools import cache
from string import punctuation

import nh3
from markdown import Markdown
from markdown.preprocessors import Preprocessor
from markupsafe import Markup

_TAGS = {"p", "br", "strong", "em", "code", "pre", "ul", "li", "a", "blockquote", "h3"}
_CLEANER = nh3.Cleaner(tags=_TAGS, attributes={"a": {"href"}}, url_schemes={"http", "https", "mailto"})
# All of these stay text.
_UNUSED_BLOCKS = ("reference", "olist", "hr", "setextheader")
_UNUSED_INLINE = ("html", "entity", "linebreak", "reference", "short_reference")
_IMAGES = ("image_link", "image_reference", "short_image_ref")
# The parser may search the whole text from each sign. Past this many signs times characters, that takes seconds.
_MOST_WORK = 20_000_000
_SIGN = re.compile(r"[\[`*_<\\]")
# Nobody means "- - - - - - - - -" as nine lists.
_DEEPLY_NESTED = re.compile(r"^(?:[ \t]*(?:>|[*+-] )){9}", re.MULTILINE)

STAR_BETWEEN_DIGITS = re.compile(r"(?<=[0-9])\*(?=[0-9])")
# Up to where a sign is text, though Markdown would take it for markup and drop it.
_AT_A_PLAIN_SIGN = re.compile(
    r"""
      ^ [ \t>*+-]* [0-9]+ (?= [.)] (?:\s|$) )    # the dot in "31. decembra"
    | ^ [ \t]* [*+-] \ + (?= [>+-] \ * [0-9] )   # the ">" in "- > 100 kWh"
    | ^ [ \t>*+-]* (?= \#+ [^\#\s] )             # the "#" in "#1"
    | [^\#\s] \# $                               # and in "# Tarifa D#"
    """,
    re.VERBOSE | re.MULTILINE,
)
# Noncharacters hide a sign from the parser. A backslash would show inside code.
_GUARD, _STAR, _AMPERSAND = "\ufdd0", "\ufdd1", "\ufdd2"
_NEW_CLAUSE = re.compile(r"(?<=[.:;!?])\n(?=[0-9]+\.[0-9.]* )")
_POINT = re.compile(r"(?P<indent> *)[*+-] ")


def catalogue_prose(text: str) -> Markup:
    """HTML in the text stays text, and numbers stay as written: "4." or "31. decembra" starts no list."""
    html = _converted(text)
    if html is None:
        return Markup("<p>{}</p>").format(text)
    html = html.replace(_GUARD, "").replace(_STAR, "*").replace(_AMPERSAND, "&amp;")
    return Markup(_CLEANER.clean(re.sub(r"<(/?)h[1-6]>", r"<\1h3>", html) + "\n"))


def _converted(text: str) -> str | None:
    """None if the text is too tangled or too deeply nested for the parser."""
    if len(_SIGN.findall(text)) * len(text) > _MOST_WORK or _DEEPLY_NESTED.search(text):
        return None
    guarded = _AT_A_PLAIN_SIGN.sub(rf"\g<0>{_GUARD}", _NEW_CLAUSE.sub("\n\n", text))
    try:
        return _parser().reset().convert(STAR_BETWEEN_DIGITS.sub(_STAR, guarded).replace("&", _AMPERSAND))
    except RecursionError:
        _parser.cache_clear()
        return None


@cache
def _parser() -> Markdown:
    markdown = Markdown(extensions=["fenced_code"])
    markdown.ESCAPED_CHARS = [*punctuation, _AMPERSAND]
    markdown.preprocessors.deregister("html_block")
    markdown.preprocessors.register(_ListsAsTyped(), "lists_as_typed", priority=0)
    for name in _UNUSED_BLOCKS:
        markdown.parser.blockprocessors.deregister(name)
    for name in (*_UNUSED_INLINE, *_IMAGES):
        markdown.inlinePatterns.deregister(name)
    return markdown


class _ListsAsTyped(Preprocessor):
    """The parser wants an empty line before a list and four spaces for each level. People type neither."""

    def run(self, lines: list[str]) -> list[str]:
        result: list[str] = []
        open_indents: list[int] = []
        for line in lines:
            point = _POINT.match(line)
            if point and (open_indents or not line.startswith("    ")):
                if not open_indents:
                    result.append("")
                indent = len(point["indent"])
                open_indents = [*(outer for outer in open_indents if outer + 1 < indent), indent]
                line = "    " * (len(open_indents) - 1) + line.lstrip()
            elif result and not result[-1]:
                open_indents = []
            result.append(line)
        return result
