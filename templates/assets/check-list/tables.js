// Prices beside their maximums, a decision's maximums, and a file as it was read.

import { element } from "../lib/dom.js";
import { count, t } from "../lib/words.js";

/** @import { Child } from "../lib/dom.js" */
/** @import { Decision, Finding, List, Row, Sheet } from "./types.js" */

/** A wide table scrolls by keyboard too. @param {string} style @param {string} caption @param {Child[]} parts */
const scrolling = (style, caption, ...parts) =>
  element(
    "div",
    { class: "scroll", tabindex: "0", role: "group", "aria-label": caption },
    element("table", { class: style }, element("caption", {}, caption), ...parts),
  );

/** @param {string} label @param {string[]} figures */
const headings = (label, ...figures) =>
  element(
    "thead",
    {},
    element(
      "tr",
      {},
      element("th", { scope: "col" }, label),
      ...figures.map((each) => element("th", { scope: "col", class: "n" }, each)),
    ),
  );

/** @param {string} code @param {string} part @param {string} unit */
const item = (code, part, unit) => element("th", { scope: "row" }, code, element("small", {}, `${part}, ${unit}`));

/** @param {Child[]} content */
const figure = (...content) => element("td", { class: "n" }, ...content);

/** @param {List} list */
export function priceTable({ prices, tariff }) {
  const hasSeveral = new Set(prices.map((price) => price.decision)).size > 1;
  const rows = prices.map((price) =>
    element(
      "tr",
      price.is_over ? { class: "over" } : {},
      item(price.code, price.part, price.unit),
      figure(price.price),
      figure(price.maximum, hasSeveral && element("small", {}, price.decision)),
      element("td", { class: "margin" }, price.margin),
    ),
  );
  const head = headings(tariff, t("list.your_price"), t("list.maximum"), t("list.margin"));
  return scrolling("margins", t("list.prices"), head, element("tbody", {}, ...rows));
}

/** One table for each group of customers. @param {Decision} decision */
export function maximumTables({ maximums, tariff }) {
  return [...new Set(maximums.map((each) => each.customers))].map((customers) => {
    const rows = maximums
      .filter((each) => each.customers === customers)
      .map(({ code, part, unit, value, origin }) =>
        element("tr", {}, item(code, part, unit), figure(value), element("td", { class: "margin" }, origin)),
      );
    const head = headings(tariff, t("list.maximum"), t("list.origin"));
    return scrolling("margins", t("list.maximums", { customers }), head, element("tbody", {}, ...rows));
  });
}

/** @param {Finding} finding */
export const toneOf = (finding) => (finding.question ? "asked" : finding.severity);

/** @param {Sheet} sheet @param {string} name @param {Map<string, Finding>} findings */
export function sheetTable(sheet, name, findings) {
  const width = Math.max(1, ...sheet.rows.map((row) => row.cells.reduce((sum, cell) => sum + cell.span, 0)));
  /** @param {Child} content */
  const across = (content, style = "gap") =>
    element("tr", { class: style }, element("td", { colspan: String(width + 1) }, content));
  /** @param {string[]} ids */
  const found = (ids) => ids.flatMap((id) => findings.get(id) ?? []);
  /** @param {Finding} finding */
  const remark = (finding) =>
    across(
      element("p", { id: `at-${finding.id}`, tabindex: "-1" }, finding.question ?? finding.message),
      `remark ${toneOf(finding)}`,
    );
  /** @param {Row} row */
  const cellsOf = (row) =>
    row.cells.map(({ text, span, findings: ids }) => {
      const [first] = found(ids);
      const content = first ? element("mark", { class: toneOf(first) }, text) : text;
      return element("td", { colspan: String(span) }, content);
    });

  const rows = sheet.rows.flatMap((row) => [
    row.follows_gap && across("⋯"),
    element("tr", {}, element("th", { scope: "row" }, row.label), ...cellsOf(row)),
    ...found(row.findings).map(remark),
  ]);
  const letters = sheet.columns.map((letter) => element("th", { scope: "col" }, letter));
  return scrolling(
    sheet.is_text ? "as-read lines" : "as-read",
    sheet.name === null ? name : t("list.sheet", { name: sheet.name }),
    letters.length > 0 && element("thead", {}, element("tr", {}, element("td"), ...letters)),
    element("tbody", {}, ...rows, sheet.more_rows > 0 && across(count("list.more_rows", sheet.more_rows))),
  );
}
