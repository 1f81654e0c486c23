// A letter to the supplier: a complaint where the law limits the price, and an enquiry where only its list does.

import { date, money, t } from "../lib/words.js";
import { labelOf } from "./fields.js";
import { compare, isList } from "./verdict.js";
import { citationOf, priceLike } from "./wording.js";

/** @import { Tariff } from "../billing/types.js" */
/** @import { Excess } from "./excess.js" */
/** @import { Case } from "./main.js" */
/** @import { Finding } from "./verdict.js" */

/** @param {Finding[]} over @param {Tariff | undefined} tariff @param {Excess | null} excess @param {Case} asked @param {boolean} isHousehold */
export function letterOf(over, tariff, excess, { market, supplier, day, aid }, isHousehold) {
  const kind = over.every(({ limit }) => isList(limit)) ? "enquiry" : "complaint";
  const heading = [
    supplier ? t("check.letter.to", { name: supplier.name, ico: supplier.ico }) : t("check.letter.to_other"),
    t(`check.letter.${kind}.subject`),
    t("check.letter.site"),
    tariff && `${t(`check.tariff.${market.commodity}`)}: ${tariff.code}`,
  ];
  const paragraphs = [
    heading.filter(Boolean).join("\n"),
    t("check.letter.greeting"),
    t(`check.letter.${kind}.opening`, { date: date(day) }),
    ...over.map(chargeOf),
    aid && t("check.letter.aid"),
    excess && !excess.isEstimate && t("check.letter.excess", { amount: sumOf(excess) }),
    t(`check.letter.${kind}.request`),
    kind === "complaint" && t(`check.letter.complaint.${isHousehold ? "household" : "business"}`),
    t("check.letter.closing"),
  ];
  return paragraphs.filter(Boolean).join("\n\n");
}

/** The price as charged, and the limits that it is held to. A cap may derive from the maximum, so both are cited. @param {Finding} finding */
function chargeOf(finding) {
  const limits = isList(finding.limit) ? [finding.limit] : finding.part.legal;
  const lines = limits.map((limit) => {
    const most = priceLike(compare(finding, limit).most, finding);
    return `– ${t(`check.limit.${limit.kind}`)}: ${most} (${citationOf(limit)})`;
  });
  const charged = t("check.letter.charged", { price: priceLike(finding.price, finding) });
  return [labelOf(finding.part.band), `– ${charged}`, ...lines].join("\n");
}

/** @param {Excess} excess */
const sumOf = ({ net, gross }) =>
  t(gross === null ? "check.without_vat" : "check.with_vat", { amount: money(gross ?? net ?? 0n) });
