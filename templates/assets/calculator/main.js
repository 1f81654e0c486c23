// The calculator page: keeps the form, the address and the results in step.

import { quote } from "../billing/offers.js";
import { loadIndex, loadMarket, loadSheets } from "../lib/data.js";
import { overlaps, todayInBratislava, yearOf } from "../lib/days.js";
import { byId } from "../lib/dom.js";
import { chooseMarket, chosenMarket, fragment, keepInAddress, offer, start, type, typed } from "../lib/form.js";
import { t } from "../lib/words.js";
import * as inputs from "./inputs.js";
import { showResults } from "./results.js";

/** @import { Period } from "../lib/days.js" */
/** @import { Profile } from "../billing/types.js" */

/** The named tariff. The address may name one before the list of tariffs is known. */
let tariff = "";
/** The preset in use, which follows a change of period. @type {Profile | undefined} */
let estimate;

async function openMarket() {
  const slug = chosenMarket();
  const [index, market] = await Promise.all([loadIndex(), loadMarket(slug)]);
  if (slug !== chosenMarket()) return openMarket();
  inputs.offerMarket(market, (profile) => refresh(() => inputs.typeProfile(profile)));
  const years = index.years.get(slug) ?? new Map();
  return { market, years, latest: inputs.latestPeriod(years) ?? inputs.wholeYear(String(yearOf(todayInBratislava()))) };
}

/** The market with the latest prices, households and gas first. */
async function freshestMarket() {
  const today = todayInBratislava();
  const { years } = await loadIndex();
  /** @param {string} slug */
  const freshness = (slug) => Math.min(inputs.latestPeriod(years.get(slug) ?? new Map())?.last ?? 0, today);
  const slugs = [...years.keys()].sort((a, b) => Number(b.endsWith("household")) - Number(a.endsWith("household")));
  return slugs.reduce((best, slug) => (freshness(slug) > freshness(best) ? slug : best));
}

async function restore() {
  const state = fragment();
  if (!state.has("commodity")) chooseMarket(await freshestMarket());
  for (const name of ["commodity", "customers"]) if (state.has(name)) type(name, state.get(name));
  const { market, years, latest } = await openMarket();
  inputs.typePeriod(latest);
  for (const name of ["from", "through"]) if (state.has(name)) type(name, state.get(name));
  inputs.offerYears(years);
  inputs.typeState(state, market);
  tariff = (state.get("tariff") ?? "").replaceAll(" ", "").toUpperCase();
}

/** @param {string} field */
async function adapt(field) {
  if (field === "commodity" || field === "customers") {
    const { market, years, latest } = await openMarket();
    if (!years.has(typed("from").slice(0, 4))) inputs.typePeriod(latest);
    inputs.offerYears(years);
    if (estimate || field === "commodity") inputs.typeProfile(inputs.typicalProfile(market));
    tariff = "";
  } else if (field === "tariff") {
    tariff = typed("tariff");
  } else if (field === "year") {
    byId("dates", HTMLElement).hidden = !inputs.asksExactDates();
    if (!inputs.asksExactDates()) inputs.typePeriod(inputs.wholeYear(typed("year")));
    if (estimate) inputs.typeProfile(estimate);
  } else if (field === "amount" || field === "low-kwh") {
    estimate = undefined;
  } else if (estimate && (field === "from" || field === "through")) {
    inputs.typeProfile(estimate);
  } else if (estimate && field === "unit") {
    inputs.typeInUnit(estimate, (await loadIndex()).gasEnergy);
  }
}

/** @param {() => boolean} isStale */
async function update(isStale) {
  const slug = chosenMarket();
  const [index, market] = await Promise.all([loadIndex(), loadMarket(slug)]);
  if (isStale()) return;
  inputs.markProfile(market, null);
  const { request, kwhPerM3 } = inputs.readRequest(index.gasEnergy, tariff);
  const sheets = await loadSheets(slug, request.period);
  if (isStale()) return;

  const near = [...sheets.values()].flat().filter((sheet) => overlaps(sheet.period, request.period));
  const codes = new Set([tariff, ...near.flatMap((sheet) => sheet.tariffs.map((each) => each.code))]);
  offer(
    "tariff",
    [["", t("calculator.any_tariff")], ...[...codes].filter(Boolean).map((code) => [code, code])],
    tariff,
  );
  estimate = inputs.markProfile(market, request);
  keepInAddress(inputs.stateOf(request));

  const years = index.years.get(slug) ?? new Map();
  /** @param {Period} period */
  const showPeriod = (period) =>
    refresh(() => {
      inputs.typePeriod(period);
      inputs.offerYears(years);
      byId("outcome", HTMLElement).focus();
    });
  const suggested = years.get(String(yearOf(request.period.first))) ?? inputs.latestPeriod(years);
  showResults(quote(sheets, request, market), {
    market,
    mine: typed("mine"),
    isEstimate: !!estimate,
    kwhPerM3,
    suggested,
    showPeriod,
  });
}

const refresh = start({ restore, adapt, update });
