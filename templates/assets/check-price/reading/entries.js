// Turns rows into the entries of the form: each with its figures, unit, days and kind.

import { monthsIn } from "../../billing/lines.js";
import { isoOf, lengthOf } from "../../lib/days.js";
import * as exact from "../../lib/exact.js";
import * as kinds from "./kinds.js";
import { multiplies, orderOf, usualOrder } from "./products.js";
import { areApart, best, figuresOf, folded, isMoney, longest, rangesIn } from "./tokens.js";

/** @import { Period } from "../../lib/days.js" */
/** @import { Exact } from "../../lib/exact.js" */
/** @import { Entry } from "../confirm.js" */
/** @import { Product } from "./products.js" */
/** @import { Phrase, Row } from "./rows.js" */
/** @import { Figure, Token } from "./tokens.js" */

/** @typedef {{ tokens: Token[], figures: Figure[], products: Product[], phrases: Phrase[], rows: Row[], period: Period | null, amperes: number[] }} Page */
/** @typedef {{ quantity?: Exact, price?: Exact, amount: Exact, unit: string, amperes?: number }} Working */
/** @typedef {{ entry: Entry, cents: bigint, row: Row, words: string, isSure: boolean, isProduct: boolean }} Found */

const { absolute, decimalText, isAbove, isEqual, minus, ratio, rounded, times, trimmed } = exact;

/** @param {Token[]} tokens @returns {Period | null} */
export function periodIn(tokens) {
  const days = tokens.flatMap((token) => token.days ?? []);
  return days.length > 1 ? { first: Math.min(...days), last: Math.max(...days) } : null;
}

/** As printed, or else as the figures suggest. @param {Figure} quantity @param {Figure} price @param {Figure} amount @param {Token[]} own @param {Token[]} tokens @param {string} words @param {Period | null} period */
function unitOf(quantity, price, amount, own, tokens, words, period) {
  const [count, rate] = [absolute(quantity.value), absolute(price.value)];
  if (amount.value.n && multiplies(count, rate, amount.value, 1n, 1000n)) return "kWh";
  if (amount.value.n && multiplies(count, rate, amount.value, 1000n)) return "MWh";
  const isDays = !!period && isEqual(count, ratio(lengthOf(period)));
  const next = tokens[quantity.last + 1];
  const printed = own.filter(({ unit }) => unit && (unit !== "day" || isDays));
  const unit = next?.type === "unit" && own.includes(next) ? next.unit : printed[0]?.unit;
  if (unit && !(unit === "other" && kinds.isFee(words))) return unit;
  const months = period ? monthsIn(period, "days-of-month") : ratio(0);
  const isMonths = isAbove(ratio(6, 100), absolute(minus(count, months)));
  if (isDays && !isAbove(rate, ratio(5)) && (kinds.isFee(words) || !isMonths)) return "day";
  if (kinds.isFee(words) || (isMonths && !isAbove(rate, ratio(50)))) return "month";
  if (!kinds.isTelling(words) || isEqual(count, ratio(1))) return "other";
  return isAbove(ratio(100), count) && (isAbove(rate, ratio(1)) || count.d >= 1000n) ? "MWh" : "kWh";
}

/** A fee whose months or amperes are not among its factors. @param {Figure[]} figures @param {Period | null} period @param {number[]} sizes @returns {Working | undefined} */
function impliedFee(figures, period, sizes) {
  const implied = ["days-of-month", "days-of-year"].flatMap((rule) => (period ? monthsIn(period, rule) : []));
  if (period) implied.push(ratio(lengthOf(period) * 12, 365));
  const printed = figures
    .map(({ value }) => value)
    .filter((value) => !isAbove(absolute(minus(value, implied[0] ?? value)), ratio(1)) && isAbove(value, ratio(1, 4)));
  const counts = [1, ...sizes].flatMap((amperes) =>
    (amperes > 1 ? [...printed, ...implied] : implied).map((months) => ({ amperes, months })),
  );
  for (const amount of figures.filter((each) => isMoney(each) && each.value.n)) {
    const prices = figures.filter((each) => each.value.d > 1n && areApart(each, amount));
    for (const { amperes, months } of counts) {
      const quantity = trimmed(rounded(months, 4));
      const count = times(quantity, ratio(amperes));
      const price = prices.find(({ value }) => value !== months && multiplies(count, value, amount.value));
      if (price) return { quantity, price: price.value, amount: amount.value, unit: "month", amperes };
    }
  }
}

