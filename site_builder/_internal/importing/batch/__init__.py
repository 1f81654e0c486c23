"""Many documents in one run: gathering them, drafting them in order, and the page to review them on."""
