// The arithmetic of a bill. Mirrors billing/bill.py.

import { lengthOf, overlaps, shared, splitBy } from "../lib/days.js";
import { cents, converted, isEqual, minus, plus, ratio, times, ZERO } from "../lib/exact.js";
import { monthsIn, rateOn } from "./lines.js";
import { NoOffer } from "./selection.js";

/** @import { Period } from "../lib/days.js" */
/** @import { Exact } from "../lib/exact.js" */
/** @import { Bill, Charge, Line, Market, NetworkTerms, Rate, Request, Terms, VatLine } from "./types.js" */

/** @typedef {{ period: Period, vat: Rate | undefined, rates: (Rate | undefined)[] }} Taxed */
/** @typedef {{ period: Period, vat: Rate, rates: (Rate | undefined)[], terms: Terms }} Stretch */

/**
 * Remembers the result for each period: most offers share theirs.
 * @template Result
 * @param {(period: Period) => Result} work @returns {(period: Period) => Result}
 */
function remembered(work) {
  /** @type {Map<number, Result>} */
  const results = new Map();
  return (period) => {
    const key = period.first * 100_000 + period.last;
    const result = results.get(key) ?? work(period);
    results.set(key, result);
    return result;
  };
}

/** A function that bills terms, which have a network's if the bill is whole. @param {Request} request @param {Market} market @param {boolean} isWhole */
export function billing(request, market, isWhole) {
  const charges = [...(isWhole ? market.national : []), ...market.charges];
  const taxPeriods = [market.vat, ...charges.map((charge) => charge.rates)].flat().map((rate) => rate.period);
  const taxed = remembered((whole) =>
    splitBy(whole, taxPeriods).map((period) => ({
      period,
      vat: rateOn(market.vat, period.first),
      rates: charges.map((charge) => rateOn(charge.rates, period.first)),
    })),
  );
  const quantities = remembered((period) => {
    let [whole, low] = [ZERO, ZERO];
    for (const use of (request.uses ?? [request]).filter((each) => overlaps(each.period, period))) {
      const share = ratio(lengthOf(shared(use.period, period)), lengthOf(use.period));
      [whole, low] = [plus(whole, times(use.kwh, share)), plus(low, times(use.lowKwh, share))];
    }
    const [byMonth, byYear] = [monthsIn(period, "days-of-month"), monthsIn(period, "days-of-year")];
    const high = minus(whole, low);
    return {
      /** @param {string} band */
      kwhIn: (band) => (band === "VT" ? high : band === "NT" ? low : whole),
      /** @param {string} rule */
      monthsBy: (rule) => (rule === "days-of-month" ? byMonth : byYear),
    };
  });

  /** @param {Stretch} stretch */
  function linesOf({ period, terms, rates }) {
    const { kwhIn, monthsBy } = quantities(period);
    const { pricing, energy, network } = terms;
    const months = monthsBy(pricing.partMonth);
    /** @type {Line[]} */
    const lines = [];
    /** @param {string} kind @param {Exact} quantity @param {Exact | null | undefined} price @param {string} unit @param {Line["origin"]} origin @param {Charge | null} [charge] */
    const add = (kind, quantity, price, unit, origin, band = "", charge = null) => {
      if (price)
        lines.push({
          kind,
          band,
          charge,
          origin,
          period,
          quantity,
          price,
          unit,
          amount: cents(times(quantity, price)),
        });
    };
    add("fee", months, terms.fee, "EUR/month", terms);
    for (const band of ["", "VT", "NT"]) add("energy", kwhIn(band), energy.get(band), pricing.unit, terms, band);
    if (network) {
      const ownMonths = monthsBy(network.prices.partMonth);
      for (const { kind, band, price, unit, source } of network.charges) {
        const fees = kind === "network-breaker" ? times(ownMonths, ratio(request.amperes ?? 0)) : ownMonths;
        add(kind, unit.endsWith("month") ? fees : kwhIn(band), price, unit, source ?? network.prices.source, band);
      }
    } else if (pricing.covers === "supply") {
      add("network-fee", months, request.networkMonthly, "EUR/month", null);
      add("network-energy", kwhIn(""), request.networkKwh, "EUR/kWh", null);
    }
    charges.forEach((charge, index) => {
      const rate = rates[index];
      if (rate)
        add(charge.kind, kwhIn(""), converted(rate.value, "EUR/MWh", "EUR/kWh"), "EUR/MWh", rate.source, "", charge);
    });
    return lines;
  }

  /** @param {Terms[]} terms @returns {Bill} */
  return (terms) => {
    /** @type {Bill} */
    const bill = { lines: [], vatLines: [], unknown: [], net: 0n, vat: 0n, total: 0n };
    const stretches = stretchesOf(terms, taxed);
    for (const stretch of stretches) {
      const vatLine = vatLineFor(stretch.vat.value, bill.vatLines);
      for (const line of linesOf(stretch)) {
        bill.lines.push(line);
        vatLine.base += line.amount;
      }
    }
    for (const line of bill.vatLines) {
      line.amount = cents({ n: line.base * line.percent.n, d: line.percent.d * 10_000n });
      bill.net += line.base;
      bill.vat += line.amount;
    }
    bill.total = bill.net + bill.vat;
    bill.unknown = charges.filter((_, index) => stretches.some((stretch) => !stretch.rates[index]));
    return bill;
  };
}

/** @param {Exact} percent @param {VatLine[]} lines */
function vatLineFor(percent, lines) {
  const line = lines.find((each) => isEqual(each.percent, percent)) ?? { percent, base: 0n, amount: 0n };
  if (!lines.includes(line)) lines.push(line);
  return line;
}

/** Splits only where a price, tax or levy really changes. @param {Terms[]} all @param {(period: Period) => Taxed[]} taxed */
function stretchesOf(all, taxed) {
  /** @type {Stretch[]} */
  const stretches = [];
  for (const terms of all) {
    for (const { period, vat, rates } of taxed(terms.period)) {
      if (!vat) throw new NoOffer("vat-unknown", period.first);
      const [previous, stretch] = [stretches.at(-1), { period, vat, rates, terms }];
      if (previous && haveSamePrices(previous, stretch)) {
        previous.period = { first: previous.period.first, last: period.last };
        // A line cites one source, so of two equal rates it keeps the one that is second-hand.
        previous.rates = previous.rates.map((rate, index) => (rates[index]?.source?.second_hand ? rates[index] : rate));
      } else stretches.push(stretch);
    }
  }
  return stretches;
}

/** @param {Exact | undefined} a @param {Exact | undefined} b */
const isSame = (a, b) => (a && b ? isEqual(a, b) : a === b);

/** @param {NetworkTerms | null} a @param {NetworkTerms | null} b */
const isSameNetwork = (a, b) =>
  !a ||
  !b ||
  (a.prices.partMonth === b.prices.partMonth &&
    a.charges.length === b.charges.length &&
    a.charges.every(({ kind, band, price }, index) => {
      const other = b.charges[index];
      return kind === other?.kind && band === other.band && isEqual(price, other.price);
    }));

/** @param {Stretch} a @param {Stretch} b */
const haveSamePrices = (a, b) =>
  isEqual(a.terms.fee, b.terms.fee) &&
  ["", "VT", "NT"].every((band) => isSame(a.terms.energy.get(band), b.terms.energy.get(band))) &&
  a.terms.pricing.partMonth === b.terms.pricing.partMonth &&
  isSameNetwork(a.terms.network, b.terms.network) &&
  isEqual(a.vat.value, b.vat.value) &&
  a.rates.every((rate, index) => isSame(rate?.value, b.rates[index]?.value));
