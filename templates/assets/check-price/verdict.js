// Holds a price from a bill against its maximum, as `cenostrop check` would.

import { isAbove, minus, placesOf, plus, ratio, rounded, times } from "../lib/exact.js";

/** @import { Exact } from "../lib/exact.js" */

/** @typedef {{ price: Exact, unit: string, maximum: Exact, isOver: boolean, difference: Exact }} Verdict */

/**
 * A gross price is within if some net price within the maximum prints as it. So the maximum is
 * rounded as the price is, though never more coarsely than suppliers print.
 * @param {Exact} price @param {Exact} netMaximum In the price's unit. @param {string} unit
 * @param {Exact | null} vatPercent Null for a net price. @returns {Verdict}
 */
export function verdictOn(price, netMaximum, unit, vatPercent) {
  const printed = Math.max(placesOf(price), unit === "EUR/kWh" ? 4 : 2);
  const maximum = vatPercent
    ? rounded(times(netMaximum, times(plus(ratio(100), vatPercent), ratio(1, 100))), printed)
    : netMaximum;
  const isOver = isAbove(price, maximum);
  const difference = rounded(
    isOver ? minus(price, maximum) : minus(maximum, price),
    Math.max(placesOf(price), placesOf(maximum)),
  );
  return { price, unit, maximum, isOver, difference };
}

/** As the implausible-unit rule has it. @param {Exact} price @param {string} unit */
export function seemsInOtherUnit(price, unit) {
  const isSmall = isAbove(ratio(2), price);
  return unit === "EUR/kWh" ? !isSmall : unit === "EUR/MWh" && isSmall && price.n > 0n;
}
