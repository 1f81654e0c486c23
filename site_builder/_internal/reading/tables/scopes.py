"""Which of a file's statements hold for each block of prices. The nearest one does."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from site_builder._internal.base.findings import Place
from site_builder._internal.model.period import OPEN
from site_builder._internal.reading.document import SetAside
from site_builder._internal.reading.formats.grid import Cell
from site_builder._internal.reading.options import option_name
from site_builder._internal.reading.tables.codes import FAMILIES, family_of
from site_builder._internal.reading.tables.prose import Prose
from site_builder._internal.reading.tables.statements import Statement
from site_builder._internal.reading.tables.table import Block
from site_builder._internal.reading.tables.walk import Walk
from site_builder._internal.reading.vocabulary import VALUES, fold, pattern_of

Said = dict[str, Statement]

_BY_CODE = ("commodity", "customers")
# These stay with their own title, and are not taken from a neighbouring list.
_NOT_LENT = ("aid", "area", "offer", "vat", "year", "name")


@dataclass(slots=True)
class Placed:
    """A block with the prose that leads up to it and follows it, and then with what holds for it."""

    block: Block
    walk: Walk
    before: list[Prose]
    after: list[Prose] = field(default_factory=list)
    scope: Said = field(default_factory=dict)


def placed_blocks(walks: Sequence[Walk], options: Mapping[str, str]) -> list[Placed]:
    by_sheet = [list(_between_prose(walk)) for walk in walks]
    blocks = [each for on_sheet in by_sheet for each in on_sheet]
    for_the_file = _nearest(_prose_of_front_sheets(walks))
    everywhere = _agreed(prose for each in blocks for prose in (*each.before, *each.after))
    is_one_of_years = len(_years_named(blocks)) > 1
    mixed = _mixed_by_codes(walks)
    told = _told_by_codes(walks, mixed)
    result: list[Placed] = []
    for on_sheet in by_sheet:
        for each, near in zip(on_sheet, _nearby(on_sheet), strict=True):
            given = _given_as_options(options, each.block.place)
            lent = {key: said for key, said in everywhere.items() if _may_lend(said, each)}
            each.scope = lent | given | for_the_file | near | _own(each)
            if compared := _last_years_column(each):
                each.walk.set_aside.append(SetAside("column", compared.text, compared.place))
                continue
            _settle_days(each, is_one_of_years=is_one_of_years, lent=lent)
            result += _by_codes(each, mixed, told, given)
    return result


def _prose_of_front_sheets(walks: Sequence[Walk]) -> list[Prose]:
    return [item for walk in walks if is_front_sheet(walk) for item in walk.items if isinstance(item, Prose)]


def _years_named(blocks: Sequence[Placed]) -> set[tuple[str, ...]]:
    return {said.values for each in blocks if (said := _own(each).get("year"))}


def _mixed_by_codes(walks: Sequence[Walk]) -> set[str]:
    """Those of "commodity" and "customers" in which the file's tariff codes differ."""
    codes = [code for walk in walks for block in walk.blocks for code in block.entries]
    families = {family_of(code) for code in codes} & FAMILIES.keys()
    return {key for key in _BY_CODE if len({FAMILIES[family][key] for family in families}) > 1}


def _given_as_options(options: Mapping[str, str], place: Place) -> Said:
    return {
        key: Statement(key, (text,), Cell(text, place._replace(option=option_name(key))))
        for key, text in options.items()
    }


def is_front_sheet(walk: Walk) -> bool:
    """A sheet without prices speaks for the whole file, unless it is about another matter."""
    return not walk.blocks and not walk.is_another_matter


def _between_prose(walk: Walk) -> Iterator[Placed]:
    """Between two tables, the prose up to the first title belongs to the upper one."""
    gap: list[Prose] = []
    latest: list[Placed] = []
    opens_with_labels = False
    for item in walk.items:
        if isinstance(item, Prose):
            gap.append(item)
        elif latest and not gap and item.title == latest[0].block.title:
            latest.append(Placed(item, walk, latest[0].before, latest[0].after))
        else:
            cut = 0
            if latest:
                by_label = opens_with_labels or not any(prose.title for prose in gap)
                cut = next((n for n, p in enumerate(gap) if p.title or (by_label and p.is_labelled)), len(gap))
                latest[0].after += gap[:cut]
                yield from latest
            else:
                opens_with_labels = any(prose.is_labelled for prose in gap)
            latest, gap = [Placed(item, walk, gap[cut:])], []
    for prose in gap:
        if prose.title:
            # With no table under it, a title may be a link to another list.
            prose.statements = [
                s._replace(is_hint=s.is_hint or s.key in (*_BY_CODE, "aid", "area")) for s in prose.statements
            ]
    if latest:
        latest[0].after += gap
    yield from latest


