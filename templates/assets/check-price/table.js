// The invoice's lines as a table, each with what we found of it and fields to correct it.

import { button, byId, element, fill, fromTemplate } from "../lib/dom.js";
import { decimalText } from "../lib/exact.js";
import { typed } from "../lib/form.js";
import { DECIMAL_MARK, money, period, t } from "../lib/words.js";
import { isBlank } from "./confirm.js";
import { USUAL_KINDS } from "./judge.js";
import { hint, kindName, limitNote, priced, sentenceOn, sentenceOnTotals, workingOf } from "./wording.js";

/** @import { Shown } from "./bill.js" */
/** @import { Entry, Line } from "./confirm.js" */

/** @type {(keyof Entry)[]} */
export const ENTRY_FIELDS = [
  "kind",
  "band",
  "from",
  "through",
  "quantity",
  "unit",
  "amperes",
  "price",
  "amount",
  "sure",
  "commodity",
];

const table = byId("lines", HTMLTableElement);
/** A line's rows outlast each update, so that its fields keep the focus. @type {Map<Entry, HTMLTableSectionElement>} */
const bodies = new Map();
/** @type {Shown} */
let current;
let serial = 0;

/** @param {string} figure */
export const inPageFormat = (figure) => figure.replace(/[.,]/, DECIMAL_MARK);

/** The kind that usually comes next, with the quantity of the last line like it. @param {Entry[]} entries @param {string} chosen @returns {Entry} */
export function nextEntry(entries, chosen) {
  const commodity = (entries.at(-1)?.commodity ?? chosen) === "gas" ? "gas" : "electricity";
  const kind = USUAL_KINDS[commodity].find((each) => !entries.some((entry) => entry.kind === each)) ?? "other";
  const isFee = kind.endsWith("fee");
  const like = entries.findLast(({ unit, band }) => !band && unit !== "other" && unit.endsWith("Wh") !== isFee);
  const [quantity, unit] =
    kind === "other" ? ["", "other"] : [like?.quantity ?? "", like?.unit ?? (isFee ? "month" : "kWh")];
  const blank = /** @type {Entry} */ (Object.fromEntries(ENTRY_FIELDS.map((name) => [name, ""])));
  return { ...blank, label: "", commodity, kind, quantity, unit };
}

/** @param {Entry} entry */
function editorFor(entry) {
  const row = fromTemplate("editor", `line${++serial}`);
  for (const name of ENTRY_FIELDS) {
    const field = /** @type {HTMLInputElement | null} */ (row.querySelector(`[name$="-${name}"]`));
    if (!field) continue;
    field.value = entry[name];
    field.addEventListener("input", () => Object.assign(entry, { [name]: field.value, sure: "" }));
  }
  row.querySelector("button")?.addEventListener("click", () => {
    byId("add-line", HTMLElement).focus();
    current.bill.entries.splice(current.bill.entries.indexOf(entry), 1);
    current.refresh(() => current.adapt(""));
  });
  return row;
}

/** @param {Entry} entry @param {boolean} isOpen */
function setOpen(entry, isOpen) {
  const body = bodies.get(entry);
  if (isOpen && body?.rows.length === 1) body.append(editorFor(entry));
  body?.rows[1]?.toggleAttribute("hidden", !isOpen);
  body?.querySelector("button")?.setAttribute("aria-expanded", String(isOpen));
  for (const [name, isShown] of Object.entries({
    commodity: typed("commodity") === "both",
    band: entry.commodity !== "gas" && entry.unit.endsWith("Wh"),
    amperes: entry.commodity !== "gas" && /month|day/.test(entry.unit) && entry.kind !== "supply-fee",
  }))
    body?.querySelector(`[id$="-${name}-field"]`)?.toggleAttribute("hidden", !isShown);
}

/** @param {Entry} entry */
const isOpen = (entry) => bodies.get(entry)?.rows[1]?.hidden === false;

