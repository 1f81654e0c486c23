// An invoice's text as dates, numbers, units and words, each with its line.

import { monthStart, readDay } from "../../lib/days.js";
import { exact } from "../../lib/exact.js";

/** @import { Exact } from "../../lib/exact.js" */

/**
 * @typedef {object} Token
 * @property {"date" | "breaker" | "percent" | "rate" | "number" | "unit" | "band" | "word"} type
 * @property {string} text
 * @property {number} line
 * @property {string} before What parts it from the token before.
 * @property {string} after The same for the next token, up to and with the line's end.
 * @property {string} [unit] A quantity's unit, or what a rate is for.
 * @property {number[]} [days] A date's day, or a month's first and last.
 */

/** @typedef {{ value: Exact, first: number, last: number, line: number }} Figure Tokens that may be one number. */

/** Without accents or capitals. @param {string} text */
export const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

const MONTHS = "janu febru mar apr m[aá]j j[uú]n j[uú]l august septemb okt novemb decemb".split(" ");
const MONTH = `(?:${MONTHS.join("|")})\\p{L}{0,4}`;
const BEFORE_DASH = String.raw`(?=\s?(?:[-–—]|až|do))`;
const PATTERNS = {
  date: [
    String.raw`\d{4}-\d\d-\d\d`,
    String.raw`[01]\d(?= ?[-–] ?[01]\d/20\d\d)`, // 03-12/2023
    String.raw`\d\d?[./-]\s?\d\d?[./-]\s?[12]\d{3}(?!,?\d)`, // 1. 5. 2023
    String.raw`\d\d?\.\d\d?\.\d\d(?!,?\d)`, // 01.05.23
    String.raw`\d\d?\. ?\d\d?\.${BEFORE_DASH}`, // 1. 5. – …
    String.raw`(?:\d\d?\.\s?)?${MONTH}(?:\s20\d\d(?!,?\d)|${BEFORE_DASH})`, // 1. mája 2023, máj 2023
    String.raw`\d\d?/20\d\d(?![\d/])`, // 05/2023
  ].join("|"),
  breaker: String.raw`[13] ?[x×] ?\d{2,3} ?A(?!\p{L})|[13][x×]\d{2,3}(?![\d.,])`,
  percent: String.raw`\d+(?:[.,]\d+)? ?%`,
  rate: String.raw`(?:€|eur)(?: ?/\s?| za )[\p{L}\d³/]+`,
  band: String.raw`(?:[VNJ]T|1T)(?![\p{L}\d])`,
  number: String.raw`(?:(?<![\p{L}\d])[-–](?!\d\d?\. ?\d\d?\.)|− ?)?\d+(?:[.,]\d+)*(?:-(?=\s|$))?`,
  word: String.raw`\p{L}[\p{L}\d³]*`,
};
const TYPES = /** @type {Token["type"][]} */ (Object.keys(PATTERNS));
const TOKEN = new RegExp(`(${Object.values(PATTERNS).join(")|(")})`, "giu");
const UNITS = Object.entries({
  kWh: /^kwh$/,
  MWh: /^mwh$/,
  month: /^(mes|mesiac|mesiace|mesiacov|months?)$/,
  day: /^(den|dni|dna|days?)$/,
  other: /^(ks|kus|m3|m³)$/,
});

/** @param {string} word */
const unitOf = (word) => UNITS.find(([, pattern]) => pattern.test(folded(word)))?.[0];

/** @param {string} text @returns {Token[]} */
export function tokensOf(text) {
  /** @type {Token[]} */
  const tokens = [];
  let [line, start, end] = [0, 0, 0];
  for (const match of text.matchAll(TOKEN)) {
    const [written, ...groups] = match;
    line += text.slice(start, match.index).split("\n").length - 1;
    const type = TYPES[groups.findIndex(Boolean)] ?? "word";
    const unit = type === "rate" || type === "word" ? unitOf(written.split(/[/\s]/).at(-1) ?? "") : undefined;
    const before = text.slice(end, match.index);
    [start, end] = [match.index, match.index + written.length];
    const after = /^[^\p{L}\d\n]*\n?/u.exec(text.slice(end, end + 8))?.[0] ?? "";
    tokens.push({ type: type === "word" && unit ? "unit" : type, text: written, line, before, after, unit });
  }
  // A range may give its year once, at its end.
  let year = 0;
  for (const token of tokens.filter(({ type }) => type === "date").reverse()) {
    [token.days, year] = daysOf(token.text, year);
  }
  return tokens;
}

