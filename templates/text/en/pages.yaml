# The catalogue's own pages: suppliers, lists, decisions and networks.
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
suppliers:
  description: The suppliers for which we hold a price list or a decision on maximum prices. IČO is a company's registration number.
  example: Name, IČO or year
  current: With prices in force on {day}
  since_ended: (no prices for today)
  since_begun: (we hold today's prices)
  were_current: With prices that were in force on {day}
  none_today: We hold no prices for today.
  other: With no price in our catalogue for {day}
supplier:
  description: Company number {ico} · {markets}
  website: Supplier's website
  not_today: These prices are not in force today.
  show_prices: Show the prices
  next: Prices from {day}
  newest: The supplier's latest prices
  begun: See the prices in force since {day}
  history: Price history, with every list and decision ({count})
  history_caption: Prices without VAT for a typical consumption; of two bands, VT
  capped: "{days} under the government's cap: {price} €/kWh"
  no_prices: We hold no prices of this supplier yet.
decisions:
  description: ÚRSO's decisions on maximum prices.
  example: Number, supplier or year
  current: In force on {day}
  were_current: Were in force on {day}
  none_today: We hold no decision that is in force today.
  others: The others, by the year in which they start
  by_year: By the year in which they start
decision:
  in_sentence: decision {number}
  issued: Issued on {day}.
  first_year: This decision is for the first year of a regulatory period, so it may hold through {day} unless ÚRSO changed it (Act 250/2012, § 14(12)). We do not assume that.
  replaced: '{market}, {days}: these prices give way to'
  repriced: '{market}, {days}: the prices of {codes} on this page do not apply. The others stand, and the new ones are in'
  carried_on: '{market}, {days}: these prices stand, under'
  repealed: Repealed from {day} by
  repeals: 'From {day} it repeals this, with its amendments:'
  repeals_from: Repeals {numbers} from {day}
  as_it_stood: All the maximums, as they stand after this amendment.
  incomplete: We do not hold the decision that this amends, so we know only these prices. There may be others.
  fragments: 'Of these tariffs we know only some maximums (without VAT):'
  uncapped: With no maximum
  above: Above {kwh} kWh a year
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
changes:
  title: What changed
  against: Compared with
  none: The maximums stay as they stood under
  not_held: We do not hold the earlier prices, so we cannot compare them.
  extends: It only extends the maximums to {days}.
  unlike: What the price covers changes too, so we give no percentages.
  all: Every changed price ({count})
  caption: Changed maximums, without VAT
  before: Before
  after: After
  added: added
  dropped: dropped
list:
  unnamed: '{market}, price list from {day}'
  unnamed_aid: '{market}, price list with energy aid from {day}'
  open_ended: from {day} until further notice
  for_aid: These prices are only for households with energy aid.
  prices: Prices
  margins:
    none: The prices of energy are at their maximums.
    same: Energy costs {least} less than its maximum.
    range: Energy costs {least} to {most} less than its maximums.
  maximums_from: The maximums come from
  unverified: We hold no decision that this list can be compared with on these days. That does not make it wrong.
  cites: Cites decision
  no_source: The supplier's price list; no closer source is given
networks:
  description: You pay for distribution to the operator of the network where you live. You do not choose it, and it stays when you change supplier.
  example: Name or area
  none: We hold no network yet.
network:
  kind: Distribution network
  website: Operator's website
  tariffs: Charges for {days}
  no_tariffs: We do not know this network's charges.
  not_today: We do not know this network's charges for today.
  type_them: You can copy them from your bill into the calculator.
  per_ampere: per ampere and phase
  serves: with supply tariff {codes}
  part:
    distribution: distribution
    losses: losses
    transport: transmission
    storage: storage
  national: National tariffs, paid on top
  same_for_all: Network charges are the same with every supplier.
  only_these: Tariffs and periods that are not here are unknown to us.
  calculate: Work out a whole bill
conditions:
  title: Conditions
  summary: Our summary, with clause numbers. Only the original text is binding.
facts:
  period: Period
  source: Source
  covers: The price covers
  part_month: Part months
  eligibility: Who qualifies
  at_most: At most {kwh} kWh a year ({customers})
  prices_from: Prices from
  bands_from: Consumption bands from
part_month:
  days-of-month: A day costs the monthly fee divided by the days of its month
  days-of-year: A day costs twelve monthly fees divided by the days of its year
prices:
  label: Prices, {days}
  tariff: Tariff
  tariff_of:
    gas: Tariff
    electricity: Tariff
  fee: Monthly fee
  energy: Energy price
  max_fee: Maximum fee
  max_energy: Maximum price
  network_fee: Fixed fee
  network_energy: By consumption
  most: maximum
  under: '{amount} under it ({percent})'
  at_most: at the maximum
  gross: with VAT
  vat: prices without VAT, and under them with {percent}% VAT
  vat_unknown: prices without VAT; we do not know the VAT for these days
  clause: clause {clause}
  set_by: unchanged from {number}
  dynamic: "dynamic: the price follows the market; this is the limit on a bill's average"
  replaces: replaces {codes}
  aliases: also written {codes}
  band:
    above: above {above} kWh a year
    through: up to {through} kWh a year
    above-through: above {above} up to {through} kWh a year
  explained: Prices exclude excise and levies.
  time_bands: VT is the high band of the day and NT the low, cheaper one.
paid:
  title: "Prices under the government's cap: {customers}"
  unknown: We cannot work the cap out for {codes}.
  reported: 'We know the price that the cap is worked out from only indirectly:'
  following:
    price-list: The list's prices, before the cap
    approved-maximum: The approved maximums, before the cap
cap:
  title: Government cap
  aid_title: Energy aid
  only_with_aid: Only for households that get it.
  energy: Energy costs at most {price} {unit} without VAT.
  below_maximum: Energy costs at least {price} {unit} less than the approved maximum, without VAT.
  relative: Energy costs at most {factor} times the tariff's maximum of {year}.
  unknown: We do not know its amount.
  fee: The monthly fee is at most {price} without VAT.
chart:
  history: The price of energy over time, €/kWh without VAT
  cost: Yearly cost by consumption, € before taxes
  yearly_kwh: kWh a year
  approved-maximum: Approved maximum
  price-list: Price list
  aid-list: List with energy aid
  capped: Paid under the government's cap
  covers_change: What the price covers changes
  as_table: The chart as a table
  from_kwh: From kWh
  cost_from: Cost at the start, €
  to_kwh: To kWh
  cost_to: Cost at the end, €
coverage:
  description: What we lack, what ends soon and what we cannot vouch for; then the days for which we hold maximums and price lists.
  blank: A blank means that we do not know the prices, not that there were none.
  today: Day of the last update
  maximums: Maximums held
  lists: Price lists held
  lacking: No decision held
  absent: 'We hold no prices yet in these markets:'
  networks: 'The periods for which we know network charges:'
no_repository:
  action: In that text, replace OWNER with the name of the GitHub account that holds your copy of Cenostrop. This site names none.
  install: In the first command, replace OWNER with the name of the GitHub account that holds your copy of Cenostrop. If you have it as a folder, run "pip install ." there instead.
