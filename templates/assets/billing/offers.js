// Every supplier's offers for a request, ranked, and those left out. Mirrors billing/offers.py and rankings.py.

import { includes, isTwelveMonths, lengthOf, overlaps } from "../lib/days.js";
import { lower, ratio, times } from "../lib/exact.js";
import { billing } from "./bill.js";
import { completing } from "./network.js";
import { chainFrom, NoOffer, openingTariffs, termsOf, underGovernmentCaps } from "./selection.js";

/** @import { Period } from "../lib/days.js" */
/** @import { LeftOut, Market, Offer, Quote, Ranking, Request, ScaledRequest, Pricing, PricingCap, Supplier, Tariff, Terms } from "./types.js" */

const SCOPES = ["whole-bill", "supply", "supply-and-network"];
/** @type {Ranking["footing"][]} */
const FOOTINGS = ["aid-list", "paid", "before-cap"];

/** What turns an amount for the period into one for a year. @param {Period} period */
export const toYear = (period) => (isTwelveMonths(period) ? ratio(1) : ratio(365, lengthOf(period)));

/** @param {Supplier} supplier @param {Period} period */
export const hasCeased = ({ ceased }, period) => ceased !== null && ceased < period.last;

/** @param {Offer} offer */
export function basisOf({ pricing, terms }) {
  if (pricing.basis === "approved-maximum") return "maximum";
  return terms.every((each) => each.pricing.verified) ? "verified" : "unverified";
}

/** @param {Request} asked @returns {ScaledRequest} */
export function scaled(asked) {
  const yearlyKwh = times(asked.kwh, toYear(asked.period));
  return { ...asked, yearlyKwh, kwhAgainstLimits: asked.tariff ? lower(yearlyKwh, asked.kwh) : yearlyKwh };
}

/**
 * The offers in the order of the pricings, which are those for customers with aid or those for the others.
 * @param {Map<Supplier, Pricing[]>} pricings @param {Request} asked @param {Market} market
 * @param {(tariffs: Tariff[]) => Tariff[]} [narrowed] Which of a list's suitable tariffs to bill. @returns {Quote}
 */
export function quote(pricings, asked, market, narrowed = (tariffs) => tariffs) {
  const request = scaled(asked);
  const offerOn = offering(request, market);
  /** @type {Offer[]} */
  const offers = [];
  /** @type {LeftOut[]} */
  const leftOut = [];
  for (const [supplier, own] of pricings) {
    for (const { pricing, chain } of chainsOf(supplier, own, request.period, leftOut)) {
      const tariffs = orLeftOut(() => openingTariffs(pricing, chain, request), leftOut, supplier, pricing);
      for (const tariff of tariffs ? narrowed(tariffs) : []) {
        const addOffer = () => offers.push(offerOn(supplier, pricing, tariff, termsOf(chain, tariff, request)));
        orLeftOut(addOffer, leftOut, supplier, pricing, tariff.code);
      }
    }
  }
  return { request, offers, leftOut };
}

/** @param {ScaledRequest} request @param {Market} market @returns {(supplier: Supplier, pricing: Pricing, tariff: Tariff, terms: Terms[]) => Offer} */
function offering(request, market) {
  const [partBill, wholeBill] = [billing(request, market, false), billing(request, market, true)];
  const complete = request.network && completing(request.network, request, market);
  return (supplier, pricing, tariff, supply) => {
    const isSupply = pricing.covers === "supply";
    const { terms, missing } = complete && isSupply ? complete(supply) : { terms: supply, missing: [] };
    const hasNetwork = !!terms[0]?.network;
    const billFor = hasNetwork ? wholeBill : partBill;
    const [bill, caps] = [billFor(terms), capsDuring(terms)];
    const capped = caps.length ? underGovernmentCaps(terms) : terms;
    const isLowered =
      caps.length > 0 && terms.some((each) => capsDuring([each]).some((held) => held.energy.has(each.rateOf)));
    return {
      supplier,
      pricing,
      tariff,
      terms,
      bill,
      paid: capped && isLowered ? billFor(capped) : bill,
      caps,
      capUnknown: !capped,
      wholeBill: !bill.unknown.length && (hasNetwork || !isSupply),
      aid: terms.some((each) => each.pricing.aid),
      missing,
    };
  };
}

