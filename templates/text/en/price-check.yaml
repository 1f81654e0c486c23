check:
  description: Open or paste your gas or electricity invoice. We check its sums, and hold each line to what we know.
  intake: Your invoice
  pdf: Open the invoice's PDF
  paste: Or paste its text
  paste_hint: Select everything in the invoice, copy it and paste it here.
  type_lines: Type its lines instead
  type_price: I have only a unit price
  privacy: The invoice is read in your browser and sent nowhere. The page's address keeps its figures, and never your name, address or account numbers.
  steps:
    title: What you will learn
    sums: Whether the invoice adds up. Take the settlement (vyúčtovacia faktúra), not the schedule of advances.
    limits: What each line pays for, and whether it keeps to the limits that we hold. We say so where we hold none.
    letter: What a kWh really costs you. If you were overcharged, you get a letter to send.
  help: How to complain
  method: How we check an invoice
  regulator: The regulator, ÚRSO
  about: Whose invoice it is
  both: Both
  addressee: The supplier's name on the invoice
  from: Billed from
  through: Billed to
  tariff: Tariff (sadzba or tarifa)
  lines: The invoice's lines
  totals_hint: For the whole period, before your advances are taken off.
  net_total: Without VAT, €
  tax: VAT, €
  total: With VAT, €
  line:
    kind: What it is for
    quantity: Quantity
    price: Unit price, €
    amount: Amount, €
    month: months
    day: days
    other: other
    band: Band
    all_hours: Single
    amperes: Amperes
    amperes_hint: Only if the price is for one ampere. 3 × 25 A is 75.
    days: Its days, if not the whole period
    remove: Remove this line
  prices: Your prices for supply
  date: A day that the prices are for
  date_hint: A day of the billing period, not the day the invoice was issued.
  disputes:
    title: If the supplier does not put it right
    household: Keep your letter and the answer. The supplier has 30 days to settle a complaint, and three months in a complex case. Once it has refused, or been silent for 30 days, you can ask ÚRSO for alternative dispute resolution. ÚRSO may decline after a year, or if €20 or less is at stake.
    business: Keep your letter and the answer. If you disagree with the answer to a complaint, you can ask ÚRSO for out-of-court dispute resolution. Do so at once, and within 45 days of receiving the answer (Act 250/2012, § 37).
    link: Dispute resolution at ÚRSO
    steps: The steps and time limits
