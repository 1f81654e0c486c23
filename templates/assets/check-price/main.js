// The "check my price" page: narrows the form down to one decision's tariff.

import { tariffNamed } from "../billing/selection.js";
import { loadMarket, loadSheets } from "../lib/data.js";
import { includes, isoOf, todayInBratislava } from "../lib/days.js";
import { announce, button, byId, element, fill } from "../lib/dom.js";
import {
  chosenMarket,
  fragment,
  keepInAddress,
  offer,
  readDate,
  results,
  show,
  start,
  type,
  typed,
} from "../lib/form.js";
import { decisionLink, period, supplierLink, t } from "../lib/words.js";
import { judge, labelOf } from "./judgement.js";

/** @import { Supplier } from "../billing/types.js" */

const OTHER = "other";
const FIELDS = ["commodity", "customers", "date", "vat", "fee", "rate", "unit"];

/** What the address names, until the form can offer it. */
let pending = new URLSearchParams();

async function restore() {
  pending = fragment();
  type("date", isoOf(todayInBratislava()));
  for (const name of FIELDS) if (pending.has(name)) type(name, pending.get(name));
}

/** @param {string} name @param {string[][]} options */
function offerWithOther(name, options) {
  offer(
    name,
    [["", t("check.choose")], ...options, [OTHER, t(`check.other_${name}`)]],
    pending.get(name) ?? typed(name),
  );
}

/** The field of each of the tariff's bands. The first is always `rate`. @param {string[]} bands */
function offerBands(bands) {
  const holder = byId("bands", HTMLElement);
  const names = bands.map((band, position) => (position ? `rate-${band}` : "rate"));
  if (holder.dataset.bands !== names.join()) {
    holder.dataset.bands = names.join();
    const template = byId("band-template", HTMLTemplateElement);
    fill(holder, ...names.slice(1).map((name) => withName(template, name)));
    for (const name of names.slice(1)) type(name, pending.get(name));
  }
  names.forEach((name, position) => {
    const label = byId(name, HTMLInputElement).labels?.[0];
    if (label) label.textContent = labelOf(bands[position] ?? "");
  });
  show("rate", names.length > 0);
  return names;
}

/** @param {HTMLTemplateElement} template @param {string} name */
function withName(template, name) {
  const field = /** @type {DocumentFragment} */ (template.content.cloneNode(true));
  for (const part of field.querySelectorAll("*")) {
    for (const attribute of part.attributes) attribute.value = attribute.value.replace("BAND", name);
  }
  return field;
}

/** @param {() => boolean} isStale */
async function update(isStale) {
  const market = await loadMarket(chosenMarket());
  offerWithOther(
    "supplier",
    market.suppliers.map(({ ico, name }) => [ico, name]),
  );
  const day = readDate("date");
  const sheets = await loadSheets(market.slug, { first: day, last: day });
  if (isStale()) return;
  const supplier = market.suppliers.find(({ ico }) => ico === typed("supplier"));
  const sheet =
    supplier && sheets.get(supplier)?.find((each) => each.basis === "approved-maximum" && includes(each.period, day));
  const named = sheet && tariffNamed(sheet, pending.get("tariff") ?? "");
  if (pending.get("tariff")) pending.set("tariff", named?.code ?? OTHER);
  offerWithOther(
    "tariff",
    (sheet?.tariffs ?? []).map(({ code, otherCodes }) => [
      code,
      otherCodes.length ? `${code} (${otherCodes.join(", ")})` : code,
    ]),
  );
  show("tariff", !!sheet);
  const tariff = sheet && tariffNamed(sheet, typed("tariff"));
  const rates = offerBands(tariff ? [...tariff.energy.keys()] : [""]);
  pending = new URLSearchParams();
  keepInAddress(Object.fromEntries([...FIELDS, "supplier", "tariff", ...rates].map((name) => [name, typed(name)])));

  fill(results);
  if (!typed("supplier")) announce(t("check.ask_supplier"));
  else if (!sheet) cannotTell(supplier);
  else if (!typed("tariff")) announce(t("check.ask_tariff"));
  else if (tariff) judge(tariff, rates, sheet, market, day);
  else {
    announce(t("check.no_maximum"));
    fill(results, element("p", {}, decisionLink(sheet.source)));
  }
}

/** @param {Supplier | undefined} supplier */
function cannotTell(supplier) {
  announce(t("check.no_decision"));
  const choices = (supplier?.held ?? []).map((days) =>
    button(period(days), "", () =>
      refresh(() => {
        type("date", isoOf(days.last));
        byId("date", HTMLElement).focus();
      }),
    ),
  );
  fill(
    results,
    choices.length > 0 && element("p", {}, t("check.held")),
    element("p", { class: "chips" }, ...choices),
    supplier && element("p", {}, supplierLink(supplier, t("check.all_prices"))),
  );
}

const refresh = start({ restore, update });
