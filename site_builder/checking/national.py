"""The catalogue's files that hold for every supplier: settings, taxes, caps and reference facts."""

from collections.abc import Sequence
from itertools import combinations

from site_builder import __version__
from site_builder.checking.common_rules import check_date_order
from site_builder.findings import CommandError, Rule
from site_builder.model.catalogue import FORMAT, Settings
from site_builder.model.government_caps import GovernmentCap
from site_builder.model.reference import Reference
from site_builder.model.taxes import Taxes
from site_builder.model.terms import COMMODITIES, Text
from site_builder.reading import values
from site_builder.reading.document import Document, Where
from site_builder.reading.folder import CAPS_FILE, REFERENCE_FILE, SETTINGS_FILE, TAXES_FILE, CatalogueFolder
from site_builder.resources import PACKAGED_CATALOGUE


def load_settings(folder: CatalogueFolder) -> Settings:
    document = folder.load(folder.root / SETTINGS_FILE, "catalogue")
    version = document.data.get("format")
    if version is not None and version > FORMAT:
        raise CommandError(
            f"{document.path} is of format {version}, and Cenostrop {__version__} reads up to format {FORMAT}. "
            "Upgrade Cenostrop to read this catalogue"
        )
    if version == 0:
        document.report(Rule.BAD_VALUE, ("format",), "formats are numbered from 1")
    folder.findings += document.findings
    return values.settings_from(document.data) if document.is_sound else Settings(Text("", ""))


def load_taxes(folder: CatalogueFolder) -> Taxes:
    document = folder.load(folder.root / TAXES_FILE, "taxes")
    if document.is_sound:
        _check_periods(document, [("vat", index) for index in range(len(document.data["vat"]))])
        first_use: dict[str, int] = {}
        for index, charge in enumerate(document.data["charges"]):
            _check_periods(document, [("charges", index, "rates", n) for n in range(len(charge["rates"]))])
            if (first := first_use.setdefault(charge["id"], index)) != index:
                message = f"this id is also given at {document.place_of(('charges', first, 'id'))}"
                document.report(Rule.DUPLICATE, ("charges", index, "id"), message)
    folder.findings += document.findings
    return values.taxes_from(document.data) if document.is_sound else Taxes(dict.fromkeys(COMMODITIES, ()), ())


def load_government_caps(folder: CatalogueFolder) -> tuple[GovernmentCap, ...]:
    path = folder.root / CAPS_FILE
    if not (path.exists() or path.is_symlink()):
        return ()
    document = folder.load(path, "government-caps")
    if document.is_sound:
        _check_periods(document, [("caps", index) for index in range(len(document.data["caps"]))])
        for index, cap in enumerate(document.data["caps"]):
            if "relative" in cap and not 1 <= cap["relative"]["base_year"] <= cap["valid_from"].year:
                document.report(Rule.DATE_ORDER, ("caps", index, "relative"), "the base year must come before the cap")
    folder.findings += document.findings
    return values.government_caps_from(document.data) if document.is_sound else ()


def load_reference(folder: CatalogueFolder) -> Reference:
    path = folder.root / REFERENCE_FILE
    document = folder.load(path if path.exists() or path.is_symlink() else PACKAGED_CATALOGUE / path.name, "reference")
    if document.is_sound:
        for key in ("regulatory_periods", "gas_energy"):
            _check_periods(document, [(key, index) for index in range(len(document.data[key]))])
        for index, profile in enumerate(document.data["profiles"]):
            if profile.get("low_kwh", 0) > profile["kwh"]:
                document.report(Rule.BAD_VALUE, ("profiles", index, "low_kwh"), "low_kwh is a part of kwh, not more")
    folder.findings += document.findings
    return values.reference_from(document.data) if document.is_sound else Reference({}, (), ())


def _check_periods(document: Document, owners: Sequence[Where]) -> None:
    """Two dated entries for the same commodity and customers may share no day."""
    ordered = [owner for owner in owners if check_date_order(document, owner)]
    for first, second in combinations(ordered, 2):
        one, other = document.mapping(*first), document.mapping(*second)
        commodities = set(one.get("commodities", COMMODITIES)) & set(other.get("commodities", COMMODITIES))
        alike = commodities and one.get("customers") == other.get("customers")
        if alike and values.period_of(one).overlaps(values.period_of(other)):
            message = f"these days overlap those of the entry at {document.place_of(first)}"
            document.report(Rule.OVERLAP, (*second, "valid_from"), message)
