// Copying may weave a table's columns into each other, but it keeps each column's own order. So arithmetic pairs the
// figures however far apart they are, and the nth label goes with the nth amount, if there are as many of each.

import { magnitude } from "../../lib/exact.js";
import { isColumnHeading, isFee, isTelling } from "./kinds.js";
import { fits } from "./products.js";
import { areApart, best, figuresOf, folded, isMoney, rangesIn, tokensOf } from "./tokens.js";

/** @import { Figure, Token } from "./tokens.js" */

/** @typedef {{ quantity: Figure, price: Figure, amount: Figure }} Working */
/** @typedef {{ text: string, at: number }} Label `at` is its first token. */

/** In figures: how far a price may stand before its amount, and a quantity from its price. */
const [PRICE_REACH, QUANTITY_REACH] = [30, 70];
const MOST_FIGURES = 600;
/** A column of groups has labels that belong to no line. */
const GROUP = /^(dodavka|distribucia|siet|pomoc|dane|poplatky|statom urcene.*|[ivx]+\. .*)$/;

/** Each amount that a price before it, used once, gives with some quantity. @param {Token[]} tokens */
function workingsIn(tokens) {
  const figures = figuresOf(tokens).slice(0, MOST_FIGURES);
  /** @type {Working[]} */
  const found = [];
  /** @param {Figure} figure */
  const isFree = (figure) => found.every(({ price, amount }) => areApart(figure, price) && areApart(figure, amount));
  for (const [index, amount] of figures.entries()) {
    if (!isMoney(amount) || !isFree(amount)) continue;
    // Totals have zeros too, but only to the cent.
    const coarsest = amount.value.n ? 100n : 1000n;
    const prices = figures
      .slice(Math.max(0, index - PRICE_REACH), index)
      .filter((each) => each.value.d >= coarsest && areApart(each, amount) && isFree(each));
    const quantities = figures
      .slice(Math.max(0, index - QUANTITY_REACH), index + QUANTITY_REACH)
      .filter((each) => areApart(each, amount) && isFree(each) && isQuantity(each, tokens));
    const options = prices.flatMap((price) =>
      quantities
        .filter((each) => areApart(each, price) && fits(each.value, price.value, amount.value))
        .map((quantity) => ({ quantity, price, amount })),
    );
    const chosen = best(options, ({ quantity, price }) => {
      const isTaken = found.some((each) => each.quantity === quantity);
      return 100 * Number(hasUnit(quantity, tokens)) - 50 * Number(isTaken) - Math.abs(quantity.first - price.first);
    });
    if (chosen) found.push(chosen);
  }
  // Among so many figures some multiply by chance, so a table that prints units has to print them all.
  const withUnit = found.filter(({ quantity }) => hasUnit(quantity, tokens));
  return withUnit.length * 2 > found.length ? withUnit : found;
}

/** @param {Figure} figure @param {Token[]} tokens */
const hasUnit = ({ last }, tokens) => tokens[last + 1]?.type === "unit";

/** One of anything is too easily found, and five or six times a VAT is a sum. @param {Figure} figure @param {Token[]} tokens */
const isQuantity = (figure, tokens) =>
  hasUnit(figure, tokens) || (!isMoney(figure) && magnitude(figure.value.n) > 6n * figure.value.d);

/** The runs of words that may be labels. @param {Token[]} tokens @param {(token: Token) => boolean} opensLabel */
function labelsIn(tokens, opensLabel) {
  /** @type {Label[]} */
  const runs = [];
  let isOpen = false;
  for (const [at, token] of tokens.entries()) {
    const [run, isWord] = [runs.at(-1), ["word", "band", "breaker"].includes(token.type)];
    if (isWord && run && isOpen && !opensLabel(token)) run.text += token.before.replace(/\s+/g, " ") + token.text;
    else if (isWord) runs.push({ text: token.text, at });
    isOpen = isWord;
  }
  const closed = runs.map(({ text, at }) => ({ text: /\([^)]*$/.test(text) ? `${text})` : text, at }));
  return closed.filter(({ text }) => isTelling(folded(text)) && !isHeading(folded(text)));
}

