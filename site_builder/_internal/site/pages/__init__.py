"""What each kind of page says. templates/pages/ lays it out."""
