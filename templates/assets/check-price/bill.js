// An invoice on the page: keeps its lines, the form, the address and the result in step.

import { PART_OF } from "../billing/lines.js";
import { loadNetworks } from "../lib/data.js";
import { fetched } from "../lib/files.js";
import { keepInAddress, offer, preselect, show, type, typed } from "../lib/form.js";
import { capitalized, inLanguage, t } from "../lib/words.js";
import { marketOf, offerSuppliers, offerTariffs, pricesOf, SUCCESSOR } from "./about.js";
import { isNetwork, recognizeRates } from "./charges.js";
import { confirm, isBlank } from "./confirm.js";
import { caseOf, judge, spanOf } from "./judge.js";
import { report } from "./report.js";
import { lookalikeOf } from "./supply.js";
import { ENTRY_FIELDS, inPageFormat, nextEntry, showLines } from "./table.js";

/** @import { Market } from "../billing/types.js" */
/** @import { Entry, Line } from "./confirm.js" */
/** @import { Refresh } from "./main.js" */

/** @typedef {NonNullable<Awaited<ReturnType<typeof import("./reading/invoice.js").readInvoice>>>} Invoice */

const TYPED = ["from", "through", "net", "tax", "total"];
const OF_SITE = ["tariff", "network", "network-tariff", "breaker"];
const MENUS = ["supplier", ...OF_SITE, ...OF_SITE.map((name) => `gas-${name}`)];
const FLAGS = /** @type {const} */ (["read", "edited", "vouched", "printed", "deducted", "advance"]);
const BREAKERS = ["1x16", "1x20", "1x25", "1x32", "3x16", "3x20", "3x25", "3x32", "3x40", "3x50", "3x63"];

/** `printed` is the visitor's word on the totals, and `deducted` a deduction that is not among the lines. */
const bill = {
  /** @type {Entry[]} */
  entries: [],
  flags: /** @type {Partial<Record<(typeof FLAGS)[number], string>>} */ ({}),
};

const commodities = () => (typed("commodity") === "both" ? ["electricity", "gas"] : [typed("commodity")]);

/** With two commodities, gas has fields of its own. @param {string} commodity @param {string} name */
const fieldOf = (commodity, name) => (typed("commodity") === "both" && commodity === "gas" ? `gas-${name}` : name);

/** @param {URLSearchParams} state */
export function restore(state) {
  for (const name of TYPED) type(name, state.get(name));
  for (const name of MENUS) preselect(name, state.get(name));
  type("addressee", "");
  bill.flags = Object.fromEntries(FLAGS.map((name) => [name, state.get(name) ?? ""]));
  const written = (state.get("lines") ?? "").split("*").filter(Boolean).slice(0, 200);
  const entries = written.map((line) => {
    const values = line.split("_");
    const fields = ENTRY_FIELDS.map((name, index) => [name, inPageFormat(values[index] ?? "")]);
    return /** @type {Entry} */ ({ label: "", ...Object.fromEntries(fields) });
  });
  bill.entries = entries.filter(
    ({ kind, unit }) => Object.hasOwn(PART_OF, kind) && /^([kM]Wh|month|day|other)$/.test(unit),
  );
  if (!bill.entries.length) bill.entries.push(nextEntry([], typed("commodity")));
}

/** An empty bill, of the supplier that the address or the form names. @param {URLSearchParams | null} state */
export function begin(state) {
  const supplier = state ? (state.has("lines") ? "" : state.get("supplier")) : typed("supplier");
  restore(new URLSearchParams({ edited: "1", supplier: supplier ?? "" }));
}

/** Without its legal form. @param {string} name */
const bare = (name) =>
  name
    .normalize("NFD")
    .toLowerCase()
    .replace(/[\s,]+(a\. ?s|(spol\. )?s\.? ?r\. ?o)\.?$/, "")
    .replace(/[^a-z\d]/g, "");

