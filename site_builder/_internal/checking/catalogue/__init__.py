"""Opens a catalogue, and holds each of its files to the rules."""
