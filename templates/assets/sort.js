// Makes comparison tables sortable. Without it they stand ranked by the typical consumption.

import { button } from "./lib/dom.js";

const NAMES = new Intl.Collator(document.documentElement.lang, { numeric: true });

/** @param {HTMLTableElement} table @param {HTMLTableCellElement} heading */
function sortBy(table, heading) {
  const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const each of table.querySelectorAll("th[aria-sort]")) each.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  /** Digits compare as numbers; a cell with no cost is empty. @param {HTMLTableRowElement} row */
  const key = ({ cells }) =>
    (heading.cellIndex ? cells[heading.cellIndex]?.dataset.cents : cells[0]?.textContent) ?? "";
  for (const body of table.tBodies) {
    const rows = [...body.rows].sort(
      (a, b) => Number(!key(a)) - Number(!key(b)) || direction * NAMES.compare(key(a), key(b)),
    );
    body.append(...rows);
  }
}

for (const table of document.querySelectorAll("table")) {
  if (!table.hasAttribute("data-sortable")) continue;
  for (const heading of table.rows[0]?.cells ?? []) {
    const control = button("", "", () => sortBy(table, heading));
    control.append(...heading.childNodes);
    heading.append(control);
  }
}
