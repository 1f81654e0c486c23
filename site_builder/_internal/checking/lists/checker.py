"""Runs every rule on a price list and gives the verdict."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date

from site_builder._internal.base.findings import in_file_order
from site_builder._internal.checking import common_rules
from site_builder._internal.checking.lists import outlook, readings, references
from site_builder._internal.checking.lists.gross_prices import check_gross_prices, with_net_prices
from site_builder._internal.checking.lists.maximums import MaximumsCheck
from site_builder._internal.checking.lists.outcome import Margin, Outcome, verdict_of
from site_builder._internal.checking.lists.subject import Subject, stated_prices, subject_of
from site_builder._internal.model.government_caps import GovernmentCap
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.taxes import Taxes
from site_builder._internal.reading.document import Document


class ListChecker:
    def __init__(
        self, taxes: Taxes, caps: Sequence[GovernmentCap], today: date, is_held: Callable[[str], bool]
    ) -> None:
        self._taxes = taxes
        self._caps = caps
        self._today = today
        self._is_held = is_held
        self._check_maximums = MaximumsCheck()

    def apply_rules(self, document: Document, supplier: Supplier | None) -> Subject | None:
        """The rules that say whether a list is right."""
        common_rules.check_date_order(document)
        common_rules.check_ico(document, "supplier")
        common_rules.check_aid(document)
        common_rules.check_annual_bands(document)
        common_rules.check_plausible_units(document)
        subject = subject_of(document, supplier, self._today)
        if subject is not None and document.is_table:
            subject = self._as_its_amounts_have_it(subject)
        readings.check_zero_prices(document, subject.prices if subject else stated_prices(document))
        if subject is not None:
            self._check_maximums(subject)
            check_gross_prices(subject, self._taxes)
            readings.check_other_units(subject)
            references.check_verifiable(subject)
            references.check_notes(subject)
            references.check_cited_decision(subject, self._is_held)
        return subject

    def _as_its_amounts_have_it(self, subject: Subject) -> Subject:
        """A table with the prices that its decision caps, net, and with every other amount accounted for."""
        # A check of YAML is spared the time to import these.
        from site_builder._internal.checking.lists.accounting import account_for_amounts
        from site_builder._internal.checking.lists.totals import with_totals_if_capped

        subject = with_net_prices(with_totals_if_capped(subject), self._taxes)
        account_for_amounts(subject, self._taxes)
        return subject

    def look_ahead(self, subject: Subject) -> None:
        """The warnings that matter while a list is in use."""
        outlook.check_government_caps(subject, self._caps, self._today)
        outlook.check_lower_maximums_ahead(subject)
        outlook.check_decision_ending(subject, self._today)
        outlook.check_list_ended(subject, self._today)

    def check(self, document: Document, supplier: Supplier | None) -> Outcome:
        as_read = document.data if document.is_sound else None
        subject = self.apply_rules(document, supplier)
        if subject is not None:
            self.look_ahead(subject)
        held_to = tuple(
            (days, ruling.decision.number if ruling else None)
            for days, ruling in (subject.stretches if subject else ())
        )
        findings = in_file_order(document.findings)
        return Outcome(
            document.path,
            verdict_of(findings),
            findings,
            price_list=as_read,
            supplier_name=supplier.name if supplier else None,
            held_to=held_to,
            part=document.part,
            set_aside=tuple(document.set_aside),
            sheets=document.sheets,
            margins=tuple(_margins(subject)) if subject else (),
            commodity=document.data.get("commodity"),
        )._replace(
            explained=tuple(document.explained),
            guided=tuple(document.guided.items()),
            is_gross_only=document.is_gross_only,
        )


def _margins(subject: Subject) -> Iterator[Margin]:
    is_comparable = all(subject.covers in (ruling.schedule.covers, "supply") for ruling in subject.rulings)
    for price in subject.prices:
        maximums = readings.maximums_of(subject, price, price.unit) if is_comparable else ()
        maximum, number = min(maximums, default=(None, None))
        # A note may take a listed price over its maximum.
        paid = max(price.value, subject.document.raised.get((price.code, price.part), price.value))
        yield Margin(price.code, price.part, paid, price.unit, maximum, number)
