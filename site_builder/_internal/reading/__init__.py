"""From bytes to values that know their line or cell."""
