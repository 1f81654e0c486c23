// Says whether we can tell, before any price is asked for, and where to turn if we cannot.

import { includes, isoOf } from "../lib/days.js";
import { button, byId, element, fill, notice } from "../lib/dom.js";
import { focusOn, type, typed } from "../lib/form.js";
import { count, date, inLanguage, period, sourceLink, supplierLink, t } from "../lib/words.js";
import { generalCaps, inForce, isMaximum } from "./limits.js";
import { conclude, pricingLink } from "./wording.js";

/** @import { Period } from "../lib/days.js" */
/** @import { Pricing, Supplier } from "../billing/types.js" */
/** @import { Limits } from "./limits.js" */
/** @import { Case } from "./main.js" */

export const OTHER = "other";
const PERIODS_OFFERED = 6;

/** The line in the form, between the supplier and the prices. @param {Pricing[]} pricings In force. @param {Limits | null} limits @param {Case} asked */
export function sayWhatIsHeld(pricings, limits, { supplier, day }) {
  const line = byId("held", HTMLElement);
  const main = limits ? limits.main?.pricing : (pricings.find(isMaximum) ?? pricings[0]);
  line.hidden = !limits && (!main || !!typed("tariff"));
  const hasUnknownCap = limits
    ? limits.unknownCaps.length > 0 || limits.isAidUnknown
    : main?.caps.some(({ cap, energy }) => includes(cap.period, day) && !energy.size);
  const held = !main ? "cap" : !isMaximum(main) ? "list" : hasUnknownCap ? "part" : "maximum";
  line.classList.toggle("warn", held !== "maximum");
  const toType = [
    limits?.coversNetwork && t("check.includes_network"),
    limits?.main?.tariff.dynamic && t(limits.parts.length > 1 ? "check.dynamic" : "check.dynamic_fee"),
  ];
  fill(
    line,
    element("p", {}, t(`check.held.${held}`), " ", main && pricingLink(main, supplier)),
    ...toType.map((text) => text && element("p", {}, text)),
  );
}

/** @param {Map<Supplier, Pricing[]>} all @param {Case} asked */
export function askForSupplier(all, asked) {
  const { market, day, aid } = asked;
  const held = [...all.values()].filter((pricings) => inForce(pricings, day).length).length;
  if (held) return conclude(count("check.ask_supplier", held, { date: date(day) }));
  if (generalCaps(market, day, aid).some(({ energy }) => energy)) return conclude(t("check.ask_any_supplier"));
  const periods = market.suppliers.flatMap(periodsOf);
  conclude(
    t("check.nobody", { date: date(day) }),
    "cannot",
    ...otherPeriods(periods, asked),
    ...measures(asked),
    elsewhere(),
  );
}

/** @param {Pricing[]} pricings In force, and without the tariff. @param {Case} asked */
export function cannotTell(pricings, asked) {
  const { market, supplier, day } = asked;
  const headline = !pricings.length
    ? t("check.no_decision", { date: date(day) })
    : t(`check.${pricings.some(isMaximum) ? "no_maximum" : "not_listed"}.${market.commodity}`);
  conclude(
    headline,
    "cannot",
    ...pricings.map((pricing) => element("p", {}, pricingLink(pricing, supplier))),
    ...otherPeriods(supplier && !pricings.length ? periodsOf(supplier) : [], asked),
    ...measures(asked),
    elsewhere(),
    supplier && element("p", {}, supplierLink(supplier, t("check.all_prices"))),
  );
}

/** @param {Case} asked */
const measures = ({ market, day, aid }) =>
  generalCaps(market, day, aid).map(({ cap }) =>
    notice(
      "plain",
      t("check.cap_applied"),
      " ",
      sourceLink(cap.source),
      cap.note && element("br"),
      cap.note && inLanguage(cap.note),
    ),
  );

const elsewhere = () => byId("elsewhere", HTMLTemplateElement).content.cloneNode(true);

/** @param {Supplier} supplier */
const periodsOf = ({ held, listed }) => [...held, ...listed];

/** The latest runs of days on which something is held. @param {Period[]} periods @param {Case} asked */
function otherPeriods(periods, { day, amend }) {
  /** @type {Period[]} */
  const runs = [];
  for (const { first, last } of periods.sort((a, b) => a.first - b.first)) {
    const previous = runs.at(-1);
    if (previous && first <= previous.last + 1) previous.last = Math.max(previous.last, last);
    else runs.push({ first, last });
  }
  const offered = runs.filter((run) => !includes(run, day)).reverse();
  const choices = offered.slice(0, PERIODS_OFFERED).map((run) =>
    button(period(run), "", () =>
      amend(() => {
        type("date", isoOf(run.last < day ? run.last : run.first));
        focusOn("date");
      }),
    ),
  );
  return choices.length
    ? [element("p", {}, t("check.other_periods")), element("p", { class: "chips" }, ...choices)]
    : [];
}
