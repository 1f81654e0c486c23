"""What was found, as lines of YAML: each value with its origin, each doubt as a mark that `validate` refuses."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from site_builder._internal.base.findings import Place, printable
from site_builder._internal.base.messages import say
from site_builder._internal.importing.found import Found, FoundDocument, FoundSchedule, FoundTariff, Remark, missing
from site_builder._internal.model.tariff import ALL_HOURS, FEE, Part
from site_builder._internal.reading.document import Where
from site_builder._internal.reading.loading import REVIEW_MARK
from site_builder._internal.writing.yaml_text import scalar, schema_comment

_TEXT_KEYS = ("supplier", "ico", "name", "address", "title", "url")
# No verdict on a price list depends on these keys, or on what stands under them.
_MINOR_KEYS = frozenset(("name", "address", "annual_kwh", "part_month", "eligibility", "overflow"))


@dataclass(slots=True)
class DraftLine:
    """`where` is the path of the line's key in the draft, and `place` is that of its value in the document."""

    text: str
    origin: str = ""
    doubt: str = ""
    where: Where = ()
    value: str = ""
    place: Place | None = None
    is_minor: bool = False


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


def _line(where: Where, found: Found) -> DraftLine:
    value = scalar(found.value) if where[-1] in _TEXT_KEYS and found.value else found.value
    is_minor = found.is_minor or not _MINOR_KEYS.isdisjoint(where)
    text = f"{_opening(where).text} {value}".rstrip()
    return DraftLine(text, found.origin, found.doubt, where, found.value, found.place, is_minor)


def _opening(where: Where, doubt: str = "") -> DraftLine:
    return DraftLine(f"{'  ' * (len(where) - 1)}{scalar(str(where[-1]))}:", doubt=doubt, where=where)


def _remark_line(doubt: str) -> DraftLine:
    remark = doubt if isinstance(doubt, Remark) else Remark(doubt)
    return DraftLine("", doubt=str(remark), place=remark.place, is_minor=remark.is_minor)


def draft_of(found: FoundDocument, source_title: str, source_url: str | None = None) -> Draft:
    lines = [DraftLine(schema_comment(f"../../../../schema/{found.kind}.json"))]
    lines += map(_remark_line, found.doubts)
    lines += [_line((key,), value) for key, value in found.facts.items()]
    lines.append(DraftLine("source:"))
    for key, text in (("title", source_title), ("url", source_url)):
        lines += [DraftLine(f"  {key}: {scalar(text)}")] if text is not None else []
    if found.kind != "decision":
        lines += _schedule_lines(found.schedules[0], ())
    elif found.schedules or not {"amends", "repeals"} & found.facts.keys():
        lines.append(_opening(("schedules",), "" if found.schedules else say("type the prices in")))
        for index, schedule in enumerate(found.schedules):
            first, *rest = _schedule_lines(schedule, ("schedules", index))
            first.text = "  - " + first.text.lstrip()
            lines += [first, *rest]
    lines.append(DraftLine("# Add conditions: with sk: and en:, in your own words and with clause numbers."))
    return Draft(lines)


def supplier_draft(found: FoundDocument) -> Draft:
    facts = {"name": found.supplier_name, "ico": found.facts["supplier"], "address": found.supplier_address}
    lines = [_line((key,), value) for key, value in facts.items() if value]
    return Draft([DraftLine(schema_comment("../../../schema/supplier.json")), *lines])


def _schedule_lines(schedule: FoundSchedule, owner: Where) -> Iterator[DraftLine]:
    yield from (_line((*owner, key), value) for key, value in schedule.facts.items())
    yield _opening((*owner, "tariffs"))
    for tariff in schedule.tariffs:
        where = (*owner, "tariffs", tariff.code.value)
        code = _line(where, tariff.code)
        code.text = _opening(where).text
        yield code
        yield from _tariff_lines(tariff, where)


def _tariff_lines(tariff: FoundTariff, owner: Where) -> Iterator[DraftLine]:
    for key, value in (("name", tariff.name), ("dynamic", tariff.dynamic)):
        if value:
            yield _line((*owner, key), value)
    yield from _price_lines({FEE: missing(say("the net monthly fee")), **tariff.net}, owner)
    if tariff.gross:
        yield _opening((*owner, "with_vat"))
        yield from _price_lines(tariff.gross, (*owner, "with_vat"))
    if tariff.annual_kwh:
        yield _opening((*owner, "annual_kwh"))
        yield from (_line((*owner, "annual_kwh", end), kwh) for end, kwh in tariff.annual_kwh.items())
    for key, codes in tariff.other_codes.items():
        yield _line((*owner, key), codes._replace(value=f"[{codes.value}]"))


def _price_lines(prices: Mapping[Part, Found], owner: Where) -> Iterator[DraftLine]:
    if FEE in prices:
        yield _line((*owner, FEE.field), prices[FEE])
    energy = {part.band: price for part, price in prices.items() if not part.is_fee}
    if list(energy) == [ALL_HOURS]:
        yield _line((*owner, "energy"), energy[ALL_HOURS])
    elif energy:
        yield _opening((*owner, "energy"), say("only one band's price was found") * (len(energy) == 1))
        for band, price in energy.items():
            banded = price.doubted(say("one of this tariff's prices has no band") * (ALL_HOURS in energy))
            yield _line((*owner, "energy", band or "BAND"), banded)
