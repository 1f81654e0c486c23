// An invoice confirms itself: on each line quantity × price is the amount, and the lines give the total.

import { monthsIn, rateOn, vatFactor } from "../billing/lines.js";
import { dateOf, lengthOf, readDay } from "../lib/days.js";
import * as exact from "../lib/exact.js";

/** @import { Period } from "../lib/days.js" */
/** @import { Exact } from "../lib/exact.js" */
/** @import { DatedLine } from "../billing/lines.js" */
/** @import { Rate } from "../billing/types.js" */

/**
 * A line as it was read or typed. `sure` is set once the visitor has said that it is printed so.
 * @typedef {Record<"label" | "commodity" | "kind" | "band" | "from" | "through" | "quantity" | "unit" | "amperes" | "price" | "amount" | "sure", string>} Entry
 */

/** @typedef {Record<"from" | "through" | "net" | "vat" | "total" | "sure", string> & { entries: Entry[] }} Draft */

/**
 * @typedef {object} Figures Amounts are in cents.
 * @property {Entry} entry
 * @property {string} commodity
 * @property {Exact} quantity In kWh or months.
 * @property {Exact} printed The price as the invoice has it, in `unit`.
 * @property {string} unit
 * @property {Exact} factor Turns a net price for a kWh or a month into the printed one's terms.
 * @property {Exact} tax 1, unless the printed price includes VAT.
 * @property {bigint} amount As printed.
 * @property {bigint} net
 * @property {bigint} due What the amount should be.
 * @property {"" | "unfinished" | "days" | "unit" | "product" | "count"} misfit
 */

/** @typedef {DatedLine & Figures} Line */
/** @typedef {ReturnType<typeof confirm>} Confirmed */

const { absolute, cents, dividedBy, higher, isAbove, magnitude, minus, plus, ratio, times, ZERO } = exact;
const ONE = ratio(1);
/** No line of a bill costs so much for a kWh. */
const DEAREST_KWH = ratio(2);
const ROUNDING_CENTS = 2n;

/** @param {string} text */
function signedIn(text) {
  const value = exact.numberIn(text.replace(/^\s*[-−–]/, ""));
  return value && /^\s*[-−–]/.test(text) ? minus(ZERO, value) : value;
}

/** @param {bigint} a @param {bigint} b */
export const agree = (a, b, slack = ROUNDING_CENTS) => magnitude(a - b) <= slack;

/** @template Item @param {Item[]} items @param {(item: Item) => bigint} amountOf */
export const sumOf = (items, amountOf) => items.reduce((sum, item) => sum + amountOf(item), 0n);

/** By whichever rule for part months gives more. @param {Period} period */
const monthsOf = (period) => higher(monthsIn(period, "days-of-month"), monthsIn(period, "days-of-year"));

/** @param {Period} period */
function monthsTouched({ first, last }) {
  const [from, to] = [dateOf(first), dateOf(last)];
  return (to.getUTCFullYear() - from.getUTCFullYear()) * 12 + to.getUTCMonth() - from.getUTCMonth() + 1;
}

/** Each unit that the price may be in, with how many of them a kWh or month is, and the quantity in kWh or months. @param {string} unit @param {Exact} count @param {Period} period @param {Exact | null} amperes */
function readingsOf(unit, count, period, amperes) {
  if (unit.endsWith("Wh")) {
    const quantity = unit === "MWh" ? times(count, ratio(1000)) : count;
    const perKwh = { unit: "EUR/kWh", size: ONE, quantity };
    const perMwh = { unit: "EUR/MWh", size: ratio(1000), quantity };
    return unit === "MWh" ? [perMwh, perKwh] : [perKwh, perMwh];
  }
  if (unit === "other") return [{ unit: "EUR", size: ONE, quantity: count }];
  const each = dividedBy(ONE, amperes ?? ONE);
  const monthly = { unit: amperes ? "EUR/A/month" : "EUR/month", size: each };
  if (unit === "month") return [{ ...monthly, quantity: count }];
  const days = ratio(lengthOf(period));
  const monthsInDay = [monthsIn(period, "days-of-month"), monthsIn(period, "days-of-year")].map((months) =>
    dividedBy(months, days),
  );
  const longest = [...monthsInDay, ratio(12, 365)].reduce(higher);
  return [
    { unit: "EUR/day", size: times(longest, each), quantity: times(count, longest) },
    ...monthsInDay.map((share) => ({ ...monthly, quantity: times(count, share) })),
  ];
}

