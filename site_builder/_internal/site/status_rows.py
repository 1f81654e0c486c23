"""The rows of the catalogue's status in words, for the coverage page and the `status` command alike."""

import shlex
from collections.abc import Callable
from datetime import date
from typing import NamedTuple

from site_builder._internal.checking.status import Status
from site_builder._internal.checking.status.doubts import Doubt
from site_builder._internal.checking.status.gaps import Gap
from site_builder._internal.model.period import OPEN_END, Period
from site_builder._internal.model.terms import Market
from site_builder._internal.reading.folder import CAPS_FILE, REFERENCE_FILE, TAXES_FILE
from site_builder._internal.reading.values.networks import NETWORK_FILE, NETWORKS, TARIFFS
from site_builder._internal.site import addresses
from site_builder._internal.site.render.wording import Wording

# Where what is lacking is typed in. The rest is imported.
_NATIONAL_FILES = {
    **dict.fromkeys(("vat", "charge", "national-tariff"), TAXES_FILE),
    **dict.fromkeys(("aid", "cap", "cap-amount"), CAPS_FILE),
    **dict.fromkeys(("regulatory-period", "gas-energy"), REFERENCE_FILE),
    "operator": f"{NETWORKS}/OPERATOR/{NETWORK_FILE}",
}


class Row(NamedTuple):
    """`file` is where to write or what to check, and `page` the address on the site of what the row is about."""

    about: Gap | Doubt
    subject: str
    state: str
    fetch: str
    command: str
    file: str | None
    page: str | None


class Section(NamedTuple):
    key: str
    title: str
    rows: list[Row]


class StatusWriter:
    """`folder` is where the catalogue lies for one who types the commands."""

    def __init__(self, words: Wording, write_day: Callable[[date], str], folder: str) -> None:
        self._words = words
        self._day = write_day
        self._folder = folder
        self._options = () if folder == "catalogue" else ("--catalogue", folder)

    def sections(self, status: Status) -> list[Section]:
        rows = {
            "missing": [self._gap_row(gap) for gap in status.missing],
            "ending": [self._gap_row(gap, is_coming=True) for gap in status.ending],
            "doubtful": [self._doubt_row(doubt) for doubt in status.doubtful],
        }
        return [Section(key, self._t(f"title.{key}", day=self._day(status.day)), each) for key, each in rows.items()]

    def _t(self, key: str, **blanks: object) -> str:
        return self._words.t(f"upkeep.{key}", **blanks)

    def _gap_row(self, gap: Gap, *, is_coming: bool = False) -> Row:
        file = self._file_for(gap)
        blanks = {"file": file, "number": gap.number, "codes": self._words.codes(gap.codes)}
        state = [self._t(f"lacks.{gap.kind}", **blanks), *self._circumstances(gap, is_coming)]
        fetch = [self._t(f"fetch.{gap.kind}", **blanks), *self._leads(gap)]
        if is_coming:
            state.insert(0, self._t("from", day=self._day(gap.day)))
        command = self._command_for(file) if file else self._command("import", "DOCUMENT", "--write")
        return Row(gap, self._subject(gap), " ".join(state), " ".join(fetch), command, file, _page_of(gap))

    def _circumstances(self, gap: Gap, is_coming: bool) -> list[str]:
        sentences = []
        if gap.last_held:
            key = "last_decision" if gap.number else "last_list" if gap.supplier else "last_held"
            sentences.append(self._t(key, number=gap.number, day=self._day(gap.last_held)))
        if gap.may_last_through:
            sentences.append(self._t("first_year", day=self._day(gap.may_last_through)))
        if gap.has_list and not is_coming:
            sentences.append(self._t("has_list"))
        return sentences

    def _leads(self, gap: Gap) -> list[str]:
        if gap.supplier is None or gap.kind not in ("decision", "supplier"):
            return []
        if gap.supplier.successor:
            return [self._t("successor", name=gap.supplier.successor.name)]
        return [] if gap.has_list else [self._t("may_have_ceased")]

    def _file_for(self, gap: Gap) -> str | None:
        if gap.network:
            return self._path(f"{NETWORKS}/{gap.network.slug}/{TARIFFS}/{_free_name(gap)}")
        return self._path(_NATIONAL_FILES[gap.kind]) if gap.kind in _NATIONAL_FILES else None

    def _doubt_row(self, doubt: Doubt) -> Row:
        file, gravest = self._path(doubt.file), doubt.reasons[0]
        state = " ".join(self._t(f"reason.{reason}") for reason in doubt.reasons)
        fetch = self._t(f"settle.{gravest}")
        if doubt.source and doubt.source.url and gravest not in ("second-hand", "inferred"):
            fetch += " " + self._t("source_at", url=doubt.source.url)
        command = self._command("validate") if gravest == "faulty" else self._command_for(file)
        subject = f"{self._subject(doubt)}, {self._days(doubt.period)}" if doubt.period else file
        return Row(doubt, subject, state, fetch, command, file, _page_of(doubt))

    def _subject(self, about: Gap | Doubt) -> str:
        words, company = self._words, about.supplier or about.network
        parts = [company.name] if company else []
        if f"upkeep.subject.{about.kind}" in words.messages:
            parts.append(self._t(f"subject.{about.kind}"))
        if isinstance(about, Doubt) and about.number:
            parts.append(words.t("decision.in_sentence", number=about.number))
        elif about.name:
            parts.append(words.text(about.name))
        elif about.commodity and about.customers:
            parts.append(words.market(Market(about.commodity, about.customers)).lower())
        elif about.commodity:
            parts.append(words.t(f"commodity.{about.commodity}").lower())
        return ": ".join(parts)

    def _days(self, period: Period) -> str:
        if period.last == OPEN_END:
            return self._words.t("since", day=self._day(period.first))
        return f"{self._day(period.first)} – {self._day(period.last)}"

    def _path(self, file: str) -> str:
        return f"{self._folder}/{file}"

    def _command_for(self, file: str) -> str:
        name = file.removeprefix(self._path(""))
        if name in (REFERENCE_FILE, _NATIONAL_FILES["operator"]):
            return self._command("validate")
        entry = ("--entry", "LINE") if name in (TAXES_FILE, CAPS_FILE) else ()
        return self._command("verify", file, "--source", "DOCUMENT", *entry, "--record")

    def _command(self, *arguments: str) -> str:
        return shlex.join(["cenostrop", *arguments, *self._options])


def _free_name(gap: Gap) -> str:
    """For a network's new file."""
    taken = {prices.file.rpartition("/")[2] for prices in gap.network.prices} if gap.network else set()
    names = (f"{gap.day.year}{f'-{count}' if count > 1 else ''}.yaml" for count in range(1, len(taken) + 2))
    return next(name for name in names if name not in taken)


def _page_of(about: Gap | Doubt) -> str | None:
    if about.network:
        return addresses.network_path(about.network.slug)
    if about.supplier is None:
        return None
    if isinstance(about, Doubt) and about.number:
        return addresses.decision_path(about.number)
    if isinstance(about, Doubt) and about.list_slug:
        return addresses.list_path(about.supplier.slug, about.list_slug)
    return addresses.supplier_path(about.supplier.slug)
