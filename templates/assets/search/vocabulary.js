// Which of the words that we hold a visitor means.

import { isCode, isMistyped, isTelling, stemsOf, wordsOf } from "./spelling.js";

/** @typedef {{ typed: string, meant: Set<string> }} Term A word of a query, and the held words that it may be. */

const SHORTEST_PART = 3;
// Shorter stems are too often one letter from another word's.
const SHORTEST_MISTYPED_STEM = 6;
const LONGEST_JOINED = 40;

export class Vocabulary {
  /** @param {Iterable<string>} words */
  constructor(words) {
    /** @type {Map<string, string[]>} */
    this.byStem = new Map();
    this.spelled = [...words].filter((word) => !isCode(word));
    for (const word of words) {
      // A decision is also asked for without its letter.
      for (const stem of new Set([...stemsOf(word), word.replace(/\/[ep]$/, "")])) {
        this.byStem.set(stem, [...(this.byStem.get(stem) ?? []), word]);
      }
    }
  }

  /** @param {string} query @returns {Term[]} */
  termsOf(query) {
    const words = this.joined(wordsOf(query)).filter(isTelling);
    return words.flatMap((typed) => this.read(typed) ?? [{ typed, meant: new Set() }]);
  }

  /** "DD 2" and "energo pomoc" are one word each. @param {string[]} words */
  joined(words) {
    /** @type {string[]} */
    const joined = [];
    for (const word of words) {
      const whole = `${joined[joined.length - 1] ?? ""}${word}`;
      const isHeld = this.spelled.includes(whole) || (isCode(whole) && this.byStem.has(whole));
      const isBent = isTelling(word) && word.length > SHORTEST_PART && this.forms(whole).length > 0;
      if (joined.length && (isHeld || isBent)) joined[joined.length - 1] = whole;
      else joined.push(word);
    }
    return joined;
  }

  /** @param {string} typed */
  forms(typed) {
    return stemsOf(typed).flatMap((stem) => this.byStem.get(stem) ?? []);
  }

  /** The likeliest reading alone, so that a word which we hold is never corrected. @param {string} typed @returns {Term[] | null} */
  read(typed) {
    let meant = this.forms(typed);
    const mayBeGuessed = !isCode(typed) && typed.length >= SHORTEST_PART;
    if (!meant.length && mayBeGuessed) meant = this.spelled.filter((word) => word.startsWith(typed));
    if (!meant.length && mayBeGuessed) meant = this.corrected(typed);
    return meant.length ? [{ typed, meant: new Set(meant) }] : this.split(typed);
  }

  /** @param {string} typed */
  corrected(typed) {
    const long = (/** @type {string} */ word) => stemsOf(word).filter((stem) => stem.length >= SHORTEST_MISTYPED_STEM);
    const stems = long(typed);
    /** @param {string} word */
    const isNear = (word) =>
      isMistyped(typed, word) || long(word).some((each) => stems.some((stem) => isMistyped(stem, each)));
    return this.spelled.filter(isNear).flatMap((word) => this.forms(word));
  }

  /** "Domovklasik" is two words. @param {string} typed @returns {Term[] | null} */
  split(typed) {
    if (typed.length > LONGEST_JOINED || /^\d/.test(typed)) return null;
    for (let cut = typed.length - SHORTEST_PART; cut >= SHORTEST_PART; cut--) {
      const head = typed.slice(0, cut);
      const rest = this.spelled.includes(head) && this.read(typed.slice(cut));
      if (rest) return [{ typed: head, meant: new Set(this.forms(head)) }, ...rest];
    }
    return null;
  }
}
