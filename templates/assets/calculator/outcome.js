// From the form's answers to ranked offers: one for each supplier and product, and the one to lead with.

import { quote, rankings, scaled } from "../billing/offers.js";
import { isSingleOrHighAndLow } from "../billing/selection.js";
import { overlaps } from "../lib/days.js";
import { isAbove, minus, ratio, rounded, times } from "../lib/exact.js";
import { number, t } from "../lib/words.js";
import { unknownFields, withTyped } from "./invoice.js";
import { ownPrices, VISITOR } from "./own.js";
import { askBreaker, askProduct } from "./questions.js";
import { readLines } from "./typed-lines.js";

/** @import { Market, Offer, Request, Pricing, Supplier, Tariff } from "../billing/types.js" */

/** @typedef {ReturnType<typeof outcomeOf>} Outcome */

const TIMES_THE_LARGEST_ESTIMATE = ratio(4);

/** A household that uses this much has most likely chosen the wrong unit. @param {Request} request @param {Market} market */
function consumptionQueries(request, { slug, profiles }) {
  const { yearlyKwh } = scaled(request);
  const isVast = profiles.every(({ kwh }) => isAbove(yearlyKwh, times(kwh, TIMES_THE_LARGEST_ESTIMATE)));
  if (!slug.endsWith("household") || !profiles.length || !isVast) return [];
  return [t("query.consumption", { kwh: number(rounded(yearlyKwh, 0)) })];
}

/** The tariff of the estimate that is most like this consumption. @param {Request} request @param {Market} market */
function usualCode(request, market) {
  const { yearlyKwh, lowKwh } = scaled(request);
  /** @param {Market["profiles"][number]} profile */
  const distance = ({ kwh }) => (isAbove(kwh, yearlyKwh) ? minus(kwh, yearlyKwh) : minus(yearlyKwh, kwh));
  const alike = market.profiles.filter((profile) => profile.tariff && !!profile.lowKwh?.n === !!lowKwh.n);
  return alike.sort((a, b) => (isAbove(distance(a), distance(b)) ? 1 : -1))[0]?.tariff ?? "";
}

/**
 * A list's cheapest electricity tariff is often one that few may have, so an unknown tariff is taken to be the usual one.
 * @param {Tariff[]} tariffs @param {string} code @param {boolean} hasLow
 */
function usualAmong(tariffs, code, hasLow) {
  const priced = tariffs.filter(({ energy, dynamic }) => isSingleOrHighAndLow(energy) && !dynamic);
  const usual =
    priced.find((tariff) => tariff.code === code) ??
    priced.find((tariff) => tariff.otherCodes.includes(code)) ??
    priced.find(({ energy }) => energy.has("NT") === hasLow) ??
    priced[0];
  return usual ? [usual] : tariffs;
}

/** @param {Offer[]} offers */
function cheapestOfEachList(offers) {
  /** @type {Map<Pricing, Offer>} */
  const best = new Map();
  for (const offer of offers) {
    const rival = best.get(offer.pricing);
    if (!rival || offer.paid.total < rival.paid.total) best.set(offer.pricing, offer);
  }
  return [...best.values()];
}

/** @param {Map<Supplier, Pricing[]>} held @param {Request} asked @param {Market} known */
export function outcomeOf(held, asked, known) {
  const presumesTariff = known.commodity === "electricity" && !asked.tariff;
  const code = asked.tariff ?? usualCode(asked, known);
  /** @param {Tariff[]} tariffs */
  const narrowed = (tariffs) => (presumesTariff ? usualAmong(tariffs, code, asked.lowKwh.n > 0n) : tariffs);
  const hasAidLists = [...held.values()]
    .flat()
    .some((pricing) => pricing.aid && overlaps(pricing.period, asked.period));
  const { lines, uses, isUseTyped } = readLines(asked, known);
  const typed = withTyped(lines, { ...asked, uses }, known);
  const { market } = typed;
  const own = ownPrices(lines, typed.request, market, code, hasAidLists);
  const others = quote(held, typed.request, market, narrowed);
  const visitors = quote(new Map(own.pricings.length ? [[VISITOR, own.pricings]] : []), typed.request, own.market);
  const { request } = others;
  const offers = [...visitors.offers, ...others.offers];
  const mine = askProduct(cheapestOfEachList(others.offers));
  askBreaker(offers);

  const ranked = rankings(cheapestOfEachList(offers));
  const all = ranked.flatMap((ranking) => ranking.offers);
  const yours = visitors.offers[0] ?? all.find((offer) => offer === mine);
  const lead = yours ?? all[0];
  const isSupply = lead?.pricing.covers === "supply";
  const lacksNetwork = isSupply && (!request.network || lead.missing.some((part) => part.startsWith("network")));
  return {
    request,
    market,
    rankings: ranked,
    leftOut: [...visitors.leftOut, ...others.leftOut],
    yours,
    lead,
    presumedCode: presumesTariff ? code : null,
    untyped: [...(lacksNetwork ? typed.untyped : []), ...unknownFields(request, market, isSupply)],
    queries: [...consumptionQueries(asked, known), ...own.queries, ...typed.queries],
    lacksChange: own.lacksChange,
    isUseTyped,
    /** The same list's other tariffs, unless one was named. @param {Offer} offer */
    otherTariffs: ({ supplier, pricing, tariff }) =>
      quote(new Map([[supplier, held.get(supplier) ?? []]]), request, market).offers.filter(
        (other) => other.pricing === pricing && other.tariff !== tariff,
      ),
  };
}
