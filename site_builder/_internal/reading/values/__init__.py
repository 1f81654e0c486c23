"""YAML and JSON to typed values, and those to the model."""
