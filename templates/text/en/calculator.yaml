form:
  needs_script: 'This page needs JavaScript. The price tables work without it:'
  commodity: What you buy
  customers: Who you are
  household: Household
  small-business: Small business
  social-services: Social services
  apartment-building: Apartment building
  aid: Do you get energy aid (energopomoc)?
  aid_hint: It depends on income and needs no application.
  aid_lookup: Look it up
  'yes': 'Yes'
  'no': 'No'
  result: Result
  to_result: Go to the result
calculator:
  description: What you would pay, and whether another supplier is cheaper.
  presets: Don't know your use? Pick an estimate
  unit: Unit
  low: Use in the low band (NT), if any
  period: Period
  from: First day
  through: Last day
  network: Where you are connected
  breaker: Main breaker
  breaker_hint: Your bill gives its phases and amperes, as in 3 × 25 A.
  mine: Your supplier (optional)
  product: Your price list
  own: My own prices
  own_hint: From your bill or from an offer. They are ranked with the others.
  own_fee: Monthly fee for supply, €
  own_fee_hint: Usually a euro or two. It is not your advance.
  own_low: Price in the low band (NT), €/kWh
  own_vat: These prices are
  net: without VAT
  gross: with VAT
  own_aid: State aid taken off on a line of its own, €/kWh
  own_covers: Do they include more than supply?
  covers_supply: No, supply alone
  covers_all: Yes, distribution and all levies
  covers_network: Distribution, but no levy or excise
  changes: Prices that changed within the period
  changes_hint: Give the first day of the new prices. An empty price stays as it was.
  add_change: Add a change of prices
  change_from: New prices from
  change_use: Use from that day to the next change or the end, kWh
  change_use_hint: In VT or the single band. If it is empty, we share the use out by days.
  change_low: The same in NT, kWh
  remove_change: Remove this change
  charges: Network charges from my bill
  charges_hint: Without VAT. What you type is used in place of what we hold. Type 0 for a part that your bill includes in another.
  network_tariff: Distribution tariff
  advances: My advance
  advance: One advance with VAT, €
  advance_hint: What you pay ahead, usually each month.
  advance_count: Number of advances in the period
  advance_count_hint: Leave it empty for one a month.
  privacy: It is worked out in your browser, and the numbers you type are sent nowhere. To share the result, copy the address.
