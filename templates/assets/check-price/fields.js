// The form's price and consumption fields, which follow the tariff's bands.

import { byId, fill } from "../lib/dom.js";
import { isShown, label, offer, readNumber, show, type, typed } from "../lib/form.js";
import { t } from "../lib/words.js";
import { isLimited } from "./limits.js";
import { PER_CUBIC_METRE } from "./verdict.js";

/** @import { Exact } from "../lib/exact.js" */
/** @import { ByBand, Market } from "../billing/types.js" */
/** @import { Limits } from "./limits.js" */
/** @import { Figure } from "./verdict.js" */

/** The first band's fields are `rate` and `kwh`; another's add its name, as in `rate-NT`. @param {string} stem @param {string[]} bands */
const namesOf = (stem, bands) => bands.map((band, position) => (position ? `${stem}-${band}` : stem));

/** @param {Limits | null} limits */
const bandsOf = (limits) => limits?.parts.flatMap(({ band }) => band ?? []) ?? [""];

/** @param {string | null} band @param {string} [stem] */
export function labelOf(band, stem = "rate") {
  if (band === null) return t("check.fee");
  return t(`check.${stem}.${band ? "band" : "single"}`, { band });
}

/** Typed values outlive their fields, so that looking at another tariff loses nothing. @type {Map<string, string>} */
const remembered = new Map();

/** @param {URLSearchParams} address */
export function rememberOnly(address) {
  remembered.clear();
  for (const [name, value] of address) remembered.set(name, value);
  for (const stem of ["rate", "kwh"]) fill(byId(`${stem}-bands`, HTMLElement));
}

/** @param {string} stem @param {string[]} bands */
function offerBands(stem, bands) {
  const holder = byId(`${stem}-bands`, HTMLElement);
  const names = namesOf(stem, bands);
  const [present, wanted] = [[...holder.querySelectorAll("input")], names.slice(1)];
  if (present.map(({ name }) => name).join() !== wanted.join()) {
    for (const { name, value } of present) remembered.set(name, value);
    fill(holder, ...wanted.map(fieldNamed));
    for (const name of wanted) type(name, remembered.get(name));
  }
  for (const [position, name] of names.entries()) label(name, labelOf(bands[position] ?? "", stem));
  show(stem, names.length > 0);
  return names;
}

/** @param {string} name */
function fieldNamed(name) {
  const field = /** @type {DocumentFragment} */ (byId("band-template", HTMLTemplateElement).content.cloneNode(true));
  for (const part of field.querySelectorAll("*")) {
    for (const attribute of part.attributes) attribute.value = attribute.value.replace("BAND", () => name);
  }
  return field;
}

/** Shows the fields that these limits need, and gives their names. @param {Limits | null} limits @param {Market} market @param {string} unit */
export function offerPrices(limits, market, unit) {
  const bands = bandsOf(limits);
  const units = ["EUR/kWh", "EUR/MWh", ...(market.commodity === "gas" ? [PER_CUBIC_METRE] : [])];
  offer(
    "unit",
    units.map((each) => [each, t(`unit.${each}`)]),
    unit,
  );
  show("prices", !!limits);
  show("fee", !!limits?.parts.some((part) => part.band === null && isLimited(part)));
  show("unit", bands.length > 0);
  return [...offerBands("rate", bands), ...offerBands("kwh", bands)];
}

/** A price of energy that is still zero is taken as unfinished. @param {Limits} limits @param {Exact | null} vat @param {Exact | null} kwhPerM3 @returns {Figure[]} */
export function readFigures(limits, vat, kwhPerM3) {
  const fields = ["fee", ...namesOf("rate", bandsOf(limits))];
  return limits.parts.flatMap((part, position) => {
    const field = fields[position] ?? "";
    const price = isShown(field) ? readNumber(field) : null;
    if (price && part.band === null) return [{ part, field, price, unit: "EUR/month", vat, kwhPerM3: null }];
    return price?.n ? [{ part, field, price, unit: typed("unit"), vat, kwhPerM3 }] : [];
  });
}

/** @param {Limits} limits @returns {ByBand} */
export function readUse(limits) {
  const bands = bandsOf(limits);
  return new Map(
    namesOf("kwh", bands).flatMap((name, position) => {
      const kwh = isShown(name) && readNumber(name, true);
      return kwh ? [[bands[position] ?? "", kwh]] : [];
    }),
  );
}

/** @param {Limits} limits */
export const hasTypedUse = (limits) => namesOf("kwh", bandsOf(limits)).some(typed);
