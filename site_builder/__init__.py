"""Cenostrop: Slovakia's approved maximum energy prices as a catalogue, a checker and a site."""

__version__ = "0.1.0"
