// What to do about a price that is too high: the excess for a year, a letter, and where to go next.

import { button, byId, element, HOME, notice, ROOT } from "../lib/dom.js";
import { focusOn, typed } from "../lib/form.js";
import { money, number, price, t } from "../lib/words.js";
import { typicalUse, yearlyExcess } from "./excess.js";
import { labelOf } from "./fields.js";
import { letterOf } from "./letter.js";
import { compare, isList } from "./verdict.js";
import { hint } from "./wording.js";

/** @import { ByBand } from "../billing/types.js" */
/** @import { Excess } from "./excess.js" */
/** @import { Limits } from "./limits.js" */
/** @import { Case } from "./main.js" */
/** @import { Invoice } from "./questions.js" */
/** @import { Finding } from "./verdict.js" */

/** @param {Finding[]} over @param {Invoice} invoice @param {ByBand} use @param {Case} asked */
export function remedy(over, { limits, vatPercent }, use, asked) {
  const tariff = limits.main?.tariff;
  const excess = yearlyExcess(over, use, typicalUse(asked.market.profiles, tariff), vatPercent);
  const isHousehold = typed("customers") === "household";
  const isByLaw = over.some(({ limit }) => !isList(limit));
  const unmeasured = over.find(({ part }) => part.band !== null && !use.has(part.band));
  const next = [
    element("h2", {}, t(isByLaw ? "check.letter.complain" : "check.letter.enquire")),
    ...cautions(over, limits).map((caution) => notice("plain", caution)),
    ...letterBox(letterOf(over, tariff, excess, asked, isHousehold)),
    byId(isHousehold ? "disputes" : "business-disputes", HTMLTemplateElement).content.cloneNode(true),
  ];
  return { excess: excessCard(excess, isHousehold, unmeasured?.field.replace("rate", "kwh") ?? "kwh"), next };
}

/** Households think in gross sums, and everyone else in net ones. @param {Excess | null} excess @param {boolean} isHousehold @param {string} useField */
function excessCard(excess, isHousehold, useField) {
  const heading = element("h2", {}, t("check.excess.title"));
  const typeUse = element(
    "p",
    {},
    button(t("check.excess.type_use"), "quiet", () => focusOn(useField)),
  );
  if (!excess)
    return element("div", { class: "card" }, heading, element("p", {}, t("check.excess.needs_use")), typeUse);
  const sums = [
    { amount: excess.gross, key: "check.with_vat" },
    { amount: excess.net, key: "check.without_vat" },
  ].flatMap(({ amount, key }) => (amount === null ? [] : t(key, { amount: money(amount) })));
  const [lead = "", other] = isHousehold ? sums : sums.reverse();
  const working = excess.lines.map(({ finding: { part, difference, unit }, quantity, amount }) => {
    const times = part.band === null ? number(quantity) : `${number(quantity)}\u00a0kWh`;
    return element("li", {}, `${labelOf(part.band)}: ${times} × ${price(difference, unit)} = ${money(amount)}`);
  });
  return element(
    "div",
    { class: "card excess" },
    heading,
    element(
      "p",
      {},
      element("strong", { class: "total" }, excess.isEstimate ? t("check.excess.about", { amount: lead }) : lead),
      other && element("span", {}, other),
    ),
    element("ul", { class: "hint" }, ...working),
    hint(t("check.excess.whole_year"), excess.isEstimate && ` ${t("check.excess.typical")}`),
    excess.isEstimate && typeUse,
  );
}

/** What could still make the price lawful. @param {Finding[]} over @param {Limits} limits */
function cautions(over, { main }) {
  const { maxAnnualKwh, overflow } = main?.pricing ?? {};
  const isOverCapAlone = (/** @type {Finding} */ finding) =>
    !isList(finding.limit) &&
    finding.part.legal.every((limit) => limit.kind !== "maximum" || compare(finding, limit).side !== "above");
  return [
    over.some(isOverCapAlone) && t("check.caution.deduction"),
    over.some(({ limit }) => limit.kind === "maximum") && t("check.caution.amendment"),
    over.some(({ limit }) => isList(limit)) && t("check.caution.other_list"),
    !main && t("check.caution.cap_alone"),
    maxAnnualKwh && t("check.caution.eligibility", { kwh: number(maxAnnualKwh) }),
    overflow && t("check.caution.overflow", { kwh: number(overflow.above) }),
  ].filter((caution) => typeof caution === "string");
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
    element("p", {}, t("check.letter.how")),
    letter,
    element(
      "p",
      { class: "letter-actions" },
      button(t("check.letter.copy"), "", copy),
      HOME !== ROOT && inSlovak,
      outcome,
    ),
  ];
}
