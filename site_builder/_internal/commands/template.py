"""Writes a price list that is filled in at a decision's maximums."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from site_builder._internal.base.findings import CommandError
from site_builder._internal.checking.catalogue.opening import OpenCatalogue
from site_builder._internal.checking.lists.first_year import with_longer_life
from site_builder._internal.commands.catalogues import Tell, named_decision
from site_builder._internal.model.decision import Decision
from site_builder._internal.model.government_caps import GovernmentCap
from site_builder._internal.model.terms import Customers, Market
from site_builder._internal.writing.list_templates import WRITERS, ListTemplate, templates_for


class TemplateRequest(NamedTuple):
    out: Path
    number: str | None = None
    decisions: Sequence[Path] = ()
    customers: Customers | None = None
    aid: bool = False
    force: bool = False


def write_template(catalogue: OpenCatalogue, request: TemplateRequest, tell: Tell) -> None:
    out = request.out
    write = WRITERS.get(out.suffix.lower().removeprefix(".").replace("yml", "yaml"))
    if write is None:
        raise CommandError(f"cannot tell the format of {out}; end its name with .yaml, .csv or .xlsx")
    supplier, decision = named_decision(catalogue, request.number, request.decisions, tell)
    if not decision.schedules:
        raise CommandError(f"decision {decision.number} sets no maximums: it repeals, or extends one that is not held")
    # The site has no schema of a decision that the catalogue lacks.
    is_own = bool(request.decisions) and not catalogue.holds_decision(decision.number)
    templates = templates_for(supplier, decision, None if is_own else catalogue.settings.site)
    at_the_maximums = _chosen(templates, request, decision)
    template = _less_the_aid(at_the_maximums, catalogue.government_caps) if request.aid else at_the_maximums
    _save(write(template._replace(is_own=is_own)), out, force=request.force)
    wrote = f"Wrote {out}: {supplier.name or supplier.ico}, {template.customers}, {template.ruling.period}"
    tell(f"{with_longer_life(wrote, template.ruling, supplier)}.")
    is_group_chosen = request.aid or request.customers is not None
    others = [] if is_group_chosen else [each for each in templates if each is not at_the_maximums]
    for remark in _what_it_lacks(template, at_the_maximums, others):
        tell(remark)


def _chosen(templates: Sequence[ListTemplate], request: TemplateRequest, decision: Decision) -> ListTemplate:
    if request.aid and request.customers not in (None, "household"):
        raise CommandError("only households get the energy aid")
    customers = "household" if request.aid else request.customers
    for template in templates:
        if customers in (None, template.customers):
            return template
    whom = f" for {customers}" if customers else ""
    raise CommandError(f"decision {decision.number} sets no maximums{whom} that an amendment does not replace")


def _save(content: bytes, out: Path, *, force: bool) -> None:
    if out.exists() and not force and out.read_bytes() != content:
        raise CommandError(f"{out} exists; choose another name, or pass --force to replace it")
    out.parent.mkdir(parents=True, exist_ok=True)
    out.write_bytes(content)


def _what_it_lacks(written: ListTemplate, whole: ListTemplate, others: Sequence[ListTemplate]) -> Iterator[str]:
    last_day = whole.ruling.period.last
    if written.ruling.period.last < last_day:
        yield f"The decision runs to {last_day}, but the aid after the list's last day is unknown or of another amount."
    if written.ruling.schedule.incomplete:
        yield f"It lacks the other tariffs: decision {written.ruling.decision.amends}, which sets them, is not held."
    for other in others:
        yield f"The decision also applies to another group: pass --customers {other.customers}."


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
