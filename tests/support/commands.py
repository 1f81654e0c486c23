"""Runs cenostrop in this process and takes its reports apart."""

import io
import json
from contextlib import redirect_stderr, redirect_stdout
from decimal import Decimal
from typing import NamedTuple

from site_builder._internal.cli import main
from tests.support.known_catalogue import known_catalogue

TODAY = "2026-06-15"


class Ran(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


def run(command, *arguments):
    """Later options win, so a test may name its own catalogue and day."""
    out, err = io.StringIO(), io.StringIO()
    with redirect_stdout(out), redirect_stderr(err):
        try:
            status = main([command, "--catalogue", str(known_catalogue()), "--today", TODAY, *map(str, arguments)])
        except SystemExit as stop:
            status = stop.code
    return Ran(status, out.getvalue(), err.getvalue())


class Keyboard(io.StringIO):
    """Stands in for a terminal's input. A last line ^C is Ctrl+C."""

    def isatty(self):
        return True

    def readline(self):
        if (line := super().readline()) == "^C":
            raise KeyboardInterrupt
        return line


class Checked(NamedTuple):
    status: int
    verdict: str
    price_list: dict | None
    findings: list
    part: str | None = None
    set_aside: tuple = ()

    @property
    def rules(self):
        return [finding["rule"] for finding in self.findings]

    @property
    def prices(self):
        """The tariffs with each amount as a number, since a workbook keeps no trailing zeros."""
        assert self.price_list, self.findings
        return as_numbers(self.price_list["tariffs"])

    def only(self, rule):
        found = [finding for finding in self.findings if finding["rule"] == rule]
        assert len(found) == 1, self.findings
        return found[0]


def as_numbers(value):
    if isinstance(value, dict):
        return {key: each if key == "name" else as_numbers(each) for key, each in value.items()}
    return Decimal(value)


def check_lists(path, *options):
    ran = run("check", path, "--format", "json", *options)
    assert ran.out, ran.err
    return [
        Checked(
            ran.status,
            file["verdict"],
            file["price_list"],
            # Most lists in the tests are years old and give no last day. That warning has tests of its own.
            [finding for finding in file["findings"] if finding["rule"] != "list-ended"],
            file.get("part"),
            tuple((aside["kind"], aside["name"]) for aside in file.get("set_aside", ())),
        )
        for file in ran.json["files"]
    ]


def check_file(path, *options):
    (checked,) = check_lists(path, *options)
    return checked


def quote(market, kwh, first, last, *options):
    commodity, customers = market.split()
    ran = run(
        "quote", "--commodity", commodity, "--customers", customers, "--kwh", kwh,
        "--from", first, "--through", last, "--format", "json", *options,
    )  # fmt: skip
    assert ran.status == 0, ran.err
    return ran.json
