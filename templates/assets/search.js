// The search page, on Pagefind's index of the page's language.

import { folded } from "./folded.js";
import { announce, byId, element, fill, HOME, ROOT } from "./lib/dom.js";
import { count, t } from "./lib/words.js";

/** @typedef {{ content: string, locations: number[], raw_url: string, meta: Meta }} Found */
/** @typedef {{ title: string, summary: string, path?: string }} Meta Only records kept as files have a path here. */
/** @typedef {{ data: () => Promise<Found> }} Hit */

const AT_A_TIME = 15;
const [SHORTEST_STEM, LONGEST_ENDING] = [4, 3];
const results = byId("results", HTMLElement);
const more = byId("more", HTMLButtonElement);
const box = /** @type {HTMLInputElement} */ (document.querySelector('input[name="q"]'));
const elsewhere = byId("elsewhere", HTMLElement);
let latest = 0;
let addressTimer = 0;
let hasFailed = false;
/** @type {ReturnType<typeof openIndex> | undefined} */
let index;

/** The index holds an IČO as eight digits and a decision's number with slashes. @param {string} query */
const asIndexed = (query) =>
  query
    .replace(/\b(\d\d)\s(\d{3})\s?(\d{3})\b/g, "$1$2$3")
    .replace(/:/g, " ")
    .replace(/\b(\d{1,4})-(\d{4})-([a-z])\b/gi, "$1/$2/$3");

/** Pagefind does not stem Slovak but matches beginnings: "jadrov" finds "jadrového". @param {string} query */
const withoutEndings = (query) => query.replace(/(\p{L}{4,}?)[aáeéiíoóuúyý]{1,2}(?!\S)/giu, "$1");

/** The words round the first match in the page's prose, if it is there. @param {Found} found */
function quotation({ content, locations }) {
  const words = content.split(/\s+/);
  const [start, end] = [words.indexOf("¶"), words.findLastIndex((word) => word.startsWith("¶"))];
  const match = locations.find((position) => start < position && position < end);
  if (match === undefined) return null;
  const [from, to] = [Math.max(start + 1, match - 8), Math.min(end, match + 12)];
  const quoted = words
    .slice(from, to)
    .flatMap((word, offset) => [locations.includes(from + offset) ? element("mark", {}, word) : word, " "]);
  return element("p", { class: "hint" }, "… ", ...quoted, "…");
}

/** @param {Found} found */
function item(found) {
  const { title, summary, path = found.raw_url.replace(/#-*$/, "") } = found.meta;
  const heading = element("h2", {}, element("a", { href: HOME + path.slice(1) }, title));
  return element("li", {}, heading, element("p", {}, summary), quotation(found));
}

/** @param {string} text */
const wordsOf = (text) => folded(text).match(/[\p{L}\d]+/gu) ?? [];

const FILLERS = new Set(wordsOf(t("search.fillers")));

/** Pagefind wants every word on the page, which "čo je" or "how do I" seldom is. @param {string} query */
const withoutFillers = (query) =>
  query
    .split(/\s+/)
    .filter((word) => !FILLERS.has(wordsOf(word).join(" ")))
    .join(" ") || query;

/** Only an ending may differ, and an abbreviation has none: "VSE" is not "všetky". @param {string} asked @param {string} word */
function isFormOf(asked, word) {
  if (/\d/.test(asked)) return word.startsWith(asked);
  if (asked.length < SHORTEST_STEM) return word === asked;
  return word.startsWith(asked.slice(0, asked.length < 2 * LONGEST_ENDING ? SHORTEST_STEM : -LONGEST_ENDING));
}

/** Pagefind ignores a word that it lacks, or takes a shorter one: "s" for "SSE". @param {Found} found @param {string} query */
function answers({ content, locations, meta }, query) {
  const words = content.split(/\s+/);
  const matched = [
    ...`${meta.title} ${meta.summary}`.split(/\s+/),
    ...locations.map((position) => words[position] ?? ""),
  ]
    .map(wordsOf)
    .flatMap((parts) => [...parts, parts.join("")]);
  return wordsOf(query).every((asked) => matched.some((word) => isFormOf(asked, word)));
}

/** Pagefind takes a part of its index that fails to load for an empty one, so its requests are watched. */
async function openIndex() {
  const fetchUnwatched = window.fetch.bind(window);
  window.fetch = async (...request) => {
    const response = await fetchUnwatched(...request).catch(() => Response.error());
    hasFailed ||= !response.ok || Boolean(response.headers.get("Content-Type")?.startsWith("text/html"));
    return response;
  };
  const pagefind = await import(new URL(`${ROOT}pagefind/pagefind.js`, location.href).href);
  await pagefind.options({ noWorker: true, ranking: { metaWeights: { title: 10, summary: 3 } } });
  return pagefind;
}

/** @param {string} query @returns {Promise<Hit[]>} */
async function hitsFor(query) {
  index ??= openIndex();
  const topic = withoutFillers(asIndexed(query));
  /** @type {Hit[]} */
  let partial = [];
  for (const form of new Set([topic, withoutEndings(topic)])) {
    /** @type {{ results: Hit[] }} */
    const { results: hits } = await (await index).search(form);
    const best = await Promise.all(hits.slice(0, AT_A_TIME).map((hit) => hit.data()));
    if (hasFailed) throw new Error("A part of the search index did not load");
    const fits = best.map((found) => answers(found, topic));
    if (!fits.includes(true)) continue;
    if (!fits.includes(false)) return hits;
    if (!partial.length) partial = hits.filter((_, position) => fits[position] ?? true);
  }
  return partial;
}

/** @param {string} query @param {number} turn */
async function search(query, turn) {
  const hits = query ? await hitsFor(query) : [];
  const next = async () => (await Promise.all(hits.splice(0, AT_A_TIME).map((hit) => hit.data()))).map(item);
  const total = hits.length;
  const first = await next();
  if (turn !== latest) return;
  announce(total ? count("search.found", total, { query }) : t(query ? "search.none" : "search.ask", { query }));
  fill(results, ...first);
  elsewhere.hidden = total > 0 || !query;
  more.hidden = !hits.length;
  more.onclick = () =>
    next().then((items) => {
      results.append(...items);
      items[0]?.querySelector("a")?.focus();
      more.hidden = !hits.length;
    }, showFailure);
}

function showFailure() {
  announce(t("search.failed"));
  fill(results);
  more.hidden = true;
  elsewhere.hidden = true;
}

const run = () => search(box.value.trim(), ++latest).catch(showFailure);

function followTyping() {
  // Safari throws if the address changes too often, so it waits for a pause in the typing.
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, "", `?${new URLSearchParams({ q: box.value })}`), 400);
  run();
}

box.addEventListener("input", followTyping);
// On a slow line the visitor may have typed before this script came.
if (box.value) followTyping();
else {
  box.value = new URLSearchParams(location.search).get("q") ?? "";
  run();
}
