// Which pricings price a period, and which of their tariffs price a consumption. Mirrors billing/selection.py.

import { includes, shared, splitBy } from "../lib/days.js";
import { isAbove, isEqual, lower, rounded } from "../lib/exact.js";

/** @import { Period } from "../lib/days.js" */
/** @import { Exact } from "../lib/exact.js" */
/** @import { AnnualBand, ByBand, ScaledRequest, Pricing, Tariff, Terms } from "./types.js" */

/** Why there is no offer. Thrown often, so it is no Error and gathers no stack. */
export class NoOffer {
  /** @param {string} code @param {number | Exact | string} [detail] A day, an amount of kWh or a code. */
  constructor(code, detail = "") {
    this.code = code;
    this.detail = detail;
  }
}

/** @param {Pricing} pricing @param {string} code */
export const tariffNamed = (pricing, code) =>
  pricing.tariffs.find((tariff) => tariff.code === code) ??
  pricing.tariffs.find((tariff) => tariff.otherCodes.includes(code) || tariff.misreadings.includes(code));

/** @param {AnnualBand} band @param {Exact} yearlyKwh */
export const isInBand = ({ above, through }, yearlyKwh) =>
  (!above || isAbove(yearlyKwh, above)) && !(through && isAbove(yearlyKwh, through));

/** @param {Pricing} first @param {Pricing[]} pricings @param {Period} period */
export function chainFrom(first, pricings, period) {
  const chain = [first];
  for (let ended = first; ended.period.last < period.last; chain.push(ended)) {
    const day = ended.period.last + 1;
    const following = successor(ended, day, pricings);
    if (!following) throw new NoOffer("no-price", day);
    ended = following;
  }
  return chain;
}

/** @param {Pricing} ended @param {number} day @param {Pricing[]} pricings */
function successor(ended, day, pricings) {
  const starting = pricings.filter((pricing) => pricing.period.first === day);
  const running = pricings.filter((pricing) => includes(pricing.period, day - 1)).map((pricing) => pricing.series);
  const fresh = starting.filter((pricing) => !running.includes(pricing.series));
  return (
    starting.find((pricing) => pricing.source === ended.source) ??
    starting.find((pricing) => pricing.series === ended.series) ??
    (fresh.length === 1 ? fresh[0] : undefined)
  );
}

/** @param {Pricing} first @param {Pricing[]} chain @param {ScaledRequest} request */
export function openingTariffs(first, chain, request) {
  if (chain.some((pricing) => pricing.covers !== first.covers)) throw new NoOffer("covers-change");
  for (const { maxAnnualKwh } of chain) {
    if (maxAnnualKwh && isAbove(request.kwhAgainstLimits, maxAnnualKwh))
      throw new NoOffer("not-eligible", maxAnnualKwh);
  }
  return suitable(first, request);
}

/** @param {Pricing} pricing @param {ScaledRequest} request */
function suitable(pricing, { tariff: code, yearlyKwh }) {
  if (code) {
    const named = tariffNamed(pricing, code);
    if (!named) throw new NoOffer("unknown-tariff", code);
    return [named];
  }
  const found = pricing.tariffs.filter(({ annual, code }) =>
    annual ? isInBand(annual, yearlyKwh) : !pricing.onlyByName.includes(code),
  );
  const { overflow } = pricing;
  if (!found.length && overflow && isAbove(yearlyKwh, overflow.above)) throw new NoOffer("overflow", overflow.above);
  if (!found.length) throw new NoOffer("no-tariff", rounded(yearlyKwh, 2));
  return found;
}

/** @param {Pricing[]} chain @param {Tariff} opening @param {ScaledRequest} request */
export function termsOf(chain, opening, request) {
  return chain.map((pricing, position) => {
    if (position === 0) return terms(pricing, opening, request);
    const candidates = suitable(pricing, request);
    const same = tariffNamed(pricing, opening.code);
    const tariff = same && candidates.includes(same) ? same : opening.annual && candidates.find((each) => each.annual);
    if (!tariff) throw new NoOffer("tariff-ends", pricing.period.first);
    return terms(pricing, tariff, request);
  });
}

/** @param {Pricing} pricing @param {Tariff} tariff @param {ScaledRequest} request @returns {Terms} */
function terms(pricing, tariff, request) {
  const { overflow } = pricing;
  const rated =
    overflow && isAbove(request.kwhAgainstLimits, overflow.above) ? tariffNamed(pricing, overflow.tariff) : tariff;
  if (!rated || (rated !== tariff && !rated.energy.size)) throw new NoOffer("overflow", overflow?.above);
  if (tariff.dynamic || rated.dynamic) throw new NoOffer("dynamic");
  let { energy } = rated;
  if (!energy.size && (request.kwh.n || !request.tariff)) throw new NoOffer("fee-only");
  if (energy.size && !isSingleOrHighAndLow(energy)) {
    const [price, ...others] = energy.values();
    if (!price || !others.length || others.some((other) => !isEqual(other, price))) throw new NoOffer("other-bands");
    energy = new Map([["", price]]);
  }
  const period = shared(pricing.period, request.period);
  return { period, pricing, tariff, fee: tariff.fee, energy, rateOf: rated.code, network: null };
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
    const { caps, aid } = each.pricing;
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
