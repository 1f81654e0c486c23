"""The rules for a price list, and its verdict."""
