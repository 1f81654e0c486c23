// The values of site_builder/billing, as the browser holds them. Prices of energy are in EUR/kWh.

/** @import { Period } from "../lib/days.js" */
/** @import { Exact } from "../lib/exact.js" */

/** @typedef {{ sk: string, en: string }} Text */
/** @typedef {{ title: Text, url?: string, note?: Text }} Source */
/** @typedef {{ period: Period, value: Exact, source: Source, inferred: boolean }} Rate */
/** @typedef {{ id: string, kind: string, name: Text, rates: Rate[] }} Charge */
/** @typedef {{ period: Period, fee: Exact | null, source: Source, note?: Text }} Cap */
/** @typedef {{ cap: Cap, energy: Map<string, Exact>, reportedIn: Source | null }} SheetCap */
/** @typedef {{ name: Text, kwh: Exact, lowKwh: Exact | null, typical: boolean }} Profile */
/** @typedef {{ ico: string, slug: string, name: string, held: Period[] }} Supplier */

/**
 * @typedef {object} Market
 * @property {string} slug
 * @property {Supplier[]} suppliers
 * @property {Rate[]} vat
 * @property {Charge[]} charges
 * @property {Cap[]} caps
 * @property {Profile[]} profiles
 */

/**
 * @typedef {object} Tariff
 * @property {string} code
 * @property {string | null} name
 * @property {string[]} otherCodes
 * @property {Exact} fee
 * @property {Map<string, Exact>} energy By time band; a single price is under "".
 * @property {{ above: Exact | null, through: Exact | null } | null} annual
 */

/**
 * @typedef {object} Sheet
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
 * @property {SheetCap[]} caps
 */

/**
 * @typedef {object} Request
 * @property {Period} period
 * @property {Exact} kwh
 * @property {Exact} lowKwh
 * @property {string | null} tariff
 * @property {Exact | null} networkMonthly
 * @property {Exact | null} networkKwh
 */

/** @typedef {Request & { yearlyKwh: Exact, kwhAgainstLimits: Exact }} ScaledRequest */
/** @typedef {{ period: Period, sheet: Sheet, tariff: Tariff, fee: Exact, energy: Map<string, Exact>, rateOf: string }} Terms */

/**
 * @typedef {object} Line Its amount is in cents, as are those of a bill.
 * @property {string} kind
 * @property {string} band
 * @property {Charge | null} charge
 * @property {Period} period
 * @property {Exact} quantity
 * @property {Exact} price
 * @property {string} unit
 * @property {bigint} amount
 */

/** @typedef {{ percent: Exact, base: bigint, amount: bigint }} VatLine */
/** @typedef {{ lines: Line[], vatLines: VatLine[], unknown: Charge[], net: bigint, vat: bigint, total: bigint }} Bill */
/** @typedef {{ supplier: Supplier, sheet: Sheet, tariff: Tariff, terms: Terms[], bill: Bill, caps: SheetCap[], cappedTotal: bigint | null }} Offer */
/** @typedef {{ supplier: Supplier, reason: import("./selection.js").NoOffer, sheet: Sheet | null, tariff: string | null }} LeftOut */
/** @typedef {{ request: ScaledRequest, offers: Offer[], leftOut: LeftOut[] }} Quote */

export {};
