// Text as the words that search compares, and when two words count as the same.

import { folded } from "../folded.js";
import { t } from "../lib/words.js";

const SHORTEST_STEM = 3;
const SHORTEST_MISTYPED = 5;
// Names are Slovak on the English site too, so one list serves both.
const ENDINGS = `a e i o u y ia ie ii iu ou ov om mi am ach ami och ovi iam iach iami iou
  ej ym ych ymi im ich eho emu ieho iemu s es ies ed ing`.split(/\s+/);
const LEGAL_FORM = /(^|[\s,])(spol\.? s r|s\.? ?r)\.? ?o\b\.?|(^|[\s,])a\. ?s\b\.?/g;
const DECISION = /\b0*(\d{1,4})[/-](20\d\d)(?:[/ -]?([ep]))?\b/g;
const SPACED_ICO = /\b(\d\d)\s(\d{3})\s?(\d{3})\b/g;
const WORD = /\d+\/\d{4}(?:\/[ep])?|[\p{L}\d]+/gu;

/** A decision's number and an IČO are one word each, however they are typed. @param {string} text @returns {string[]} */
export function wordsOf(text) {
  const plain = folded(text.normalize("NFKC")).replace(LEGAL_FORM, " ").replace(SPACED_ICO, "$1$2$3");
  const numbered = plain.replace(DECISION, (_, number, year, kind) => [number, year, kind].filter(Boolean).join("/"));
  return numbered.match(WORD) ?? [];
}

const FILLERS = new Set(wordsOf(t("search.fillers")));

/** "Čo je" and "how do I" say nothing of the topic. @param {string} word */
export const isTelling = (word) => !FILLERS.has(word);

/** Codes and numbers are never bent or corrected: DD2 is not DD3. @param {string} word */
export const isCode = (word) => /\d/.test(word);

/** @param {string} word */
export const isYear = (word) => /^(19|20)\d\d$/.test(word);

/** The word, and all that it may be without its ending. @param {string} word */
export function stemsOf(word) {
  if (isCode(word)) return [word];
  const cut = ENDINGS.filter((ending) => word.endsWith(ending)).map((ending) => word.slice(0, -ending.length));
  // A vowel comes and goes before the last consonant: cien and ceny, sadzieb and sadzba, poplatok and poplatky.
  const bare = [word.replace(/ie([^aeiouy])$/, "e$1"), word.replace(/ie([^aeiouy])$|o(k)$/, "$1$2")];
  return [...new Set([word, ...[...cut, ...bare].filter((stem) => stem.length >= SHORTEST_STEM)])];
}

/** @param {string} one @param {string} other */
export const isFormOf = (one, other) => stemsOf(one).some((stem) => stemsOf(other).includes(stem));

/** One letter is missing, added, changed, or swapped with the next. @param {string} typed @param {string} word */
export function isMistyped(typed, word) {
  if (Math.max(typed.length, word.length) < SHORTEST_MISTYPED || Math.abs(typed.length - word.length) > 1) return false;
  let same = 0;
  while (same < typed.length && typed[same] === word[same]) same++;
  const [one, other] = [typed.slice(same), word.slice(same)];
  const isSwapped = one[0] === other[1] && one[1] === other[0] && one.slice(2) === other.slice(2);
  return isSwapped || one.slice(1) === other.slice(1) || one.slice(1) === other || one === other.slice(1);
}
