"""Many documents in one run: gathering them, drafting them in order, and the sheet to review them on."""
