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
    per-mwh: Is {typed} a price per MWh? Then type {perKwh}, which is the same per kWh.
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
    network-breaker: Network fee for the breaker
    network-distribution: Distribution
    network-losses: Losses in distribution
    network-transport: Transmission
    network-storage: Storage
  scope:
    whole-bill: Whole bill
    supply: Supply only
    supply-and-network: Supply and network
  footing:
    aid-list: from lists with energy aid
    paid: as it would be paid
    before-cap: before a government cap whose amount we do not know
  left_out:
    dynamic: The tariff follows the market hour by hour, so no bill can be worked out in advance.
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
