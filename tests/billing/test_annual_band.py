from decimal import Decimal
from fractions import Fraction

import pytest

from site_builder._internal.model.tariff import AnnualBand


@pytest.mark.parametrize("number", [Fraction, Decimal])
def test_a_band_leaves_out_its_start_and_includes_its_end(number):
    band = AnnualBand(above=Decimal(2138), through=Decimal(18173))
    included = [kwh for kwh in ("2138", "2138.5", "18173", "18173.5") if band.includes(number(kwh))]
    assert included == ["2138.5", "18173"]
