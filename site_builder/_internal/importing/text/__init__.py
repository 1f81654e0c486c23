"""A document as text to search, and the amounts, days and names in it."""
