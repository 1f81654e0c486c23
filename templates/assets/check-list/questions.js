// The engine's questions, and the answers that the visitor has given.

import { button, element } from "../lib/dom.js";
import { capitalized, t } from "../lib/words.js";

/** @import { Child } from "../lib/dom.js" */
/** @import { Answer, Given, Question } from "./types.js" */

/**
 * @typedef {object} Actions
 * @property {(given: Given) => void} answer
 * @property {(given: Given) => void} withdraw
 * @property {(fact: string, text: string) => Promise<Answer | { error: string } | null>} readFact
 */

const DAYS = ["valid_from", "valid_through"];

/** @param {string} file @param {Question} question @param {Child} place @param {Actions} actions */
export function questionCard(file, question, place, actions) {
  const { text, finding, answers, fact } = question;
  /** @param {Answer} answer */
  const give = (answer) => actions.answer({ file, question: text, ...answer });
  const choices = answers.map((answer) => button(answer.label, "quiet", () => give(answer)));
  return element(
    "fieldset",
    { class: "asking", tabindex: "-1" },
    element("legend", {}, text),
    place && element("p", { class: "hint" }, place),
    choices.length > 0 && element("div", { class: "answers" }, ...choices),
    fact && factForm(fact, `fact-${finding.id}`, give, actions),
  );
}

/** @param {string} fact @param {string} id @param {(answer: Answer) => void} give @param {Actions} actions */
function factForm(fact, id, give, actions) {
  const isDay = DAYS.includes(fact);
  const label = t(isDay ? "list.type_day" : fact === "supplier" ? "list.type_ico" : "list.type_other");
  const field = element("input", { id, name: fact, type: "text", autocomplete: "off", maxlength: "60" });
  field.setAttribute("aria-describedby", `${id}-error`);
  const error = element("p", { id: `${id}-error`, class: "error", role: "alert", hidden: "" });
  const form = element(
    "form",
    { class: "field", novalidate: "" },
    element("label", { for: id }, label),
    element("div", { class: "typed" }, field, element("button", {}, t("list.use"))),
    error,
  );
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const read = await actions.readFact(fact, field.value);
    if (!read) return;
    if (!("error" in read)) return give(read);
    Object.assign(error, { textContent: capitalized(read.error), hidden: false });
    field.setAttribute("aria-invalid", "true");
    field.focus();
  });
  return form;
}

/** @param {Given[]} answers @param {Actions} actions */
export function givenAnswers(answers, actions) {
  const rows = answers.map((given) => {
    const change = button(t("list.change"), "inline", () => actions.withdraw(given));
    change.setAttribute("aria-label", `${t("list.change")}: ${given.question}`);
    return element("li", {}, element("span", {}, given.question), element("strong", {}, given.label), change);
  });
  return element(
    "section",
    { id: "answers", class: "card" },
    element("h2", {}, t("list.your_answers")),
    element("ul", { class: "entries" }, ...rows),
  );
}
