// One offer in a ranking, and the pieces that the answer shares with it.

import { cheaperTariff } from "../billing/advice.js";
import { basisOf } from "../billing/offers.js";
import { button, element } from "../lib/dom.js";
import { rounded } from "../lib/exact.js";
import { explain, LoadError } from "../lib/files.js";
import { focusOn } from "../lib/form.js";
import { inLanguage, money, number, secondHandBadge, supplierLink, t } from "../lib/words.js";
import { VISITOR } from "./own.js";

/** @import { Bill, Market, Offer, Source } from "../billing/types.js" */
/** @import { Shown } from "./results.js" */

/** A business gets its VAT back, so it sees net sums first. @param {Market} market */
export const isNetFirst = (market) => market.slug.endsWith("small-business");

/** @param {Bill} bill @param {Market} market */
export const sumOf = (bill, market) => (isNetFirst(market) ? bill.net : bill.total);

/** @param {string} field @param {string} label */
export const leadTo = (field, label) => button(label, "inline", () => focusOn(field));

/** @param {Offer} offer */
export const nameOf = ({ supplier }) => (supplier === VISITOR ? supplier.name : supplierLink(supplier));

/** @param {string} code @param {Market} market */
export const tariffName = (code, market) => t(`tariff_of.${market.commodity}`, { code });

/** @param {Offer} offer */
function isSecondHand({ terms, bill, paid, caps }) {
  /** @type {(Source | undefined)[]} */
  const sources = [
    ...bill.lines.map(({ origin }) => (origin && "title" in origin ? origin : undefined)),
    ...terms.map(({ network }) => network?.prices.source),
    ...(paid === bill ? [] : caps.map(({ cap }) => cap.source)),
  ];
  return terms.some(({ pricing }) => pricing.secondHand) || sources.some((source) => source?.second_hand);
}

/** What the price is and how far it can be trusted. @param {Offer} offer @param {Shown} shown */
export function provenance(offer, { market, presumedCode, aid }) {
  const { supplier, pricing, tariff, terms } = offer;
  if (supplier === VISITOR) {
    const doubts = [aid && t("own.as_typed"), isSecondHand(offer) && t("own.second_hand")];
    return doubts.map((doubt) => doubt && element("p", { class: "doubt" }, doubt));
  }
  const basis = basisOf(offer);
  const product = [tariffName(tariff.code, market), tariff.name, pricing.name && inLanguage(pricing.name)];
  const doubts = new Set(terms.flatMap((each) => each.pricing.doubts.map(inLanguage)));
  if (presumedCode && ![tariff.code, ...tariff.otherCodes].includes(presumedCode))
    doubts.add(t("offer.other_tariff", { presumed: presumedCode, code: tariff.code }));
  return [
    element(
      "p",
      { class: "badges" },
      element("small", {}, product.filter(Boolean).join(" · ")),
      element("span", { class: `badge ${basis}` }, t(`basis.${basis}`)),
      isSecondHand(offer) && secondHandBadge(),
    ),
    ...[...doubts].map((doubt) => element("p", { class: "doubt" }, doubt)),
  ];
}

/** Advice on the tariff, and the bill line by line, which is fetched when it is asked for. @param {Offer} offer @param {Shown} shown */
export function particulars(offer, shown) {
  const { request, market } = shown;
  const others = request.tariff || offer.tariff.annual ? [] : shown.otherTariffs(offer);
  const sums = others
    .filter((other) => other.wholeBill === offer.wholeBill && other.capUnknown === offer.capUnknown)
    .map(({ tariff, paid }) => `${tariff.code}:\u00a0${money(sumOf(paid, market))}`);
  const summary = element("summary", {}, t("offer.arithmetic"));
  const details = element(
    "details",
    {},
    summary,
    sums.length > 0 && element("p", { class: "hint others" }, t("offer.other_tariffs", { sums: sums.join(" · ") })),
  );
  const open = () =>
    import("./arithmetic.js").then(
      ({ arithmetic }) => summary.after(...arithmetic(offer, request, market)),
      async () => summary.after(element("p", {}, await explain(new LoadError()))),
    );
  details.addEventListener("toggle", open, { once: true });
  const advice = cheaperTariff(offer, request);
  const sentence =
    advice && t(`offer.cheaper_${advice.side}`, { code: advice.code, kwh: number(rounded(advice.kwh, 0)) });
  return [
    advice && element("p", { class: "hint advice" }, sentence, advice.isCheaperNow && ` ${t("offer.cheaper_now")}`),
    details,
  ];
}

/** @param {Offer} offer @param {Offer[]} ranked The offers that it may be compared with. @param {Shown} shown */
export function offerCard(offer, ranked, shown) {
  const { market, yours } = shown;
  const sum = sumOf(offer.paid, market);
  // Equal totals share a rank.
  const rank = 1 + ranked.findIndex((each) => each.paid.total === offer.paid.total);
  const isCheapest = rank === 1 && ranked.length > 1;
  const base = yours && ranked.includes(yours) ? yours : (ranked[0] ?? offer);
  const difference = sum - sumOf(base.paid, market);
  const side = difference > 0n ? "above" : difference < 0n ? "below" : "same_as";
  const comparison = t(`offer.${base === yours ? `${side}_yours` : "above_cheapest"}`, {
    amount: money(difference < 0n ? -difference : difference),
  });
  return element(
    "li",
    { class: `card offer${isCheapest ? " best" : ""}`, "data-supplier": offer.supplier.ico },
    element(
      "div",
      { class: "offer-head" },
      element("h3", {}, element("span", { class: "rank" }, `${rank}. `), nameOf(offer)),
      element("strong", { class: "total" }, money(sum)),
    ),
    element(
      "p",
      { class: "badges standing" },
      isNetFirst(market) && element("span", {}, t("answer.gross", { amount: money(offer.paid.total) })),
      offer === yours && element("span", { class: "badge" }, t("offer.yours")),
      isCheapest && element("span", { class: "badge within" }, t("offer.cheapest")),
      (base === yours ? offer !== yours : difference > 0n) && element("span", { class: "difference" }, comparison),
    ),
    ...provenance(offer, shown),
    ...particulars(offer, shown),
  );
}