/** By what would really be paid, and only like against like. The most telling ranking is first. @param {Offer[]} offers @returns {Ranking[]} */
export function rankings(offers) {
  /** @param {bigint} a @param {bigint} b */
  const compared = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
  const sorted = [...offers].sort(
    (a, b) => compared(a.paid.total, b.paid.total) || compared(a.bill.total, b.bill.total),
  );
  /** @param {string} scope @param {Ranking["footing"]} footing */
  const ranking = (scope, footing) => ({
    scope,
    footing,
    offers: sorted.filter(
      (offer) =>
        scope === (offer.wholeBill ? "whole-bill" : offer.pricing.covers) &&
        footing === (offer.capUnknown ? "before-cap" : offer.aid ? "aid-list" : "paid"),
    ),
  });
  return SCOPES.flatMap((scope) => FOOTINGS.map((footing) => ranking(scope, footing)))
    .filter((each) => each.offers.length)
    .sort((a, b) => Number(a.footing === "before-cap") - Number(b.footing === "before-cap"));
}

/**
 * @template Result
 * @param {() => Result} work @param {LeftOut[]} leftOut @param {Supplier} supplier @param {Pricing} pricing
 * @param {string | null} [tariff]
 */
function orLeftOut(work, leftOut, supplier, pricing, tariff = null) {
  try {
    return work();
  } catch (reason) {
    if (!(reason instanceof NoOffer)) throw reason;
    leftOut.push({ supplier, reason, pricing, tariff });
    return null;
  }
}

/** The supplier's lists that price every day, else its maximums. @param {Supplier} supplier @param {Pricing[]} pricings @param {Period} period @param {LeftOut[]} leftOut */
function chainsOf(supplier, pricings, period, leftOut) {
  if (hasCeased(supplier, period)) {
    leftOut.push({ supplier, reason: new NoOffer("ceased", supplier.ceased ?? ""), pricing: null, tariff: null });
    return [];
  }
  const lists = chainsOn("price-list", supplier, pricings, period);
  if (lists.chains.length) {
    leftOut.push(...lists.broken);
    return lists.chains;
  }
  const maximums = chainsOn("approved-maximum", supplier, pricings, period);
  if (!maximums.chains.length) {
    const gaps = [...lists.broken, ...maximums.broken].map((each) => Number(each.reason.detail));
    leftOut.push({
      supplier,
      reason: new NoOffer("no-price", Math.max(period.first, ...gaps)),
      pricing: null,
      tariff: null,
    });
  }
  return maximums.chains;
}

/** @param {string} basis @param {Supplier} supplier @param {Pricing[]} pricings @param {Period} period */
function chainsOn(basis, supplier, pricings, period) {
  const near = pricings.filter((pricing) => pricing.basis === basis && overlaps(pricing.period, period));
  /** @type {LeftOut[]} */
  const broken = [];
  const chains = [];
  for (const pricing of near.filter((each) => includes(each.period, period.first))) {
    const chain = orLeftOut(() => chainFrom(pricing, near, period), broken, supplier, pricing);
    if (chain) chains.push({ pricing, chain });
  }
  const seen = new Set(
    [...chains.flatMap(({ chain }) => chain), ...broken.map(({ pricing }) => pricing)].map(
      (pricing) => pricing?.source,
    ),
  );
  for (const pricing of near) {
    if (!seen.has(pricing.source))
      broken.push({ supplier, reason: new NoOffer("no-price", period.first), pricing, tariff: null });
    seen.add(pricing.source);
  }
  return { chains, broken };
}

/** @param {Terms[]} terms */
function capsDuring(terms) {
  /** @type {PricingCap[]} */
  const found = [];
  for (const { pricing, period } of terms) {
    for (const held of pricing.caps) {
      if (overlaps(held.cap.period, period) && !found.some(({ cap }) => cap === held.cap)) found.push(held);
    }
  }
  return found;
}
