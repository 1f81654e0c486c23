// The visitor's own figures as dated lines: one set of fields for the period's start, and one for each change of prices.

import { FIELD_OF, rateOn, vatFactor } from "../billing/lines.js";
import { isoOf, lengthOf, monthStart, splitBy, yearOf } from "../lib/days.js";
import { byId, fill, fromTemplate } from "../lib/dom.js";
import { dividedBy, isAbove, minus, plus, ratio, rounded, times, trimmed, ZERO } from "../lib/exact.js";
import { InputError, label, readDate, readNumber, readPricePerKwh, show, type, typed } from "../lib/form.js";
import { capitalized, inLanguage, t } from "../lib/words.js";

/** @import { Period } from "../lib/days.js" */
/** @import { Exact } from "../lib/exact.js" */
/** @import { DatedLine } from "../billing/lines.js" */
/** @import { Market, Request } from "../billing/types.js" */

/** @typedef {DatedLine & { field: string, stated: Exact }} TypedLine `stated` is the figure in the field. */
/** @typedef {{ period: Period, suffix: string }} Stretch The names of its fields end in `suffix`. */

export const OWN_PRICES = ["own-fee", "own-rate", "own-low", "own-aid"];
const NETWORK_PARTS = {
  gas: ["network-monthly", "network-kwh", "losses", "transport", "transport-monthly", "storage"],
  electricity: ["network-monthly", "network-kwh", "network-low", "losses"],
};
const KEY_OF = new Map(Object.entries(FIELD_OF).map(([key, field]) => [field, key]));
const MOST_CHANGES = 24;
const changes = byId("changes", HTMLElement);

const suffixes = () => [...changes.querySelectorAll("fieldset")].map(({ id }) => id.replace("change", ""));

/** @param {string} field */
const isMonthly = (field) => !!KEY_OF.get(field)?.endsWith("/month");

/** What each field beyond the supplier's prices is for, by its name. @param {Market} market @returns {Map<string, string>} */
export function partsIn({ commodity, national, charges }) {
  const parts = new Map(NETWORK_PARTS[commodity].map((name) => [name, t(`invoice.${commodity}.${name}`)]));
  for (const charge of [...national, ...charges]) parts.set(`charge-${charge.id}`, inLanguage(charge.name));
  return parts;
}

/** @param {Market} market */
const pricesIn = (market) => [...OWN_PRICES, ...partsIn(market).keys()];

/** Every field that goes into the address as it was typed. @param {Market} market */
export const typedFields = (market) => [
  ...pricesIn(market),
  "own-vat",
  "own-covers",
  ...suffixes().flatMap((suffix) => ["from", "use", "use-low", ...pricesIn(market)].map((name) => name + suffix)),
];

/** Makes the market's fields. Those that it shares with the last one keep what was typed. @param {Market} market */
export function offerParts(market) {
  const parts = partsIn(market);
  for (const suffix of ["", ...suffixes()]) {
    const names = [...parts.keys()].map((name) => name + suffix);
    const fields = names.map((name) => document.getElementById(`${name}-field`) ?? fromTemplate("part", name));
    fill(byId(`parts${suffix}`, HTMLElement), ...fields);
    for (const [name, part] of parts)
      label(name + suffix, `${capitalized(part)}, ${t(isMonthly(name) ? "unit.EUR/month" : "unit.EUR/kWh")}`);
  }
}

/** Leaves only the changes that an address has. @param {URLSearchParams} state @param {Market} market */
export function offerChanges(state, market) {
  const named = new Set([...state.keys()].flatMap((name) => /^from(-\d\d?)$/.exec(name)?.[1] ?? []));
  fill(changes, ...[...named].slice(0, MOST_CHANGES).map((suffix) => fromTemplate("change", suffix)));
  offerParts(market);
}

/** Adds a change, on the next 1 January if the period has one, and gives its suffix. @param {Period | null} period @param {Market} market */
export function addChange(period, market) {
  const last = suffixes().at(-1);
  const suffix = `-${1 - Number(last ?? -1)}`;
  const latest = (last && Number(typed(`from${last}`).slice(0, 4))) || yearOf(period?.first ?? 0);
  changes.append(fromTemplate("change", suffix));
  offerParts(market);
  const newYear = monthStart(latest + 1, 0);
  if (period && newYear <= period.last) type(`from${suffix}`, isoOf(newYear));
  return suffix;
}

