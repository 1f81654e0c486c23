"""Looks for each figure of a catalogue file in its source document."""
