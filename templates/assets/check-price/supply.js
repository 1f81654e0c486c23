// Holds the supplier's own lines to its maximum, the government's caps and its list.

import { tariffNamed } from "../billing/selection.js";
import { includes, lengthOf, overlaps, splitBy } from "../lib/days.js";
import { cents, dividedBy, isAbove, minus, plus, ratio, times, ZERO } from "../lib/exact.js";
import { compare, limitsOn, priceIn } from "./limits.js";

/** @import { Period } from "../lib/days.js" */
/** @import { Exact } from "../lib/exact.js" */
/** @import { Pricing, Tariff } from "../billing/types.js" */
/** @import { Line } from "./confirm.js" */
/** @import { Case, Finding } from "./judge.js" */
/** @import { Limit } from "./limits.js" */

/** @param {Line} line */
export const isSupply = ({ kind, per }) => kind.startsWith("supply") && per !== "other";

/** @param {Line[]} lines */
export const quantityOf = (lines) => lines.reduce((sum, line) => plus(sum, line.quantity), ZERO);

/** @param {Line} a @param {Line} b */
const meet = (a, b) => overlaps(a.period, b.period) && (!a.band || !b.band || a.band === b.band);

/** @param {Line} line */
const bandOf = ({ per, band }) => (per === "month" ? null : band);

/** What lines of these kinds add to this one's price. A lump sum is shared among the kWh of its days. @param {Line} line @param {Line[]} lines @param {RegExp} kinds */
function addedBy(line, lines, kinds) {
  let added = ZERO;
  for (const other of lines.filter((each) => kinds.test(each.kind) && meet(each, line))) {
    if ((other.per === "month") !== (line.per === "month")) continue;
    const covered = quantityOf(lines.filter((each) => each.kind === line.kind && meet(each, other)));
    const amount = other.per === "other" ? ratio(other.net, 100) : times(other.price, other.quantity);
    if (covered.n) added = plus(added, dividedBy(amount, covered));
  }
  return added;
}

/** The net cents by which a line is above a limit on some of its days. @param {Line} line @param {Exact} most @param {Period} days */
export function excessOf(line, most, days, added = ZERO) {
  const whole = plus(ratio(line.net, 100), times(line.quantity, minus(added, most)));
  return cents(times(whole, ratio(lengthOf(days), lengthOf(line.period))));
}

/** Whether so large a customer is outside these prices. @param {Case} held @param {{ pricing: Pricing, tariff: Tariff } | undefined} main */
function isTooLarge({ yearlyKwh }, main) {
  const { maxAnnualKwh, overflow } = main?.pricing ?? {};
  if (maxAnnualKwh && isAbove(yearlyKwh, maxAnnualKwh)) return true;
  return !!overflow && main?.tariff.code !== overflow.tariff && isAbove(yearlyKwh, overflow.above);
}

/** @param {Line} line @param {Period} days @param {Case} held @returns {Finding} */
function onDays(line, days, held) {
  const limits = limitsOn(held, days.first, bandOf(line));
  const { main, legal, listed, coversNetwork } = limits;
  if (isTooLarge(held, main)) return { status: "unverified", reason: "too-large" };
  const own = held.lines.filter((each) => each.kind === line.kind);
  const [cost, kwh] = [own.reduce((sum, each) => plus(sum, times(each.price, each.quantity)), ZERO), quantityOf(own)];
  // A dynamic tariff's limit binds only the whole invoice's average.
  const toAverage =
    main?.tariff.dynamic && line.per === "kWh" && kwh.n ? minus(dividedBy(cost, kwh), line.price) : ZERO;
  const network = coversNetwork
    ? addedBy(line, held.lines, /^(network|distrib|losses|transport|storage|system)/)
    : ZERO;
  const aid = addedBy(line, held.lines, /^aid$/);
  /** @param {Limit} limit */
  const against = (limit) => {
    const added = plus(plus(toAverage, network), limit.kind === "maximum" || limit.kind === "list" ? ZERO : aid);
    const { isOver: isHigher, price, most } = compare(line, limit.price, added);
    const excess = excessOf(line, limit.price, days, added);
    // A price that is put together from several lines carries their rounding.
    const isOver = isHigher && (!added.n || excess > 2n);
    return { isOver, limit, most, excess: isOver ? excess : 0n, counted: added.n ? price : undefined };
  };
  const [byLaw, byList] = [legal.map(against), listed && against(listed)];
  const broken = byLaw.filter(({ isOver }) => isOver);
  const proven = broken.find(({ limit }) => !limit.isSecondHand);
  if (proven) return { ...proven, status: "over", reason: "above" };
  if (broken[0]) return { ...broken[0], status: "query", reason: "above-second-hand" };
  if (byList?.isOver) return { ...byList, status: "query", reason: "above-list" };
  const reason = gapIn(limits, line, held);
  return { ...(byLaw[0] ?? byList), status: reason ? "unverified" : "within", reason: reason || "within" };
}

/** What keeps a price from being called within its limits. @param {ReturnType<typeof limitsOn>} limits @param {Line} line @param {Case} held */
function gapIn({ main, legal, listed, unknown, hasPrices }, line, held) {
  if (!main) return !hasPrices ? "no-prices" : held.tariff ? "other-tariff" : "no-tariff";
  if (!legal.some(({ kind }) => kind === "maximum")) return listed ? "list-only" : "no-prices";
  const { energy } = main.tariff;
  if (line.per === "kWh" && !energy.has(line.band) && !energy.has("")) return "no-band";
  if (unknown.length) return unknown.some((cap) => cap.onlyWithAid) ? "aid-unknown" : "cap-unknown";
  return held.isSuccessor ? "successor" : "";
}

/** A finding for each stretch of the line's days. @param {Line} line @param {Case} held */
export function supplyFindings(line, held) {
  const periods = [...held.pricings, ...held.market.caps].map(({ period }) => period);
  return splitBy(line.period, periods).map((days) => onDays(line, days, held));
}

/** Whether another of the supplier's tariffs would allow the price. @param {Line} line @param {Case} held */
export function suitsAnotherTariff(line, held) {
  const codes = new Set(held.pricings.flatMap(({ tariffs }) => tariffs.map(({ code }) => code)));
  return [...codes].some((tariff) => {
    const findings = supplyFindings(line, { ...held, tariff });
    return findings.every(({ limit, excess }) => limit && !excess);
  });
}

/** Another tariff, or other days, whose prices are exactly the invoice's while its own are not. @param {Case} held @param {Pricing[]} pricings Of neighbouring years too. */
export function lookalikeOf(held, pricings) {
  const supply = held.lines.filter(isSupply);
  for (const { period } of supply.filter(({ per }) => per === "kWh")) {
    const lines = supply.filter((line) => includes(line.period, period.first));
    /** @param {Tariff} tariff */
    const isPriced = (tariff) =>
      lines.every((line) => {
        const price = priceIn(tariff, bandOf(line));
        return price && compare(line, price).isSame;
      });
    const matches = pricings.flatMap((pricing) =>
      pricing.tariffs.filter(isPriced).map((tariff) => ({
        code: tariff.code,
        period: pricing.period,
        isOwnTariff: tariff === tariffNamed(pricing, held.tariff),
        isOwnPeriod: overlaps(pricing.period, period),
      })),
    );
    if (matches.some(({ isOwnTariff, isOwnPeriod }) => isOwnTariff && isOwnPeriod)) continue;
    const found = matches.find(({ isOwnPeriod }) => isOwnPeriod) ?? matches.find(({ isOwnTariff }) => isOwnTariff);
    if (found) return found;
  }
  return null;
}
