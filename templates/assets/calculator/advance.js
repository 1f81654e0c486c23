// The visitor's advances against their bill: what they would owe or get back.

import { monthsIn } from "../billing/lines.js";
import { element } from "../lib/dom.js";
import { cents, dividedBy, ratio, rounded, times } from "../lib/exact.js";
import { InputError, readNumber } from "../lib/form.js";
import { money, number, t } from "../lib/words.js";
import { leadTo } from "./offer.js";

/** @import { Period } from "../lib/days.js" */
/** @import { Offer } from "../billing/types.js" */
/** @import { Shown } from "./results.js" */

/** @typedef {NonNullable<ReturnType<typeof readAdvance>>} Advance */

/** One advance for each month of the period, unless their number is typed. @param {Period} period */
export function readAdvance(period) {
  const [amount, stated] = [readNumber("advance", true), readNumber("advances")];
  if (stated && (!stated.n || stated.n % stated.d)) throw new InputError("advances", "not-a-count");
  const months = rounded(monthsIn(period, "days-of-month"), 0);
  return amount && { amount, count: rounded(stated ?? (months.n ? months : ratio(1)), 0) };
}

/** Only the visitor's own whole bill can be set against an advance. @param {Advance} advance @param {Offer} lead @param {Shown} shown */
export function settlement({ amount, count }, lead, { yours, isEstimate, lacksChange }) {
  /** @param {(Node | string)[]} children */
  const cannot = (...children) => element("p", { class: "settlement" }, ...children);
  if (!yours) return cannot(t("advance.needs_supplier"), " ", leadTo("mine", t("advance.choose_supplier")));
  if (!lead.wholeBill) return cannot(t("advance.needs_whole_bill"));
  if (lacksChange) return cannot(t("advance.needs_stretches"));
  if (lead.capUnknown) return cannot(t("advance.needs_prices"), " ", leadTo("own-fee", t("own.add")));
  const paid = cents(times(amount, count));
  const balance = paid - lead.paid.total;
  const side = balance > 0n ? "back" : balance < 0n ? "owed" : "even";
  const working = t("advance.working", {
    count: number(count),
    amount: money(cents(amount)),
    paid: money(paid),
    even: money(cents(dividedBy(ratio(lead.paid.total, 100), count))),
  });
  const cautions = [
    lead.pricing.basis === "approved-maximum" && t("advance.at_maximum"),
    isEstimate && t("advance.estimated"),
  ];
  return element(
    "p",
    { class: `settlement ${side}` },
    element("strong", {}, t(`advance.${side}`, { amount: money(balance < 0n ? -balance : balance) })),
    [working, ...cautions.filter(Boolean)].join(" "),
  );
}