/** The figures that stand where the other rows have theirs, though they do not multiply. @param {Figure[]} figures @param {Page} page */
function misprinted(figures, { tokens, products }) {
  const order = usualOrder(products);
  /** @param {Figure} a @param {Figure} b */
  const between = (a, b) =>
    tokens.slice(Math.min(a.last, b.last) + 1, Math.max(a.first, b.first)).filter(({ type }) => type === "number")
      .length;
  const model = products.find((each) => orderOf(each) === order && each.amount.value.n);
  /** @param {Figure} figure */
  const isKnown = ({ value }) => products.some(({ quantity }) => isEqual(quantity.value, value));
  /** @param {Figure} figure */
  const hasUnit = ({ last }) => tokens[last + 1]?.type === "unit" || tokens[last + 1]?.text === "A";
  const options = [];
  for (const quantity of figures) {
    for (const amount of figures.filter((each) => isMoney(each) && areApart(each, quantity))) {
      const prices = figures.filter((each) => each.value.d > 1n && areApart(each, quantity) && areApart(each, amount));
      options.push(...prices.map((price) => ({ quantity, price, amount })));
    }
  }
  const plausible = options.filter(
    (each) => orderOf(each) === order && (isKnown(each.quantity) || hasUnit(each.quantity) || !isMoney(each.quantity)),
  );
  return best(plausible, ({ quantity, price, amount }) => {
    const shift = Math.abs(between(price, amount) - (model ? between(model.price, model.amount) : 0));
    const drift = Math.abs(between(quantity, price) - (model ? between(model.quantity, model.price) : 0));
    const [product, stated] = [absolute(times(quantity.value, price.value)), absolute(amount.value)];
    const isClose = isAbove(times(product, ratio(2)), stated) && isAbove(times(stated, ratio(2)), product);
    const length = quantity.last - quantity.first + amount.last - amount.first;
    return (
      3 * Number(isKnown(quantity)) + 2 * Number(hasUnit(quantity)) + 2 * Number(isClose) + length - 2 * shift - drift
    );
  });
}

/** @param {Row} row @param {Token[]} own @param {Period | null} period @param {Page} page @returns {Working | undefined} */
function workingOf(row, own, period, page) {
  const words = row.phrase?.words ?? "";
  const [first = row.first, last = row.last] = row.around ?? [];
  /** @param {Figure} figure */
  const isOwn = ({ line }) => row.first <= line && line <= row.last;
  // Cells beyond the row may be its quantity or price, but an amount there is another row's.
  const figures = page.figures
    .filter((each) => isOwn(each) || (first <= each.line && each.line <= last && !isMoney(each)))
    .slice(0, 16);
  const mayBeFee = !row.product && kinds.isTelling(words) && !own.some(({ unit }) => unit?.endsWith("Wh"));
  const wholes = figures.filter(({ value }) => value.d === 1n && value.n > 9n).map(({ value }) => Number(value.n));
  const sizes = /istic|amper/.test(words) ? [...page.amperes, ...wholes] : page.amperes;
  const fee = mayBeFee && impliedFee(figures, period, sizes);
  if (fee) return fee;
  const three = row.product ?? (kinds.isSum(words) ? undefined : misprinted(figures, page));
  if (!three) {
    const amount = longest(figures).find(isMoney)?.value;
    return amount && { amount, unit: "other" };
  }
  const { quantity, price, amount } = three;
  const unit = unitOf(quantity, price, amount, own, page.tokens, words, period);
  const isInCents =
    !row.product &&
    multiplies(quantity.value, price.value, amount.value, 1n, 100n) &&
    page.tokens.some(({ text }) => /^cent/i.test(text));
  const euros = isInCents ? { ...price.value, d: price.value.d * 100n } : price.value;
  const working = { quantity: absolute(quantity.value), price: euros, amount: amount.value, unit };
  if (unit !== "month" && !/istic|amper/.test(words)) return working;
  // A breaker's quantity may be its amperes times its months.
  const months = period && trimmed(rounded(monthsIn(period, "days-of-month"), 4));
  const amperes = page.amperes.find(
    (each) => months && isAbove(ratio(each, 100), absolute(minus(times(months, ratio(each)), working.quantity))),
  );
  if (!amperes) return working;
  return {
    ...working,
    quantity: trimmed(rounded(exact.dividedBy(working.quantity, ratio(amperes)), 4)),
    unit: "month",
    amperes,
  };
}

/** A label may stand once for several rows that follow it with no word between them. @param {Row[]} rows @param {Phrase[]} phrases */
function withSharedLabels(rows, phrases) {
  /** @type {Row[]} */
  const shared = [];
  for (const row of rows) {
    // A free line's VAT and gross amount multiply out too.
    if (!row.phrase && row.product && !row.product.amount.value.n && isMoney(row.product.price)) continue;
    const { phrase, product } = shared.at(-1) ?? {};
    const isNext = phrase && product && !phrases.some(({ first }) => phrase.last < first && first <= row.last);
    shared.push(!row.phrase && isNext ? { ...row, phrase } : row);
  }
  return shared;
}

