// The parts of a whole bill that we do not hold, typed in from the visitor's invoice.

import { unknownAmong } from "../billing/network.js";
import { byId, fill } from "../lib/dom.js";
import { converted, dividedBy, isAbove, minus, plus, ratio, rounded, times, trimmed } from "../lib/exact.js";
import { label, readNumber, readPricePerKwh, show, typed } from "../lib/form.js";
import { capitalized, inLanguage, price, t } from "../lib/words.js";

/** @import { Exact } from "../lib/exact.js" */
/** @import { Charge, Market, Network, NetworkCharge, ScaledRequest } from "../billing/types.js" */

const [FEE, DISTRIBUTION, LOW] = ["network-monthly", "network-kwh", "network-low"];
const OTHER_PARTS = { gas: ["transport", "storage"], electricity: ["losses"] };
const USUAL = { fee: ratio(60), rate: ratio(15, 100) };
const INVOICE = { title: { sk: t("invoice.source"), en: t("invoice.source") } };

/** @param {Charge} charge */
const fieldOf = (charge) => `charge-${charge.id}`;

/** What each field is for, by its name. @param {Market} market @returns {Map<string, string>} */
export function partsIn({ commodity, national, charges }) {
  const network = [FEE, DISTRIBUTION, ...(commodity === "gas" ? [] : [LOW]), ...OTHER_PARTS[commodity]];
  const parts = new Map(network.map((name) => [name, t(`invoice.${commodity}.${name}`)]));
  for (const charge of [...national, ...charges]) parts.set(fieldOf(charge), inLanguage(charge.name));
  return parts;
}

/** Makes the market's fields. Those that it shares with the last one keep what was typed. @param {Market} market */
export function offerParts(market) {
  const parts = partsIn(market);
  const fields = [...parts.keys()].map((name) => document.getElementById(`${name}-field`) ?? newField(name));
  fill(byId("parts", HTMLElement), ...fields);
  for (const [name, part] of parts)
    label(name, `${capitalized(part)}, ${t(name === FEE ? "unit.EUR/month" : "unit.EUR/kWh")}`);
}

/** @param {string} name */
function newField(name) {
  const field = /** @type {DocumentFragment} */ (byId("part", HTMLTemplateElement).content.cloneNode(true));
  for (const { attributes } of field.querySelectorAll("*")) {
    for (const attribute of attributes) attribute.value = attribute.value.replace("PART", name);
  }
  return field;
}

/**
 * Asks for what is unknown, and puts what was typed into the request and the market.
 * `untyped` names the fields still needed; `isTyped` says whether there is anything to bill anew.
 * @param {ScaledRequest} request @param {Market} market
 * @param {{ hasSupply: boolean, lacksNetwork: boolean }} offers Whether some offer is for supply alone, and with no network tariff.
 */
export function readInvoice(request, market, { hasSupply, lacksNetwork }) {
  const parts = lacksNetwork ? [FEE, DISTRIBUTION, ...OTHER_PARTS[market.commodity]] : [];
  const unknown = unknownAmong([...(hasSupply ? market.national : []), ...market.charges], request);
  const needed = [...parts, ...unknown.map(fieldOf)];
  const asked = lacksNetwork && request.lowKwh.n ? [...needed, LOW] : needed;
  for (const name of partsIn(market).keys()) show(name, asked.includes(name));
  byId("charges", HTMLElement).hidden = !asked.length && byId("network-tariff-field", HTMLElement).hidden;

  /** @type {Map<string, Exact>} */
  const prices = new Map();
  for (const name of asked) {
    const value = name === FEE ? readNumber(name) : readPricePerKwh(name);
    if (value) prices.set(name, value);
  }
  /** @param {Charge} charge @returns {Charge} */
  const filled = (charge) => {
    const perKwh = prices.get(fieldOf(charge));
    if (!perKwh) return charge;
    const value = converted(perKwh, "EUR/kWh", "EUR/MWh");
    const isTooLarge = charge.maxAnnualKwh && isAbove(request.yearlyKwh, charge.maxAnnualKwh);
    const rates = [
      ...(isTooLarge ? [] : charge.rates),
      { period: request.period, value, source: INVOICE, inferred: false },
    ];
    return { ...charge, rates, maxAnnualKwh: null };
  };
  const isNetworkTyped = lacksNetwork && parts.every((name) => prices.has(name));
  return {
    request: {
      ...request,
      ...(isNetworkTyped && { network: typedNetwork(prices, request, market), networkTariff: INVOICE.title.en }),
      networkMonthly: prices.get(FEE) ?? null,
      networkKwh: perKwhTogether(prices, request, market),
    },
    market: { ...market, national: market.national.map(filled), charges: market.charges.map(filled) },
    isTyped: prices.size > 0,
    untyped: needed.filter((name) => !typed(name)),
    queries: market.slug.endsWith("household") ? queriesOn(prices) : [],
  };
}

/** @param {Map<string, Exact>} prices @param {ScaledRequest} request @param {Market} market @returns {Network} */
function typedNetwork(prices, { period }, { commodity }) {
  const lines = [
    [FEE, "fee", ""],
    [DISTRIBUTION, "distribution", prices.has(LOW) ? "VT" : ""],
    [LOW, "distribution", "NT"],
    ...OTHER_PARTS[commodity].map((part) => [part, part, ""]),
  ];
  /** @type {NetworkCharge[]} */
  const charges = lines.flatMap(([name = "", kind, band = ""]) => {
    const price = prices.get(name);
    return price ? { kind: `network-${kind}`, band, price, unit: name === FEE ? "EUR/month" : "EUR/kWh" } : [];
  });
  const tariffs = [{ code: INVOICE.title.en, serves: [], annual: null, charges }];
  return { slug: "", name: "", prices: [{ period, partMonth: "days-of-month", source: INVOICE, tariffs }] };
}

/** Until the bill is whole, the network's prices per kWh make one line. @param {Map<string, Exact>} prices @param {ScaledRequest} request @param {Market} market */
function perKwhTogether(prices, { kwh, lowKwh }, { commodity }) {
  const [high, low] = [prices.get(DISTRIBUTION), prices.get(LOW)];
  const average = high && low ? rounded(plus(high, times(minus(low, high), dividedBy(lowKwh, kwh))), 7) : high;
  const rates = [average, ...OTHER_PARTS[commodity].map((name) => prices.get(name))].filter((rate) => !!rate);
  return rates.length ? rates.reduce((sum, rate) => trimmed(plus(sum, rate))) : null;
}

/** @param {Map<string, Exact>} prices */
const queriesOn = (prices) =>
  [...prices]
    .filter(([name, value]) => isAbove(value, name === FEE ? USUAL.fee : USUAL.rate))
    .map(([name, value]) =>
      name === FEE
        ? t("query.fee", { price: price(value, "EUR/month") })
        : t("query.part", { price: price(value, "EUR/kWh") }),
    );
