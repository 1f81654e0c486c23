// Adds the network to an offer's terms. Mirrors billing/network.py and billing/whole_bill.py.

import { includes, splitBy } from "../lib/days.js";
import { isAbove } from "../lib/exact.js";
import { rateOn } from "./lines.js";
import { isInBand } from "./selection.js";

/** @import { Charge, Market, Network, NetworkTerms, ScaledRequest, Tariff, Terms } from "./types.js" */

/** @param {Charge[]} charges @param {ScaledRequest} request */
export const unknownAmong = (charges, { period, yearlyKwh }) =>
  charges.filter(({ rates, maxAnnualKwh }) => {
    const ratePeriods = rates.map((rate) => rate.period);
    const isTooLarge = maxAnnualKwh && isAbove(yearlyKwh, maxAnnualKwh);
    return isTooLarge || splitBy(period, ratePeriods).some((days) => !rateOn(rates, days.first));
  });

/**
 * A function that gives the terms of the whole bill, or else the same terms and what is missing.
 * @param {Network} network @param {ScaledRequest} request @param {Market} market
 * @returns {(terms: Terms[]) => { terms: Terms[], missing: string[] }}
 */
export function completing(network, request, market) {
  const national = unknownAmong(market.national, request).map((charge) => charge.id);
  const lacksLevy = unknownAmong(market.charges, request).length > 0;
  const periods = network.prices.map((prices) => prices.period);
  return (terms) => {
    /** @type {Terms[]} */
    const whole = [];
    /** @type {Set<string>} */
    const gaps = new Set();
    for (const each of terms) {
      for (const period of splitBy(each.period, periods)) {
        const found = networkTerms(network, period.first, each.tariff, request);
        if (typeof found === "string") gaps.add(found);
        else whole.push({ ...each, period, network: found });
      }
    }
    const missing = [...gaps, ...national];
    return { terms: missing.length || lacksLevy ? terms : whole, missing };
  };
}

/** @param {Network} network @param {number} day @param {Tariff} supply @param {ScaledRequest} request @returns {NetworkTerms | string} */
function networkTerms(network, day, supply, request) {
  const files = network.prices.filter((prices) => includes(prices.period, day));
  const held = files.flatMap((prices) => prices.tariffs);
  if (!held.length) return "network";
  const serving = [request.tariff, supply.code, ...supply.aliases].flatMap((code) =>
    held.filter((tariff) => code && tariff.serves.includes(code)),
  );
  const tariff = request.networkTariff
    ? held.find(({ code }) => code === request.networkTariff)
    : (serving[0] ?? held.find(({ annual }) => annual && isInBand(annual, request.yearlyKwh)));
  const prices = tariff && files.find((each) => each.tariffs.includes(tariff));
  if (!tariff?.charges || !prices) return "network-tariff";
  if (!request.amperes && tariff.charges.some(({ kind }) => kind === "network-breaker")) return "breaker";
  return { prices, code: tariff.code, charges: tariff.charges };
}