/** Every row that may be a line of the invoice. @param {Page} page @returns {Found[]} */
export function entriesOf(page) {
  const { tokens, phrases } = page;
  const rows = withSharedLabels(page.rows, phrases);
  /** @param {{ first: number, last: number }} lines */
  const tokensOn = ({ first, last }) => tokens.filter(({ line }) => first <= line && line <= last);
  /** @param {Phrase} phrase */
  const isHeading = (phrase) => !rows.some(({ first, last }) => first <= phrase.first && phrase.first <= last);
  const above = { group: "", commodity: "", period: page.period };
  /** @type {Found[]} */
  const found = [];
  for (const [index, row] of rows.entries()) {
    const from = rows[index - 1]?.last ?? -1;
    for (const heading of phrases.filter((each) => from < each.first && each.first < row.first && isHeading(each))) {
      above.group = kinds.groupOf(heading.words) ?? above.group;
      above.commodity = kinds.commodityIn(heading.words) || above.commodity;
    }
    const gap = tokensOn({ first: from + 1, last: row.first - 1 });
    above.period = headingPeriod(gap, page.period, row.product?.quantity.value) ?? above.period;
    const own = tokensOn(row);
    const period = ownPeriod(row, own) ?? above.period;
    row.phrase = labelOf(row, period, found.at(-1));
    const words = row.phrase?.words ?? "";
    const working = workingOf(row, own, period, page);
    if (!working) continue;
    above.group = kinds.groupOpenedBy(words) ?? above.group;
    found.push(described(row, working, own, { ...above, period }));
    // A group's sum may stand over its lines or under them.
    const isOverLines = !working.price && rows[index + 1]?.product && row.last + 1 === rows[index + 1]?.first;
    if (isOverLines) above.group = kinds.groupOf(words.replace(/ (spolu|celkom)/, "")) ?? above.group;
  }
  return found;
}

/**
 * A row goes on from the one above if it names only a time band, or has no label beside it and starts the next day.
 * @param {Row} row @param {Period | null} period @param {Found} [previous]
 */
function labelOf({ phrase, product }, period, previous) {
  const above = previous?.row.phrase;
  if (!above || !product) return phrase;
  if (phrase && /^[vn]t$/.test(phrase.words) && previous.entry.band) {
    const text = `${above.text.replace(/\b[VN]T\b/, "").trim()} ${phrase.text}`;
    return { ...phrase, text, words: folded(text) };
  }
  const isTelling = phrase && kinds.isTelling(phrase.words) && !kinds.isColumnHeading(phrase.words);
  const isLabelled = isTelling || (phrase && phrase.last >= product.first);
  return !isLabelled && period && previous.entry.through === isoOf(period.first - 1) ? above : phrase;
}

/** Of two stretches of days, the further one is a neighbour's. @param {Row} row @param {Token[]} own */
function ownPeriod({ product }, own) {
  const ranges = rangesIn(own).filter(({ isJoined }) => isJoined);
  if (!product || ranges.length < 2) return periodIn(own);
  return best(ranges, ({ start }) => -Math.abs((own[start]?.line ?? 0) - product.first))?.period;
}

/** The days named over the lines that follow. A meter's readings have dates too, but also figures. @param {Token[]} tokens @param {Period | null} whole @param {Exact} [quantity] */
function headingPeriod(tokens, whole, quantity) {
  const index = tokens.findLastIndex(({ days }) => days?.length);
  const range = rangesIn(tokens).find(({ end }) => end === index);
  const isInside = range && (!whole || (whole.first <= range.period.first && range.period.last <= whole.last));
  const beside = tokens.filter(
    ({ type, text, line }) => type === "number" && line === tokens[index]?.line && !/^(\d|20[23]\d)$/.test(text),
  );
  const hasFigures =
    beside.length > 1 || (tokens[index + 1]?.type === "number" && !tokens[index + 1]?.after.startsWith("."));
  // Readings head the lines only if they are for a part of the invoice's days, and give the first line's quantity.
  const isPart = whole && range && (whole.last < range.period.first || lengthOf(range.period) < lengthOf(whole) - 20);
  const following = figuresOf(tokens.slice(index + 1));
  if (hasFigures && !(isPart && following.some(({ value }) => quantity && isEqual(value, quantity)))) return null;
  return range && (range.isJoined || isInside) ? range.period : periodIn(tokens.slice(index, index + 1));
}

/** @param {Row} row @param {Working} working @param {Token[]} own @param {{ group: string, commodity: string, period: Period | null }} setting @returns {Found} */
function described(row, { quantity, price, amount, unit, amperes }, own, { group, commodity, period }) {
  const words = row.phrase?.words ?? "";
  const isMonthly = unit === "month" || unit === "day" || (unit === "other" && kinds.isFee(words));
  const { kind, isSure } = kinds.kindIn(words, group, isMonthly);
  const isNegative = amount.n < 0n || kinds.isDeduction(words);
  /** @param {Exact} value */
  const signed = (value) => (isNegative ? minus(exact.ZERO, absolute(value)) : absolute(value));
  const bands = folded(own.flatMap(({ type, text }) => (type === "band" ? text : [])).join(" "));
  const entry = {
    label: row.phrase?.text.slice(0, 90) ?? "",
    commodity: kinds.commodityIn(words) || commodity,
    kind,
    band: isMonthly ? "" : kinds.bandIn(`${words} ${bands}`),
    from: period ? isoOf(period.first) : "",
    through: period ? isoOf(period.last) : "",
    quantity: quantity ? decimalText(quantity) : "",
    unit,
    amperes: amperes && amperes > 1 ? String(amperes) : "",
    price: price ? decimalText(signed(price)) : "",
    amount: decimalText(rounded(signed(amount), 2)),
    sure: "",
  };
  return { entry, cents: exact.cents(signed(amount)), row, words, isSure, isProduct: !!row.product };
}
