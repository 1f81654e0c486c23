"""Invented invoices in many layouts, pasted and as PDFs: read whole, never wrongly accused, and each fault found."""

import random
import unicodedata
from decimal import Decimal
from pathlib import Path

import pytest

from tests.browser.price_check import gas_invoice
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


# What each layout in invoices/ comes to without VAT, in how many lines, and its verdict.
WRITTEN = {
    "a-column-for-each-line": ("433.80", 4, "unverified"),
    "a-period-overleaf": ("254.00", 4, "unverified"),
    "aid-after-vat": ("312.18", 4, "unverified"),
    "bands-side-by-side": ("503.68", 7, "unverified"),
    "bands-under-one-label": ("382.00", 4, "unverified"),
    "columns-in-blocks": ("554.52", 5, "within"),
    "columns-interleaved": ("433.80", 4, "unverified"),
    "days-and-points": ("440.47", 9, "within"),
    "days-of-issue-and-payment": ("284.40", 4, "unverified"),
    "english-with-discount": ("193.82", 10, "within"),
    "fee-and-energy-side-by-side": ("433.80", 4, "unverified"),
    "figures-with-names": ("227.10", 4, "unverified"),
    "forecast-after-the-table": ("227.10", 5, "unverified"),
    "gross-amounts-only": ("1270.38", 5, "within"),
    "gross-in-brackets": ("433.80", 4, "unverified"),
    "headings-name-the-units": ("1214.30", 14, "unverified"),
    "label-over-figures": ("150.42", 8, "within"),
    "net-and-gross-columns": ("489.88", 6, "within"),
    "one-label-over-periods": ("321.40", 6, "unverified"),
    "periods-and-sums-side-by-side": ("319.20", 6, "unverified"),
    "periods-side-by-side": ("321.40", 6, "unverified"),
    "prices-in-cents": ("405.60", 4, "unverified"),
    "readings-head-the-periods": ("321.40", 6, "unverified"),
    "sentences": ("843.45", 9, "within"),
    "totals-under-a-rate": ("1571.20", 5, "unverified"),
    "two-sites": ("294.94", 8, "unverified"),
}


def summary(shown):
    return str(sum(Decimal(amount) for _, amount, _ in shown["lines"])), len(shown["lines"]), shown["verdict"]


def test_layouts_that_the_generator_does_not_make(price_check, invoice_site):
    check = price_check(invoice_site)
    files = Path(__file__).with_name("invoices").glob("*.txt")
    assert {file.stem: summary(check.paste(file.read_text(encoding="utf-8")).shown()) for file in files} == WRITTEN


def written(name):
    return (Path(__file__).with_name("invoices") / f"{name}.txt").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["one-label-over-periods", "periods-side-by-side", "readings-head-the-periods"])
def test_each_line_gets_the_days_of_its_own_period(price_check, invoice_site, name):
    lines = price_check(invoice_site).paste(written(name)).page.locator("[data-line]")
    for day in ("31 Dec 2023", "1 Jan 2024"):
        kinds = [line.get_attribute("data-line") for line in lines.filter(has_text=day).all()]
        assert sorted(kinds) == ["distribution", "supply-energy", "supply-fee"]


@pytest.mark.parametrize(
    "name", ["a-column-for-each-line", "columns-interleaved", "fee-and-energy-side-by-side", "gross-in-brackets"]
)
def test_a_mended_table_gives_each_amount_its_own_label(price_check, invoice_site, name):
    lines = price_check(invoice_site).paste(written(name)).shown()["lines"]
    expected = {"supply-fee": "13.20", "supply-energy": "282.00", "network-fee": "54.00", "distribution": "84.60"}
    assert {kind: amount for kind, amount, _ in lines} == expected


@pytest.mark.parametrize(
    ("name", "kinds"),
    [
        ("a-period-overleaf", "supply-energy supply-energy transport transport"),
        ("bands-under-one-label", "supply-energy supply-energy distribution distribution"),
        ("prices-in-cents", "supply-fee network-fee supply-energy distribution"),
        ("totals-under-a-rate", "supply-fee supply-energy network-fee distribution excise"),
        (
            "bands-side-by-side",
            "supply-energy supply-energy distribution distribution supply-fee system-operation nuclear-levy",
        ),
    ],
)
def test_a_line_whose_words_say_little_gets_its_kind_from_its_days_or_price(price_check, invoice_site, name, kinds):
    assert [line[0] for line in price_check(invoice_site).paste(written(name)).shown()["lines"]] == kinds.split()


def test_a_wrong_amount_beside_a_right_one_is_found_at_its_line(price_check, invoice_site):
    text = written("bands-side-by-side")
    for correct, wrong in (("240,00", "250,00"), ("503,68", "513,68"), ("100,74", "102,74"), ("604,42", "616,42")):
        text = text.replace(correct, wrong)
    check = price_check(invoice_site).paste(text)
    check.press("printed so")
    check.says("faulty")
    assert [amount for _, amount, status in check.shown()["lines"] if status == "faulty"] == ["250.00"]


def test_a_vat_that_no_total_confirms_accuses_no_one(price_check, invoice_site):
    text = written("a-period-overleaf").replace("50,80", "60,80").replace("Spolu s DPH 304,80", "")
    check = price_check(invoice_site).paste(text)
    check.says("incomplete")
    assert "Type the invoice's total" in check.page.locator("main").inner_text()


def test_interleaved_labels_are_not_shared_out_if_one_is_missing(price_check, invoice_site):
    text = written("columns-interleaved").replace("Dodávka plynu\n", "")
    price_check(invoice_site).paste(text).says("incomplete")


def test_a_mended_table_is_read_back_before_any_letter(price_check, invoice_site):
    text = written("columns-interleaved")
    for correct, wrong in (("86,76", "99,77"), ("520,56", "533,57")):
        text = text.replace(correct, wrong)
    check = price_check(invoice_site).paste(text)
    check.says("faulty", "Where: The invoice's totals")
    assert not check.shown()["hasLetter"]


def test_a_line_that_is_there_twice_is_called_that(price_check, invoice_site):
    twice = [("Distribúcia SOP", "10000 kWh", "0,0095")]
    check = price_check(invoice_site).paste(gas_invoice("Iná, a.s.", "D2", "1.1.2024 – 31.12.2024", "0,0300", *twice))
    assert [place for place, line in enumerate(check.shown()["lines"]) if line[2] == "query"] == [4]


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
    text = written("net-and-gross-columns")
    assert summary(price_check(invoice_site).paste(damage(text)).shown()) == WRITTEN["net-and-gross-columns"]
