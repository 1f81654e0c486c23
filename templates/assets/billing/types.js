// The values of the Python package's billing/, as the browser holds them. Prices of energy are in EUR/kWh.

/** @import { Period } from "../lib/days.js" */
/** @import { Exact } from "../lib/exact.js" */

/** @typedef {{ sk: string, en: string }} Text */
/** @typedef {{ title: Text, url?: string, note?: Text, second_hand?: boolean }} Source */
/** @typedef {{ period: Period, value: Exact, source: Source, inferred: boolean }} Rate */
/** @typedef {{ id: string, kind: string, name: Text, rates: Rate[], maxAnnualKwh: Exact | null }} Charge */
/** @typedef {{ period: Period, fee: Exact | null, source: Source, note?: Text, onlyWithAid: boolean, energy?: string, below_maximum?: string, unit?: string }} Cap */
/** @typedef {Map<string, Exact>} ByBand Prices by time band; one for all hours is under "". */
/** @typedef {{ cap: Cap, energy: Map<string, ByBand>, reportedIn: Source | null }} PricingCap `energy` is by tariff, where it can be worked out. */
/** @typedef {{ above: Exact | null, through: Exact | null, recommended: boolean }} AnnualBand */
/** @typedef {{ name: Text, kwh: Exact, lowKwh: Exact | null, typical: boolean, tariff?: string }} Profile */
/** @typedef {{ ico: string, slug: string, name: string, otherNames: string[], ceased: number | null, successor?: { name: string, ico?: string } }} Supplier `ceased` is its last day of supply. */

/**
 * @typedef {object} Market
 * @property {string} slug
 * @property {"gas" | "electricity"} commodity
 * @property {Supplier[]} suppliers
 * @property {Operator[]} networks
 * @property {Rate[]} vat
 * @property {Charge[]} charges
 * @property {Charge[]} national
 * @property {Cap[]} caps With aid and without.
 * @property {Profile[]} profiles
 */

/**
 * @typedef {object} Tariff
 * @property {string} code
 * @property {string | null} name
 * @property {string[]} otherCodes Its aliases, and the codes that it replaced.
 * @property {string[]} aliases
 * @property {string[]} misreadings Accepted, and never shown.
 * @property {Exact} fee
 * @property {ByBand} energy
 * @property {AnnualBand | null} annual
 * @property {boolean} dynamic
 * @property {string | null} setBy The earlier decision whose prices an amendment lets stand.
 */

/**
 * @typedef {object} Pricing
 * @property {"price-list" | "approved-maximum"} basis
 * @property {string} source
 * @property {string} series
 * @property {Text | null} name
 * @property {boolean} verified
 * @property {Period} period
 * @property {string} covers
 * @property {string} partMonth
 * @property {string} unit
 * @property {string | null} decision
 * @property {Exact | null} maxAnnualKwh
 * @property {{ above: Exact, tariff: string } | null} overflow
 * @property {string[]} onlyByName
 * @property {Tariff[]} tariffs
 * @property {PricingCap[]} caps
 * @property {boolean} aid
 * @property {boolean} secondHand
 * @property {Text[]} doubts
 */

/** @typedef {{ slug: string, name: string, area?: Text }} Operator */
/** @typedef {{ kind: string, band: string, price: Exact, unit: string, source?: Source }} NetworkCharge */
/** @typedef {{ code: string, serves: string[], annual: AnnualBand | null, charges: NetworkCharge[] | null }} NetworkTariff */
/** @typedef {{ period: Period, partMonth: string, source: Source, tariffs: NetworkTariff[] }} NetworkPrices */
/** @typedef {Operator & { prices: NetworkPrices[] }} Network */
/** @typedef {{ prices: NetworkPrices, code: string, charges: NetworkCharge[] }} NetworkTerms */

/**
 * @typedef {object} Request
 * @property {Period} period
 * @property {Exact} kwh
 * @property {Exact} lowKwh
 * @property {{ period: Period, kwh: Exact, lowKwh: Exact }[]} [uses] The consumption by stretches, if not by days alone.
 * @property {string | null} tariff
 * @property {Exact | null} networkMonthly
 * @property {Exact | null} networkKwh
 * @property {Network | null} network
 * @property {string | null} networkTariff
 * @property {number | null} amperes Of all the breaker's phases together.
 */

/** @typedef {Request & { yearlyKwh: Exact, kwhAgainstLimits: Exact }} ScaledRequest */
/** @typedef {{ period: Period, pricing: Pricing, tariff: Tariff, fee: Exact, energy: ByBand, rateOf: string, network: NetworkTerms | null }} Terms */

/**
 * @typedef {object} Line Its amount is in cents, as are those of a bill.
 * @property {string} kind
 * @property {string} band
 * @property {Charge | null} charge
 * @property {Source | Terms | null} origin The supplier's terms, another source, or nothing for what the customer typed.
 * @property {Period} period
 * @property {Exact} quantity
 * @property {Exact} price
 * @property {string} unit
 * @property {bigint} amount
 */

/** @typedef {{ percent: Exact, base: bigint, amount: bigint }} VatLine */
/** @typedef {{ lines: Line[], vatLines: VatLine[], unknown: Charge[], net: bigint, vat: bigint, total: bigint }} Bill */

/**
 * @typedef {object} Offer
 * @property {Supplier} supplier
 * @property {Pricing} pricing
 * @property {Tariff} tariff
 * @property {Terms[]} terms
 * @property {Bill} bill At the listed or approved prices.
 * @property {Bill} paid The same bill, unless a government cap could be worked out.
 * @property {PricingCap[]} caps
 * @property {boolean} capUnknown
 * @property {boolean} wholeBill
 * @property {boolean} aid
 * @property {string[]} missing "network", "network-tariff", "breaker", or a national tariff's id.
 */

/** @typedef {{ scope: string, footing: "aid-list" | "paid" | "before-cap", offers: Offer[] }} Ranking */
/** @typedef {{ supplier: Supplier, reason: import("./selection.js").NoOffer, pricing: Pricing | null, tariff: string | null }} LeftOut */
/** @typedef {{ request: ScaledRequest, offers: Offer[], leftOut: LeftOut[] }} Quote */

export {};
