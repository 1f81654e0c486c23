// An invoice's confirmed lines as an address of the calculator.

import { FIELD_OF, monthsIn } from "../billing/lines.js";
import { includes, isoOf, lengthOf, periodOf, splitBy, yearOf } from "../lib/days.js";
import { absolute, cents, decimalText, dividedBy, plus, ratio, rounded, times, trimmed, ZERO } from "../lib/exact.js";
import { isNetwork } from "./charges.js";
import { spanOf } from "./judge.js";

/** @import { Period } from "../lib/days.js" */
/** @import { Exact } from "../lib/exact.js" */
/** @import { Line } from "./confirm.js" */
/** @import { Case } from "./judge.js" */

/** @param {Exact} value @param {number} places */
const written = (value, places) => decimalText(trimmed(rounded(value, places)));

/** The line's kWh on these days. @param {Line} line @param {Period} days */
const shareOf = (line, days) => times(line.quantity, ratio(lengthOf(days), lengthOf(line.period)));

/** The kWh of one band, or of all. @param {Line[]} lines @param {Period} days @param {(band: string) => boolean} isCounted */
const kwhIn = (lines, days, isCounted) =>
  lines
    .filter(
      ({ kind, per, band, period }) =>
        kind === "supply-energy" && per === "kWh" && isCounted(band) && includes(period, days.first),
    )
    .reduce((sum, line) => plus(sum, shareOf(line, days)), ZERO);

/** The fields that a line adds to. A charge of the supplier's own goes with its prices. @param {Line} line */
function fieldsOf({ kind, per, band }) {
  if (per === "month" || kind.endsWith("fee"))
    return [FIELD_OF[`${kind}/month`] ?? (/other|aid/.test(kind) ? "own-fee" : "network-monthly")];
  const own = kind === "other" ? "supply-energy" : kind;
  const [high = "", low] = [FIELD_OF[own], FIELD_OF[`${own}/NT`]];
  return !low || band === "VT" ? [high] : band ? [low] : [high, low];
}

/** The printed price, unless the line counts its months or kWh otherwise than the calculator will. @param {Line} line @param {Line[]} lines @param {Period[]} stretches */
function priceOf(line, lines, stretches) {
  const hasOwnField = line.band && fieldsOf({ ...line, band: "" }).length > 1;
  const quantity =
    line.per === "month" || line.kind.endsWith("fee")
      ? monthsIn(line.period, "days-of-month")
      : stretches
          .filter((days) => includes(line.period, days.first))
          .reduce(
            (sum, days) =>
              plus(
                sum,
                kwhIn(lines, days, (band) => !hasOwnField || (band === "NT") === (line.band === "NT")),
              ),
            ZERO,
          );
  if (line.misfit || !quantity.n || cents(times(line.price, quantity)) === line.net) return line.price;
  return dividedBy(ratio(line.net, 100), quantity);
}

/** @param {Case} held @param {Record<string, string>} known */
export function carried({ lines: all, market, tariff, aid }, known) {
  const lines = all.filter(({ kind, per }) => kind !== "other" || per !== "other");
  const span = spanOf(lines);
  const newYears = lines.map(({ period }) => periodOf([`${yearOf(period.last)}-01-01`]));
  const stretches = splitBy(span, [...lines.map(({ period }) => period), ...newYears]);
  const hasLow = lines.some(({ kind, band }) => kind === "supply-energy" && band === "NT");
  /** @param {string} name */
  const isNeeded = (name) =>
    name.endsWith("-low") ? hasLow : name === "own-aid" ? lines.some(({ kind }) => kind === "aid") : true;
  const state = new URLSearchParams({
    commodity: market.commodity,
    ...known,
    tariff,
    aid: aid ? "1" : "",
    from: isoOf(span.first),
    through: isoOf(span.last),
  });
  const absent = market.commodity === "gas" ? /charge|losses|transport-monthly/ : /excise|transport|storage/;
  let [kwh, lowKwh] = [ZERO, ZERO];
  for (const [index, days] of stretches.entries()) {
    const [high, low] = [kwhIn(lines, days, (band) => band !== "NT"), kwhIn(lines, days, (band) => band === "NT")];
    [kwh, lowKwh] = [plus(kwh, plus(high, low)), plus(lowKwh, low)];
    // The invoice is whole, so a part that it lacks costs nothing.
    const usual = Object.values(FIELD_OF).filter(
      (name) => name.startsWith("own") || (lines.some(isNetwork) && !absent.test(name)),
    );
    const prices = new Map(usual.map((name) => [name, ZERO]));
    for (const line of lines.filter(({ period }) => includes(period, days.first))) {
      for (const name of fieldsOf(line))
        prices.set(name, plus(prices.get(name) ?? ZERO, priceOf(line, lines, stretches)));
    }
    const fields = [...prices]
      .filter(([name]) => isNeeded(name))
      .map(([name, price]) => [name, written(absolute(price), 8)]);
    if (index)
      fields.push(["from", isoOf(days.first)], ["use", written(high, 2)], ["use-low", low.n ? written(low, 2) : ""]);
    for (const [name, value = ""] of fields) state.set(index ? `${name}-${index + 1}` : `${name}`, value);
  }
  state.set("kwh", written(kwh, 2));
  if (lowKwh.n) state.set("low-kwh", written(lowKwh, 2));
  return new URLSearchParams([...state].filter(([name, value]) => value || name === "advance"));
}
