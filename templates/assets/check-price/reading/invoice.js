// An invoice's text to the entries and totals of the form. Nothing here trusts what it read: confirm.js decides.

import { isoOf } from "../../lib/days.js";
import { decimalText } from "../../lib/exact.js";
import { entriesOf, periodIn } from "./entries.js";
import { customersIn, factsIn, tariffsIn } from "./facts.js";
import { commodityIn } from "./kinds.js";
import { productsIn } from "./products.js";
import { byLine, phrasesOf, rowsOf } from "./rows.js";
import { best, figuresOf, folded, rangesIn, tokensOf } from "./tokens.js";
import { reconciled } from "./totals.js";

/** @import { Found } from "./entries.js" */
/** @import { Token } from "./tokens.js" */

const MOST_CHARACTERS = 60_000;
const MOST_FIGURES = 2000;

/** The first stretch of days after a word for the period, or else the first of all. @param {Token[]} tokens */
function billingPeriod(tokens) {
  const ranges = rangesIn(tokens).filter(({ period }) => period.last - period.first > 20);
  for (const [index, { text }] of tokens.entries()) {
    if (!/^(obdobi|period|vyuctovan)/.test(folded(text))) continue;
    const range = ranges.find(({ start }) => index < start && start < index + 13);
    const month = tokens.slice(index + 1, index + 14).find(({ days }) => days?.length === 2);
    if (range || month) return range?.period ?? endsApart(tokens) ?? periodIn(month ? [month] : []);
  }
  return ranges.find(({ isJoined }) => isJoined)?.period ?? endsApart(tokens);
}

/** "Obdobie od" and "Obdobie do" may be in two rows, with other particulars between them. @param {Token[]} tokens */
function endsApart(tokens) {
  /** @param {string} word */
  const dayAfter = (word) =>
    tokens.find(({ days }, index) => days?.length === 1 && folded(tokens[index - 1]?.text ?? "") === word);
  const [from, through] = [dayAfter("od"), dayAfter("do")];
  return from && through && through.line === from.line + 1 ? periodIn([from, through]) : null;
}

/** Each breaker's amperes, in all its phases and in one. @param {Token[]} tokens */
const amperesIn = (tokens) =>
  tokens.flatMap(({ type, text }, index) => {
    const [phases = 1, each = 0] = text.match(/\d+/g)?.map(Number) ?? [];
    if (type === "breaker") return [phases * each, each];
    return type === "number" && tokens[index + 1]?.text === "A" && /^\d\d\d?$/.test(text) ? [Number(text)] : [];
  });

/** A bill has one fee and one price of energy from the supplier, and one of each from the network. @param {Found[]} lines */
function settleTwins(lines) {
  for (const [supply, network] of [
    ["supply-fee", "network-fee"],
    ["supply-energy", "distribution"],
  ]) {
    for (const { entry } of lines) {
      const peers = lines.filter(
        ({ entry: each }) => each.from === entry.from && each.band === entry.band && each.commodity === entry.commodity,
      );
      const [first, second, third] = peers.filter((line) => [supply, network].includes(line.entry.kind));
      const others = peers.flatMap(({ entry: each }) =>
        /supply|network|distrib/.test(each.kind) ? [] : each.kind + each.unit,
      );
      const hasTwoSites = new Set(others).size < others.length;
      if (!first || !second || third || hasTwoSites || first.entry.kind !== second.entry.kind) continue;
      const isSupply = first.entry.kind === supply;
      const moved = (isSupply ? [second, first] : [first, second]).find(({ isSure }) => !isSure);
      const isElsewhere = lines.some((line) => line.entry.kind === (isSupply ? network : supply) && line.isSure);
      if (moved && !isElsewhere && first.entry.price !== second.entry.price)
        moved.entry.kind = (isSupply ? network : supply) ?? "";
    }
  }
}

/** Every bill has a fee and a price of energy from the supplier, so a lone line in unknown words is the missing one. @param {Found[]} lines */
function settleStrangers(lines) {
  for (const [kind, units] of Object.entries({ "supply-fee": /month|day/, "supply-energy": /Wh/ })) {
    const strangers = lines.filter(({ entry, isSure }) => entry.kind === "other" && !isSure && units.test(entry.unit));
    const isLone = new Set(strangers.map(({ words }) => words)).size === 1;
    if (isLone && !lines.some(({ entry }) => entry.kind === kind)) for (const { entry } of strangers) entry.kind = kind;
  }
}

