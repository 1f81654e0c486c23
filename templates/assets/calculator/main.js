// The calculator page: keeps the form, the address and the results in step.

import { quote } from "../billing/offers.js";
import { loadIndex, loadMarket, loadNetworks, loadPricings } from "../lib/data.js";
import { isoOf, overlaps, todayInBratislava, yearOf } from "../lib/days.js";
import { byId } from "../lib/dom.js";
import * as form from "../lib/form.js";
import { readAdvance } from "./advance.js";
import { preview } from "./answer.js";
import * as consumption from "./consumption.js";
import { outcomeOf } from "./outcome.js";
import { followYear, latestPeriod, offerYears, readPeriod, typedPeriod, typePeriod, wholeYear } from "./period.js";
import { answerTo, askNetwork, askSupplier, askTariff, breakerAmperes } from "./questions.js";
import { showResults } from "./results.js";
import { addChange, offerChanges, offerParts, typedFields } from "./typed-lines.js";

/** @import { Period } from "../lib/days.js" */
/** @import { Market, Profile, Request } from "../billing/types.js" */

const { chosenMarket, preselect, type, typed } = form;
const LATE_LISTS = ["tariff", "network", "network-tariff", "breaker", "product"];
const YEARS_SEARCHED = 8;

/**
 * What the page filled in by itself, and so may change again. `kept` is the one field of an estimate that was typed over.
 * @type {{ estimate?: Profile, kept: string, period: boolean, network: boolean }}
 */
const presumed = { kept: "", period: true, network: true };

/** The fields that go into the address as they were typed. @param {Market} market */
const invoiceFields = (market) => [...typedFields(market), "advance", "advances"];

async function openMarket() {
  const slug = chosenMarket();
  const [index, market] = await Promise.all([loadIndex(), loadMarket(slug)]);
  if (slug !== chosenMarket()) return openMarket();
  consumption.offerEstimates(market, (estimate) => refresh(() => void Object.assign(presumed, { estimate, kept: "" })));
  offerParts(market);
  const years = index.years.get(slug) ?? new Map();
  if (presumed.period) typePeriod(latestPeriod(years) ?? wholeYear(yearOf(todayInBratislava())));
  return { market, years, gasEnergy: index.gasEnergy };
}

/** The market with the latest prices, households and gas first. */
async function freshestMarket() {
  const today = todayInBratislava();
  const { years } = await loadIndex();
  /** @param {string} slug */
  const freshness = (slug) => Math.min(latestPeriod(years.get(slug) ?? new Map())?.last ?? 0, today);
  const slugs = [...years.keys()].sort((a, b) => Number(b.endsWith("household")) - Number(a.endsWith("household")));
  return slugs.reduce((best, slug) => (freshness(slug) > freshness(best) ? slug : best));
}

async function restore() {
  const state = form.fragment();
  form.chooseMarket(state.has("commodity") ? "gas-household" : await freshestMarket());
  for (const name of ["commodity", "customers"]) if (state.has(name)) type(name, state.get(name));
  presumed.period = true;
  const { market, years, gasEnergy } = await openMarket();
  for (const name of ["from", "through"]) if (state.has(name)) type(name, state.get(name));
  offerYears(years);
  const hasConsumption = consumption.restoreConsumption(state, market);
  presumed.period = !state.has("from");
  presumed.kept = (hasConsumption && state.get("kept")) || "";
  const estimate = state.has("estimate") ? consumption.typedEstimate(market, gasEnergy, presumed.kept) : undefined;
  presumed.estimate = hasConsumption ? estimate : consumption.typicalProfile(market);
  // An address that gives a consumption and no network asks for supply alone.
  presumed.network = state.has("presumed") || (!hasConsumption && !state.has("network"));
  for (const name of LATE_LISTS) {
    const value = (state.get(name) ?? "").replaceAll(" ", "");
    preselect(name, name.endsWith("tariff") ? value.toUpperCase() : value);
  }
  type("aid", ["1", "true", "yes"].includes(state.get("aid") ?? "") ? "1" : "");
  preselect("mine", state.get("mine"));
  typeInvoice(state, market);
  for (const name of [...invoiceFields(market), "network-tariff"].filter((each) => state.has(each)))
    byId(`${name}-field`, HTMLElement).closest("form > details")?.setAttribute("open", "");
}

/** @param {URLSearchParams} state @param {Market} market */
function typeInvoice(state, market) {
  offerChanges(state, market);
  for (const name of invoiceFields(market)) type(name, state.get(name) ?? "");
}

/** An estimate stays one until the visitor has typed over each of its figures. @param {string} field */
function typeOver(field) {
  const other = field === "amount" ? "low-kwh" : "amount";
  if (presumed.kept === other || !typed(other) || !form.isShown(other)) presumed.estimate = undefined;
  presumed.kept = presumed.estimate ? field : "";
}

