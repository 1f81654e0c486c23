// Copying can tear a table apart. These put its rows back together, for a second try at reading it.

import { isColumnHeading } from "./kinds.js";
import { productsIn } from "./products.js";
import { best, figuresOf, folded, tokensOf } from "./tokens.js";

/** Text that lost its line breaks gets one before each capitalized word, and after an amount that a date or a label follows. @param {string} text */
export const rebroken = (text) =>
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
export function transposed(text) {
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

/** A line may name each of its figures, as in "Množstvo: 12". Those words would be taken for its label. @param {string} text */
export const unnamed = (text) =>
  text.replace(
    /(?:jednotková |fakturované )?(?:množstvo|počet|spotreba|cena|sadzba|suma|spolu)[^:\n\d]{0,20}:\s*(?=-?\d)/giu,
    "",
  );
