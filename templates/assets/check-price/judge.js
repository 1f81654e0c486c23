// From confirmed lines to a finding for each, a verdict, and what may be claimed.

import { monthsIn, rateOn, vatFactor } from "../billing/lines.js";
import { lengthOf, overlaps } from "../lib/days.js";
import { absolute, cents, isAbove, isEqual, magnitude, minus, plus, ratio, times, ZERO } from "../lib/exact.js";
import { aidFindings, isNetwork, networkFindings, networkOf, rateFindings } from "./charges.js";
import { agree, sumOf, vatOn } from "./confirm.js";
import { isSupply, quantityOf, suitsAnotherTariff, supplyFindings } from "./supply.js";

/** @import { Exact } from "../lib/exact.js" */
/** @import { Network, Rate } from "../billing/types.js" */
/** @import { Confirmed, Line } from "./confirm.js" */
/** @import { Limit, Terms } from "./limits.js" */

/**
 * @typedef {object} Finding
 * @property {"faulty" | "over" | "query" | "unverified" | "within"} status A query is worth a question and accuses no one.
 * @property {string} reason
 * @property {Limit} [limit]
 * @property {Exact} [most] The limit, in the printed price's terms.
 * @property {Exact} [counted] The price that was held to it, where that is not the printed one.
 * @property {bigint} [excess] In cents: net for a line, and with VAT for the totals.
 */

/** @typedef {Terms & { networks: Network[], area: string, networkTariff: string, amperes: number | null, isSuccessor: boolean }} Held For one commodity. */
/** @typedef {Held & { lines: Line[], yearlyKwh: Exact, asksArea: boolean, network?: { network: Network, code: string, isFirm: boolean } }} Case */
/** @typedef {{ isEdited: boolean, isVouched: boolean, hasOtherAid: boolean, hasLookalike: boolean }} Assurance `isVouched` once the visitor has checked our reading against the invoice. */
/** @typedef {ReturnType<typeof judge>} Judged */

/** With VAT. Less is not worth a stamp. */
const WORTH_CLAIMING = 100n;
const WORST_FIRST = ["faulty", "over", "query", "unverified", "within"];
export const USUAL_KINDS = {
  gas: ["supply-fee", "supply-energy", "network-fee", "distribution", "transport"],
  electricity: [
    "supply-fee",
    "supply-energy",
    "network-fee",
    "distribution",
    "losses",
    "system-operation",
    "system-services",
    "nuclear-levy",
  ],
};

/** @param {Line[]} lines */
export const spanOf = (lines) => ({
  first: Math.min(...lines.map(({ period }) => period.first)),
  last: Math.max(...lines.map(({ period }) => period.last)),
});

/** @param {Line[]} lines */
export const kwhOf = (lines) => quantityOf(lines.filter(({ kind, per }) => kind === "supply-energy" && per === "kWh"));

/** @param {Line[]} all @param {Held} held @returns {Case} */
export function caseOf(all, held) {
  const lines = all.filter(
    ({ commodity, misfit }) => commodity === held.market.commodity && !/unfinished|days/.test(misfit),
  );
  // A short period is not scaled up: winter would put a household over a limit that its year keeps to.
  const days = lines.length ? Math.max(lengthOf(spanOf(lines)), 366) : 366;
  const tariffs = held.networks.flatMap(({ prices }) => prices.flatMap((each) => each.tariffs));
  const asksArea =
    !held.area && tariffs.some(({ serves }) => !held.tariff || !serves.length || serves.includes(held.tariff));
  const partial = { ...held, lines, yearlyKwh: times(kwhOf(lines), ratio(366, days)), asksArea };
  return { ...partial, network: networkOf(partial, held.networks, held.area, held.networkTariff) };
}

/** The worst of a line's stretches stands for it, with the excess of all that are as bad. @param {Finding[]} findings @returns {Finding} */
function worstOf(findings) {
  const status = WORST_FIRST.find((each) => findings.some((finding) => finding.status === each));
  const alike = findings.filter((finding) => finding.status === status);
  const dearest = alike.reduce((a, b) => ((b.excess ?? 0n) > (a.excess ?? 0n) ? b : a));
  return { ...dearest, excess: sumOf(alike, ({ excess }) => excess ?? 0n) };
}

/** @param {Line} line @param {Case} held @returns {Finding[]} */
function findingsOn(line, held) {
  if (isSupply(line)) return supplyFindings(line, held);
  if (isNetwork(line)) return networkFindings(line, held);
  if (line.kind === "aid") {
    const supply = held.lines.filter((each) => isSupply(each) && overlaps(each.period, line.period));
    const findings = supply.flatMap((each) => supplyFindings(each, held));
    const isLimited = findings.some(({ limit }) => limit?.kind === "aid" || limit?.kind === "cap");
    return aidFindings(line, held, isLimited && findings.every(({ status }) => status === "within"));
  }
  if (line.kind === "other")
    return [line.net <= 5n ? { status: "within", reason: "no-cost" } : { status: "unverified", reason: "other" }];
  return line.kind.startsWith("supply") ? [{ status: "unverified", reason: "lump" }] : rateFindings(line, held);
}

