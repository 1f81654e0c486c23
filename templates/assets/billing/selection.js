// Which sheets price a period, and which of their tariffs price a consumption. Mirrors billing/selection.py.

import { includes, shared, splitBy } from "../lib/days.js";
import { isAbove, isEqual, lower, rounded } from "../lib/exact.js";

/** @import { Period } from "../lib/days.js" */
/** @import { Exact } from "../lib/exact.js" */
/** @import { AnnualBand, ByBand, ScaledRequest, Sheet, Tariff, Terms } from "./types.js" */

/** Why there is no offer. Thrown often, so it is no Error and gathers no stack. */
export class NoOffer {
  /** @param {string} code @param {number | Exact | string} [detail] A day, an amount of kWh or a code. */
  constructor(code, detail = "") {
    this.code = code;
    this.detail = detail;
  }
}

/** @param {Sheet} sheet @param {string} code */
export const tariffNamed = (sheet, code) =>
  sheet.tariffs.find((tariff) => tariff.code === code) ??
  sheet.tariffs.find((tariff) => tariff.otherCodes.includes(code) || tariff.misreadings.includes(code));

/** @param {AnnualBand} band @param {Exact} yearlyKwh */
export const isInBand = ({ above, through }, yearlyKwh) =>
  (!above || isAbove(yearlyKwh, above)) && !(through && isAbove(yearlyKwh, through));

/** @param {Sheet} first @param {Sheet[]} sheets @param {Period} period */
export function chainFrom(first, sheets, period) {
  const chain = [first];
  for (let ended = first; ended.period.last < period.last; chain.push(ended)) {
    const day = ended.period.last + 1;
    const following = successor(ended, day, sheets);
    if (!following) throw new NoOffer("no-price", day);
    ended = following;
  }
  return chain;
}

/** @param {Sheet} ended @param {number} day @param {Sheet[]} sheets */
function successor(ended, day, sheets) {
  const starting = sheets.filter((sheet) => sheet.period.first === day);
  const running = sheets.filter((sheet) => includes(sheet.period, day - 1)).map((sheet) => sheet.series);
  const fresh = starting.filter((sheet) => !running.includes(sheet.series));
  return (
    starting.find((sheet) => sheet.source === ended.source) ??
    starting.find((sheet) => sheet.series === ended.series) ??
    (fresh.length === 1 ? fresh[0] : undefined)
  );
}

/** @param {Sheet} first @param {Sheet[]} chain @param {ScaledRequest} request */
export function openingTariffs(first, chain, request) {
  if (chain.some((sheet) => sheet.covers !== first.covers)) throw new NoOffer("covers-change");
  for (const { maxAnnualKwh } of chain) {
    if (maxAnnualKwh && isAbove(request.kwhAgainstLimits, maxAnnualKwh))
      throw new NoOffer("not-eligible", maxAnnualKwh);
  }
  return suitable(first, request);
}

/** @param {Sheet} sheet @param {ScaledRequest} request */
function suitable(sheet, { tariff: code, yearlyKwh }) {
  if (code) {
    const named = tariffNamed(sheet, code);
    if (!named) throw new NoOffer("unknown-tariff", code);
    return [named];
  }
  const found = sheet.tariffs.filter(({ annual, code }) =>
    annual ? isInBand(annual, yearlyKwh) : !sheet.onlyByName.includes(code),
  );
  const { overflow } = sheet;
  if (!found.length && overflow && isAbove(yearlyKwh, overflow.above)) throw new NoOffer("overflow", overflow.above);
  if (!found.length) throw new NoOffer("no-tariff", rounded(yearlyKwh, 2));
  return found;
}

/** @param {Sheet[]} chain @param {Tariff} opening @param {ScaledRequest} request */
export function termsOf(chain, opening, request) {
  return chain.map((sheet, position) => {
    if (position === 0) return terms(sheet, opening, request);
    const candidates = suitable(sheet, request);
    const same = tariffNamed(sheet, opening.code);
    const tariff = same && candidates.includes(same) ? same : opening.annual && candidates.find((each) => each.annual);
    if (!tariff) throw new NoOffer("tariff-ends", sheet.period.first);
    return terms(sheet, tariff, request);
  });
}

/** @param {Sheet} sheet @param {Tariff} tariff @param {ScaledRequest} request @returns {Terms} */
function terms(sheet, tariff, request) {
  const { overflow } = sheet;
  const rated =
    overflow && isAbove(request.kwhAgainstLimits, overflow.above) ? tariffNamed(sheet, overflow.tariff) : tariff;
  if (!rated || (rated !== tariff && !rated.energy.size)) throw new NoOffer("overflow", overflow?.above);
  if (tariff.dynamic || rated.dynamic) throw new NoOffer("dynamic");
  let { energy } = rated;
  if (!energy.size && (request.kwh.n || !request.tariff)) throw new NoOffer("fee-only");
  if (energy.size && !isSingleOrHighAndLow(energy)) {
    const [price, ...others] = energy.values();
    if (!price || !others.length || others.some((other) => !isEqual(other, price))) throw new NoOffer("other-bands");
    energy = new Map([["", price]]);
  }
  const period = shared(sheet.period, request.period);
  return { period, sheet, tariff, fee: tariff.fee, energy, rateOf: rated.code, network: null };
}

/** @param {Map<string, Exact>} energy */
export const isSingleOrHighAndLow = (energy) =>
  energy.has("") || (energy.size === 2 && energy.has("VT") && energy.has("NT"));

/** A cap for one band: its own, else the lowest. @param {ByBand} most @param {string} band */
export const mostIn = (most, band) => most.get(band) ?? [...most.values()].reduce(lower);

/** The terms with each price lowered to its cap, or null if some cap cannot be worked out. @param {Terms[]} all */
export function underGovernmentCaps(all) {
  /** @type {Terms[]} */
  const capped = [];
  for (const each of all) {
    const { caps, aid } = each.sheet;
    const capPeriods = caps.map((held) => held.cap.period);
    for (const period of splitBy(each.period, capPeriods)) {
      let { fee, energy } = each;
      for (const held of caps.filter(({ cap }) => includes(cap.period, period.first))) {
        const most = held.energy.get(each.rateOf);
        // An aid list has the aid in its prices already.
        if (!most && aid && held.cap.onlyWithAid) continue;
        if (!most) return null;
        fee = lower(fee, held.cap.fee ?? fee);
        energy = new Map([...energy].map(([band, price]) => [band, lower(price, mostIn(most, band))]));
      }
      capped.push({ ...each, period, fee, energy });
    }
  }
  return capped;
}
