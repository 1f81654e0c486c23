"""Price tables as pricing departments keep them, turned into the nodes that the clean YAML would give."""
