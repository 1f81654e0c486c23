# The words that people search by. One form of a word is enough, as endings and accents do not count.
# What a thing is also called. A query that has one of these phrases finds it, whatever else the query says.
called:
  gas: gas price, cheapest gas
  electricity: electricity price, power price, cheapest electricity
  calculator: how much, calculate, estimate, consumption, heat pump, heating
  check: check bill, check invoice, verify bill, verify invoice, verify price, check price, invoice PDF, explain bill, overcharged, complaint letter, complaint template, paying too much
  suppliers: list of suppliers, providers
  decisions: price decisions
  networks: network operators, grid
  compare: comparison, switch, change supplier
  trends: price rise, price increase, price history
  coverage: coverage
  method: methodology, privacy, cookies
  check-list: check price list, verify price list, validate price list, upload price list
  for-suppliers: add price list, price list template
  open-data: API, CSV, JSON, export, download
  help_aid: energopomoc, aid, subsidy, voucher, energy support, energy assistance
  help_complaint: complaint, complain, dispute, reklamácia, high bill, high invoice, wrong bill, wrong invoice
  help_regulator: price regulation, regulated prices, regulator
  help_today: valid price list
  # The first is the term as the glossary has it.
  term:
    advance: Advance, advance payment, instalment, deposit, settlement, arrears
    fee: Monthly fee, standing charge, fixed fee, fixed charge
    bands: VT, night rate, day rate, night tariff, off-peak, high band, low band
    dynamic: Dynamic tariff, spot price
    unit: kWh, kilowatt hour, megawatt hour, cubic metre
    tax: VAT, tax, nuclear fund
    regulator: ÚRSO, regulatory office
    cap: Government cap, price cap, cap, price ceiling
# What else describes a thing. It is found if it has every word of the query.
keywords:
  gas: natural gas plyn
  electricity: electricity electric power elektrina
  household: household home domestic residential
  small-business: small business company firm
  social-services: social services care rental housing
  apartment-building: apartment building block flats boiler room
  tariff: tariff rate product price list offer maximum
  supplier: supplier IČO
  decision: price decision ruling ÚRSO
  aid: energy aid energopomoc
  network: distribution network operator tariff charges fees price IČO
  ranking: compare comparison cheapest cheap best ranking supplier provider energy kWh MWh
  trend: trend rise increase history chart price energy
  term: term meaning definition convert conversion
  calculator: price cost pay bill invoice kWh m3 gas electricity energy year month house flat
  check: gas electricity energy correct
  suppliers: gas electricity energy
  decisions: ÚRSO list
  networks: list charges
  compare: cheapest ranking prices offers
  trends: chart energy
  coverage: missing gaps
  help: energopomoc advance záloha preddavok invoice ÚRSO
  glossary: terms abbreviations
  method: sources data
  check-list: supplier browser Excel PDF
  for-suppliers: publish
  open-data: Excel spreadsheet
  help_aid: eligible eligibility entitled qualify apply income gas electricity household
  help_complaint: file make write supplier gas electricity ÚRSO
  help_regulator: ÚRSO approves gas electricity
  help_today: supplier
browser:
  search:
    ask: Type what you are looking for in the field at the top.
    searching: Searching…
    none: We hold nothing for "{query}". Try fewer or other words.
    other_years: 'We hold nothing for "{query}". Leaving the year aside, we hold these:'
    partly: We did not find all of "{query}". This is what we hold for "{part}".
    # Words of a question that say nothing of its topic. Search leaves them out.
    fillers: >-
      a about am an and are at be being by can current did do does find for from get how i in is it me mean my need no now of on
      or per s should the to want was we what when where which who why will with you your
    failed: Search failed.
    text_failed: Searching the pages' text failed, so some results may be missing.
    found:
      one: '{count} result for "{query}"'
      other: '{count} results for "{query}"'