/** @param {string} text @param {number} laterYear @returns {[number[], number]} */
function daysOf(text, laterYear) {
  const parts = (text.match(/\d+|\p{L}+/gu) ?? []).map(
    (part) => Number(part) || 1 + MONTHS.findIndex((month) => new RegExp(`^${month}`, "iu").test(part)),
  );
  if (/^\d{4}/.test(text)) parts.reverse();
  const stated = parts.length === 3 || /\d{4}/.test(text) ? (parts.pop() ?? 0) : laterYear;
  const year = stated < 100 ? 2000 + stated : stated;
  const [month = 0, day] = parts.reverse();
  const first = readDay([year, month, day ?? 1].map((part) => String(part).padStart(2, "0")).join("-"));
  return [first === null ? [] : day ? [first] : [first, monthStart(year, month) - 1], year];
}

/**
 * Each two dates that are a stretch of days. Two that merely follow each other may be the days of issue and of payment.
 * @param {Token[]} tokens
 */
export function rangesIn(tokens) {
  const ranges = [];
  for (let start = 0; start < tokens.length; start++) {
    const first = tokens[start]?.days?.[0];
    if (!first) continue;
    let end = start + 1;
    while (/^(do|az|po|to|koniec|obdobia)$/.test(folded(tokens[end]?.text ?? ""))) end++;
    const last = tokens[end]?.days?.at(-1);
    if (!last || last < first) continue;
    const isJoined = end > start + 1 || /[-–—]/.test(tokens[end]?.before ?? "");
    ranges.push({ period: { first, last }, start, end, isJoined });
    start = end;
  }
  return ranges;
}

/**
 * A space parts thousands and columns alike, so "15 926 711,89" is offered in every way that it can be read.
 * @param {Token[]} tokens @returns {Figure[]}
 */
export function figuresOf(tokens) {
  /** @param {RegExp} pattern */
  const count = (pattern) => tokens.filter(({ type, text }) => type === "number" && pattern.test(text)).length;
  const thousands = count(/\.\d\d$/) > count(/,\d\d$/) ? "," : ".";
  const grouped = new RegExp(`^[1-9]\\d{0,2}([${thousands}]\\d{3})+([^${thousands}\\d]\\d+)?$`);
  /** @type {Figure[]} */
  const figures = [];
  for (const [first, { type, text, line }] of tokens.entries()) {
    if (type !== "number") continue;
    let digits = text.replace(/[^\d.,]/g, "");
    if (grouped.test(digits)) digits = digits.replaceAll(thousands, "");
    let mayGoOn = /^[1-9]\d{0,2}$/.test(digits);
    for (let last = first; /^(0|[1-9]\d{0,8})([.,]\d{1,10})?$/.test(digits); last++) {
      const isNegative = /^\D/.test(text) || tokens[last]?.text.endsWith("-");
      figures.push({ value: exact((isNegative ? "-" : "") + digits.replace(",", ".")), first, last, line });
      const next = tokens[last + 1];
      if (!mayGoOn || !next || !/^[^\S\t\n]$/.test(next.before) || !/^\d{3}([.,]\d+)?-?$/.test(next.text)) break;
      digits += next.text.replace("-", "");
      mayGoOn = next.text.length === 3;
    }
  }
  return figures;
}

/** @param {Figure} figure */
export const isMoney = ({ value }) => value.d === 100n;

/** @param {Figure} a @param {Figure} b */
export const areApart = (a, b) => a.last < b.first || b.last < a.first;

/** Each number in its longest reading. @param {Figure[]} figures */
export const longest = (figures) =>
  figures.filter((a) => !figures.some((b) => !areApart(a, b) && b.last - b.first > a.last - a.first));

/**
 * The first of those that score highest.
 * @template Item
 * @param {Item[]} items @param {(item: Item) => number} score @returns {Item | undefined}
 */
export function best(items, score) {
  const scores = items.map(score);
  return items[scores.indexOf(scores.reduce((a, b) => Math.max(a, b), -Infinity))];
}
