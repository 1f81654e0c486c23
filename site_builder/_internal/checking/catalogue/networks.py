"""Loads and checks the network operators' folders."""

from collections.abc import Iterator, Mapping
from itertools import combinations
from pathlib import Path
from typing import NamedTuple

from site_builder._internal.base.findings import Finding, Rule
from site_builder._internal.base.messages import say
from site_builder._internal.checking import common_rules
from site_builder._internal.checking.catalogue.histories import doubt_network
from site_builder._internal.model.networks import NETWORK_PARTS, Network, NetworkPrices, NetworkTariff
from site_builder._internal.reading.document import Document
from site_builder._internal.reading.folder import CatalogueFolder
from site_builder._internal.reading.values.networks import NETWORK_FILE, TARIFFS, network_from, network_prices_from


class CheckedNetworks(NamedTuple):
    """The networks that could be read, and the findings and paths of all their files."""

    networks: tuple[Network, ...]
    findings: list[Finding]
    paths: list[str]


def load_networks(root: Path, version: int) -> CheckedNetworks:
    folder = CatalogueFolder(root, version)
    documents: dict[str, Document] = {}
    networks = [_load_network(folder, path, documents) for path in folder.network_folders()]
    findings = [*folder.findings, *(finding for document in documents.values() for finding in document.findings)]
    return CheckedNetworks(tuple(filter(None, networks)), findings, [each.path for each in documents.values()])


def _load_network(folder: CatalogueFolder, path: Path, documents: dict[str, Document]) -> Network | None:
    folder.refuse_strays(path, (NETWORK_FILE, f"{TARIFFS}/"))
    held = []
    for each in folder.data_files(path / TARIFFS):
        file = folder.relative(each)
        document = documents[file] = folder.load(each, "network-tariffs")
        _check_tariffs(document)
        if document.is_sound:
            held.append(network_prices_from(document.data, file))
    held.sort(key=lambda prices: (prices.period, prices.file))
    _check_choice_is_clear(held, documents)
    doubt_network(held, documents)
    file = folder.relative(path / NETWORK_FILE)
    document = documents[file] = folder.load(path / NETWORK_FILE, "network")
    common_rules.check_ico(document, "ico")
    return network_from(document.data, path.name, file, tuple(held)) if document.is_sound else None


def _check_tariffs(document: Document) -> None:
    common_rules.check_date_order(document)
    common_rules.check_annual_bands(document)
    for code, tariff in document.mapping("tariffs").items():
        if tariff is not None and not {"monthly_fee", "per_ampere"} & tariff.keys():
            message = say("{code} lacks monthly_fee or per_ampere; write 0 if no fee is due", code=code)
            document.report_key(Rule.MISSING_KEY, ("tariffs", code), message)
    _check_unit(document)


def _check_unit(document: Document) -> None:
    """By the dearest part of the whole file, since losses or storage alone may cost next to nothing."""
    prices = [
        (price, ("tariffs", code, part))
        for code in document.mapping("tariffs")
        for part in NETWORK_PARTS
        for price in document.mapping("tariffs", code, part).values() or [document.mapping("tariffs", code).get(part)]
        if price is not None
    ]
    if prices:
        dearest, where = max(prices)
        unit = document.data.get("unit")
        if likely := common_rules.likelier_unit(dearest, unit):
            message = say(
                "{price} {unit} is probably a price in {likely}; check the unit",
                price=dearest,
                unit=unit,
                likely=likely,
            )
            document.report(Rule.IMPLAUSIBLE_UNIT, where, message)


def _check_choice_is_clear(held: list[NetworkPrices], documents: Mapping[str, Document]) -> None:
    tariffs = [(prices, tariff) for prices in held for tariff in prices.tariffs]
    for (earlier, one), (later, other) in combinations(tariffs, 2):
        if earlier.period.overlaps(later.period):
            for message in _clashes(earlier, one, later, other):
                documents[later.file].report_key(Rule.OVERLAP, ("tariffs", other.code), message, tariff=other.code)


def _clashes(earlier: NetworkPrices, one: NetworkTariff, later: NetworkPrices, other: NetworkTariff) -> Iterator[str]:
    blanks = {"code": other.code, "other": one.code, "file": earlier.file}
    days = earlier.period.shared_with(later.period)
    if one.code == other.code:
        yield say("{file} also prices {code} from {days}; correct the dates", **blanks, days=days)
    elif (served := [code for code in other.serves if code in one.serves]) and not (
        one.annual_kwh and other.annual_kwh
    ):
        yield say(
            "{code} and {other} ({file}) both serve {served}; keep it under the usual one", **blanks, served=served[0]
        )
