# The site's text. Both languages have the same keys and {blanks}; those under `browser` also go to scripts.
nav:
  skip: Skip to content
  main: Main menu
  about: About the site
  other_language: Slovensky
  calculator: Calculator
  check: Check my price
  compare: Compare
  suppliers: Suppliers
  decisions: Decisions
  search: Search
  method: Method
  coverage: What we hold and lack
  for-suppliers: For suppliers
  open-data: Open data
footer:
  updated: Updated
  data_file: Data file
  json: Data as JSON
  report: Report an error
  feed: New decisions and price lists
  independent: This site is independent of ÚRSO and of suppliers. Only the text of a decision is binding. We use no cookies and no tracking.
nothing_current:
  title: None of our prices is in force today.
  text: Ask your supplier for today's prices.
status:
  expired: Expired
  current: In force
  upcoming: Not yet in force
since: from {day}
glossary: Glossary
commodity:
  gas: Gas
  electricity: Electricity
customers:
  household: households
  small-business: small businesses
keywords:
  gas: natural gas
  electricity: electricity power
  household: household households
  small-business: small business businesses
  tariff: tariff rate price
count:
  suppliers:
    one: '{count} supplier'
    other: '{count} suppliers'
  decisions:
    one: '{count} decision'
    other: '{count} decisions'
  lists:
    one: '{count} price list'
    other: '{count} price lists'
home:
  title: What gas and electricity may cost
  description: Slovakia's regulator, ÚRSO, approves the most that each supplier may charge households and small businesses. Here you find those maximums beside the price lists, each with its source.
  cost:
    title: What will it cost me?
    text: Type your consumption or pick an estimate. See every offer with its full arithmetic.
  cheapest:
    title: Who is cheapest?
    text: Yearly costs at typical consumptions in one table, year by year.
  allowed:
    title: Am I charged more than is allowed?
    text: Copy two numbers from your bill and we hold them against the approved maximum.
  holdings: What the catalogue holds
  incomplete: 'The catalogue is not complete: if a supplier or a year is missing, it means only that we do not hold it yet.'
  labels: What the labels mean
upcoming:
  title: Upcoming prices
  none: We hold no prices that start in the future.
suppliers:
  description: The suppliers for which we hold a price list or a decision on maximum prices. IČO is a company's registration number.
supplier:
  description: Company number {ico} · {markets}
  website: Supplier's website
  history: Price history
  history_caption: Prices without VAT for the tariff that suits a typical consumption
  older: Older lists and decisions open from the table.
  no_prices: We hold no prices of this supplier yet.
decisions:
  description: ÚRSO's decisions on maximum prices, by the year in which they took effect.
decision:
  replaced: '{market}, {days}: these prices give way to'
  uncapped: Tariffs with no maximum
  above: Above {kwh} kWh a year
  overflow: All energy costs the {tariff} rate from the supplier's own list
  chain: The decision and its amendments
  original: original decision
  amendment: amendment
  not_held: not in our catalogue
  lists: Price lists under this decision
  downloads: The schema refuses any price above its maximum. The templates are filled in at the maximums.
  how: How to check a list
  schema: JSON Schema
  template: 'Template: {customers}'
list:
  unnamed: '{market}, price list from {day}'
  prices: Prices
  maximums_from: The maximums come from
  unverified: We hold no decision that this list can be compared with on these days. That does not make it wrong.
  cites: Cites decision
  no_source: The supplier's price list; no closer source is given
conditions:
  title: Conditions
  summary: Our summary, with clause numbers. Only the original text is binding.
facts:
  period: Period
  issued: Issued
  source: Source
  covers: The price covers
  part_month: Part months
  eligibility: Who qualifies
  at_most: At most {kwh} kWh a year ({customers})
  prices_from: Prices from
  bands_from: Consumption bands from
part_month:
  days-of-month: A day costs the monthly fee divided by the days of its month
  days-of-year: A day costs twelve monthly fees divided by the days of its year
prices:
  label: Prices, {days}
  tariff: Tariff
  fee: Monthly fee
  energy: Energy price
  max_fee: Maximum fee
  max_energy: Maximum price
  gross: with VAT
  vat: prices without VAT, and under them with {percent}% VAT
  vat_unknown: prices without VAT; we do not know the VAT for these days
  clause: clause {clause}
  replaces: replaces {codes}
  aliases: also written {codes}
  band:
    above: above {above} kWh a year
    through: up to {through} kWh a year
    above-through: above {above} up to {through} kWh a year
  explained: Prices exclude excise and levies.
  time_bands: VT is the high band of the day and NT the low, cheaper one. Charts use the high band.
cap:
  title: Government measure
  energy: Customers paid at most {price} {unit} for energy, without VAT.
  relative: For energy, customers paid at most {factor} times their tariff's maximum of {year}.
  fee: The monthly fee was at most {price} without VAT.
