// Every supplier's offers for a request, ranked, and those left out. Mirrors billing/offers.py.

import { includes, isTwelveMonths, lengthOf, overlaps } from "../lib/days.js";
import { lower, ratio, times } from "../lib/exact.js";
import { billing } from "./bill.js";
import { chainFrom, NoOffer, openingTariffs, termsOf, underGovernmentCaps } from "./selection.js";

/** @import { Period } from "../lib/days.js" */
/** @import { LeftOut, Market, Offer, Quote, Request, Sheet, SheetCap, Supplier, Terms } from "./types.js" */

export const COVERS = ["supply", "supply-and-network"];

/** What turns an amount for the period into one for a year. @param {Period} period */
export const toYear = (period) => (isTwelveMonths(period) ? ratio(1) : ratio(365, lengthOf(period)));

/** @param {Map<Supplier, Sheet[]>} sheets @param {Request} asked @param {Market} market @returns {Quote} */
export function quote(sheets, asked, market) {
  const yearlyKwh = times(asked.kwh, toYear(asked.period));
  const request = { ...asked, yearlyKwh, kwhAgainstLimits: asked.tariff ? lower(yearlyKwh, asked.kwh) : yearlyKwh };
  const billFor = billing(request, market);
  /** @type {Offer[]} */
  const offers = [];
  /** @type {LeftOut[]} */
  const leftOut = [];
  for (const [supplier, own] of sheets) {
    for (const { sheet, chain } of chainsOf(supplier, own, request.period, leftOut)) {
      const tariffs = orLeftOut(() => openingTariffs(sheet, chain, request), leftOut, supplier, sheet);
      for (const tariff of tariffs ?? []) {
        const addOffer = () => {
          const terms = termsOf(chain, tariff, request);
          const caps = capsDuring(terms);
          const capped = caps.some((held) => held.energy.size) ? underGovernmentCaps(terms) : null;
          offers.push({
            supplier,
            sheet,
            tariff,
            terms,
            bill: billFor(terms),
            caps,
            cappedTotal: capped && billFor(capped).total,
          });
        };
        orLeftOut(addOffer, leftOut, supplier, sheet, tariff.code);
      }
    }
  }
  offers.sort((a, b) => (a.bill.total < b.bill.total ? -1 : a.bill.total > b.bill.total ? 1 : 0));
  const ranked = COVERS.flatMap((covers) => offers.filter((offer) => offer.sheet.covers === covers));
  return { request, offers: ranked, leftOut };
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