/** Opens a line's fields, and goes to them. @param {Entry} entry @param {string} [name] */
export function goToLine(entry, name = "quantity") {
  setOpen(entry, true);
  bodies
    .get(entry)
    ?.querySelector(/** @type {"input"} */ (`[name$="-${name}"]`))
    ?.focus({ preventScroll: true });
  bodies.get(entry)?.scrollIntoView();
}

/** @param {Entry} entry */
function newBody(entry) {
  const toggle = button(t("check.edit"), "inline", () => setOpen(entry, !isOpen(entry)));
  const row = element(
    "tr",
    {},
    element("th", { scope: "row" }),
    element("td", { class: "n" }, element("span"), toggle),
  );
  const body = table.appendChild(element("tbody", {}, row));
  bodies.set(entry, body);
  setOpen(entry, isBlank(entry));
  return body;
}

/** @param {HTMLTableSectionElement} body @param {Entry} entry @param {Line | undefined} line @param {Shown} shown */
function describe(body, entry, line, { judged, confirmed, cases }) {
  const finding = line && judged.findings.get(line);
  const status =
    finding?.status ?? (line && (confirmed.open.includes(line) ? "open" : line.misfit ? "printed" : "confirmed"));
  for (const name of ["line", "amount", "status"]) delete body.dataset[name];
  if (line) Object.assign(body.dataset, { line: line.kind, amount: decimalText({ n: line.net, d: 100n }), status });
  const name = entry.label || kindName(entry);
  // The verdict names the days, so each line repeats them only where they differ.
  const showsDays = !confirmed.isWhole || new Set(confirmed.lines.map((each) => period(each.period))).size > 1;
  const facts = line && [entry.label && kindName(entry), showsDays && line.period.first && period(line.period)];
  const supplier = cases.find(({ market }) => market.commodity === entry.commodity)?.supplier;
  const [head, amount] = body.rows[0]?.cells ?? [];
  if (!head || !amount?.firstElementChild) return;
  fill(
    head,
    element("b", {}, name),
    facts && element("small", {}, facts.filter(Boolean).join(" · ")),
    line && line.misfit !== "unfinished" && element("p", {}, workingOf(line)),
    hint(t(`check.kind.${entry.kind}.about`)),
    line &&
      element(
        "p",
        {},
        element("span", { class: `badge ${status}` }, t(`check.status.${status}`)),
        " ",
        sentenceOn(line, finding),
      ),
    line && finding?.limit && finding.most && limitNote(finding.limit, priced(finding.most, line.unit), supplier),
  );
  fill(amount.firstElementChild, line && money(line.amount));
  amount.lastElementChild?.setAttribute("aria-label", `${t("check.edit")}: ${name}`);
}

/** @param {Shown} shown */
export function showLines(shown) {
  current = shown;
  const { bill, confirmed, judged } = shown;
  for (const [entry, body] of bodies) {
    if (bill.entries.includes(entry)) continue;
    body.remove();
    bodies.delete(entry);
  }
  for (const entry of bill.entries) {
    const body = bodies.get(entry) ?? newBody(entry);
    describe(
      body,
      entry,
      confirmed.lines.find((line) => line.entry === entry),
      shown,
    );
    setOpen(entry, isOpen(entry));
  }
  const { totals } = confirmed;
  const sum = t(totals.isGross ? "check.sum_gross" : "check.sum_net", { sum: money(totals.sum) });
  fill(
    byId("sum", HTMLElement),
    confirmed.lines.length > 0 && `${sum} ${totals.misfit === "sum" ? "" : sentenceOnTotals(totals, judged.totals)}`,
  );
}

byId("add-line", HTMLElement).addEventListener("click", async () => {
  const { entries } = current.bill;
  for (const { entry, misfit } of current.confirmed.lines) if (!misfit) setOpen(entry, false);
  const entry = nextEntry(entries, typed("commodity"));
  await current.refresh(() => void entries.push(entry));
  goToLine(entry, "kind");
});
