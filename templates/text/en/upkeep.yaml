# What the catalogue lacks and doubts, on the coverage page and from `cenostrop status --format json`.
upkeep:
  title:
    missing: Missing on {day}
    ending: Ending within 60 days of {day}, with nothing to follow
    doubtful: Second-hand or unchecked
  none: Nothing.
  how: What to do
  lead: The most useful comes first. In a command, DOCUMENT stands for the file that you fetch, and LINE for the number of a line of the entry.
  more: 'Not shown here: {count}. The command “cenostrop status --format json” lists them all.'
  timeline: What we hold
  subject:
    vat: VAT
    aid: Energy aid
    cap: Government cap
    cap-amount: Government cap
    operator: Networks
    regulatory-period: Regulatory period
    gas-energy: Energy in a cubic metre of gas
  from: 'From {day}:'
  lacks:
    vat: No rate is held, so no bill can be worked out.
    charge: No rate is held, so bills lack it.
    national-tariff: No rate is held, so no bill is whole.
    decision: No decision is held.
    amended-decision: Only an amendment is held, so some maximums are unknown.
    supplier: No maximums and no price list are held.
    list: No later price list is held.
    aid: Its amount is unknown.
    cap: We do not know whether it was renewed.
    cap-amount: It applies, but its limit on the price of energy is unknown.
    network: No tariffs are held, so no bill in its area is whole.
    network-tariffs: No tariff is held that goes with {codes}.
    operator: No operator is held, so no bill is whole.
    regulatory-period: None is held.
    gas-energy: No figure is held, so cubic metres cannot be converted.
  last_decision: The last day under {number} is {day}.
  last_list: The last day of its price list is {day}.
  last_held: The last day held is {day}.
  first_year: That is a regulatory period's first year, so it may hold through {day}.
  has_list: Its price list cannot be verified.
  fetch:
    vat: Find the rate in Act 222/2004, and add it to {file}.
    charge: Find the rate in the act or regulation that sets it, and add it to {file}.
    national-tariff: Fetch ÚRSO's decision on the tariff, and add the rate to {file}.
    decision: Fetch ÚRSO's price decision from the supplier's website or from ÚRSO's.
    amended-decision: Fetch decision {number} from the supplier's website or from ÚRSO's.
    supplier: Fetch ÚRSO's price decisions from the supplier's website or from ÚRSO's.
    list: Fetch the next price list from the supplier's website.
    aid: Fetch the government's regulation under Act 260/2025 for the year, and add the amount to {file}.
    cap: Look for the government's regulation for the year in Slov-Lex. If there is one, add it to {file}.
    cap-amount: Fetch the regulation that the entry cites, and add the amount to {file}.
    network: Fetch the operator's price list or ÚRSO's decision on it, and type the tariffs into {file}.
    network-tariffs: Fetch the operator's price list or ÚRSO's decision on it, and type those tariffs into {file}.
    operator: Name the operator in {file}, then add its tariffs.
    regulatory-period: Fetch ÚRSO's regulatory policy, and add the period to {file}.
    gas-energy: Find it in ÚRSO's decree on the price of gas supply, and add it to {file}.
  successor: Its successor is {name}, so look under that name too.
  may_have_ceased: If it supplies no more, write its last day as “ceased” in its supplier.yaml.
  reason:
    faulty: It has errors or open marks, so this list may not count it.
    second-hand: It is second-hand.
    in-doubt: Its prices are in doubt.
    inferred: It is inferred; no source that we read states it.
    corrected-since-check: It was corrected after a person checked it.
    unchecked: No person's check is recorded.
  settle:
    faulty: Mend what the command reports.
    second-hand: Fetch the original, and cite it in place of the transcription.
    in-doubt: Fetch the source, and settle the doubt that the file states.
    inferred: Fetch a source that states it, and cite that.
    corrected-since-check: Fetch the source, compare the file with it again, and renew “checked”.
    unchecked: Fetch the source, compare the file with it, and add “checked”.
  source_at: The source is at {url}
# What has happened to a file's figures, and to their supplier.
provenance:
  hash: "The document's SHA-256:"
  checked: Compared with the original on {day} by {by}.
  corrected_since: It has been corrected since.
  corrected: Corrected on {day}.
  correction_of: 'Correction: {title}'
  ceased: "This supplier's last day of supply: {day}."
  ceased_short: 'last day of supply: {day}'
  not_offered: Its prices apply to no later day, and we offer them for none.
  successor: 'Its successor:'
  predecessors: 'Successor to:'
  former_name: Until {day} it was called {name}
  formerly: formerly {name}
  then: then {name}
  moved: This page has a new address.
  moved_link: Go to the new address
