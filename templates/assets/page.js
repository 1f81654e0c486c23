// On every page: a site built in December may be read in January, so what is in force is worked out again.

import { includes, periodOf, todayInBratislava } from "./lib/days.js";

const today = todayInBratislava();

/** @param {string} intervals Like "2015-01-01/2016-12-31", parted by spaces. */
function statusOf(intervals) {
  const periods = intervals
    .split(" ")
    .filter(Boolean)
    .map((interval) => periodOf(interval.split("/")));
  if (periods.some((period) => includes(period, today))) return "current";
  return periods.some((period) => period.first > today) ? "upcoming" : "expired";
}

for (const badge of document.querySelectorAll("[data-days]")) {
  const status = statusOf(badge.getAttribute("data-days") ?? "");
  badge.className = `badge ${status}`;
  const isAmended = statusOf(badge.getAttribute("data-amended") ?? "") === "current";
  badge.textContent = (isAmended ? badge.getAttribute("data-as-amended") : document.body.dataset[status]) ?? "";
}

for (const phrase of document.querySelectorAll("[data-words-for]")) {
  const words = phrase.getAttribute(`data-${statusOf(phrase.getAttribute("data-words-for") ?? "")}`) ?? "";
  if (phrase.closest("h1")) document.title = document.title.replace(phrase.textContent ?? "", () => words);
  phrase.textContent = words;
}

for (const notice of document.querySelectorAll("[data-only-during]")) {
  notice.toggleAttribute("hidden", statusOf(notice.getAttribute("data-only-during") ?? "") !== "current");
}

for (const notice of document.querySelectorAll("[data-unless-during]")) {
  notice.toggleAttribute("hidden", statusOf(notice.getAttribute("data-unless-during") ?? "") === "current");
}

// The address after # holds a calculation, so the skip link moves the focus and leaves the address alone.
document.querySelector("a.skip")?.addEventListener("click", (event) => {
  event.preventDefault();
  document.getElementById("main")?.focus();
});

// On a phone the menu slides sideways, and the current section may lie beyond its edge.
const current = document.querySelector(".masthead [aria-current]");
if (current instanceof HTMLElement && current.parentElement) {
  const menu = current.parentElement;
  menu.scrollLeft = current.offsetLeft + current.offsetWidth + 24 - menu.clientWidth;
}

// A link to a folded part opens it.
function unfold() {
  const target = document.getElementById(location.hash.slice(1));
  if (target instanceof HTMLDetailsElement) target.open = true;
}
addEventListener("hashchange", unfold);
unfold();

// The other language opens on the same calculation or search.
const language = document.querySelector("a.language");
if (language instanceof HTMLAnchorElement) {
  for (const event of ["focus", "pointerdown", "click"]) {
    language.addEventListener(event, () => Object.assign(language, { search: location.search, hash: location.hash }));
  }
}
