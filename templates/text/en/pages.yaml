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
