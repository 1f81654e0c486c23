"""The catalogue as a static site: one module for each output."""
