"""The columns in which a CSV file keeps what a page says against its figures."""

from collections.abc import Iterable

from site_builder._internal.billing.pricings import Pricing
from site_builder._internal.model.supplier import Supplier
from site_builder._internal.model.terms import Text

CAVEAT_COLUMNS = "doubtful doubt_sk doubt_en note_sk note_en"


def caveat_cells(doubts: Iterable[Text | None], notes: Iterable[Text | None]) -> list[str]:
    """The notes are where the catalogue says what was inferred."""
    doubt = _in_both_languages(doubts)
    return [str(any(doubt)).lower(), *doubt, *_in_both_languages(notes)]


def _in_both_languages(texts: Iterable[Text | None]) -> list[str]:
    given = list(dict.fromkeys(filter(None, texts)))
    slovak = " ".join(text.in_language("sk") for text in given)
    english = " ".join(text.in_language("en") for text in given)
    return [" ".join(slovak.split()), " ".join(english.split())]


def notes_on(supplier: Supplier, pricing: Pricing) -> list[Text | None]:
    """Those of its list or decision, and of the decisions whose prices it lets stand."""
    if pricing.basis == "price-list":
        return [each.note for each in supplier.price_lists if each.slug == pricing.source]
    own = (each for each in supplier.decisions if each.number == pricing.source)
    return [each.note for each in (*own, *pricing.inherited)]