browser:
  input:
    not-a-number: Type a number, such as 2500 or 0.05.
    not-a-count: Type a whole number, such as 11.
    ambiguous: Do you mean {whole} or {fraction}? Type one of the two.
    per-mwh: '{typed} is too much for one kWh. If it is a price per MWh, type {perKwh}. If it is in cents, type {inEuros}.'
    change-outside: The day must lie within the period, and after the change before it.
    too-much-use: This is more than the use in the whole period.
    missing: Type your consumption or pick an estimate.
    not-a-date: Give a whole date between 1990 and 2199.
    date-order: The last day cannot come before the first.
    correct: 'Correct what you typed: {problem}'
    no-conversion: We cannot convert cubic metres for this period. Type kWh.
  query:
    consumption: '{kwh} kWh a year is a lot for a household. Check the figure and its unit.'
    fee: '{price} is a lot for a fixed fee. Is it your advance? That belongs under “My advance”.'
    gas: '{price} is a lot for gas. Is it a price per m³? Your bill also gives one per kWh.'
    electricity: '{price} is a lot for electricity. Check the figure on your bill.'
    low: '{price} is very little for energy. Check the zeros and the unit.'
    part: '{price} is a lot for one part of the network charges. Check the figure on your bill.'
  calculator:
    tariff:
      gas: Tariff
      electricity: Tariff (sadzba on your bill)
    any_tariff:
      gas: By consumption
      electricity: I don't know
    amount: Use in the period
    high: Use in the high band (VT)
    high_or_single: Use (VT or single band)
    unpriced: '{year} (we hold no prices)'
    exact_dates: Exact dates…
    none: Not chosen
    no_network: Elsewhere, or I don't know
    any_network_tariff: The usual one
    with_low: '{kwh} kWh, {low} of them in NT'
    estimated: The consumption is an estimate, not a reading.
    from_cubic_metres: Cubic metres are converted by estimate ({factor} kWh per m³); a bill uses a measured value.
    no_offers: We hold no price for this.
    no_price: We hold no price
    latest: Show {period}
    regulator: Where to find prices that we lack
    sums_gross: Totals with VAT, cheapest first.
    sums_net: Totals without VAT, cheapest first.
    sums_capped: The government's cap is counted in.
    apart: They rest on other terms than those above, so they are ranked apart.
    show_all: Show all ({count})
    left_out: Offers left out, and why ({count})
    mine_missing: The result is not for your supplier, {name}. {reason}
  answer:
    at_most: at most
    year_gross: a year with VAT
    year_net: a year without VAT
    period_gross: for the period with VAT
    period_net: for the period without VAT
    gross: '{amount} with VAT'
    net: '{sum} without VAT'
    monthly: '{amount} a month'
    yearly: about {amount} a year
    expired: This period is over. These are not today's prices.
    upcoming: This period has not begun. These are not today's prices.
    today: Where to find today's prices
    capped: The government's cap is counted in. Without it the total would be {amount}.
    aided: The energy aid is counted in. Without it the total would be {amount}.
    cap_unknown: A government measure may lower this total, and we cannot work out by how much.
    cheapest_of: the cheapest of {count} comparable offers
    only_one: the only such offer that we hold
    saving: '{name} would cost {amount} less'
    whole: 'It covers supply, taxes, levies and the network:'
    whole_typed: It covers supply, taxes, levies and the network charges from your bill.
    not_whole: This is not the whole bill.
    leaves_out: It leaves out {parts}.
    network: the network charges
    choose_network: Choose my area
    choose_breaker: Choose my breaker
    type_parts: Add them from my bill
    presumed: We took the tariff to be {code}. Yours is on your bill, and you cannot choose it freely.
    presumed_network: We guessed your area, and the network's charges depend on it.
    choose_tariff: Choose my tariff
    typed: 'We used your own figures, in place of any that we hold, for: {parts}.'
    levies_added: We added the levies and excise to your prices. If they include those already, say so.
    say_covers: Say what my prices cover
    winter: Far more gas is used in winter than in summer, and we scale by days alone. So an estimate, and a tariff picked by consumption, may be well off for part of a year.
    shared_by_days: Prices or taxes change within the period, and we share your use out by days. Far more gas is used in winter, so your bill may share it otherwise.
    all_high: With no low band given, all the energy is priced in the high band.
  advance:
    back: You would get back {amount}.
    owed: You would owe {amount}.
    even: Your advances cover the bill exactly.
    working: You pay {count} × {amount} = {paid} ahead. An advance of {even} would come out even.
    at_maximum: This is at the approved maximum; at a lower price you would do better.
    estimated: It rests on an estimate, so type your real consumption.
    needs_supplier: To check your advance we need your supplier or your own prices.
    choose_supplier: Choose my supplier
    needs_whole_bill: Your advance pays for the whole bill, so we can check it once the missing parts are added.
    needs_stretches: To check your advance we need the prices on both sides of New Year.
    needs_prices: To check your advance we need the prices that you are really charged.
  own:
    name: Your own prices
    rate: Price of energy, €/kWh
    high: Price in the high band (VT), €/kWh
    unfinished: Your own prices are not counted yet. Fill in each of their fields, with 0 for a fee that you do not pay.
    second_hand: Some of the charges that we added to your prices are second-hand.
    invitation: With the prices from your bill we can still work it out.
    add: Type my own prices
    as_typed: Your prices are used as you typed them. We take no aid off but what you gave.
    new_year: Prices usually change on 1 January, and you gave one set for the whole period.
    add_new_year: Add the prices from 1 January
  invoice:
    source: Typed in by you
    gas:
      network-monthly: the fixed fee for distribution
      network-kwh: distribution
      losses: losses, if billed apart
      transport: transmission
      transport-monthly: the fixed fee for transmission, if any
      storage: storage
    electricity:
      network-monthly: the fixed or breaker fee for distribution
      network-kwh: distribution with transmission
      network-low: distribution in NT, if it differs
      losses: losses
  offer:
    cheapest: Cheapest
    yours: Yours
    above_cheapest: '{amount} more than the cheapest'
    above_yours: '{amount} more than yours'
    below_yours: '{amount} less than yours'
    same_as_yours: the same as yours
    cap: Government cap
    before_cap: Prices are lowered to the government's cap; without it the total with VAT would be {amount}.
    cap_base: 'We know the cap''s base only at second hand: {source}.'
    other_tariff: This total is for tariff {code}, not {presumed}, and you may not be able to have it.
    cheaper_above: Tariff {code} is cheaper above {kwh} kWh a year.
    cheaper_below: Tariff {code} is cheaper below {kwh} kWh a year.
    cheaper_always: Tariff {code} is cheaper at any consumption.
    cheaper_now: That includes yours; whether you can have it is up to the supplier.
    other_tariffs: 'Under its other tariffs, not all of which are open to you: {sums}'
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
    fee: Supplier's fee
    energy: Energy
    network: Network and system
    taxes: Taxes and levies
    other: Other items
  line:
    fee: Monthly fee
    energy: Energy
    network-fee: Network, monthly
    network-energy: Network, per kWh
    network-breaker: Network fee for the breaker
    network-distribution: Distribution
    network-losses: Losses in distribution
    network-transport: Transmission
    network-storage: Storage
    aid: State aid
  scope:
    whole-bill: Whole bill
    supply: Supply only
    supply-and-network: Supply and network
    supply-and-typed: Supply and some network charges
  footing:
    aid-list: from lists with energy aid
    paid: as it would be paid
    aid-worked-out: with the aid worked out by us
    before-cap: before a government cap whose amount we do not know
  left_out:
    ceased: Its last day of supply is {detail}.
    no-price: We hold no price for {detail}.
    covers-change: What the price covers changes within the period.
    not-eligible: The prices are only for those who use at most {detail} kWh a year.
    no-tariff: We know of no tariff for {detail} kWh a year.
    unknown-tariff: We hold no price for {detail}.
    tariff-ends: This tariff has no price from {detail}.
    overflow: Above {detail} kWh a rate from the supplier's own list applies, and we do not hold it.
    fee-only: The tariff has a fee alone and is for unmetered use.
    other-bands: The tariff has other bands than high and low, and we cannot share the consumption among them.
    dynamic: The tariff follows the market hour by hour, so no bill can be worked out in advance.
    vat-unknown: We do not know the VAT for {detail}.
