"""`cenostrop template`."""

from argparse import Namespace
from collections.abc import Sequence
from decimal import Decimal

from site_builder._internal.base.findings import CommandError
from site_builder._internal.checking.lists.first_year import with_longer_life
from site_builder._internal.cli.common import _named_decision, open_catalogue, tell
from site_builder._internal.model.government_caps import GovernmentCap
from site_builder._internal.model.terms import Market
from site_builder._internal.writing.list_templates import WRITERS, ListTemplate, templates_for


def run(arguments: Namespace) -> int:
    out = arguments.out
    write = WRITERS.get(out.suffix.lower().removeprefix(".").replace("yml", "yaml"))
    if write is None:
        raise CommandError(f"cannot tell the format of {out}; end its name with .yaml, .csv or .xlsx")
    catalogue = open_catalogue(arguments).usable()
    supplier, decision = _named_decision(arguments, catalogue)
    if not decision.schedules:
        raise CommandError(f"decision {decision.number} sets no maximums: it repeals, or extends one that is not held")
    aid = getattr(arguments, "aid", False)
    if aid and arguments.customers not in (None, "household"):
        raise CommandError("only households get the energy aid")
    customers = "household" if aid else arguments.customers
    # The site has no schema of a decision that the catalogue lacks.
    is_own = bool(getattr(arguments, "decisions", None)) and not catalogue.holds_decision(decision.number)
    templates = templates_for(supplier, decision, None if is_own else catalogue.settings.site)
    chosen = next((each for each in templates if customers in (None, each.customers)), None)
    if chosen is None:
        whom = f" for {customers}" if customers else ""
        raise CommandError(f"decision {decision.number} sets no maximums{whom} that an amendment does not replace")
    last_day = chosen.ruling.period.last
    if aid:
        chosen = _less_the_aid(chosen, catalogue.government_caps)
    content = write(chosen._replace(is_own=is_own))
    if out.exists() and not arguments.force and out.read_bytes() != content:
        raise CommandError(f"{out} exists; choose another name, or pass --force to replace it")
    out.parent.mkdir(parents=True, exist_ok=True)
    out.write_bytes(content)
    wrote = f"Wrote {out}: {supplier.name or supplier.ico}, {chosen.customers}, {chosen.ruling.period}"
    tell(f"{with_longer_life(wrote, chosen.ruling, supplier)}.")
    if chosen.ruling.period.last < last_day:
        tell(f"The decision runs to {last_day}, but the aid after the list's last day is unknown or of another amount.")
    if chosen.ruling.schedule.incomplete:
        tell(f"It lacks the other tariffs: decision {decision.amends}, which sets them, is not held.")
    for other in templates:
        if other is not chosen and customers is None:
            tell(f"The decision also applies to another group: pass --customers {other.customers}.")
    return 0


def _less_the_aid(template: ListTemplate, caps: Sequence[GovernmentCap]) -> ListTemplate:
    """For the first of the decision's days on which the aid's amount is known."""
    period, decision, schedule = template.ruling
    market = Market(decision.commodity, template.customers)
    known = [cap for cap in caps if cap.only_with_aid and cap.below_maximum and cap.applies(market, period, aid=True)]
    if not known or schedule.covers != "supply":
        raise CommandError(
            f"no amount of aid is held that can be taken off these maximums ({market}, {period}). "
            "The aid is unknown, not none: write the list without --aid, lower its prices, and add `aid: true`"
        )
    cap = min(known, key=lambda cap: cap.period)
    tariffs = tuple(
        tariff._replace(
            monthly_fee=tariff.monthly_fee if cap.monthly_fee is None else min(tariff.monthly_fee, cap.monthly_fee),
            energy={band: cap.less_than(price, schedule.unit) or Decimal(0) for band, price in tariff.energy.items()},
        )
        for tariff in schedule.tariffs
    )
    ruling = template.ruling._replace(
        period=period.shared_with(cap.period), schedule=schedule._replace(tariffs=tariffs)
    )
    return template._replace(ruling=ruling, aid=True)
