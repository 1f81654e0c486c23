// Finds an invoice's lines by their arithmetic: three figures near each other, of which two multiply to the third.

import { isEqual, magnitude } from "../../lib/exact.js";
import { areApart, best, isMoney } from "./tokens.js";

/** @import { Exact } from "../../lib/exact.js" */
/** @import { Figure, Token } from "./tokens.js" */

/** @typedef {{ quantity: Figure, price: Figure, amount: Figure, first: number, last: number, score: number, straddles: boolean }} Product On lines `first` to `last`. It `straddles` if words part its figures there. */

const FIGURES_AROUND = 12;
const MOST_LINES = 12;
/** Text in which so many figures multiply is no invoice. */
const MOST_CANDIDATES = 2000;

/** To a cent, or to five where a factor is printed rounded. @param {Exact} x @param {Exact} y @param {Exact} amount */
export function multiplies(x, y, amount, by = 1n, over = 1n) {
  if (!amount.n) return !x.n || !y.n;
  const [product, d] = [magnitude(x.n * y.n) * by, x.d * y.d * over];
  const cents = (magnitude(amount.n) * 100n) / amount.d;
  const error = magnitude(product * 100n - cents * d);
  if (error < d) return cents > 2n || error * 2n <= d;
  const rounding = ((x.d > 10n ? magnitude(y.n) : 0n) + (y.d > 10n ? magnitude(x.n) : 0n)) * by * 50n;
  return error < 5n * d && error < rounding && error * 200n < cents * d;
}

/** Also kWh at a price for a MWh, and the reverse. @param {Exact} x @param {Exact} y @param {Exact} amount */
export const fits = (x, y, amount) =>
  multiplies(x, y, amount) ||
  ([x, y].some(({ n, d }) => d <= 100n && n > 9n * d) && x.d * y.d > 1n && multiplies(x, y, amount, 1n, 1000n)) ||
  (x.d * y.d >= 1_000_000n && multiplies(x, y, amount, 1000n));

/** The order of the columns, such as "qpa". @param {{ quantity: Figure, price: Figure, amount: Figure }} product */
export const orderOf = ({ quantity, price, amount }) =>
  Object.entries({ q: quantity, p: price, a: amount })
    .sort(([, a], [, b]) => a.first - b.first)
    .map(([role]) => role)
    .join("");

/** @param {Product[]} products */
export function usualOrder(products) {
  const orders = products.map(orderOf);
  return best(orders, (order) => orders.filter((each) => each === order).length) ?? "qpa";
}

/** How much a factor looks like a quantity, and not like a price. @param {Figure} figure @param {Token[]} tokens */
function quantityScore({ value, last }, tokens) {
  const next = tokens[last + 1];
  const byUnit = next?.type === "unit" ? 2 : next?.type === "rate" || /^ ?€/.test(next?.before ?? "") ? -3 : 0;
  const byPlaces = value.d === 1n ? 4 : value.d === 1000n ? 2 : value.d > 1000n ? -1 : 0;
  return byUnit + byPlaces - (value.n > 0n ? 0 : 2);
}

/** At 20 %, five times a line's VAT is its net amount, and six times its gross one. @param {Figure} factor @param {Figure} amount @param {Figure[]} near */
function isTaxOf(factor, amount, near) {
  if (!isMoney(factor) || !isMoney(amount) || !factor.value.n) return false;
  const [tax, whole] = [factor.value.n, amount.value.n];
  const isNet = amount.first < factor.first;
  return near.some(
    (other) =>
      isMoney(other) &&
      (isNet
        ? other.first > factor.first && other.value.n === whole + tax
        : other.first < factor.first && other.value.n === whole - tax && whole > 5n * tax),
  );
}

/** Every three that fit, with the earlier factor as the quantity. @param {Figure[]} figures @param {Token[]} tokens */
function candidates(figures, tokens) {
  /** @type {Product[]} */
  const found = [];
  for (const [index, amount] of figures.entries()) {
    if (found.length > MOST_CANDIDATES) return [];
    if (amount.value.d > 100n || tokens[amount.last + 1]?.type === "rate") continue;
    const reach = isMoney(amount) ? MOST_LINES : 0;
    const near = figures
      .slice(Math.max(0, index - FIGURES_AROUND), index + FIGURES_AROUND + 1)
      .filter((each) => areApart(each, amount) && Math.abs(each.line - amount.line) <= reach);
    for (const [position, quantity] of near.entries()) {
      for (const price of near.slice(position + 1)) {
        if (!areApart(quantity, price) || !fits(quantity.value, price.value, amount.value)) continue;
        const isBare =
          quantity.value.d * price.value.d === 1n || !multiplies(quantity.value, price.value, amount.value);
        if (!isMoney(amount) && isBare) continue;
        if ([quantity, price].some((factor) => isTaxOf(factor, amount, near))) continue;
        found.push(scored(quantity, price, amount, tokens));
      }
    }
  }
  return found.filter(({ score }) => score > 0);
}

