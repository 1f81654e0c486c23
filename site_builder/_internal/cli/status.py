"""`cenostrop status`, as text, JSON or Markdown."""

import json
from argparse import Namespace
from collections.abc import Iterator, Sequence
from datetime import date
from typing import Any

from site_builder._internal.base.findings import printable
from site_builder._internal.checking.status.gaps import Gap
from site_builder._internal.cli.common import open_catalogue
from site_builder._internal.commands.status import status
from site_builder._internal.site.exports import json_values as values
from site_builder._internal.site.render.texts import messages_of
from site_builder._internal.site.render.wording import NO_BREAK
from site_builder._internal.site.status_rows import Row, Section
from site_builder._internal.writing.markdown_text import code_span, escaped, fitted

# GitHub takes 65,536 characters as the text of an issue.
_ISSUE_BYTES = 60_000
# Every unchecked file is a row, and hundreds of them would push what is missing off the screen.
_MOST_DOUBTS_AS_TEXT = 30


def run(arguments: Namespace) -> int:
    opened = open_catalogue(arguments)
    day = arguments.on or opened.today
    sections = status(opened, day)
    if arguments.format == "json":
        rows = {section.key: [_row_data(row) for row in section.rows] for section in sections}
        whole = json.dumps({"format": 1, "on": day, **rows}, indent=2, default=date.isoformat)
        print(whole.replace("\\u00a0", " ").replace("##[", "#\\u0023["))
    elif arguments.format == "markdown":
        print(fitted(_markdown(sections), _ISSUE_BYTES), end="")
    else:
        print("\n".join(map(printable, _text(sections))).replace(NO_BREAK, " "))
    return 0


def _row_data(row: Row) -> dict[str, Any]:
    about = row.about
    company = about.supplier or about.network
    if isinstance(about, Gap):
        own = values.present(**{"from": about.day}, last_held=about.last_held, tariffs=about.codes)
    else:
        own = values.present(reasons=about.reasons, **(values.days(about.period) if about.period else {}))
    return values.present(
        kind=about.kind,
        subject=row.subject,
        supplier=about.supplier and about.supplier.ico,
        network=about.network and about.network.slug,
        name=company.name if company else about.name and about.name.en,
        commodity=about.commodity,
        customers=about.customers,
        decision=about.number,
        **own,
        message=row.state,
        fetch=row.fetch,
        file=row.file,
        command=row.command,
    )


def _text(sections: Sequence[Section]) -> Iterator[str]:
    for section in sections:
        yield f"{section.title} ({len(section.rows)})"
        shown = section.rows[:_MOST_DOUBTS_AS_TEXT] if section.key == "doubtful" else section.rows
        for row in shown:
            yield from ("", f"  - {row.subject}", f"    {row.state}", f"    {row.fetch}", f"    $ {row.command}")
        if more := len(section.rows) - len(shown):
            yield from ("", "  " + messages_of("en")["upkeep.more"].format(count=more))
        yield ""
    yield messages_of("en")["upkeep.lead"]


def _markdown(sections: Sequence[Section]) -> Iterator[str]:
    """The counts come first, since a long list is cut. Each row is one line, so that two lists compare line by line."""
    yield "; ".join(f"{section.key}: {len(section.rows)}" for section in sections).capitalize() + "."
    yield messages_of("en")["upkeep.lead"]
    for section in sections:
        yield from ("", f"## {section.title}", "")
        for row in section.rows:
            yield f"- **{escaped(row.subject)}.** {escaped(row.state)} {escaped(row.fetch)} {code_span(row.command)}"
        if not section.rows:
            yield messages_of("en")["upkeep.none"]