/** Whether its kWh differ from those on which the other lines of its days agree. @param {Line} line @param {Line[]} lines */
function hasOddQuantity(line, lines) {
  const peers = lines.filter(
    ({ per, kind, period }) =>
      per === "kWh" &&
      !/aid|other|excise/.test(kind) &&
      period.first === line.period.first &&
      period.last === line.period.last,
  );
  /** @param {string} kind */
  const kwhIn = (kind) => quantityOf(peers.filter((each) => each.kind === kind));
  /** @param {Exact} a @param {Exact} b */
  const isClose = (a, b) => !isAbove(absolute(minus(a, b)), plus(ratio(2), times(a, ratio(1, 500))));
  const others = [...new Set(peers.map(({ kind }) => kind))].filter((kind) => kind !== line.kind).map(kwhIn);
  const own = line.kind === "excise" ? line.quantity : kwhIn(line.kind);
  const isCompared = peers.includes(line) || (line.kind === "excise" && line.per === "kWh" && line.net > 0n);
  const agreed = others.find((kwh) => others.filter((each) => isClose(each, kwh)).length * 2 > others.length);
  return (
    isCompared &&
    !!line.net &&
    !!agreed &&
    !others.some((kwh) => isClose(kwh, own) && others.length < 3) &&
    !isClose(agreed, own)
  );
}

/** Whether a fee's months are further than this from those of its days. @param {Line} line @param {Exact} slack */
const hasOddMonths = ({ per, kind, quantity, period }, slack) =>
  per === "month" && kind !== "other" && isAbove(absolute(minus(monthsIn(period, "days-of-month"), quantity)), slack);

/** @param {Line} line @param {Line[]} lines */
const twinOf = (line, lines) =>
  lines.find(
    (other) =>
      other !== line &&
      other.commodity === line.commodity &&
      other.kind === line.kind &&
      other.band === line.band &&
      other.per === line.per &&
      overlaps(other.period, line.period),
  );

/** Whether an earlier line charges the same for the same. @param {Line} line @param {Line[]} lines */
function isRepeated(line, lines) {
  const twin = line.net > 0n && twinOf(line, lines.slice(0, lines.indexOf(line)));
  return !!twin && twin.net === line.net && isEqual(twin.quantity, line.quantity);
}

/** Whether this line and the others of its kind cover each day of the invoice once. @param {Line} line @param {Line[]} lines */
function coversAllDays({ kind, band, per }, lines) {
  if (per === "other" || /aid|other/.test(kind)) return true;
  const days = lengthOf(spanOf(lines.filter((each) => each.per !== "other")));
  const own = lines.filter((each) => each.kind === kind && each.band === band && each.per === per);
  return own.reduce((sum, { period }) => sum + lengthOf(period), 0) === days && lengthOf(spanOf(own)) === days;
}

/** A way in which the price would be lawful after all, had we misunderstood the line. @param {Line} line @param {Finding} finding @param {Case} held @param {Assurance} assurance */
function doubtOn(line, { limit }, { lines }, { hasOtherAid }) {
  if (twinOf(line, lines)) return "twin";
  if (!coversAllDays(line, lines)) return "days";
  if (hasOddMonths(line, ratio(1))) return "months";
  if (!isSupply(line)) return "";
  if (!lines.some(isNetwork) && limit?.held?.pricing.covers !== "supply-and-network") return "all-in";
  const mayBeLowered = hasOtherAid || lines.some(({ kind, net }) => kind === "other" && net < -100n);
  return mayBeLowered && limit?.kind !== "maximum" ? "deduction" : "";
}

/** @param {Line} line @param {Case} held @param {Assurance} assurance @returns {Finding} */
function findingOn(line, held, assurance) {
  if (line.misfit)
    return {
      status: "faulty",
      reason: line.misfit,
      excess: line.amount ? (line.net * (line.amount - line.due)) / line.amount : 0n,
    };
  const finding = worstOf(findingsOn(line, held));
  const isAdverse = WORST_FIRST.indexOf(finding.status) < 3;
  const once = held.lines.filter((each) => !isRepeated(each, held.lines));
  if (!isAdverse && !once.includes(line)) return { status: "query", reason: "repeated" };
  if (hasOddQuantity(line, once) && !(isAdverse && assurance.isVouched)) return { status: "query", reason: "quantity" };
  if (!isAdverse) return finding;
  const doubt = assurance.isVouched ? "" : doubtOn(line, finding, held, assurance);
  if (doubt) return { ...finding, status: "query", reason: `doubt.${doubt}`, excess: 0n };
  const isPredecessors = held.isSuccessor && finding.status === "over" && finding.limit?.kind === "maximum";
  return isPredecessors ? { ...finding, status: "query", reason: "above-predecessor" } : finding;
}

