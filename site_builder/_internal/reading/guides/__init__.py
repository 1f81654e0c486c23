"""What a person has told us about one family of files."""
