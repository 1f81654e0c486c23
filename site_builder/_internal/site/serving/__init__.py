"""The site on loopback, kept in step with edits."""