/** @param {Confirmed} confirmed @param {Record<string, Rate[]>} rates @param {Assurance} assurance @returns {Finding} */
function onTotals({ lines, totals }, rates, { isVouched }) {
  const { sum, net, vat, total, isGross, dueVat, misfit } = totals;
  if (misfit === "addition")
    return { status: "faulty", reason: misfit, excess: (total ?? 0n) - (net ?? 0n) - (vat ?? 0n) };
  if (misfit) {
    const excess = isGross || !net ? (total ?? 0n) - sum : ((net - sum) * (total ?? 0n)) / net;
    return { status: "faulty", reason: misfit, excess };
  }
  if (dueVat === null) return { status: "unverified", reason: "vat-unknown" };
  if (vat === null) return { status: "within", reason: "vat-agrees" };
  const dated = lines.filter(({ kind }) => kind !== "other");
  const used = dated.flatMap(({ commodity, period }) =>
    (rates[commodity] ?? []).filter((rate) => overlaps(rate.period, period)),
  );
  if (used.length > dated.length) return { status: "query", reason: "vat-changed" };
  // An item with no days of its own may bear either of two rates.
  const slack =
    totals.slack +
    (new Set(used).size > 1 ? magnitude(sumOf(lines, ({ net }) => net) - sumOf(dated, ({ net }) => net)) / 24n : 0n);
  // Interest, a penalty or the state's money may stand outside VAT.
  const bases = [lines, ...[/other/, /aid/, /other|aid/].map((kinds) => lines.filter(({ kind }) => !kinds.test(kind)))];
  if (bases.some((base) => agree(vatOn(base, rates) ?? 0n, vat, slack)))
    return { status: "within", reason: "vat-agrees" };
  if (agree(vatOn(lines, rates, spanOf(lines).last) ?? 0n, vat, slack))
    return { status: "query", reason: "vat-changed" };
  if (dated.some((line) => twinOf(line, dated)) && !isVouched) return { status: "query", reason: "doubt.vat" };
  const isSecondHand = used.some((rate) => rate.source.second_hand);
  const reason = vat > dueVat ? "vat-high" : "vat-low";
  return { status: isSecondHand ? "query" : "faulty", reason, excess: vat - dueVat };
}

/** Whether the lines have the usual kinds, and each kind covers the same days once. @param {Case} held */
function isRegular({ lines, market }) {
  const isCovered = lines.every((line) => coversAllDays(line, lines));
  return (
    isCovered &&
    !lines.some((line) => hasOddMonths(line, ratio(1, 10))) &&
    USUAL_KINDS[market.commodity].every((kind) => lines.some((line) => line.kind === kind))
  );
}

/** @param {Confirmed} confirmed @param {Case[]} cases @param {Assurance} assurance */
export function judge(confirmed, cases, assurance) {
  const rates = Object.fromEntries(cases.map(({ market }) => [market.commodity, market.vat]));
  /** @type {Map<Line, Finding>} */
  const findings = new Map();
  const totals = confirmed.isWhole ? onTotals(confirmed, rates, assurance) : null;
  let isFragile = assurance.isEdited || assurance.hasLookalike;
  for (const held of confirmed.isWhole ? cases : []) {
    for (const line of held.lines) {
      const finding = findingOn(line, held, assurance);
      findings.set(line, finding);
      if (finding.excess && !line.misfit)
        isFragile ||= line.kind === "excise" || (isSupply(line) && suitsAnotherTariff(line, held));
    }
    isFragile ||= held.lines.length > 0 && !isRegular(held);
  }
  const all = [...findings, ...(totals ? [/** @type {const} */ ([null, totals])] : [])].map(([line, finding]) => {
    const percent = line && rateOn(rates[line.commodity] ?? [], line.period.last)?.value;
    return { line, finding, gross: cents(times(ratio(finding.excess ?? 0n, 100), vatFactor(percent ?? ZERO))) };
  });
  const worst = WORST_FIRST.find((status) => all.some(({ finding }) => finding.status === status));
  const excessive = all.filter(({ gross }) => gross > 0n);
  const [proven, asked] = [false, true].map((isQuery) =>
    excessive.filter(({ finding }) => (finding.status === "query") === isQuery),
  );
  const isComplaint = sumOf(proven ?? [], ({ gross }) => gross) >= WORTH_CLAIMING;
  const items = (isComplaint ? proven : asked) ?? [];
  const sum = sumOf(items, ({ gross }) => gross);
  const claim = sum >= WORTH_CLAIMING ? { kind: isComplaint ? "complaint" : "enquiry", items, sum } : null;
  const hasDoubt = all.some(({ finding }) => finding.reason.startsWith("doubt"));
  return {
    verdict: worst === "query" ? "unverified" : (worst ?? "incomplete"),
    findings,
    totals,
    adverse: all.filter(({ finding }) => WORST_FIRST.indexOf(finding.status) < 3),
    claim,
    // Arithmetic cannot prove a tariff, a date or a kind of line, so where one could be a slip it is read back first.
    needsReadBack: !assurance.isVouched && (hasDoubt || (!!claim && isFragile)),
  };
}
