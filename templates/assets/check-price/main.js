// The "check my price" page: narrows the form down to one tariff's limits, then asks or judges.

import { rateOn } from "../billing/bill.js";
import { tariffNamed } from "../billing/selection.js";
import { loadIndex, loadMarket, loadPricings } from "../lib/data.js";
import { includes, isoOf, todayInBratislava } from "../lib/days.js";
import { byId, fill } from "../lib/dom.js";
import {
  chosenMarket,
  form,
  fragment,
  keepInAddress,
  label,
  offer,
  readDate,
  show,
  start,
  supplierOptions,
  type,
  typed,
} from "../lib/form.js";
import { inOrder, t } from "../lib/words.js";
import { ask } from "./asking.js";
import { hasTypedUse, offerPrices, readFigures, readUse, rememberOnly } from "./fields.js";
import { inForce, limitsOf, tariffsOf } from "./limits.js";
import { openQuestions } from "./questions.js";
import { askForSupplier, cannotTell, OTHER, sayWhatIsHeld } from "./reach.js";
import { exemptionOf, report } from "./report.js";
import { findingOn, PER_CUBIC_METRE, provenOver } from "./verdict.js";
import { conclude } from "./wording.js";

/** @import { Exact } from "../lib/exact.js" */
/** @import { Market, Pricing, Supplier, Tariff } from "../billing/types.js" */
/** @import { Limits } from "./limits.js" */

/**
 * @typedef {object} Case Whose prices, for which day.
 * @property {Market} market
 * @property {Supplier | undefined} supplier
 * @property {number} day
 * @property {boolean} aid
 * @property {boolean} isAidOffered
 * @property {(change: () => void) => void} amend Changes the form, and judges again.
 */

const FIELDS = ["commodity", "customers", "date", "aid", "vat", "fee", "rate", "kwh", "sure"];
const MENUS = ["supplier", "tariff", "unit"];
/** An invoice is dated up to this many days after the days that it charges. */
const INVOICE_DELAY = 90;

/** What the address names, until the form can offer it. */
let pending = new URLSearchParams();
/** The tariff chosen last. It outlasts a day or a supplier for which no tariffs are held. */
let lastTariff = "";

async function restore() {
  pending = fragment();
  form.reset();
  type("date", isoOf(todayInBratislava()));
  type("sure", "");
  lastTariff = pending.get("tariff") ?? "";
  rememberOnly(pending);
  for (const name of FIELDS) if (pending.has(name)) type(name, pending.get(name));
}

/** An answer holds for the figure that it was given for, and for no other supplier, day or tariff. @param {string} field */
function adapt(field) {
  if (field === "tariff") lastTariff = typed("tariff");
  if (field.startsWith("kwh")) return;
  const isFigure = field === "fee" || field.startsWith("rate");
  const answers = isFigure ? typed("sure").split(",") : [];
  type("sure", answers.filter((answer) => !answer.endsWith(`:${field}`)).join());
}

/** What an address names and we lack is "another". @param {string} name @param {string[][]} options @param {string} other @param {string} chosen */
function offerWithOther(name, options, other, chosen) {
  const all = [["", t("check.choose")], ...options, [OTHER, other]];
  offer(name, all, all.some(([value]) => value === chosen) ? chosen : pending.get(name) ? OTHER : "");
}

/** @param {Pricing[]} pricings In force. @param {Market} market */
function offerTariffs(pricings, { commodity }) {
  const tariffs = tariffsOf(pricings).sort((a, b) => inOrder(a.code, b.code));
  const named = pricings.map((pricing) => tariffNamed(pricing, lastTariff));
  const known = tariffs.find((tariff) => named.includes(tariff));
  /** @param {Tariff} tariff */
  const option = ({ code, name, otherCodes }) => {
    const others = [name ?? [], otherCodes].flat();
    return [code, others.length ? `${code} (${others.join(", ")})` : code];
  };
  offerWithOther("tariff", tariffs.map(option), t(`check.other_tariff.${commodity}`), known?.code ?? lastTariff);
  if (pricings.length && typed("tariff") === OTHER) lastTariff = OTHER;
  label("tariff", t(`check.tariff.${commodity}`));
  show("tariff", pricings.length > 0);
}

