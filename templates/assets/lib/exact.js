// Exact fractions of BigInts. Money never passes through a Number.

/** @typedef {{ n: bigint, d: bigint }} Exact The denominator is positive. */

/** @type {Exact} */
export const ZERO = { n: 0n, d: 1n };

/** @param {string} text Digits with at most one point. @returns {Exact} */
export function exact(text) {
  const [whole = "", decimals = ""] = text.split(".");
  return { n: BigInt(whole + decimals), d: 10n ** BigInt(decimals.length) };
}

/** @param {number | bigint} n @param {number | bigint} [d] @returns {Exact} */
export const ratio = (n, d = 1n) => ({ n: BigInt(n), d: BigInt(d) });

/** @param {Exact} a @param {Exact} b @returns {Exact} */
export const plus = (a, b) => (a.d === b.d ? { n: a.n + b.n, d: a.d } : { n: a.n * b.d + b.n * a.d, d: a.d * b.d });

/** @param {Exact} a @param {Exact} b */
export const minus = (a, b) => plus(a, { n: -b.n, d: b.d });

/** @param {Exact} a @param {Exact} b @returns {Exact} */
export const times = (a, b) => ({ n: a.n * b.n, d: a.d * b.d });

/** @param {Exact} a @param {Exact} b Not zero. @returns {Exact} */
export const dividedBy = (a, b) => (b.n < 0n ? { n: -a.n * b.d, d: -b.n * a.d } : { n: a.n * b.d, d: b.n * a.d });

/** @param {Exact} a @param {Exact} b */
export const isAbove = (a, b) => a.n * b.d > b.n * a.d;

/** @param {Exact} a @param {Exact} b */
export const isEqual = (a, b) => a.n * b.d === b.n * a.d;

/** @param {Exact} a @param {Exact} b */
export const lower = (a, b) => (isAbove(a, b) ? b : a);

/** Rounds half up. @param {Exact} value Not negative. */
export const cents = (value) => (value.n * 200n + value.d) / (value.d * 2n);

/** Rounds half up. @param {Exact} value Not negative. @param {number} places @returns {Exact} */
export function rounded(value, places) {
  const d = 10n ** BigInt(places);
  return { n: (value.n * d * 2n + value.d) / (value.d * 2n), d };
}

/** @param {Exact} value Its denominator is a power of ten. */
export const placesOf = (value) => String(value.d).length - 1;

/** @param {Exact} value Not negative; its denominator is a power of ten. */
export function decimalText(value) {
  const places = placesOf(value);
  const digits = String(value.n).padStart(places + 1, "0");
  return places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits;
}

/** The same decimal without trailing zeros. @param {Exact} value @returns {Exact} */
export function trimmed(value) {
  let { n, d } = value;
  while (d > 1n && n % 10n === 0n) [n, d] = [n / 10n, d / 10n];
  return { n, d };
}

/** A price of energy in another unit. @param {Exact} price @param {string} unit @param {string} to */
export function converted(price, unit, to) {
  if (unit === to) return price;
  if (to === "EUR/kWh") return { n: price.n, d: price.d * 1000n };
  return price.d >= 1000n ? { n: price.n, d: price.d / 1000n } : { n: (price.n * 1000n) / price.d, d: 1n };
}
