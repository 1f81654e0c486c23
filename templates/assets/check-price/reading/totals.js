// Finds the invoice's totals, and lets them say which of the rows are its lines.

import { cents, magnitude } from "../../lib/exact.js";
import { isPayment, isSum, isTelling } from "./kinds.js";
import { best, isMoney, longest } from "./tokens.js";

/** @import { Found, Page } from "./entries.js" */
/** @import { Row } from "./rows.js" */

/** @typedef {{ net?: bigint, vat?: bigint, total?: bigint }} Totals In cents. */
/** @typedef {{ value: bigint, words: string }} Amount */

const MOST_DOUBTFUL = 12;
const MOST_AMOUNTS = 120;

/** @param {Found[]} lines */
const sumOf = (lines) => lines.reduce((sum, line) => sum + line.cents, 0n);

/** @param {bigint} a @param {bigint} b */
const isNear = (a, b) => magnitude(a - b) <= 2n;

/** @param {bigint} vat @param {bigint} net */
const isVatOf = (vat, net) => vat * 100n > net * 9n && vat * 100n < net * 28n;

/** @param {{ net: bigint, vat: bigint }} sums */
const isAtRate = ({ net, vat }) => [19n, 20n, 23n].some((percent) => magnitude((net * percent) / 100n - vat) <= 5n);

/** @param {{ net: bigint, vat: bigint }} sums */
const isAmongRates = ({ net, vat }) => vat * 1000n > net * 189n && vat * 1000n < net * 231n;

/** The amounts outside the lines, each with the words before it. @param {Page} page @param {Found[]} lines @returns {Amount[]} */
function amountsOn({ figures, phrases, rows }, lines) {
  /** @param {number} line */
  const isInLine = (line) => lines.some(({ row }) => row.first <= line && line <= row.last);
  return longest(figures.filter((figure) => isMoney(figure) && figure.value.n > 0n && !isInLine(figure.line)))
    .map(({ value, line }) => {
      const row = rows.find(({ first, last }) => first <= line && line <= last);
      return {
        value: cents(value),
        words: (row?.phrase ?? phrases.findLast(({ first }) => first <= line))?.words ?? "",
      };
    })
    .filter(({ value, words }) => !isPayment(words) || /dph|spolu|celk/.test(words) || value === sumOf(lines));
}

/** Each net sum, VAT and total that add up. The VAT, or all three, may be printed in two parts. @param {Amount[]} amounts */
function additionsIn(amounts) {
  const values = [...new Set(amounts.map(({ value }) => value))].slice(-MOST_AMOUNTS);
  const printed = new Set(values);
  /** @param {bigint} whole */
  const isInParts = (whole) => values.some((part) => printed.has(whole - part));
  const additions = [];
  for (const net of values) {
    for (const total of values.filter((each) => isVatOf(each - net, net))) {
      const vat = total - net;
      if (printed.has(vat) || (isAmongRates({ net, vat }) && isInParts(vat)))
        additions.push({ net, vat, total, isWhole: printed.has(vat) });
    }
  }
  // Each rate of VAT, commodity or site may have a sum and a VAT of its own, and only the total be of them all.
  const parts = values.flatMap((net) =>
    values.map((vat) => ({ net, vat })).filter((each) => net > 199n && isAtRate(each)),
  );
  for (const [index, a] of parts.entries()) {
    for (const b of parts.slice(index + 1)) {
      const [net, vat] = [a.net + b.net, a.vat + b.vat];
      if (printed.has(net + vat)) additions.push({ net, vat, total: net + vat, isWhole: false });
    }
  }
  return additions.sort((a, b) => Number(b.isWhole) - Number(a.isWhole));
}

/** Where the totals do not add up, their words have to tell them. @param {Amount[]} amounts @param {bigint} sum @returns {Totals} */
function byWords(amounts, sum) {
  /** @param {(words: string) => boolean} isNamed @param {bigint} aim */
  const nearest = (isNamed, aim) =>
    best(
      amounts.filter(({ words, value }) => isNamed(words) && value * 2n > aim && value < aim * 2n),
      ({ value }) => -Number(magnitude(value - aim)),
    )?.value;
  /** @param {string} words */
  const isNet = (words) => /bez dph|zaklad|without vat/.test(words);
  /** @param {string} words */
  const isGross = (words) => /(\bs|vratane) dph|with vat/.test(words);
  const gross = nearest(isGross, sum);
  /** @param {bigint} percent */
  const includedAt = (percent) => amounts.find(({ value }) => isNear(value, (sum * percent) / (100n + percent)))?.value;
  const included = [19n, 20n, 23n].map(includedAt).find(Boolean);
  const asTotal = amounts.find(({ value, words }) => isNear(value, sum) && !isNet(words));
  const hasNet = amounts.some(({ words }) => isNet(words));
  const isLargest = !amounts.some(({ value, words }) => value > sum + 2n && !isPayment(words));
  if (asTotal && !hasNet && isLargest) return { vat: included, total: asTotal.value };
  const isSumPrinted = amounts.some(({ value }) => isNear(value, sum)) && !(gross && isNear(gross, sum));
  const net = isSumPrinted ? nearest(() => true, sum) : nearest(isNet, sum);
  if (!net) return { total: gross ?? nearest(isSum, sum) };
  const taxes = [...new Set(amounts.filter(({ words }) => /^(dph|vat|dan z p)/.test(words)).map(({ value }) => value))];
  const together = taxes.reduce((all, each) => all + each, 0n);
  const named = [together, ...taxes].find((each) => isVatOf(each, net));
  const vat = named ?? taxes[0] ?? nearest(() => true, net / 5n);
  const aim = net + (vat ?? net / 5n);
  return { net, vat, total: nearest(isGross, aim) ?? nearest((words) => !isNet(words) && !isPayment(words), aim) };
}

