// Gives each product its label and its dates, whether a row is one line of text or a line for each cell.
// A label that is left over with figures is a row too: a lump sum, or one whose arithmetic is wrong.

import { isColumnHeading, isFee, isSum, isTelling } from "./kinds.js";
import { best, folded, isMoney } from "./tokens.js";

/** @import { Product } from "./products.js" */
/** @import { Figure, Token } from "./tokens.js" */

/** @typedef {{ text: string, words: string, first: number, last: number }} Phrase `words` is its text, folded. */
/** @typedef {{ phrase?: Phrase, product?: Product, first: number, last: number, around?: number[] }} Row `around` are the first and last lines that may hold its cells. */

const FILLER = /^(od|do|až|x|za|a|eur|po|pri)$/i;
const GOES_ON = /( (a|do|za|z|zo|na|pre|pri|v|vo|s|so|bez|k|vrátane)|\([^)]*|[–-])$/;

/** @param {Token[]} tokens */
export function byLine(tokens) {
  /** @type {Token[][]} */
  const lines = Array.from({ length: (tokens.at(-1)?.line ?? -1) + 1 }, () => []);
  for (const token of tokens) lines[token.line]?.push(token);
  return lines;
}

/** A line's words as printed, without the figures around them. @param {Token[]} line */
function wordsOn(line) {
  /** @param {Token} token */
  const isWord = ({ type, text }) => type === "band" || type === "breaker" || (type === "word" && !FILLER.test(text));
  if (!line.some(isWord)) return "";
  let last = line.findLastIndex(isWord);
  // A label may wrap after "za" or "do".
  if (GOES_ON.test(` ${line[last + 1]?.text}`)) last++;
  const kept = line
    .slice(line.findIndex(isWord), last + 1)
    .filter(({ type, text }) => type !== "date" && type !== "rate" && !/\d[.,]\d/.test(text));
  const text = kept.map(({ before, text }) => before.replace(/.*\n|€/gs, "") + text).join("");
  const closing = /^(\.?\)|\.(?!\.))?( ?[–-] ?\n)?/.exec(kept.at(-1)?.after ?? "")?.[0];
  return `${text.replace(/^[^\p{L}\d(]+/u, "")}${closing}`.replace(/\s+/g, " ").trim();
}

/** @param {Token[]} line */
const endsInAmount = (line) => /[.,]\d\d$/.test(line.at(-1)?.text ?? "");

