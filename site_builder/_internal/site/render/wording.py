"""Words, numbers and dates in one language."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from functools import cache

from babel import Locale
from babel.dates import format_date
from babel.numbers import get_decimal_symbol, get_group_symbol

from site_builder._internal.base.messages import Language
from site_builder._internal.model.decision import Decision
from site_builder._internal.model.money import EXACT, plain
from site_builder._internal.model.period import OPEN_END, Period
from site_builder._internal.model.price_list import PriceList
from site_builder._internal.model.terms import Market, Text
from site_builder._internal.site.render.texts import messages_of
from site_builder._internal.site.render.typography import counting_runs, percent_change, unbroken, with_whole_amounts

_LOCALES = {"sk": "sk_SK", "en": "en_GB"}
_GROUPED_FROM_POWER = 3
_CENT = Decimal("0.01")
NO_BREAK = "\u00a0"


class Wording:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.messages = {key: with_whole_amounts(text) for key, text in messages_of(language).items()}
        self._locale = Locale.parse(_LOCALES[language])
        self._decimal_mark = get_decimal_symbol(self._locale)
        self._group_mark = get_group_symbol(self._locale)
        self._dates: dict[date, str] = {}

    def t(self, key: str, **blanks: object) -> str:
        message = self.messages[key]
        return message.format_map(blanks) if blanks else message

    def count(self, key: str, number: int) -> str:
        return self.t(f"{key}.{self._locale.plural_form(number)}", count=self.number(number))

    def text(self, text: Text) -> str:
        return unbroken(text.in_language(self.language))

    def number(self, value: Decimal | int) -> str:
        """With exactly the decimals that the value has."""
        if isinstance(value, Decimal) and value.adjusted() < _GROUPED_FROM_POWER:
            return plain(value).replace(".", self._decimal_mark)
        whole, point, decimals = format(value, ",d" if isinstance(value, int) else ",f").partition(".")
        return whole.replace(",", self._group_mark) + (self._decimal_mark + decimals if point else "")

    def short_number(self, value: Decimal) -> str:
        return self.number(value.normalize(EXACT))

    def fee(self, amount: Decimal) -> str:
        """With two decimals where the rest are zeros."""
        cents = EXACT.quantize(amount, _CENT)
        return self.number(cents if cents == amount else amount)

    def change(self, before: Decimal, after: Decimal) -> str:
        """In percent, with its sign. `before` is not zero."""
        percent = percent_change(before, after)
        sign = "+" if after > before else "−" if after < before else ""
        return sign + self.t("browser.percent", number=self.number(abs(percent)))

    def codes(self, codes: Sequence[str]) -> str:
        """Three or more that count up are given as a range: "DD1 to DD8"."""
        runs = counting_runs(codes)
        return ", ".join(self.t("range", first=r[0], last=r[-1]) if len(r) > 2 else ", ".join(r) for r in runs)

    def money(self, amount: Decimal) -> str:
        return self.t("browser.money", amount=self.number(amount))

    def date(self, day: date) -> str:
        if day not in self._dates:
            self._dates[day] = NO_BREAK.join(format_date(day, "medium", self._locale).split())
        return self._dates[day]

    def period(self, period: Period) -> str:
        if period.last == OPEN_END:
            return self.t("since", day=self.date(period.first))
        return f"{self.date(period.first)} – {self.date(period.last)}"

    def market(self, market: Market) -> str:
        return self.t(f"browser.market.{market.slug}")

    def unit(self, unit: str) -> str:
        return self.t(f"browser.unit.{unit}")

    def list_name(self, price_list: PriceList) -> str:
        if price_list.name:
            return self.text(price_list.name)
        key = "list.unnamed_aid" if price_list.aid else "list.unnamed"
        return self.t(key, market=self.market(price_list.market), day=self.date(price_list.period.first))

    def list_summary(self, price_list: PriceList) -> str:
        parts = [self.t(f"browser.basis.{price_list.label}"), self.market(price_list.market), self.days_of(price_list)]
        if price_list.aid:
            parts.append(self.t("browser.with_aid"))
        if price_list.source and price_list.source.second_hand:
            parts.append(self.t("browser.second_hand"))
        return " · ".join(parts)

    def decision_summary(self, decision: Decision) -> str:
        if decision.only_repeals:
            numbers = ", ".join(decision.repeals)
            return self.t("decision.repeals_from", numbers=numbers, day=self.date(decision.period.first))
        parts = [*map(self.market, decision.markets), self.period(decision.days_in_force or decision.period)]
        return " · ".join([*parts, self.t("browser.second_hand")] if decision.source.second_hand else parts)

    def days_of(self, price_list: PriceList) -> str:
        if price_list.open_ended:
            return self.t("list.open_ended", day=self.date(price_list.period.first))
        return self.period(price_list.period)


@cache
def wording_of(language: Language) -> Wording:
    return Wording(language)
