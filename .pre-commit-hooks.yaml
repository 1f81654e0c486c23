- id: cenostrop
  name: Check price lists against the approved maximums
  entry: cenostrop check
  language: python
  # Files whose path says that they are price lists. Set `files` to name yours.
  files: (?i)cenn[ií]k|price[-_ ]?list
  # What `check` passes over in a folder. It stands apart from `files`, so that it still holds when that is set.
  exclude: |
    (?xi)
      ^ (?! .* \.(ya?ml|json|csv|tsv|xls[xm]?|ods) $ )  # a README, a DOCX or a PDF beside the lists
    | (^|/) (\.|~\$) [^/]* $                            # a hidden file, or the lock file of an open workbook
    | \.guide\.yaml $                                   # a list's guide, which `check` finds by itself
  require_serial: true
