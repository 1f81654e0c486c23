// An offer's bill line by line, with the source of each price and tax.

import { overlaps } from "../lib/days.js";
import { element } from "../lib/dom.js";
import { converted, rounded, trimmed } from "../lib/exact.js";
import {
  decisionLink,
  inLanguage,
  money,
  number,
  percent,
  period,
  price,
  sourceLink,
  supplierLink,
  t,
} from "../lib/words.js";

/** @import { Line, Market, Offer, Rate, Request } from "../billing/types.js" */

/** @param {Offer} offer @param {Request} request @param {Market} market */
export function arithmetic(offer, request, market) {
  const { lines, vatLines, net, total } = offer.bill;
  const isSplit = lines.some((line) => line.period.first !== request.period.first);
  /** @param {bigint} amount @param {(Node | string)[]} label */
  const row = (amount, ...label) =>
    element("tr", {}, element("th", { scope: "row" }, ...label), element("td", { class: "n" }, money(amount)));
  const headings = element(
    "tr",
    {},
    element("th", { scope: "col" }, t("offer.item")),
    element("th", { scope: "col", class: "n" }, t("offer.amount")),
  );
  const table = element(
    "table",
    {},
    element("caption", {}, period(request.period)),
    element("thead", {}, headings),
    element(
      "tbody",
      {},
      ...lines.map((line) => row(line.amount, nameOf(line), element("small", {}, working(line, isSplit)))),
    ),
    element(
      "tfoot",
      {},
      row(net, t("offer.net")),
      ...vatLines.map((line) =>
        row(line.amount, t("offer.vat", { percent: percent(line.percent), base: money(line.base) })),
      ),
      row(total, t("offer.total")),
    ),
  );
  const items = sources(offer, request, market).map((children) => element("li", {}, ...children));
  return [
    element("div", { class: "scroll" }, table),
    element("h4", {}, t("offer.sources")),
    element("ul", { class: "sources" }, ...items),
  ];
}

/** @param {Line} line */
const nameOf = (line) => (line.charge ? inLanguage(line.charge.name) : `${t(`line.${line.kind}`)} ${line.band}`);

/** @param {Line} line @param {boolean} isSplit */
function working(line, isSplit) {
  const isFee = line.unit === "EUR/month";
  const quantity = number(trimmed(rounded(line.quantity, isFee ? 4 : 2)));
  const rate = price(isFee ? line.price : converted(line.price, "EUR/kWh", line.unit), line.unit);
  return `${isSplit ? `${period(line.period)}: ` : ""}${isFee ? t("offer.months", { count: quantity }) : `${quantity}\u00a0kWh`} × ${rate}`;
}

/** @param {Offer} offer @param {Request} request @param {Market} market */
function sources({ supplier, terms }, request, market) {
  const sheets = terms.map((each) => each.sheet);
  const lists = new Map(
    sheets.filter((sheet) => sheet.basis === "price-list").map((sheet) => [sheet.source, sheet.name]),
  );
  /** @param {Rate[]} rates @param {(rate: Rate) => string} label */
  const cited = (rates, label) =>
    rates
      .filter((rate) => overlaps(rate.period, request.period))
      .map((rate) => [`${label(rate)}: `, sourceLink(rate.source), rate.inferred && ` (${t("inferred")})`]);
  return [
    ...[...lists].map(([slug, name]) => [supplierLink(supplier, name ? inLanguage(name) : t("offer.list"), slug)]),
    ...[...new Set(sheets.flatMap((sheet) => sheet.decision ?? []))].map((decision) => [decisionLink(decision)]),
    ...market.charges.flatMap((charge) => cited(charge.rates, () => inLanguage(charge.name))),
    ...cited(market.vat, (rate) => t("offer.vat_rate", { percent: percent(rate.value) })),
  ];
}