/** By its IČO, else by a name that it has or had, else as a successor. @param {Market[]} markets @param {Invoice} invoice */
function supplierOf(markets, { icos, supplierName }) {
  const [suppliers, name] = [markets.flatMap((market) => market.suppliers), bare(supplierName)];
  const numbered = suppliers.find(({ ico }) => icos.includes(ico));
  const followed = suppliers.find(
    ({ successor }) => successor && (bare(successor.name) === name || icos.includes(successor.ico ?? "")),
  );
  const named = suppliers.find((each) => [each.name, ...each.otherNames].map(bare).includes(name));
  if (followed && (!numbered || numbered === followed)) return followed.ico + SUCCESSOR;
  return (numbered ?? named)?.ico ?? "other";
}

/** Fills the form from what was read. Nothing else of the invoice's text is kept. @param {Invoice} invoice @param {() => boolean} isDropped */
export async function take(invoice, isDropped) {
  const { entries, from, through, net, vat, total, advance } = invoice;
  type("commodity", invoice.commodity);
  type("customers", invoice.customers);
  type("aid", invoice.saysAid || entries.some(({ kind }) => kind === "aid") ? "1" : "");
  const markets = await Promise.all(commodities().map(marketOf));
  if (isDropped()) return;
  for (const market of markets) recognizeRates(entries, market);
  const totals = { net: inPageFormat(net), tax: inPageFormat(vat), total: inPageFormat(total) };
  const state = new URLSearchParams({
    from,
    through,
    ...totals,
    advance,
    read: "1",
    supplier: supplierOf(markets, invoice),
  });
  // Where labels and figures had come apart, they are read back as typed ones are.
  if (invoice.isPairedByUs) state.set("edited", "1");
  if (invoice.hasOtherAid) state.set("deducted", "1");
  const words = invoice.words.replace(/[^a-z\d]/g, "");
  for (const { commodity, networks } of markets) {
    const { tariff, networkTariff } = invoice.tariffs[commodity];
    const network = networks.find(({ name }) => words.includes(bare(name)))?.slug ?? "";
    const site = { tariff, network, "network-tariff": networkTariff, breaker: invoice.breaker };
    for (const [name, value] of Object.entries(site)) state.set(fieldOf(commodity, name), value);
  }
  restore(state);
  type("addressee", invoice.supplierName);
  bill.entries = entries.map((entry) => {
    const [quantity = "", price = "", amount = ""] = [entry.quantity, entry.price, entry.amount].map(inPageFormat);
    // A line that has the invoice's own days follows them when they are corrected.
    const days = entry.from === from && entry.through === through && { from: "", through: "" };
    return { ...entry, quantity, price, amount, ...days };
  });
}

/** The visitor's word holds only for what it was given for. @param {string} field */
export function adapt(field) {
  if (field === "addressee") return;
  Object.assign(bill.flags, { edited: "1", vouched: "", printed: "" });
  if (field === "supplier") type("addressee", "");
  if (field === "commodity") for (const name of MENUS.slice(1)) preselect(name, "");
}

/** Figures, days and choices alone: no word of the invoice goes into the address. */
function keepState() {
  /** @param {string} text */
  const safe = (text) => (/^([-−]?[\d\s.,]{0,20}|[\d-]{10})$/.test(text) ? text.replace(/\s/g, "") : "");
  /** @param {Entry} entry */
  const written = (entry) =>
    ENTRY_FIELDS.map((name) => (/kind|band|unit|commodity/.test(name) ? entry[name] : safe(entry[name]))).join("_");
  keepInAddress({
    ...Object.fromEntries(["commodity", "customers", "aid", ...MENUS].map((name) => [name, typed(name)])),
    ...Object.fromEntries(TYPED.map((name) => [name, safe(typed(name))])),
    ...bill.flags,
    lines:
      bill.entries
        .filter((entry) => !isBlank(entry))
        .map(written)
        .join("*") || "*",
  });
}

