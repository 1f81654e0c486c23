// The verdict, each price beside its limits, and what weakens the comparison.

import { todayInBratislava } from "../lib/days.js";
import { byId, element, notice } from "../lib/dom.js";
import { isAbove, plus, ZERO } from "../lib/exact.js";
import { date, inLanguage, number, period, price, sourceLink, t } from "../lib/words.js";
import { labelOf } from "./fields.js";
import { remedy } from "./remedy.js";
import { compare, isList, provenOver, verdictOn } from "./verdict.js";
import { conclude, hint, limitLink, priceLike } from "./wording.js";

/** @import { ByBand, Supplier, Text } from "../billing/types.js" */
/** @import { Limits } from "./limits.js" */
/** @import { Case } from "./main.js" */
/** @import { Invoice } from "./questions.js" */
/** @import { Finding } from "./verdict.js" */

/** Why the limits do not bind a customer who uses so much, if they do not. @param {Limits} limits @param {ByBand} use */
export function exemptionOf(limits, use) {
  const { maxAnnualKwh, overflow } = limits.main?.pricing ?? {};
  const kwh = [...use.values()].reduce(plus, ZERO);
  if (maxAnnualKwh && isAbove(kwh, maxAnnualKwh)) return t("check.not_eligible", { kwh: number(maxAnnualKwh) });
  if (!overflow || limits.main?.tariff.code === overflow.tariff || !isAbove(kwh, overflow.above)) return null;
  return t("check.overflow", { kwh: number(overflow.above), code: overflow.tariff });
}

/** @param {Invoice} invoice @param {ByBand} use @param {Case} asked */
export function report(invoice, use, asked) {
  const { findings, limits } = invoice;
  const verdict = verdictOn(findings, limits);
  const over = provenOver(findings);
  const broken = over.find(({ limit, part }) => !isList(limit) && part.band !== null) ?? over.find(isByLaw);
  const key = broken ? `over.${broken.limit.kind}` : findings.length ? verdict : "nothing-typed";
  const tone = verdict === "over" || verdict === "within" ? verdict : verdict === "unfinished" ? "" : "unsure";
  const steps = over.length ? remedy(over, invoice, use, asked) : null;
  const worstFirst = [...over, ...findings.filter((finding) => !over.includes(finding))];
  conclude(
    t(`check.verdict.${key}`),
    tone,
    ...warnings(limits),
    steps?.excess,
    ...worstFirst.map((finding) => card(finding, verdict === "within", asked.supplier)),
    ...(findings.length ? remarks(invoice, asked) : []),
    ...(steps?.next ?? []),
  );
}

/** @param {Finding} finding */
const isByLaw = ({ limit }) => !isList(limit);

/** What we do not know, or know only at second hand. @param {Limits} limits */
function warnings(limits) {
  const { maximum, lists, caps, unknownCaps, listsDecide } = limits;
  const used = [maximum ?? [], listsDecide ? lists : []].flat().map(({ pricing }) => pricing);
  const hasAidList = listsDecide && lists.some(({ pricing }) => pricing.aid);
  const isAidCapped = unknownCaps.some((cap) => cap.onlyWithAid);
  const worked = caps.filter(({ cap }) => !unknownCaps.includes(cap));
  const doubts = [
    used.some((pricing) => pricing.secondHand) && t("check.second_hand"),
    ...used.flatMap((pricing) => pricing.doubts.map(inLanguage)),
    ...worked.map(({ cap }) => cap.source.second_hand && inLanguageOr(cap.source.note, t("check.second_hand"))),
    ...worked.map(({ reportedIn }) => reportedIn && t("offer.cap_base", { source: inLanguage(reportedIn.title) })),
  ].filter((doubt) => typeof doubt === "string");
  return [
    limits.main?.tariff.dynamic &&
      notice("plain", t(limits.parts.length > 1 ? "check.by_average" : "check.dynamic_fee")),
    ...unknownCaps.map((cap) => {
      const key = cap.onlyWithAid ? (hasAidList ? "aid_by_list" : "aid_unknown") : "cap_unknown";
      return notice("warn", t(`check.${key}`), " ", sourceLink(cap.source));
    }),
    limits.isAidUnknown && !isAidCapped && notice("warn", t(hasAidList ? "check.aid_by_list" : "check.aid_unknown")),
    limits.isAidUnknown && !hasAidList && byId("aid-next", HTMLTemplateElement).content.cloneNode(true),
    doubts.length > 0 && notice("warn", [...new Set(doubts)].join(" ")),
  ];
}

/** @param {Text | undefined} text @param {string} otherwise */
const inLanguageOr = (text, otherwise) => (text ? inLanguage(text) : otherwise);

/** @param {Finding} finding @param {boolean} isGreen @param {Supplier | undefined} supplier */
function card(finding, isGreen, supplier) {
  const { part, limit, side, kwhPerM3 } = finding;
  const style = isGreen ? "within" : side !== "above" ? "" : isList(limit) || kwhPerM3 ? "unverified" : "over";
  const words = kwhPerM3 ? `estimate.${side}` : `${side}.${isList(limit) ? "list" : limit.kind}`;
  const others = [...part.legal, ...part.listed].filter((each) => each !== limit);
  const rows = [limit, ...others].map((each) =>
    element(
      "li",
      {},
      element("span", {}, `${t(`check.limit.${each.kind}`)}: `),
      element("b", {}, price(compare(finding, each).most, finding.unit)),
      element("small", {}, limitLink(each, supplier)),
    ),
  );
  return element(
    "div",
    { class: "card finding" },
    element("h2", {}, `${labelOf(part.band)}: `, element("span", {}, priceLike(finding.price, finding))),
    element(
      "p",
      {},
      element(
        "span",
        { class: `badge ${style}` },
        t(`check.side.${words}`, { difference: price(finding.difference, finding.unit) }),
      ),
    ),
    element("ul", {}, ...rows),
  );
}

/** @param {Invoice} invoice @param {Case} asked */
function remarks({ findings, limits }, { day, aid, isAidOffered }) {
  const isOver = findings.some(({ side }) => side === "above");
  const isAboveOwnList = findings.some(
    (finding) => finding.part.listed[0] && compare(finding, finding.part.listed[0]).side === "above",
  );
  const factor = findings.find(({ kwhPerM3 }) => kwhPerM3)?.kwhPerM3;
  return [
    !isOver && isAboveOwnList && notice("warn", t("check.above_own_list")),
    !isOver && isAidOffered && !aid && notice("plain", t("check.aid_not_counted")),
    !isOver && day === todayInBratislava() && notice("plain", t("check.today", { date: date(limits.period.first) })),
    factor && notice("plain", t("check.by_estimate", { factor: number(factor) })),
    hint(
      t("check.period", { period: period(limits.period) }),
      " ",
      t(limits.coversNetwork ? "check.with_network" : "check.supply_alone"),
      findings.some(({ vat }) => vat) && ` ${t("check.gross_rounded")}`,
      limits.listsDecide && limits.lists.length > 1 && ` ${t("check.dearest_list")}`,
    ),
  ];
}