/** @param {Phrase} previous @param {string} text @param {number} line */
function continues(previous, text, line) {
  if (/^(\p{Ll}|\(|OM\b|Z\. ?z)/u.test(text)) return true;
  if (isColumnHeading(folded(previous.text))) return false;
  if (/^([VNJ1]T|[13] ?[x×] ?\d+ ?A?)$/.test(text)) return line - previous.last === 1;
  return GOES_ON.test(previous.text) && !isSum(folded(text));
}

/** A label that wraps is one phrase, even around its row's figures. @param {Token[][]} lines @param {Product[]} products */
export function phrasesOf(lines, products) {
  /** @param {number} first @param {number} last */
  const productsOn = (first, last) => products.filter((each) => each.first <= last && first <= each.last).length;
  /** A row has one product, or else one amount. @param {Phrase} above @param {number} index */
  const areOneRow = (above, index) => {
    const count = productsOn(above.first, index);
    return count ? count === 1 : ![above.last, index].every((each) => endsInAmount(lines[each] ?? []));
  };
  /** @type {Phrase[]} */
  const phrases = [];
  for (const [index, line] of lines.entries()) {
    const [words, previous] = [wordsOn(line), phrases.at(-1)];
    const opening = line[0]?.type === "word" && FILLER.test(line[0].text) && line[1]?.type !== "date";
    const text = opening && !line.some(({ days }) => days) ? `${line[0]?.text} ${words}`.trim() : words;
    const opensItem = /^\p{Ll}$/u.test(line[0]?.text ?? "") && line[0]?.after.startsWith(")");
    const isNear = !opensItem && previous && index - previous.last <= 2 && areOneRow(previous, index);
    if (words && isNear && continues(previous, text, index))
      Object.assign(previous, { text: `${previous.text} ${text}`, last: index });
    else if (words) phrases.push({ text, words: "", first: index, last: index });
  }
  return phrases.map((phrase) => ({ ...phrase, words: folded(phrase.text) }));
}

/** @param {Product[]} products @param {Phrase[]} phrases @param {boolean} isBefore Where a label stands, if not beside its figures. @returns {Row[]} */
function labelled(products, phrases, isBefore) {
  const free = new Set(phrases);
  return products.map((product, index) => {
    const [from, to] = [products[index - 1]?.last ?? -1, products[index + 1]?.first ?? Infinity];
    const near = [...free].filter(({ first, last }) => last > from && first < to);
    const beside = near.filter(({ first, last }) => first <= product.last && product.first <= last);
    const before = near.filter(({ last }) => last < product.first).reverse();
    const outside = isBefore ? before : near.filter(({ first }) => first > product.last);
    // Words beside the figures may be only the label's end, or another column.
    const [nearest, next] = [...beside, ...outside];
    const isJoined = nearest && next && (beside.includes(next) || Math.abs(next.last - nearest.first) === 1);
    const isVague =
      nearest && !isTelling(nearest.words) && !isSum(nearest.words) && nearest.words.split(" ").length < 5;
    const isBandAlone = /^[vnj1]t$/.test(nearest?.words ?? "") && !beside.length;
    const takesNext = next && ((isJoined && isVague && isTelling(next.words)) || isBandAlone);
    const own = [nearest, takesNext && next].filter((each) => !!each).sort((a, b) => a.first - b.first);
    for (const each of own) free.delete(each);
    const [first, last] = [Math.min(...own.map((each) => each.first)), Math.max(...own.map((each) => each.last))];
    const text = own.map((each) => each.text).join(" ");
    const phrase = own.length ? { text, words: folded(text), first, last } : undefined;
    return { phrase, product, first: Math.min(first, product.first), last: Math.max(last, product.last) };
  });
}

/** How well the labels suit their rows: each tells something, and a fee is for few months or days. @param {Row[]} rows */
function sense(rows) {
  const named = rows.filter(
    ({ phrase }) => phrase && isTelling(phrase.words) && !/^(dodavka|distribucia)$/.test(phrase.words),
  );
  const fees = named.filter(({ phrase, product }) => {
    const { n = 0n, d = 1n } = product?.quantity.value ?? {};
    return isFee(phrase?.words ?? "") && d !== 1000n && n <= 366n * d;
  });
  return named.length + fees.length;
}

/** @param {Token[][]} lines @param {Figure[]} figures @param {Product[]} products @param {Phrase[]} phrases @returns {Row[]} */
export function rowsOf(lines, figures, products, phrases) {
  const [before, after] = [labelled(products, phrases, true), labelled(products, phrases, false)];
  const rows = best([before, after], sense) ?? before;
  const leading = rows.filter(({ phrase, product }) => phrase && product && product.amount.line < phrase.first);
  const isAmountFirst = leading.length * 2 > rows.length;
  const taken = new Set(rows.flatMap(({ first, last }) => lines.slice(first, last + 1)));
  const others = phrases.filter(({ first }) => !taken.has(lines[first] ?? []));
  for (const { first, last } of others) for (const line of lines.slice(first, last + 1)) taken.add(line);
  /** @param {number} index */
  const isFree = (index) => !!lines[index] && !taken.has(lines[index]);
  const moneyLines = new Set(figures.filter(isMoney).map(({ line }) => line));
  /** @param {number} first @param {number} last */
  const moneyOn = (first, last) => [...moneyLines].filter((line) => first <= line && line <= last);

  /** @param {number} edge @param {number} way */
  const endOfCells = (edge, way) => {
    let end = edge;
    while (isFree(end + way)) end += way;
    return end;
  };
  for (const phrase of others) {
    const [from, to] = [endOfCells(phrase.first, -1), endOfCells(phrase.last, 1)];
    const sides = [[phrase.first, phrase.last], isAmountFirst ? [from, phrase.first] : [phrase.last, to]];
    const [first, last] = sides.find(([a = 0, b = 0]) => moneyOn(a, b).length) ?? [];
    if (first === undefined || last === undefined) continue;
    const own = [phrase.first, phrase.last, ...moneyOn(first, last)];
    const row = { phrase, first: Math.min(...own), last: Math.max(...own), around: [from, to] };
    rows.push(row);
    for (const line of lines.slice(row.first, row.last + 1)) taken.add(line);
  }
  rows.sort((a, b) => a.first - b.first);
  return widened(rows, lines, isFree);
}

/**
 * Shares out the cells between two rows. The rows at a table's two ends show how many come before a row and after it.
 * @param {Row[]} rows @param {Token[][]} lines @param {(index: number) => boolean} isFree
 */
function widened(rows, lines, isFree) {
  /** @param {number} edge @param {number} step */
  const cellsFrom = (edge, step) => {
    const cells = [];
    for (let index = edge + step; isFree(index); index += step) cells.push(index);
    return cells;
  };
  /** @param {number[]} cells */
  const datesIn = (cells) => cells.filter((index) => lines[index]?.some(({ days }) => days?.length));
  const found = rows.filter(({ product, phrase }) => product && phrase && isTelling(phrase.words));
  const leading = Math.min(...found.map(({ first }) => datesIn(cellsFrom(first, -1)).length));
  const trailing = Math.min(...found.map(({ last }) => datesIn(cellsFrom(last, 1)).length));
  // Dates under only a few rows are a cell that wraps, or else they head the rows that follow.
  const areMostDated = found.filter(({ last }) => datesIn(cellsFrom(last, 1)).length).length * 2 > found.length;
  // In between, every row has dates on both sides. Only the first lacks another's before it, and the last after it.
  return rows.map((row) => {
    const [head, tail] = [datesIn(cellsFrom(row.first, -1)), datesIn(cellsFrom(row.last, 1))];
    const mayGoOn = areMostDated || datesIn([row.first, row.last]).length > 0;
    const last = !leading && !trailing && mayGoOn && tail[0] === row.last + 1 ? tail[0] : tail[trailing - 1];
    return { ...row, first: head[leading - 1] ?? row.first, last: last ?? row.last };
  });
}