/** @param {string} words */
const isHeading = (words) =>
  (isColumnHeading(words) && !/^tarifa za/.test(words)) ||
  /^(sadzba|tarifa|spotreba|energia|pasmo)( doba| \/.*| \(eur.*)?$/.test(words);

/** A label opens a line, or a block between blank lines, or is any capitalized word where labels head the columns. @type {((token: Token) => boolean)[]} */
const OPENINGS = [
  ({ text, before }) => /[\n\t]/.test(before) && /^\p{Lu}/u.test(text) && !before.endsWith("("),
  ({ before }) => before.includes("\n\n"),
  ({ text }) => /^\p{Lu}\p{Ll}/u.test(text),
];

/** @param {Token[]} tokens @param {number} first @param {number} last */
const textOf = (tokens, first, last) =>
  tokens
    .slice(first, last + 1)
    .map(({ before, text }, index) => (index ? before : "") + text)
    .join("");

/** @param {Label} label @param {Working} working @param {Token[]} tokens */
function suits({ text }, { quantity }, tokens) {
  const unit = hasUnit(quantity, tokens) ? tokens[quantity.last + 1]?.unit : undefined;
  const isEnergy = unit ? unit.endsWith("Wh") : quantity.value.n > 366n * quantity.value.d;
  return !(isEnergy && isFee(folded(text)));
}

/** @param {Label[]} labels @param {Working[]} workings @param {Token[]} tokens */
function rewritten(labels, workings, tokens) {
  const [start = 0, end = 0] = [labels[0]?.at, workings.at(-1)?.amount.last];
  const ranges = rangesIn(tokens).filter((range) => range.start > start && range.end < end);
  /** @param {Figure} figure */
  const cell = (figure) => textOf(tokens, figure.first, figure.last + Number(hasUnit(figure, tokens)));
  const rows = workings.flatMap(({ quantity, price, amount }, index) => {
    const [previous, label] = [labels[index - 1]?.at ?? start, labels[index]];
    const range = ranges.findLast((each) => previous < each.start && each.start < (label?.at ?? 0));
    const row = [label?.text, cell(quantity), cell(price), cell(amount)].join("\t");
    return range ? [`Obdobie ${textOf(tokens, range.start, range.end)}`, row] : [row];
  });
  return [textOf(tokens, 0, start - 1), ...rows, textOf(tokens, end + 1, tokens.length)].join("\n");
}

/** The text with a row for each line, in each way that its labels can be told apart. @param {string} text */
export function unwoven(text) {
  const tokens = tokensOf(text);
  const workings = workingsIn(tokens);
  if (workings.length < 3) return [];
  const end = workings.at(-1)?.amount.first ?? 0;
  const first = Math.min(...workings.flatMap(({ quantity, price }) => [quantity.first, price.first]));
  // The invoice's own particulars end with a date or a long number, and the table comes after them.
  const head = tokens.findLastIndex(({ type, text }, at) => at < first && (type === "date" || /\d{7}/.test(text)));
  return OPENINGS.flatMap((opensLabel) => {
    const all = labelsIn(tokens, opensLabel).filter(({ at }) => head < at && at < end);
    const labels = all.length > workings.length ? all.filter(({ text }) => !GROUP.test(folded(text))) : all;
    // A meter's readings may stand between the particulars and the table.
    while (labels.length > workings.length && /^(odber|spotreba|plynomer|elektromer)$/i.test(labels[0]?.text ?? ""))
      labels.shift();
    const isMatched =
      labels.length === workings.length &&
      workings.every((each, index) => labels[index] && suits(labels[index], each, tokens));
    return isMatched ? rewritten(labels, workings, tokens) : [];
  });
}
