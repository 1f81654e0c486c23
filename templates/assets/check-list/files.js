// The chosen files, each with what it was taken for.

import { button, element } from "../lib/dom.js";
import { t } from "../lib/words.js";

/** @import { Selection } from "./selection.js" */
/** @import { Chosen, Content, Role } from "./types.js" */

/** @type {Role[]} */
const ROLES = ["list", "decision", "guide"];

/**
 * @typedef {object} Actions
 * @property {(name: string) => void} remove
 * @property {(file: Chosen, role: Role) => void} assign
 */

/** @param {Selection} selection @param {Actions} actions */
export function fileRows(selection, actions) {
  const inOrder = [null, ...ROLES].flatMap((role) => selection.with(role));
  return [
    ...inOrder.map((file) => row(file, file.isAsked ? roleChoice(file, actions) : roleBadge(file), actions)),
    ...selection.arrived.map((file) => row(file, null, actions)),
  ];
}

/** @param {Content} file @param {HTMLElement | null} role @param {Actions} actions */
function row({ name }, role, actions) {
  const remove = button(t("list.remove"), "inline", () => actions.remove(name));
  remove.setAttribute("aria-label", `${t("list.remove")}: ${name}`);
  return element("li", {}, element("strong", {}, name), role, remove);
}

/** @param {Chosen} file */
const roleBadge = ({ role, is_scan }) =>
  element("span", { class: "badge", "data-role": role ?? "" }, t(is_scan ? "list.role.scan" : `list.role.${role}`));

/** @param {Chosen} file @param {Actions} actions */
function roleChoice(file, actions) {
  const choices = ROLES.map((role) => {
    const choice = button(t(`list.role.${role}`), "", () => actions.assign(file, role));
    choice.setAttribute("aria-pressed", String(role === file.role));
    return choice;
  });
  const label = t("list.which_role", { name: file.name });
  return element("span", { class: "chips", role: "group", "aria-label": label }, ...choices);
}
