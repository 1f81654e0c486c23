// The "check my price" page.

import { rateOn } from "../billing/bill.js";
import { tariffNamed } from "../billing/selection.js";
import { loadMarket, loadSheets } from "../lib/data.js";
import { includes, isoOf, todayInBratislava } from "../lib/days.js";
import { announce, button, byId, element, fill, HOME, notice } from "../lib/dom.js";
import { converted, trimmed } from "../lib/exact.js";
import {
  chosenMarket,
  fragment,
  keepInAddress,
  offer,
  readDate,
  readNumber,
  results,
  show,
  start,
  type,
  typed,
} from "../lib/form.js";
import { decisionLink, inLanguage, percent, period, price, sourceLink, t } from "../lib/words.js";
import { seemsInOtherUnit, verdictOn } from "./verdict.js";

/** @import { Exact } from "../lib/exact.js" */
/** @import { Market, Sheet, Supplier, Tariff } from "../billing/types.js" */
/** @import { Verdict } from "./verdict.js" */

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

/** @param {string} band */
const labelOf = (band) => (band ? t("check.band_rate", { band }) : t("check.rate"));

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
    supplier && element("p", {}, element("a", { href: `${HOME}suppliers/${supplier.slug}/` }, t("check.all_prices"))),
  );
}

/** @param {Tariff} tariff @param {string[]} rates @param {Sheet} sheet @param {Market} market @param {number} day */
function judge(tariff, rates, sheet, market, day) {
  const vat = typed("vat") === "gross" ? rateOn(market.vat, day)?.value : null;
  const unit = typed("unit");
  const asked = [
    { label: t("line.fee"), price: readNumber("fee"), maximum: tariff.fee, unit: "EUR/month" },
    ...[...tariff.energy].map(([band, maximum], position) => ({
      label: labelOf(band),
      price: readNumber(rates[position] ?? ""),
      maximum: converted(maximum, "EUR/kWh", unit),
      unit,
    })),
  ];
  if (vat === undefined) return announce(t("check.no_vat"));
  const judged = asked.flatMap((each) =>
    each.price ? { label: each.label, ...verdictOn(each.price, each.maximum, each.unit, vat) } : [],
  );
  const isOver = judged.some((each) => each.isOver);
  const isDoubtful = judged.some((each) => seemsInOtherUnit(each.price, each.unit));
  const cap = sheet.caps.find((held) => includes(held.cap.period, day));
  const cappedRate = cap?.energy.get(tariff.code);
  const most = cappedRate && converted(cappedRate, "EUR/kWh", unit);
  const isOverCap =
    !!most && judged.some((each) => each.unit === unit && verdictOn(each.price, most, unit, vat).isOver);
  // A slip of the unit must not send anyone off to dispute a bill.
  if (isDoubtful) return announce(t("check.wrong_unit"));
  if (isOver) announce(t("check.over"), "over");
  else if (judged.length < asked.length) announce(t("check.ask_prices"));
  else announce(t(isOverCap ? "check.within_but_capped" : "check.within"), isOverCap ? "" : "within");
  const capText = most ? t("check.cap_at", { price: price(trimmed(most), unit) }) : t("check.cap");
  const capBase = cap?.reportedIn && ` ${t("offer.cap_base", { source: inLanguage(cap.reportedIn.title) })}`;
  fill(
    results,
    ...judged.map((each) => verdictCard(each, vat)),
    cap && notice(isOverCap ? "warn" : "plain", capText, capBase, " ", sourceLink(cap.cap.source)),
    sheet.covers === "supply"
      ? notice(isOver ? "warn" : "plain", t("check.may_include_network"))
      : notice("plain", t("check.includes_network")),
    element("p", {}, decisionLink(sheet.source), ` · ${period(sheet.period)}`),
    isOver && element("p", {}, t("check.next_step")),
  );
}

/** @param {Verdict & { label: string }} verdict @param {Exact | null} vat */
function verdictCard({ label, price: stated, unit, maximum, isOver, difference }, vat) {
  const side = isOver ? "above" : difference.n ? "below" : "at";
  const blanks = { maximum: price(maximum, unit), percent: vat ? percent(vat) : "" };
  return element(
    "div",
    { class: "card" },
    element(
      "p",
      {},
      element("strong", {}, `${label}: ${price(stated, unit)} `),
      element(
        "span",
        { class: `badge ${isOver ? "over" : "within"}` },
        t(`check.${side}`, { difference: price(difference, unit) }),
      ),
    ),
    element("p", { class: "hint" }, t(vat ? "check.maximum_gross" : "check.maximum", blanks)),
  );
}

const refresh = start({ restore, update });
