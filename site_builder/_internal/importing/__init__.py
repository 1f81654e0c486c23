"""A document to a draft of catalogue YAML, offline and by rules. Whatever is in doubt is marked."""
