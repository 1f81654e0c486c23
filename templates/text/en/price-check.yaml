check:
  description: Are you overcharged? Hold the prices on your invoice against the lowest limit that applies.
  date: A day that the invoice charges for
  date_hint: Any day of its billing period, not the day it was issued.
  vat: The prices that I type are
  net: Without VAT
  gross: With VAT
  fee: Fixed monthly fee, €
  fee_hint: Usually a few euros. It is not your advance.
  use: Optional, for working out the excess
  elsewhere: That does not mean that your price is right or wrong. Ask your supplier for its price list and its decision, or look on the regulator's site.
  aid_next: Ask your supplier for its price list for households with aid, and compare your invoice with that.
  aid_help: About energy aid
  regulator: The regulator, ÚRSO
  disputes:
    title: If the supplier does not put it right
    household: Keep your letter and the answer. The supplier has 30 days to settle a complaint, and three months in a complex case. Once it has refused, or been silent for 30 days, you can ask ÚRSO for alternative dispute resolution. ÚRSO may decline after a year, or if €20 or less is at stake.
    business: Keep your letter and the answer. If you disagree with the answer to a complaint, you can ask ÚRSO for out-of-court dispute resolution. Do so at once, and within 45 days of receiving the answer (Act 250/2012, § 37).
    link: Dispute resolution at ÚRSO
    steps: The steps and time limits
  guide:
    title: Where to find it on your invoice
    date: The billing period. If prices changed within it, check each price with a day of its own.
    tariff: The tariff (tarifa for gas, sadzba for electricity). Take the one for supply, not for distribution.
    vat: Whether the prices include VAT (DPH). In the breakdown they usually do not.
    fee: The fixed monthly fee for supply (stála or fixná mesačná platba).
    rate: The price of one kWh or MWh, with all its decimals. Electricity may have a high band (VT) and a low one (NT).
    use: Your consumption (spotreba) in kWh. We need it only if a price is too high.
    not: Leave out the crossed lines, above all the advance (preddavok, záloha). Look in the yearly settlement (vyúčtovacia faktúra); each supplier lays it out a little differently.
    help: How to complain
  drawing:
    description: A made-up invoice with six marked lines, which the numbered list explains.
    title: Yearly invoice
    sample: sample
    period: Billing period
    days: 1 Jan – 31 Dec
    code: DD4
    supply: Supply (dodávka)
    net: Price before VAT
    gas: Gas supplied
    volume: Volume on the meter
    high: Electricity, VT or 1T
    low: Electricity, NT
    use: Consumption
    network: Distribution (distribúcia)
    network_fee: Fixed network fee
    gas_network: Distribution, transmission
    electricity_network: Distribution, losses, levies
    totals: Settlement
    total: Total with VAT
    advance: Monthly advance (preddavok)
    per_kwh: 0.•••• €/kWh
    per_month: •.•• €/month
    sum: ••.•• €
