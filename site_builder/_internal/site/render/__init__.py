"""Pages' values to HTML, in either language."""
