"""What workbooks and text documents share: the zipped package, drawings, and OpenDocument's text."""