/** A cent, and what a rounded factor hides: all of it where prices are seldom exact, and else up to five cents. @param {Exact} count @param {Exact} price @param {Exact} product @param {boolean} isDerived */
function slackOf(count, price, product, isDerived) {
  /** @param {Exact} factor */
  const hidden = ({ n, d }) => (d > 10n && n ? dividedBy(absolute(product), ratio(2n * magnitude(n))) : ZERO);
  const rounding = plus(hidden(price), exact.lower(hidden(count), ratio(5, 100)));
  return plus(ratio(1, 100), isDerived ? rounding : exact.lower(rounding, ratio(5, 100)));
}

/** @param {Entry} entry @param {Period | null} whole @param {(commodity: string, period: Period) => Exact | null} taxOn Null for net prices. @returns {Line} */
function lineOf(entry, whole, taxOn) {
  const { kind, band, commodity } = entry;
  const [first, last] = [
    entry.from ? readDay(entry.from) : whole?.first,
    entry.through ? readDay(entry.through) : whole?.last,
  ];
  const hasDays = !!first && !!last && first <= last && last - first < 1500;
  const period = hasDays ? { first, last } : { first: 0, last: 0 };
  const [count, stated, sum] = [exact.numberIn(entry.quantity), signedIn(entry.price), signedIn(entry.amount)];
  const isLump = !entry.quantity.trim() && !entry.price.trim();
  const amperes = entry.unit === "month" || entry.unit === "day" ? exact.numberIn(entry.amperes) : null;
  const isDeduction = kind === "aid" || (sum?.n ?? 0n) < 0n;
  /** @param {Exact | null} value */
  const signed = (value) => (isDeduction ? minus(ZERO, absolute(value ?? ZERO)) : (value ?? ZERO));
  const [amount, printed] = [cents(signed(sum)), signed(isLump ? sum : stated)];
  const gross = taxOn(commodity, period);

  const units = readingsOf(isLump ? "other" : entry.unit, count ?? ONE, period, amperes?.n ? amperes : null);
  // Beside an amount with VAT, the price may have it or not.
  const readings = [gross ?? ONE, ONE].flatMap((tax) =>
    units.map((each) => {
      const product = dividedBy(times(times(each.quantity, printed), gross ?? ONE), times(each.size, tax));
      const error = absolute(minus(product, ratio(amount, 100)));
      // Ten times too much is nearer than a hundred times too little.
      const smaller = exact.lower(absolute(product), ratio(magnitude(amount), 100));
      return { ...each, tax, product, error, distance: smaller.n ? dividedBy(error, smaller) : error };
    }),
  );
  const { unit, size, quantity, tax, product, error } = readings.reduce((a, b) =>
    isAbove(a.distance, b.distance) ? b : a,
  );
  const per = unit.endsWith("Wh") ? "kWh" : unit === "EUR" ? "other" : "month";
  const [factor, net] = [times(size, tax), cents(dividedBy(ratio(amount, 100), gross ?? ONE))];
  /** @type {Line} */
  const line = {
    entry,
    commodity,
    kind,
    band,
    period,
    per,
    quantity,
    printed,
    unit,
    factor,
    tax,
    amount,
    net,
    price: dividedBy(printed, factor),
    due: amount,
    misfit: "",
  };

  if (!sum || (!isLump && (!count || !stated))) return { ...line, misfit: "unfinished" };
  if (!hasDays) return { ...line, misfit: "days" };
  // An invoice may show the rate of a tax from which the customer is exempt.
  if (kind === "excise" && !amount) return line;
  if (!isAbove(slackOf(count ?? ONE, printed, product, !!gross || unit === "EUR/day"), error))
    return { ...line, misfit: "product", due: cents(product) };
  return withMeasures(line);
}

/** Swapped figures multiply as well as the right ones, so each must also be of a size that can be. @param {Line} line @returns {Line} */
function withMeasures(line) {
  const { kind, per, price, quantity, period } = line;
  if (!price.n) return line;
  const suited = kind.endsWith("-fee") ? "month" : /^(transport|storage|aid|other)$/.test(kind) ? per : "kWh";
  if ((per !== "other" && per !== suited) || (per === "kWh" && isAbove(absolute(price), DEAREST_KWH)))
    return { ...line, misfit: "unit" };
  if (per !== "month" || kind === "other" || !isAbove(quantity, ratio(monthsTouched(period) * 100 + 10, 100)))
    return line;
  return {
    ...line,
    misfit: "count",
    due: cents(times(ratio(line.amount, 100), dividedBy(monthsOf(period), quantity))),
  };
}