def _nearest(prose: Iterable[Prose]) -> Said:
    """The last statement of each key, a hint only where there is no other."""
    said: Said = {}
    for statement in (statement for each in prose for statement in each.statements):
        earlier = said.get(statement.key)
        narrows = earlier and set(statement.values) < set(earlier.values)
        widens = earlier and set(statement.values) > set(earlier.values)
        if not widens and (earlier is None or earlier.is_hint or not statement.is_hint or narrows):
            said[statement.key] = statement
    return said


def _own(placed: Placed) -> Said:
    return _nearest(placed.before) | {statement.key: statement for statement in placed.block.scope}


def _nearby(placed: Sequence[Placed]) -> Iterator[Said]:
    """For each block: titles further up, else its own notes, else notes further up, else notes further down."""
    below: list[Said] = [{}]
    for each in reversed(placed):
        below.append(below[-1] | _notes(each))
    titles: Said = {}
    notes: Said = {}
    for each, later in zip(placed, reversed(below), strict=False):
        own = _nearest(each.before)
        titles = {key: said for key, said in titles.items() if key != "offer"} | own
        yield later | notes | _notes(each) | titles
        notes |= _notes(each)


def _notes(placed: Placed) -> Said:
    said = _nearest(reversed(placed.after))
    return {key: each for key, each in said.items() if not (each.is_hint and key in ("aid", "area"))}


def _agreed(prose: Iterable[Prose]) -> Said:
    """The keys that have one value in the whole file."""
    by_key: dict[str, dict[tuple[str, ...], Statement]] = {}
    for statement in (statement for each in prose for statement in each.statements):
        by_key.setdefault(statement.key, {}).setdefault(statement.values, statement)
    return {key: next(iter(values.values())) for key, values in by_key.items() if len(values) == 1}


def _may_lend(said: Statement, placed: Placed) -> bool:
    is_on_this_sheet = said.cell.place.sheet == placed.block.place.sheet
    return said.key not in _NOT_LENT and not (said.key.startswith("valid") and is_on_this_sheet)


def _last_years_column(placed: Placed) -> Cell | None:
    """The heading of prices that are shown for comparison, beside the list's own."""
    beside = [block for block in placed.walk.blocks if block.place == placed.block.place and block is not placed.block]
    own = {said.key: said for said in placed.block.scope}
    if not beside or "valid_from" in own:
        return None
    others = [said for block in beside for said in block.scope]
    offer = own.get("offer")
    if offer and offer.values == ("former",) and ("offer", ("new",)) in [said[:2] for said in others]:
        return offer.cell
    first = next(
        (said for said in (placed.scope.get("valid_from"), *others) if said and said.key == "valid_from"), None
    )
    return _ended_before(first.values[0], own, beside) if first else None


def _ended_before(first_day: str, own: Said, beside: Sequence[Block]) -> Cell | None:
    """A column's year counts only if some other column's is not before the list's."""
    if last := own.get("valid_through"):
        return last.cell if last.values[0] < first_day else None

    def is_earlier(scope: Iterable[Statement]) -> bool:
        return any(said.key == "year" and said.values[-1] < first_day[:4] for said in scope)

    is_alone = is_earlier(own.values()) and not all(is_earlier(block.scope) for block in beside)
    return own["year"].cell if is_alone else None


def _settle_days(placed: Placed, *, is_one_of_years: bool, lent: Said) -> None:
    """A year gives the days where nothing nearer does, and a last day goes with its own first."""
    _start_with_the_year(placed, is_one_of_years=is_one_of_years)
    if _has_anothers_last_day(placed, lent):
        del placed.scope["valid_through"]
    _end_with_the_year(placed, is_one_of_years=is_one_of_years)


