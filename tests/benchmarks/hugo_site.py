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
    (root / "layouts").mkdir(parents=True)
    (root / "layouts" / "single.html").write_text(LAYOUT)
    (root / "hugo.toml").write_text(SETTINGS)
    (root / "content").mkdir()
    for number, page in enumerate(sorted(site.rglob("index.html"))):
        html = page.read_text()
        tables = [
            [
                [
                    " ".join(re.sub("<[^>]+>", " ", cell).split())
                    for cell in re.findall(r"<t[hd] .*?</t[hd]>", row, re.S)
                ]
                for row in table.split("<tr>")[1:]
            ]
            for table in re.findall(r'<table class="(?:prices|comparison)".*?</table>', html, re.S)
        ]
        language = re.search('<html lang="(..)"', html)[1]
        front_matter = {
            "title": re.search("<title>(.*)</title>", html)[1],
            "params": {"language": language, "tables": tables},
        }
        (root / "content" / f"page-{number}.md").write_text(json.dumps(front_matter))
