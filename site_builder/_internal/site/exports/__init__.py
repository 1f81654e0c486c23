"""The site's files for programs: JSON, CSV, the feed, the sitemap and the calculator's data."""
