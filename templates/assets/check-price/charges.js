// Holds what the supplier passes on to the network's tariff, the national tariffs, the levy, excise and the state's aid.

import { kindOf, rateOn } from "../billing/lines.js";
import { isInBand } from "../billing/selection.js";
import { includes, overlaps, readDay, splitBy } from "../lib/days.js";
import { converted, exact, higher, isAbove, isEqual, minus, ratio, times, ZERO } from "../lib/exact.js";
import { sumOf } from "./confirm.js";
import { compare } from "./limits.js";
import { excessOf } from "./supply.js";

/** @import { Period } from "../lib/days.js" */
/** @import { Exact } from "../lib/exact.js" */
/** @import { Market, Network, NetworkTariff, Source } from "../billing/types.js" */
/** @import { Entry, Line } from "./confirm.js" */
/** @import { Case, Finding } from "./judge.js" */
/** @import { Limit } from "./limits.js" */

/** @param {Line} line */
export const isNetwork = ({ kind }) => /^(network-fee|distribution|losses|transport|storage)$/.test(kind);

/** @param {string} reason @returns {Finding} */
const unverified = (reason) => ({ status: "unverified", reason });

/** @param {Line} line @param {Period} days @param {Limit["kind"]} kind @param {Exact} price @param {Source} source */
function against(line, days, kind, price, source) {
  const { isOver, isSame, most } = compare(line, price);
  const limit = { kind, price, source, isSecondHand: !!source.second_hand };
  return { isOver, isSame, most, limit, excess: isOver ? excessOf(line, price, days) : 0n };
}

/** A rate that is the same for everyone, so any other is wrong. @param {Line} line @param {Case} held @returns {Finding[]} */
export function rateFindings(line, { market, yearlyKwh, lines }) {
  const charge = [...market.national, ...market.charges].find((each) => kindOf(each) === line.kind);
  if (!charge && line.kind === "excise" && market.slug.endsWith("household"))
    return [
      line.net > 0n && sumOf(lines, (each) => (each.kind === "excise" ? each.net : 0n)) > 0n
        ? { status: "faulty", reason: "exempt", excess: line.net }
        : { status: "within", reason: "zero" },
    ];
  if (!charge || line.per !== "kWh") return [unverified(charge ? "lump" : "not-held")];
  if (charge.maxAnnualKwh && isAbove(yearlyKwh, charge.maxAnnualKwh)) return [unverified("too-large")];
  // Some uses are free of excise, and we cannot know the visitor's.
  if (line.kind === "excise" && !line.net) return [unverified("not-held")];
  return splitBy(
    line.period,
    charge.rates.map(({ period }) => period),
  ).map((days) => {
    const rate = rateOn(charge.rates, days.first);
    if (!rate) return unverified("not-held");
    const found = against(line, days, "rate", converted(rate.value, "EUR/MWh", "EUR/kWh"), rate.source);
    if (found.isSame) return { ...found, status: "within", reason: "agrees" };
    if (found.limit.isSecondHand)
      return { ...found, status: "query", reason: found.isOver ? "above-second-hand" : "below-second-hand" };
    return { ...found, status: "faulty", reason: found.isOver ? "rate-high" : "rate-low" };
  });
}

/** A line that is unknown or doubled is a missing national tariff if it has just that price. @param {Entry[]} entries @param {Market} market */
export function recognizeRates(entries, market) {
  for (const entry of entries.filter(({ commodity, price }) => commodity === market.commodity && price)) {
    const peers = entries.filter((each) => each !== entry && each.from === entry.from);
    if (entry.kind !== "other" && !peers.some(({ kind, band }) => kind === entry.kind && band === entry.band)) continue;
    const charge = [...market.national, ...market.charges].find(({ rates }) => {
      const rate = rateOn(rates, readDay(entry.from) ?? 0)?.value;
      const prices = rate?.n ? [rate, converted(rate, "EUR/MWh", "EUR/kWh")] : [];
      return prices.some((price) => isEqual(price, exact(entry.price)));
    });
    if (charge && !peers.some(({ kind }) => kind === kindOf(charge))) entry.kind = kindOf(charge);
  }
}

