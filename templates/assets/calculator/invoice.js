// The network's charges, tariffs and levies that the visitor typed. Each takes the place of what we hold.

import { kindOf } from "../billing/lines.js";
import { unknownAmong } from "../billing/network.js";
import { includes, lengthOf, overlaps, shared } from "../lib/days.js";
import { converted, dividedBy, isAbove, plus, ratio, rounded, times, trimmed, ZERO } from "../lib/exact.js";
import { price, t } from "../lib/words.js";

/** @import { Period } from "../lib/days.js" */
/** @import { Exact } from "../lib/exact.js" */
/** @import { Charge, Market, Network, NetworkCharge, Request, ScaledRequest } from "../billing/types.js" */
/** @import { TypedLine } from "./typed-lines.js" */

export const INVOICE = { title: { sk: t("invoice.source"), en: t("invoice.source") } };
/** With these typed, no tariff of the network is needed. */
const NEEDED = {
  gas: ["network-monthly", "network-kwh", "transport", "storage"],
  electricity: ["network-monthly", "network-kwh", "losses"],
};
const USUAL = { month: ratio(60), kWh: ratio(15, 100), other: ZERO };

/** @param {TypedLine} line */
const isOfNetwork = ({ field }) => !/^(own|charge)-/.test(field);

/** @param {TypedLine[]} lines @param {Period} days @returns {NetworkCharge[]} */
function chargesOn(lines, days) {
  const current = lines.filter(({ period }) => includes(period, days.first));
  return current.map(({ kind, band, per, price }) => ({
    kind: kind === "network-fee" ? kind : `network-${kind}`,
    band: band || (current.some((other) => other.kind === kind && other.band) ? "VT" : ""),
    price,
    unit: `EUR/${per}`,
    source: INVOICE,
  }));
}

/** @param {NetworkCharge[]} held @param {NetworkCharge[]} own */
function overlaid(held, own) {
  /** @param {NetworkCharge} charge */
  const key = ({ kind, unit }) => `${kind.replace("breaker", "fee")} ${unit.endsWith("month")}`;
  const lacksHigh = own.some(({ band }) => band === "NT") && !own.some(({ band }) => band === "VT");
  const kept = held.filter((charge) => !own.some((each) => key(each) === key(charge)));
  const high = held.filter(({ kind, band }) => lacksHigh && kind === "network-distribution" && band !== "NT");
  return [...kept, ...high.map((charge) => ({ ...charge, band: "VT" })), ...own];
}

/** @param {TypedLine[]} lines @param {Request} request @param {boolean} isComplete @returns {Network | null} */
function typedNetwork(lines, { network, period, uses }, isComplete) {
  const stretches = uses?.map((use) => use.period) ?? [period];
  if (isComplete) {
    const prices = stretches.map((days) => {
      const tariff = { code: INVOICE.title.en, serves: [], annual: null, charges: chargesOn(lines, days) };
      return { period: days, partMonth: "days-of-month", source: INVOICE, tariffs: [tariff] };
    });
    return { slug: "", name: "", prices };
  }
  if (!network || !lines.length) return network;
  const prices = network.prices.flatMap((held) =>
    stretches
      .filter((days) => overlaps(days, held.period))
      .map((days) => {
        const own = chargesOn(lines, days);
        const tariffs = held.tariffs.map((tariff) => ({
          ...tariff,
          charges: tariff.charges && overlaid(tariff.charges, own),
        }));
        return { ...held, period: shared(days, held.period), tariffs };
      }),
  );
  return { ...network, prices };
}

/** Until the bill is whole, the network's prices make one line for the month and one for the kWh. @param {TypedLine[]} lines @param {Request} request @param {string} per */
function together(lines, { period, kwh, lowKwh }, per) {
  const own = lines.filter((line) => line.per === per);
  const lowShare = kwh.n ? dividedBy(lowKwh, kwh) : ZERO;
  const hasLow = own.some(({ band }) => band);
  const weighed = own.map((line) => {
    const share = line.band
      ? lowShare
      : hasLow && line.kind === "distribution"
        ? plus(ratio(1), times(lowShare, ratio(-1)))
        : ratio(1);
    return times(times(line.price, share), ratio(lengthOf(line.period), lengthOf(period)));
  });
  return own.length ? trimmed(rounded(weighed.reduce(plus), 7)) : null;
}

/** @param {Charge} charge @param {TypedLine[]} lines @returns {Charge} */
function typedCharge(charge, lines) {
  const own = lines.filter(({ kind }) => kind === kindOf(charge));
  if (!own[0]) return charge;
  const last = own[0].period.first - 1;
  const earlier = charge.rates.map((rate) => ({ ...rate, period: shared(rate.period, { first: 0, last }) }));
  const rates = own.map(({ period, price }) => ({
    period,
    value: converted(price, "EUR/kWh", "EUR/MWh"),
    source: INVOICE,
    inferred: false,
  }));
  return { ...charge, rates: [...earlier.filter(({ period }) => lengthOf(period) > 0), ...rates], maxAnnualKwh: null };
}

/** The request and the market with what was typed put into them. @param {TypedLine[]} all @param {Request} request @param {Market} market */
export function withTyped(all, request, market) {
  const lines = all.filter(isOfNetwork);
  const untyped = NEEDED[market.commodity].filter(
    (name) => !lines.some(({ field, period }) => field === name && period.first === request.period.first),
  );
  const vast = all.filter(({ field, per, stated }) => !field.startsWith("own") && isAbove(stated, USUAL[per]));
  const queries = vast.map(({ per, stated }) =>
    t(per === "month" ? "query.fee" : "query.part", { price: price(stated, `EUR/${per}`) }),
  );
  return {
    request: {
      ...request,
      network: typedNetwork(lines, request, !untyped.length),
      networkTariff: untyped.length ? request.networkTariff : INVOICE.title.en,
      networkMonthly: together(lines, request, "month"),
      networkKwh: together(lines, request, "kWh"),
    },
    market: {
      ...market,
      national: market.national.map((charge) => typedCharge(charge, all)),
      charges: market.charges.map((charge) => typedCharge(charge, all)),
    },
    untyped,
    queries: market.slug.endsWith("household") ? [...new Set(queries)] : [],
  };
}

/** The fields of the tariffs and levies that are still unknown. @param {ScaledRequest} request @param {Market} market @param {boolean} hasSupply */
export const unknownFields = (request, market, hasSupply) =>
  unknownAmong([...(hasSupply ? market.national : []), ...market.charges], request).map(({ id }) => `charge-${id}`);
