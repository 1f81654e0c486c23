"""The only code that touches the network: fetching pages and documents for `import`."""
