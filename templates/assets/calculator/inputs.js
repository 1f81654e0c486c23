// The calculator's form: what it asks, to and from the address, and what it offers to choose.

import { rateOn } from "../billing/bill.js";
import { toYear } from "../billing/offers.js";
import { isoOf, periodOf, readDay, todayInBratislava, yearOf } from "../lib/days.js";
import { button, byId, fill } from "../lib/dom.js";
import { decimalText, dividedBy, isAbove, isEqual, ratio, rounded, times, trimmed, ZERO } from "../lib/exact.js";
import { InputError, offer, readDate, readNumber, show, type, typed } from "../lib/form.js";
import { inLanguage, t } from "../lib/words.js";

/** @import { Period } from "../lib/days.js" */
/** @import { Exact } from "../lib/exact.js" */
/** @import { Market, Profile, Rate, Request } from "../billing/types.js" */

const EXACT_DATES = "exact";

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

/** @param {string} year */
export const wholeYear = (year) => periodOf([`${year}-01-01`, `${year}-12-31`]);

export const asksExactDates = () => typed("year") === EXACT_DATES;

/** Offers the years with prices, and shows the dates unless they are one such year. @param {Map<string, Period>} years */
export function offerYears(years) {
  const year = typed("from").slice(0, 4);
  const isWhole = years.has(year) && typed("from") === `${year}-01-01` && typed("through") === `${year}-12-31`;
  const options = [...years.keys()].reverse().map((each) => [each, each]);
  offer("year", [...options, [EXACT_DATES, t("calculator.exact_dates")]], isWhole ? year : EXACT_DATES);
  byId("dates", HTMLElement).hidden = isWhole;
}

/** @param {Market} market @param {(profile: Profile) => void} choose */
export function offerMarket(market, choose) {
  const isGas = market.slug.startsWith("gas");
  offer("unit", [["kwh", "kWh"], ["mwh", "MWh"], ...(isGas ? [["m3", "m³"]] : [])]);
  offer("mine", [["", t("calculator.none")], ...market.suppliers.map(({ ico, name }) => [ico, name])]);
  show("low-kwh", !isGas);
  if (isGas) type("low-kwh", "");
  const presets = market.profiles.map((profile) => button(inLanguage(profile.name), "", () => choose(profile)));
  fill(byId("presets", HTMLElement), ...presets);
}

/** A profile's yearly figure, for the typed period. @param {Exact} yearly */
function forPeriod(yearly) {
  const [first, last] = [readDay(typed("from")), readDay(typed("through"))];
  return first && last && first <= last ? rounded(dividedBy(yearly, toYear({ first, last })), 0) : yearly;
}

/** @param {Profile | undefined} profile */
export function typeProfile(profile) {
  type("unit", "kwh");
  type("amount", profile ? decimalText(forPeriod(profile.kwh)) : "");
  type("low-kwh", profile?.lowKwh ? decimalText(forPeriod(profile.lowKwh)) : "");
}

/** The preset in the unit just chosen: 14,000 kWh must not become 14,000 m³. @param {Profile} profile @param {Rate[]} gasEnergy */
export function typeInUnit(profile, gasEnergy) {
  const unit = typed("unit");
  const factor =
    unit === "m3" ? rateOn(gasEnergy, readDay(typed("from")) ?? 0)?.value : ratio(unit === "mwh" ? 1000 : 1);
  /** @param {Exact | null} kwh */
  const shown = (kwh) =>
    kwh && factor ? decimalText(trimmed(rounded(dividedBy(forPeriod(kwh), factor), unit === "mwh" ? 3 : 0))) : "";
  type("amount", shown(profile.kwh));
  type("low-kwh", shown(profile.lowKwh));
}

/** Marks the preset that the request amounts to, and returns it. @param {Market} market @param {Request | null} request */
export function markProfile(market, request) {
  const chosen = market.profiles.find(
    ({ kwh, lowKwh }) =>
      request && isEqual(forPeriod(kwh), request.kwh) && isEqual(forPeriod(lowKwh ?? ZERO), request.lowKwh),
  );
  for (const [index, preset] of [...byId("presets", HTMLElement).children].entries()) {
    preset.setAttribute("aria-pressed", String(market.profiles[index] === chosen));
  }
  return chosen;
}

/** @param {Rate[]} gasEnergy @param {string} tariff @returns {{ request: Request, kwhPerM3: Exact | null }} */
export function readRequest(gasEnergy, tariff) {
  const unit = typed("unit");
  const amount = readNumber("amount", unit !== "mwh");
  if (!amount) throw new InputError("amount", "missing");
  const low = readNumber("low-kwh", unit !== "mwh") ?? ZERO;
  if (isAbove(low, amount)) throw new InputError("low-kwh", "low-too-high");
  const period = { first: readDate("from"), last: readDate("through") };
  if (period.last < period.first) throw new InputError("through", "date-order");
  const kwhPerM3 = unit === "m3" ? rateOn(gasEnergy, period.first)?.value : null;
  if (kwhPerM3 === undefined) throw new InputError("amount", "no-conversion");
  const factor = kwhPerM3 ?? ratio(unit === "mwh" ? 1000 : 1);
  const request = {
    period,
    kwh: trimmed(times(amount, factor)),
    lowKwh: trimmed(times(low, factor)),
    tariff: tariff || null,
    networkMonthly: readNumber("network-monthly"),
    networkKwh: readNumber("network-kwh"),
    network: null,
    networkTariff: null,
    amperes: null,
  };
  return { request, kwhPerM3 };
}

/** With a zero added where three decimals could be read as thousands. @param {Exact} kwh */
const unambiguous = (kwh) => decimalText(kwh) + (kwh.d === 1000n ? "0" : "");

/** The state under the option names of `cenostrop quote`, and what was typed if that was not kWh. @param {Request} request */
export function stateOf(request) {
  /** @type {Record<string, string>} */
  const asTyped =
    typed("unit") === "kwh" ? {} : { unit: typed("unit"), amount: typed("amount"), "low-amount": typed("low-kwh") };
  return {
    commodity: typed("commodity"),
    customers: typed("customers"),
    kwh: unambiguous(request.kwh),
    from: isoOf(request.period.first),
    through: isoOf(request.period.last),
    "low-kwh": request.lowKwh.n ? unambiguous(request.lowKwh) : "",
    tariff: request.tariff ?? "",
    "network-monthly": request.networkMonthly ? decimalText(request.networkMonthly) : "",
    "network-kwh": request.networkKwh ? decimalText(request.networkKwh) : "",
    mine: typed("mine"),
    ...asTyped,
  };
}

/** @param {URLSearchParams} state @param {Market} market */
export function typeState(state, market) {
  typeProfile(typicalProfile(market));
  type("unit", state.get("unit"));
  const isTyped = typed("unit") !== "kwh" && state.has("amount");
  if (!isTyped) type("unit", "kwh");
  if (isTyped || state.has("kwh")) {
    type("amount", state.get(isTyped ? "amount" : "kwh"));
    if (typed("commodity") !== "gas") type("low-kwh", state.get(isTyped ? "low-amount" : "low-kwh"));
  }
  const extras = ["mine", "network-monthly", "network-kwh"];
  for (const name of extras) type(name, state.get(name) ?? "");
  if ([...extras, "tariff"].some((name) => state.has(name))) byId("more", HTMLDetailsElement).open = true;
}

/** @param {Market} market */
export const typicalProfile = (market) => market.profiles.find((profile) => profile.typical) ?? market.profiles[0];
