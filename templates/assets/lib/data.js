// Fetches only the market and the years that a question needs, each once.

import { dayOf, periodOf, yearOf } from "./days.js";
import { converted, exact } from "./exact.js";

/** @import { Period } from "./days.js" */
/** @import { Cap, Market, Rate, Sheet, Supplier, Tariff } from "../billing/types.js" */

/** @type {Map<string, Promise<any>>} */
const loaded = new Map();

/**
 * @template Value
 * @param {string} name @param {(json: any) => Value | Promise<Value>} read @returns {Promise<Value>}
 */
function load(name, read) {
  const fetched = async () => {
    const response = await fetch(new URL(`../../calculator/data/${name}.json`, import.meta.url));
    if (!response.ok) throw new Error(`${response.status} for ${response.url}`);
    return read(await response.json());
  };
  const promise = loaded.get(name) ?? fetched();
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

/** For each market and year with prices, a period in it that gives a result. */
export const loadIndex = () =>
  load("index", (json) => ({
    years: mapOf(json.years, (/** @type {Record<string, string[]>} */ years) => mapOf(years, periodOf)),
    gasEnergy: /** @type {Rate[]} */ (json.gas_energy.map(rateOf)),
  }));

/** @param {string} slug @returns {Promise<Market>} */
export const loadMarket = (slug) =>
  load(slug, (json) => ({
    slug,
    suppliers: json.suppliers.map((/** @type {any} */ each) => ({ ...each, held: each.held.map(periodOf) })),
    vat: json.vat.map(rateOf),
    charges: json.charges.map((/** @type {any} */ each) => ({ ...each, rates: each.rates.map(rateOf) })),
    caps: json.caps.map((/** @type {any} */ each) => ({
      ...each,
      period: daysOf(each),
      fee: optional(each.monthly_fee),
    })),
    profiles: json.profiles.map((/** @type {any} */ each) => ({
      ...each,
      kwh: exact(each.kwh),
      lowKwh: optional(each.low_kwh),
    })),
  }));

/** @param {any} json @param {string} unit @returns {Tariff} */
function tariffOf(json, unit) {
  const energy = typeof json.energy === "string" ? { "": json.energy } : json.energy;
  return {
    code: json.code,
    name: json.name ?? null,
    otherCodes: [...(json.aliases ?? []), ...(json.replaces ?? [])],
    fee: exact(json.monthly_fee),
    energy: mapOf(energy, (/** @type {string} */ price) => converted(exact(price), unit, "EUR/kWh")),
    annual: json.annual_kwh
      ? { above: optional(json.annual_kwh.above), through: optional(json.annual_kwh.through) }
      : null,
  };
}

/** @param {any} json @param {Cap[]} caps @returns {Sheet} */
function sheetOf(json, caps) {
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
      cap: caps.find((cap) => cap.period.first === dayOf(each.valid_from)),
      energy: mapOf(each.energy, exact),
      reportedIn: each.reported_in ?? null,
    })),
  };
}

/** Each of the market's suppliers with its sheets in the period's years. @param {string} slug @param {Period} period */
export async function loadSheets(slug, period) {
  const [index, market] = await Promise.all([loadIndex(), loadMarket(slug)]);
  const [first, last] = [yearOf(period.first), yearOf(period.last)];
  const years = [...(index.years.get(slug)?.keys() ?? [])].filter(
    (year) => first <= Number(year) && Number(year) <= last,
  );
  /** @param {Record<string, Record<string, any>>} json */
  const read = (json) => mapOf(json, (numbered) => mapOf(numbered, (sheet) => sheetOf(sheet, market.caps)));
  const files = await Promise.all(years.map((year) => load(`${slug}-${year}`, read)));
  /** @type {Map<Supplier, Sheet[]>} */
  const sheets = new Map();
  for (const supplier of market.suppliers) {
    const numbered = new Map(files.flatMap((file) => [...(file.get(supplier.ico) ?? [])]));
    sheets.set(
      supplier,
      [...numbered].sort(([a], [b]) => Number(a) - Number(b)).map(([, sheet]) => sheet),
    );
  }
  return sheets;
}
