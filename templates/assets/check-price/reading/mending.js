// Not every table has one row for each line, and copying can tear one apart. These rewrite it so, for a second try.

import { isColumnHeading } from "./kinds.js";
import { fits, productsIn } from "./products.js";
import { best, figuresOf, folded, isMoney, rangesIn, tokensOf } from "./tokens.js";
import { unwoven } from "./unweaving.js";

/** @import { Token } from "./tokens.js" */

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

/** A table that was copied column by column. Its height is the one at which most rows multiply out. @param {string} text */
function transposed(text) {
  const lines = text.split("\n").filter((line) => {
    const isHeading = isColumnHeading(folded(line)) || /^(\(|(cena|obdobie|od|do|dni)( \(.*| bez dph)?$)/i.test(line);
    return !isHeading || /\d/.test(line);
  });
  const shapes = lines.map((line) => (tokensOf(line).some(({ type }) => type === "word") ? "w" : "f")).join("");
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

/** The cells of each quantity, price and amount that follow each other on a line, and what stands before them. @param {string} line */
function workingsOn(line) {
  const tokens = tokensOf(line);
  const figures = figuresOf(tokens).slice(0, 40);
  /** @param {{ last: number }} figure */
  const following = ({ last }) => {
    const next = tokens.findIndex(({ type }, index) => index > last && type === "number");
    return figures.filter(({ first }) => first === next);
  };
  const workings = [];
  let [label, end] = ["", -1];
  for (const factor of figures) {
    const amount = following(factor)
      .flatMap((other) =>
        following(other).filter((each) => isMoney(each) && fits(factor.value, other.value, each.value)),
      )
      .at(0);
    if (!amount || factor.first <= end) continue;
    if (!workings.length) label = textOf(tokens.slice(0, factor.first));
    workings.push(textOf(tokens.slice(factor.first, amount.last + 1)));
    end = amount.last;
  }
  return { label, workings };
}

/** A row may hold several lines side by side: a fee and a price of energy, or one for each period in its heading. @param {string} text */
function unfolded(text) {
  /** @type {string[]} */
  let periods = [];
  const lines = text.split("\n").flatMap((line) => {
    const tokens = tokensOf(line);
    const ranges = rangesIn(tokens).map(({ start, end }) => textOf(tokens.slice(start, end + 1)));
    if (ranges.length) periods = ranges;
    const { label, workings } = workingsOn(line);
    if (workings.length < 2) return line;
    return workings.map((each, index) =>
      [label, periods.length === workings.length ? periods[index] : "", each].join("\t"),
    );
  });
  return lines.join("\n");
}

/** Each other way of reading the text. @param {string} spaced With its blank lines. */
export function mended(spaced) {
  const text = spaced.replaceAll("\n\n", "\n");
  const texts = [rebroken, transposed, unnamed, unfolded].map((mend) => mend(text));
  return [...texts, ...unwoven(unnamed(spaced))].filter((each) => each !== text);
}