/** Whole numbers that stand close together are best. @param {Figure} quantity @param {Figure} price @param {Figure} amount @param {Token[]} tokens */
function scored(quantity, price, amount, tokens) {
  const three = [quantity, price, amount];
  const [from, to] = [Math.min(quantity.first, amount.first), Math.max(price.last, amount.last)];
  const [first, last] = [Math.min(quantity.line, amount.line), Math.max(price.line, amount.line)];
  const between = tokens.slice(from, to + 1).filter(({ type }) => type === "number").length;
  const own = three.reduce((sum, each) => sum + each.last - each.first + 1, 0);
  const likeness = Math.max(quantityScore(quantity, tokens), quantityScore(price, tokens));
  // Zero times anything is zero, and a figure that is printed twice is once itself.
  const isTrivial = !amount.value.n || [quantity, price].some(({ value }) => magnitude(value.n) === value.d);
  const spread = (last > first ? (isTrivial ? 30 : 20) : 0) + last - first + 2 * (between - own);
  const score = (isMoney(amount) ? 50 : 20) + 2 * own + likeness - spread;
  const straddles = last > first && tokens.slice(from, to).some(({ type, text }) => type === "word" && text.length > 3);
  return { quantity, price, amount, first, last, score, straddles };
}

/** The products that share no line and score most together. @param {Product[]} products @param {(product: Product) => number} bonus */
function apart(products, bonus) {
  /** The best choice so far, after each product. */
  const choices = [{ last: -1, total: 0, chosen: /** @type {Product[]} */ ([]) }];
  for (const product of [...products].sort((a, b) => a.last - b.last)) {
    const earlier = choices.findLast(({ last }) => last < product.first);
    const total = (earlier?.total ?? 0) + product.score + bonus(product);
    if (total > (choices.at(-1)?.total ?? 0))
      choices.push({ last: product.last, total, chosen: [...(earlier?.chosen ?? []), product] });
  }
  return choices.at(-1)?.chosen ?? [];
}

/** @param {Figure[]} figures @param {Token[]} tokens @returns {Product[]} In the order of the text. */
export function productsIn(figures, tokens) {
  const all = candidates(figures, tokens);
  /** A line may print its price and amount with VAT as well, or the VAT alone. @param {Product} product */
  const isGrossTwin = ({ quantity, price, amount }) =>
    all.some((other) => {
      const [own, net] = [magnitude(amount.value.n), magnitude(other.amount.value.n)];
      const sharesFactor = [other.quantity, other.price].some((each) => each === quantity || each === price);
      const isNear = Math.abs(other.amount.first - amount.first) < 7;
      return sharesFactor && isNear && own * 100n > net * 117n && own * 100n < net * 125n;
    });
  for (const product of all.filter(isGrossTwin)) product.score -= 15;
  // A second choice prefers what the first found to be usual.
  const proven = apart(all, () => 0).filter(({ amount }) => amount.value.n);
  const usual = usualOrder(proven);
  const mayStraddle = proven.filter(({ straddles }) => straddles).length * 3 > proven.length;
  /** @param {Figure} figure */
  const isRepeated = (figure) =>
    proven.some((each) => [each.quantity, each.price].some((it) => it !== figure && isEqual(it.value, figure.value)));
  /** A meter's m³ times the calorific value are the kWh that the lines charge for. @param {Product} product */
  const isConversion = ({ amount }) =>
    !isMoney(amount) &&
    amount.value.n > 366n &&
    proven.some((each) => [each.quantity, each.price].some(({ value }) => value.n === amount.value.n));
  const chosen = apart(all, (product) => {
    if (isConversion(product)) return -product.score;
    const isWrapped = product.last - product.first < 3 && orderOf(product) === usual;
    if (product.straddles && !mayStraddle && !isWrapped) return -product.score;
    return (orderOf(product) === usual ? 12 : 0) + (isRepeated(product.quantity) || isRepeated(product.price) ? 10 : 0);
  });

  // The columns are the same all down a table, so the clear lines decide for the unclear ones.
  /** @param {Product} product */
  const lead = ({ quantity, price }) => quantityScore(quantity, tokens) - quantityScore(price, tokens);
  const usualLead = chosen.reduce((sum, each) => sum + lead(each), 0) / chosen.length;
  /** @param {Product} product */
  const isSwapped = (product) => lead(product) + (Math.abs(lead(product)) < 5 ? 1.5 * usualLead : 0) < 0;
  return chosen.map((each) => (isSwapped(each) ? { ...each, quantity: each.price, price: each.quantity } : each));
}