/** @param {() => boolean} isStale */
async function update(isStale) {
  const [index, market] = await Promise.all([loadIndex(), loadMarket(chosenMarket())]);
  if (isStale()) return;
  offerWithOther(
    "supplier",
    supplierOptions(market),
    t("check.other_supplier"),
    pending.get("supplier") ?? typed("supplier"),
  );
  pending.delete("supplier");
  const day = readDate("date");
  const isAidOffered = !!index.aidDays.get(market.slug)?.some((days) => includes(days, day));
  const aid = isAidOffered && typed("aid") === "1";
  const all = await loadPricings(market.slug, { first: day, last: day }, aid);
  if (isStale()) return;
  const supplier = market.suppliers.find(({ ico }) => ico === typed("supplier"));
  const pricings = inForce((supplier && all.get(supplier)) ?? [], day);
  offerTariffs(pricings, market);
  const isChosen = typed("supplier") && (typed("tariff") || !pricings.length);
  const limits = isChosen ? limitsOf(pricings, typed("tariff"), market, day, aid) : null;
  const banded = offerPrices(limits, market, pending.get("unit") ?? typed("unit"));
  show("aid", isAidOffered && (pricings.length > 0 || !!limits || aid));
  pending = new URLSearchParams();
  const state = Object.fromEntries([...FIELDS, ...MENUS, ...banded].map((name) => [name, typed(name)]));
  keepInAddress({ ...state, tariff: isChosen ? lastTariff : "" });

  const asked = { market, supplier, day, aid, isAidOffered, amend };
  sayWhatIsHeld(pricings, limits, asked);
  if (limits) await judge(limits, asked, rateOn(index.gasEnergy, day)?.value, isStale);
  else if (!typed("supplier")) askForSupplier(all, asked);
  else if (pricings.length && !typed("tariff")) conclude(t(`check.ask_tariff.${market.commodity}`));
  else cannotTell(pricings, asked);
}

/** @param {Limits} limits @param {Case} asked @param {Exact | undefined} gasEnergy @param {() => boolean} isStale */
async function judge(limits, asked, gasEnergy, isStale) {
  const { market, day } = asked;
  const vatPercent = rateOn(market.vat, day)?.value;
  const vat = typed("vat") === "gross" ? vatPercent : null;
  const kwhPerM3 = typed("unit") === PER_CUBIC_METRE ? gasEnergy : null;
  if (vat === undefined) return conclude(t("check.no_vat"), "cannot");
  if (kwhPerM3 === undefined) return conclude(t("check.no_conversion"), "cannot");
  const findings = readFigures(limits, vat, kwhPerM3).flatMap((figure) => findingOn(figure, limits));
  const isOver = findings.some(({ side }) => side === "above");
  const earlier = isOver ? await earlierLimits(limits, asked) : null;
  if (isStale()) return;
  const invoice = { findings, limits, earlier, vatPercent, commodity: market.commodity };
  const questions = openQuestions(invoice, typed("sure").split(","));
  show("use", hasTypedUse(limits) || (!questions.length && provenOver(findings).length > 0 && limits.parts.length > 1));
  const use = readUse(limits);
  const exemption = exemptionOf(limits, use);
  if (exemption) conclude(exemption, "cannot");
  else if (questions.length) ask(questions, invoice, asked);
  else report(invoice, use, asked);
}

/** The limits that these replaced, if the day may be today's or the invoice's own. @param {Limits} limits @param {Case} asked */
async function earlierLimits({ period }, { market, supplier, day, aid }) {
  const before = period.first - 1;
  if (!supplier || day - before > (day === todayInBratislava() ? 366 : INVOICE_DELAY)) return null;
  const pricings = await loadPricings(market.slug, { first: before, last: before }, aid);
  return limitsOf(pricings.get(supplier) ?? [], typed("tariff"), market, before, aid);
}

/** The button that was pressed is about to go, so the focus moves to the result unless the change takes it. @param {() => void} change */
function amend(change) {
  byId("outcome", HTMLElement).focus({ preventScroll: true });
  refresh(change);
}

// Even a group whose prices we lack is offered, or its customers would be judged as another.
for (const group of byId("customers-field", HTMLElement).querySelectorAll("label")) group.hidden = false;

const refresh = start({ restore, adapt, update, clear: () => fill(byId("preview", HTMLElement)) });
