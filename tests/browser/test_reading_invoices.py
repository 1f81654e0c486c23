"""Invented invoices in many layouts, pasted and as PDFs: read whole, never wrongly accused, and each fault found."""

import random
import unicodedata
from decimal import Decimal
from pathlib import Path

import pytest

from tests.invented.invoice_layouts import COPIES, PRINTERS, Layout, as_text
from tests.invented.invoices import invent, with_fault

PASTED, PRINTED = range(90), range(200, 212)


def is_read_whole(shown, invoice, layout):
    """A net amount that is worked back from a gross one may be a cent off."""
    expected = [(line.kind, line.amount) for line in invoice.lines]
    expected += [("other", amount) for amount in invoice.extras.values()]
    slack = Decimal("0.01") * layout.is_gross
    return (
        shown["verdict"] != "incomplete"
        and len(shown["lines"]) == len(expected)
        and all(
            kind == own_kind and abs(Decimal(amount) - own_amount) <= slack
            for (kind, amount, _), (own_kind, own_amount) in zip(shown["lines"], expected, strict=True)
        )
    )


def copied(invoice, seed):
    return as_text(Layout(seed).blocks(invoice), list(COPIES)[seed % len(COPIES)])


def assert_none_accused_and_most_read(results):
    accused = [seed for seed, shown in results.items() if shown["verdict"] in ("faulty", "over") or shown["hasLetter"]]
    unread = [seed for seed, shown in results.items() if not is_read_whole(shown, invent(seed), Layout(seed))]
    print(f"Read whole: {len(results) - len(unread)} of {len(results)}. Not: {unread}")
    assert accused == []
    assert len(unread) <= len(results) / 10, unread


def test_pasted_invoices_are_read_whole(price_check, invoice_site):
    check = price_check(invoice_site)
    results = {seed: check.paste(copied(invent(seed), seed)).shown() for seed in PASTED}
    assert_none_accused_and_most_read(results)
    # The catalogue holds every price but the national tariffs of 2025, and nothing on a reminder's fee.
    held = [
        seed
        for seed in PASTED
        if not invent(seed).extras and 2025 not in {line.first.year for line in invent(seed).lines}
    ]
    assert [seed for seed in held if results[seed]["verdict"] == "unverified"] == []


@pytest.mark.parametrize("printer", PRINTERS)
def test_pdfs_are_read_whole(price_check, invoice_site, printer):
    pdfs = PRINTERS[printer]([Layout(seed).blocks(invent(seed)) for seed in PRINTED])
    check = price_check(invoice_site)
    assert_none_accused_and_most_read({seed: check.open(pdf).shown() for seed, pdf in zip(PRINTED, pdfs, strict=True)})


@pytest.mark.parametrize(
    ("fault", "verdict"),
    [
        ("amount", "faulty"),
        ("price", "over"),
        ("levy", "faulty"),
        ("net", "faulty"),
        ("vat", "faulty"),
        ("total", "faulty"),
    ],
)
def test_a_planted_fault_is_found_at_its_line(price_check, invoice_site, fault, verdict):
    check = price_check(invoice_site)
    seeds = [seed for seed in range(800, 830) if not Layout(seed).is_gross and "electricity" in invent(seed).tariffs]
    for seed in seeds[:8]:
        invoice, place = with_fault(invent(seed), fault, random.Random(seed))
        check.paste(copied(invoice, seed))
        if fault in ("amount", "net", "total"):
            shown = check.shown()
            assert (shown["verdict"], shown["hasLetter"]) == ("incomplete", False), seed
            check.press("printed so")
        check.says(verdict)
        statuses = [status for _, _, status in check.shown()["lines"]]
        assert [each for each, status in enumerate(statuses) if status == verdict] == [place] * (place is not None), (
            seed
        )


# What each of the hand-written layouts comes to without VAT, in how many lines, and its verdict.
WRITTEN = {
    "aid-after-vat": ("312.18", 4, "unverified"),
    "columns-in-blocks": ("554.52", 5, "within"),
    "days-and-points": ("440.47", 9, "within"),
    "english-with-discount": ("193.82", 10, "within"),
    "figures-with-names": ("227.10", 4, "unverified"),
    "forecast-after-the-table": ("227.10", 5, "unverified"),
    "gross-amounts-only": ("1270.38", 5, "within"),
    "headings-name-the-units": ("1214.30", 14, "unverified"),
    "label-over-figures": ("150.42", 8, "within"),
    "net-and-gross-columns": ("489.88", 6, "within"),
    "sentences": ("843.45", 9, "within"),
    "two-sites": ("294.94", 8, "unverified"),
}


def summary(shown):
    return str(sum(Decimal(amount) for _, amount, _ in shown["lines"])), len(shown["lines"]), shown["verdict"]


def test_layouts_that_the_generator_does_not_make(price_check, invoice_site):
    check = price_check(invoice_site)
    files = Path(__file__).with_name("invoices").glob("*.txt")
    assert {file.stem: summary(check.paste(file.read_text(encoding="utf-8")).shown()) for file in files} == WRITTEN


@pytest.mark.parametrize(
    "damage",
    [
        lambda text: text.replace("\n", " "),
        lambda text: text.replace("\n", "\r\n\r\n"),
        lambda text: text.replace(" ", "\u00a0"),
        lambda text: unicodedata.normalize("NFD", text),
        lambda text: unicodedata.normalize("NFD", text).encode("ascii", "ignore").decode(),
        lambda text: text + text,
    ],
    ids=["one line", "blank lines", "hard spaces", "combining accents", "no accents", "pasted twice"],
)
def test_what_copying_does_to_text_changes_nothing(price_check, invoice_site, damage):
    text = (Path(__file__).with_name("invoices") / "net-and-gross-columns.txt").read_text(encoding="utf-8")
    assert summary(price_check(invoice_site).paste(damage(text)).shown()) == WRITTEN["net-and-gross-columns"]
