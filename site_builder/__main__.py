"""Lets `python -m site_builder` stand for the `cenostrop` command."""

from site_builder._internal.cli import command

if __name__ == "__main__":
    raise SystemExit(command())
