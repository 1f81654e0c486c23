"""`cenostrop template`."""

from argparse import Namespace

from site_builder.cli.common import open_catalogue, tell
from site_builder.findings import CommandError
from site_builder.list_templates import WRITERS, templates_for


def run(arguments: Namespace) -> int:
    out = arguments.out
    write = WRITERS.get(out.suffix.lower().removeprefix(".").replace("yml", "yaml"))
    if write is None:
        raise CommandError(f"cannot tell the format of {out}; end its name with .yaml, .csv or .xlsx")
    catalogue = open_catalogue(arguments).usable()
    supplier, decision = catalogue.decision(arguments.number)
    templates = templates_for(supplier, decision, catalogue.settings.site)
    chosen = next((each for each in templates if arguments.customers in (None, each.customers)), None)
    if chosen is None:
        whom = f" for {arguments.customers}" if arguments.customers else ""
        raise CommandError(f"decision {decision.number} sets no maximums{whom} that an amendment does not replace")
    content = write(chosen)
    if out.exists() and not arguments.force and out.read_bytes() != content:
        raise CommandError(f"{out} exists; choose another name, or pass --force to replace it")
    out.parent.mkdir(parents=True, exist_ok=True)
    out.write_bytes(content)
    tell(f"Wrote {out}: {supplier.name}, {chosen.customers}, {chosen.ruling.period}.")
    for other in templates:
        if other is not chosen and arguments.customers is None:
            tell(f"The decision also applies to another group: pass --customers {other.customers}.")
    return 0
