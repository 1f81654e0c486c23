"""What was found, as lines of YAML: each value with its origin, each doubt as a mark that `validate` refuses."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from site_builder.findings import printable
from site_builder.importing.found import Found, FoundDocument, FoundSchedule, FoundTariff, missing
from site_builder.model.tariff import ALL_HOURS, FEE, Part
from site_builder.reading.loading import REVIEW_MARK
from site_builder.yaml_text import scalar, schema_comment

_TEXT_KEYS = ("supplier", "ico", "name", "address", "title")


@dataclass(slots=True)
class DraftLine:
    text: str
    origin: str = ""
    doubt: str = ""


@dataclass(slots=True)
class Draft:
    lines: list[DraftLine]

    @property
    def doubts(self) -> int:
        return sum(bool(line.doubt) for line in self.lines)

    @property
    def bare_text(self) -> str:
        return "\n".join(line.text for line in self.lines) + "\n"

    def __str__(self) -> str:
        return "".join(_commented(line) + "\n" for line in self.lines)


def _commented(line: DraftLine) -> str:
    origin = line.origin and f"# {_one_line(line.origin)}"
    mark = line.doubt and f"{REVIEW_MARK}: {_one_line(line.doubt)}"
    return "  ".join(filter(None, (line.text, origin, mark)))


def _one_line(text: str) -> str:
    return printable(text).replace("#", "")


def _line(indent: int, key: str, found: Found) -> DraftLine:
    value = scalar(found.value) if key in _TEXT_KEYS and found.value else found.value
    return DraftLine(f"{' ' * indent}{key}: {value}".rstrip(), found.origin, found.doubt)


def draft_of(found: FoundDocument, source_title: str) -> Draft:
    lines = [DraftLine(schema_comment(f"../../../../schema/{found.kind}.json"))]
    lines += [DraftLine("", doubt=doubt) for doubt in found.doubts]
    lines += [_line(0, key, value) for key, value in found.facts.items()]
    lines += [DraftLine("source:"), _line(2, "title", Found(source_title))]
    if found.kind == "decision":
        lines.append(DraftLine("schedules:", doubt="" if found.schedules else "type the prices in"))
        for schedule in found.schedules:
            first, *rest = _schedule_lines(schedule, 4)
            first.text = "  - " + first.text.lstrip()
            lines += [first, *rest]
    else:
        lines += _schedule_lines(found.schedules[0], 0)
    lines.append(DraftLine("# Add conditions: with sk: and en:, in your own words and with clause numbers."))
    return Draft(lines)


def supplier_draft(found: FoundDocument) -> Draft:
    facts = {"name": found.supplier_name, "ico": found.facts["supplier"], "address": found.supplier_address}
    lines = [_line(0, key, value) for key, value in facts.items() if value]
    return Draft([DraftLine(schema_comment("../../../schema/supplier.json")), *lines])


def _schedule_lines(schedule: FoundSchedule, indent: int) -> Iterator[DraftLine]:
    yield from (_line(indent, key, value) for key, value in schedule.facts.items())
    yield DraftLine(" " * indent + "tariffs:")
    for tariff in schedule.tariffs:
        yield _line(indent + 2, scalar(tariff.code.value), tariff.code._replace(value=""))
        yield from _tariff_lines(tariff, indent + 4)


def _tariff_lines(tariff: FoundTariff, indent: int) -> Iterator[DraftLine]:
    if tariff.name:
        yield _line(indent, "name", tariff.name)
    yield from _price_lines({FEE: missing("the net monthly fee"), **tariff.net}, indent)
    if tariff.gross:
        yield DraftLine(" " * indent + "with_vat:")
        yield from _price_lines(tariff.gross, indent + 2)
    if tariff.annual_kwh:
        yield DraftLine(" " * indent + "annual_kwh:")
        yield from (_line(indent + 2, end, kwh) for end, kwh in tariff.annual_kwh.items())
    for key, codes in tariff.other_codes.items():
        yield _line(indent, key, codes._replace(value=f"[{codes.value}]"))


def _price_lines(prices: Mapping[Part, Found], indent: int) -> Iterator[DraftLine]:
    if FEE in prices:
        yield _line(indent, FEE.field, prices[FEE])
    energy = {part.band: price for part, price in prices.items() if not part.is_fee}
    if list(energy) == [ALL_HOURS]:
        yield _line(indent, "energy", energy[ALL_HOURS])
    elif energy:
        yield DraftLine(" " * indent + "energy:", doubt="only one band's price was found" * (len(energy) == 1))
        for band, price in energy.items():
            yield _line(indent + 2, scalar(band or "BAND"), price if band else price.doubted("its band was not found"))
