"""Sums that several pages and exports share."""
