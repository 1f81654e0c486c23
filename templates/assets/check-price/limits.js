// What one tariff's prices can be held to on one day. Prices are net, and energy is in EUR/kWh.

import { mostIn, tariffNamed } from "../billing/selection.js";
import { includes, shared } from "../lib/days.js";
import { converted, exact, isAbove } from "../lib/exact.js";

/** @import { Period } from "../lib/days.js" */
/** @import { Exact } from "../lib/exact.js" */
/** @import { ByBand, Cap, Market, Pricing, Source, Tariff } from "../billing/types.js" */

/** @typedef {{ cap: Cap, energy: ByBand | undefined, reportedIn: Source | null }} TariffCap */
/** @typedef {{ pricing: Pricing, tariff: Tariff }} Held */

/**
 * @typedef {object} Limit
 * @property {"maximum" | "cap" | "aid" | "list" | "aid-list"} kind
 * @property {Exact} price
 * @property {Held | TariffCap} origin
 */

/**
 * @typedef {object} Part The monthly fee, or the energy of one band.
 * @property {string | null} band Null for the fee.
 * @property {Limit[]} legal The lowest first.
 * @property {Limit[]} listed The dearest first.
 */

/**
 * @typedef {object} Limits
 * @property {Held | undefined} maximum
 * @property {Held[]} lists
 * @property {Held | undefined} main The maximum, or else a list.
 * @property {TariffCap[]} caps
 * @property {Cap[]} unknownCaps
 * @property {Part[]} parts
 * @property {boolean} listsDecide They stand in for a maximum or an amount of aid that is not held.
 * @property {boolean} isAidUnknown
 * @property {boolean} coversNetwork
 * @property {Period} period The days on which all of it holds.
 */

/** @param {Pricing[]} pricings @param {number} day */
export const inForce = (pricings, day) => pricings.filter((pricing) => includes(pricing.period, day));

/** Each tariff once, under the decision's code if it has one. @param {Pricing[]} pricings */
export function tariffsOf(pricings) {
  const ordered = [...pricings.filter(isMaximum), ...pricings.filter((pricing) => !isMaximum(pricing))];
  return ordered.flatMap((pricing, position) =>
    pricing.tariffs.filter(({ code }) => !ordered.slice(0, position).some((earlier) => tariffNamed(earlier, code))),
  );
}

/** @param {Pricing} pricing */
export const isMaximum = (pricing) => pricing.basis === "approved-maximum";

/** @param {Part} part */
export const isLimited = ({ legal, listed }) => legal.length + listed.length > 0;

/** The caps of the day. One that names an amount binds any supplier and tariff. @param {Market} market @param {number} day @param {boolean} aid @returns {TariffCap[]} */
export function generalCaps(market, day, aid) {
  return market.caps
    .filter((cap) => includes(cap.period, day) && (aid || !cap.onlyWithAid))
    .map((/** @type {Cap & { energy?: string, unit?: string }} */ cap) => ({
      cap,
      energy: cap.energy ? new Map([["", converted(exact(cap.energy), cap.unit ?? "", "EUR/kWh")]]) : undefined,
      reportedIn: null,
    }));
}

/**
 * @param {Pricing[]} pricings One supplier's. @param {string} code @param {Market} market @param {number} day @param {boolean} aid
 * @returns {Limits | null} Null where there is nothing to hold a price of energy to.
 */
export function limitsOf(pricings, code, market, day, aid) {
  const current = inForce(pricings, day);
  const held = current.flatMap((pricing) => {
    const tariff = tariffNamed(pricing, code);
    return tariff ? [{ pricing, tariff }] : [];
  });
  const maximum = held.find(({ pricing }) => isMaximum(pricing));
  const main = maximum ?? held[0];
  const coversNetwork = (main ? [main.pricing] : current).some((pricing) => pricing.covers !== "supply");
  const lists = held.filter(({ pricing }) => !isMaximum(pricing) && pricing.covers === main?.pricing.covers);
  const caps = main ? capsOn(main, day) : generalCaps(market, day, aid);
  if (!main && (coversNetwork || !caps.some(({ energy }) => energy))) return null;

  const priced = (maximum ? [maximum] : lists).map(({ tariff }) => [...tariff.energy.keys()]);
  const bands = priced.sort((a, b) => b.length - a.length)[0] ?? [""];
  // A cap limits supply alone, so it cannot be set against a price that includes the network.
  const usable = coversNetwork ? [] : caps;
  const known = usable.filter(({ cap, energy }) => (bands.length ? energy : cap.fee));
  const isAidUnknown = aid && !known.some(({ cap }) => cap.onlyWithAid);
  return {
    maximum,
    lists,
    main,
    caps,
    unknownCaps: caps.filter((each) => !known.includes(each)).map(({ cap }) => cap),
    parts: [null, ...bands].map((band) => partOf(band, maximum, lists, usable)),
    listsDecide: lists.length > 0 && (!maximum || (isAidUnknown && lists.some(({ pricing }) => pricing.aid))),
    isAidUnknown,
    coversNetwork,
    period: [...held.map(({ pricing }) => pricing.period), ...caps.map(({ cap }) => cap.period)].reduce(shared),
  };
}

/** @param {Held} held @param {number} day @returns {TariffCap[]} */
const capsOn = ({ pricing, tariff }, day) =>
  pricing.caps
    .filter(({ cap }) => includes(cap.period, day))
    .map(({ cap, energy, reportedIn }) => ({ cap, energy: energy.get(tariff.code), reportedIn }));

/** @param {Limit} a @param {Limit} b */
const byPrice = (a, b) => Number(isAbove(a.price, b.price)) - Number(isAbove(b.price, a.price));

/** @param {string | null} band @param {Held | undefined} maximum @param {Held[]} lists @param {TariffCap[]} caps @returns {Part} */
function partOf(band, maximum, lists, caps) {
  /** @param {Limit["kind"]} kind @param {Exact | null | undefined} price @param {Limit["origin"]} origin */
  const limit = (kind, price, origin) => (price ? [{ kind, price, origin }] : []);
  const approved = maximum ? limit("maximum", priceIn(maximum.tariff, band), maximum) : [];
  const capped = caps.flatMap((each) => {
    const price = band === null ? each.cap.fee : each.energy && mostIn(each.energy, band);
    return limit(each.cap.onlyWithAid ? "aid" : "cap", price, each);
  });
  const listed = lists.flatMap((each) =>
    limit(each.pricing.aid ? "aid-list" : "list", priceIn(each.tariff, band), each),
  );
  return { band, legal: [...approved, ...capped].sort(byPrice), listed: listed.sort((a, b) => byPrice(b, a)) };
}

/** A band that the tariff does not have is given its dearest price. @param {Tariff} tariff @param {string | null} band */
function priceIn({ fee, energy }, band) {
  if (band === null) return fee;
  return energy.get(band) ?? [...energy.values()].find((price, _, all) => !all.some((each) => isAbove(each, price)));
}