/** What the tariff allows for this line, or why we cannot say. @param {Line} line @param {NetworkTariff} tariff @param {number | null} breaker */
function allowedBy({ kind, band, per, entry }, { charges }, breaker) {
  const wanted = kind === "network-fee" ? /-(fee|breaker)$/ : new RegExp(`-${kind}$`);
  const own = (charges ?? []).filter(
    (each) => wanted.test(each.kind) && each.unit.endsWith("month") === (per === "month"),
  );
  if (!own.length || per === "other") return "not-held";
  const amperes = Number(entry.amperes) || breaker;
  const perAmpere = own.find((each) => each.kind === "network-breaker");
  if (perAmpere && !Number.isInteger(amperes)) return "no-breaker";
  const prices = own.map((each) => (each === perAmpere ? times(each.price, ratio(amperes ?? 0)) : each.price));
  return (band && prices[own.findIndex((each) => each.band === band)]) || prices.reduce(higher);
}

/** @param {Network} network @param {string} code @param {number} day */
function tariffOn(network, code, day) {
  for (const { period, tariffs, source } of network.prices) {
    const tariff = includes(period, day) && tariffs.find((each) => each.code === code);
    if (tariff) return { tariff, source };
  }
}

/**
 * The network's tariff: the one named, else the one with which most lines agree, else the usual one.
 * Two lines that agree exactly tell the area too.
 * @param {Omit<Case, "network">} held @param {Network[]} networks @param {string} slug @param {string} named
 */
export function networkOf(held, networks, slug, named) {
  const lines = held.lines.filter(isNetwork);
  const options = networks.flatMap((network) =>
    network.prices
      .filter(({ period }) => lines.some((line) => overlaps(line.period, period)))
      .flatMap(({ tariffs }) => tariffs)
      .map(({ code, serves, annual }) => {
        const agreeing = lines.filter((line) => {
          const found = tariffOn(network, code, line.period.first);
          const price = found && allowedBy(line, found.tariff, held.amperes);
          return typeof price === "object" && price.n && compare(line, price).isSame;
        });
        const isUsual = serves.includes(held.tariff) || (!!annual && isInBand(annual, held.yearlyKwh));
        const kinds = new Set(agreeing.map(({ kind }) => kind)).size;
        return { network, code, kinds, isUsual, isFirm: code === named || (kinds > 1 && (isUsual || kinds > 2)) };
      }),
  );
  return options
    .filter(({ network, kinds }) => (slug ? network.slug === slug : kinds > 1))
    .filter(({ code, isUsual, isFirm }) =>
      options.some((each) => each.code === named) ? code === named : isUsual || isFirm,
    )
    .sort((a, b) => b.kinds - a.kinds || Number(b.isUsual) - Number(a.isUsual))[0];
}

/** @param {Line} line @param {Case} held @returns {Finding[]} */
export function networkFindings(line, { network: chosen, amperes, asksArea }) {
  if (!chosen) return [unverified(asksArea ? "no-area" : "not-held")];
  const { network, code, isFirm } = chosen;
  return splitBy(
    line.period,
    network.prices.map(({ period }) => period),
  ).map((days) => {
    const held = tariffOn(network, code, days.first);
    const price = held ? allowedBy(line, held.tariff, amperes) : "not-held";
    if (!held || typeof price === "string") return unverified(String(price));
    const found = against(line, days, "network", price, held.source);
    if (!found.isOver) return { ...found, status: "within", reason: found.isSame ? "agrees" : "within" };
    if (found.limit.isSecondHand) return { ...found, status: "query", reason: "above-second-hand" };
    return isFirm
      ? { ...found, status: "over", reason: "above" }
      : { ...found, excess: 0n, status: "query", reason: "network-tariff" };
  });
}

/** A deduction is right if it is the stated amount, or if it brings the price of supply within every limit. @param {Line} line @param {Case} held @param {boolean} isSupplyWithin @returns {Finding[]} */
export function aidFindings(line, { market }, isSupplyWithin) {
  if (isSupplyWithin) return [{ status: "within", reason: "aid-enough" }];
  const cap = market.caps.find(
    ({ period }) => includes(period, line.period.first) && includes(period, line.period.last),
  );
  if (!cap?.below_maximum || line.per !== "kWh") return [unverified("not-held")];
  const price = minus(ZERO, converted(exact(cap.below_maximum), cap.unit ?? "", "EUR/kWh"));
  const found = against(line, line.period, "rate", price, cap.source);
  // The law sets the lowered price, not the deduction, so a smaller one proves nothing.
  return [
    found.isOver
      ? { ...found, excess: 0n, status: "query", reason: "aid-short" }
      : { ...found, status: "within", reason: "aid-enough" },
  ];
}
