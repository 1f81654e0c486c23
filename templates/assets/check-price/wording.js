// What the verdict, the questions and the letter say alike.

import { announce, byId, element, fill } from "../lib/dom.js";
import { placesOf, rounded } from "../lib/exact.js";
import { results } from "../lib/form.js";
import { decisionLink, inLanguage, price, sourceLink, supplierLink, t } from "../lib/words.js";
import { isMaximum } from "./limits.js";

/** @import { Child } from "../lib/dom.js" */
/** @import { Exact } from "../lib/exact.js" */
/** @import { Pricing, Supplier } from "../billing/types.js" */
/** @import { Held, Limit } from "./limits.js" */
/** @import { Figure } from "./verdict.js" */

/**
 * Replaces the result. One with a tone is also summed up at the top of the form.
 * @param {string} headline @param {"" | "within" | "over" | "unsure" | "question" | "cannot"} [tone] @param {Child[]} children
 */
export function conclude(headline, tone = "", ...children) {
  announce(headline, tone);
  fill(byId("preview", HTMLElement), tone !== "" && t(`check.preview.${tone}`));
  fill(results, ...children);
}

/** An amount in the figure's unit, saying whether it has VAT. @param {Exact} amount @param {Figure} figure */
export const priceLike = (amount, { unit, vat }) =>
  t(vat ? "check.with_vat" : "check.without_vat", {
    amount: price(rounded(amount, Math.max(placesOf(amount), 2)), unit),
  });

/** The decision that set the tariff's prices, which an amendment may let stand. @param {Held} held */
const decisionOf = ({ pricing, tariff }) => tariff.setBy ?? pricing.source;

/** @param {Pricing} pricing */
const listName = ({ name }) => (name ? inLanguage(name) : t("check.unnamed_list"));

/** @param {Pricing} pricing @param {Supplier | undefined} supplier */
export const pricingLink = (pricing, supplier) =>
  isMaximum(pricing)
    ? decisionLink(pricing.source)
    : supplier && supplierLink(supplier, listName(pricing), pricing.source);

/** @param {Limit} limit @param {Supplier | undefined} supplier */
export function limitLink({ origin }, supplier) {
  if ("cap" in origin) return sourceLink(origin.cap.source);
  return isMaximum(origin.pricing) ? decisionLink(decisionOf(origin)) : pricingLink(origin.pricing, supplier);
}

/** @param {Limit} limit */
export function citationOf({ origin }) {
  if ("cap" in origin) return inLanguage(origin.cap.source.title);
  if (!isMaximum(origin.pricing)) return listName(origin.pricing);
  const numbers = { number: decisionOf(origin), amendment: origin.pricing.source };
  return t(numbers.number === numbers.amendment ? "check.letter.decision" : "check.letter.amended", numbers);
}

/** @param {Child[]} children */
export const hint = (...children) => element("p", { class: "hint" }, ...children);
