// Holds the figures of an invoice against their limits. Against a maximum it agrees with `cenostrop check`.

import { converted, isAbove, isEqual, minus, placesOf, plus, ratio, rounded, times, trimmed } from "../lib/exact.js";
import { isLimited } from "./limits.js";

/** @import { Exact } from "../lib/exact.js" */
/** @import { Limit, Limits, Part } from "./limits.js" */

export const PER_CUBIC_METRE = "EUR/m3";
/** A cubic metre is converted by an estimate, and the measured value may be this much higher. */
const CALORIFIC_MARGIN = ratio(103, 100);

/**
 * @typedef {object} Figure A price as the visitor typed it.
 * @property {Part} part
 * @property {string} field
 * @property {Exact} price
 * @property {string} unit
 * @property {Exact | null} vat Its percent; null for a net price.
 * @property {Exact | null} kwhPerM3 Only for a price of a cubic metre.
 */

/**
 * @typedef {object} Comparison
 * @property {Limit} limit
 * @property {Exact} most The limit in the figure's unit, with VAT if the figure has it.
 * @property {"above" | "at" | "below"} side
 * @property {Exact} difference
 */

/** @typedef {Figure & Comparison} Finding */
/** @typedef {"over" | "above-list" | "seems-over" | "unfinished" | "seems-within" | "within-list" | "within-cap" | "cap-unknown" | "within"} Verdict */

/** @param {Exact} percent */
export const vatFactor = (percent) => times(plus(ratio(100), percent), ratio(1, 100));

/** The fewest decimals with which suppliers print such a price. @param {string} unit */
export const usualPlaces = (unit) => (unit === "EUR/kWh" ? 4 : 2);

/** A net price in the figure's terms, not rounded. @param {Exact} net @param {Figure} figure */
export function inTermsOf(net, { part, unit, vat, kwhPerM3 }) {
  const inUnit = part.band === null ? net : kwhPerM3 ? times(net, kwhPerM3) : converted(net, "EUR/kWh", unit);
  return vat ? times(inUnit, vatFactor(vat)) : inUnit;
}

/**
 * A gross price is within if some net price within the limit prints as it. So the limit is
 * rounded as the price is, though never more coarsely than suppliers print.
 * @param {Figure} figure @param {Limit} limit @returns {Comparison}
 */
export function compare(figure, limit) {
  const { price, unit, vat, kwhPerM3 } = figure;
  const unrounded = inTermsOf(limit.price, figure);
  const places = placesOf(vat || kwhPerM3 ? price : trimmed(unrounded));
  const most = rounded(unrounded, Math.max(places, usualPlaces(unit)));
  const isHigher = isAbove(price, most);
  const isOver = kwhPerM3 ? isAbove(price, times(most, CALORIFIC_MARGIN)) : isHigher;
  const gap = isHigher ? minus(price, most) : minus(most, price);
  return {
    limit,
    most,
    side: isOver ? "above" : isHigher || isEqual(price, most) ? "at" : "below",
    difference: rounded(gap, Math.max(placesOf(price), placesOf(most))),
  };
}

/**
 * The lowest legal limit decides, unless the price keeps to it and a list that stands in is lower still.
 * Of several lists the dearest counts, since we do not know which is the visitor's.
 * @param {Figure} figure @param {Limits} limits @returns {Finding[]} Empty where nothing limits this part.
 */
export function findingOn(figure, { listsDecide }) {
  const [legal, listed] = [figure.part.legal[0], listsDecide ? figure.part.listed[0] : undefined];
  const byLaw = legal && compare(figure, legal);
  const isListLower = listed && (!legal || (byLaw?.side !== "above" && isAbove(legal.price, listed.price)));
  const comparison = isListLower ? compare(figure, listed) : byLaw;
  return comparison ? [{ ...figure, ...comparison }] : [];
}

/** @param {Limit} limit */
export const isList = ({ kind }) => kind === "list" || kind === "aid-list";

/** What a letter may rest on: never an estimate. @param {Finding[]} findings */
export const provenOver = (findings) => findings.filter(({ side, kwhPerM3 }) => side === "above" && !kwhPerM3);

/** Only "within" is green: every price typed, the maximum held and every cap worked out. @param {Finding[]} findings @param {Limits} limits @returns {Verdict} */
export function verdictOn(findings, limits) {
  const over = provenOver(findings);
  if (over.length) return over.every(({ limit }) => isList(limit)) ? "above-list" : "over";
  if (findings.some(({ side }) => side === "above")) return "seems-over";
  if (findings.length < limits.parts.filter(isLimited).length) return "unfinished";
  if (findings.some(({ kwhPerM3 }) => kwhPerM3)) return "seems-within";
  if (!limits.maximum) return limits.lists.length ? "within-list" : "within-cap";
  return limits.unknownCaps.length || limits.isAidUnknown ? "cap-unknown" : "within";
}