/** The VAT on these lines at the rates of their own days, or of one day. Null where a rate is unknown. @param {Line[]} lines @param {Record<string, Rate[]>} rates @param {number} [day] */
export function vatOn(lines, rates, day) {
  let vat = ZERO;
  for (const { commodity, period, net } of lines) {
    const percent = rateOn(rates[commodity] ?? [], day ?? period.last)?.value;
    if (!percent) return null;
    vat = plus(vat, times(ratio(net, 10_000), percent));
  }
  return cents(vat);
}

/** @param {Entry} entry */
export const isBlank = ({ price, amount }) => !`${price}${amount}`.trim();

/** Whether the visitor's word can settle it, as a mistake of the invoice's own. @param {string} misfit */
export const mayBePrinted = (misfit) => ["product", "count", "sum", "addition"].includes(misfit);

/** @param {Draft} draft @param {Record<string, Rate[]>} rates Of VAT, by commodity. */
export function confirm(draft, rates) {
  const [first, last] = [readDay(draft.from), readDay(draft.through)];
  const whole = first && last ? { first, last } : null;
  const [statedNet, vat, statedTotal] = [draft.net, draft.vat, draft.total]
    .map(signedIn)
    .map((each) => each && cents(each));
  const hasVat = typeof vat === "bigint";
  const total = statedTotal ?? (statedNet && hasVat ? statedNet + vat : null);
  const net = statedNet ?? (total && hasVat ? total - vat : null);
  const entries = draft.entries.filter((entry) => !isBlank(entry));
  const asNet = entries.map((entry) => lineOf(entry, whole, () => null));
  const sum = sumOf(asNet, (line) => line.amount);

  // The lines include VAT if they come nearer to the total than to the net sum.
  const isGross =
    !!total &&
    magnitude(sum - total) < magnitude(sum - (net ?? (total * 5n) / 6n)) &&
    magnitude(sum - total) * 20n < total;
  const ownPercent = total && net && [19n, 20n, 23n].find((percent) => agree((net * percent) / 100n, total - net, 5n));
  /** @param {string} commodity @param {Period} period */
  const taxOn = (commodity, { last }) =>
    vatFactor(ownPercent ? ratio(ownPercent) : (rateOn(rates[commodity] ?? [], last)?.value ?? ZERO));
  const lines = isGross ? entries.map((entry) => lineOf(entry, whole, taxOn)) : asNet;
  const dueVat = vatOn(lines, rates);
  const slack = ROUNDING_CENTS + BigInt(lines.length >> 1);

  const sums = { sum, net, vat: vat ?? (total && net ? total - net : null), total, isGross, dueVat, slack };
  const misfit = totalsMisfit(sums, hasVat, statedTotal !== null);
  const isSettled = (/** @type {string} */ each, /** @type {string} */ sure) => !each || (!!sure && mayBePrinted(each));
  const open = lines.filter((line) => !isSettled(line.misfit, line.entry.sure));
  const areTotalsOpen = !isSettled(misfit, draft.sure);
  return {
    lines,
    open,
    totals: { ...sums, misfit },
    areTotalsOpen,
    isWhole: lines.length > 0 && !open.length && !areTotalsOpen,
  };
}

/**
 * A wrong VAT can be told from a slip only where both the VAT and the total are given.
 * @param {{ sum: bigint, net: bigint | null, vat: bigint | null, total: bigint | null, isGross: boolean, dueVat: bigint | null, slack: bigint }} sums @param {boolean} hasVat @param {boolean} hasTotal
 */
function totalsMisfit({ sum, net, vat, total, isGross, dueVat, slack }, hasVat, hasTotal) {
  if (total === null) return "no-total";
  const aim = isGross ? total : net;
  if (aim !== null && !agree(sum, aim)) return "sum";
  if (hasVat && hasTotal) return agree((net ?? 0n) + (vat ?? 0n), total) ? "" : "addition";
  const isExplained = dueVat !== null && agree((net ?? sum) + dueVat, total, slack);
  return isExplained ? "" : hasTotal ? "no-vat" : "no-total";
}
