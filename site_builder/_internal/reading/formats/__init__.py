"""A file's bytes to sheets of cells, as a person sees them."""
