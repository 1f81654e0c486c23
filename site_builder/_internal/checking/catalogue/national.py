"""The catalogue's files that hold for every supplier: settings, taxes, caps and reference facts."""

from collections.abc import Sequence
from itertools import combinations

from site_builder import __version__
from site_builder._internal.base.findings import CommandError, Rule
from site_builder._internal.base.messages import say
from site_builder._internal.base.resources import PACKAGED_CATALOGUE
from site_builder._internal.checking.catalogue.histories import doubt_dated_entries
from site_builder._internal.checking.common_rules import check_date_order
from site_builder._internal.model.aid import with_unknown_aid
from site_builder._internal.model.catalogue import FORMAT, Settings
from site_builder._internal.model.government_caps import GovernmentCap
from site_builder._internal.model.reference import Reference
from site_builder._internal.model.taxes import Taxes
from site_builder._internal.model.terms import COMMODITIES, Text
from site_builder._internal.reading.document import Document, Where
from site_builder._internal.reading.folder import CAPS_FILE, REFERENCE_FILE, SETTINGS_FILE, TAXES_FILE, CatalogueFolder
from site_builder._internal.reading.values import models
from site_builder._internal.reading.values.format_versions import refuse_later_formats


def load_settings(folder: CatalogueFolder) -> Settings:
    document = folder.load(folder.root / SETTINGS_FILE, "catalogue")
    version = document.data.get("format")
    if version is not None and version > FORMAT:
        raise CommandError(
            say(
                "{file} is of format {version}, and Cenostrop {release} reads up to format {newest}. "
                "Upgrade Cenostrop to read this catalogue",
                file=document.path,
                version=version,
                release=__version__,
                newest=FORMAT,
            )
        )
    if version == 0:
        document.report(Rule.BAD_VALUE, ("format",), say("formats are numbered from 1"))
    elif version:
        folder.version = version
        refuse_later_formats(document, "catalogue", version)
    folder.findings += document.findings
    return models.settings_from(document.data) if document.is_sound else Settings(Text("", ""))


def load_taxes(folder: CatalogueFolder) -> Taxes:
    document = folder.load(folder.root / TAXES_FILE, "taxes")
    if document.is_sound:
        _check_rates(document, _entries(document, "vat"))
        first_use: dict[str, Where] = {}
        for owner in (*_entries(document, "charges"), *_entries(document, "national_tariffs")):
            _check_rates(document, _entries(document, *owner, "rates"))
            if (first := first_use.setdefault(document.mapping(*owner)["id"], owner)) != owner:
                message = say("this id is also given at {place}", place=document.place_of((*first, "id")))
                document.report(Rule.DUPLICATE, (*owner, "id"), message)
    folder.findings += document.findings
    return models.taxes_from(document.data) if document.is_sound else Taxes(dict.fromkeys(COMMODITIES, ()), ())


def load_government_caps(folder: CatalogueFolder) -> tuple[GovernmentCap, ...]:
    path = folder.root / CAPS_FILE
    if not (path.exists() or path.is_symlink()):
        return ()
    document = folder.load(path, "government-caps")
    if document.is_sound:
        _check_rates(document, _entries(document, "caps"))
        for owner in _entries(document, "caps"):
            _check_cap(document, owner)
    folder.findings += document.findings
    caps = models.government_caps_from(document.data) if document.is_sound else ()
    # The site of a catalogue that never names the aid does not ask about it.
    return with_unknown_aid(caps) if any(cap.only_with_aid for cap in caps) else caps


def _check_cap(document: Document, owner: Where) -> None:
    cap = document.mapping(*owner)
    if "relative" in cap and not 1 <= cap["relative"]["base_year"] <= cap["valid_from"].year:
        document.report(Rule.DATE_ORDER, (*owner, "relative"), say("the base year must come before the cap"))
    if "below_maximum" in cap and ("energy" in cap or "relative" in cap):
        message = say("a cap with below_maximum takes neither energy nor relative")
        document.report_key(Rule.CONFLICT, (*owner, "below_maximum"), message)
    if cap.get("only_with_aid") and cap["customers"] != "household":
        document.report(Rule.CONFLICT, (*owner, "only_with_aid"), say("only households get the energy aid"))


def load_reference(folder: CatalogueFolder) -> Reference:
    path = folder.root / REFERENCE_FILE
    if path.exists() or path.is_symlink():
        document = folder.load(path, "reference")
    else:
        document = CatalogueFolder(PACKAGED_CATALOGUE).load(PACKAGED_CATALOGUE / REFERENCE_FILE, "reference")
    if document.is_sound:
        for key in ("regulatory_periods", "gas_energy", "consumption_limits"):
            _check_periods(document, _entries(document, key))
        for index, profile in enumerate(document.data["profiles"]):
            if profile.get("low_kwh", 0) > profile["kwh"]:
                document.report(
                    Rule.BAD_VALUE, ("profiles", index, "low_kwh"), say("low_kwh is a part of kwh, not more")
                )
    folder.findings += document.findings
    return models.reference_from(document.data) if document.is_sound else Reference({}, (), ())


def _entries(document: Document, *where: str | int) -> list[Where]:
    return [(*where, index) for index in range(len(document.mapping(*where[:-1]).get(str(where[-1]), ())))]


def _check_rates(document: Document, owners: Sequence[Where]) -> None:
    _check_periods(document, owners)
    doubt_dated_entries(document, owners)


def _check_periods(document: Document, owners: Sequence[Where]) -> None:
    """Two dated entries for the same commodity and customers may share no day."""
    days = {owner: models.period_of(document.mapping(*owner)) for owner in owners if check_date_order(document, owner)}
    for first, second in combinations(days, 2):
        if not days[first].overlaps(days[second]):
            continue
        one, other = document.mapping(*first), document.mapping(*second)
        commodities = set(one.get("commodities", COMMODITIES)) & set(other.get("commodities", COMMODITIES))
        alike = commodities and all(
            one.get(key, False) == other.get(key, False) for key in ("customers", "only_with_aid")
        )
        if alike:
            message = say("these days overlap those of the entry at {place}", place=document.place_of(first))
            document.report(Rule.OVERLAP, (*second, "valid_from"), message)
