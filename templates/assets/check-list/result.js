// Each list's verdict, with all that it rests on.

import { button, element, notice } from "../lib/dom.js";
import { capitalized, count, t } from "../lib/words.js";
import { questionCard } from "./questions.js";
import { priceTable, sheetTable, toneOf } from "./tables.js";

/** @import { Child } from "../lib/dom.js" */
/** @import { Actions } from "./questions.js" */
/** @import { CheckedFile, Finding, List, Question, Result } from "./types.js" */

/** How a list stands, gravest first. A scan and a list that only waits for answers are kinds of invalid. */
const STANDINGS = /** @type {const} */ (["over", "invalid", "scan", "waiting", "unverified", "within"]);
// More of a kind would bury the prices, so they are folded away or wait their turn.
const FEW = 4;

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
  const hasWarnings = files.some((file) => file.lists.some((list) => list.findings.length > 0));
  const advice = t(standing === "within" && hasWarnings ? "list.advice.warned" : `list.advice.${standing}`);
  return { standing, headline, advice };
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

  /** @param {Question} question */
  const ask = (question) => questionCard(file.name, question, placeOf(question.finding), actions);
  const cards = file.lists.map((list) => {
    const standing = standingOf(list, isScan);
    return element(
      "section",
      { class: `card verdict ${standing}`, "data-verdict": list.verdict, "data-file": file.name },
      element("h2", {}, list.name, " ", element("span", { class: `badge ${standing}` }, t(`list.badge.${standing}`))),
      ...remarksOn(list, ask, placeOf),
      list.is_over_elsewhere && notice("warn", t("list.over_elsewhere")),
      list.prices.length > 0 && priceTable(list),
      factsOf(list),
    );
  });
  return [...cards, file.sheets.length > 0 && asRead];
}

/**
 * Errors, questions and warnings. A question says more plainly what its findings do, so those are folded away.
 * @param {List} list @param {(question: Question) => Child} ask @param {(finding: Finding) => Child} placeOf
 * @returns {Child[]}
 */
function remarksOn({ findings, questions, more_findings }, ask, placeOf) {
  /** @param {string} tone */
  const those = (tone) => findings.filter((finding) => toneOf(finding) === tone);
  const [asked, warnings] = [those("asked"), those("warning")];
  const later = questions.length - FEW;
  const warningList = findingList(warnings, placeOf);
  return [
    findingList(those("error"), placeOf),
    ...questions.slice(0, FEW).map(ask),
    later > 0 && element("p", { class: "hint" }, count("list.more_questions", later)),
    asked.length > 0 && folded(t("list.why_asked"), findingList(asked, placeOf)),
    warnings.length > FEW ? folded(count("list.warnings", warnings.length), warningList) : warningList,
    more_findings > 0 && element("p", {}, count("list.more_findings", more_findings)),
  ];
}

/** @param {Finding[]} findings @param {(finding: Finding) => Child} placeOf */
function findingList(findings, placeOf) {
  const rows = findings.map((finding) =>
    element(
      "li",
      { class: toneOf(finding), "data-rule": finding.rule, "data-place": finding.place },
      element("p", { class: "message" }, finding.message),
      element("small", {}, finding.severity === "warning" && `${t("list.warning")} `, placeOf(finding)),
    ),
  );
  return rows.length > 0 && element("ul", { class: "findings" }, ...rows);
}

/** @param {string} summary @param {Child[]} content */
const folded = (summary, ...content) => element("details", {}, element("summary", {}, summary), ...content);

/** @param {List} list */
function factsOf(list) {
  /** @param {string} key @param {string[]} texts @param {number} mostShown */
  function fact(key, texts, mostShown = FEW) {
    if (texts.length === 0) return [];
    const lines = texts.map((text) => element("span", { class: "line" }, text));
    const shown = texts.length > mostShown ? [folded(count("list.items", texts.length), ...lines)] : lines;
    return [element("dt", {}, t(`list.facts.${key}`)), element("dd", {}, ...shown)];
  }
  const terms = [
    ...fact("read_as", list.read_as ? [list.read_as] : []),
    ...fact("held_to", list.held_to),
    ...fact("set_aside", list.set_aside),
    // These are in the guide's own keys, which few visitors need.
    ...fact("guided", list.guided, 0),
  ];
  return terms.length > 0 && element("dl", { class: "facts" }, ...terms);
}
