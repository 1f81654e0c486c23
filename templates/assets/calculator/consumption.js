// The consumption as a bill prints it, in VT and NT or in m³, or else an estimate. What was typed is never rewritten.

import { rateOn } from "../billing/lines.js";
import { toYear } from "../billing/offers.js";
import { button, byId, fill } from "../lib/dom.js";
import {
  decimalText,
  dividedBy,
  isAbove,
  minus,
  numberIn,
  plus,
  ratio,
  rounded,
  times,
  trimmed,
  ZERO,
} from "../lib/exact.js";
import { InputError, isShown, offer, readNumber, show, type, typed } from "../lib/form.js";
import { inLanguage } from "../lib/words.js";
import { typedPeriod } from "./period.js";

/** @import { Period } from "../lib/days.js" */
/** @import { Exact } from "../lib/exact.js" */
/** @import { Market, Profile, Rate } from "../billing/types.js" */

/** @param {Market} market */
export const typicalProfile = (market) => market.profiles.find((profile) => profile.typical) ?? market.profiles[0];

/** @param {Market} market @param {(profile: Profile) => void} choose */
export function offerEstimates(market, choose) {
  offer("unit", [["kwh", "kWh"], ["mwh", "MWh"], ...(market.commodity === "gas" ? [["m3", "m³"]] : [])]);
  const presets = market.profiles.map((profile) => button(inLanguage(profile.name), "", () => choose(profile)));
  fill(byId("presets", HTMLElement), ...presets);
  show("presets", presets.length > 0);
}

/** @param {Market} market @param {Profile | undefined} estimate */
export function markEstimate(market, estimate) {
  for (const [index, preset] of [...byId("presets", HTMLElement).children].entries()) {
    preset.setAttribute("aria-pressed", String(market.profiles[index] === estimate));
  }
}

/** Undefined where cubic metres cannot be converted. @param {Rate[]} gasEnergy @param {number} day */
const kwhPerUnit = (gasEnergy, day) =>
  typed("unit") === "m3" ? rateOn(gasEnergy, day)?.value : ratio(typed("unit") === "mwh" ? 1000 : 1);

/** A profile's yearly figures as the two fields would hold them, for the chosen period and unit. @param {Profile} profile @param {Rate[]} gasEnergy */
function asTyped({ kwh, lowKwh }, gasEnergy) {
  const period = typedPeriod();
  const factor = period && kwhPerUnit(gasEnergy, period.first);
  if (!factor) return null;
  /** @param {Exact} yearly */
  const shown = (yearly) =>
    decimalText(trimmed(rounded(dividedBy(yearly, times(factor, toYear(period))), typed("unit") === "mwh" ? 3 : 0)));
  return { amount: shown(minus(kwh, lowKwh ?? ZERO)), "low-kwh": lowKwh ? shown(lowKwh) : "" };
}

/** @param {Profile} profile @param {Rate[]} gasEnergy @param {string} kept A field that the visitor has typed in. */
export function typeEstimate(profile, gasEnergy, kept) {
  for (const [name, value] of Object.entries(asTyped(profile, gasEnergy) ?? {})) if (name !== kept) type(name, value);
}

/** The estimate that the fields hold. @param {Market} market @param {Rate[]} gasEnergy @param {string} kept */
export const typedEstimate = (market, gasEnergy, kept) =>
  market.profiles.find((profile) => {
    const fields = Object.entries(asTyped(profile, gasEnergy) ?? {});
    return fields.length && fields.every(([name, value]) => name === kept || value === typed(name));
  });

/** With a zero added where three decimals could be read as thousands. @param {Exact} amount */
const unambiguous = (amount) => decimalText(trimmed(amount)) + (trimmed(amount).d === 1000n ? "0" : "");

/** The consumption in kWh, and its parts of the address. There the amount is of both bands together. @param {Rate[]} gasEnergy @param {Period} period */
export function readConsumption(gasEnergy, period) {
  const unit = typed("unit");
  const high = readNumber("amount", unit !== "mwh");
  if (!high) throw new InputError("amount", "missing");
  const low = (isShown("low-kwh") && readNumber("low-kwh", unit !== "mwh")) || ZERO;
  const factor = kwhPerUnit(gasEnergy, period.first);
  if (!factor) throw new InputError("amount", "no-conversion");
  const amount = plus(high, low);
  const [kwh, lowKwh] = [trimmed(times(amount, factor)), trimmed(times(low, factor))];
  const inKwh = { kwh: unambiguous(kwh), "low-kwh": low.n ? unambiguous(lowKwh) : "" };
  const inUnit = unit !== "kwh" && { unit, amount: unambiguous(amount), "low-amount": low.n ? unambiguous(low) : "" };
  return { kwh, lowKwh, kwhPerM3: unit === "m3" ? factor : null, inKwh, inUnit };
}

/** False if the address gives no consumption. @param {URLSearchParams} state @param {Market} market */
export function restoreConsumption(state, market) {
  type("unit", "kwh");
  if (state.has("amount")) type("unit", state.get("unit"));
  const [whole, low] = typed("unit") === "kwh" ? ["kwh", "low-kwh"] : ["amount", "low-amount"];
  const [wholeText, lowText] = [state.get(whole), market.commodity === "gas" ? null : state.get(low)];
  const [sum, part] = [numberIn(wholeText ?? ""), numberIn(lowText ?? "")];
  // Figures that cannot be taken apart are left for the visitor to correct.
  const high = sum && part && (isAbove(part, sum) ? "" : unambiguous(minus(sum, part)));
  type("amount", high ?? wholeText);
  type("low-kwh", lowText);
  return wholeText !== null;
}
