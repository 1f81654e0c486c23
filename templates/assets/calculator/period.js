// The period asked about: a year from the list, or exact dates.

import { isoOf, periodOf, readDay, todayInBratislava, yearOf } from "../lib/days.js";
import { byId } from "../lib/dom.js";
import { InputError, offer, readDate, type, typed } from "../lib/form.js";
import { t } from "../lib/words.js";

/** @import { Period } from "../lib/days.js" */

const EXACT_DATES = "exact";

/** @param {number | string} year */
export const wholeYear = (year) => periodOf([`${year}-01-01`, `${year}-12-31`]);

/** This year if it has prices, else the latest before it, else the first to come. @param {Map<string, Period>} years */
export function latestPeriod(years) {
  const thisYear = yearOf(todayInBratislava());
  const periods = [...years.values()];
  return periods.findLast((period) => yearOf(period.first) <= thisYear) ?? periods[0];
}

/** @param {Period} period */
export function typePeriod(period) {
  type("from", isoOf(period.first));
  type("through", isoOf(period.last));
}

export function followYear() {
  const isExact = typed("year") === EXACT_DATES;
  byId("dates", HTMLElement).hidden = !isExact;
  if (!isExact) typePeriod(wholeYear(typed("year")));
}

/** Offers the years with prices and those of a recent bill, and shows the dates unless they are one such year. @param {Map<string, Period>} years */
export function offerYears(years) {
  const [year, thisYear] = [typed("from").slice(0, 4), yearOf(todayInBratislava())];
  const offered = [...new Set([...years.keys(), String(thisYear - 1), String(thisYear)])].sort().reverse();
  const isWhole = offered.includes(year) && typed("from") === `${year}-01-01` && typed("through") === `${year}-12-31`;
  const options = offered.map((each) => [each, years.has(each) ? each : t("calculator.unpriced", { year: each })]);
  offer("year", [...options, [EXACT_DATES, t("calculator.exact_dates")]], isWhole ? year : EXACT_DATES);
  byId("dates", HTMLElement).hidden = isWhole;
}

/** Null while the dates make no period. @returns {Period | null} */
export function typedPeriod() {
  const [first, last] = [readDay(typed("from")), readDay(typed("through"))];
  return first && last && first <= last ? { first, last } : null;
}

export function readPeriod() {
  const period = { first: readDate("from"), last: readDate("through") };
  if (period.last < period.first) throw new InputError("through", "date-order");
  return period;
}
