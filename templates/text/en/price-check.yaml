check:
  description: Hold the prices on your bill against the approved maximum.
  date: Date
  date_hint: Any day for which you were charged the price.
  vat: The prices on the bill are
  net: Without VAT
  gross: With VAT
  fee: Monthly fee, €
browser:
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
