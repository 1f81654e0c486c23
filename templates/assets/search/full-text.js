// Passages of the pages' prose, from Pagefind's index of the page's language.

import { addressOf, LoadError } from "../lib/files.js";
import { isCode, isFormOf, isTelling, stemsOf, wordsOf } from "./spelling.js";

/** @import { Link } from "./known.js" */
/** @typedef {{ title: string, summary?: string, path?: string }} Meta Only records kept as files have a path here. */
/** @typedef {{ content: string, raw_url: string, meta: Meta }} Found */
/** @typedef {Link & { quoted?: { text: string, isAsked: boolean }[] }} Hit */

const MOST_PASSAGES = 30;
const [WORDS_BEFORE, WORDS_AFTER] = [8, 14];
const LONGEST_ABBREVIATION = 3;
const SHORTEST_BEGINNING = 5;
/** @type {ReturnType<typeof openIndex> | undefined} */
let index;
/** @type {string | undefined} */
let failedAddress;

/** Pagefind takes a part of its index that fails to load for an empty one, so its requests are watched. */
async function openIndex() {
  const fetchUnwatched = window.fetch.bind(window);
  window.fetch = async (request, options) => {
    let hasArrived = false;
    try {
      const response = await fetchUnwatched(request, options);
      hasArrived = response.ok && !response.headers.get("Content-Type")?.startsWith("text/html");
      return response;
    } finally {
      const asked = new URL(String(request), location.href).href;
      if (!hasArrived && asked.startsWith(addressOf("pagefind/"))) failedAddress ??= asked;
    }
  };
  const address = addressOf("pagefind/pagefind.js");
  const pagefind = await import(address).catch((error) => {
    throw error instanceof TypeError ? new LoadError(address) : error;
  });
  await pagefind.options({ noWorker: true });
  return pagefind;
}

/** A short word counts only as an abbreviation: ČEZ is not "cez". @param {string} asked @param {string} text */
function isIn(asked, text) {
  if (asked.length <= LONGEST_ABBREVIATION && !isCode(asked) && text !== text.toUpperCase()) return false;
  const mayBeBegun = asked.length >= SHORTEST_BEGINNING && !isCode(asked);
  return wordsOf(text).some((word) => isFormOf(asked, word) || (mayBeBegun && word.startsWith(asked)));
}

/**
 * Pagefind ignores a word that it lacks, and joins words from the two ends of a page. Here each must be in one passage,
 * or in the heading above it.
 * @param {Found} found @param {string[]} asked @returns {Hit[]}
 */
function passageOf({ content, raw_url, meta }, asked) {
  const { title, summary = "", path = raw_url } = meta;
  const heading = `${title} ${summary}`.split(/\s+/);
  const needed = asked.filter((word) => !heading.some((text) => isIn(word, text)));
  const words = content.split(/\s+/).map((text) => ({ text, has: asked.filter((word) => isIn(word, text)) }));
  for (const [position, { has }] of words.entries()) {
    const passage = words.slice(Math.max(0, position - WORDS_BEFORE), position + WORDS_AFTER);
    if (has.length && needed.every((word) => passage.some((each) => each.has.includes(word)))) {
      const quoted = passage.map(({ text, has }) => ({ text, isAsked: has.length > 0 }));
      return [{ path: path.slice(1), title, summary, quoted }];
    }
  }
  return [];
}

/** Pagefind does not stem Slovak but matches beginnings: "jadrov" finds "jadrového". @param {string} word */
const beginningOf = (word) => stemsOf(word).find((stem) => stem !== word && word.startsWith(stem)) ?? word;

/** @param {string} query @returns {Promise<Hit[]>} */
export async function passagesFor(query) {
  const asked = wordsOf(query).filter(isTelling);
  if (!asked.length) return [];
  index ??= openIndex();
  try {
    /** @type {{ results: { data: () => Promise<Found> }[] }} */
    const { results } = await (await index).search(asked.map(beginningOf).join(" "));
    const best = await Promise.all(results.slice(0, MOST_PASSAGES).map((result) => result.data()));
    if (!failedAddress) return best.flatMap((found) => passageOf(found, asked));
  } catch (error) {
    if (!failedAddress) throw error;
  }
  throw new LoadError(failedAddress);
}
