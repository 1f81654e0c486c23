// Calendar days, counted from 1970 in UTC, so that the visitor's time zone changes nothing.

/** @typedef {{ first: number, last: number }} Period Both ends are included. */

const DAY_MS = 86_400_000;

/** @param {string} iso */
export const dayOf = (iso) => Date.parse(`${iso}T00:00:00Z`) / DAY_MS;

/** @param {number} day */
export const dateOf = (day) => new Date(day * DAY_MS);

/** @param {number} day */
export const isoOf = (day) => dateOf(day).toISOString().slice(0, 10);

/** @param {number} day */
export const yearOf = (day) => dateOf(day).getUTCFullYear();

/** The month counts from 0 and may run past December. @param {number} year @param {number} month */
export const monthStart = (year, month) => Date.UTC(year, month, 1) / DAY_MS;

/** @param {string} text @returns {number | null} */
export function readDay(text) {
  const day = /^(199|2[01]\d)\d-\d\d-\d\d$/.test(text) ? dayOf(text) : Number.NaN;
  return Number.isNaN(day) || isoOf(day) !== text ? null : day;
}

/** @param {string[]} ends @returns {Period} */
export const periodOf = ([first = "", last = "2199-12-31"]) => ({ first: dayOf(first), last: dayOf(last) });

/** @param {Period} period */
export const lengthOf = (period) => period.last - period.first + 1;

/** @param {Period} period @param {number} day */
export const includes = (period, day) => period.first <= day && day <= period.last;

/** @param {Period} a @param {Period} b */
export const overlaps = (a, b) => a.first <= b.last && b.first <= a.last;

/** @param {Period} a @param {Period} b @returns {Period} */
export const shared = (a, b) => ({ first: Math.max(a.first, b.first), last: Math.min(a.last, b.last) });

/** Cuts the period wherever another begins or ends. @param {Period} period @param {Period[]} others */
export function splitBy(period, others) {
  const edges = new Set(others.flatMap((other) => [other.first, other.last + 1]));
  const inner = [...edges].filter((edge) => period.first < edge && edge <= period.last).sort((a, b) => a - b);
  return [period.first, ...inner].map((first, index) => ({ first, last: (inner[index] ?? period.last + 1) - 1 }));
}

/** @param {Period} period */
export function isTwelveMonths(period) {
  const first = dateOf(period.first);
  return period.last + 1 === monthStart(first.getUTCFullYear() + 1, first.getUTCMonth()) + first.getUTCDate() - 1;
}

const BRATISLAVA = new Intl.DateTimeFormat("en", {
  timeZone: "Europe/Bratislava",
  year: "numeric",
  month: "2-digit",
  day: "2-digit",
});

export function todayInBratislava() {
  const parts = Object.fromEntries(BRATISLAVA.formatToParts(new Date()).map((part) => [part.type, part.value]));
  return dayOf(`${parts.year}-${parts.month}-${parts.day}`);
}
