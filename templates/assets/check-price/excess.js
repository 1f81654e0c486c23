// What the excess comes to in a year.

import { isInBand } from "../billing/selection.js";
import { cents, converted, minus, ratio, times } from "../lib/exact.js";
import { vatFactor } from "./verdict.js";

/** @import { Exact } from "../lib/exact.js" */
/** @import { ByBand, Profile, Tariff } from "../billing/types.js" */
/** @import { Finding } from "./verdict.js" */

/** @typedef {{ finding: Finding, quantity: Exact, isEstimate: boolean, amount: bigint }} ExcessLine */
/** @typedef {{ lines: ExcessLine[], net: bigint | null, gross: bigint | null, isEstimate: boolean }} Excess */

const MONTHS = ratio(12);

/** A year's kWh of a typical customer with this tariff, if we know of one. @param {Profile[]} profiles @param {Tariff | undefined} tariff @returns {ByBand} */
export function typicalUse(profiles, tariff) {
  const hasLowBand = !!tariff?.energy.has("NT");
  const suited = profiles.filter(
    ({ kwh, lowKwh }) => !!lowKwh === hasLowBand && (!tariff?.annual || isInBand(tariff.annual, kwh)),
  );
  const profile =
    suited.find((each) => tariff && each.tariff === tariff.code) ?? suited.find((each) => each.typical) ?? suited[0];
  if (!profile) return new Map();
  const { kwh, lowKwh } = profile;
  return new Map(Object.entries(lowKwh ? { VT: minus(kwh, lowKwh), NT: lowKwh } : { "": kwh }));
}

/**
 * Each line is rounded to a cent, and VAT is added to their sum. A price below its limit makes up for nothing.
 * @param {Finding[]} over @param {ByBand} own The visitor's kWh. @param {ByBand} typical @param {Exact | undefined} vatPercent
 * @returns {Excess | null} Null while the consumption of a band is unknown.
 */
export function yearlyExcess(over, own, typical, vatPercent) {
  /** @type {ExcessLine[]} */
  const lines = [];
  for (const finding of over) {
    const { band } = finding.part;
    const quantity = band === null ? MONTHS : (own.get(band) ?? typical.get(band));
    if (!quantity) return null;
    const price = band === null ? finding.difference : converted(finding.difference, finding.unit, "EUR/kWh");
    lines.push({
      finding,
      quantity,
      isEstimate: band !== null && !own.has(band),
      amount: cents(times(quantity, price)),
    });
  }
  const sum = lines.reduce((total, { amount }) => total + amount, 0n);
  const isEstimate = lines.some((line) => line.isEstimate);
  if (over.some(({ vat }) => vat)) return { lines, net: null, gross: sum, isEstimate };
  return {
    lines,
    net: sum,
    gross: vatPercent ? cents(times(ratio(sum, 100), vatFactor(vatPercent))) : null,
    isEstimate,
  };
}