/** @param {string} field */
async function adapt(field) {
  if (field === "commodity" || field === "customers") {
    const { market, years } = await openMarket();
    offerYears(years);
    if (presumed.estimate || !typed("amount")) presumed.estimate = consumption.typicalProfile(market);
    // No price of gas is one of electricity.
    if (field === "commodity") typeInvoice(new URLSearchParams(), market);
    for (const name of ["tariff", "network-tariff"]) preselect(name, "");
    presumed.network ||= field === "commodity";
  } else if (field === "tariff" && presumed.estimate) {
    const { profiles } = await loadMarket(chosenMarket());
    presumed.estimate = profiles.find((profile) => profile.tariff === typed("tariff")) ?? presumed.estimate;
  } else if (field === "amount" || field === "low-kwh") {
    typeOver(field);
  } else if (field === "network") {
    presumed.network = false;
    preselect("network-tariff", "");
  } else if (["year", "from", "through"].includes(field)) {
    presumed.period = false;
    if (field === "year") followYear();
  }
}

/** @param {() => boolean} isStale */
async function update(isStale) {
  const [slug, period] = [chosenMarket(), readPeriod()];
  const [index, market] = await Promise.all([loadIndex(), loadMarket(slug)]);
  const asksAid = !!index.aidDays.get(slug)?.some((days) => overlaps(days, period));
  const aid = asksAid && !!typed("aid");
  const [pricings, networks] = await Promise.all([loadPricings(slug, period, aid), loadNetworks(slug, period)]);
  if (isStale()) return;

  if (presumed.estimate) consumption.typeEstimate(presumed.estimate, index.gasEnergy, presumed.kept);
  const { kept } = presumed;
  const estimate = kept === "amount" && !typed("low-kwh") ? undefined : presumed.estimate;
  consumption.markEstimate(market, kept ? undefined : estimate);
  askSupplier(market, period);
  form.show("aid", asksAid);
  askTariff(market, pricings, period);
  const network = askNetwork(networks, pricings, period, presumed.network);
  const { kwh, lowKwh, kwhPerM3, inKwh, inUnit } = consumption.readConsumption(index.gasEnergy, period);
  /** @type {Request} */
  const request = {
    period,
    kwh,
    lowKwh,
    tariff: typed("tariff") || null,
    networkMonthly: null,
    networkKwh: null,
    network,
    networkTariff: (network && typed("network-tariff")) || null,
    amperes: breakerAmperes(),
  };
  const [outcome, advance] = [outcomeOf(pricings, request, market), readAdvance(period)];
  const presumesNetwork = presumed.network && !!network && networks.length > 1;
  form.keepInAddress({
    commodity: typed("commodity"),
    customers: typed("customers"),
    ...inKwh,
    estimate: estimate ? "1" : "",
    kept: estimate ? kept : "",
    from: isoOf(period.first),
    through: isoOf(period.last),
    ...Object.fromEntries([...LATE_LISTS, "aid", "mine"].map((name) => [name, answerTo(name)])),
    presumed: presumesNetwork ? "network" : "",
    ...Object.fromEntries(invoiceFields(market).map((name) => [name, typed(name)])),
    ...inUnit,
  });

  const years = index.years.get(slug) ?? new Map();
  const suggested = outcome.lead ? null : await nearestPriced(request, market, [...years.values()], aid);
  if (isStale()) return;
  /** @param {Period} days */
  const showPeriod = (days) =>
    refresh(() => {
      typePeriod(days);
      offerYears(years);
      byId("outcome", HTMLElement).focus();
    });
  const setting = { mine: typed("mine"), isEstimate: !!estimate, kwhPerM3, aid: asksAid ? aid : null, advance };
  showResults({ ...outcome, ...setting, presumesNetwork }, suggested, showPeriod);
}

/** The nearest other period in which this consumption has a price. @param {Request} request @param {Market} market @param {Period[]} periods @param {boolean} aid */
async function nearestPriced(request, market, periods, aid) {
  /** @param {Period} period */
  const distance = (period) => Math.abs(period.first - request.period.first);
  for (const period of periods.sort((a, b) => distance(a) - distance(b)).slice(0, YEARS_SEARCHED)) {
    const pricings = await loadPricings(market.slug, period, aid);
    if (quote(pricings, { ...request, period, network: null }, market).offers.length) return period;
  }
  return null;
}

byId("add-change", HTMLElement).addEventListener("click", () =>
  refresh(async () => form.focusOn(`from${addChange(typedPeriod(), await loadMarket(chosenMarket()))}`)),
);
byId("changes", HTMLElement).addEventListener("click", ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) return;
  byId("add-change", HTMLElement).focus();
  refresh(() => target.closest("fieldset")?.remove());
});

const refresh = form.start({ restore, adapt, update, clear: () => preview("") });
