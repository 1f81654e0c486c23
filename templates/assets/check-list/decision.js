// What was read from the visitor's own decision. Nobody else has compared it with the original.

import { button, element } from "../lib/dom.js";
import { t } from "../lib/words.js";
import { maximumTables } from "./tables.js";

/** @import { Decision } from "./types.js" */

/** What the visitor said of each decision's file, by its hash. @type {Map<string, boolean>} */
const agreed = new Map();

/** @param {Decision[]} decisions @returns {"disputed" | "unconfirmed" | "confirmed" | null} */
export function confirmationOf(decisions) {
  const said = decisions.filter((each) => !each.is_held).map((each) => agreed.get(each.sha256));
  if (said.length === 0) return null;
  if (said.includes(false)) return "disputed";
  return said.includes(undefined) ? "unconfirmed" : "confirmed";
}

/** @param {Decision} decision @param {() => void} onChange */
export function decisionCard(decision, onChange) {
  const [standing, ...about] = decision.about;
  return element(
    "section",
    { class: decision.is_held ? "card" : "card to-confirm", "data-decision": decision.number, tabindex: "-1" },
    element("h2", {}, t("list.decision", { number: decision.number })),
    element("p", {}, decision.is_held ? standing : t("list.compare_decision")),
    ...about.map((line) => element("p", {}, element("strong", {}, line))),
    ...maximumTables(decision),
    !decision.is_held && confirming(decision.sha256, onChange),
  );
}

/** @param {string} sha256 @param {() => void} onChange */
function confirming(sha256, onChange) {
  const outcome = element("p", { "aria-live": "polite" });
  const choices = new Map(
    [true, false].map((agrees) => {
      const choose = () => {
        agreed.set(sha256, agrees);
        show();
        onChange();
      };
      return [agrees, button(t(agrees ? "list.agrees" : "list.differs"), "", choose)];
    }),
  );
  function show() {
    const said = agreed.get(sha256);
    for (const [agrees, choice] of choices) choice.setAttribute("aria-pressed", String(agrees === said));
    outcome.className = said === false ? "notice warn" : "";
    outcome.textContent = said === undefined ? "" : t(said ? "list.own.confirmed" : "list.own.disputed");
  }
  show();
  return element(
    "fieldset",
    {},
    element("legend", {}, t("list.confirm")),
    element("p", { class: "chips" }, ...choices.values()),
    outcome,
  );
}
