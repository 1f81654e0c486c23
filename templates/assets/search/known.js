// Matches a query to the things that the site holds, which site/search/known.py lists.

import { isTelling, isYear, wordsOf } from "./spelling.js";
import { Vocabulary } from "./vocabulary.js";

/** @import { Term } from "./vocabulary.js" */
/** @typedef {[path: number[], title: number[], summary: number[], names: number[], words: number[], suitsAnyYear: 0 | 1]} Thing Places in `texts`. */
/** @typedef {{ path: string, title: string, summary: string }} Link */

const MOST_TERMS = 16;

/** DomovKlasik is held as two words. @param {string} text */
const heldWords = (text) => wordsOf(text.replace(/(\p{Ll}{2})(\p{Lu}\p{Ll})/gu, "$1 $2")).filter(isTelling);

/** @param {Thing} thing */
const suitsAnyYear = ([, , , , , suits]) => suits === 1;

export class Known {
  /** @param {{ texts: string[], things: Thing[] }} file */
  constructor({ texts, things }) {
    this.texts = texts;
    this.things = things;
    const searched = new Set(things.flatMap(([, , , names, words]) => [...names, ...words]));
    this.words = texts.map((text, place) => (searched.has(place) ? heldWords(text) : []));
    this.vocabulary = new Vocabulary(new Set(this.words.flat()));
  }

  /**
   * `whole` has every word of the query. Failing that, `otherYears` lacks only its year, and `partial` is named in it.
   * @param {string} query
   */
  find(query) {
    const terms = this.vocabulary.termsOf(query).slice(0, MOST_TERMS);
    const yearless = terms.filter(({ typed }) => !isYear(typed));
    const hasYear = yearless.length < terms.length;
    const anyYear = hasYear ? this.withAll(yearless) : [];
    const topics = anyYear.filter((thing) => suitsAnyYear(thing) && this.isNamed(thing, yearless));
    const whole = [...topics, ...this.withAll(terms)];
    const otherYears = whole.length ? [] : anyYear;
    const partial = hasYear || whole.length ? [] : this.namedIn(terms);
    const best = partial[0];
    const part = best ? terms.filter((term) => this.has(best, term)).map(({ typed }) => typed) : [];
    return {
      whole: this.links(whole),
      otherYears: this.links(otherYears),
      partial: this.links(partial),
      part,
      hasYear,
    };
  }

  /** @param {Term[]} terms */
  withAll(terms) {
    const found = terms.length ? this.things.filter((thing) => terms.every((term) => this.has(thing, term))) : [];
    /** A longer name counts for more, and a whole one for more than a part. @param {Thing} thing */
    const fit = (thing) => Math.max(0, ...this.namesOf(thing, terms).map(({ asked, all }) => asked ** 2 / all));
    return bestFirst(found, fit);
  }

  /** @param {Term[]} terms */
  namedIn(terms) {
    const found = this.things.filter((thing) => this.isNamed(thing, terms));
    return bestFirst(found, (thing) => terms.filter((term) => this.has(thing, term)).length);
  }

  /** @param {Thing} thing @param {Term[]} terms */
  isNamed(thing, terms) {
    return this.namesOf(thing, terms).some(({ asked, all }) => asked === all);
  }

  /** @param {Thing} thing @param {Term} term */
  has([, , , names, words], { meant }) {
    /** @param {number} place */
    const isMeant = (place) => this.words[place]?.some((word) => meant.has(word));
    return names.some(isMeant) || words.some(isMeant);
  }

  /** How many words each of its names has, and how many of them are asked for. @param {Thing} thing @param {Term[]} terms */
  namesOf([, , , names], terms) {
    /** @param {string} word */
    const isAsked = (word) => terms.some(({ meant }) => meant.has(word));
    const spelled = names.map((place) => this.words[place] ?? []).filter((words) => words.length);
    return spelled.map((words) => ({ all: words.length, asked: words.filter(isAsked).length }));
  }

  /** One to a page: a product stands for its list. @param {Thing[]} things */
  links(things) {
    /** @param {number[]} places */
    const joined = (places, between = "") => places.map((place) => this.texts[place]).join(between);
    /** @type {Map<string, Link>} */
    const byPath = new Map();
    for (const [pathParts, title, summary] of things) {
      const path = joined(pathParts);
      if (!byPath.has(path)) byPath.set(path, { path, title: joined(title), summary: joined(summary, " · ") });
    }
    return [...byPath.values()];
  }
}

/** Equals keep their order. @param {Thing[]} things @param {(thing: Thing) => number} score */
function bestFirst(things, score) {
  const scored = things.map((thing) => ({ thing, score: score(thing) }));
  return scored.sort((one, other) => other.score - one.score).map(({ thing }) => thing);
}
