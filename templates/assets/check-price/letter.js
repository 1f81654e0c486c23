// What to do about confirmed lines: check our reading where it could be a slip, then a letter and the way on from it.

import { button, byId, element, HOME, notice, ROOT } from "../lib/dom.js";
import { typed } from "../lib/form.js";
import { money, number, period, t } from "../lib/words.js";
import { SUCCESSOR } from "./about.js";
import { spanOf } from "./judge.js";
import { answer } from "./report.js";
import { citationOf, kindName, priced, sentenceOn, sentenceOnTotals, workingOf } from "./wording.js";

/** @import { Shown } from "./bill.js" */
/** @import { Judged } from "./judge.js" */

/** @typedef {NonNullable<Judged["claim"]>} Claim */

/** As the invoice names it, else as the visitor chose it. */
function addressee() {
  const menu = byId("supplier", HTMLSelectElement);
  const isHeld = /^\d/.test(menu.value);
  const name = typed("addressee") || (isHeld && menu.selectedOptions[0]?.text) || t("check.letter.supplier");
  return isHeld && !menu.value.endsWith(SUCCESSOR) ? `${name}, IČO ${menu.value}` : name;
}

/** @param {Shown} shown */
function readBack(shown) {
  const { cases, judged } = shown;
  const facts = cases.flatMap(({ market, tariff, asksAid, aid }) => [
    t(`market.${market.slug}`),
    tariff && t("check.read_back.tariff", { code: tariff }),
    asksAid && t(aid ? "with_aid" : "without_aid"),
  ]);
  const lines = judged.adverse.flatMap(({ line }) =>
    line ? `${kindName(line.entry)}, ${period(line.period)}: ${workingOf(line)}` : [],
  );
  const items = [addressee(), ...facts, ...lines].flatMap((text) => (text ? element("li", {}, text) : []));
  return element(
    "section",
    { class: "card", id: "read-back" },
    element("h2", {}, t("check.read_back.title")),
    element("p", {}, t("check.read_back.text")),
    element("ul", {}, ...items),
    element(
      "p",
      { class: "actions" },
      answer(shown, t("check.read_back.yes"), () => Object.assign(shown.bill.flags, { vouched: "1" })),
    ),
  );
}

/** @param {Claim["items"][number]} item @param {Shown} shown */
function chargeOf({ line, finding, gross }, { confirmed }) {
  const { limit, most, counted, reason } = finding;
  const difference = t("check.letter.difference", { amount: money(gross) });
  if (!line) return [t("check.totals"), sentenceOnTotals(confirmed.totals, finding), difference];
  const heading = `${line.entry.label || kindName(line.entry)}, ${period(line.period)}`;
  if (!limit || !most)
    return [heading, reason === "exempt" ? t("check.letter.exempt") : sentenceOn(line, finding), difference];
  const basis = t(line.tax.n === line.tax.d ? "check.letter.net" : "check.letter.gross");
  const source = [citationOf(limit), limit.isSecondHand && t("check.letter.second_hand")].filter(Boolean).join("; ");
  return [
    heading,
    `${t("check.letter.charged")}: ${workingOf(line)} ${basis}`,
    counted ? t("check.counted_price", { price: priced(counted, line.unit) }) : "",
    `${t(`check.limit.${limit.kind}`)}: ${priced(most, line.unit)} ${basis} (${source})`,
    difference,
  ];
}

/** A complaint where the law or arithmetic is on the visitor's side, and else a question. @param {Claim} claim @param {Shown} shown @param {string} route */
function letterOf({ kind, items, sum }, shown, route) {
  const tariffs = shown.cases.flatMap(({ tariff }) => (tariff ? t("check.read_back.tariff", { code: tariff }) : []));
  const heading = [
    t("check.letter.to", { name: addressee() }),
    t(`check.letter.${kind}.subject`),
    t("check.letter.site"),
    ...tariffs,
  ];
  const paragraphs = [
    heading.join("\n"),
    t("check.letter.greeting"),
    t(`check.letter.${kind}.opening`, { period: period(spanOf(shown.confirmed.lines)) }),
    ...items.map((item) => chargeOf(item, shown).filter(Boolean).join("\n– ")),
    items.some(({ finding }) => finding.limit?.kind.startsWith("aid")) && t("check.letter.aid"),
    t(`check.letter.${kind}.request`, { amount: money(sum) }),
    kind === "complaint" && t(`check.letter.complaint.${route}`),
    t("check.letter.closing"),
  ];
  return paragraphs.filter(Boolean).join("\n\n");
}

/** What could still make the price lawful. @param {Claim} claim */
function cautions({ items }) {
  const found = items.flatMap(({ finding: { limit } }) => {
    const most = limit?.held?.pricing.maxAnnualKwh;
    return [
      limit?.kind === "maximum" && t("check.caution.amendment"),
      limit?.kind === "cap" && t("check.caution.cap"),
      limit?.kind.endsWith("list") && t("check.caution.other_list"),
      most && t("check.caution.eligibility", { kwh: number(most) }),
    ];
  });
  return [...new Set(found)].filter(Boolean).join(" ");
}

/** @param {string} text */
function letterBox(text) {
  const letter = element("div", { id: "letter", class: "card" }, text);
  const outcome = element("span", { "aria-live": "polite" });
  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      outcome.textContent = t("check.letter.copied");
    } catch {
      getSelection()?.selectAllChildren(letter);
      outcome.textContent = t("check.letter.selected");
    }
  }
  const inSlovak = element("a", { href: `${ROOT}check-price/${location.hash}` }, t("check.letter.in_slovak"));
  return [
    letter,
    element("p", { class: "actions" }, button(t("check.letter.copy"), "", copy), HOME !== ROOT && inSlovak, outcome),
  ];
}

/** @param {Shown} shown */
export function remedy(shown) {
  const { claim, needsReadBack } = shown.judged;
  if (needsReadBack || !claim) return [readBack(shown)];
  const route = typed("customers") === "household" ? "household" : "business";
  const caution = cautions(claim);
  return [
    element("h2", {}, t(`check.letter.${claim.kind}.title`, { amount: money(claim.sum) })),
    !!caution && notice("plain", caution),
    element("p", {}, t("check.letter.how")),
    ...letterBox(letterOf(claim, shown, route)),
    claim.kind === "complaint" && byId(`${route}-disputes`, HTMLTemplateElement).content.cloneNode(true),
  ];
}
