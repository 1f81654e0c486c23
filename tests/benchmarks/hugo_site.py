"""A Hugo site with as many pages as ours and the same price tables, and nothing else of ours."""

import json
import re

LAYOUT = """<!doctype html>
<html lang="{{ .Params.language }}"><head><meta charset="utf-8"><title>{{ .Title }}</title></head>
<body><h1>{{ .Title }}</h1>
{{ range .Params.tables }}<table>{{ range . }}<tr>{{ range . }}<td>{{ . }}</td>{{ end }}</tr>{{ end }}</table>
{{ end }}</body></html>
"""
SETTINGS = 'disableKinds = ["home", "section", "taxonomy", "term", "rss"]\n'


def mirror(site, root):
    """Returns the name of Hugo's page for each of our paths."""
    (root / "layouts").mkdir(parents=True)
    (root / "layouts" / "single.html").write_text(LAYOUT)
    (root / "hugo.toml").write_text(SETTINGS)
    (root / "content").mkdir()
    names, with_tables = {}, 0
    for number, page in enumerate(sorted(site.rglob("index.html"))):
        html = page.read_text()
        tables = list(map(_rows, re.findall(r'<table class="(?:prices|comparison)\b.*?</table>', html, re.S)))
        with_tables += bool(tables)
        front_matter = {
            "title": re.search("<title>(.*)</title>", html)[1],
            "params": {"language": re.search('<html lang="(..)"', html)[1], "tables": tables},
        }
        names[page.relative_to(site).as_posix().removesuffix("index.html")] = name = f"page-{number}"
        (root / "content" / f"{name}.md").write_text(json.dumps(front_matter))
    assert with_tables > 0.9 * len(names), "our price tables were not found, so Hugo would have too little to do"
    return names


def _rows(table):
    rows = (re.findall(r"<t[hd]\b.*?</t[hd]>", row, re.S) for row in re.split(r"<tr\b", table)[1:])
    return [[" ".join(re.sub("<[^>]+>", " ", cell).split()) for cell in row] for row in rows]
