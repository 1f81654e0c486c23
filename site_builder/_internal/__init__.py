"""Everything but the public face. Any name here may change; docs/architecture.md describes the rooms."""
