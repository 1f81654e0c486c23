// The search page, on Pagefind's index of the page's language.

import { announce, byId, element, fill, HOME, ROOT } from "./lib/dom.js";
import { count, t } from "./lib/words.js";

/** @typedef {{ content: string, locations: number[], meta: { path: string, title: string, summary: string } }} Found */

const AT_A_TIME = 15;
const results = byId("results", HTMLElement);
const more = byId("more", HTMLButtonElement);
const box = /** @type {HTMLInputElement} */ (document.querySelector('input[name="q"]'));
let latest = 0;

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
  const { path, title, summary } = found.meta;
  const heading = element("h2", {}, element("a", { href: HOME + path.slice(1) }, title));
  return element("li", {}, heading, element("p", {}, summary), quotation(found));
}

/** @param {string} query */
async function search(query) {
  const turn = ++latest;
  /** @type {{ data: () => Promise<Found> }[]} */
  let hits = [];
  if (query) {
    const pagefind = await import(new URL(`${ROOT}pagefind/pagefind.js`, location.href).href);
    hits = (await pagefind.search(asIndexed(query))).results;
    if (!hits.length) hits = (await pagefind.search(withoutEndings(asIndexed(query)))).results;
  }
  const next = async () => (await Promise.all(hits.splice(0, AT_A_TIME).map((hit) => hit.data()))).map(item);
  const total = hits.length;
  const first = await next();
  if (turn !== latest) return;
  announce(total ? count("search.found", total, { query }) : t(query ? "search.none" : "search.ask", { query }));
  fill(results, ...first);
  more.hidden = !hits.length;
  more.onclick = async () => {
    const items = await next();
    results.append(...items);
    items[0]?.querySelector("a")?.focus();
    more.hidden = !hits.length;
  };
}

function run() {
  search(box.value.trim()).catch((error) => {
    announce(t("load_failed"));
    throw error;
  });
}

box.value = new URLSearchParams(location.search).get("q") ?? "";
box.addEventListener("input", () => {
  history.replaceState(null, "", `?${new URLSearchParams({ q: box.value })}`);
  run();
});
run();