/** Both only where each has its own price of energy. @param {Found[]} lines @param {string} words */
function settleCommodity(lines, words) {
  const supplied = new Set(lines.flatMap(({ entry }) => (entry.kind === "supply-energy" && entry.commodity) || []));
  if (supplied.size > 1) return "both";
  const signs = lines.map((line) =>
    /^system|nuclear/.test(line.entry.kind) ? "electricity" : commodityIn(line.words),
  );
  const all = [...signs, ...signs, ...signs, ...words.split("\n").map(commodityIn)];
  const commodity = best(["electricity", "gas"], (each) => all.filter((sign) => sign === each).length) ?? "";
  for (const { entry } of lines) entry.commodity = commodity;
  return commodity;
}

/** @param {string} text */
function readOnce(text) {
  const tokens = tokensOf(text.replaceAll("\n\n", "\n"));
  const [lines, figures] = [byLine(tokens), figuresOf(tokens).slice(0, MOST_FIGURES)];
  const products = productsIn(figures, tokens);
  const phrases = phrasesOf(lines, products);
  const rows = rowsOf(lines, figures, products, phrases);
  const page = { tokens, figures, products, phrases, rows, period: billingPeriod(tokens), amperes: amperesIn(tokens) };
  const found = entriesOf(page);
  const read = reconciled(found, page);
  const sum = read.lines.reduce((all, { cents }) => all + cents, 0n);
  const isWhole = [read.totals.net, read.totals.total].some((each) => each && each - sum < 3n && sum - each < 3n);
  const told = read.lines.filter(({ entry }) => entry.price && entry.kind !== "other");
  const { net = 0n, vat = 0n, total } = read.totals;
  const addsUp = isWhole && (net + vat === total || sum === total);
  const sure = told.filter((line) => line.isSure && line.isProduct);
  const score = told.length && 100 * Number(isWhole) + 50 * Number(addsUp) + told.length + sure.length;
  const hasOtherAid = found.some((line) => line.entry.kind === "aid" && !read.lines.includes(line));
  const isSettled = addsUp && told.length > 2 && read.lines.every(({ words }) => words);
  return { ...read, period: page.period, isSettled, score, hasOtherAid };
}

/** With plain line breaks, at most one blank line in a row, and prices in cents as euros. @param {string} text */
const tidied = (text) =>
  text
    .slice(0, MOST_CHARACTERS)
    .normalize("NFC")
    .replace(/\p{Cf}/gu, "")
    .replace(/\s+/g, (gap) => (/\n\s*\n/.test(gap) ? "\n\n" : /[\r\n\f]/.test(gap) ? "\n" : gap))
    .replace(
      /\b(\d\d?),(\d+) ?(?:cent\p{L}*|ct?)\/kWh/gu,
      (_, whole, rest) => `0,${whole.padStart(2, "0")}${rest} €/kWh`,
    );

/**
 * Null if it has no lines.
 * @param {string[]} texts The same invoice, in each order in which it can be read.
 * @param {() => Promise<typeof import("./mending.js")>} loadMending Most invoices do not need it.
 */
export async function readInvoice(texts, loadMending) {
  const tidy = texts.map(tidied);
  const readings = tidy.map(readOnce);
  if (!readings.some(({ isSettled }) => isSettled)) {
    const { mended } = await loadMending();
    readings.push(...tidy.flatMap(mended).map(readOnce));
  }
  const read = best(readings, ({ score }) => score);
  if (!read?.score) return null;
  const facts = factsIn(tidy[0]?.replaceAll("\n\n", "\n") ?? "");
  const commodity = settleCommodity(read.lines, facts.words);
  settleStrangers(read.lines);
  settleTwins(read.lines);
  const entries = read.lines.map(({ entry }) => entry);
  const days = entries.flatMap(({ from, through }) => (from ? [from, through] : [])).sort();
  const tariffs = { gas: tariffsIn(facts.words, "gas"), electricity: tariffsIn(facts.words, "electricity") };
  const paysExcise =
    read.lines.reduce((sum, { entry, cents }) => sum + (entry.kind === "excise" ? cents : 0n), 0n) > 0n;
  /** @param {bigint | undefined} cents */
  const written = (cents) => (cents === undefined ? "" : decimalText({ n: cents, d: 100n }));
  return {
    ...facts,
    entries,
    commodity,
    tariffs,
    customers: customersIn(facts.words, tariffs[commodity === "gas" ? "gas" : "electricity"].tariff, paysExcise),
    from: days[0] ?? (read.period ? isoOf(read.period.first) : ""),
    through: days.at(-1) ?? "",
    net: written(read.totals.net),
    vat: written(read.totals.vat),
    total: written(read.totals.total),
    hasOtherAid: read.hasOtherAid,
    isPairedByUs: readings.indexOf(read) >= texts.length || read.lines.some(({ words }) => !words),
  };
}
