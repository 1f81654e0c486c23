// One offer: its cost, the bar of its parts, and what else a customer should know of it.

import { cheaperTariff } from "../billing/advice.js";
import { toYear } from "../billing/offers.js";
import { isTwelveMonths } from "../lib/days.js";
import { disclosure, element, notice } from "../lib/dom.js";
import { cents, ratio, rounded, times } from "../lib/exact.js";
import { inLanguage, money, number, supplierLink, t } from "../lib/words.js";
import { arithmetic } from "./arithmetic.js";

/** @import { Bill, Market, Offer, ScaledRequest } from "../billing/types.js" */
/** @import { Entry } from "./results.js" */

/** @typedef {{ request: ScaledRequest, market: Market, cheapest: Offer | null, mine: Offer | null }} Comparison */

/** @param {Entry} entry @param {Comparison} comparison */
export function offerCard({ offer, codes, rank }, comparison) {
  const { supplier, sheet, tariff, bill } = offer;
  const { request, market, cheapest, mine } = comparison;
  const basis = labelOf(offer);
  const isCheapest = bill.total === cheapest?.bill.total;
  const product = [t("tariff", { code: codes.join(", ") }), tariff.name, sheet.name && inLanguage(sheet.name)];
  const who = element(
    "div",
    {},
    element("h3", {}, element("span", { class: "rank" }, `${rank}. `), supplierLink(supplier)),
    element(
      "p",
      { class: "badges" },
      isCheapest && element("span", { class: "badge within" }, t("offer.cheapest")),
      offer === mine && element("span", { class: "badge" }, t("offer.mine")),
      element("span", { class: `badge ${basis}` }, t(`basis.${basis}`)),
      element("small", {}, product.filter(Boolean).join(" · ")),
    ),
  );
  return element(
    "li",
    { class: `card offer${isCheapest ? " best" : ""}`, "data-supplier": supplier.ico },
    element("div", { class: "offer-head" }, who, cost(offer, comparison)),
    ...partsOf(bill),
    capNotice(offer),
    advice(offer, request),
    disclosure(t("offer.arithmetic"), () => [
      element("p", { class: "hint" }, t(`basis_explained.${basis}`)),
      ...arithmetic(offer, request, market),
    ]),
  );
}

/** @param {Offer} offer */
function labelOf({ sheet, terms }) {
  if (sheet.basis === "approved-maximum") return "maximum";
  return terms.every((each) => each.sheet.verified) ? "verified" : "unverified";
}

/** @param {Offer} offer @param {Comparison} comparison */
function cost(offer, { request, cheapest, mine }) {
  const { total } = offer.bill;
  const yearly = times(ratio(total, 100), toYear(request.period));
  const isYear = isTwelveMonths(request.period);
  const monthly = t("offer.monthly", { amount: money(cents(times(yearly, ratio(1, 12)))) });
  const spread = isYear ? monthly : `${t("offer.yearly", { amount: money(cents(yearly)) })}, ${monthly}`;
  const difference = total - ((mine ?? cheapest)?.bill.total ?? total);
  const side = difference > 0n ? "above" : difference < 0n ? "below" : "same_as";
  const key = mine ? `${side}_mine` : "above_cheapest";
  return element(
    "p",
    { class: "cost" },
    element("strong", { class: "total" }, money(total)),
    element("span", {}, `${t(isYear ? "offer.for_year" : "offer.for_period")} · ${spread}`),
    (mine ? offer !== mine : difference > 0n) &&
      element(
        "span",
        { class: "difference" },
        t(`offer.${key}`, { amount: money(difference < 0n ? -difference : difference) }),
      ),
  );
}

/** @param {Bill} bill */
function partsOf(bill) {
  const sums = new Map([
    ["fee", 0n],
    ["energy", 0n],
    ["network", 0n],
    ["taxes", bill.vat],
  ]);
  for (const { kind, charge, amount } of bill.lines) {
    const part = charge ? "taxes" : kind.startsWith("network") ? "network" : kind;
    sums.set(part, (sums.get(part) ?? 0n) + amount);
  }
  const [bar, legend] = [element("div", { class: "bar", "aria-hidden": "true" }), element("ul", { class: "legend" })];
  for (const [part, amount] of sums) {
    if (!amount) continue;
    bar.appendChild(element("span", { class: `part-${part}` })).style.flexGrow = String(amount);
    legend.append(
      element("li", {}, element("span", { class: `swatch part-${part}` }), `${t(`part.${part}`)} ${money(amount)}`),
    );
  }
  return [bar, legend];
}

/** @param {Offer} offer */
function capNotice({ caps, paid: { total: cappedTotal }, bill }) {
  if (cappedTotal === bill.total) return null;
  const reportedIn = caps.find((held) => held.reportedIn)?.reportedIn;
  const base = reportedIn && ` ${t("offer.cap_base", { source: inLanguage(reportedIn.title) })}`;
  return notice("plain", element("strong", {}, t("offer.capped", { amount: money(cappedTotal) })), base);
}

/** @param {Offer} offer @param {ScaledRequest} request */
function advice(offer, request) {
  const found = cheaperTariff(offer, request);
  // Tariffs with no band are all ranked already, so only a threshold is news.
  if (!found || (found.side === "always" && !offer.tariff.annual && !request.tariff)) return null;
  const sentence = t(`offer.cheaper_${found.side}`, { code: found.code, kwh: number(rounded(found.kwh, 0)) });
  return element("p", { class: "hint advice" }, sentence, found.isCheaperNow && ` ${t("offer.cheaper_now")}`);
}