chart:
  history: The price of energy over time, €/kWh without VAT
  cost: Yearly cost by consumption, € before taxes
  yearly_kwh: kWh a year
  approved-maximum: Approved maximum
  price-list: Price list
  covers_change: What the price covers changes
  as_table: The chart as a table
  from_kwh: From kWh
  cost_from: Cost at the start, €
  to_kwh: To kWh
  cost_to: Cost at the end, €
compare:
  description: Each supplier's yearly cost at typical consumptions.
  page_description: What the whole of {year} costs at estimated typical consumptions, taxes included.
  choose: Choose a year
  years: Years
  no_years: We hold no prices yet.
  caption: Cost for the year with VAT; the consumptions are estimates
  capped: '{total} under the government''s cap'
  slide: Slide the table for other consumptions →
  no_tariff: no tariff
  cheapest_tariff: We show each supplier's cheapest tariff.
  own: Work it out for my consumption
  not_compared: Not compared
  why_not: These suppliers' prices do not cover the whole year, or suit none of the typical consumptions. The calculator can price a shorter period.
coverage:
  description: The days for which we hold maximums and price lists. A blank means that we do not know the prices, not that there were none.
  today: Day of the last update
  maximums: Maximums held
  lists: Price lists held
  lacking: No decision held
method:
  description: Where the prices come from, how we work out a bill, and how offers are ranked.
  taxes: Taxes, levies and conversions
  vat: 'VAT: {commodity}'
  exempt: Not paid by {customers}.
  gas_energy: The energy in a cubic metre of gas (for estimates only)
  caps: Government caps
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
  placeholder: Supplier, IČO, tariff…
  button: Search
  more: More results
form:
  needs_script: 'This page needs JavaScript. The price tables work without it:'
  commodity: What you buy
  customers: Who you are
  household: Household
  small-business: Small business
  supplier: Supplier
  result: Result
  to_result: Go to the result
calculator:
  description: What your consumption costs with each supplier.
  presets: Don't know your use? Pick an estimate
  amount: Use in the period
  unit: Unit
  low: Of that, in the low band (NT)
  low_hint: Cheaper off-peak power, in the same unit. Leave it empty if you have none.
  from: First day
  through: Last day
  more: My supplier, tariff and network charges
  mine: Compare with my supplier
  network_monthly: Network charges, € a month
  network_hint: Transmission and distribution from your bill, without VAT. We add them to offers that lack them.
  network_kwh: Network charges, € per kWh
  privacy: It is worked out in your browser, and the numbers you type are sent nowhere. To share the result, copy the address.
check:
  description: Hold the prices on your bill against the approved maximum.
  date: Date
  date_hint: Any day for which you were charged the price.
  vat: The prices on the bill are
  net: Without VAT
  gross: With VAT
  fee: Monthly fee, €
