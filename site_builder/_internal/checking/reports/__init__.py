"""One module for each format of report; each has `render(report) -> str`."""