/** Loads what we hold for one commodity's lines, and asks what would let us hold them to more. @param {Market} market @param {Line[]} all */
async function caseFor(market, all) {
  const lines = all.filter(({ commodity, period }) => commodity === market.commodity && period.first);
  const period = lines.length ? spanOf(lines) : { first: 0, last: 0 };
  const [prices, networks] = await Promise.all([pricesOf(market, period), loadNetworks(market.slug, period)]);
  return () => {
    const [tariffs = "", area = "", code = "", size = ""] = OF_SITE.map((name) => fieldOf(market.commodity, name));
    const areas = networks.map(({ slug, name, area }) => [
      slug,
      area ? `${capitalized(inLanguage(area))} (${name})` : name,
    ]);
    offer(area, [["", t("check.choose")], ...areas]);
    const breakers = [...new Set([...BREAKERS, typed(size)])].filter((each) => /^[13]x\d+$/.test(each));
    offer(size, [["", t("check.choose")], ...breakers.map((each) => [each, `${each.replace("x", " × ")} A`])]);
    const [phases = 0, each = 0] = typed(size).split("x").map(Number);
    const site = { tariff: offerTariffs(tariffs, prices.pricings), area: typed(area), networkTariff: typed(code) };
    const held = caseOf(lines, { ...prices, ...site, networks, amperes: phases * each || null });
    const network = held.network?.network ?? networks.find(({ slug }) => slug === site.area);
    const own = network?.prices.flatMap((each) => each.tariffs) ?? [];
    const codes = [...new Set([...own.map((tariff) => tariff.code), site.networkTariff])].filter(Boolean);
    offer(code, [["", t("check.choose")], ...codes.map((each) => [each, each])]);
    show(area, lines.some(isNetwork) && networks.some((each) => each.prices.length));
    show(code, own.length > 0);
    show(
      size,
      own.some(
        ({ code, charges }) => code === held.network?.code && charges?.some(({ kind }) => kind === "network-breaker"),
      ),
    );
    return { ...held, supplier: prices.supplier, asksAid: prices.asksAid, period };
  };
}

/** @param {() => boolean} isStale @param {Refresh} refresh */
export async function update(isStale, refresh) {
  const markets = await Promise.all(commodities().map(marketOf));
  if (isStale()) return;
  const [only, isBoth] = [markets[0]?.commodity ?? "", markets.length > 1];
  for (const entry of bill.entries) if (!isBoth || entry.commodity !== "gas") entry.commodity = only;
  offerSuppliers(markets);
  const [from = "", through = "", net = "", vat = "", total = ""] = TYPED.map(typed);
  const draft = { entries: bill.entries, from, through, net, vat, total, sure: bill.flags.printed ?? "" };
  const confirmed = confirm(draft, Object.fromEntries(markets.map((market) => [market.commodity, market.vat])));
  const loaded = await Promise.all(markets.map((market) => caseFor(market, confirmed.lines)));
  if (isStale()) return;
  const cases = loaded.map((ask) => ask());
  show("gas", isBoth);
  show(
    "aid",
    cases.some(({ asksAid }) => asksAid),
  );

  const { edited, vouched, deducted } = bill.flags;
  const assurance = { isEdited: !!edited, isVouched: !!vouched, hasOtherAid: !!deducted, hasLookalike: false };
  const isAdverse = judge(confirmed, cases, assurance).adverse.length > 0;
  const lookalikes = [];
  for (const held of confirmed.isWhole ? cases : []) {
    // The neighbouring years' prices are fetched only to explain a price that is too high.
    const around = { first: held.period.first - 366, last: held.period.last + 366 };
    const found = lookalikeOf(held, isAdverse ? (await pricesOf(held.market, around)).pricings : held.pricings);
    if (found) lookalikes.push({ ...found, field: fieldOf(held.market.commodity, "tariff") });
  }
  const judged = judge(confirmed, cases, { ...assurance, hasLookalike: lookalikes.length > 0 });
  const letter = judged.claim || judged.needsReadBack ? await fetched(import("./letter.js")) : null;
  if (isStale()) return;
  keepState();
  const shown = { bill, confirmed, cases, judged, lookalikes, refresh, adapt };
  showLines(shown);
  report(shown, letter?.remedy(shown) ?? []);
}

/**
 * @typedef {object} Shown
 * @property {typeof bill} bill
 * @property {import("./confirm.js").Confirmed} confirmed
 * @property {ReturnType<Awaited<ReturnType<typeof caseFor>>>[]} cases
 * @property {import("./judge.js").Judged} judged
 * @property {(NonNullable<ReturnType<typeof lookalikeOf>> & { field: string })[]} lookalikes
 * @property {Refresh} refresh
 * @property {typeof adapt} adapt
 */
