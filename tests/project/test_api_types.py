"""A program that uses `site_builder.api` gets a real type for everything, and its mistakes are caught."""

import os
import re
import subprocess
import sys

from site_builder import api
from tests.support.paths import ROOT

# A line that ends in a comment must be refused for that reason, and no other line at all.
PROGRAM = """
from datetime import date
from decimal import Decimal
from typing import assert_type

from site_builder import api

cenostrop = api.Cenostrop("catalogue", today=date(2026, 1, 1))
report = assert_type(cenostrop.check("list.csv", commodity="gas", lang="sk"), api.Report)
assert_type(report.exit_status, int)
assert_type(api.render(report, "json"), str)
for outcome in report.outcomes:
    print(outcome.verdict, outcome.held_to, outcome.margins, outcome.set_aside, outcome.explained, outcome.guided)
for finding in report.findings:
    assert_type(finding.rule.code, str)
    assert_type(finding.place.line, int)
    print(finding.message, finding.details, finding.question)
for asked in report.questions:
    print(asked.question.text, [answer.label for answer in asked.question.answers])
quote = assert_type(cenostrop.quote("gas", "household", 10_000, date(2026, 1, 1), date(2026, 12, 31)), api.Quote)
for offer in quote.offers:
    assert_type(offer.paid.total, Decimal)
    assert_type(offer.supplier.name, str)
    print(offer.bill.lines, offer.terms, offer.pricing, offer.sheet)
print([left.code for left in quote.left_out])

cenostrop.check("list.csv", commodity="coal")  # arg-type
cenostrop.quote("gas", "household", 1.5, date(2026, 1, 1), date(2026, 12, 31))  # arg-type
quote.offers[0].totl  # attr-defined
quote.offers[0].supplier.nme  # attr-defined
report.exit_status + "0"  # operator
"""


def checked(program, folder):
    (folder / "program.py").write_text(program, encoding="utf-8")
    command = [sys.executable, "-m", "mypy", "--strict", "--follow-imports=silent", "program.py"]
    environment = os.environ | {"MYPYPATH": str(ROOT), "MYPY_CACHE_DIR": str(folder.parent / "mypy")}
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, check=False).stdout


def test_a_program_type_checks_and_its_mistakes_do_not(tmp_path):
    said = checked(PROGRAM, tmp_path)
    refused = re.findall(r"^program.py:(\d+): error: .*\[([a-z-]+)\]$", said, re.MULTILINE)
    lines = enumerate(PROGRAM.splitlines(), start=1)
    assert refused == [(str(number), line.partition("# ")[2]) for number, line in lines if "# " in line], said


def test_no_member_of_a_public_value_is_any(tmp_path):
    """Only what mirrors a file's own keys, such as a list as it was read, maps text to anything."""
    lines = ["from site_builder import api"]
    for name in api.__all__:
        members = [member for member in vars(getattr(api, name)) if not member.startswith("_")]
        lines += [f"def of_{name}(value: api.{name}) -> None:"] if members else [f"reveal_type(api.{name})"]
        lines += [f"    reveal_type(value.{member})" for member in members]
    said = checked("\n".join(lines), tmp_path)
    revealed = re.findall(r"Revealed type is (.*)", said)
    assert len(revealed) == sum("reveal_type" in line for line in lines) > 100
    assert "error" not in re.findall(r"^program.py:\d+: (\w+)", said, re.MULTILINE), said
    assert [each for each in revealed if re.search(r"(?<!str, )\bAny\b", each)] == []
