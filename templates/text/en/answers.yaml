# The pages that answer a question: home, comparisons and trends.
home:
  title: What do power and gas cost?
  title_past: What did power and gas cost?
  description: What a typical Slovak household pays in a year, who is cheapest, and whether you are charged more than the regulator allows. Each price with its source.
  for_year: A year with VAT, for {kwh} kWh at the prices valid {days}.
  for_year_at_most: A year with VAT, for {kwh} kWh at the maximum prices valid {days}.
  before_unknown_cap: Before a government cap that we cannot work out.
  covers:
    whole-bill: The whole bill
    supply: Supply only; the network is extra
    supply-and-network: Supply and network
  incomplete_total: It lacks a tax or levy that we do not know.
  capped: Under the government's cap.
  not_today: Not in force today.
  where_today: Where to find today's prices
  calculate:
    electricity: Work out my electricity bill
    gas: Work out my gas bill
  median: The median of {count} suppliers
  basis: Where these figures come from
  priced: 'Typical use: {profile}, {tariff}.'
  middle: The median of {count} suppliers. The lowest is {least} and the highest {most}.
  before_cap: Without the government's cap it would be {total}.
  aid_unknown: Households with energy aid may pay less, but we do not know by how much.
  aid_unknown_today: We know neither who gets energy aid today nor how much it is.
  midway: The median lies midway between the middle two.
  network: Network charges differ by area. We use those of
  allowed:
    title: Am I overcharged?
    text: Open your invoice. We check its sums and taxes, and each price that we hold a limit for.
  cheapest:
    title: Who is cheapest?
    text: Suppliers ranked for your tariff and consumption.
  changed:
    title: How did prices change?
    text: Maximums, and what was really paid, year by year.
  aid:
    title: Do I get energy aid?
    text: Who gets it, and where to take a complaint.
  holdings: What the catalogue holds
  about: Slovakia's regulator, ÚRSO, approves each supplier's maximum prices. We collect them with the price lists, each with its source.
  incomplete: 'The catalogue is not complete: if a supplier or a year is missing, it means only that we do not hold it yet.'
  labels: What the labels mean
compare:
  description: Suppliers ranked by what a year of typical consumption costs.
  page_description: Suppliers ranked by the cost of the whole of {year} at typical consumptions.
  choose: What to compare
  title_past: Who was cheapest in {year}?
  title_future: Who will be cheapest in {year}?
  this_year: Go to the prices of {year}
  market: Market
  year: Year
  area: Area
  no_area: Whole bill by area
  without_network: No area
  breaker: breaker {phases} × {amperes} A
  sums_lead: Each sum opens its arithmetic.
  none_in_area: We cannot work out any supplier's whole bill in this area for this year.
  why_not_in_area: We may also lack the network's charges for their tariffs.
  consumption: Yearly consumption
  no_years: We hold no prices yet.
  no_typical: None of the prices that we hold gives a yearly bill for a typical consumption.
  not_today: These are the prices of {year}, not today's.
  to_aid: Go to the prices with energy aid
  caption: For the year, with VAT
  caption_net: For the year, without VAT
  before_cap: (before the government's cap)
  footing:
    capped: The totals are under the government's cap already.
    before-cap: A government cap applies to these prices, and we cannot work it out. The real total may be much lower.
    aid-list: By the price lists for households with energy aid.
    aid-cap: We hold no aided list of these suppliers. This is the most that they may charge once the aid is taken off.
  cheapest: cheapest
  gross: '{total} with VAT'
  no_price: no price
  show_all: Show all ({count})
  none_whole: We hold no supplier's prices for the whole of this year.
  only_one: We hold no other comparable prices for this year.
  only_held: We compare only the suppliers whose prices we hold.
  own: Work it out for my consumption
  not_compared: Not compared
  why_not: These suppliers' prices do not cover the whole year, or suit none of the typical consumptions. The calculator can price a shorter period.
upcoming:
  title: Upcoming prices
  begun: Prices announced by {day}
trends:
  title: '{market}: price trends'
  description: How the approved maximums, and the prices that customers really paid, changed from year to year.
  measure: a year before taxes, for {kwh} kWh
  series:
    paid: Price paid
    aided: With energy aid
    maximum: Approved maximum
  column:
    paid: Price paid
    unaided: without energy aid
    aided: With energy aid
    maximum: Approved maximum
  in_euros: Euros {measure}
  since: '{change} since {year}'
  newest: The prices of {year}
  caption: Percentages are the changes of these sums on the year before.
  unlike: different suppliers or tariffs
  between: midway between
  and: and
  suppliers: '{count} suppliers'
  capped: capped
  doubted: in doubt
  announced: announced
  none: We hold no price for a typical consumption in this market.
  finding:
    paid: '{market} ({covers}): at the prices of {year}, {kwh} kWh come to {cost} a year before taxes.'
    capped: "{market} ({covers}): at the prices of {year} and under the government's cap, {kwh} kWh come to {cost} a year before taxes."
    unaided: '{market} ({covers}): at the prices of {year} without energy aid, {kwh} kWh come to {cost} a year before taxes.'
    aided: '{market} ({covers}): at the prices of {year} with energy aid, {kwh} kWh come to {cost} a year before taxes.'
    maximum: "{market} ({covers}): under ÚRSO's maximums for {year}, {kwh} kWh may cost at most {cost} a year before taxes."
    and_aided: With energy aid it is {cost}.
    of_one: That is the price of a single supplier ({name}).
    of_many: That is the median of {count} suppliers.
    change: The change since {year}, when it was {before}, is {change}.
    like_of_one: The suppliers or tariffs differ between those years; at the one supplier that we can compare, the price went from {before} to {after} ({change}).
    like_of_many: The suppliers or tariffs differ between those years; at the {count} suppliers that we can compare, the average went from {before} to {after} ({change}).
    second_hand: The figures are second-hand.
    aided_second_hand: The figure with aid is second-hand.
    before_cap: A government cap applied as well, so customers may have paid much less.
  cite: A line to cite
  credit: 'Source: {site}, as of {day}.'
  download: Download the trends (CSV)
  reading: How to read the table
  notes:
    paid: The price paid is that of a price list, lowered to any government cap. The maximum is what ÚRSO allowed; customers may not have paid it.
    middle: Of several suppliers we give the median, which for an even number lies midway between the middle two. It describes only those whose prices we hold, not the market.
    like: A percentage is the change between two sums of a column. Where they rest on different suppliers or tariffs we say so, since that alone can move a median. Where they share none, we give no percentage.
    gaps: A dash or a missing year means that we do not know the price.
