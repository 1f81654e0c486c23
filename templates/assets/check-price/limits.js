// What a supplier's price can be held to on one day, and how a printed price is set against a limit.

import { mostIn, tariffNamed } from "../billing/selection.js";
import { includes } from "../lib/days.js";
import * as exact from "../lib/exact.js";

/** @import { Exact } from "../lib/exact.js" */
/** @import { ByBand, Market, Pricing, Source, Tariff } from "../billing/types.js" */

/**
 * @typedef {object} Limit
 * @property {"maximum" | "cap" | "aid" | "list" | "aid-list" | "network" | "rate"} kind
 * @property {Exact} price Net, for a kWh or a month.
 * @property {boolean} isSecondHand
 * @property {Source} [source]
 * @property {Source | null} [reportedIn] Where a cap's base is from, if not from its own decision.
 * @property {{ pricing: Pricing, tariff: Tariff }} [held]
 */

/** @typedef {{ market: Market, pricings: Pricing[], tariff: string, aid: boolean }} Terms One supplier's pricings. */
/** @typedef {{ printed: Exact, unit: string, factor: Exact, tax: Exact }} Printed */

const { converted, higher, isAbove, isEqual, placesOf, plus, ratio, rounded, times, trimmed, ZERO } = exact;

/** @param {Pricing} pricing */
export const isMaximum = (pricing) => pricing.basis === "approved-maximum";

/** Null is the fee. A band that the tariff lacks is given its dearest price. @param {Tariff} tariff @param {string | null} band */
export function priceIn({ fee, energy }, band) {
  if (band === null) return fee;
  return energy.get(band) ?? (energy.size ? [...energy.values()].reduce(higher) : null);
}

/** The caps of the day. One that names an amount binds any supplier and tariff. @param {Terms} terms @param {number} day @param {Limit["held"]} main */
function capsOn({ market, aid }, day, main) {
  return market.caps
    .filter((cap) => includes(cap.period, day) && (aid || !cap.onlyWithAid))
    .map((cap) => {
      const own = main?.pricing.caps.find((each) => each.cap === cap);
      /** @type {ByBand | undefined} */
      const fixed = cap.energy
        ? new Map([["", converted(exact.exact(cap.energy), cap.unit ?? "", "EUR/kWh")]])
        : undefined;
      return { cap, energy: (main && own?.energy.get(main.tariff.code)) ?? fixed, reportedIn: own?.reportedIn };
    });
}

/** `legal` has the lowest first. Of several lists the dearest counts, since any may be the visitor's. @param {Terms} terms @param {number} day @param {string | null} band */
export function limitsOn(terms, day, band) {
  const current = terms.pricings.filter((pricing) => includes(pricing.period, day));
  const all = current.flatMap((pricing) => {
    const tariff = tariffNamed(pricing, terms.tariff);
    return tariff ? [{ pricing, tariff }] : [];
  });
  const main = all.find(({ pricing }) => isMaximum(pricing)) ?? all[0];
  const coversNetwork = (main ? [main.pricing] : current).some(({ covers }) => covers !== "supply");
  /** @type {Limit[]} */
  const limits = [];
  for (const held of all.filter(({ pricing }) => pricing.covers === main?.pricing.covers)) {
    const [price, { aid, secondHand }] = [priceIn(held.tariff, band), held.pricing];
    const kind = isMaximum(held.pricing) ? "maximum" : aid ? "aid-list" : "list";
    if (price) limits.push({ kind, price, held, isSecondHand: secondHand });
  }
  const unknown = [];
  for (const { cap, energy, reportedIn } of capsOn(terms, day, main)) {
    const most = band === null ? cap.fee : energy && (band || energy.has("") ? mostIn(energy, band) : null);
    const { source } = cap;
    // A cap limits supply alone, so it cannot be set against a price that includes the network.
    if (most && !coversNetwork) {
      const kind = cap.onlyWithAid ? "aid" : "cap";
      limits.push({
        kind,
        price: most,
        source,
        isSecondHand: !!source.second_hand,
        reportedIn: band === null ? null : reportedIn,
      });
    } else if (band !== null) unknown.push(cap);
  }
  limits.sort((a, b) => Number(isAbove(a.price, b.price)) - Number(isAbove(b.price, a.price)));
  const legal = limits.filter(({ kind }) => !kind.endsWith("list"));
  const listed = limits.findLast(({ kind }) => kind.endsWith("list"));
  return { main, legal, listed, unknown, coversNetwork, hasPrices: current.length > 0 };
}

/**
 * A limit is rounded as the price is printed, though never more coarsely than suppliers print.
 * @param {Printed} figure @param {Exact} limit @param {Exact} [added] To the price, net and for a kWh or month.
 */
export function compare({ printed, unit, factor, tax }, limit, added = ZERO) {
  const stated = placesOf(isEqual(tax, ratio(1)) ? trimmed(printed) : printed);
  const places = Math.max(stated, /MWh|EUR\/month|m3/.test(unit) ? 2 : 4);
  const price = rounded(plus(printed, times(added, factor)), places);
  const most = rounded(times(limit, factor), places);
  return { price, most, isOver: isAbove(price, most), isSame: isEqual(price, most) };
}
