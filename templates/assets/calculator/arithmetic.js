// What would be paid, line by line, with the source of each price and tax.

import { basisOf } from "../billing/offers.js";
import { overlaps } from "../lib/days.js";
import { element } from "../lib/dom.js";
import { converted, dividedBy, ratio, rounded, trimmed } from "../lib/exact.js";
import * as words from "../lib/words.js";
import { VISITOR } from "./own.js";

/** @import { Child } from "../lib/dom.js" */
/** @import { Line, Market, Offer, Request, Source, Terms } from "../billing/types.js" */

const { inLanguage, money, number, percent, period, t } = words;

/** @param {Offer} offer @param {Request} request @param {Market} market */
export function arithmetic(offer, request, market) {
  const { lines, vatLines, net, total } = offer.paid;
  const isSplit = lines.some((line) => line.period.first !== request.period.first);
  const { cite, list } = citing(offer, request, market);
  /** @param {bigint} amount @param {Child[]} label */
  const row = (amount, ...label) =>
    element("tr", {}, element("th", { scope: "row" }, ...label), element("td", { class: "n" }, money(amount)));
  /** @param {Line} line */
  const lineRow = (line) => {
    const name = line.charge ? inLanguage(line.charge.name) : `${t(`line.${line.kind}`)} ${line.band}`;
    const days = isSplit && `${period(line.period)}: `;
    return row(line.amount, name, element("small", {}, days, `${working(line, request)} [${cite(line)}]`));
  };
  const headings = [
    element("th", { scope: "col" }, t("offer.item")),
    element("th", { scope: "col", class: "n" }, t("offer.amount")),
  ];
  const vatRows = vatLines.map((line) =>
    row(line.amount, t("offer.vat", { percent: percent(line.percent), base: money(line.base) })),
  );
  const table = element(
    "table",
    {},
    element("caption", {}, period(request.period)),
    element("thead", {}, element("tr", {}, ...headings)),
    element("tbody", {}, ...lines.map(lineRow)),
    element("tfoot", {}, row(net, t("offer.net")), ...vatRows, row(total, t("offer.total"))),
  );
  const sources = list();
  const remarks = [
    offer.supplier !== VISITOR && t(`basis_explained.${basisOf(offer)}`),
    total !== offer.bill.total && t("offer.before_cap", { amount: money(offer.bill.total) }),
    sources.querySelector(".badge") && `${t("second_hand")}: ${t("second_hand_explained")}`,
  ];
  return [
    element("div", { class: "scroll" }, table),
    sources,
    element("p", { class: "hint" }, remarks.filter(Boolean).join(" ")),
  ];
}

/** @param {Line} line @param {Request} request */
function working({ kind, quantity, price, unit }, { amperes }) {
  if (!unit.endsWith("month"))
    return `${number(trimmed(rounded(quantity, 2)))}\u00a0kWh × ${words.price(converted(price, "EUR/kWh", unit), unit)}`;
  const each = kind === "network-breaker" ? amperes : null;
  const months = t("offer.months", { count: number(trimmed(rounded(dividedBy(quantity, ratio(each ?? 1)), 4))) });
  return `${months}${each ? ` × ${each}\u00a0A` : ""} × ${words.price(price, "EUR/month")}`;
}

/** Numbers the sources as lines cite them, and lists them with all others that the bill rests on. @param {Offer} offer @param {Request} request @param {Market} market */
function citing({ supplier, terms, caps, bill, paid }, request, market) {
  /** @type {Map<string, Child[]>} */
  const cited = new Map();
  /** @param {Child[]} children */
  const add = (...children) => {
    const text = children.map((child) => (child instanceof Node ? child.textContent : child || "")).join("");
    cited.set(text, children);
    return [...cited.keys()].indexOf(text) + 1;
  };
  /** @param {Source} source */
  const addSource = (source, label = "", isInferred = false) =>
    add(label, words.sourceLink(source), isInferred && ` (${t("inferred")})`);
  /** @param {Terms} terms */
  const addTerms = ({ pricing, tariff }) => {
    if (supplier === VISITOR) return add(t("invoice.source"));
    const link =
      pricing.basis === "price-list"
        ? words.supplierLink(supplier, pricing.name ? inLanguage(pricing.name) : t("offer.list"), pricing.source)
        : words.decisionLink(tariff.setBy ?? pricing.source);
    return add(link, pricing.secondHand && " ", pricing.secondHand && words.secondHandBadge());
  };
  return {
    /** @param {Line} line */
    cite({ origin, charge }) {
      if (!origin) return add(t("invoice.source"));
      if (!("title" in origin)) return addTerms(origin);
      return addSource(origin, "", charge?.rates.find((rate) => rate.source === origin)?.inferred);
    },
    list() {
      for (const each of terms) {
        addTerms(each);
        if (each.pricing.decision && (each.pricing.basis === "price-list" || each.tariff.setBy))
          add(words.decisionLink(each.pricing.decision));
        if (each.network) addSource(each.network.prices.source);
      }
      const rates = paid.lines.flatMap(
        ({ charge, period }) => charge?.rates.filter((rate) => overlaps(rate.period, period)) ?? [],
      );
      // A line may span several rates of one amount.
      for (const rate of rates) addSource(rate.source, "", rate.inferred);
      if (paid !== bill) for (const { cap } of caps) addSource(cap.source, `${t("offer.cap")}: `);
      for (const rate of market.vat.filter((each) => overlaps(each.period, request.period)))
        addSource(rate.source, `${t("offer.vat_rate", { percent: percent(rate.value) })}: `, rate.inferred);
      const items = [...cited.values()].map((children) => element("li", {}, ...children));
      return element("ol", { class: "sources", "aria-label": t("offer.sources") }, ...items);
    },
  };
}
