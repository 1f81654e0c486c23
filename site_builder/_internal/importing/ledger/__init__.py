"""Every amount in a document, with what the words around it say that it is. `import` and `verify` both start here."""
