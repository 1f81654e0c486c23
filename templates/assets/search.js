// The search page: the things that we hold by name, then passages of the pages' text.

import { announce, byId, element, fill, HOME } from "./lib/dom.js";
import { explain, fetchJson } from "./lib/files.js";
import { count, t } from "./lib/words.js";
import { passagesFor } from "./search/full-text.js";
import { Known } from "./search/known.js";
import { wordsOf } from "./search/spelling.js";

/** @import { Hit } from "./search/full-text.js" */

const AT_A_TIME = 15;
const MOST_OF_OTHER_YEARS = 4;
// Sooner than this, "Searching…" would only flicker between two answers.
const PATIENCE_MS = 200;
const results = byId("results", HTMLElement);
const more = byId("more", HTMLButtonElement);
const box = /** @type {HTMLInputElement} */ (document.querySelector('input[name="q"]'));
const elsewhere = byId("elsewhere", HTMLElement);
const nearest = byId("nearest", HTMLElement);
let latest = 0;
let addressTimer = 0;
let patienceTimer = 0;
/** @type {Promise<Known> | undefined} */
let known;

async function loadKnown() {
  try {
    return new Known(await fetchJson(`search/${document.documentElement.lang}.json`));
  } catch (error) {
    known = undefined;
    throw error;
  }
}

/** @param {Hit} hit */
const link = ({ path, title }) => element("a", { href: HOME + path }, title);

/** @param {Hit} hit */
function item(hit) {
  const words = hit.quoted?.flatMap(({ text, isAsked }) => [isAsked ? element("mark", {}, text) : text, " "]);
  const quotation = words && element("p", { class: "hint" }, "… ", ...words, "…");
  return element("li", {}, element("h2", {}, link(hit)), element("p", {}, hit.summary), quotation);
}

/** @param {string} message @param {Hit[]} hits @param {Hit[] | null} instead Shown with the next steps, unless null. */
function show(message, hits = [], instead = null) {
  clearTimeout(patienceTimer);
  announce(message);
  fill(results, ...hits.slice(0, AT_A_TIME).map(item));
  fill(nearest, ...(instead ?? []).slice(0, MOST_OF_OTHER_YEARS).map(link));
  elsewhere.hidden = !instead;
  more.hidden = hits.length <= AT_A_TIME;
  more.onclick = () => {
    const items = hits.slice(results.children.length, results.children.length + AT_A_TIME).map(item);
    results.append(...items);
    items[0]?.querySelector("a")?.focus();
    more.hidden = results.children.length === hits.length;
  };
}

/** The words as the visitor spelled them. @param {string} query @param {string[]} words */
function asTyped(query, words) {
  const typed = query.split(/\s+/).filter((text) => wordsOf(text).some((word) => words.includes(word)));
  return (typed.length ? typed : words).join(" ").replace(/[,?!]/g, "");
}

/** @param {string} query @param {ReturnType<Known["find"]>} found @param {Hit[]} passages */
function showAnswer(query, { whole, otherYears, partial, part }, passages = [], warning = "") {
  const named = whole.length ? whole : partial;
  const paths = new Set(named.map(({ path }) => path));
  const hits = [...named, ...passages.filter(({ path }) => !paths.has(path))];
  if (whole.length || passages.length) show(count("search.found", hits.length, { query }) + warning, hits);
  else if (partial.length) show(t("search.partly", { query, part: asTyped(query, part) }) + warning, hits, []);
  else show(t(otherYears.length ? "search.other_years" : "search.none", { query }), [], otherYears);
}

/** @param {string} query @param {() => boolean} isWanted */
async function search(query, isWanted) {
  known ??= loadKnown();
  const found = (await known).find(query);
  if (!isWanted()) return;
  // A year that prose mentions is not a year whose prices we hold.
  if (found.hasYear || found.whole.length >= AT_A_TIME) return showAnswer(query, found);
  const isAnswered = found.whole.length + found.partial.length > 0;
  if (isAnswered) showAnswer(query, found);
  try {
    const passages = await passagesFor(query);
    if (isWanted() && (passages.length || !isAnswered)) showAnswer(query, found, passages);
  } catch (error) {
    if (!isAnswered) throw error;
    const warning = ` – ${t("search.text_failed")} ${await explain(error)}`;
    if (isWanted()) showAnswer(query, found, [], warning);
  }
}

async function run() {
  const [query, turn] = [box.value.trim(), ++latest];
  if (!query) return show(t("search.ask"));
  clearTimeout(patienceTimer);
  patienceTimer = setTimeout(() => show(t("search.searching")), PATIENCE_MS);
  try {
    await search(query, () => turn === latest);
  } catch (error) {
    const cause = await explain(error);
    if (turn === latest) show(`${t("search.failed")} ${cause}`);
  }
}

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
