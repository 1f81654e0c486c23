// Whose invoice it is: the supplier and the tariff, as menus of what we hold.

import { tariffNamed } from "../billing/selection.js";
import { loadIndex, loadMarket, loadPricings } from "../lib/data.js";
import { overlaps } from "../lib/days.js";
import { offer, show, typed } from "../lib/form.js";
import { inOrder, t } from "../lib/words.js";

/** @import { Period } from "../lib/days.js" */
/** @import { Market, Pricing } from "../billing/types.js" */

/** Follows a supplier's IČO in the menu, for the company that took its products over. */
export const SUCCESSOR = "-successor";

/** @param {string} commodity */
export const marketOf = (commodity) => loadMarket(`${commodity}-${typed("customers")}`);

/** @param {Market[]} markets */
export function offerSuppliers(markets) {
  const suppliers = markets.flatMap((market) => market.suppliers);
  const names = new Map(suppliers.map(({ ico, name }) => [ico, name]));
  for (const { ico, successor } of suppliers)
    if (successor && !names.has(successor.ico ?? "")) names.set(ico + SUCCESSOR, successor.name);
  const options = [...names].sort(([, a], [, b]) => inOrder(a, b));
  const chosen = typed("supplier");
  offer(
    "supplier",
    [["", t("check.choose")], ...options, ["other", t("check.other_supplier")]],
    !chosen || names.has(chosen) ? chosen : "other",
  );
}

/** The chosen supplier's prices around these days, with energy aid if that is asked about and chosen. @param {Market} market @param {Period} period */
export async function pricesOf(market, period) {
  const asksAid = !!(await loadIndex()).aidDays.get(market.slug)?.some((days) => overlaps(days, period));
  const aid = asksAid && !!typed("aid");
  const isSuccessor = typed("supplier").endsWith(SUCCESSOR);
  const supplier = market.suppliers.find(({ ico }) => ico === typed("supplier").replace(SUCCESSOR, ""));
  const all = (supplier && (await loadPricings(market.slug, period, aid)).get(supplier)) ?? [];
  return { market, supplier, isSuccessor, asksAid, aid, pricings: all.filter((each) => overlaps(each.period, period)) };
}

/** Returns the choice, which stays on offer though we may not hold it. @param {string} name @param {Pricing[]} pricings */
export function offerTariffs(name, pricings) {
  const asked = typed(name);
  // A decision may number its gas tariffs where the invoice has a letter too.
  const codes = [asked, ...(/^(?!DD|DMP)\D+\d+$/.test(asked) ? [asked.replace(/\D+/, "")] : [])];
  const known = codes.flatMap((code) => pricings.flatMap((pricing) => tariffNamed(pricing, code) ?? []))[0];
  const labels = new Map(asked && !known ? [[asked, asked]] : []);
  for (const { code, name: product, otherCodes } of pricings.flatMap(({ tariffs }) => tariffs)) {
    const others = [product ?? [], otherCodes].flat().join(", ");
    if (others || !labels.has(code)) labels.set(code, others ? `${code} (${others})` : code);
  }
  offer(name, [["", t("check.choose")], ...[...labels].sort(([a], [b]) => inOrder(a, b))], known?.code ?? asked);
  show(name, pricings.length > 0);
  return typed(name);
}
