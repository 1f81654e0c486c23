// The visitor's own prices, as one more supplier's list.

import { rateOn } from "../billing/bill.js";
import { dividedBy, isAbove, plus, ratio, rounded, times, trimmed } from "../lib/exact.js";
import { label, readNumber, readPricePerKwh, show, typed } from "../lib/form.js";
import { price, t } from "../lib/words.js";

/** @import { Exact } from "../lib/exact.js" */
/** @import { Market, Request, Pricing, Supplier } from "../billing/types.js" */

/** @type {Supplier} */
export const VISITOR = { ico: "own", slug: "", name: t("own.name"), held: [], listed: [] };
export const OWN_FIELDS = ["own-fee", "own-rate", "own-low", "own-vat", "own-covers"];

// Above these a figure is more likely an advance, or a price per cubic metre. It is used, but queried.
const USUAL_FEE = { supply: ratio(15), "supply-and-network": ratio(40) };
const USUAL_RATE = { gas: ratio(25, 100), electricity: ratio(45, 100) };

/**
 * No pricing until every price is typed: an empty field is not zero.
 * @param {Request} request @param {Market} market @param {string} code @param {boolean} aid Whether it stands among aid lists.
 * @returns {{ pricing: Pricing | null, queries: string[] }}
 */
export function readOwnPrices({ period, lowKwh }, market, code, aid) {
  const hasLow = lowKwh.n > 0n;
  show("own-low", hasLow);
  label("own-rate", t(hasLow ? "own.high" : "own.rate"));
  const [fee, rate] = [readNumber("own-fee"), readPricePerKwh("own-rate")];
  const low = hasLow ? readPricePerKwh("own-low") : null;
  if (!fee || !rate || (hasLow && !low))
    return { pricing: null, queries: fee || rate || low ? [t("own.unfinished")] : [] };

  const covers = typed("own-covers") ? "supply-and-network" : "supply";
  const vat = typed("own-vat") ? rateOn(market.vat, period.first)?.value : null;
  /** @param {Exact} stated */
  const net = (stated) =>
    vat ? trimmed(rounded(dividedBy(times(stated, ratio(100)), plus(ratio(100), vat)), 7)) : stated;
  const energy = low ? new Map().set("VT", net(rate)).set("NT", net(low)) : new Map().set("", net(rate));
  const unnamed = {
    name: null,
    otherCodes: [],
    aliases: [],
    misreadings: [],
    annual: null,
    dynamic: false,
    setBy: null,
  };
  return {
    pricing: {
      basis: "price-list",
      source: VISITOR.ico,
      series: "",
      name: null,
      verified: false,
      period,
      covers,
      partMonth: "days-of-month",
      unit: "EUR/kWh",
      decision: null,
      maxAnnualKwh: null,
      overflow: null,
      onlyByName: [],
      tariffs: [{ ...unnamed, code, fee: net(fee), energy }],
      caps: [],
      aid,
      secondHand: false,
      doubts: [],
    },
    queries: [
      isAbove(fee, USUAL_FEE[covers]) && t("query.fee", { price: price(fee, "EUR/month") }),
      isAbove(rate, USUAL_RATE[market.commodity]) && t(`query.${market.commodity}`, { price: price(rate, "EUR/kWh") }),
    ].filter((query) => query !== false),
  };
}
