"""The site's own articles, from Markdown to HTML."""

import re
from string import Template

from markdown import Markdown
from markdown.extensions.toc import slugify
from markupsafe import Markup

from site_builder._internal.base.messages import Language
from site_builder._internal.base.resources import TEMPLATES
from site_builder._internal.site.render.typography import unbroken

_TERM = re.compile("<dt>(.*?)</dt>")
# [the manual]($repository/blob/main/docs/suppliers.md)
_REPOSITORY_LINK = re.compile(r"\[([^]]*)\]\(\$\{?repository[^)]*\)")
_NO_REPOSITORY = {"repository": "https://github.com/OWNER/cenostrop", "action": "OWNER/cenostrop"}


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
