// The questions that only some bills need: the tariff, aid, the area, the breaker and the supplier's product.

import { hasCeased } from "../billing/offers.js";
import { tariffNamed } from "../billing/selection.js";
import { overlaps } from "../lib/days.js";
import { isShown, label, offer, show, type, typed } from "../lib/form.js";
import { capitalized, inLanguage, inOrder, t } from "../lib/words.js";

/** @import { Period } from "../lib/days.js" */
/** @import { Market, Network, Offer, Pricing, Supplier } from "../billing/types.js" */

const BREAKERS = [
  ...[10, 16, 20, 25, 32, 40].map((amperes) => `1x${amperes}`),
  ...[10, 16, 20, 25, 32, 40, 50, 63, 80, 100, 125, 160, 200].map((amperes) => `3x${amperes}`),
];

/** An answer to a question that was asked. @param {string} name */
export const answerTo = (name) => (isShown(name) ? typed(name) : "");

/** The choice stays on offer, though the period may lack it. @param {string} name @param {string} none @param {string[]} codes */
function offerCodes(name, none, codes, shown = (/** @type {string} */ code) => code) {
  const sorted = [...new Set([...codes, typed(name)])].filter(Boolean).sort(inOrder);
  offer(name, [["", none], ...sorted.map((code) => [code, shown(code)])]);
}

/**
 * Asks for the tariff, and for the low band where the tariff has one.
 * @param {Market} market @param {Map<Supplier, Pricing[]>} pricings @param {Period} period
 */
export function askTariff(market, pricings, period) {
  const isGas = market.commodity === "gas";
  // Each supplier of gas has codes of its own, and the consumption usually picks one.
  const near = [...pricings]
    .flatMap(([{ ico }, own]) => (!isGas || ico === typed("mine") ? own : []))
    .filter((pricing) => overlaps(pricing.period, period));
  const listed = near.flatMap((pricing) => pricing.tariffs.map((tariff) => tariff.code));
  const codes = [...new Set([...listed, ...market.profiles.flatMap((profile) => profile.tariff ?? [])])];
  offerCodes("tariff", t(`calculator.any_tariff.${market.commodity}`), codes);
  label("tariff", t(`calculator.tariff.${market.commodity}`));
  show("tariff", codes.length > 0 || !!typed("tariff"));

  const named = near.flatMap((pricing) => tariffNamed(pricing, typed("tariff")) ?? []);
  const hasLow = named.some((tariff) => tariff.energy.has("NT"));
  const asksLow = !isGas && (hasLow || !named.length || !!typed("low-kwh"));
  show("low-kwh", asksLow);
  label("amount", t(asksLow ? (hasLow ? "calculator.high" : "calculator.high_or_single") : "calculator.amount"));
}

/**
 * Asks for the area where some network's tariffs could make the bill whole.
 * @param {Network[]} networks @param {Map<Supplier, Pricing[]>} pricings @param {Period} period @param {boolean} mayPresume
 */
export function askNetwork(networks, pricings, period, mayPresume) {
  /** @param {string} code */
  const isInUse = (code) =>
    code === typed("tariff") || [...pricings.values()].some((own) => own.some((pricing) => tariffNamed(pricing, code)));
  /** @param {Network | undefined} network */
  const tariffsOf = (network) =>
    (network?.prices ?? []).filter((prices) => overlaps(prices.period, period)).flatMap((prices) => prices.tariffs);
  const helpful = networks.filter((network) =>
    tariffsOf(network).some(({ serves }) => !serves.length || serves.some(isInUse)),
  );
  const options = networks.map(({ slug, name, area }) => [
    slug,
    area ? `${capitalized(inLanguage(area))} (${name})` : name,
  ]);
  offer("network", [["", t("calculator.no_network")], ...options]);
  if (mayPresume) type("network", helpful[0]?.slug ?? "");
  const chosen = networks.find(({ slug }) => slug === typed("network"));
  const held = tariffsOf(chosen).map(({ code }) => code);
  show("network", helpful.length > 0 || (held.length > 0 && !!typed("network-tariff")));
  offerCodes("network-tariff", t("calculator.any_network_tariff"), held);
  show("network-tariff", isShown("network") && !!chosen && (held.length > 0 || !!typed("network-tariff")));
  return (isShown("network") && chosen) || null;
}

/** A supplier that has ceased is not offered, unless it is chosen already. @param {Market} market @param {Period} period */
export function askSupplier({ suppliers }, period) {
  const offered = suppliers.filter((each) => !hasCeased(each, period) || each.ico === typed("mine"));
  const options = offered.sort((a, b) => inOrder(a.name, b.name)).map(({ ico, name }) => [ico, name]);
  offer("mine", [["", t("calculator.none")], ...options]);
}

/** Of all its phases together. */
export function breakerAmperes() {
  offerCodes("breaker", t("calculator.none"), BREAKERS, (size) => `${size.replace("x", " × ")} A`);
  const [, phases, amperes] = /^([13])x([1-9]\d{0,3})$/.exec(typed("breaker")) ?? [];
  if (!amperes) type("breaker", "");
  return amperes ? Number(phases) * Number(amperes) : null;
}

/** @param {Offer[]} offers */
export function askBreaker(offers) {
  /** @param {Offer} offer */
  const needsIt = ({ missing, bill }) =>
    missing.includes("breaker") || bill.lines.some((line) => line.kind === "network-breaker");
  show("breaker", offers.some(needsIt));
}

/** The offer of the visitor's supplier. Where it has several, they are asked which. @param {Offer[]} offers */
export function askProduct(offers) {
  const own = offers.filter(({ supplier }) => supplier.ico === typed("mine"));
  const options = own.map(({ pricing }) => [pricing.source, pricing.name ? inLanguage(pricing.name) : pricing.source]);
  if (own.length > 1) offer("product", options);
  show("product", own.length > 1);
  return own.find(({ pricing }) => pricing.source === typed("product")) ?? own[0];
}