def _is_in(day: Statement, year: Statement) -> bool:
    return day.values[0][:4] in year.values


def _start_with_the_year(placed: Placed, *, is_one_of_years: bool) -> None:
    first, year = placed.scope.get("valid_from"), placed.scope.get("year")
    if year is None:
        return
    only_year_is_in_table = year in placed.block.scope and first not in placed.block.scope
    year_is_nearer = "valid_from" not in _own(placed) or only_year_is_in_table
    if first is None or (is_one_of_years and year_is_nearer and not _is_in(first, year)):
        placed.scope["valid_from"] = year._replace(key="valid_from", values=(f"{year.values[0]}-01-01",))


def _has_anothers_last_day(placed: Placed, lent: Said) -> bool:
    first, last = placed.scope.get("valid_from"), placed.scope.get("valid_through")
    if first is None or last is None or last.cell.place.option or "valid_through" in _own(placed):
        return False
    is_lent_alone = last is lent.get("valid_through") and first is not lent.get("valid_from")
    is_before_first = last.values[0] != OPEN and last.values[0] < first.values[0]
    return is_lent_alone or (is_before_first and len(placed.walk.blocks) > 1)


def _end_with_the_year(placed: Placed, *, is_one_of_years: bool) -> None:
    """A year from further off that does not hold the block's own first day is another list's."""
    scope, own = placed.scope, _own(placed)
    first, year = scope.get("valid_from"), scope.get("year")
    if first is None or year is None:
        return
    if not _is_in(first, year):
        if "valid_from" in own and "year" not in own:
            del scope["year"]
        return
    is_a_title = "rok" in year.cell.text.lower() and year.cell.text[:1].isupper() and len(year.values) == 1
    is_for_the_year = first.cell == year.cell or is_one_of_years or is_a_title
    if is_for_the_year and "valid_through" not in scope:
        scope["valid_through"] = year._replace(key="valid_through", values=(f"{year.values[-1]}-12-31",))


def _told_by_codes(walks: Sequence[Walk], mixed: set[str]) -> dict[str, dict[str, str]]:
    """DD and DMP speak for themselves. D and M are network tariffs too, so the file must bear them out somewhere."""
    words = fold(" ".join({cell.text: None for walk in walks for _, row in walk.sheet.rows() for cell in row.values()}))
    return {
        family: {
            key: value
            for key, value in implied.items()
            if family in ("DD", "DMP") or key in mixed or pattern_of(VALUES[key][value]).search(words)
        }
        for family, implied in FAMILIES.items()
    }


def _by_codes(placed: Placed, mixed: set[str], told: dict[str, dict[str, str]], given: Said) -> Iterator[Placed]:
    """The block, in parts if its codes are for several markets, and once for each group that it names."""
    own, entries = _own(placed), placed.block.entries
    parts: dict[tuple[tuple[str, ...], ...], list[str]] = {}
    for code in entries:
        implied = told.get(family_of(code), {})
        market = tuple(
            _narrowed(
                placed.scope.get(key), implied.get(key), given.get(key), codes_rule=key in mixed and key not in own
            )
            for key in _BY_CODE
        )
        parts.setdefault(market, []).append(code)
    if not parts:
        yield placed
    for (commodities, groups), codes in parts.items():
        block = replace(placed.block, entries={code: entries[code] for code in codes})
        for group in groups or ("",):
            scope = dict(placed.scope)
            for key, value in zip(_BY_CODE, (commodities[0] if len(commodities) == 1 else "", group), strict=True):
                stated = scope.pop(key, None)
                if value:
                    cell = stated.cell if stated and value in stated.values else Cell(codes[0], entries[codes[0]].place)
                    scope[key] = Statement(key, (value,), cell)
            yield replace(placed, block=block, scope=scope)


def _narrowed(
    stated: Statement | None, implied: str | None, given: Statement | None, *, codes_rule: bool
) -> tuple[str, ...]:
    values = stated.values if stated else ()
    # Social services and apartment buildings share the codes of small businesses.
    codes_can_tell = all(any(value in family.values() for family in FAMILIES.values()) for value in values)
    if implied and codes_can_tell and (codes_rule or not values or implied in values):
        return (implied,)
    return given.values if given and given.values[0] in values else values
