// Ranks a comparison by the consumption that the visitor picks. Without it, it stands ranked by the typical one.

import { button, element } from "./lib/dom.js";

const NAMES = new Intl.Collator(document.documentElement.lang, { numeric: true });
const ROWS_AT_FIRST = 10;

/** @param {HTMLTableElement} table @param {HTMLTableCellElement} heading @param {number} direction */
function sortBy(table, heading, direction) {
  const column = heading.cellIndex;
  for (const each of table.querySelectorAll("th[aria-sort]")) each.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  /** Digits compare as numbers; a cell with no cost is empty. @param {HTMLTableRowElement} row */
  const key = ({ cells }) => (column ? cells[column]?.dataset.cents : cells[0]?.querySelector("a")?.text) ?? "";
  for (const body of table.tBodies) {
    const rows = [...body.rows].sort(
      (a, b) => Number(!key(a)) - Number(!key(b)) || direction * NAMES.compare(key(a), key(b)),
    );
    body.append(...rows);
  }
  if (column) rankBy(table, column);
}

/** A phone shows this column alone. @param {HTMLTableElement} table @param {number} column */
function rankBy(table, column) {
  for (const { cells } of table.rows) {
    for (const cell of cells) cell.classList.toggle("aside", cell.cellIndex > 0 && cell.cellIndex !== column);
    const rank = cells[column]?.dataset.rank;
    cells[0]?.querySelector(".rank")?.replaceChildren(rank ? `${rank}.` : "");
  }
  const calculator = table.rows[0]?.cells[column]?.dataset.calculator;
  if (calculator) table.closest("section")?.querySelector("a.own")?.setAttribute("href", calculator);
  const chips = table.closest("section")?.querySelectorAll(".consumptions > button") ?? [];
  for (const [index, chip] of chips.entries()) chip.setAttribute("aria-pressed", String(index + 1 === column));
}

/** @param {HTMLTableElement} table @param {HTMLTableCellElement[]} headings */
function addConsumptions(table, headings) {
  const chips = headings.map((heading) => button(heading.dataset.short ?? "", "", () => sortBy(table, heading, 1)));
  const group = { class: "chips consumptions", role: "group", "aria-label": table.dataset.choose ?? "" };
  if (chips.length > 1) table.parentElement?.before(element("div", group, ...chips));
}

/** @param {HTMLTableElement} table */
function shorten(table) {
  const rows = table.tBodies[0]?.rows ?? [];
  if (rows.length <= ROWS_AT_FIRST) return;
  const all = button(table.dataset.all ?? "", "quiet", () => {
    table.classList.remove("shortened");
    rows[ROWS_AT_FIRST]?.querySelector("a")?.focus();
    all.parentElement?.remove();
  });
  table.classList.add("shortened");
  table.parentElement?.after(element("p", {}, all));
}

for (const table of document.querySelectorAll("table")) {
  if (!table.hasAttribute("data-sortable")) continue;
  const headings = [...(table.rows[0]?.cells ?? [])];
  for (const heading of headings) {
    const control = button("", "", () =>
      sortBy(table, heading, heading.getAttribute("aria-sort") === "ascending" ? -1 : 1),
    );
    control.append(...heading.childNodes);
    heading.append(control);
  }
  addConsumptions(table, headings.slice(1));
  rankBy(
    table,
    headings.findIndex((heading) => heading.hasAttribute("aria-sort")),
  );
  shorten(table);
}
