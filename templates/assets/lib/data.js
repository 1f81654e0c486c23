// Fetches only the market and the years that a question needs, each once.

import { dayOf, periodOf, yearOf } from "./days.js";
import { converted, exact } from "./exact.js";
import { fetchJson } from "./files.js";

/** @import { Period } from "./days.js" */
/** @import { AnnualBand, ByBand, Cap, Charge, Market, Network, NetworkPrices, Rate, Pricing, Supplier, Tariff } from "../billing/types.js" */

/** @type {Map<string, Promise<any>>} */
const loaded = new Map();

/**
 * @template Value
 * @param {string} name @param {(json: any) => Value | Promise<Value>} read @returns {Promise<Value>}
 */
function load(name, read) {
  const promise = loaded.get(name) ?? fetchJson(`calculator/data/${name}.json`).then(read);
  loaded.set(name, promise);
  promise.catch(() => loaded.delete(name));
  return promise;
}

/**
 * @template Value, Result
 * @param {Record<string, Value> | undefined} record @param {(value: Value) => Result} change
 * @returns {Map<string, Result>}
 */
const mapOf = (record, change) => new Map(Object.entries(record ?? {}).map(([key, value]) => [key, change(value)]));

/** @param {string | undefined} text */
const optional = (text) => (text === undefined ? null : exact(text));

/** @param {any} json */
const daysOf = (json) => periodOf([json.valid_from, json.valid_through]);

/** @param {any} json @returns {Rate} */
const rateOf = (json) => ({
  period: daysOf(json),
  value: exact(json.value),
  source: json.source,
  inferred: !!json.inferred,
});

/** @param {any} json @returns {Charge} */
const chargeOf = (json) => ({
  ...json,
  rates: (json.rates ?? []).map(rateOf),
  maxAnnualKwh: optional(json.max_annual_kwh),
});

/** @param {any} json @returns {AnnualBand | null} */
const bandOf = (json) =>
  json ? { above: optional(json.above), through: optional(json.through), recommended: !!json.recommended } : null;

/** @param {string | Record<string, string> | undefined} json @param {string} unit @returns {ByBand} */
const energyOf = (json, unit) =>
  mapOf(typeof json === "string" ? { "": json } : json, (price) => converted(exact(price), unit, "EUR/kWh"));

/** `years` has, for each market and year with prices, a period that gives a result. `aidDays` are those with energy aid. */
export const loadIndex = () =>
  load("index", (json) => ({
    years: mapOf(json.years, (/** @type {Record<string, string[]>} */ years) => mapOf(years, periodOf)),
    aidDays: mapOf(json.aid_days, (/** @type {string[][]} */ periods) => periods.map(periodOf)),
    aidYears: /** @type {Record<string, number[]>} */ (json.aid_years),
    networkYears: /** @type {Record<string, number[]>} */ (json.network_years),
    gasEnergy: /** @type {Rate[]} */ (json.gas_energy.map(rateOf)),
  }));

/** @param {string} slug @returns {Promise<Market>} */
export const loadMarket = (slug) =>
  load(slug, (json) => ({
    slug,
    commodity: slug.startsWith("gas") ? "gas" : "electricity",
    networks: json.networks,
    suppliers: json.suppliers.map((/** @type {any} */ each) => ({
      ...each,
      otherNames: each.other_names ?? [],
      ceased: each.ceased ? dayOf(each.ceased) : null,
    })),
    vat: json.vat.map(rateOf),
    charges: json.charges.map(chargeOf),
    national: json.national.map(chargeOf),
    caps: json.caps.map((/** @type {any} */ each) => ({
      ...each,
      period: daysOf(each),
      fee: optional(each.monthly_fee),
      onlyWithAid: each.only_with_aid,
    })),
    profiles: json.profiles.map((/** @type {any} */ each) => ({
      ...each,
      kwh: exact(each.kwh),
      lowKwh: optional(each.low_kwh),
    })),
  }));

