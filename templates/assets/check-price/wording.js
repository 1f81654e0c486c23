// What the table, the result and the letter say alike.

import { announce, byId, element, fill } from "../lib/dom.js";
import { numberIn } from "../lib/exact.js";
import { results } from "../lib/form.js";
import * as words from "../lib/words.js";

/** @import { Child } from "../lib/dom.js" */
/** @import { Exact } from "../lib/exact.js" */
/** @import { Supplier } from "../billing/types.js" */
/** @import { Confirmed, Entry, Line } from "./confirm.js" */
/** @import { Finding } from "./judge.js" */
/** @import { Limit } from "./limits.js" */

const { inLanguage, money, t } = words;

/** @param {string} verdict @param {string} headline @param {Child[]} children */
export function conclude(verdict, headline, ...children) {
  byId("outcome", HTMLElement).dataset.verdict = verdict;
  announce(headline, verdict);
  fill(byId("preview", HTMLElement), t(`check.preview.${verdict}`));
  fill(results, ...children);
}

/** @param {Child[]} children */
export const hint = (...children) => element("p", { class: "hint" }, ...children);

/** @param {Entry} entry */
export const kindName = ({ kind, band }) => `${t(`check.kind.${kind}.name`)} ${band}`.trim();

/** @param {Exact} value @param {string} unit */
export const priced = (value, unit) =>
  unit === "EUR" ? t("money", { amount: words.number(value) }) : words.price(value, unit);

/** As in "2 436 kWh × 0,0833 €/kWh". Empty for a lump sum. @param {Line} line */
export function workingOf({ entry, printed, unit, per }) {
  const quantity = numberIn(entry.quantity);
  if (!quantity) return "";
  const amperes = per === "month" && entry.amperes.trim() ? ` × ${entry.amperes}\u00a0A` : "";
  const counted = entry.unit.endsWith("Wh") ? entry.unit : t(`check.counted.${entry.unit}`);
  return `${words.number(quantity)}\u00a0${counted}${amperes} × ${priced(printed, unit)}`;
}

/** Why a line does not confirm itself, or what was found of it. @param {Line} line @param {Finding} [finding] */
export function sentenceOn(line, finding) {
  const blanks = {
    working: workingOf(line),
    due: money(line.due),
    amount: money(line.amount),
    period: words.period(line.period),
  };
  if (line.misfit) return t(`check.misfit.${line.misfit}`, blanks);
  if (!finding) return "";
  const counted = finding.counted && t("check.counted_price", { price: priced(finding.counted, line.unit) });
  return [counted, t(`check.found.${finding.reason}`)].filter(Boolean).join(" ");
}

/** @param {Confirmed["totals"]} totals @param {Finding | null} finding */
export function sentenceOnTotals({ sum, net, vat, total, isGross, dueVat, misfit }, finding) {
  const stated = (isGross ? total : net) ?? 0n;
  const amounts = {
    sum,
    stated,
    gap: stated > sum ? stated - sum : sum - stated,
    net,
    vat,
    total,
    dueVat,
    added: (net ?? 0n) + (vat ?? 0n),
  };
  const blanks = Object.fromEntries(Object.entries(amounts).map(([name, amount]) => [name, money(amount ?? 0n)]));
  return misfit ? t(`check.misfit.${misfit}`, blanks) : finding ? t(`check.found.${finding.reason}`, blanks) : "";
}

/** An amendment may let an earlier decision's price stand. @param {Limit} limit */
export function citationOf({ source, held }) {
  if (source || !held) return source ? inLanguage(source.title) : "";
  const { basis, name, source: amendment } = held.pricing;
  if (basis === "price-list") return name ? inLanguage(name) : t("check.limit.list");
  const number = held.tariff.setBy ?? amendment;
  return t(number === amendment ? "check.decision" : "check.amended", { number, amendment });
}

/** The limit with its source, and all that weakens it. @param {Limit} limit @param {string} most @param {Supplier | undefined} supplier */
export function limitNote(limit, most, supplier) {
  const { kind, source, held, reportedIn, isSecondHand } = limit;
  const own = () =>
    kind === "maximum"
      ? words.decisionLink(held?.tariff.setBy ?? held?.pricing.source ?? "")
      : supplier && words.supplierLink(supplier, citationOf(limit), held?.pricing.source);
  const doubts = [
    ...(held?.pricing.doubts.map(inLanguage) ?? []),
    reportedIn && t("check.cap_base", { source: inLanguage(reportedIn.title) }),
  ];
  return hint(
    `${t(`check.limit.${kind}`)}: `,
    element("b", {}, most),
    " · ",
    source ? words.sourceLink(source) : own(),
    ...(isSecondHand && !source ? [" ", words.secondHandBadge()] : []),
    ` ${doubts.filter(Boolean).join(" ")}`,
  );
}
