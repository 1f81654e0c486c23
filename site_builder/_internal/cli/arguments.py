"""The commands and their options."""

import argparse
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TypeVar

from site_builder import __version__
from site_builder._internal.base.messages import LANGUAGES, say
from site_builder._internal.reading import scalars
from site_builder._internal.reading.options import option_name, read_fact

Value = TypeVar("Value")

_LIST_FACTS = {
    "supplier": "IČO",
    "commodity": "gas|electricity",
    "customers": "household|small-business|social-services|apartment-building",
    "valid_from": "DATE",
    "valid_through": "DATE",
    "unit": "EUR/kWh|EUR/MWh",
    "covers": "supply|supply-and-network",
}


def list_facts(arguments: argparse.Namespace) -> dict[str, str]:
    return {key: value for key in _LIST_FACTS if (value := getattr(arguments, key))}


def _typed(read: Callable[[str], Value]) -> Callable[[str], Value]:
    def convert(text: str) -> Value:
        try:
            return read(text)
        except scalars.BadValueError as error:
            raise argparse.ArgumentTypeError(str(error)) from error

    return convert


_DATE = _typed(scalars.read_date)
_KWH = _typed(scalars.read_kwh)
_DECISION = _typed(scalars.read_decision_number)
_PRICE = _typed(lambda text: scalars.read_amount(text).value)


