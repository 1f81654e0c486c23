// Reads the typed prices and shows how each stands to its maximum and to any government cap.

import { rateOn } from "../billing/bill.js";
import { includes } from "../lib/days.js";
import { announce, element, fill, notice } from "../lib/dom.js";
import { converted, trimmed } from "../lib/exact.js";
import { readNumber, results, typed } from "../lib/form.js";
import { decisionLink, inLanguage, percent, period, price, sourceLink, t } from "../lib/words.js";
import { seemsInOtherUnit, verdictOn } from "./verdict.js";

/** @import { Exact } from "../lib/exact.js" */
/** @import { Market, Sheet, Tariff } from "../billing/types.js" */
/** @import { Verdict } from "./verdict.js" */

/** @param {string} band */
export const labelOf = (band) => (band ? t("check.band_rate", { band }) : t("check.rate"));

/** @param {Tariff} tariff @param {string[]} rates @param {Sheet} sheet @param {Market} market @param {number} day */
export function judge(tariff, rates, sheet, market, day) {
  const vat = typed("vat") === "gross" ? rateOn(market.vat, day)?.value : null;
  const unit = typed("unit");
  const asked = [
    { label: t("line.fee"), price: readNumber("fee"), maximum: tariff.fee, unit: "EUR/month" },
    ...[...tariff.energy].map(([band, maximum], position) => ({
      label: labelOf(band),
      price: readNumber(rates[position] ?? ""),
      maximum: converted(maximum, "EUR/kWh", unit),
      unit,
    })),
  ];
  if (vat === undefined) return announce(t("check.no_vat"));
  const judged = asked.flatMap((each) =>
    each.price ? { label: each.label, ...verdictOn(each.price, each.maximum, each.unit, vat) } : [],
  );
  const isOver = judged.some((each) => each.isOver);
  const isDoubtful = judged.some((each) => seemsInOtherUnit(each.price, each.unit));
  const cap = sheet.caps.find((held) => includes(held.cap.period, day));
  const cappedRate = cap?.energy.get(tariff.code)?.get("");
  const most = cappedRate && converted(cappedRate, "EUR/kWh", unit);
  const isOverCap =
    !!most && judged.some((each) => each.unit === unit && verdictOn(each.price, most, unit, vat).isOver);
  // A slip of the unit must not send anyone off to dispute a bill.
  if (isDoubtful) return announce(t("check.wrong_unit"));
  if (isOver) announce(t("check.over"), "over");
  else if (judged.length < asked.length) announce(t("check.ask_prices"));
  else announce(t(isOverCap ? "check.within_but_capped" : "check.within"), isOverCap ? "" : "within");
  const capText = most ? t("check.cap_at", { price: price(trimmed(most), unit) }) : t("check.cap");
  const capBase = cap?.reportedIn && ` ${t("offer.cap_base", { source: inLanguage(cap.reportedIn.title) })}`;
  fill(
    results,
    ...judged.map((each) => verdictCard(each, vat)),
    cap && notice(isOverCap ? "warn" : "plain", capText, capBase, " ", sourceLink(cap.cap.source)),
    sheet.covers === "supply"
      ? notice(isOver ? "warn" : "plain", t("check.may_include_network"))
      : notice("plain", t("check.includes_network")),
    element("p", {}, decisionLink(sheet.source), ` · ${period(sheet.period)}`),
    isOver && element("p", {}, t("check.next_step")),
  );
}

/** @param {Verdict & { label: string }} verdict @param {Exact | null} vat */
function verdictCard({ label, price: stated, unit, maximum, isOver, difference }, vat) {
  const side = isOver ? "above" : difference.n ? "below" : "at";
  const blanks = { maximum: price(maximum, unit), percent: vat ? percent(vat) : "" };
  return element(
    "div",
    { class: "card" },
    element(
      "p",
      {},
      element("strong", {}, `${label}: ${price(stated, unit)} `),
      element(
        "span",
        { class: `badge ${isOver ? "over" : "within"}` },
        t(`check.${side}`, { difference: price(difference, unit) }),
      ),
    ),
    element("p", { class: "hint" }, t(vat ? "check.maximum_gross" : "check.maximum", blanks)),
  );
}
