import unicodedata
from datetime import date
from decimal import Decimal

import pytest

from site_builder._internal.model.terms import ico_passes_check
from site_builder._internal.reading import scalars
from site_builder._internal.reading.files import decode


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("0,0533", "0.0533"), ("077", "77"), ("1,76 €", "1.76"), ("€1.76", "1.76"), ("1,76 EUR/mesiac", "1.76"),
        ("2 110", "2110"), ("2\u00a0110", "2110"), ("2\u202f110,5", "2110.5"), ("1.234,50", "1234.50"),
        ("1,234.50", "1234.50"), ("5.33e-2", "0.0533"), ("4,- €", "4"), ("41,522", "41.522"), ("1,76*", "1.76"),
        ("0.05330000000000000001", "0.05330000000000000001"),
    ],
)  # fmt: skip
def test_an_amount_keeps_its_digits(text, number):
    assert format(scalars.read_amount(text).value, "f") == number


@pytest.mark.parametrize(
    "text",
    [
        ".nan",
        "NaN",
        "Infinity",
        "-1",
        "−0,5",
        "true",
        "1 76",
        "1,7,6",
        "0x10",
        "1_000",
        "5 %",
        "1,76 Kč",
        "٣",
        "1,76¹",
        ".",
    ],
)
def test_what_is_no_amount_is_refused(text):
    with pytest.raises(scalars.BadValueError):
        scalars.read_amount(text)


@pytest.mark.parametrize(
    "text",
    [
        "2015-01-31",
        "31. 1. 2015",
        "31.01.2015",
        "31/01/2015",
        "1/31/2015",
        "2015/01/31",
        "31. januára 2015",
        "2015-01-31 00:00:00",
    ],
)
def test_spellings_of_a_date(text):
    assert scalars.read_date(text) == date(2015, 1, 31)


@pytest.mark.parametrize("text", ["2015-02-30", "01/02/2015", "1.1.15", "42005", "9999-12-31"])
def test_impossible_and_ambiguous_dates_are_refused(text):
    with pytest.raises(scalars.BadValueError):
        scalars.read_date(text)


def test_a_consumption_with_a_point_before_three_digits_is_ambiguous():
    assert scalars.read_kwh("2 500,5 kWh") == Decimal("2500.5")
    with pytest.raises(scalars.BadValueError, match="2500"):
        scalars.read_kwh("2.500")


@pytest.mark.parametrize(
    ("text", "codes", "name"),
    [
        ("d 2", ("D2",), None),
        ("DD5, DD6", ("DD5", "DD6"), None),
        ("DMP3–DMP5", ("DMP3", "DMP4", "DMP5"), None),
        ("M1 (FirmaMiniPlyn)", ("M1",), "FirmaMiniPlyn"),
        ("D1 (Varenie), D2 (Kúrenie)", ("D1", "D2"), None),
        ("D1 (Varenie) – D3 (Kúrenie)", ("D1", "D2", "D3"), None),
        ("Kúrenie (D2)", ("D2",), "Kúrenie"),
        ("D2 – Kúrenie", ("D2",), "Kúrenie"),
        ("D2¹", ("D2",), None),
        ("Tarifa 2", ("2",), None),
    ],
)
def test_tariff_labels(text, codes, name):
    assert scalars.read_tariff_label(text) == (codes, name)


def test_accents_are_composed_wherever_they_fall_in_a_long_text():
    text = "ľš, čť. žý " * 200
    assert decode(unicodedata.normalize("NFD", text).encode()) == text


@pytest.mark.parametrize(("ico", "passes"), [("31366937", True), ("00151700", True), ("31366938", False)])
def test_the_check_digit(ico, passes):
    assert ico_passes_check(ico) is passes
