"""These names are public here; the code is in site_builder/_bounded.py, which `check` uses too."""

from site_builder._bounded import Bounds, Item, within_bounds

__all__ = ["Bounds", "Item", "within_bounds"]