/** @param {Found} line @param {Found[]} lines */
const hasTwin = ({ entry }, lines) =>
  lines.some(
    ({ entry: other }) =>
      other !== entry && other.kind === entry.kind && other.band === entry.band && other.from === entry.from,
  );

/** The rows that are lines unless the totals say otherwise, and groups that may be taken in or left out. @param {Found[]} found @param {Page} page */
function sorted(found, { period, figures }) {
  const sure = found.filter(({ isProduct, words, entry }) => isProduct && !isSum(words) && entry.kind !== "other");
  const [start, end] = [
    found.findIndex((line) => sure.includes(line)),
    found.findLastIndex((line) => sure.includes(line)),
  ];
  const nextSum = found.findIndex(
    ({ words }, index) => index > end && /dph|zaklad|celk|vat\b|total/.test(words) && isSum(words),
  );
  const stop = nextSum < 0 ? found.length : nextSum;
  const sum = sumOf(sure);
  /** Whatever its words, a row with the sum of the lines is none of them. @param {Row} row */
  const holdsSum = ({ first, last }) =>
    figures.some((each) => first <= each.line && each.line <= last && isMoney(each) && each.value.n === sum);
  /** @param {Found} line @param {number} index */
  const isLikely = ({ entry, words, isProduct, isSure, cents, row }, index) => {
    if (isSum(words) || index >= stop || (index > end && holdsSum(row))) return false;
    if (entry.price) return isProduct ? index >= start - 1 && !!words : isTelling(words) && index >= start - 2;
    return index > start && isSure && (["aid", "other"].includes(entry.kind) || !cents);
  };
  const likely = found.filter((line, index) => sure.includes(line) || isLikely(line, index));
  /** @param {Found} line */
  const distance = (line) => Math.max(start - found.indexOf(line), found.indexOf(line) - end, 0);
  const doubtful = found
    .filter(
      (line) => !sure.includes(line) && line.cents && (line.isProduct || !isSum(line.words)) && distance(line) < 7,
    )
    .sort((a, b) => distance(a) - distance(b));
  /** @param {Found} line */
  const key = ({ entry }) => [entry.kind, entry.band, entry.from, entry.price, entry.amount].join();
  const repeated = likely.filter((line, index) => likely.slice(0, index).some((each) => key(each) === key(line)));
  const outside = likely.filter(({ entry }) => {
    const day = Date.parse(entry.from) / 86_400_000;
    return period && (day > period.last || day < period.first - 31);
  });
  // Last year's figures, or next year's, may stand before the table or after it.
  const strays = [...sure.slice(0, 2), ...sure.slice(-3)].filter((line) => hasTwin(line, sure)).map((line) => [line]);
  return { likely, groups: [repeated, outside, ...strays, ...doubtful.slice(0, MOST_DOUBTFUL).map((line) => [line])] };
}

/** No group, then each one, then each two, then each three. @param {Found[][]} groups */
function* combinations(groups) {
  /** @type {number[][]} */
  let chosen = [[]];
  for (let size = 0; size <= 3; size++) {
    yield* chosen.map((indexes) => indexes.flatMap((index) => groups[index] ?? []));
    chosen = chosen.flatMap((indexes) =>
      [...groups.keys()].filter((index) => index > (indexes.at(-1) ?? -1)).map((index) => [...indexes, index]),
    );
  }
}

/** @param {Found[]} found @param {Page} page @returns {{ lines: Found[], totals: Totals }} */
export function reconciled(found, page) {
  const { likely, groups } = sorted(found, page);
  const amounts = amountsOn(page, likely);
  const all = additionsIn(amounts);
  // One line's own sums add up too, and so do some amounts by chance. Both are far below the true totals.
  const additions = all.filter(
    (each) => !all.some((other) => isAmongRates(other) && other.net > each.net * (isAtRate(each) ? 3n : 2n)),
  );
  const largest = best(additions, ({ net }) => Number(net))?.net ?? 0n;
  /** The lines and totals that agree after the fewest changes. @param {Totals[]} aims */
  function agreeing(aims) {
    for (const changed of combinations(groups.filter((group) => group.length))) {
      const lines = found.filter((line) => likely.includes(line) !== changed.includes(line));
      const sum = sumOf(lines);
      /** @param {bigint} [value] */
      const isReached = (value) => !!value && (changed.length ? value === sum : isNear(value, sum));
      const reached = [...aims.filter(({ net }) => isReached(net)), ...aims.filter(({ total }) => isReached(total))];
      // The total, the balance and the advances add up too, but seldom at a rate of VAT.
      const totals = reached.find(({ net = 0n, vat = 0n }) => isAmongRates({ net, vat })) ?? reached[0];
      // A group's own sum, VAT and total add up too, so no line is left out to reach one of those.
      const losesLine = changed.some(
        (line) => likely.includes(line) && line.isProduct && line.entry.kind !== "other" && !hasTwin(line, lines),
      );
      if (totals && lines.some(({ entry }) => entry.price) && !(losesLine && (totals.net ?? 0n) < largest))
        return { lines, totals };
    }
  }
  const [sum, named] = [sumOf(likely), byWords(amounts, sumOf(likely))];
  const isNamedSum = !!named.net && isNear(named.net, sum) && largest < sum;
  const nearest =
    additions.find(({ net }) => net === named.net) ??
    (named.net ? named : best(additions, ({ net }) => -Number(magnitude(net - sum))));
  const fallback = { lines: likely, totals: nearest ?? named };
  return isNamedSum && !additions.some(({ total }) => isNear(total, sum))
    ? fallback
    : (agreeing(additions) ?? agreeing([named]) ?? fallback);
}
