# What stands round every page, and the pages that belong to no price.
nav:
  skip: Skip to content
  main: Main menu
  about: About the site
  other_language: Slovensky
  other_language_short: SK
  calculator: Calculator
  check: Check my bill
  compare: Compare
  trends: Trends
  suppliers: Suppliers
  decisions: Decisions
  networks: Networks
  search: Search
  help: Aid and complaints
  glossary: Glossary
  method: Method
  coverage: What we hold and lack
  for-suppliers: For suppliers
  open-data: Open data
footer:
  regulator: ÚRSO's website
  updated: Updated
  data_file: Data file
  json: Data as JSON
  report: Report an error
  feed: New decisions and price lists
  independent: This site is independent of ÚRSO and of suppliers. Only the text of a decision is binding. We use no cookies and no tracking.
fictional:
  title: Fictional data.
  text: These suppliers and prices do not exist.
filter:
  label: Filter the list
  shown: 'Shown: {count}'
  none: We hold nothing like that.
  rest: More ({count})
help:
  description: Who gets energy aid, how to complain about a bill, and where to turn if the supplier refuses.
glossary:
  description: What the words on a bill and on this site mean.
method:
  description: Where the prices come from, how we work out a bill, and how offers are ranked.
  taxes: Taxes, levies and conversions
  vat: 'VAT: {commodity}'
  exempt: Not paid by {customers}.
  gas_energy: The energy in a cubic metre of gas (for estimates only)
  caps: Government caps
  profiles: Typical consumptions
  own_estimate: Our estimate
for-suppliers:
  description: Check your price list against the maximums before you publish it.
open-data:
  description: The whole catalogue to download, with no account and no key.
not_found:
  title: There is no such page
  description: The address may be incomplete or old. Try the search at the top.
  home: Go to the home page
search:
  description: By supplier, company number, decision number, tariff, product or conditions.
  label: Search the site
  placeholder: Search…
  button: Search
  more: More results
  elsewhere: The catalogue is not complete. If your supplier is missing, you can type its prices into the calculator.
  needs_script: Search needs JavaScript. The lists work without it.