browser:
  unit:
    EUR/m3: €/m³
    EUR/day: €/day
    EUR/A/month: €/A a month
  check:
    choose: Choose…
    other_supplier: Another supplier
    reading: Reading the invoice…
    unread:
      lines: We found no lines with a quantity, a price and an amount. Take the whole settlement, with its breakdown, or type the lines below.
      picture: This is a photograph or a scan, and we cannot read those. Type its lines below.
      locked: This PDF has a password. Open it yourself and paste its text here, or type its lines below.
      damaged: This file is not a PDF that we can open. Paste the invoice's text, or type its lines below.
      large: This file is too large for an invoice. Paste the invoice's text, or type its lines below.
      'off': Opening PDFs is off on this copy of the site. Paste the invoice's text, or type its lines.
    edit: Edit
    add_line: Add a line
    correct: Correct the line
    correct_totals: Correct the totals
    printed_so: It is printed so
    all_printed_so: All lines are here, and it is printed so
    show_line: Show the line
    points: What to look at
    totals: The invoice's totals
    sum_net: The lines come to {sum}.
    sum_gross: The lines come to {sum}, and their amounts include VAT.
    counted: {month: mo., day: d., other: pc.}
    of: {gas: gas, electricity: electricity}
    preview:
      incomplete: Not confirmed yet
      faulty: The invoice has a mistake
      over: A price is above its limit
      unverified: It adds up; not all is verified
      within: All is in order
    verdict:
      empty: Type the invoice's lines and its total.
      incomplete: The figures do not confirm each other yet. Compare these with your invoice.
      faulty: "We found a mistake in the invoice. Where: {places}."
      over: The invoice adds up, but a price is above its limit.
      query: The invoice adds up, but something in it is worth a question.
      unverified: The invoice adds up, and nothing that we could check is wrong.
      within: The invoice adds up, and every line is within the limits that we hold.
    unverified:
      one: We could not verify {count} line of {all}. That does not mean that it is right, or wrong.
      other: We could not verify {count} lines of {all}. That does not mean that they are right, or wrong.
    supply_unverified: That includes the price of the energy itself, since we do not hold your supplier's maximum prices for these days.
    lookalike:
      tariff: These are exactly the prices of tariff {code}, so first see which tariff you have.
      period: These are exactly the prices of another period, so first see that the dates are right.
      try: Check it as {code}
      days: The supplier had these prices for {period}.
    excess: The difference is {amount} with VAT.
    in_your_favour: The difference is {amount} in your favour.
    slight: The difference is under a euro, so we offer no letter.
    aid_not_counted: We assumed that you get no energy aid. With aid your limit may be lower.
    aid_next: Ask your supplier for its price list for households with aid.
    aid_help: About energy aid
    ask: {tariff: Choose my tariff, network: Choose my area, breaker: Choose my breaker, aid: I do get it, other: Correct this}
    status:
      open: Does not fit
      printed: Printed so
      confirmed: Adds up
      faulty: Mistake
      over: Above the limit
      query: Worth a question
      unverified: Unverified
      within: In order
    misfit:
      unfinished: Type its quantity, price and amount as numbers. For a lump sum, the amount alone will do.
      days: We need the days that it charges for.
      unit: Its unit does not suit its kind or its price. See that the quantity and the price are not swapped.
      product: '{working} is {due}, but the amount is {amount}.'
      count: '{working} is for a longer time than {period}. Those days would cost {due}.'
      no-total: Type the invoice's total with VAT.
      no-vat: The lines ({sum}) and their VAT do not give the total ({total}). See that no line is missing, and type the VAT too.
      sum: The lines come to {sum}, and the invoice's sum is {stated}. They differ by {gap}.
      addition: '{net} and {vat} of VAT make {added}, but the total is {total}.'
    kind:
      supply-fee: {name: Monthly fee for supply, about: 'For having the supplier, whatever you use. The supplier sets it, up to ÚRSO''s maximum.'}
      supply-energy: {name: Energy, about: 'The gas or electricity itself. The supplier sets its price, up to ÚRSO''s maximum and any government cap.'}
      network-fee: {name: Fixed network fee, about: For your connection to the network. ÚRSO sets it for your area.}
      distribution: {name: Distribution, about: For bringing the energy to you. ÚRSO sets it for your area.}
      losses: {name: Losses, about: For energy lost on its way through the network. ÚRSO sets it for your area.}
      transport: {name: Transmission of gas, about: For carrying gas through the long-distance pipelines. ÚRSO regulates it.}
      storage: {name: Storage of gas, about: For keeping gas in store for the winter. The supplier passes its cost on.}
      system-operation: {name: System operation (TPS), about: Mostly support for renewable and combined sources. ÚRSO sets it for the whole country.}
      system-services: {name: System services (TSS), about: For keeping the grid in balance. ÚRSO sets it for the whole country.}
      nuclear-levy: {name: Nuclear fund levy, about: For closing down old nuclear plants. The government sets it.}
      excise: {name: Excise duty, about: A tax set by law. Households do not pay it.}
      aid: {name: State aid (a deduction), about: The part of the price that the state pays for you. The government sets it.}
      other: {name: Another item, about: 'A service, a discount or rounding. Your contract and the supplier''s list set it.'}
    counted_price: With the lines that go with it, the price is {price}.
    found:
      within: It is not above its limit.
      agrees: It agrees with the rate that we hold.
      zero: None is charged, which is right.
      no-cost: It adds nothing to speak of.
      aid-enough: It lowers the price as far as we know that it should.
      above: The price is higher than is allowed.
      rate-high: The rate is higher than the one set for these days.
      rate-low: The rate is lower than the one set for these days.
      exempt: It is charged, though a household is exempt.
      above-second-hand: The price is higher than a figure that we have only at second hand.
      below-second-hand: The price is lower than a figure that we have only at second hand.
      above-list: The price is higher than in the supplier's list. Your contract may follow another.
      above-predecessor: The price is above the maximum of the company that your supplier succeeded. Its own may differ.
      network-tariff: The price is higher than in the usual distribution tariff. Choose yours, from the invoice.
      aid-short: The deduction is smaller than the amount that we know.
      quantity: It charges for other kWh than the other lines of the same days.
      repeated: The same line is on the invoice twice.
      doubt:
        twin: The price seems too high, but another line of this kind covers the same days. See that its kind, band and days are right.
        months: The price seems too high, but the line counts other months than its days have. See that it is the price of one month.
        days: The price seems wrong, but the lines of this kind do not cover the invoice's period. See that their days are right.
        vat: The VAT seems wrong, but some lines cover the same days twice. See that their days are right.
        all-in: The price seems too high, but we see no line for distribution. It may be included.
        deduction: The price seems too high, but the invoice has a deduction that may lower it.
      not-held: We hold nothing to compare it with for these days.
      no-prices: We hold no maximum of this supplier for these days.
      no-tariff: To find the limit we need your tariff.
      other-tariff: We hold no maximum for this tariff.
      no-band: Your tariff has several bands. Choose this line's.
      list-only: It is no higher than in the supplier's list. We do not hold the approved maximum.
      successor: We hold only the maximum of the company that your supplier succeeded.
      cap-unknown: The government capped this price too, and we cannot work out that cap.
      aid-unknown: Energy aid may lower this price by an amount that we do not know.
      too-large: The prices that we hold are for customers who use less.
      no-area: To check the network's charges we need your area.
      no-breaker: To check the network's fee we need your breaker.
      lump: It shows no price for a kWh or a month.
      other: No limit that we hold applies to it.
      vat-agrees: The VAT is right.
      vat-unknown: We do not know the VAT for these days.
      vat-changed: VAT changed within the period, and the invoice does not charge each stretch at its own rate. Ask how it was worked out.
      vat-high: The VAT is {vat}. At the legal rate for these days it would be {dueVat}.
      vat-low: The VAT is only {vat}. At the legal rate for these days it would be {dueVat}.
    limit:
      maximum: Approved maximum
      cap: Government cap
      aid: Limit with energy aid
      list: Supplier's list
      aid-list: Supplier's list with energy aid
      network: Network's tariff
      rate: Rate in force
    cap_base: 'We know the price that the cap is worked out from only indirectly: {source}.'
    decision: ÚRSO decision {number}
    amended: ÚRSO decision {number}, as amended by {amendment}
    picture: Where your {total} goes
    true_price: is what a kWh of {commodity} really cost you, with all fees and VAT, over {kwh} kWh. Supply is {share} of it, and only that part depends on your supplier.
    onward:
      title: Is my advance right? Would another supplier be cheaper?
      text: The calculator takes these lines as your own prices.
      one_off: One-off items are left out.
      go: Open it in the calculator
    read_back:
      title: Check our reading before we go on
      text: Sums cannot prove a name, a tariff or a date. Compare these with your invoice, and correct any that differs.
      tariff: 'Tariff: {code}'
      'yes': My invoice says all of this
    caution:
      amendment: ÚRSO may have changed the decision since, and we may not hold that change.
      other_list: Your contract may follow another list, or the list may have changed.
      eligibility: Regulated prices are for customers who use at most {kwh} kWh a year at all their sites.
      cap: The regulation says which customers its cap protects. Check that you are among them.
    letter:
      how: Copy the letter, fill in the [brackets] and send it in writing. It is a sample, not legal advice.
      copy: Copy the letter
      copied: Copied.
      selected: The letter is selected; copy it from your browser's menu.
      in_slovak: The same letter in Slovak
      site: 'Supply point: [number and address]'
      greeting: Dear Sir or Madam,
      aid: My household gets energy aid.
      to: 'To: {name}'
      supplier: '[supplier]'
      charged: Charged
      net: without VAT
      gross: with VAT
      second_hand: I know it only from a transcription
      exempt: A household is exempt from this tax (Act 609/2007, §§ 7 and 31).
      difference: 'Difference: {amount} with VAT'
      complaint:
        title: Complain, and claim {amount}
        subject: 'Subject: Complaint about invoice no. [number]'
        opening: 'I dispute this invoice for {period}, for these reasons:'
        request: Please correct the invoice by {amount} with VAT, and refund what I overpaid. If you hold it to be right, tell me in writing what it rests on.
        household: Please settle this complaint within 30 days (Act 251/2012, § 17a(5)). Take it also as a request for redress under Act 391/2015. If you refuse it, or do not answer within 30 days, I may ask ÚRSO for alternative dispute resolution.
        business: Please tell me the outcome in writing. If I disagree with it, I may bring the dispute to ÚRSO within 45 days of receiving it (Act 250/2012, § 37).
      enquiry:
        title: Ask your supplier about {amount}
        subject: 'Subject: Request to explain invoice no. [number]'
        opening: 'This invoice for {period} has prices that differ from those known to me:'
        request: Please tell me in writing which price list and which ÚRSO decision they follow. The difference is {amount} with VAT. If they are wrong, please correct the invoice.
      closing: "Yours faithfully,\n[name, address, customer number and date]"
    price:
      rate: Energy price
      preview: Your prices beside the limits
      beside: Here are the limits for that day. A price alone cannot show whether an invoice is right.
      above: yours is higher
      at: yours is the same
      below: yours is lower
      ask_supplier: Choose the supplier on your invoice.
      ask_tariff: Choose the tariff on your invoice.
      none: We hold no limit for this supplier and tariff on {date}.
      no_conversion: We cannot convert such a price for this day. Type the price of a kWh without VAT.
      supply_alone: They are for supply alone; distribution and levies come on top.
      with_network: They include distribution.
      estimate: A cubic metre is converted by an estimate.
      dynamic: On this tariff the limit binds only the whole invoice's average.
      elsewhere: Where to find prices that we lack
      invitation: With the whole invoice we can confirm the figures, and write a letter if one is too high.
      to_invoice: Paste my invoice
