// When another tariff of the same offer would be cheaper, and from what yearly consumption.
// Only where its bands are mere advice: any other tariff is assigned, or goes with the network's.

import { dividedBy, isAbove, isEqual, minus, plus, ratio, times, ZERO } from "../lib/exact.js";
import { isSingleOrHighAndLow } from "./selection.js";

/** @import { Exact } from "../lib/exact.js" */
/** @import { Offer, ScaledRequest, Tariff } from "./types.js" */

/** @typedef {{ code: string, side: "above" | "below" | "always", kwh: Exact, isCheaperNow: boolean }} Advice */

/** @param {Offer} offer @param {ScaledRequest} request @returns {Advice | null} */
export function cheaperTariff({ pricing, tariff, terms, caps }, request) {
  if (!tariff.annual?.recommended || caps.length) return null;
  if (terms.length > 1 || terms[0]?.rateOf !== tariff.code || !isSingleOrHighAndLow(tariff.energy)) return null;
  const lowShare = request.kwh.n ? dividedBy(request.lowKwh, request.kwh) : ZERO;
  const advice = pricing.tariffs
    .filter((other) => other !== tariff && isSingleOrHighAndLow(other.energy) && isWithinReach(other, tariff))
    .flatMap((other) => breakEven(tariff, other, lowShare, request.yearlyKwh) ?? [])
    .filter((each) => each.isCheaperNow || isNear(each.kwh, request.yearlyKwh));
  /** @param {Advice} each */
  const distance = (each) =>
    isAbove(each.kwh, request.yearlyKwh) ? minus(each.kwh, request.yearlyKwh) : minus(request.yearlyKwh, each.kwh);
  advice.sort(
    (a, b) => Number(b.isCheaperNow) - Number(a.isCheaperNow) || (isAbove(distance(a), distance(b)) ? 1 : -1),
  );
  return advice[0] ?? null;
}

/** A threshold many times away from the consumption helps no one. @param {Exact} a @param {Exact} b */
const isNear = (a, b) => isAbove(times(a, ratio(4)), b) && isAbove(times(b, ratio(4)), a);

/** A customer may hope for the neighbouring band's tariff, not for a distant one. @param {Tariff} other @param {Tariff} own */
function isWithinReach({ annual: other }, { annual: own }) {
  /** @param {Exact | null} a @param {Exact | null} b */
  const meet = (a, b) => !!a && !!b && isEqual(a, b);
  return !!own && !!other?.recommended && (meet(other.above, own.through) || meet(other.through, own.above));
}

/** @param {Tariff} tariff @param {Exact} lowShare */
function averageRate({ energy }, lowShare) {
  const high = energy.get("") ?? energy.get("VT") ?? ZERO;
  return plus(high, times(lowShare, minus(energy.get("NT") ?? high, high)));
}

/** @param {Tariff} own @param {Tariff} other @param {Exact} lowShare @param {Exact} yearlyKwh @returns {Advice | null} */
function breakEven(own, other, lowShare, yearlyKwh) {
  const moreFees = times(ratio(12), minus(other.fee, own.fee));
  const lessPerKwh = minus(averageRate(own, lowShare), averageRate(other, lowShare));
  if (moreFees.n >= 0n && lessPerKwh.n <= 0n) return null;
  if (moreFees.n <= 0n && lessPerKwh.n >= 0n)
    return { code: other.code, side: "always", kwh: ZERO, isCheaperNow: true };
  const isCheaperNow = isAbove(times(lessPerKwh, yearlyKwh), moreFees);
  return {
    code: other.code,
    side: moreFees.n > 0n ? "above" : "below",
    kwh: dividedBy(moreFees, lessPerKwh),
    isCheaperNow,
  };
}
