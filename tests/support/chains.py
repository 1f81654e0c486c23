"""Long chains of partial amendments, in the shapes that cost most to work out."""

from datetime import date, timedelta

from tests.support.catalogues import partial

BASE = "0001/2020/P"
SHAPES = ("each-on-the-last", "all-on-the-base", "all-from-one-day", "base-not-held", "repealed-at-the-end")


def write_chain(catalogue, length, shape):
    """Amendment n sets D2 to 0.04 + n / 100,000, from day n of 2020 to the year's end."""
    if shape != "base-not-held":
        catalogue.decision()
    if shape == "repealed-at-the-end":
        catalogue.decision("9000/2020/P", "2020-12-31", None, issued="2020-12-30", schedules=None, repeals=[BASE])
    for step in range(1, length + 1):
        day = str(date(2020, 1, 1) + timedelta(step))
        change = partial({"D2": {"monthly_fee": "4", "energy": f"0.04{step:03}"}}, covers="supply", unit="EUR/kWh")
        catalogue.decision(
            f"{step + 1:04}/2020/P",
            "2020-02-01" if shape == "all-from-one-day" else day,
            issued=day,
            amends=BASE if shape == "all-on-the-base" else f"{step:04}/2020/P",
            schedules=[change],
        )