browser:
  unit:
    EUR/m3: €/m³
  check:
    choose: Choose…
    other_supplier: Another supplier
    tariff: {gas: Tariff, electricity: Tariff (sadzba)}
    other_tariff: {gas: Another tariff, electricity: Another tariff}
    fee: Fixed monthly fee
    rate:
      single: Energy price
      band: Price in band {band}
    kwh:
      single: Consumption in a year, kWh
      band: A year's consumption in {band}, kWh
    with_vat: '{amount} with VAT'
    without_vat: '{amount} without VAT'
    unnamed_list: The supplier's price list
    held:
      maximum: 'We can tell. We hold the approved maximum for this day:'
      part: 'We can tell in part. A government measure may lower the price by an amount that we cannot work out. We hold the maximum:'
      list: 'We can tell in part. We hold no approved maximum, so we compare with the supplier''s own list:'
      cap: We can tell in part. We hold none of the supplier's prices, so we compare with the government's cap alone.
    ask_supplier:
      one: For {date} we hold the prices of {count} supplier. Choose the one on your invoice.
      other: For {date} we hold the prices of {count} suppliers. Choose the one on your invoice.
    ask_any_supplier: For this day we hold only the government's cap. Choose the supplier on your invoice.
    ask_tariff:
      gas: Choose the tariff on your invoice.
      electricity: Choose the tariff (sadzba) on your invoice.
    nobody: 'We cannot tell: for {date} we hold no supplier''s prices of this kind.'
    no_decision: 'We cannot tell: we hold no decision or price list of your supplier for {date}.'
    no_maximum:
      gas: 'We cannot tell: the decision that we hold sets no maximum for this tariff.'
      electricity: 'We cannot tell: the decision that we hold sets no maximum for this tariff.'
    not_listed:
      gas: 'We cannot tell: this tariff is not in the price list that we hold.'
      electricity: 'We cannot tell: this tariff is not in the price list that we hold.'
    no_vat: 'We cannot tell: we do not know the VAT for this day. Type the prices without VAT.'
    no_conversion: 'We cannot tell: we cannot convert cubic metres for this day. Type the price of a kWh.'
    not_eligible: 'We cannot tell: regulated prices are for customers who use at most {kwh} kWh a year.'
    overflow: 'We cannot tell: above {kwh} kWh the supplier may charge the price of tariff {code}.'
    other_periods: 'Is your invoice for another time? We hold prices for:'
    cap_applied: 'A government measure applied on this day:'
    all_prices: All the prices that we hold of this supplier
    preview:
      within: The prices are within the limit
      over: A price is above the limit
      unsure: We have a partial answer
      question: We have a question for you
      cannot: We cannot tell
    verdict:
      nothing-typed: Type the prices from your invoice.
      unfinished: Nothing is too high so far. Type the monthly fee and the energy price of each band to finish.
      within: The prices that you typed are within the lowest limit that we know of.
      over:
        maximum: A price is above the approved maximum.
        cap: A price is above the government's cap.
        aid: A price is above the limit for households with energy aid.
      above-list: A price is higher than in the supplier's list. We do not know whether it is above the legal limit.
      within-list: The prices are no higher than in the supplier's list. We do not hold the approved maximum.
      within-cap: The prices are not above the government's cap. We do not hold the approved maximum, which may be lower.
      cap-unknown: The prices are within the approved maximum, but a lower limit may apply that we cannot work out.
      seems-within: By our estimate the prices are not too high. To be sure, type the price of a kWh.
      seems-over: By our estimate the price is too high. Type the price of a kWh before you complain.
    limit:
      maximum: Approved maximum
      cap: Government cap
      aid: Limit with energy aid
      list: Supplier's list
      aid-list: Supplier's list with energy aid
    side:
      above:
        maximum: '{difference} above the maximum'
        cap: '{difference} above the cap'
        aid: '{difference} above the limit'
        list: '{difference} more than in the list'
      at:
        maximum: exactly at the maximum
        cap: exactly at the cap
        aid: exactly at the limit
        list: the same as in the list
      below:
        maximum: '{difference} below the maximum'
        cap: '{difference} below the cap'
        aid: '{difference} below the limit'
        list: '{difference} less than in the list'
      estimate:
        above: about {difference} more
        at: about the same
        below: about {difference} less
    second_hand: 'These figures are second-hand: we read a transcription, not the original.'
    dynamic: This tariff follows the market hour by hour. The limit binds only the average of the whole invoice, so divide the amount for energy by the kWh and type that.
    by_average: The tariff is dynamic, so we take your energy price to be the average of the whole invoice.
    dynamic_fee: This tariff follows the market hour by hour, and we hold no limit for its energy. We compare the monthly fee alone.
    cap_unknown: The government capped this price as well. We cannot work out that cap, so a price under the other limits may still be too high.
    aid_unknown: Energy aid may lower this price by an amount that we cannot work out, so a price under the other limits may still be too high.
    aid_by_list: We cannot work out the legal limit with energy aid, so we use the supplier's list for households with aid.
    above_own_list: A price is higher than in the supplier's own list, though. Ask the supplier which list it bills you by.
    aid_not_counted: We assumed that you get no energy aid. With aid your limit is lower.
    today: We compared with today's figures. If your invoice is for days before {date}, change the date.
    by_estimate: We count {factor} kWh to a cubic metre. Your invoice uses a measured value, and shows the price of a kWh too.
    period: These figures hold for {period}.
    supply_alone: They are for supply alone; distribution and taxes come on top.
    with_network: They include distribution.
    includes_network: These prices include distribution. If your invoice lists it apart, add it to what you type.
    gross_rounded: We added VAT to them and rounded as suppliers do.
    dearest_list: The supplier has several lists, and we go by the dearest.
    ask:
      unit:
        question: Is {price} in another unit?
        why: A kWh costs some cents, and a MWh tens or hundreds of euros. Type the price of one unit, not the amount of the whole line.
        per_mwh: It is the price of a MWh
        per_kwh: It is the price of a kWh
        cents: It is in cents, not euros
      advance:
        question: Is {price} your advance?
        why: The advance is what you pay each month towards the whole bill, and no maximum limits it. The fixed fee is a small line of the yearly invoice; for one month we would expect up to {limit}.
        correct: Yes, it is my advance
        sure: No, it is the fixed fee
      m3:
        question: Did you type the price of a cubic metre?
        why: A cubic metre of gas holds more than ten kWh. For one kWh we would expect up to {limit}, and you typed {price}.
        correct: Yes, it is for a m³
        sure: No, it is for a kWh
      low:
        question: Is {price} really the whole price of the energy?
        why: It is far below the {limit} that we would expect. Check the zeros, the unit, and that the line is for supply.
        correct: I will correct it
        sure: Yes, the invoice says so
      swapped:
        question: Are VT and NT the wrong way round?
        why: The low band (NT) is usually the cheaper one. The other way round, neither price would be too high.
        correct: Yes, swap them
        sure: No, the invoice says so
      rounding:
        question: Is {price} rounded?
        why: It differs from {limit} only by rounding. Look for the price without VAT, with all its decimals.
        correct: I will type all the decimals
        sure: No, that is the exact price
      gross:
        question: Do your prices include VAT?
        why: You marked them as without VAT. If {price} includes VAT, it is not too high.
        correct: Yes, they include VAT
        sure: No, they are without VAT
      net:
        question: Do your prices really include VAT?
        why: One of them is exactly a price that we know without VAT. Without VAT, {price} would be too high.
        correct: No, they are without VAT
        sure: Yes, they include VAT
      earlier:
        question: Is this price for earlier days?
        why: An invoice comes after the days that it charges for. For {period}, {price} was not too high.
        correct: Yes, check that period
        sure: No, my date is right
      average:
        question: Is {price} the average of the whole invoice?
        why: On a dynamic tariff a single hour or day may cost more. Divide the invoice's amount for energy by its kWh.
        correct: I will work out the average
        sure: Yes, it is the average
      aid:
        question: Did this supply point get energy aid on that day?
        why: We compared {price} with the price for households with aid, {limit}. Without aid it may be right.
        correct: No, check it without aid
        sure: Yes, it got the aid
      network:
        question: Does {price} include distribution?
        why: Our figure, {limit}, is for supply alone. A price that also holds distribution, other network charges or levies may rightly be higher. Look for the line under "dodávka" (supply).
        correct: I will find the price of supply
        sure: No, it is for supply alone
    excess:
      title: The excess for a year
      about: about {amount}
      whole_year: That is if these prices and limits held for twelve months.
      typical: The consumption is a typical one, not yours.
      needs_use: To work it out we need your consumption.
      type_use: Type my consumption
    caution:
      deduction: First see whether the invoice takes the state's help off on a line of its own. If so, the price after that deduction is what counts.
      amendment: ÚRSO may have changed the decision since, and we may not hold that change.
      other_list: Your contract may follow another list, or the list may have changed.
      cap_alone: The regulation says which customers its cap protects. Check that you are among them.
      eligibility: Regulated prices are for customers who use at most {kwh} kWh a year at all their sites.
      overflow: If you used more than {kwh} kWh, another price may apply.
    letter:
      complain: Complain to your supplier
      enquire: Ask your supplier
      how: Copy the letter, fill in the [brackets] and send it in writing. It is a sample, not legal advice.
      copy: Copy the letter
      copied: Copied.
      selected: The letter is selected; copy it from your browser's menu.
      in_slovak: The same letter in Slovak
      to: 'To: {name}, IČO {ico}'
      to_other: 'To: [supplier]'
      site: 'Supply point: [number and address]'
      greeting: Dear Sir or Madam,
      charged: 'Charged: {price}'
      decision: ÚRSO decision {number}
      amended: ÚRSO decision {number}, as amended by {amendment}
      aid: My household gets energy aid.
      excess: At my consumption the difference comes to {amount} a year.
      complaint:
        subject: 'Subject: Complaint about invoice no. [number]'
        opening: 'I dispute this invoice. For the period that includes {date}, it charges more than the limit known to me:'
        request: Please correct the invoice and refund what I overpaid. If you hold the price to be right, tell me in writing which decision or regulation allows it.
        household: Please settle this complaint within 30 days (Act 251/2012, § 17a(5)). Take it also as a request for redress under Act 391/2015. If you refuse it, or do not answer within 30 days, I may ask ÚRSO for alternative dispute resolution.
        business: Please tell me the outcome in writing. If I disagree with it, I may bring the dispute to ÚRSO within 45 days of receiving it (Act 250/2012, § 37).
      enquiry:
        subject: 'Subject: Request to explain invoice no. [number]'
        opening: 'For the period that includes {date}, this invoice charges more than your price list as I know it:'
        request: Please tell me in writing which price list and which ÚRSO decision the price follows. If it is wrong, correct the invoice and refund what I overpaid.
      closing: "Yours faithfully,\n[name, address, customer number and date]"
