// A price with no invoice around it, beside its limits. Nothing confirms it, so it gets no verdict and no letter.

import { rateOn, vatFactor } from "../billing/lines.js";
import { loadIndex } from "../lib/data.js";
import { isoOf, todayInBratislava } from "../lib/days.js";
import { button, byId, element, fill, fromTemplate, HOME, notice } from "../lib/dom.js";
import { ratio, times } from "../lib/exact.js";
import { keepInAddress, label, offer, preselect, readDate, readNumber, show, type, typed } from "../lib/form.js";
import { date, price, sourceLink, t } from "../lib/words.js";
import { marketOf, offerSuppliers, offerTariffs, pricesOf } from "./about.js";
import { compare, limitsOn } from "./limits.js";
import { conclude, hint, limitNote } from "./wording.js";

/** @import { Exact } from "../lib/exact.js" */
/** @import { Supplier } from "../billing/types.js" */

const FIELDS = ["date", "vat", "fee", "rate"];
const MENUS = ["supplier", "tariff", "unit"];
/** The prices of further bands, which outlast their fields. @type {Map<string, string>} */
let remembered = new Map();

/** @param {URLSearchParams} state */
export function restore(state) {
  if (typed("commodity") === "both") type("commodity", "electricity");
  type("date", isoOf(todayInBratislava()));
  for (const name of FIELDS) if (state.has(name)) type(name, state.get(name));
  for (const name of MENUS) preselect(name, state.get(name) === "other" && name === "tariff" ? "" : state.get(name));
  remembered = new Map(state);
  fill(byId("bands", HTMLElement));
}

/** The first band's field is `rate`; another's adds its name, as in `rate-NT`. @param {string[]} bands */
function offerBands(bands) {
  const holder = byId("bands", HTMLElement);
  const names = bands.map((band, position) => (position ? `rate-${band}` : "rate"));
  const present = [...holder.querySelectorAll("input")];
  if (present.map(({ name }) => name).join() !== names.slice(1).join()) {
    for (const { name, value } of present) remembered.set(name, value);
    fill(holder, ...names.slice(1).map((name) => fromTemplate("band", name)));
    for (const name of names.slice(1)) type(name, remembered.get(name));
  }
  for (const [position, name] of names.entries()) label(name, nameOf(bands[position] ?? ""));
  return names;
}

/** @param {string | null} band */
const nameOf = (band) => (band === null ? t("check.kind.supply-fee.name") : `${t("check.price.rate")} ${band}`.trim());

/** @param {string | null} band @param {ReturnType<typeof limitsOn>} limits @param {Omit<import("./limits.js").Printed, "printed">} terms @param {Exact | null} printed @param {Supplier | undefined} supplier */
function card(band, { legal, listed }, terms, printed, supplier) {
  const limits = [...legal, ...(listed ? [listed] : [])];
  const rows = limits.flatMap((limit) => {
    const { most, isOver, isSame } = compare({ ...terms, printed: printed ?? ratio(0) }, limit.price);
    const side = isOver ? "above" : isSame ? "at" : "below";
    const note = limitNote(limit, price(most, terms.unit), supplier);
    if (printed) note.append(element("span", { class: `badge ${side}` }, t(`check.price.${side}`)));
    return note;
  });
  const heading = element("h2", {}, nameOf(band), printed && `: ${price(printed, terms.unit)}`);
  return limits.length > 0 && element("section", { class: "card beside" }, heading, ...rows);
}

/** @param {() => boolean} isStale */
export async function update(isStale) {
  const [index, market] = await Promise.all([loadIndex(), marketOf(typed("commodity"))]);
  if (isStale()) return;
  offerSuppliers([market]);
  const day = readDate("date");
  const prices = await pricesOf(market, { first: day, last: day });
  if (isStale()) return;
  const held = { ...prices, tariff: offerTariffs("tariff", prices.pricings) };
  for (const name of ["network", "network-tariff", "breaker", "gas"]) show(name, false);
  show("aid", held.asksAid);
  const units = ["EUR/kWh", "EUR/MWh", ...(market.commodity === "gas" ? ["EUR/m3"] : [])];
  offer(
    "unit",
    units.map((each) => [each, t(`unit.${each}`)]),
  );
  const { main, unknown, coversNetwork } = limitsOn(held, day, "");
  const bands = main?.tariff.energy.size ? [...main.tariff.energy.keys()] : [""];
  const names = offerBands(bands);
  const state = ["commodity", "customers", "aid", ...MENUS, ...FIELDS, ...names].map((name) => [name, typed(name)]);
  keepInAddress(Object.fromEntries(state));

  const [unit, percent, kwhPerM3] = [
    typed("unit"),
    rateOn(market.vat, day)?.value,
    rateOn(index.gasEnergy, day)?.value,
  ];
  const tax = typed("vat") === "gross" ? percent && vatFactor(percent) : ratio(1);
  const size = unit === "EUR/m3" ? kwhPerM3 : ratio(unit === "EUR/MWh" ? 1000 : 1);
  if (!tax || !size) return conclude("incomplete", t("check.price.no_conversion"));
  const cards = [null, ...bands].map((band, position) => {
    const terms = band === null ? { unit: "EUR/month", tax, factor: tax } : { unit, tax, factor: times(size, tax) };
    return card(band, limitsOn(held, day, band), terms, readNumber(names[position - 1] ?? "fee"), held.supplier);
  });
  const lacking = !typed("supplier") ? "ask_supplier" : held.pricings.length && !held.tariff ? "ask_tariff" : "none";
  const isShown = cards.some(Boolean);
  conclude(
    "incomplete",
    isShown ? t("check.price.beside") : t(`check.price.${lacking}`, { date: date(day) }),
    ...cards,
    ...unknown.map((cap) =>
      notice(
        "warn",
        `${t(cap.onlyWithAid ? "check.found.aid-unknown" : "check.found.cap-unknown")} `,
        sourceLink(cap.source),
      ),
    ),
    isShown &&
      hint(
        t(coversNetwork ? "check.price.with_network" : "check.price.supply_alone"),
        unit === "EUR/m3" && ` ${t("check.price.estimate")}`,
        main?.tariff.dynamic && ` ${t("check.price.dynamic")}`,
      ),
    !isShown &&
      lacking === "none" &&
      element("p", {}, element("a", { href: `${HOME}help/#today` }, t("check.price.elsewhere"))),
    element(
      "p",
      {},
      `${t("check.price.invitation")} `,
      button(t("check.price.to_invoice"), "inline", () => byId("invoice", HTMLElement).focus()),
    ),
  );
  fill(byId("preview", HTMLElement), isShown && t("check.price.preview"));
}
