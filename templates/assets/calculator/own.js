// The visitor's own prices, as one more supplier's list.

import { includes, yearOf } from "../lib/days.js";
import { converted, isAbove, ratio, ZERO } from "../lib/exact.js";
import { typed } from "../lib/form.js";
import { price, t } from "../lib/words.js";
import { INVOICE } from "./invoice.js";
import { OWN_PRICES } from "./typed-lines.js";

/** @import { Charge, Market, Request, Pricing, Supplier } from "../billing/types.js" */
/** @import { TypedLine } from "./typed-lines.js" */

/** @type {Supplier} */
export const VISITOR = { ico: "own", slug: "", name: t("own.name"), otherNames: [], ceased: null };

// Beyond these a figure is more likely an advance, a price per cubic metre, or a zero too many. It is used, but queried.
const USUAL_FEE = { supply: ratio(15), "supply-and-network": ratio(40) };
const USUAL_RATE = { gas: ratio(25, 100), electricity: ratio(45, 100) };
const LEAST_RATE = { gas: ratio(15, 1000), electricity: ratio(3, 100) };
const UNNAMED = { name: null, otherCodes: [], aliases: [], misreadings: [], annual: null, dynamic: false, setBy: null };
const UNLIMITED = { decision: null, maxAnnualKwh: null, overflow: null, onlyByName: [], caps: [], doubts: [] };

/** @param {TypedLine} line @param {keyof typeof USUAL_FEE} covers @param {Market} market */
function queryOn({ kind, stated }, covers, { commodity }) {
  if (kind === "supply-fee")
    return isAbove(stated, USUAL_FEE[covers]) ? t("query.fee", { price: price(stated, "EUR/month") }) : [];
  const key = isAbove(stated, USUAL_RATE[commodity]) ? commodity : isAbove(LEAST_RATE[commodity], stated) && "low";
  return key && kind !== "aid" ? t(`query.${key}`, { price: price(stated, "EUR/kWh") }) : [];
}

/** Their prices may have the levies in them, and the state's aid off them. @param {TypedLine[]} lines @param {Request} request @param {Market} market @returns {Market} */
function ownMarket(lines, { period }, market) {
  const deductions = lines.filter(({ kind }) => kind === "aid");
  const rates = [...deductions, { period, price: ZERO }].map((each) => ({
    period: each.period,
    value: converted(each.price, "EUR/kWh", "EUR/MWh"),
    source: INVOICE,
    inferred: false,
  }));
  /** @type {Charge} */
  const aid = { id: "aid", kind: "aid", name: { sk: t("line.aid"), en: t("line.aid") }, rates, maxAnnualKwh: null };
  const levies = typed("own-covers") === "all" ? [] : market.charges;
  return { ...market, charges: deductions.some((each) => each.price.n) ? [aid, ...levies] : levies };
}

/**
 * No pricing until every price is typed: an empty field is not zero.
 * @param {TypedLine[]} all @param {Request} request @param {Market} market @param {string} code @param {boolean} aid Whether it stands among aid lists.
 */
export function ownPrices(all, request, market, code, aid) {
  const lines = all.filter(({ field }) => OWN_PRICES.includes(field));
  const covers = typed("own-covers") ? "supply-and-network" : "supply";
  /** @param {string} field @param {number} day */
  const priceOn = (field, day) => lines.find((line) => line.field === field && includes(line.period, day))?.price;
  const needed = ["own-fee", "own-rate", ...(request.lowKwh.n ? ["own-low"] : [])];
  const isComplete = needed.every((field) => priceOn(field, request.period.first));
  /** @type {Pricing[]} */
  const pricings = lines
    .filter(({ kind }) => isComplete && kind === "supply-fee")
    .map(({ period, price: fee }) => {
      const [rate = ZERO, low] = [priceOn("own-rate", period.first), priceOn("own-low", period.first)];
      const energy = new Map(Object.entries(low ? { VT: rate, NT: low } : { "": rate }));
      const terms = {
        period,
        covers,
        aid,
        partMonth: "days-of-month",
        unit: "EUR/kWh",
        tariffs: [{ ...UNNAMED, code, fee, energy }],
      };
      return {
        basis: "price-list",
        source: VISITOR.ico,
        series: "",
        name: null,
        verified: false,
        secondHand: false,
        ...UNLIMITED,
        ...terms,
      };
    });
  const queries = isComplete
    ? lines.flatMap((line) => queryOn(line, covers, market))
    : lines.map(() => t("own.unfinished"));
  const crossesNewYear = yearOf(request.period.first) < yearOf(request.period.last);
  return {
    pricings,
    market: ownMarket(lines, request, market),
    queries: [...new Set(queries)],
    lacksChange: isComplete && crossesNewYear && request.uses?.length === 1,
  };
}
