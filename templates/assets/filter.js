// Narrows an index to the rows that hold every word typed. Without it the rows stand whole, in their folds.

import { folded } from "./folded.js";
import { byId } from "./lib/dom.js";

const box = byId("filter", HTMLInputElement);
const outcome = byId("filtered", HTMLElement);
const groups = [...document.querySelectorAll("main section, main details")].filter((each) =>
  each.querySelector(".rows"),
);
const wereOpen = new Set(groups.filter((group) => group.hasAttribute("open")));
const rows = [...document.querySelectorAll(".rows > li")].map((row) => ({
  row,
  text: folded(`${row.textContent} ${row.getAttribute("data-also") ?? ""}`),
}));

function narrow() {
  // Names are punctuated in many ways: "Energia a. s." is "Energia, a.s.".
  const asked = folded(box.value)
    .split(/[\s.,]+/)
    .filter(Boolean);
  const shown = rows.filter(
    ({ row, text }) => !row.toggleAttribute("hidden", !asked.every((word) => text.includes(word))),
  );
  for (const group of groups) {
    group.toggleAttribute("hidden", !group.querySelector(".rows > li:not([hidden])"));
    if (group instanceof HTMLDetailsElement) group.open = asked.length > 0 || wereOpen.has(group);
  }
  const message = shown.length ? outcome.dataset.shown : outcome.dataset.none;
  outcome.textContent = asked.length ? (message ?? "").replace("{count}", String(shown.length)) : "";
}

box.closest(".filter")?.removeAttribute("hidden");
box.addEventListener("input", narrow);
if (box.value) narrow();
