"""What the browser needs to run Python and to read a PDF. It is fetched once, and served with the site."""