browser:
  money: €{amount}
  percent: '{number}%'
  decision: Decision {number}
  tariff: tariff {code}
  inferred: inferred
  load_failed: The data could not be loaded. Check your connection and reload the page.
  market:
    gas-household: Gas for households
    gas-small-business: Gas for small businesses
    electricity-household: Electricity for households
    electricity-small-business: Electricity for small businesses
  unit:
    EUR/kWh: €/kWh
    EUR/MWh: €/MWh
    EUR/month: €/month
  covers:
    supply: Supply only
    supply-and-network: Supply and network
  leaves_out:
    supply: 'This is not the whole bill: it leaves out the charges for bringing the energy to you (transmission and distribution).'
    supply-and-network: Bringing the energy to you is included. Only services ordered separately and any local networks are left out.
    network-added: The network charges that you typed are added to the supply.
  basis:
    maximum: Approved maximum
    verified: Verified list
    unverified: Unverified list
  basis_explained:
    maximum: The most that ÚRSO allows the supplier to charge. The real price may be lower.
    verified: The supplier's prices. We held them against the decision, and none is above its maximum.
    unverified: The supplier's prices, which we cannot check because we lack the decision.
  unknown_charge: 'The total is incomplete. It lacks a charge whose rate we do not know: {name}.'
  distribution_tariff: An electricity tariff must match your distribution tariff, so not every one is open to you.
  input:
    not-a-number: Type a number, such as 2500 or 0.05.
    ambiguous: Do you mean {whole} or {fraction}? Type one of the two.
    missing: Type your consumption or pick an estimate.
    not-a-date: Give a whole date between 1990 and 2199.
    date-order: The last day cannot come before the first.
    low-too-high: The low band is a part of the consumption and cannot be more than it.
    correct: 'Correct what you typed: {problem}'
    no-conversion: We cannot convert cubic metres for this period. Type kWh.
  calculator:
    exact_dates: Exact dates…
    none: Not chosen
    any_tariff: By consumption
    asked: '{market} · {kwh} kWh · {period}'
    estimated: The consumption is an estimate, not a reading.
    from_cubic_metres: Cubic metres are converted by estimate ({factor} kWh per m³); a bill uses a measured value.
    offers:
      one: '{count} offer.'
      other: '{count} offers.'
    lowest: '{covers}: from {total} ({name}).'
    no_offers: We hold no price for this.
    latest: Show {period}
    expired: This period is over. These are not today's prices.
    upcoming: This period has not begun. These are not today's prices.
    separate: Offers with and without the network cannot be compared, so they are ranked apart.
    add_network: Add them from my bill
    all_high: With no low band given, all the energy is priced in the high band.
    show_all: Show all ({count})
    left_out: Offers left out, and why ({count})
    mine_missing: Your supplier ({name}) has no offer for this; the reason is among those left out.
    cap: A government measure that may lower the bill covers {period}.
    cap_unknown: Where we show no capped total, we cannot work it out.
  offer:
    for_year: a year with VAT
    for_period: for the period with VAT
    monthly: '{amount} a month'
    yearly: about {amount} a year
    cheapest: Cheapest
    mine: Your supplier
    above_cheapest: '{amount} more than the cheapest'
    above_mine: '{amount} more than your supplier'
    below_mine: '{amount} less than your supplier'
    same_as_mine: the same as your supplier
    capped: Under the government's cap it comes to {amount}.
    cap_base: 'We know the cap''s base only at second hand: {source}.'
    cheaper_above: Tariff {code} is cheaper above {kwh} kWh a year.
    cheaper_below: Tariff {code} is cheaper below {kwh} kWh a year.
    cheaper_always: Tariff {code} is cheaper at any consumption.
    cheaper_now: That includes yours; whether you can have it is up to the supplier.
    arithmetic: Full arithmetic
    item: Item
    amount: Amount
    months: '{count} mo.'
    net: Total without VAT
    vat: VAT, {percent} of {base}
    total: Total with VAT
    sources: Sources
    list: The supplier's price list
    vat_rate: VAT {percent}
  part:
    fee: Monthly fees
    energy: Energy
    network: Network
    taxes: Taxes and levies
  line:
    fee: Monthly fee
    energy: Energy
    network-fee: Network, monthly
    network-energy: Network, per kWh
  left_out:
    no-price: We hold no price for {detail}.
    covers-change: What the price covers changes within the period.
    not-eligible: The prices are only for those who use at most {detail} kWh a year.
    no-tariff: No tariff is meant for {detail} kWh a year.
    unknown-tariff: It has no tariff {detail}.
    tariff-ends: This tariff has no price from {detail}.
    overflow: Above {detail} kWh a rate from the supplier's own list applies, and we do not hold it.
    fee-only: The tariff has a fee alone and is for unmetered use.
    other-bands: The tariff has other bands than high and low, and we cannot share the consumption among them.
    vat-unknown: We do not know the VAT for {detail}.
  check:
    choose: Choose…
    other_supplier: Another supplier
    other_tariff: Another tariff
    band_rate: Energy price in band {band}
    ask_supplier: Choose the supplier on your bill.
    ask_tariff: Choose the tariff on your bill.
    ask_prices: Type the monthly fee and the energy price from your bill.
    within: The prices you typed are within the maximum.
    over: A price is above the approved maximum.
    no_decision: 'We cannot tell: we hold no decision for your supplier on this day.'
    no_maximum: 'We cannot tell: the decision sets no maximum for this tariff.'
    no_vat: 'We cannot tell: we do not know the VAT for this day. Type the prices without VAT.'
    held: 'We hold this supplier''s maximums for these periods:'
    maximum: The maximum is {maximum} without VAT.
    maximum_gross: The maximum is {maximum} with {percent} VAT, rounded. Type the price with all the decimals on your bill.
    above: '{difference} above the maximum'
    below: '{difference} below the maximum'
    at: exactly at the maximum
    may_include_network: This maximum is for supply alone. If the rate on your bill also includes transmission, distribution, excise or a levy, it may rightly be higher. Look for the line "dodávka" (supply).
    includes_network: This maximum includes the network. Compare it with the whole price, network included.
    wrong_unit: The energy price looks as if it is in another unit. Type it in euros, and check whether it is per kWh or per MWh.
    cap: A government measure also applied on this day and may have held the price lower still.
    next_step: Ask your supplier to explain, or dispute the bill. The decision may also have an amendment that we do not hold.
    rate: Energy price
    within_but_capped: The prices are within ÚRSO's maximum, but the energy price is above the government's cap.
    cap_at: On this day the government capped the energy price at {price} without VAT.
    all_prices: All the prices that we hold of this supplier
  search:
    ask: Type what you are looking for in the field at the top.
    none: Nothing was found for "{query}". Try a shorter word or a company number.
    found:
      one: '{count} result for "{query}"'
      other: '{count} results for "{query}"'