/** A change with nothing typed in it yet is passed over. @param {Period} whole @returns {Stretch[]} */
function readStretches(whole) {
  const stretches = [{ period: { ...whole }, suffix: "" }];
  for (const suffix of suffixes()) {
    if (![...byId(`change${suffix}`, HTMLElement).querySelectorAll("input")].some(({ value }) => value)) continue;
    const [first, previous] = [readDate(`from${suffix}`), stretches.at(-1)?.period ?? whole];
    if (first <= previous.first || first > whole.last) throw new InputError(`from${suffix}`, "change-outside");
    previous.last = first - 1;
    stretches.push({ period: { first, last: whole.last }, suffix });
  }
  return stretches;
}

/** What is not typed for a stretch is shared among the others by days. @param {Stretch[]} stretches @param {string} name @param {Exact} whole */
function sharedOut(stretches, name, whole) {
  let [rest, days] = [whole, 0];
  const stated = stretches.map(({ period, suffix }) => {
    const kwh = suffix && whole.n ? readNumber(name + suffix, true) : null;
    if (kwh && isAbove(kwh, rest)) throw new InputError(name + suffix, "too-much-use");
    if (kwh) rest = minus(rest, kwh);
    else days += lengthOf(period);
    return kwh;
  });
  return stretches.map(({ period }, index) => stated[index] ?? times(rest, ratio(lengthOf(period), days)));
}

/** @param {string} field @param {Exact} stated @param {Period} days @param {Market} market @returns {TypedLine[]} */
function linesOf(field, stated, days, market) {
  const [kind = "", mark] = (KEY_OF.get(field) ?? field.replace("charge-", "")).split("/");
  const isGross = OWN_PRICES.includes(field) && !!typed("own-vat");
  const periods = isGross ? market.vat.map(({ period }) => period) : [];
  return splitBy(days, periods).map((period) => {
    const vat = isGross && rateOn(market.vat, period.first)?.value;
    const net = vat ? trimmed(rounded(dividedBy(stated, vatFactor(vat)), 7)) : stated;
    const price = kind === "aid" ? minus(ZERO, net) : net;
    return {
      field,
      stated,
      kind,
      band: mark === "NT" ? mark : "",
      per: mark === "month" ? mark : "kWh",
      period,
      price,
    };
  });
}

/** A price holds until another is typed for a later stretch. @param {Request} request @param {Market} market */
export function readLines({ period, kwh, lowKwh }, market) {
  const hasLow = lowKwh.n > 0n;
  const fields = pricesIn(market).filter((name) => hasLow || !name.endsWith("-low"));
  for (const suffix of ["", ...suffixes()]) {
    for (const name of pricesIn(market)) show(name + suffix, fields.includes(name));
    if (suffix) show(`use-low${suffix}`, hasLow);
    label(`own-rate${suffix}`, t(hasLow ? "own.high" : "own.rate"));
  }
  const stretches = readStretches(period);
  /** @type {TypedLine[]} */
  const lines = [];
  for (const field of fields) {
    /** @type {Exact | null} */
    let stated = null;
    for (const { period: days, suffix } of stretches) {
      stated = (isMonthly(field) ? readNumber(field + suffix) : readPricePerKwh(field + suffix)) ?? stated;
      if (stated) lines.push(...linesOf(field, stated, days, market));
    }
  }
  const [high, low] = [sharedOut(stretches, "use", minus(kwh, lowKwh)), sharedOut(stretches, "use-low", lowKwh)];
  const uses = stretches.map(({ period: days }, index) => {
    const lowShare = low[index] ?? ZERO;
    return { period: days, kwh: plus(high[index] ?? ZERO, lowShare), lowKwh: lowShare };
  });
  const isUseTyped = stretches.some(({ suffix }) => suffix && typed(`use${suffix}`));
  return { lines, uses, isUseTyped };
}
