# Words that pages and tools share.
commodity:
  gas: Gas
  electricity: Electricity
customers:
  household: households
  small-business: small businesses
  social-services: social services
  apartment-building: apartment buildings
status:
  expired: Expired
  current: In force
  amended: In force, as amended
  ended: No longer applies.
  upcoming: Not yet in force
since: from {day}
range: '{first} to {last}'
form:
  supplier: Supplier
browser:
  money: €{amount}
  percent: '{number}%'
  decision: Decision {number}
  tariff: tariff {code}
  tariff_of:
    gas: tariff {code}
    electricity: tariff {code}
  inferred: inferred
  second_hand: Second-hand
  second_hand_explained: We read a transcription or a quotation, not the original.
  with_aid: With energy aid
  without_aid: Without energy aid
  loading: Loading prices…
  load_failed: Something on this page failed. Reload the page.
  market:
    gas-household: Gas for households
    gas-small-business: Gas for small businesses
    gas-social-services: Gas for social services
    gas-apartment-building: Gas for apartment buildings
    electricity-household: Electricity for households
    electricity-small-business: Electricity for small businesses
    electricity-social-services: Electricity for social services
    electricity-apartment-building: Electricity for apartment buildings
  unit:
    EUR/kWh: €/kWh
    EUR/MWh: €/MWh
    EUR/month: €/month
  covers:
    supply: Supply only
    supply-and-network: Supply and network
  leaves_out:
    supply: 'This is not the whole bill: it leaves out distribution and the other charges for bringing the energy to you.'
    supply-and-network: Bringing the energy to you is included. Only services ordered separately and any local networks are left out.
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