/** @param {any} json @param {string} unit @returns {Tariff} */
function tariffOf(json, unit) {
  return {
    code: json.code,
    name: json.name ?? null,
    otherCodes: [...(json.aliases ?? []), ...(json.replaces ?? [])],
    fee: exact(json.monthly_fee),
    aliases: json.aliases ?? [],
    misreadings: json.misreadings ?? [],
    energy: energyOf(json.energy, unit),
    annual: bandOf(json.annual_kwh),
    dynamic: !!json.dynamic,
    setBy: json.set_by ?? null,
  };
}

/** @param {any} json @param {Cap[]} caps @returns {Pricing} */
function pricingOf(json, caps) {
  return {
    basis: json.basis,
    source: json.source,
    series: json.series,
    name: json.name ?? null,
    verified: json.verified,
    period: daysOf(json),
    covers: json.covers,
    partMonth: json.part_month,
    unit: json.unit,
    decision: json.decision ?? null,
    maxAnnualKwh: optional(json.max_annual_kwh),
    overflow: json.overflow ? { above: exact(json.overflow.above), tariff: json.overflow.tariff } : null,
    onlyByName: json.only_by_name ?? [],
    tariffs: json.tariffs.map((/** @type {any} */ each) => tariffOf(each, json.unit)),
    caps: (json.caps ?? []).map((/** @type {any} */ each) => ({
      cap: caps[each.cap],
      energy: mapOf(each.energy, (most) => energyOf(most, "EUR/kWh")),
      reportedIn: each.reported_in ?? null,
    })),
    aid: !!json.aid,
    secondHand: !!json.second_hand,
    doubts: json.doubts ?? [],
  };
}

/** @param {any} json @returns {NetworkPrices} */
function networkPricesOf(json) {
  /** @param {any} charge */
  const priced = (charge) => ({
    ...charge,
    price: converted(exact(charge.price), charge.unit, charge.unit === "EUR/MWh" ? "EUR/kWh" : charge.unit),
  });
  /** @param {any} each */
  const tariff = (each) => ({
    code: each.code,
    serves: each.serves ?? [],
    annual: bandOf(each.annual_kwh),
    charges: each.charges?.map(priced) ?? null,
  });
  return { period: daysOf(json), partMonth: json.part_month, source: json.source, tariffs: json.tariffs.map(tariff) };
}

/**
 * Yearly files, each of values by owner and key. Gives a function for one owner's values, each once and in order.
 * @template Value
 * @param {number[]} years @param {Period} period @param {(year: number) => string} nameOf @param {(json: any) => Value} read
 */
async function loadYears(years, period, nameOf, read) {
  const wanted = years.filter((year) => yearOf(period.first) <= year && year <= yearOf(period.last));
  /** @param {Record<string, Record<string, any>>} json */
  const readFile = (json) => mapOf(json, (keyed) => mapOf(keyed, read));
  const files = await Promise.all(wanted.map((year) => load(nameOf(year), readFile)));
  return (/** @type {string} */ owner) =>
    [...new Map(files.flatMap((file) => [...(file.get(owner) ?? [])]))]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, value]) => value);
}

/**
 * Each of the market's suppliers with its pricings in the period's years, as they stand with energy aid or without.
 * @param {string} slug @param {Period} period @returns {Promise<Map<Supplier, Pricing[]>>}
 */
export async function loadPricings(slug, period, aid = false) {
  const [index, market] = await Promise.all([loadIndex(), loadMarket(slug)]);
  const years = [...(index.years.get(slug)?.keys() ?? [])].map(Number);
  /** @param {number} year */
  const nameOf = (year) => `${slug}-${year}${aid && index.aidYears[slug]?.includes(year) ? "-aid" : ""}`;
  const pricingsOf = await loadYears(years, period, nameOf, (json) => pricingOf(json, market.caps));
  return new Map(market.suppliers.map((supplier) => [supplier, pricingsOf(supplier.ico)]));
}

/** The market's networks, with their tariffs in the period's years. @param {string} slug @param {Period} period @returns {Promise<Network[]>} */
export async function loadNetworks(slug, period) {
  const [index, { commodity, networks }] = await Promise.all([loadIndex(), loadMarket(slug)]);
  const years = index.networkYears[commodity] ?? [];
  const pricesOf = await loadYears(years, period, (year) => `networks-${commodity}-${year}`, networkPricesOf);
  return networks.map((network) => ({ ...network, prices: pricesOf(network.slug) }));
}
