"""Rules that turn documents into findings, and the reports that show them."""
