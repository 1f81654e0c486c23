"""Frozen, typed values. Nothing here reads or writes."""
