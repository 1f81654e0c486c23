// Dated lines: what an invoice is made of, and what the visitor's own prices become in the calculator.

import { dateOf, includes, monthStart } from "../lib/days.js";
import { dividedBy, plus, ratio, ZERO } from "../lib/exact.js";

/** @import { Period } from "../lib/days.js" */
/** @import { Exact } from "../lib/exact.js" */
/** @import { Charge, Rate } from "./types.js" */

/**
 * @typedef {object} DatedLine
 * @property {string} kind One of `PART_OF`.
 * @property {string} band "VT", "NT", or "" for all hours.
 * @property {Period} period
 * @property {"kWh" | "month" | "other"} per
 * @property {Exact} price Without VAT, for one kWh or month.
 */

/** The kinds of line, each with the part of a bill that it counts towards. @type {Record<string, string>} */
export const PART_OF = {
  "supply-fee": "fee",
  "supply-energy": "energy",
  "network-fee": "network",
  distribution: "network",
  losses: "network",
  transport: "network",
  storage: "network",
  "system-operation": "network",
  "system-services": "network",
  "nuclear-levy": "taxes",
  excise: "taxes",
  aid: "energy",
  other: "other",
};

/** The calculator's field for each line, by kind, then "/month" or "/NT" where that has its own. @type {Record<string, string>} */
export const FIELD_OF = {
  "supply-fee/month": "own-fee",
  "supply-energy": "own-rate",
  "supply-energy/NT": "own-low",
  aid: "own-aid",
  "network-fee/month": "network-monthly",
  distribution: "network-kwh",
  "distribution/NT": "network-low",
  losses: "losses",
  transport: "transport",
  "transport/month": "transport-monthly",
  storage: "storage",
  "system-operation": "charge-system-operation",
  "system-services": "charge-system-services",
  "nuclear-levy": "charge-nuclear-fund",
  excise: "charge-excise",
};

/** @param {Charge} charge */
export const kindOf = ({ id }) => (id === "nuclear-fund" ? "nuclear-levy" : id);

/** @param {Exact} percent */
export const vatFactor = (percent) => dividedBy(plus(ratio(100), percent), ratio(100));

/** @param {Rate[]} rates @param {number} day */
export const rateOn = (rates, day) => rates.find((rate) => includes(rate.period, day));

/** How many monthly fees the days cost. @param {Period} period @param {string} rule */
export function monthsIn(period, rule) {
  let months = ZERO;
  for (let day = period.first; day <= period.last; ) {
    const [year, month] = [dateOf(day).getUTCFullYear(), dateOf(day).getUTCMonth()];
    const [opening, fees] = rule === "days-of-month" ? [month, 1] : [0, 12];
    const [start, end] = [monthStart(year, opening), monthStart(year, opening + fees)];
    const days = Math.min(end, period.last + 1) - day;
    months = plus(months, days === end - start ? ratio(fees) : ratio(days * fees, end - start));
    day = end;
  }
  return months;
}
