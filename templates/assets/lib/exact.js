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

/** @param {Exact} a @param {Exact} b */
export const higher = (a, b) => (isAbove(a, b) ? a : b);

/** @param {bigint} whole */
export const magnitude = (whole) => (whole < 0n ? -whole : whole);

/** @param {Exact} value @returns {Exact} */
export const absolute = ({ n, d }) => ({ n: magnitude(n), d });

/** Halves go away from zero. @param {Exact} value @param {bigint} parts */
const inParts = ({ n, d }, parts) => (n * parts * 2n + (n < 0n ? -d : d)) / (d * 2n);

/** @param {Exact} value */
export const cents = (value) => inParts(value, 100n);

/** @param {Exact} value @param {number} places @returns {Exact} */
export function rounded(value, places) {
  const d = 10n ** BigInt(places);
  return { n: inParts(value, d), d };
}

/** @param {Exact} value Its denominator is a power of ten. */
export const placesOf = (value) => String(value.d).length - 1;

/** @param {Exact} value Its denominator is a power of ten. */
export function decimalText(value) {
  const places = placesOf(value);
  const digits = String(magnitude(value.n)).padStart(places + 1, "0");
  return (value.n < 0n ? "-" : "") + (places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits);
}

/** A comma and a point are both decimal marks, whatever the browser's language. @param {string} written */
export function numberIn(written) {
  const text = written.trim().replace(/\s+/g, " ").replace(/ ?€$/, "");
  const digits = /^\d{1,3}( \d{3})+([.,]\d*)?$/.test(text) ? text.replaceAll(" ", "") : text;
  return /^(\d{1,12}([.,]\d{0,24})?|[.,]\d{1,24})$/.test(digits) ? exact(digits.replace(",", ".")) : null;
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
