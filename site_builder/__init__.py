"""Cenostrop: Slovakia's approved maximum energy prices as a catalogue, a checker and a site.

Programs use `site_builder.api`.
"""

from site_builder import _compat

__version__ = "0.3.0"

_compat.install()
