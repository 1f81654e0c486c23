// Each list's verdict, with all that it rests on.

import { button, element } from "../lib/dom.js";
import { capitalized, count, t } from "../lib/words.js";
import { questionCard } from "./questions.js";
import { priceTable, sheetTable, toneOf } from "./tables.js";

/** @import { Child } from "../lib/dom.js" */
/** @import { Actions } from "./questions.js" */
/** @import { CheckedFile, Finding, List, Result } from "./types.js" */

/** How a list stands, gravest first. A scan and a list that only waits for answers are kinds of invalid. */
const STANDINGS = /** @type {const} */ (["over", "invalid", "scan", "waiting", "unverified", "within"]);
// More would bury the rest of the page. The report has them all.
const MOST_QUESTIONS = 5;

/** @param {List} list @param {boolean} isScan */
function standingOf(list, isScan) {
  if (list.verdict !== "invalid") return list.verdict;
  if (isScan) return "scan";
  return list.is_waiting ? "waiting" : "invalid";
}

/** The gravest standing of all, in words. @param {Result} result @param {(name: string) => boolean} isScan */
export function conclusionOf({ files }, isScan) {
  const standings = files.flatMap((file) => file.lists.map((list) => standingOf(list, isScan(file.name))));
  const standing = STANDINGS.find((each) => standings.includes(each)) ?? "invalid";
  const headline = t(`list.${standings.length === 1 ? "headline" : "headline_of_many"}.${standing}`);
  return { standing, headline, advice: t(`list.advice.${standing}`) };
}

/** @param {CheckedFile} file @param {boolean} isScan @param {Actions} actions */
export function fileSection(file, isScan, actions) {
  const findings = new Map(file.lists.flatMap((list) => list.findings).map((finding) => [finding.id, finding]));
  const placed = new Set(file.sheets.flatMap((sheet) => sheet.rows).flatMap((row) => row.findings));
  const asRead = element(
    "details",
    { class: "card reading", ...(placed.size > 0 ? { open: "" } : {}) },
    element("summary", {}, t("list.as_read", { name: file.name })),
    ...file.sheets.map((sheet) => sheetTable(sheet, file.name, findings)),
  );

  /** A place that the table shows leads there. @param {Finding} finding @returns {Child} */
  function placeOf({ id, place }) {
    if (!placed.has(id)) return place ? capitalized(place) : null;
    return button(t("list.show_place", { place }), "inline", () => {
      asRead.open = true;
      const remark = document.getElementById(`at-${id}`);
      remark?.scrollIntoView({ block: "center" });
      remark?.focus({ preventScroll: true });
    });
  }

  const cards = file.lists.map((list) => {
    const standing = standingOf(list, isScan);
    const questions = list.questions.slice(0, MOST_QUESTIONS);
    const later = list.questions.length - questions.length;
    return element(
      "section",
      { class: `card verdict ${standing}`, "data-verdict": list.verdict, "data-file": file.name },
      element("h2", {}, list.name, " ", element("span", { class: `badge ${standing}` }, t(`list.badge.${standing}`))),
      ...findingList(list, false, placeOf),
      ...questions.map((question) => questionCard(file.name, question, placeOf(question.finding), actions)),
      later > 0 && element("p", { class: "hint" }, count("list.more_questions", later)),
      ...findingList(list, true, placeOf),
      list.prices.length > 0 && priceTable(list),
      factsOf(list),
    );
  });
  return [...cards, file.sheets.length > 0 && asRead];
}

/**
 * A question says more plainly what its findings do, so those are folded away.
 * @param {List} list @param {boolean} areAsked @param {(finding: Finding) => Child} placeOf @returns {Child[]}
 */
function findingList(list, areAsked, placeOf) {
  const rows = list.findings
    .filter((finding) => finding.is_asked === areAsked)
    .map((finding) =>
      element(
        "li",
        { class: toneOf(finding), "data-rule": finding.rule, "data-place": finding.place },
        finding.severity === "warning" && element("strong", {}, t("list.warning"), " "),
        element("span", { class: "message" }, finding.message),
        element("small", {}, placeOf(finding)),
      ),
    );
  if (rows.length === 0) return [];
  const shown = element("ul", { class: "findings" }, ...rows);
  if (areAsked) return [element("details", {}, element("summary", {}, t("list.why_asked")), shown)];
  return [shown, list.more_findings > 0 && element("p", {}, count("list.more_findings", list.more_findings))];
}

/** @param {List} list */
function factsOf(list) {
  const facts = {
    read_as: list.read_as ? [list.read_as] : [],
    held_to: list.held_to,
    guided: list.guided,
    set_aside: list.set_aside,
  };
  const terms = Object.entries(facts)
    .filter(([, lines]) => lines.length > 0)
    .flatMap(([key, lines]) => [
      element("dt", {}, t(`list.facts.${key}`)),
      element("dd", {}, ...lines.map((line) => element("span", { class: "line" }, line))),
    ]);
  return terms.length > 0 && element("dl", { class: "facts" }, ...terms);
}
