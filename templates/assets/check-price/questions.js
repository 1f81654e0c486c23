// The slips that make a right price look wrong, or a wrong one right. Each is asked about before any verdict.

import { converted, dividedBy, isAbove, isEqual, lower, minus, placesOf, ratio, rounded, times } from "../lib/exact.js";
import { compare, findingOn, inTermsOf, PER_CUBIC_METRE, usualPlaces, vatFactor } from "./verdict.js";

/** @import { Exact } from "../lib/exact.js" */
/** @import { Limits } from "./limits.js" */
/** @import { Figure, Finding } from "./verdict.js" */

/**
 * @typedef {object} Invoice
 * @property {Finding[]} findings
 * @property {Limits} limits
 * @property {Limits | null} earlier What held before, if the visitor may have left or picked too late a day.
 * @property {Exact | undefined} vatPercent The day's, whatever the prices include.
 * @property {"gas" | "electricity"} commodity
 */

/** @typedef {(finding: Finding, invoice: Invoice) => boolean} Suspicion */

/** As the implausible-unit rule has it: no kWh costs this much, and no MWh so little. */
const BETWEEN_UNITS = ratio(2);
/** A cubic metre holds over ten kWh, so its price is many times the limit, or more than a kWh of gas costs. */
const CUBIC_METRE_TIMES = ratio(8);
const DEAREST_GAS = ratio(1, 4);
const LEAST_ADVANCE = ratio(3);
const IMPLAUSIBLY_LOW = ratio(1, 5);
/** Generous guesses at what a network and levies add, net. They choose a question, never a verdict. */
const NETWORK_ADDS = {
  fee: { least: ratio(1, 2), most: ratio(60) },
  gas: { least: ratio(1, 1000), most: ratio(4, 100) },
  electricity: { least: ratio(1, 1000), most: ratio(12, 100) },
};

/** @param {Finding} finding */
const isOver = ({ side }) => side === "above";
/** @param {Figure} figure */
const isFee = ({ part }) => part.band === null;
/** @param {Figure} figure @param {Limits} limits */
const keepsTo = (figure, limits) => findingOn(figure, limits).some((finding) => !isOver(finding));
/** Whether it is, to the digit, one of the prices that we hold. @param {Figure} figure */
const isKnownPrice = (figure) =>
  figure.price.n > 0n &&
  [...figure.part.legal, ...figure.part.listed].some((limit) => isEqual(figure.price, compare(figure, limit).most));

/** @type {Suspicion} */
const otherUnit = (finding) =>
  !isFee(finding) &&
  finding.unit !== PER_CUBIC_METRE &&
  isAbove(BETWEEN_UNITS, finding.price) === (finding.unit === "EUR/MWh");

/** @type {Suspicion} */
function advance(finding) {
  const isSmall = isAbove(LEAST_ADVANCE, finding.price) || isAbove(times(finding.most, ratio(2)), finding.price);
  return isFee(finding) && !isSmall;
}

/** @type {Suspicion} */
const cubicMetre = (finding, { commodity }) =>
  commodity === "gas" &&
  finding.unit === "EUR/kWh" &&
  isOver(finding) &&
  isAbove(finding.price, lower(times(finding.most, CUBIC_METRE_TIMES), DEAREST_GAS)) &&
  finding.part.legal.every((limit) => compare(finding, limit).side === "above");

/** @type {Suspicion} */
const tooLow = (finding) => !isFee(finding) && isAbove(times(finding.most, IMPLAUSIBLY_LOW), finding.price);

/** @type {Suspicion} */
function swapped(low, { findings, limits }) {
  const high = findings.find(({ part }) => part.band === "VT");
  if (!high || low.part.band !== "NT" || !isOver(low) || !isAbove(low.price, high.price)) return false;
  return keepsTo({ ...low, price: high.price }, limits) && keepsTo({ ...high, price: low.price }, limits);
}

/** The visitor dropped decimals, or the supplier printed a longer limit with four. @type {Suspicion} */
function rounding(finding) {
  const { price, unit, limit } = finding;
  const places = placesOf(price);
  if (!isOver(finding) || places > usualPlaces(unit) || (unit !== "EUR/MWh" && places < usualPlaces(unit) / 2))
    return false;
  const nets = isFee(finding) ? [limit.price] : [limit.price, rounded(limit.price, 4)];
  return nets.some((net) => !isAbove(price, rounded(inTermsOf(net, finding), places)));
}

/** Another figure that is exactly a net price shows that the visitor reads the net column. @type {Suspicion} */
function gross(finding, { findings, limits, vatPercent }) {
  if (finding.vat || !vatPercent || !isOver(finding)) return false;
  const asGross = { ...finding, vat: vatPercent };
  return keepsTo(asGross, limits) && (isKnownPrice(asGross) || !findings.some(isKnownPrice));
}

/** Net prices marked as gross would hide an excess. @type {Suspicion} */
function net(finding, { findings, limits }) {
  const asNet = (/** @type {Figure} */ figure) => ({ ...figure, vat: null });
  const isHidden = !!finding.vat && !isOver(finding) && !keepsTo(asNet(finding), limits);
  return isHidden && !isKnownPrice(finding) && findings.map(asNet).some(isKnownPrice);
}

/** Another day would have to explain every figure. @type {Suspicion} */
function earlierDays(finding, { findings, earlier }) {
  if (!earlier || !isOver(finding)) return false;
  return findings.every((figure) =>
    earlier.parts.some((part) => part.band === figure.part.band && keepsTo({ ...figure, part }, earlier)),
  );
}

/** @type {Suspicion} */
function network(finding, { limits, commodity }) {
  if (!isOver(finding) || limits.coversNetwork || finding.kwhPerM3) return false;
  const { least, most } = NETWORK_ADDS[isFee(finding) ? "fee" : commodity];
  const price = isFee(finding) ? finding.price : converted(finding.price, finding.unit, "EUR/kWh");
  const excess = minus(finding.vat ? dividedBy(price, vatFactor(finding.vat)) : price, finding.limit.price);
  return !isAbove(least, excess) && !isAbove(excess, most);
}

/** @type {Suspicion} */
const average = (finding, { limits }) => isOver(finding) && !isFee(finding) && !!limits.main?.tariff.dynamic;

/** @type {Suspicion} */
const aid = (finding) =>
  isOver(finding) &&
  finding.limit.kind.startsWith("aid") &&
  finding.part.legal.every((limit) => limit.kind === "aid" || compare(finding, limit).side !== "above");

/** In the order of asking: the larger slips first. */
const SUSPICIONS = {
  unit: otherUnit,
  advance,
  m3: cubicMetre,
  low: tooLow,
  swapped,
  rounding,
  gross,
  net,
  earlier: earlierDays,
  average,
  aid,
  network,
};

/** @typedef {{ topic: keyof typeof SUSPICIONS, finding: Finding }} Question */

/** How the address records that a question was answered: "network:rate". @param {Question} question */
export const nameOf = ({ topic, finding }) => `${topic}:${finding.field}`;

/** The figures of the first topic that is still open. A slip of the unit cannot be waved away. @param {Invoice} invoice @param {string[]} answered @returns {Question[]} */
export function openQuestions(invoice, answered) {
  for (const [name, suspects] of Object.entries(SUSPICIONS)) {
    const topic = /** @type {Question["topic"]} */ (name);
    const open = invoice.findings
      .filter((finding) => suspects(finding, invoice))
      .map((finding) => ({ topic, finding }))
      .filter((question) => topic === "unit" || !answered.includes(nameOf(question)));
    if (open.length) return open;
  }
  return [];
}
