- id: cenostrop
  name: Check price lists against the approved maximums
  entry: cenostrop check
  language: python
  # Files whose path says that they are price lists. Set `files` to name yours.
  files: (?i)(cenn[ií]k|price[-_ ]?list).*\.(ya?ml|json|csv|tsv|xls[xm]?|ods)$
  require_serial: true
