// Every supplier's offers for a request, ranked, and those left out. Mirrors billing/offers.py and _rankings.py.

import { includes, isTwelveMonths, lengthOf, overlaps } from "../lib/days.js";
import { lower, ratio, times } from "../lib/exact.js";
import { billing } from "./bill.js";
import { completing } from "./network.js";
import { chainFrom, NoOffer, openingTariffs, termsOf, underGovernmentCaps } from "./selection.js";

/** @import { Period } from "../lib/days.js" */
/** @import { LeftOut, Market, Offer, Quote, Ranking, Request, ScaledRequest, Sheet, SheetCap, Supplier, Tariff, Terms } from "./types.js" */

const SCOPES = ["whole-bill", "supply", "supply-and-network"];
/** @type {Ranking["footing"][]} */
const FOOTINGS = ["aid-list", "paid", "before-cap"];

/** What turns an amount for the period into one for a year. @param {Period} period */
export const toYear = (period) => (isTwelveMonths(period) ? ratio(1) : ratio(365, lengthOf(period)));

/** @param {Request} asked @returns {ScaledRequest} */
export function scaled(asked) {
  const yearlyKwh = times(asked.kwh, toYear(asked.period));
  return { ...asked, yearlyKwh, kwhAgainstLimits: asked.tariff ? lower(yearlyKwh, asked.kwh) : yearlyKwh };
}

/**
 * The offers in the order of the sheets, which are those for customers with aid or those for the others.
 * @param {Map<Supplier, Sheet[]>} sheets @param {Request} asked @param {Market} market
 * @param {(tariffs: Tariff[]) => Tariff[]} [narrowed] Which of a list's suitable tariffs to bill. @returns {Quote}
 */
export function quote(sheets, asked, market, narrowed = (tariffs) => tariffs) {
  const request = scaled(asked);
  const offerOn = offering(request, market);
  /** @type {Offer[]} */
  const offers = [];
  /** @type {LeftOut[]} */
  const leftOut = [];
  for (const [supplier, own] of sheets) {
    for (const { sheet, chain } of chainsOf(supplier, own, request.period, leftOut)) {
      const tariffs = orLeftOut(() => openingTariffs(sheet, chain, request), leftOut, supplier, sheet);
      for (const tariff of tariffs ? narrowed(tariffs) : []) {
        const addOffer = () => offers.push(offerOn(supplier, sheet, tariff, termsOf(chain, tariff, request)));
        orLeftOut(addOffer, leftOut, supplier, sheet, tariff.code);
      }
    }
  }
  return { request, offers, leftOut };
}

/** @param {ScaledRequest} request @param {Market} market @returns {(supplier: Supplier, sheet: Sheet, tariff: Tariff, terms: Terms[]) => Offer} */
function offering(request, market) {
  const [partBill, wholeBill] = [billing(request, market, false), billing(request, market, true)];
  const complete = request.network && completing(request.network, request, market);
  return (supplier, sheet, tariff, supply) => {
    const isSupply = sheet.covers === "supply";
    const { terms, missing } = complete && isSupply ? complete(supply) : { terms: supply, missing: [] };
    const hasNetwork = !!terms[0]?.network;
    const billFor = hasNetwork ? wholeBill : partBill;
    const [bill, caps] = [billFor(terms), capsDuring(terms)];
    const capped = caps.length ? underGovernmentCaps(terms) : terms;
    const isLowered =
      caps.length > 0 && terms.some((each) => capsDuring([each]).some((held) => held.energy.has(each.rateOf)));
    return {
      supplier,
      sheet,
      tariff,
      terms,
      bill,
      paid: capped && isLowered ? billFor(capped) : bill,
      caps,
      capUnknown: !capped,
      wholeBill: !bill.unknown.length && (hasNetwork || !isSupply),
      aid: terms.some((each) => each.sheet.aid),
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
        scope === (offer.wholeBill ? "whole-bill" : offer.sheet.covers) &&
        footing === (offer.capUnknown ? "before-cap" : offer.aid ? "aid-list" : "paid"),
    ),
  });
  return SCOPES.flatMap((scope) => FOOTINGS.map((footing) => ranking(scope, footing)))
    .filter((each) => each.offers.length)
    .sort((a, b) => Number(a.footing === "before-cap") - Number(b.footing === "before-cap"));
}

/**
 * @template Result
 * @param {() => Result} work @param {LeftOut[]} leftOut @param {Supplier} supplier @param {Sheet} sheet
 * @param {string | null} [tariff]
 */
function orLeftOut(work, leftOut, supplier, sheet, tariff = null) {
  try {
    return work();
  } catch (reason) {
    if (!(reason instanceof NoOffer)) throw reason;
    leftOut.push({ supplier, reason, sheet, tariff });
    return null;
  }
}

/** The supplier's lists that price every day, else its maximums. @param {Supplier} supplier @param {Sheet[]} sheets @param {Period} period @param {LeftOut[]} leftOut */
function chainsOf(supplier, sheets, period, leftOut) {
  const lists = chainsOn("price-list", supplier, sheets, period);
  if (lists.chains.length) {
    leftOut.push(...lists.broken);
    return lists.chains;
  }
  const maximums = chainsOn("approved-maximum", supplier, sheets, period);
  if (!maximums.chains.length) {
    const gaps = [...lists.broken, ...maximums.broken].map((each) => Number(each.reason.detail));
    leftOut.push({
      supplier,
      reason: new NoOffer("no-price", Math.max(period.first, ...gaps)),
      sheet: null,
      tariff: null,
    });
  }
  return maximums.chains;
}

/** @param {string} basis @param {Supplier} supplier @param {Sheet[]} sheets @param {Period} period */
function chainsOn(basis, supplier, sheets, period) {
  const near = sheets.filter((sheet) => sheet.basis === basis && overlaps(sheet.period, period));
  /** @type {LeftOut[]} */
  const broken = [];
  const chains = [];
  for (const sheet of near.filter((each) => includes(each.period, period.first))) {
    const chain = orLeftOut(() => chainFrom(sheet, near, period), broken, supplier, sheet);
    if (chain) chains.push({ sheet, chain });
  }
  const seen = new Set(
    [...chains.flatMap(({ chain }) => chain), ...broken.map(({ sheet }) => sheet)].map((sheet) => sheet?.source),
  );
  for (const sheet of near) {
    if (!seen.has(sheet.source))
      broken.push({ supplier, reason: new NoOffer("no-price", period.first), sheet, tariff: null });
    seen.add(sheet.source);
  }
  return { chains, broken };
}

/** @param {Terms[]} terms */
function capsDuring(terms) {
  /** @type {SheetCap[]} */
  const found = [];
  for (const { sheet, period } of terms) {
    for (const held of sheet.caps) {
      if (overlaps(held.cap.period, period) && !found.some(({ cap }) => cap === held.cap)) found.push(held);
    }
  }
  return found;
}
