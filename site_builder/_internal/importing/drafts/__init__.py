"""What was found, held against the catalogue and written as YAML with each doubt marked."""
