"""What the site's search knows of each page."""
