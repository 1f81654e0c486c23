// Not every table has one row for each line, and copying can tear one apart. These rewrite it so, for a second try.

import { isColumnHeading } from "./kinds.js";
import { fits, productsIn } from "./products.js";
import { best, figuresOf, folded, isMoney, rangesIn, tokensOf } from "./tokens.js";
import { unwoven } from "./unweaving.js";

/** @import { Figure, Token } from "./tokens.js" */

/** Text that lost its line breaks gets one before each capitalized word, and after an amount that a date or a label follows. @param {string} text */
const rebroken = (text) =>
  text.replace(/ +(?=\p{Lu}\p{Ll})|(?<=\d[.,]\d\d(?: ?€)?) +(?=\p{Lu}{2}|\d\d?\. ?\d\d?\.)/gu, "\n");

/** @param {string[]} rows */
function productsAmong(rows) {
  const tokens = tokensOf(rows.join("\n"));
  return productsIn(figuresOf(tokens), tokens).filter(({ first, last }) => first === last).length;
}

/** @param {string[]} cells Column after column. @param {number} height */
const rowsOf = (cells, height) =>
  cells.slice(0, height).map((_, row) => cells.filter((_, index) => index % height === row).join("\t"));

/** @param {Token} token */
const isWord = ({ type, text }) => type === "word" && !/^(eur|à|x)$/i.test(text);

/** A table that was copied column by column. Its height is the one at which most rows multiply out. @param {string} text */
function transposed(text) {
  const lines = text.split("\n").filter((line) => {
    const isHeading = isColumnHeading(folded(line)) || /^(\(|(cena|obdobie|od|do|dni)( \(.*| bez dph)?$)/i.test(line);
    return !isHeading || /\d/.test(line);
  });
  const shapes = lines.map((line) => (tokensOf(line).some(isWord) ? "w" : "f")).join("");
  for (const { 0: run, index } of [...shapes.matchAll(/f{9,240}/g)].slice(0, 8).reverse()) {
    const cells = lines.slice(index, index + run.length);
    const heights = [...cells.keys()].filter((height) => height > 2 && height * 3 <= cells.length && height <= index);
    const whole = heights.filter((height) => cells.length % height === 0);
    const height = best(whole, (each) => productsAmong(rowsOf(cells, each)) / each);
    if (!height) continue;
    // Dates may stand in a column or two before the labels.
    const before = /f*$/.exec(shapes.slice(0, index - height))?.[0].length ?? 0;
    const start = index - height * (1 + Math.min(Math.floor(before / height), 3));
    lines.splice(start, index - start + cells.length, ...rowsOf(lines.slice(start, index + cells.length), height));
  }
  return lines.join("\n");
}

/** A line may name each of its figures, as in "Množstvo: 12", and add "(s DPH 1,80)". Those words would be taken for its label. @param {string} text */
const unnamed = (text) =>
  text
    .replace(/\((?:s|vrátane) DPH:? [-−]?\d[^()\n]*\)/giu, "")
    .replace(
      /(?:jednotková |fakturované )?(?:množstvo|počet|spotreba|cena|sadzba|suma|spolu)[^:\n\d]{0,20}:\s*(?=-?\d)/giu,
      "",
    );

/** @param {Token[]} tokens */
const textOf = (tokens) => tokens.map(({ before, text }) => before + text).join("");

/** @param {Figure[]} three */
const shapeOf = (three) => three.map(({ value }) => value.d).join();

/**
 * The cells of each quantity, price and amount that follow each other on a line, and what stands before them.
 * Three that do not multiply count too, if they have the decimals of three that do.
 * @param {string} line
 */
function workingsOn(line) {
  const tokens = tokensOf(line);
  const figures = figuresOf(tokens).slice(0, 40);
  /** @param {Figure} figure */
  const following = ({ last }) => {
    const next = tokens.findIndex(({ type }, index) => index > last && type === "number");
    return figures.filter(({ first }) => first === next);
  };
  const threes = figures.flatMap((x) =>
    following(x).flatMap((y) =>
      following(y)
        .filter(isMoney)
        .map((amount) => ({
          first: x.first,
          last: amount.last,
          shape: shapeOf([x, y, amount]),
          isProduct: fits(x.value, y.value, amount.value),
        })),
    ),
  );
  const products = threes.filter(({ isProduct }) => isProduct);
  const misprints = threes.filter(({ shape }) => products.some((each) => each.shape === shape));
  /** @type {typeof threes} */
  const chosen = [];
  for (const three of [...products, ...misprints])
    if (chosen.every(({ first, last }) => last < three.first || three.last < first)) chosen.push(three);
  chosen.sort((a, b) => a.first - b.first);
  return {
    label: textOf(tokens.slice(0, chosen[0]?.first)),
    workings: chosen.map(({ first, last }) => textOf(tokens.slice(first, last + 1))),
    areAlike: new Set(chosen.map(({ shape }) => shape)).size === 1,
  };
}

/** A row may hold several lines side by side: a fee and a price of energy, or one for each period or time band in its heading. @param {string} text */
function unfolded(text) {
  /** @type {string[]} */
  let periods = [];
  let hasBands = false;
  const lines = text.split("\n").flatMap((line) => {
    const tokens = tokensOf(line);
    const ranges = rangesIn(tokens).map(({ start, end }) => textOf(tokens.slice(start, end + 1)));
    if (ranges.length) periods = ranges;
    hasBands ||= /^\D*(\bvt\b|vysok)\D*(\bnt\b|nizk)\D*$/.test(folded(line));
    const { label, workings, areAlike } = workingsOn(line);
    if (workings.length < 2) return line;
    const headings = [periods, hasBands && areAlike ? ["VT", "NT"] : []].find(
      ({ length }) => length === workings.length,
    );
    return workings.map((each, index) => [label, headings?.[index] ?? "", each].join("\t"));
  });
  return lines.join("\n");
}

/** Each other way of reading the text. @param {string} spaced With its blank lines. */
export function mended(spaced) {
  const text = spaced.replaceAll("\n\n", "\n");
  const texts = [rebroken, transposed, unnamed, unfolded].map((mend) => mend(text));
  return [...texts, ...unwoven(unnamed(spaced))].filter((each) => each !== text);
}
