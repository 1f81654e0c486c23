// The answer, the rankings under it, and the offers that were left out.

import { announce, button, disclosure, element, fill, HOME, notice } from "../lib/dom.js";
import { trimmed } from "../lib/exact.js";
import { results } from "../lib/form.js";
import { date, inLanguage, money, number, period, supplierLink, t } from "../lib/words.js";
import { answerCard, countsAid, preview, question, scopeOf, titleOf } from "./answer.js";
import { isNetFirst, leadTo, offerCard, sumOf, tariffName } from "./offer.js";
import { VISITOR } from "./own.js";

/** @import { Period } from "../lib/days.js" */
/** @import { Exact } from "../lib/exact.js" */
/** @import { LeftOut, Market, Ranking } from "../billing/types.js" */

/**
 * @typedef {object} Setting
 * @property {string} mine The IČO of the visitor's supplier.
 * @property {boolean} isEstimate
 * @property {boolean} presumesNetwork
 * @property {Exact | null} kwhPerM3
 * @property {boolean | null} aid Null where it makes no difference.
 * @property {import("./advance.js").Advance | null} advance
 */

/** @typedef {import("./outcome.js").Outcome & Setting} Shown */

const SHOWN_AT_FIRST = 10;

/** @param {Shown} shown @param {Period | null} suggested Has a price, where this one has none. @param {(period: Period) => void} showPeriod */
export function showResults(shown, suggested, showPeriod) {
  const { request, market, rankings, lead, leftOut } = shown;
  const ranking = rankings.find(({ offers }) => lead && offers.includes(lead));
  if (!lead || !ranking) return showNoPrice(shown, suggested, showPeriod);
  const isAlone = rankings.length === 1 && ranking.offers.length === 1;
  const atMost = lead.capUnknown ? `${t("answer.at_most")} ` : "";
  const sum = `${titleOf(ranking, request)}: ${atMost}${money(sumOf(lead.paid, market))}`;
  const said = isNetFirst(market) ? t("answer.net", { sum }) : sum;
  announce(`${said} (${lead.supplier.name})`, "spoken");
  preview(said);
  // The visitor's own ranking comes first.
  const ordered = isAlone ? [] : [ranking, ...rankings.filter((each) => each !== ranking)];
  fill(
    results,
    missingSupplier(shown),
    answerCard(lead, ranking, shown, isAlone),
    ...ordered.map((each) => rankingSection(each, shown, each !== ranking)),
    leftOut.length > 0 && leftOutList(leftOut, market, false),
  );
}

/** @param {Shown} shown @param {Period | null} suggested @param {(period: Period) => void} showPeriod */
function showNoPrice(shown, suggested, showPeriod) {
  const { leftOut, market } = shown;
  // No other period helps a dynamic tariff, or a consumption that every supplier with prices refuses.
  const reasons = leftOut.filter(({ reason }) => reason.code !== "no-price");
  const isTooLarge =
    reasons.every(({ reason }) => reason.code === "not-eligible") && new Set(reasons.map(reasonOf)).size === 1;
  const telling = isTooLarge
    ? reasons[0]
    : shown.request.tariff && reasons.find(({ reason }) => reason.code === "dynamic");
  announce(telling ? reasonOf(telling) : t("calculator.no_offers"));
  preview(t("calculator.no_price"));
  fill(
    results,
    question(shown),
    ...shown.queries.map((query) => notice("warn", query)),
    suggested &&
      !telling &&
      element(
        "p",
        {},
        button(t("calculator.latest", { period: period(suggested) }), "", () => showPeriod(suggested)),
      ),
    element(
      "p",
      {},
      `${t("own.invitation")} `,
      leadTo("own-fee", t("own.add")),
      " · ",
      element("a", { href: `${HOME}help/#regulator` }, t("calculator.regulator")),
    ),
    leftOut.length > 0 && leftOutList(leftOut, market, leftOut.length <= SHOWN_AT_FIRST),
  );
}

/** @param {Shown} shown */
function missingSupplier({ yours, mine, leftOut }) {
  const own = leftOut.find(({ supplier }) => supplier.ico === mine);
  if (yours || !own) return null;
  const sentence = t("calculator.mine_missing", { name: own.supplier.name, reason: reasonOf(own) });
  return notice("warn", `${sentence} `, leadTo("own-fee", t("own.add")));
}

/** @param {Ranking} ranking @param {Shown} shown @param {boolean} isApart */
function rankingSection(ranking, shown, isApart) {
  const { scope, footing, offers } = ranking;
  const first = offers.filter((offer, index) => index < SHOWN_AT_FIRST || offer === shown.yours);
  const list = element("ol", { class: "offers" }, ...first.map((offer) => offerCard(offer, offers, shown)));
  const showAll = button(t("calculator.show_all", { count: String(offers.length) }), "quiet", () => {
    fill(list, ...offers.map((offer) => offerCard(offer, offers, shown)));
    list.children[SHOWN_AT_FIRST]?.querySelector("a")?.focus();
    showAll.remove();
  });
  const isCapped = offers.some(({ paid, bill }) => paid.total !== bill.total);
  const held = offers.filter(({ supplier }) => supplier !== VISITOR);
  const isAided = shown.aid && held.length > 0 && held.every(countsAid);
  const basis = footing !== "paid" && held.length ? t(`footing.${footing}`) : isAided && t("footing.aid-worked-out");
  const terms = [
    t(isNetFirst(shown.market) ? "calculator.sums_net" : "calculator.sums_gross"),
    isCapped && !isAided && t("calculator.sums_capped"),
    isApart && t("calculator.apart"),
  ];
  return element(
    "section",
    { "data-scope": scope, "data-footing": footing },
    element("h2", {}, scopeOf(ranking, shown.request), basis && `, ${basis}`),
    element("p", { class: "hint" }, terms.filter(Boolean).join(" ")),
    list,
    offers.length > first.length && showAll,
  );
}

/** @param {LeftOut} leftOut */
function reasonOf({ reason: { code, detail } }) {
  const shown =
    typeof detail === "string" ? detail : typeof detail === "number" ? date(detail) : number(trimmed(detail));
  return t(`left_out.${code}`, { detail: shown });
}

/** @param {LeftOut[]} leftOut @param {Market} market @param {boolean} isOpen */
function leftOutList(leftOut, market, isOpen) {
  /** @param {LeftOut} each */
  const item = (each) => {
    const { supplier, pricing, tariff } = each;
    const which = [pricing?.name && inLanguage(pricing.name), tariff && tariffName(tariff, market)].filter(Boolean);
    const name = supplier === VISITOR ? supplier.name : supplierLink(supplier);
    return element("li", {}, name, which.length > 0 && ` (${which.join(", ")})`, `: ${reasonOf(each)}`);
  };
  const label = t("calculator.left_out", { count: String(leftOut.length) });
  const details = disclosure(label, () => [element("ul", {}, ...leftOut.map(item))]);
  return Object.assign(details, { id: "left-out", className: "prose", open: isOpen });
}