def make_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="cenostrop",
        description="Slovakia's approved maximum gas and electricity prices.",
        epilog="Exit status: 0 done; 1 over a maximum, invalid or incomplete; 2 could not run; 3 unverified.",
    )
    parser.add_argument("--version", action="version", version=f"cenostrop {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(name: str, summary: str, module: str | None = None) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary[0].upper() + summary[1:] + ".")
        added.set_defaults(module=module or name)
        added.add_argument(
            "--catalogue",
            type=Path,
            metavar="DIR",
            help=say("default: ./catalogue if it is one, else the packaged one"),
        )
        added.add_argument("--today", type=_DATE, metavar="DATE", help=say("default: today in Bratislava"))
        return added

    _add_build(command("build", "validate the catalogue, then write the site"))
    serve = command("serve", "build the site, serve it on loopback, and rebuild on change")
    serve.add_argument("--port", type=_typed(scalars.read_integer), default=8000, metavar="N", help="default: 8000")
    _add_runtime(serve)
    runtime = command("runtime", "fetch the Python and the PDF reader that the site runs in the browser")
    runtime.add_argument("--out", type=Path, default=Path("_runtime"), metavar="DIR", help="default: _runtime")
    _add_report_options(command("validate", "check the whole catalogue"))
    _add_check(command("check", say("check price lists against the approved maximums")))
    _add_decision(command("schema", "print a decision's JSON Schema"))
    _add_template(command("template", "write a price list filled in at a decision's maximums"))
    _add_quote(command("quote", "price a consumption under every offer"))
    _add_import(command("import", "draft catalogue YAML from decisions or price lists", module="importing"))
    _add_status(command("status", "say what the catalogue lacks, what ends soon, and what is in doubt"))
    _add_verify(command("verify", "look for each figure of a catalogue file in its source document"))
    diff = command("diff", "say in Markdown what changed in the catalogue since a git revision")
    diff.add_argument("revision", metavar="REF")
    return parser


def _add_build(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--out", type=Path, default=Path("_site"), metavar="DIR", help="default: _site")
    parser.add_argument("--base-url", default="/", metavar="URL", help="where the site will be served")
    parser.add_argument(
        "--repository", type=_typed(scalars.read_url), metavar="URL", help="in place of catalogue.yaml's"
    )
    _add_runtime(parser)


def _add_runtime(parser: argparse.ArgumentParser) -> None:
    summary = "the folder that `cenostrop runtime` filled; without it the browser checks no list and opens no PDF"
    parser.add_argument("--runtime", type=Path, metavar="DIR", help=summary)


def _add_status(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--on", type=_DATE, metavar="DATE", help="the day to ask about; default: today")
    parser.add_argument("--format", choices=("text", "json", "markdown"), default="text")


def _add_decision(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("number", nargs="?", type=_DECISION, metavar="NUMBER", help="default: the latest --decision")
    _add_own_decisions(parser)


def _add_own_decisions(parser: argparse.ArgumentParser) -> None:
    summary = say("your own copy of a decision or an amendment: PDF, text or catalogue YAML; repeatable")
    parser.add_argument(
        "--decision", dest="decisions", action="append", default=[], type=Path, metavar="FILE", help=summary
    )


def _add_report_options(parser: argparse.ArgumentParser, *more_formats: str) -> None:
    parser.add_argument("--format", choices=("text", "json", "github", "junit", *more_formats), default="text")
    parser.add_argument("--strict", action="store_true", help=say("fail on warnings too"))


def _add_check(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files",
        nargs="+",
        metavar="FILE",
        help=say("YAML, JSON, CSV, TSV, XLSX, XLS, ODS, DOCX, ODT, PDF, HTML, Markdown; a folder; a glob"),
    )
    _add_own_decisions(parser)
    parser.add_argument(
        "--sheet", dest="sheets", action="append", default=[], metavar="NAME", help=say("only this sheet; repeatable")
    )
    parser.add_argument(
        "--guide", type=Path, metavar="FILE", help=say("your answers, for every file; default: LIST.guide.yaml")
    )
    parser.add_argument("--ask", action="store_true", help=say("put each question, and keep the answers in the guide"))
    parser.add_argument("--lang", choices=LANGUAGES, default="en", help=say("the language of the messages"))
    _add_report_options(parser, "html")
    parser.add_argument("--out", type=Path, metavar="FILE", help=say("write the report there, in UTF-8"))
    parser.add_argument("--allow-unverified", action="store_true", help=say("pass lists for which no decision is held"))
    _add_list_facts(parser)


def _add_import(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="*", metavar="FILE", help="PDF, text, Markdown or a table; a folder; an address")
    parser.add_argument("--write", action="store_true", help="put the drafts in the catalogue; never overwrites")
    parser.add_argument("--url", type=_typed(scalars.read_url), help="the address of one local file, for its source")
    parser.add_argument(
        "--links", nargs="*", metavar="URL", help="the decisions that these pages link to; default: the pages in watch"
    )
    parser.add_argument("--review", type=Path, metavar="FILE", help="write a page with each figure beside its source")
    _add_list_facts(parser)


def _add_verify(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a decision, a list, network tariffs, taxes or caps")
    parser.add_argument("--source", type=Path, required=True, metavar="DOCUMENT", help="what its figures come from")
    parser.add_argument(
        "--entry",
        dest="entries",
        action="append",
        default=[],
        type=_typed(scalars.read_integer),
        metavar="LINE",
        help="in a file with many sources: only the entry at this line; repeatable",
    )
    parser.add_argument("--record", action="store_true", help="write the document's hash if every figure is found")
    parser.add_argument("--format", choices=("text", "json"), default="text")


def _add_list_facts(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group(say("for a table that does not say"))
    for key, shown in _LIST_FACTS.items():
        group.add_argument(option_name(key), type=_typed(partial(read_fact, key)), metavar=shown)


def _add_choice(parser: argparse.ArgumentParser, key: str, *, required: bool) -> None:
    parser.add_argument(
        option_name(key), type=_typed(partial(read_fact, key)), metavar=_LIST_FACTS[key], required=required
    )


def _add_template(parser: argparse.ArgumentParser) -> None:
    _add_decision(parser)
    parser.add_argument("--out", type=Path, required=True, metavar="FILE", help="ending in .yaml, .csv or .xlsx")
    _add_choice(parser, "customers", required=False)
    parser.add_argument("--aid", action="store_true", help="a list for households with energy aid, less that aid")
    parser.add_argument("--force", action="store_true", help="replace the file if it exists")


def _add_quote(parser: argparse.ArgumentParser) -> None:
    _add_choice(parser, "commodity", required=True)
    _add_choice(parser, "customers", required=True)
    parser.add_argument("--kwh", type=_KWH, required=True, metavar="N", help="the consumption in the period")
    parser.add_argument("--from", dest="first", type=_DATE, required=True, metavar="DATE")
    parser.add_argument("--through", dest="last", type=_DATE, required=True, metavar="DATE")
    parser.add_argument("--low-kwh", type=_KWH, default="0", metavar="N", help="the part of --kwh in the low band")
    parser.add_argument("--tariff", type=_typed(scalars.read_code), metavar="CODE", help="in place of the band's")
    parser.add_argument("--network", metavar="SLUG", help="add this network's charges and the national tariffs")
    parser.add_argument("--network-tariff", type=_typed(scalars.read_code), metavar="CODE", help="as on the bill")
    parser.add_argument("--breaker", metavar="3x25", help="phases and amperes, for a fee by the ampere")
    parser.add_argument("--aid", action="store_true", help="the household gets energy aid")
    parser.add_argument("--network-monthly", type=_PRICE, metavar="EUR", help="network charges a month, net")
    parser.add_argument("--network-kwh", type=_PRICE, metavar="EUR", help="network charges per kWh, net")
    parser.add_argument("--format", choices=("text", "json"), default="text")
