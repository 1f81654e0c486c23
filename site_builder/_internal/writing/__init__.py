"""Values to files that people open: templates of lists, YAML, spreadsheets and Markdown."""
